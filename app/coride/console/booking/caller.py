"""A known caller's last trips, looked up as the phone number is typed."""

from collections import Counter

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QListWidget

from coride.centre.questions import TripsOfCaller
from coride.centre.store.records import Trip
from coride.console import words
from coride.console.booking.call import place_of
from coride.console.fields import ENTER
from coride.console.line import Enquiry, Line
from coride.console.widgets import fit_rows, named
from coride.console.words import tr
from coride.model.units import NOWHERE
from coride.roads.gazetteer import Match

_ROWS, _PLACES = 3, 6


class LastTrips(QListWidget):
    found = Signal()
    chosen = Signal(object)
    """A trip."""

    def __init__(self, line: Line) -> None:
        super().__init__()
        named(self, "choices").setAccessibleName(tr("The caller’s last trips"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)  # Tab passes it by, and Down enters it
        self._line, self._enquiry = line, Enquiry(line, self, self._show)
        self._all: list[Trip] = []
        self.trips: list[Trip] = []
        self.itemClicked.connect(self._choose)

    @property
    def name(self) -> str:
        return next((trip.booking.name for trip in self._all if trip.booking.name), "")

    def places(self) -> list[Match]:
        """The most used first."""
        ends = Counter(end for trip in self._all for end in (trip.origin, trip.destination))
        city = self._line.snapshot.city
        places = ((end, place_of(end, city)) for end, _ in ends.most_common(_PLACES))
        return [Match(end.name, "caller", end.position, at) for end, at in places if end.position and at != NOWHERE]

    def look_up(self, phone: str) -> None:
        self._show([])
        self._enquiry.ask(TripsOfCaller(phone) if phone.strip() else None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER:
            self._choose()
        else:
            super().keyPressEvent(event)

    def _choose(self) -> None:
        if self.currentRow() >= 0:
            self.chosen.emit(self.trips[self.currentRow()])

    def _show(self, trips: list[Trip]) -> None:
        """Open requests first, since that is what most who call again ask about. Of the rest, each way once."""
        ways: dict[tuple[str, str], Trip] = {}
        for trip in (each for each in trips if each.ended is not None):
            ways.setdefault((trip.origin.name, trip.destination.name), trip)
        self._all, self.trips = trips, [*(each for each in trips if each.ended is None), *ways.values()]
        self.clear()
        self.addItems([self._text(trip) for trip in self.trips])
        fit_rows(self, _ROWS)
        self.found.emit()

    def _text(self, trip: Trip) -> str:
        when = words.moment(trip.ready, self._line.snapshot)
        about = [when, words.request_state(trip.state), trip.id, trip.taxi if trip.ended is None else ""]
        return f"{words.stored_trip(trip)}\n{words.dotted(*about)}"
