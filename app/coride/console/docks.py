"""The panels around the map, and their layout from one run to the next."""

from collections.abc import Mapping

from PySide6.QtCore import QByteArray, QSettings, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDockWidget, QMainWindow, QWidget

from coride.console.widgets import named

_AREAS = {
    "requests": Qt.DockWidgetArea.LeftDockWidgetArea,
    "carpool": Qt.DockWidgetArea.RightDockWidgetArea,
    "messages": Qt.DockWidgetArea.BottomDockWidgetArea,
}


class Docks:
    def __init__(self, window: QMainWindow, panels: Mapping[str, QWidget], actions: Mapping[str, QAction]) -> None:
        self._window = window
        self._put_away: QByteArray | None = None
        self.docks = {name: named(QDockWidget(actions[name].text(), window), name) for name in panels}
        window.setCorner(Qt.Corner.BottomRightCorner, Qt.DockWidgetArea.RightDockWidgetArea)
        for name, dock in self.docks.items():
            dock.setWidget(panels[name])
            dock.setFeatures(
                QDockWidget.DockWidgetFeature.DockWidgetMovable | QDockWidget.DockWidgetFeature.DockWidgetClosable
            )
            dock.hide()
            dock.toggleViewAction().toggled.connect(actions[name].setChecked)
            actions[name].triggered.connect(dock.toggleViewAction().trigger)

    def reset(self) -> None:
        for name, dock in self.docks.items():
            dock.setFloating(False)
            self._window.addDockWidget(_AREAS[name], dock)
            dock.show()
        width = self._window.width()
        sides = [self.docks["requests"], self.docks["carpool"]]
        self._window.resizeDocks(sides, [max(310, width // 5), max(380, round(width / 4.2))], Qt.Orientation.Horizontal)
        self._window.resizeDocks([self.docks["messages"]], [self._window.height() // 9], Qt.Orientation.Vertical)

    def restore(self, settings: QSettings) -> None:
        self.reset()
        if isinstance(state := settings.value("docks"), QByteArray):
            self._window.restoreState(state)

    def put_away(self) -> None:
        """While another workspace is shown."""
        self._put_away = self._put_away or self._window.saveState()
        for dock in self.docks.values():
            dock.hide()

    def bring_back(self) -> None:
        if self._put_away is not None:
            self._window.restoreState(self._put_away)
            self._put_away = None

    def remember(self, settings: QSettings) -> None:
        settings.setValue("docks", self._put_away or self._window.saveState())
