"""The delivery graph on the map: each carpool as a line from stop to stop, and the selected one on its streets."""

from collections.abc import Mapping
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction, QPainter

from coride.centre.snapshot import Detail, Selection, Snapshot
from coride.console.ahead.paths import Paths
from coride.console.ahead.shown import Shown
from coride.console.map.city_view import CityView
from coride.console.map.layer import Camera, Layer
from coride.console.map.overlay import Overlay
from coride.model.geo import Floats
from coride.model.units import NOWHERE


class GraphLayer(Layer):
    def __init__(self) -> None:
        super().__init__()
        self.paths, self.is_dimmed = Paths(), False

    def draw(self, painter: QPainter, camera: Camera) -> None:
        painter.setOpacity(0.28 if self.is_dimmed else 0.9)
        self.paths.draw(painter, camera.to_screen, camera.between(2.6, 5))


class PlanMap(CityView):
    chosen = Signal(object)
    """A request of the carpool that was clicked, or None."""
    place_clicked = Signal(int)

    def __init__(self, actions: Mapping[str, QAction]) -> None:
        self.graph = GraphLayer()
        super().__init__(actions, self.graph, Overlay())
        self._shown: Shown | None = None
        self.picks_places = False
        """Whether a click is for a place, and not for a carpool."""

    def show_plan(self, shown: Shown | None, snapshot: Snapshot) -> None:
        shown = shown if shown and shown.city else None
        before, self._shown, points = self._shown, shown, snapshot.city.network.points
        self.route.snapshot = replace(snapshot, detail=shown.detail if shown else Detail(Selection()))
        carpools = {index: shown.carpools[index].stops for index in shown.page} if shown else {}
        self.graph.paths = Paths.of(
            {index: [(*points[stop.place], stop.boards) for stop in stops] for index, stops in carpools.items()}
        )
        self.graph.is_dimmed = shown is not None and shown.selected is not None
        if shown and before and shown.request != before.request:
            self._bring_selection_into_view()
        self.viewport().update()

    def clicked_at(self, point: Floats) -> None:
        if self.picks_places and self.route.snapshot is not None:
            if (place := self.route.snapshot.city.place_at(point)) != NOWHERE:
                self.place_clicked.emit(place)
        elif self._shown is not None:
            carpool = self.graph.paths.nearest(point, 1 / self.pixels_a_metre)
            self.chosen.emit(None if carpool is None else self._shown.first_request(carpool))
