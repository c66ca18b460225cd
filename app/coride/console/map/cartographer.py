"""Draws the part of the map that stands still: water, parks, streets and their names."""

import numpy as np
import shapely
from pyqtgraph.Qt.internals import PrimitiveArray
from PySide6.QtCore import QLineF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPen

from coride.console import theme
from coride.console.drawing import painting, pen
from coride.console.map.labels import Labels
from coride.console.map.layer import Camera, polygon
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
_DASHES_FROM_SCALE, _DETAIL_FROM_SCALE = 0.04, 0.06
_MANY_SEGMENTS = 20_000
_LINES_AT_ONCE = 25
"""Qt draws with the GIL held, so long lists are cut up to let the window run in between."""


class Cartographer:
    """Draws a city. It touches no widget, so it can work on any thread."""

    def __init__(self, city: City) -> None:
        network, links = city.network, city.network.graph.links
        ends = np.sort(network.points[np.column_stack([links["tail"], links["head"]])] @ (1, np.pi), axis=1)
        # A street is drawn once, though it may be a link each way and have a copy for a banned turn.
        _, first, street = np.unique(
            np.column_stack([ends, links["metres"]]), axis=0, return_index=True, return_inverse=True
        )
        is_rising = (network.points[links["head"]] - network.points[links["tail"]]) @ (1, np.pi) > 0
        is_one_way = np.bincount(street, is_rising) % np.bincount(street) == 0
        self._streets, owners = city.outline.segments(first)
        self._one_way, self._classes = is_one_way[street[owners]], links["road_class"][owners]
        self._is_large, self._has_no_roads = len(self._streets) > _MANY_SEGMENTS, not len(links)
        shapes = sorted(city.shapes, key=lambda shape: list(Ground).index(shape.ground))
        self._shapes = [(shape.ground, network.projection.to_map(shape.positions)) for shape in shapes]
        if not shapes and len(links):  # with no scenery, the streets' own outline stands for the town
            some = shapely.multipoints(network.points[:: len(network) // _MANY_SEGMENTS + 1])
            outline = shapely.simplify(shapely.buffer(shapely.concave_hull(some, ratio=0.04), 90), 10)
            self._shapes = [(Ground.BUILT, shapely.get_coordinates(outline))]
        self._extents = np.reshape([(points.min(axis=0), points.max(axis=0)) for _, points in self._shapes], (-1, 2, 2))
        self._labels = Labels(city)

    def picture(self, camera: Camera, pixel_ratio: float) -> QImage:
        size = round(camera.width * pixel_ratio), round(camera.height * pixel_ratio)
        image = QImage(*size, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(pixel_ratio)
        image.fill(QColor(theme.current().land))
        with painting(image) as painter:
            corners = camera.to_screen(self._extents)
            for index in np.flatnonzero(
                camera.sees_any_of(corners) & (np.ptp(corners, axis=1).max(axis=1) > 2)
            ).tolist():
                ground, points = self._shapes[index]
                _draw_shape(painter, camera, ground, camera.to_screen(points))
            if self._has_no_roads:
                _draw_grid(painter, camera)
            self._draw_streets(painter, camera)
            self._labels.draw(painter, camera)
        return image

    def _draw_streets(self, painter: QPainter, camera: Camera) -> None:
        colours, pixels = theme.current(), camera.to_screen(self._streets)
        seen = camera.sees_any_of(pixels)
        is_far = self._is_large and camera.scale < _DETAIL_FROM_SCALE
        if is_far:  # small streets as hairlines, which are far quicker to draw and don't run together
            hairline = QPen(QColor(colours.far_street), 0)
            _draw_lines(painter, pixels[seen & (self._classes == RoadClass.STREET)], hairline, 400)
            seen &= self._classes != RoadClass.STREET
        for edge in (True, False):
            for road_class, widths in _WIDTHS.items():
                width = widths[0] + (widths[1] - widths[0]) * camera.between(0, 1) ** 2
                width *= min(max(camera.scale / _DETAIL_FROM_SCALE, 0.45), 1) if is_far else 1
                style = (
                    pen(colours.road_edge, width + (0.8 if is_far else 1.2))
                    if edge
                    else pen(colours.roads[road_class], width)
                )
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
    elif ground is Ground.RIVER:
        painter.setPen(pen(colour, max(14 * camera.scale, 1)))
        painter.drawPolyline(polygon(pixels))
    elif ground is Ground.RAILWAY and camera.scale < _DASHES_FROM_SCALE:
        painter.setPen(QPen(colour, 0))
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


def _draw_lines(painter: QPainter, lines: Floats, style: QPen, at_once: int = _LINES_AT_ONCE) -> None:
    array = PrimitiveArray(QLineF, 4)
    painter.setPen(style)
    for first in range(0, len(lines), at_once):
        some = lines[first : first + at_once]
        array.resize(len(some))
        array.ndarray()[:] = some.reshape(-1, 4)
        painter.drawLines(*array.drawargs())


def _draw_grid(painter: QPainter, camera: Camera) -> None:
    """With no streets, something must show the scale and the movement of the view."""
    step = camera.scale * 10 ** np.ceil(np.log10(30 / camera.scale))
    upright = [((x, 0), (x, camera.height)) for x in np.arange(camera.x % step, camera.width, step)]
    level = [((0, y), (camera.width, y)) for y in np.arange(camera.y % step, camera.height, step)]
    _draw_lines(painter, np.array(upright + level), QPen(QColor(theme.current().line), 0))


def _draw_arrows(painter: QPainter, streets: Floats) -> None:
    along = streets[:, 1] - streets[:, 0]
    length = np.hypot(*along.T)
    roomy = length > 24
    ahead = 3 * along[roomy] / length[roomy, None]
    tips, aside = streets[roomy].mean(axis=1) + ahead / 2, 0.7 * ahead[:, ::-1] * (-1, 1)
    barbs = [np.stack([tips, tips - ahead + side], axis=1) for side in (aside, -aside)]
    _draw_lines(painter, np.concatenate(barbs), pen(theme.current().muted))
