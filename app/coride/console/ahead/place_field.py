"""A field for a place of the city: by its name, by its coordinates, or by a click on the map."""

from PySide6.QtCore import QStringListModel, Qt, Signal
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QCompleter, QLineEdit

from coride.console.words import tr
from coride.model.errors import InputError
from coride.model.geo import parse_position
from coride.model.units import Place
from coride.roads.city import City


class PlaceField(QLineEdit):
    focused = Signal()

    def __init__(self, city: City) -> None:
        super().__init__(placeholderText=tr("Type, or click the map"), maxLength=200)
        self._city = city
        names = {city.place_name(place): place for place in range(len(city.network))}
        self._places = {name.casefold(): place for name, place in names.items()}
        completer = QCompleter(QStringListModel(sorted(names), self), self)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        completer.setFilterMode(Qt.MatchFlag.MatchContains)
        self.setCompleter(completer)

    def set_place(self, place: Place) -> None:
        """Several junctions can have one name, so the name is from now on this one's."""
        name = self._city.place_name(place)
        self._places[name.casefold()] = place
        self.setText(name)
        self.setCursorPosition(0)

    def place(self) -> Place:
        """Raises InputError."""
        if not (text := self.text().strip().casefold()):
            raise InputError(tr("Type a place’s name or its coordinates, or click it on the map."))
        matches = [text] if text in self._places else [name for name in self._places if text in name]
        if len(matches) == 1:
            return self._places[matches[0]]
        if matches:
            raise InputError(
                tr("“{}” could be {:,} places. Choose one from the list.").format(self.text(), len(matches))
            )
        if any(map(str.isalpha, text)):
            raise InputError(tr("There is no place called “{}”.").format(self.text()))
        return self._city.snapper.snap(parse_position(text))

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self.focused.emit()
