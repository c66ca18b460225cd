"""A box's schedule, meters and printer, and the log of what the driver has done."""

import random
from collections import deque
from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

from coride.model.errors import InputError
from coride.model.money import format_money
from coride.model.units import Money, Seconds
from coride.taxibox.codec.blocks import Message
from coride.taxibox.codec.messages import extension
from coride.taxibox.codec.messages.extension import MeterEntry, MeterStates, Point, SetSchedule, StopEntry
from coride.taxibox.codec.points import point_of
from coride.taxibox.instructions import Receipt
from coride.taxibox.settings import Values
from coride.taxibox.virtual.instruments import Instruments

_ANSWER, _PICKUP, _DROPOFF = range(3)
_MOST = 2**31 - 1


class _Hail(NamedTuple):
    began: Seconds
    origin: Point
    odometer: float
    party: int


class Work:
    """The driver's methods raise InputError for what the display would not offer."""

    def __init__(
        self, instruments: Instruments, settings: Values, now: Callable[[], float], send: Callable[[Message], None]
    ) -> None:
        self._instruments, self._settings, self._now, self._send = instruments, settings, now, send
        self._log, self._entries = random.getrandbits(32), 0
        self._version = -1
        self._given: tuple[StopEntry, ...] = ()
        self._done: dict[tuple[str, int], bool] = {}
        """What the centre's schedule may not show yet. For an answer, whether the taxi is still to carry the party."""
        self._boarded: dict[str, float] = {}
        """The odometer at each pickup."""
        self._hail: _Hail | None = None
        self.stops: tuple[StopEntry, ...] = ()
        self.printed: deque[Receipt] = deque(maxlen=200)
        self.takings: Money = 0

    @property
    def offers(self) -> list[str]:
        return [stop.request for stop in self.stops if stop.offer and stop.dropoff]

    @property
    def next_stop(self) -> StopEntry | None:
        return next((stop for stop in self.stops if not stop.offer), None)

    @property
    def is_hailed(self) -> bool:
        return self._hail is not None

    @property
    def is_hired(self) -> bool:
        return bool(self._boarded or self._hail)

    def meters(self) -> MeterStates:
        aboard = [stop for stop in self.stops if stop.request in self._boarded]
        meters = [self._meter(stop.request, self._boarded[stop.request], stop.fare) for stop in aboard]
        if self._hail:
            meters.append(self._meter("", self._hail.odometer, self._hail_fare(self._hail)))
        taken = sum(stop.party for stop in aboard) + (self._hail.party if self._hail else 0)
        return MeterStates(seats_left=max(0, int(self._settings["seats"]) - taken), meters=tuple(meters))

    def begin_session(self) -> None:
        self._version = -1

    def take(self, schedule: SetSchedule) -> None:
        if schedule.version > self._version:
            self._version, self._given = schedule.version, schedule.stops
            pending = {_deed(stop) for stop in schedule.stops}
            pending |= {(stop.request, _ANSWER) for stop in schedule.stops}
            self._done = {deed: value for deed, value in self._done.items() if deed in pending}
            self._show()

    def print(self, receipt: extension.PrintReceipt) -> None:
        if all(receipt.request != earlier.request for earlier in self.printed):
            self._print(Receipt(receipt.request, receipt.total, receipt.lines))
            self._enter(extension.ReceiptLogged, request=receipt.request, total=receipt.total)

    def answer(self, request: str, accepts: bool) -> None:
        if not any(stop.request == request and not stop.dropoff for stop in self.stops):
            raise InputError(f"request {request} is not waiting for this taxi")
        self._done[request, _ANSWER] = accepts
        self._show()
        self._enter(extension.OfferLogged, request=request, accepted=accepts)

    def serve(self, waiting: Seconds = 0, tolls: Money = 0) -> None:
        """Board or drop off the next stop's party. Its waiting and tolls count at its drop-off."""
        _require_amounts(waiting, tolls)
        if (stop := self.next_stop) is None or (self._hail and not stop.dropoff):
            raise InputError("the street hail has not ended" if stop else "there is no stop to make")
        odometer = self._instruments.odometer
        metres = round(odometer - self._boarded.get(stop.request, odometer))
        self._done[_deed(stop)] = True
        self._show()
        self._enter(
            extension.StopLogged, request=stop.request, dropoff=stop.dropoff, point=self._point, waiting=waiting,
            tolls=tolls, distance=metres,
        )  # fmt: skip

    def no_show(self) -> None:
        """The next stop's party is not there, and the driver has waited long enough."""
        if (stop := self.next_stop) is None or stop.dropoff:
            raise InputError("the next stop is not a pickup")
        self._done[stop.request, _ANSWER] = False
        self._show()
        self._enter(extension.NoShowLogged, request=stop.request)

    def begin_hail(self, party: int = 1) -> None:
        if self.is_hired or not 0 < party <= int(self._settings["seats"]):
            raise InputError("the taxi is hired" if self.is_hired else f"the taxi has {self._settings['seats']} seats")
        self._hail = _Hail(int(self._now()), self._point, self._instruments.odometer, party)
        self._enter(extension.HailLogged, point=self._point, party=party)

    def end_hail(self, tolls: Money = 0) -> None:
        _require_amounts(tolls)
        if (hail := self._hail) is None:
            raise InputError("the taxi has not been hailed")
        fare, metres = self._hail_fare(hail), round(self._instruments.odometer - hail.odometer)
        items = {f"Fare for {metres / 1000:.1f} km": fare, "Tolls": tolls, "Total": fare + tolls}
        lines = "Street hail", *(f"{name}: {format_money(amount)}" for name, amount in items.items() if amount)
        self._print(Receipt(f"street hail {self._entries}", fare + tolls, lines))
        self._hail = None
        self._enter(
            extension.FareLogged, began=hail.began, origin=hail.origin, destination=self._point, distance=metres,
            waiting=0, fare=fare, tolls=tolls,
        )  # fmt: skip

    @property
    def _point(self) -> Point:
        return point_of(self._instruments.fix)

    def _meter(self, request: str, since: float, fare: Money) -> MeterEntry:
        return MeterEntry(request=request, distance=round(self._instruments.odometer - since), waiting=0, fare=fare)

    def _hail_fare(self, hail: _Hail) -> Money:
        beyond = max(0, round(self._instruments.odometer - hail.odometer) - int(self._settings["flag_metres"]))
        return min(int(self._settings["flag_fall"]) + beyond * int(self._settings["per_km"]) // 1000, _MOST)

    def _print(self, receipt: Receipt) -> None:
        self.printed.append(receipt)
        self.takings += receipt.total

    def _enter(self, kind: type[extension.Logged], **fields: Any) -> None:
        self._entries += 1
        self._send(kind(log=self._log, entry=self._entries, time=int(self._now()), **fields))

    def _show(self) -> None:
        """A party is aboard if only its drop-off is left, whether the driver or an operator marked its pickup."""
        done = self._done
        self.stops = tuple(
            replace(stop, offer=False) if (stop.request, _ANSWER) in done else stop
            for stop in self._given
            if done.get((stop.request, _ANSWER), True) and _deed(stop) not in done
        )
        waiting, odometer = {stop.request for stop in self.stops if not stop.dropoff}, self._instruments.odometer
        aboard = (stop.request for stop in self.stops if stop.request not in waiting)
        self._boarded = {request: self._boarded.get(request, odometer) for request in aboard}


def _deed(stop: StopEntry) -> tuple[str, int]:
    return stop.request, _DROPOFF if stop.dropoff else _PICKUP


def _require_amounts(*amounts: int) -> None:
    if not all(0 <= amount <= _MOST for amount in amounts):
        raise InputError(f"waiting and tolls are from 0 to {_MOST:,}")
