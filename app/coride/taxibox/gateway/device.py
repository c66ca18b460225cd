"""What the gateway knows of an enrolled device. It outlives the device's connections."""

from typing import Protocol

from coride.taxibox.alarms import Alarm
from coride.taxibox.codec.pieces import Uploads
from coride.taxibox.codec.times import unix_time
from coride.taxibox.gateway.config import Quirks
from coride.taxibox.gateway.desk import Desk
from coride.taxibox.gateway.filters import Track
from coride.taxibox.gateway.keeper import Keeper
from coride.taxibox.gateway.outbox import Outbox
from coride.taxibox.gateway.scheduling import Scheduler
from coride.taxibox.gateway.skew import Skew
from coride.taxibox.reports import Connected, Fix, Gone, Record, Silent, Skewed


class Held(Protocol):
    """A connection, as its device knows it."""

    def close(self, reason: str) -> None: ...

    def give_way(self) -> None:
        """Close without a word to the centre, because a newer one has come."""


class Device:
    def __init__(self, name: str, quirks: Quirks, desk: Desk) -> None:
        self.name, self.quirks, self.desk = name, quirks, desk
        self.keeper, self.outbox, self.uploads = Keeper(desk), Outbox(desk), Uploads(desk.budget)
        self.scheduler = Scheduler(name, self.outbox)
        self.track, self.skew, self.phone_skew = Track(), Skew(), Skew()
        self.alarms: dict[Alarm, float] = {}
        """Those that are raised, and since when."""
        self.unsaved: list[Record] = []
        """Made from a change between positions, which a repeated frame would not show again."""
        self.hired: bool | None = None
        self.hired_at = 0
        self.sensors: bytes | None = None
        self.last_batch = 0
        self.connection: Held | None = None
        self.presence: Connected | None = None
        self.heard, self._silent = 0.0, False

    def arrive(self, presence: Connected) -> None:
        self.presence, self.sensors, self._silent, self.heard = presence, None, False, self.desk.ticks()
        self.desk.tell(presence)

    def hear(self) -> None:
        self.heard = self.desk.ticks()
        if self._silent and self.presence:
            self.arrive(self.presence)

    def leave(self, reason: str) -> None:
        self.connection = None
        self.outbox.disconnect()
        if self.presence:
            self.presence = None
            self.desk.tell(Gone(self.name, reason))

    def hang_up(self, reason: str) -> None:
        (self.connection.close if self.connection else self.leave)(reason)

    def watch_silence(self, ticks: float) -> None:
        if not self.presence:
            return
        quiet, config = ticks - self.heard, self.desk.config
        if quiet >= config.silent_after and not self._silent:
            self._silent = True
            self.desk.tell(Silent(self.name))
        if quiet >= config.closed_after:
            self.hang_up(f"nothing heard for {config.closed_after:g} s")

    def check_clock(self, skew: Skew, stated: float) -> None:
        if skew.observe(stated, self.desk.now()):
            self.desk.tell(Skewed(self.name, skew.seconds))

    def time_of(self, digits: str) -> int:
        """For a record, which is worth keeping even if its time is not."""
        stated, now = unix_time(digits, self.quirks.zone), int(self.desk.now())
        return now if stated is None else min(stated - self.skew.seconds, now)

    def locate(self, fix: Fix) -> None:
        now = self.desk.now()
        for name, apply in self.desk.config.filters:
            if (passed := apply(fix, self.track, now)) is None:
                self.desk.counts[f"filtered: {name}"] += 1
                return
            fix = passed
        self.track.extend(fix)
        self.desk.counts["fixes"] += 1
        self.desk.tell(fix)
