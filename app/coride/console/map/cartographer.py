"""Draws the part of the map that stands still: water, parks, streets and their names."""

import numpy as np
import shapely
from pyqtgraph.Qt.internals import PrimitiveArray
from PySide6.QtCore import QLineF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPen

from coride.console import theme
from coride.console.map.labels import Labels
from coride.console.map.layer import Camera, polygon
from coride.console.widgets import painting, pen
from coride.model.geo import Floats
from coride.roads.city import City
from coride.roads.network import RoadClass
from coride.roads.scenery import Ground

_WIDTHS = {
    RoadClass.STREET: (0.8, 9),
    RoadClass.SECONDARY: (1.5, 11),
    RoadClass.PRIMARY: (2.2, 13),
    RoadClass.MOTORWAY: (3, 16),
}
_ARROWS_FROM_SCALE = 0.3
_ROUND_ENDS_FROM = 7
_LINES_AT_ONCE = 25
"""Qt draws with the GIL held, so long lists are cut up to let the window run in between."""


class Cartographer:
    """Draws a city. It touches no widget, so it can work on any thread."""

    def __init__(self, city: City) -> None:
        network = city.network
        ends = np.column_stack([network.links["tail"], network.links["head"]])
        _, first, directions = np.unique(np.sort(ends, axis=1), axis=0, return_index=True, return_counts=True)
        self._streets, self._one_way = network.points[ends[first]], directions == 1
        self._classes = network.links["road_class"][first]
        shapes = sorted(city.shapes, key=lambda shape: list(Ground).index(shape.ground))
        self._shapes = [(shape.ground, network.projection.to_map(shape.positions)) for shape in shapes]
        if not shapes:  # with no scenery, the streets' own outline stands for the town
            outline = shapely.concave_hull(shapely.MultiPoint(network.points), ratio=0.04).buffer(90).simplify(10)
            self._shapes = [(Ground.BUILT, shapely.get_coordinates(outline))]
        self._labels = Labels(city)

    def picture(self, camera: Camera, pixel_ratio: float) -> QImage:
        size = round(camera.width * pixel_ratio), round(camera.height * pixel_ratio)
        image = QImage(*size, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(pixel_ratio)
        image.fill(QColor(theme.current().land))
        with painting(image) as painter:
            for ground, points in self._shapes:
                _draw_shape(painter, camera, ground, camera.to_screen(points))
            self._draw_streets(painter, camera)
            self._labels.draw(painter, camera)
        return image

    def _draw_streets(self, painter: QPainter, camera: Camera) -> None:
        colours, pixels = theme.current(), camera.to_screen(self._streets)
        seen = ((pixels.max(axis=1) > -20) & (pixels.min(axis=1) < (camera.width + 20, camera.height + 20))).all(axis=1)
        for edge in (True, False):
            for road_class, widths in _WIDTHS.items():
                width = widths[0] + (widths[1] - widths[0]) * camera.between(0, 1) ** 2
                style = pen(colours.road_edge, width + 1.2) if edge else pen(colours.roads[road_class], width)
                if width < _ROUND_ENDS_FROM:  # they cost the most, and hardly show on a narrow line
                    style.setCapStyle(Qt.PenCapStyle.SquareCap)
                _draw_lines(painter, pixels[seen & (self._classes == road_class)], style)
        if camera.scale > _ARROWS_FROM_SCALE:
            _draw_arrows(painter, pixels[seen & self._one_way])


def _draw_shape(painter: QPainter, camera: Camera, ground: Ground, pixels: Floats) -> None:
    colour = QColor(theme.current().grounds[ground])
    if ground is Ground.RUNWAY:
        painter.setPen(QPen(colour, max(55 * camera.scale, 2), c=Qt.PenCapStyle.FlatCap))
        painter.drawPolyline(polygon(pixels))
    elif ground is Ground.RAILWAY:
        width = camera.between(2, 4.5)
        for style in (pen(colour, width), QPen(QColor(theme.current().land), width - 1.2, Qt.PenStyle.DashLine)):
            painter.setPen(style)
            painter.drawPolyline(polygon(pixels))
    else:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawPolygon(polygon(pixels))


def _draw_lines(painter: QPainter, lines: Floats, style: QPen) -> None:
    array = PrimitiveArray(QLineF, 4)
    painter.setPen(style)
    for first in range(0, len(lines), _LINES_AT_ONCE):
        some = lines[first : first + _LINES_AT_ONCE]
        array.resize(len(some))
        array.ndarray()[:] = some.reshape(-1, 4)
        painter.drawLines(*array.drawargs())


def _draw_arrows(painter: QPainter, streets: Floats) -> None:
    along = streets[:, 1] - streets[:, 0]
    length = np.hypot(*along.T)
    roomy = length > 24
    ahead = 3 * along[roomy] / length[roomy, None]
    tips, aside = streets[roomy].mean(axis=1) + ahead / 2, 0.7 * ahead[:, ::-1] * (-1, 1)
    barbs = [np.stack([tips, tips - ahead + side], axis=1) for side in (aside, -aside)]
    _draw_lines(painter, np.concatenate(barbs), pen(theme.current().muted))
