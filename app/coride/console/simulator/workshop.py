"""The console's virtual boxes. The Simulator drives them, and the Bench reaches them over their serial ports."""

import random
from collections.abc import Callable
from functools import partial
from typing import NamedTuple, TypeVar

from PySide6.QtCore import QObject, Signal

from coride.centre.commands import Enlist
from coride.console.line import Failed, Line
from coride.console.words import tr
from coride.model.geo import LatLon
from coride.model.taxi import Listing, Taxi
from coride.taxibox.codec.standard import JT905, Standard
from coride.taxibox.virtual import Box, Garage

T = TypeVar("T")

_FIRST_DEVICE, _REPORTS_EVERY, _NEAR_MIDDLE = 900_000_000_001, 3, 200


class Virtual(NamedTuple):
    name: str
    box: Box
    port: str


class Workshop(QObject):
    added = Signal()

    def __init__(self, line: Line) -> None:
        super().__init__()
        self._line, self._made = line, 0
        self._garage: Garage | None = None
        self.boxes: list[Virtual] = []
        line.closed.connect(self._stop)

    @property
    def is_practice(self) -> bool:
        """Only then do its boxes join the fleet: made-up rides must stay out of a real centre's books."""
        return self._line.bridge is not None and self._line.snapshot.city.fictional

    def have_one(self, failed: Failed) -> None:
        """So that there is always something to try."""
        if not self._made:
            self.add(JT905, failed)

    def add(self, standard: Standard, failed: Failed) -> None:
        """The boxes of an earlier run are gone, so a new one takes over the taxi of its number."""
        self._made += 1
        number, place, city = self._made, self.some_place(), self._line.snapshot.city
        name, device = f"V{number}", str(_FIRST_DEVICE + number - 1).zfill(standard.id_digits)
        settings = {"device": device, "protocol": standard, "plate": name, "report_interval": _REPORTS_EVERY}
        address = self._line.boxes.addresses.get("jt905" if standard is JT905 else "jt808")
        if self.is_practice:
            settings |= address._asdict() if address else {}
            listing = Listing(Taxi(name), tr("Virtual driver"), device)
            self._line.send(Enlist((listing,), {name: place}), failed=failed)
        self._garage = self._garage or Garage()
        box = Box(LatLon(*city.network.positions[place].tolist()), settings)
        self._line.work(partial(_switch_on, self._garage, name, box), self._take, failed)

    def some_place(self) -> int:
        city = self._line.snapshot.city
        places = city.snapper.stopping_places
        nearest = (city.network.points[places] ** 2).sum(axis=1).argsort()[:_NEAR_MIDDLE]
        return int(places[random.choice(nearest.tolist())])

    def do(
        self, action: Callable[[], T], then: Callable[[T], object] | None = None, failed: Failed | None = None
    ) -> None:
        """On the boxes' own thread."""
        if self._garage is not None:
            self._line.follow(self._garage.do(action), then, failed)

    def _stop(self) -> None:
        if self._garage is not None:
            self._garage.close()

    def _take(self, virtual: Virtual) -> None:
        self.boxes.append(virtual)
        self.added.emit()


def _switch_on(garage: Garage, name: str, box: Box) -> Virtual:
    garage.add(box)
    return Virtual(name, box, garage.plug(box))
