"""Acts on each record once. It is acknowledged when the centre has stored its effect, and the logbook the record."""

from collections import Counter
from concurrent.futures import Future
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from coride.centre import commands as do
from coride.centre.cashier import Charges
from coride.centre.refused import Unexpected
from coride.model.errors import InputError
from coride.model.geo import LatLon
from coride.model.request import Request
from coride.model.stop import DROPOFF, StopKey
from coride.model.units import NOWHERE, Place
from coride.taxibox import reports
from coride.taxibox.bridge.alarm_board import AlarmBoard
from coride.taxibox.bridge.receipts import Receipts
from coride.taxibox.bridge.station import Station
from coride.taxibox.bridge.talk import Talk
from coride.taxibox.bridge.tracking import Tracking
from coride.taxibox.bridge.view import BoxStatus
from coride.taxibox.gateway.inbound.heard import digest
from coride.taxibox.reports import Record

_TRIES = 3


class Arrival(NamedTuple):
    record: Record
    stored: Future[None]


@dataclass
class Clerk:
    station: Station
    tracking: Tracking
    receipts: Receipts
    board: AlarmBoard
    talk: Talk
    arrivals: list[Arrival] = field(default_factory=list)
    _uncommitted: list[Future[None]] = field(default_factory=list)
    _failures: Counter[str] = field(default_factory=Counter)

    def work(self) -> None:
        arrivals, self.arrivals = self.arrivals, []
        known = self.station.logbook.known([arrival.record.key for arrival in arrivals])
        for arrival in arrivals:
            if arrival.record.key in known:
                self._uncommitted.append(arrival.stored)
                continue
            try:
                self._take(arrival)
            except Exception as error:  # the device will send it again, and the others must not wait for that
                if not isinstance(error, InputError):
                    self.station.errors.note(f"A report of device {arrival.record.device} could not be kept")
                self.station.announce("A report of device {} could not be kept. {}.", arrival.record.device, error)
                arrival.stored.set_exception(error)

    def commit(self) -> None:
        """Raises StoreFault, and then the devices go on waiting."""
        self.station.logbook.commit()
        while self._uncommitted:
            self._uncommitted.pop().set_result(None)

    def _take(self, arrival: Arrival) -> None:
        station, record = self.station, arrival.record
        if (box := station.boxes.get(record.device)) is None:
            raise InputError("it is no longer in a taxi")
        self._note(record, box)
        if command := self._command(record, box):
            station.after(station.link.send(command), partial(self._followed, arrival, box))
        else:
            self._enter(arrival)

    def _note(self, record: Record, box: BoxStatus) -> None:
        match record:
            case reports.AlarmChanged():
                self.board.hear(record, box.taxi_id)
            case reports.HailBegun():
                self.station.update(box.device, hailed=True)
            case reports.MeterRecord() | reports.ShiftChanged():
                self.station.update(box.device, hailed=False)
            case reports.StopDone():
                self.tracking.overtake(box.device)
            case reports.Replied():
                self.talk.hear(record, box.taxi_id)
            case reports.Media():
                self.talk.save(record)

    def _command(self, record: Record, box: BoxStatus) -> do.FromTaxi | None:
        match record:
            case reports.OfferAnswered():
                return do.FromTaxi(box.taxi, do.Answer(record.request, record.accepted))
            case reports.StopDone():
                stop, charges = StopKey(record.request, record.action), Charges(record.waiting, record.tolls)
                return do.FromTaxi(box.taxi, do.StopDone(stop, charges))
            case reports.NoShow():
                return do.FromTaxi(box.taxi, do.NoShow(record.request))
            case reports.ShiftChanged():
                return do.FromTaxi(box.taxi, do.SignOn(record.on_duty))
            case reports.MeterRecord() if record.hailed:
                name, ends = f"hail-{digest(record.key.encode())[:12]}", (record.origin, record.destination)
                origin, destination = map(self._place, ends)
                request = Request(name, origin, destination, record.began, share=False)
                return do.FromTaxi(box.taxi, do.Hail(request, record.time, record.distance, record.fare, record.extras))
        return None

    def _place(self, position: LatLon | None) -> Place:
        return int(self.station.city.snapper.snap_all(position)[0]) if position else NOWHERE

    def _followed(self, arrival: Arrival, box: BoxStatus, reply: Future[str]) -> None:
        record = arrival.record
        if (error := reply.exception()) and not self._gives_up(record, error):
            arrival.stored.set_exception(error)
            return
        self._failures.pop(record.key, None)
        if why_not := str(error) if error else reply.result():
            self.station.announce("A report from taxi {} could not be followed. {}", box.taxi_id, why_not)
        if isinstance(record, reports.StopDone) and record.action is DROPOFF:
            self.receipts.issue(box.device, record.request)
        self._enter(arrival)

    def _gives_up(self, record: Record, error: BaseException) -> bool:
        """A device sends its records in order, so one that always fails would hold up all the rest."""
        self._failures[record.key] += isinstance(error, Unexpected)
        return self._failures[record.key] >= _TRIES

    def _enter(self, arrival: Arrival) -> None:
        self.station.logbook.enter(arrival.record)
        self._uncommitted.append(arrival.stored)
