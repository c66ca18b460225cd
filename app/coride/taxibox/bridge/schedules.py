"""Each taxi's route as its device's schedule, and the offers in it that go unanswered."""

import time
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future
from dataclasses import replace
from functools import partial

from coride.centre.commands import CollectRuns, FromTaxi, Lapse
from coride.centre.devices import Errand, Run
from coride.model.errors import InputError
from coride.model.geo import LatLon
from coride.model.request import RequestState
from coride.roads.city import City
from coride.taxibox.bridge.receipts import Receipts
from coride.taxibox.bridge.station import Station
from coride.taxibox.bridge.view import BoxStatus, LinkState
from coride.taxibox.instructions import Schedule, ScheduledStop

_WORTH_TELLING = 60
"""Seconds by which an expected time must move. Every fix moves it a little."""


class Schedules:
    def __init__(self, station: Station, receipts: Receipts) -> None:
        self._station, self._receipts = station, receipts
        self._sent: dict[str, tuple[ScheduledStop, ...]] = {}
        self._offers: dict[str, dict[str, float]] = {}
        """For each device, when its offers lapse."""
        self._wanted: set[int] = set()
        self._left_out: set[tuple[int, str]] = set()
        self._devices: dict[int, str] = {}
        self._version, self._is_collecting = time.time_ns() // 1000, False  # above those of any earlier run

    def refit(self, moved: Iterable[str]) -> None:
        boxes, habits_of = self._station.boxes, self._station.setup.habits_of
        self._devices = {box.taxi: device for device, box in boxes.items() if not habits_of(device).positions_only}
        for device in (*moved, *(self._sent.keys() - boxes.keys())):
            self._sent.pop(device, None)
            self._offers.pop(device, None)
        self._wanted |= {boxes[device].taxi for device in moved}

    def collect(self) -> None:
        """By a command, whose result comes only once it is stored: no driver is told what a crash could undo."""
        if not self._is_collecting and self._station.boxes:
            wanted, self._wanted, self._is_collecting = frozenset(self._wanted), set(), True
            self._station.after(self._station.link.send(CollectRuns(wanted)), partial(self._collected, wanted))

    def time_offers(self, device: str) -> None:
        """An offer's time runs from when a device can show it. Until then it is for an operator to answer."""
        box, timed = self._station.boxes.get(device), self._offers.pop(device, {})
        offers = {stop.request for stop in self._sent.get(device, ()) if stop.offer}
        if not (box and box.link is LinkState.CONNECTED and box.takes_orders):
            offers &= timed.keys()
        if offers:
            lapses = time.monotonic() + self._station.setup.offer_lapses_after
            self._offers[device] = {request: timed.get(request, lapses) for request in offers}

    def lapse_offers(self) -> None:
        station, now = self._station, time.monotonic()
        for device, offers in self._offers.items():
            for request in [request for request, lapses in offers.items() if lapses <= now]:
                offers[request] = now + 1  # again, should it not be stored
                station.link.send(FromTaxi(station.boxes[device].taxi, Lapse(request)))

    def _collected(self, wanted: frozenset[int], reply: Future[list[Run]]) -> None:
        self._is_collecting = False
        if reply.exception():
            self._wanted |= wanted
            return
        for run in reply.result():
            if box := self._station.boxes.get(self._devices.get(run.taxi, "")):
                self._send(box, run)

    def _send(self, box: BoxStatus, run: Run) -> None:
        station = self._station
        for request in run.settled:
            self._receipts.issue(box.device, request)
        stops = tuple(self._stops(box, run))
        if box.device not in self._sent or _differ(self._sent[box.device], stops):
            self._version += 1
            self._sent[box.device] = stops
            station.gateway.set_schedule(box.device, Schedule(self._version, stops))
            self.time_offers(box.device)

    def _stops(self, box: BoxStatus, run: Run) -> Iterator[ScheduledStop]:
        for errand in run.errands:
            try:
                yield _stop(errand, self._station.city)
            except InputError as error:
                if (left_out := (run.taxi, errand.job.request.id)) not in self._left_out:
                    self._left_out.add(left_out)
                    text = "Tell taxi {} of request {} by radio, because {}."
                    self._station.announce(text, box.taxi_id, errand.job.request.id, error)


def _stop(errand: Errand, city: City) -> ScheduledStop:
    (stop, expected, _), job = errand.visit, errand.job
    name = (job.booking.origin if stop.boards else job.booking.destination) or city.place_name(stop.place)
    position, offer = LatLon(*city.network.positions[stop.place].tolist()), job.state is RequestState.OFFERED
    return ScheduledStop(stop.request.id, stop.action, position, name, expected, stop.request.party, errand.fare, offer)


def _differ(old: Sequence[ScheduledStop], new: Sequence[ScheduledStop]) -> bool:
    return len(old) != len(new) or any(
        abs(was.expected - stop.expected) >= _WORTH_TELLING or was != replace(stop, expected=was.expected)
        for was, stop in zip(old, new, strict=True)
    )
