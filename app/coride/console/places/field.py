"""A field for a place of the city. It searches as one types, and takes coordinates or a click on the map."""

from concurrent.futures import Future

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QHideEvent, QKeyEvent
from PySide6.QtWidgets import QLineEdit

from coride.console import words
from coride.console.fields import ENTER, STEPS
from coride.console.places.drop_down import DropDown
from coride.console.places.finder import PlaceFinder
from coride.console.words import tr
from coride.model.errors import InputError
from coride.model.geo import LatLon
from coride.model.units import NOWHERE, Place
from coride.roads.gazetteer import LONGEST_QUERY, Match


class PlaceField(QLineEdit):
    focused = Signal()
    chosen = Signal(Match)
    entered = Signal()
    """The operator is done with it, although its search may not be back yet."""
    settled = Signal()
    """Its place, or its fault, may have changed."""

    def __init__(self, finder: PlaceFinder) -> None:
        super().__init__(placeholderText=tr("Type, or click the map"), maxLength=LONGEST_QUERY)
        self._finder = finder
        self._choice: Match | None = None
        self.matches: list[Match] = []
        self.usual: list[Match] = []
        """Offered while nothing is typed."""
        self.fault, self._wants_first = "", False
        self._searching: Future[list[Match]] | None = None
        self.choices = DropDown(self)
        self.choices.itemClicked.connect(self._take_clicked)
        self._timer = QTimer(self, interval=15)
        self._timer.timeout.connect(self._collect)
        self.textEdited.connect(self._search)

    @property
    def has_place(self) -> bool:
        return self._choice is not None and self._choice.name == self.text()

    def set_place(self, place: Place, name: str = "") -> None:
        """NOWHERE empties it."""
        city = self._finder.city
        if place == NOWHERE:
            self._show(None)
        else:
            position = LatLon(*city.network.positions[place].tolist())
            self._show(Match(name or words.place(place, city), "position", position, place))

    def place(self) -> Place:
        """Raises InputError. What was only typed is never taken for a place: a search forgives too much for that."""
        if self._choice is not None and self.has_place:
            return self._choice.place
        if not self.text().strip():
            raise InputError(tr("Type a place’s name or its coordinates, or click it on the map."))
        raise InputError(
            self.fault or tr("Choose “{}” from the list, or press Enter for the first.").format(self.text())
        )

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self._finder.search("")  # so that the index is ready by the first letter
            self.focused.emit()
            if self.usual and not self.text():
                self._search("")

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.choices.hide()
        super().focusOutEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self.choices.hide()
        super().hideEvent(event)

    def focusNextPrevChild(self, forward: bool) -> bool:
        if forward:
            self._take_marked()
        return super().focusNextPrevChild(forward)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key in ENTER and self._take_marked():
            self.entered.emit()
        elif key in STEPS and self.choices.isVisible():
            self.choices.step(STEPS[key])
        elif key == Qt.Key.Key_Escape and self.choices.isVisible():
            self.choices.hide()
        else:
            super().keyPressEvent(event)

    def _take_clicked(self) -> None:
        if self._take_marked():
            self.entered.emit()

    def _take_marked(self) -> bool:
        """The marked line or else the first, even if the search is not back yet. Gives whether there was a choice."""
        marked = self.choices.marked
        if self.has_place or not (self.text().strip() or marked >= 0):
            return False
        self._wants_first = self._searching is not None
        if not self._wants_first:
            self._take(max(marked, 0))
        return True

    def _search(self, text: str) -> None:
        if self._searching is not None:
            self._searching.cancel()
        self._searching, self._wants_first, self.fault = self._finder.search(text), False, ""
        self._timer.start()
        self.settled.emit()

    def _collect(self) -> None:
        if self._searching is None or not self._searching.done():
            return
        self._timer.stop()
        search, self._searching = self._searching, None
        self.matches = [] if search.exception() else search.result() if self.text().strip() else self.usual
        nothing = tr("There is no place called “{}”.").format(self.text()) if self.text().strip() else ""
        self.fault = "" if self.matches else words.relay(error) if (error := search.exception()) else nothing
        if self._wants_first and self.matches:
            self._take(0)
            return
        if self.hasFocus():
            self.choices.offer([self._line(match) for match in self.matches] or [self.fault][: bool(self.fault)])
        self.settled.emit()

    def _line(self, match: Match) -> str:
        where = words.place(match.place, self._finder.city)
        return (
            match.name if match.kind in ("corner", "position") or match.name in where else f"{match.name}  ·  {where}"
        )

    def _take(self, row: int) -> None:
        if row < len(self.matches):
            self._show(self.matches[row])
            self.chosen.emit(self.matches[row])

    def _show(self, match: Match | None) -> None:
        self._choice = match and match._replace(name=match.name[:LONGEST_QUERY])
        self._searching, self.fault = None, ""
        self.choices.hide()
        self.setText(self._choice.name if self._choice else "")
        self.setCursorPosition(0)
        self.settled.emit()
