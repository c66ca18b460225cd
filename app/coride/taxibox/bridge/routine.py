"""The bridge's thread, a turn at a time: take what has come, pass it on, show it, and store it."""

import time
from collections.abc import Callable, Sequence
from pathlib import Path

from coride.centre.snapshot import Snapshot
from coride.model.clock import DAY
from coride.model.errors import InputError
from coride.model.taxi import Listing
from coride.taxibox.bridge.alarm_board import AlarmBoard
from coride.taxibox.bridge.clerk import Clerk
from coride.taxibox.bridge.presence import Presence
from coride.taxibox.bridge.receipts import Receipts
from coride.taxibox.bridge.schedules import Schedules
from coride.taxibox.bridge.station import Station
from coride.taxibox.bridge.talk import Talk
from coride.taxibox.bridge.tracking import Tracking
from coride.taxibox.bridge.view import BoxesView
from coride.taxibox.reports import Connected, Fix, News

_TURN, _EXCHANGE_EVERY, _TIDY_EVERY = 0.05, 0.2, 60


class Routine:
    def __init__(self, station: Station, folder: Path) -> None:
        self.station, self.view = station, BoxesView()
        self.presence, self.board, self.talk = Presence(station), AlarmBoard(station), Talk(station, folder)
        self._tracking, self._receipts = Tracking(station), Receipts(station)
        self._schedules = Schedules(station, self._receipts)
        self.clerk = Clerk(station, self._tracking, self._receipts, self.board, self.talk)
        self._next_exchange = self._next_tidy = 0.0
        self._fault = ""

    def begin(self, listings: Sequence[Listing]) -> None:
        self._enrol(listings)
        self._receipts.resume()
        self.presence.pass_on()

    def hear(self, news: News) -> None:
        if isinstance(news, Fix):
            self._tracking.take(news)
            return
        self.presence.hear(news)
        if isinstance(news, Connected):
            self._schedules.time_offers(news.device)
            self.board.release(news.device)

    def turn(self) -> None:
        for step in (*self._arriving(), self.clerk.work, self._pass_on, self.show, self._store):
            try:
                step()
            except Exception:  # one report's fault must not silence the next alarm
                self.station.errors.note("The bridge to the devices has met a fault")

    def show(self) -> None:
        gateway = self.station.gateway
        troubles = *gateway.troubles.values(), *gateway.cables.values(), self._fault
        self.view = BoxesView(
            self.station.boxes.copy(), self.board.alarms, tuple(self.presence.strangers.values()),
            self.talk.lines, self.talk.recordings, gateway.addresses, tuple(filter(None, troubles)),
        )  # fmt: skip

    def _arriving(self) -> list[Callable[[], object]]:
        time.sleep(_TURN)  # what comes meanwhile shares one commit
        return [self.station.inbox.get() for _ in range(self.station.inbox.qsize())]

    def _pass_on(self) -> None:
        status, now = self.station.link.status(), time.monotonic()
        if not isinstance(status, Snapshot) or status.fault:  # it would refuse all
            return
        if status.fleet.listings is not self.presence.listings:
            self._enrol(status.fleet.listings)
        if now >= self._next_exchange:
            self._next_exchange = now + _EXCHANGE_EVERY
            self._tracking.pass_on()
            self._schedules.collect()
            self._schedules.lapse_offers()
        self.presence.pass_on()

    def _enrol(self, listings: Sequence[Listing]) -> None:
        moved = self.presence.enrol(listings)
        self.board.refit(moved)
        self._schedules.refit(moved)

    def _store(self) -> None:
        if time.monotonic() >= self._next_tidy:
            self._next_tidy = time.monotonic() + _TIDY_EVERY
            self.station.logbook.expire(before := int(self.station.now()) - self.station.setup.keep_days * DAY)
            self.talk.expire(before)
        try:
            self.clerk.commit()
            self._fault = ""
        except InputError as fault:
            if not self._fault:
                self.station.announce("Devices must keep their reports until these can be stored. {}.", fault)
            self._fault = str(fault)
