"""Places on the live map: a search box over it, and a menu that names and saves any point."""

from collections.abc import Callable
from concurrent.futures import Future

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QInputDialog, QMenu

from coride.console.map.city_view import CityView
from coride.console.places.field import PlaceField
from coride.console.places.finder import PlaceFinder
from coride.console.words import literal, place, tr
from coride.model.geo import Floats, LatLon
from coride.roads.gazetteer import Match


class GoTo(PlaceField):
    menu_opened = Signal(QMenu, object)
    """For more to be added to it, with its point of the map."""

    def __init__(self, view: CityView, finder: PlaceFinder, follow_up: Callable[[Future[None]], None]) -> None:
        super().__init__(finder)
        self._view, self._follow_up = view, follow_up
        self.setParent(view)
        self.setPlaceholderText(tr("Go to a place (Ctrl+G)"))
        self.setAccessibleName(tr("Go to a place"))
        self.setClearButtonEnabled(True)
        self.setGeometry(8, 8, 240, self.fontMetrics().height() + 12)
        self.show()
        self.chosen.connect(self._go)
        self.textChanged.connect(lambda: view.show_marker(None))
        view.asked_about.connect(self._offer_menu)

    def begin(self) -> None:
        self.setFocus()
        self.selectAll()

    def _go(self, match: Match) -> None:
        self._view.show_marker((self._finder.city.network.projection.to_map(match.position), match.name), go_there=True)
        self._view.setFocus()

    def _offer_menu(self, point: Floats, at: QPoint) -> None:
        city = self._finder.city
        position = LatLon(*city.network.projection.to_earth(point).tolist())
        name = place(city.place_at(point), city)
        menu = QMenu(self._view)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for text in (name, str(position)):
            action = menu.addAction(literal(tr("Copy “{}”").format(text)))
            action.triggered.connect(lambda _=False, text=text: QGuiApplication.clipboard().setText(text))
        menu.addAction(tr("Save this place…")).triggered.connect(lambda: self._ask_name(name, position))
        self.menu_opened.emit(menu, point)
        menu.popup(at)

    def _ask_name(self, suggestion: str, position: LatLon) -> None:
        dialog = QInputDialog(self._view)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setWindowTitle(tr("Save this place"))
        dialog.setLabelText(tr("The name that operators will type:"))
        dialog.setTextValue(suggestion)
        dialog.textValueSelected.connect(lambda name: self._follow_up(self._finder.save(name, position)))
        dialog.open()
