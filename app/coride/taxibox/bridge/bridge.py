"""The bridge as a console holds it: a view to show, and what an operator can do about the devices."""

import logging
import threading
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Future
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import Any

from coride.centre.commands import Enlist
from coride.centre.link import Link
from coride.centre.store.folder import GATEWAY
from coride.model.futures import running_future
from coride.model.taxi import Listing, Taxi
from coride.roads.city import City
from coride.taxibox.address import Address
from coride.taxibox.bridge.clerk import Arrival
from coride.taxibox.bridge.logbook import Logbook
from coride.taxibox.bridge.routine import Routine
from coride.taxibox.bridge.setup import read_setup
from coride.taxibox.bridge.station import Station
from coride.taxibox.bridge.view import BoxesView, Recording
from coride.taxibox.gateway import Gateway
from coride.taxibox.instructions import Delivery, OperatorInstruction, Question, Text
from coride.taxibox.reports import News, Record

_log = logging.getLogger(__name__)


def enrolment(fleet: Sequence[Listing], device: str, taxi_id: str) -> Enlist:
    """Puts a device into a taxi, in place of any that it has. An id that the fleet lacks makes a new taxi."""
    known = (listing for listing in fleet if listing.taxi.id == taxi_id)
    return Enlist((replace(next(known, Listing(Taxi(taxi_id))), device=device),))


class Bridge:
    """It runs once it is made. Its methods may be called from any thread, and only `close` waits."""

    def __init__(
        self,
        link: Link,
        folder: Path,
        city: City,
        listings: Sequence[Listing],
        operator: str,
        ports: Mapping[str, Address],
        now: Callable[[], float],
    ) -> None:
        """`now` is the centre's wall clock, so that the two agree on the time of a fix."""
        setup, self._operator, self._closing = read_setup(folder).model_copy(update=ports), operator, threading.Event()
        with ExitStack() as held:
            held.callback((logbook := Logbook(folder)).close)
            self.gateway = Gateway(self, setup.config, now)
            held.callback(self.gateway.close)
            self._station = Station(link, self.gateway, logbook, setup, city, now)
            self._routine = Routine(self._station, folder)
            self._routine.begin(listings)
            self._listen(folder)
            self._held = held.pop_all()
        self._thread = threading.Thread(target=self._run, name="coride-bridge")
        self._thread.start()

    @property
    def view(self) -> BoxesView:
        """The latest."""
        return self._routine.view

    def send(self, device: str, instruction: OperatorInstruction) -> Future[Delivery]:
        """Words, and replies to them, appear in the view's `talk`; photos and audio in its `recordings`."""
        outcome = self.gateway.send(device, instruction)
        if isinstance(instruction, Text | Question):
            self._station.soon(self._routine.talk.note, device, instruction, outcome)
        return outcome

    def acknowledge(self, alarm_id: str, who: str = "") -> None:
        self._station.soon(self._routine.board.acknowledge, alarm_id, who or self._operator)

    def end_hail(self, device: str) -> None:
        """For a taxi that is free again, although its meter has not said so."""
        self._station.soon(lambda: self._station.update(device, hailed=False))

    def approve(self, device: str, taxi_id: str) -> Future[Any]:
        return self._station.link.send(enrolment(self._routine.presence.listings, device, taxi_id))

    def dismiss(self, device: str) -> None:
        """Take an unknown device off the list, until it calls again."""
        self._station.soon(lambda: self._routine.presence.strangers.pop(device, None))

    def fetch(self, recording: Recording) -> Path:
        """A remote console has to download it."""
        return recording.path

    def close(self) -> None:
        self.gateway.close()
        self._closing.set()
        self._thread.join()
        self._held.close()

    def tell(self, news: News, /) -> None:
        """For the gateway, as is `keep`."""
        self._station.soon(self._routine.hear, news)

    def keep(self, record: Record, /) -> Future[Any]:
        arrival = Arrival(record, running_future())
        self._station.soon(lambda: self._routine.clerk.arrivals.append(arrival))
        return arrival.stored

    def _listen(self, folder: Path) -> None:
        """A port that is taken does not keep a centre from dispatching."""
        for name, trouble in self.gateway.start().troubles.items():
            text = "No {} device can report, as the gateway {}. Free that port, or give another in {}."
            _log.warning("%s", text.format(name, trouble, folder / GATEWAY))
            self._station.announce(text, name, trouble, folder / GATEWAY)
        for port in self._station.setup.serial:
            self.gateway.attach(port)
        self._routine.show()

    def _run(self) -> None:
        while not self._closing.is_set():
            self._routine.turn()
        self._routine.turn()
