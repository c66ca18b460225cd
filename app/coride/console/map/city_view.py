"""A city that can be panned and zoomed, with the selected carpool on its streets. Each workspace's map is one."""

from collections.abc import Mapping

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QAction, QColor, QCursor, QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QFrame, QVBoxLayout

from coride.console import theme
from coride.console.fields import tool_button
from coride.console.map.base import BaseLayer
from coride.console.map.layer import Layer
from coride.console.map.overlay import Overlay
from coride.console.map.route import RouteLayer
from coride.console.widgets import named
from coride.console.words import relay, tr
from coride.model.geo import Floats
from coride.roads.city import City

_CLOSEST_VIEW, _SELECTION_VIEW = 150, 1500
"""The least width in metres: of any view, and of one that was fitted to a selection."""
_ZOOM_STEP = 1.6
_PANS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, 1), Qt.Key.Key_Down: (0, -1)}


class CityView(pg.GraphicsView):  # type: ignore[misc]
    asked_about = Signal(object, QPoint)
    """A point of the map that was clicked with the right button, and where it is on the screen."""

    def __init__(self, actions: Mapping[str, QAction], content: Layer, overlay: Overlay, *buttons: QAction) -> None:
        self._controls: QFrame | None = None  # pyqtgraph resizes itself as it is built
        self._whole_city: Floats | None = None
        self._shows_whole_city = True
        super().__init__()
        self.setAccessibleName(tr("Map"))
        self.setViewportUpdateMode(self.ViewportUpdateMode.FullViewportUpdate)
        self.box = pg.ViewBox(lockAspect=True, enableMenu=False, defaultPadding=0)
        self.setCentralItem(self.box)
        self.base: BaseLayer | None = None
        self.route, self.overlay = RouteLayer(actions["earlier"]), overlay
        for height, layer in enumerate((content, self.route, overlay), 1):
            layer.setZValue(height)
            self.box.addItem(layer, ignoreBounds=True)
        handlers = {
            actions["zoom_in"]: lambda: self._zoom(1 / _ZOOM_STEP),
            actions["zoom_out"]: lambda: self._zoom(_ZOOM_STEP),
            actions["whole_city"]: self._show_whole_city,
            actions["zoom_selection"]: self._zoom_to_selection,
        }
        for action, handler in handlers.items():
            action.triggered.connect(lambda _=False, handler=handler: self.isVisible() and handler())
        self._controls = self._build_controls(*handlers, *buttons)
        self.box.sigRangeChangedManually.connect(self._moved_by_hand)
        self.scene().sigMouseClicked.connect(self._click)

    def _build_controls(self, *actions: QAction) -> QFrame:
        controls = named(QFrame(self), "controls")
        column = QVBoxLayout(controls)
        column.setContentsMargins(2, 2, 2, 2)
        column.setSpacing(0)
        for action in actions:
            column.addWidget(tool_button(action))
        return controls

    @property
    def pixels_a_metre(self) -> float:
        return float(self.box.width() / self.box.viewRect().width())

    @property
    def middle(self) -> Floats:
        return np.array(self.box.viewRect().center().toTuple())

    def restyle(self) -> None:
        self.setBackground(QColor(theme.current().land))

    def stop(self) -> None:
        if self.base is not None:
            self.base.stop()

    def show_city(self, city: City) -> None:
        self.base, self.overlay.credit = BaseLayer(city), relay(city.credit or city.straight_line or "")
        self.box.addItem(self.base, ignoreBounds=True)
        points = city.network.points
        self._whole_city = np.array([points.min(axis=0), points.max(axis=0)])
        widest = 8 * max(np.ptp(points, axis=0).max(), _SELECTION_VIEW)
        self.box.setLimits(minXRange=_CLOSEST_VIEW, maxXRange=widest)
        self._show_whole_city()

    def show_marker(self, marker: tuple[Floats, str] | None, *, go_there: bool = False) -> None:
        self.overlay.marker = marker
        if marker is not None and go_there:
            self.let_go()
            self._fit(marker[0][None], 0.1)

    def keep_drawing(self) -> None:
        """For a map on which nothing moves: it is painted again only until the city's picture is ready."""
        if self.base is not None and not self.base.is_settled:
            self.viewport().update()

    def extent(self) -> Floats:
        """The points of the selection."""
        return self.route.extent()

    def clicked_at(self, point: Floats) -> None:
        raise NotImplementedError

    def let_go(self) -> None:
        """Called when the operator takes the view somewhere else."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if step := _PANS.get(Qt.Key(event.key())):
            self.let_go()
            self._centre_on(self.middle + np.multiply(step, 80 / self.pixels_a_metre))
        else:
            event.ignore()

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if self._controls is not None:
            self._controls.adjustSize()
            self._controls.move(self.width() - self._controls.width() - 8, 8)
        if self._shows_whole_city:
            self._show_whole_city()

    def _click(self, click: pg.GraphicsScene) -> None:
        if click.button() == Qt.MouseButton.LeftButton:
            self.clicked_at(self._on_map(click.scenePos()))
        elif click.button() == Qt.MouseButton.RightButton:
            self.asked_about.emit(self._on_map(click.scenePos()), QCursor.pos())

    def _on_map(self, at: QPointF) -> Floats:
        return np.array(self.box.mapSceneToView(at).toTuple())

    def _moved_by_hand(self) -> None:
        self._shows_whole_city = False

    def _zoom(self, factor: float) -> None:
        self._shows_whole_city = False
        self.box.scaleBy((factor, factor))

    def _centre_on(self, point: Floats) -> None:
        self._shows_whole_city = False
        self.box.translateBy(QPointF(*point) - self.box.viewRect().center())

    def _show_whole_city(self) -> None:
        if self._whole_city is not None:
            self.let_go()
            self._fit(self._whole_city, 0.04)
            self._shows_whole_city = True

    def _zoom_to_selection(self) -> None:
        if len(points := self.extent()):
            self._fit(points, 0.1, spare_left=min(self.overlay.legend_width / self.width(), 0.5))

    def _bring_selection_into_view(self) -> None:
        """Pan only if none of it can be seen, and never zoom: the view is the operator's."""
        points, view = self.extent(), self.box.viewRect()
        if len(points) and not any(view.contains(x, y) for x, y in points.tolist()):
            self._centre_on(points[-1])

    def _fit(self, points: Floats, padding: float, spare_left: float = 0) -> None:
        """`spare_left` is the share of the view's width that is kept clear."""
        self._shows_whole_city = False
        size = np.maximum(np.ptp(points, axis=0), _SELECTION_VIEW / 2)
        corner = (points.min(axis=0) + points.max(axis=0) - size) / 2
        width = max(size[0] / (1 - spare_left), size[1] * self.width() / self.height())
        left = corner[0] + size[0] / 2 - width * (1 + spare_left) / 2
        self.box.setRange(QRectF(left, corner[1], width, size[1]), padding=padding)
