"""The layer that shows what is not yet so: a booking's two ends, or the route that an override would give."""

from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter

from coride.console import theme
from coride.console.drawing import draw_stop, pen
from coride.console.map.layer import Camera, Layer, polygon
from coride.model.geo import Floats
from coride.model.units import Place
from coride.roads.city import City


class Sketch(NamedTuple):
    stops: tuple[tuple[Place, bool], ...] = ()
    """Each with whether it is a pickup."""
    way: tuple[Place, ...] = ()


class SketchLayer(Layer):
    def __init__(self) -> None:
        super().__init__()
        self.sketch = Sketch()
        self._stops: Floats = np.empty((0, 2))
        self._way: Floats = np.empty((0, 2))

    def show_sketch(self, sketch: Sketch, city: City) -> None:
        self.sketch = sketch
        self._stops = city.network.points[[place for place, _ in sketch.stops]]
        self._way = city.outline.of_path(sketch.way)

    def extent(self) -> Floats:
        return np.vstack([self._stops, self._way])

    def draw(self, painter: QPainter, camera: Camera) -> None:
        colours, width = theme.current(), camera.between(3, 6)
        if len(self._way) > 1:
            for line in (pen(colours.panel, width + 3), pen(colours.accent, width, Qt.PenStyle.DashLine)):
                painter.setPen(line)
                painter.drawPolyline(polygon(camera.to_screen(self._way)))
        places = [place for place, _ in self.sketch.stops]
        for index, ((place, boards), (x, y)) in enumerate(
            zip(self.sketch.stops, camera.to_screen(self._stops), strict=True)
        ):
            at = QPointF(x + 17 * places[:index].count(place), y)
            draw_stop(painter, at, str(index + 1), QColor(colours.accent), boards, 10)
