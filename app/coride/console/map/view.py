"""The live map: the fleet and the waiting riders, with hovering, selecting and following."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, Signal
from PySide6.QtGui import QAction, QMouseEvent

from coride.centre.snapshot import Selection, Snapshot
from coride.console import words
from coride.console.map.areas import AreaLayer
from coride.console.map.city_view import CityView
from coride.console.map.overlay import Overlay
from coride.console.map.sketch import Sketch, SketchLayer
from coride.console.map.traffic import TrafficLayer
from coride.console.words import tr
from coride.model.geo import Floats


class MapView(CityView):
    selected = Signal(Selection)

    def __init__(self, actions: Mapping[str, QAction]) -> None:
        self.traffic, self._follow = TrafficLayer(), actions["follow"]
        self._pointer: QPointF | None = None
        self._aim: int | None = None
        super().__init__(actions, self.traffic, Overlay(actions["legend"]), self._follow, actions["areas"])
        self.areas, self.sketch = AreaLayer(actions["areas"]), SketchLayer()
        for layer, height in ((self.areas, 1.5), (self.sketch, 2.5)):
            layer.setZValue(height)
            self.box.addItem(layer, ignoreBounds=True)
        self.on_click: Callable[[Floats, int | None], None] | None = None
        """While a form is open, it gets the clicks."""
        actions["legend"].setChecked(True)

    def show_snapshot(self, snapshot: Snapshot) -> None:
        before, self.route.snapshot = self.route.snapshot, snapshot
        self.traffic.show_fleet(snapshot.fleet)
        if self._follow.isChecked() and (taxi := self.route.taxi_point()) is not None:
            self._centre_on(taxi)
        elif before is not None and before.detail.selection != snapshot.detail.selection:
            self._bring_selection_into_view()
        under = Selection(taxi=self._aim) if self._pointer is None else self._pick(self._on_map(self._pointer))
        self.overlay.note, self.areas.areas = _note(under, snapshot), snapshot.areas
        self.viewport().setCursor(
            Qt.CursorShape.PointingHandCursor if self.overlay.note else Qt.CursorShape.ArrowCursor
        )

    def show_waiting(self, snapshot: Snapshot) -> None:
        self.traffic.show_waiting(snapshot)

    def show_sketch(self, sketch: Sketch) -> None:
        if self.route.snapshot is not None:
            is_new = sketch.stops != self.sketch.sketch.stops
            self.sketch.show_sketch(sketch, self.route.snapshot.city)
            self.route.setOpacity(0.3 if sketch.stops else 1)
            if is_new and sketch.stops:
                self._bring_selection_into_view()

    def extent(self) -> Floats:
        return self.sketch.extent() if self.sketch.sketch.stops else super().extent()

    def taxi_at(self, pixel: QPoint) -> int | None:
        return self._taxi_near(self._on_map(QPointF(pixel)))

    def aim_at(self, taxi: int | None) -> None:
        """Name it, as if the pointer were over it."""
        self._aim = taxi

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._pointer = None if event.buttons() else event.position()
        if event.buttons():
            self.let_go()
        super().mouseMoveEvent(event)

    def leaveEvent(self, event: QEvent) -> None:
        self._pointer = None
        super().leaveEvent(event)

    def clicked_at(self, point: Floats) -> None:
        if self.on_click is None:
            self.selected.emit(self._pick(point))
        else:
            self.on_click(point, self._taxi_near(point))

    def let_go(self) -> None:
        self._follow.setChecked(False)

    def _taxi_near(self, point: Floats) -> int | None:
        return self.traffic.pick(point, self.pixels_a_metre, only_taxis=True).taxi

    def _pick(self, point: Floats) -> Selection:
        return self.traffic.pick(point, self.pixels_a_metre)


def _note(under: Selection, snapshot: Snapshot) -> tuple[Floats, list[str]] | None:
    fleet = snapshot.fleet
    if under.taxi is not None:
        state, parties = words.taxi_state(fleet.states[under.taxi]), fleet.parties[under.taxi]
        about = tr("{}: {} parties aboard").format(state, parties) if parties > 1 else state
        return fleet.points[under.taxi], [tr("Taxi {}").format(fleet.taxis[under.taxi].id), about]
    if job := snapshot.jobs.get(under.request or ""):
        state = f"{words.job_state(job)} {words.taxi_id(job.taxi, snapshot)}"
        lines = [tr("Request {}").format(job.request.id), words.trip(job, snapshot.city), state]
        return snapshot.city.network.points[job.request.origin], lines
    return None
