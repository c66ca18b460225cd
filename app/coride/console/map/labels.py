"""The names on the map: landmarks, districts and streets, as many as fit without touching."""

import math
from itertools import compress
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

from coride.console import theme
from coride.console.map.layer import Camera, draw_haloed
from coride.model.geo import Floats
from coride.roads.city import City
from coride.roads.network import UNNAMED, RoadClass
from coride.roads.outline import Indexes
from coride.roads.scenery import Landmark, LandmarkKind

_SMALLEST_SCALE = {RoadClass.STREET: 0.2, RoadClass.SECONDARY: 0.09, RoadClass.PRIMARY: 0.07, RoadClass.MOTORWAY: 0.04}
_PARKS_FROM_SCALE = 0.1
_REPEAT_PIXELS = 420
_CELL = 10
_SHORTEST_NAME, _PIXELS_A_LANDMARK = 24, 22_000


class _Stretch(NamedTuple):
    """A nearly straight part of a street, along which its name can be written."""

    road_class: RoadClass
    metres: float
    name: str
    ends: Floats


class _Room:
    """Which cells of the screen are taken by a label."""

    def __init__(self) -> None:
        self._taken: set[tuple[int, int]] = set()

    def claim(self, centre: Floats, width: float, angle: float = 0) -> bool:
        steps = np.arange(-width / 2, width / 2 + _CELL, _CELL)[:, None] * (math.cos(angle), math.sin(angle))
        cells = [(x, y) for x, y in ((centre + steps) // _CELL).astype(int).tolist()]
        if not self._taken.isdisjoint(cells):
            return False
        self._taken.update((x + dx, y + dy) for x, y in cells for dx in (-1, 0, 1) for dy in (-1, 0, 1))
        return True


class Labels:
    def __init__(self, city: City) -> None:
        self._landmarks = city.landmarks
        self._points = city.network.projection.to_map(np.reshape([each.position for each in city.landmarks], (-1, 2)))
        self._stretches = sorted(_stretches(city), key=lambda stretch: stretch[:2], reverse=True)
        self._ends = np.reshape([stretch.ends for stretch in self._stretches], (-1, 2, 2))
        self._from_scale = np.array(
            [max(_SMALLEST_SCALE[each.road_class], _SHORTEST_NAME / max(each.metres, 1)) for each in self._stretches]
        )

    def draw(self, painter: QPainter, camera: Camera) -> None:
        room, pixels = _Room(), camera.to_screen(self._points)
        in_view = np.flatnonzero(camera.sees(pixels)).tolist()
        # They are in order of importance. Of many, the lesser kinds wait until the view is closer.
        most = round(camera.width * camera.height / _PIXELS_A_LANDMARK)
        for index in in_view[:most]:
            if (landmark := self._landmarks[index]).kind is not LandmarkKind.PARK or camera.scale > _PARKS_FROM_SCALE:
                _draw_landmark(painter, landmark, pixels[index], room)
        written: dict[str, list[Floats]] = {}
        font = theme.font(0.85)
        metrics = QFontMetricsF(font)
        may_fit = camera.sees_any_of(camera.to_screen(self._ends)) & (self._from_scale <= camera.scale)
        for stretch in compress(self._stretches, may_fit):
            width, length = metrics.horizontalAdvance(stretch.name), stretch.metres * camera.scale
            if length < 0.9 * width:
                continue
            start, end = camera.to_screen(stretch.ends)
            angle = math.atan((end[1] - start[1]) / ((end[0] - start[0]) or 1e-9))
            spots = int(length // (width + 120)) + 1
            for centre in start + (end - start) * ((np.arange(spots) + 0.5) / spots)[:, None]:
                others = written.setdefault(stretch.name, [])
                apart = all(math.dist(centre, other) > _REPEAT_PIXELS for other in others)
                if apart and camera.sees(centre) and room.claim(centre, width, angle):
                    others.append(centre)
                    painter.translate(*centre)
                    painter.rotate(math.degrees(angle))
                    draw_haloed(painter, QPointF(), stretch.name, font, theme.current().muted)
                    painter.resetTransform()


def _draw_landmark(painter: QPainter, landmark: Landmark, at: Floats, room: _Room) -> None:
    colours, font, name = theme.current(), theme.font(0.9, bold=landmark.is_destination), landmark.name
    colour = {LandmarkKind.PARK: colours.good, LandmarkKind.WATER: colours.accent}.get(landmark.kind, colours.muted)
    font.setItalic(landmark.kind in (LandmarkKind.PARK, LandmarkKind.WATER))
    if landmark.kind is LandmarkKind.DISTRICT:
        name = name.upper()
        font.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, 1.2)
    middle = at - (0, 15 * landmark.is_destination)
    if not room.claim(middle, QFontMetricsF(font).horizontalAdvance(name)):
        return
    if landmark.is_destination:
        painter.setPen(QColor(colours.land))
        painter.setBrush(QColor(colours.text))
        painter.drawRoundedRect(QRectF(at[0] - 4, at[1] - 4, 8, 8), 2, 2)
    draw_haloed(painter, QPointF(*middle), name, font, colours.text if landmark.is_destination else colour)


def _stretches(city: City) -> list[_Stretch]:
    network, links = city.network, city.network.graph.links
    named = np.flatnonzero(links["name"] != UNNAMED)
    classes = np.zeros(len(network.street_names), np.intp)
    np.maximum.at(classes, links["name"][named], links["road_class"][named])
    pieces, owners = city.outline.segments(named)
    names, streets = _joined(pieces, links["name"][owners])
    parts, street = shapely.get_parts(shapely.simplify(streets, 15 + 20 * classes[names]), return_index=True)
    corners, part = shapely.get_coordinates(parts, return_index=True)
    first = np.flatnonzero(part[:-1] == part[1:])
    ends, lengths = corners[first[:, None] + (0, 1)], np.hypot(*(corners[first + 1] - corners[first]).T)
    return [
        _Stretch(RoadClass(classes[name]), metres, network.street_names[name], pair)
        for name, metres, pair in zip(names[street[part[first]]].tolist(), lengths.tolist(), ends, strict=True)
    ]


def _joined(pieces: Floats, names: Indexes) -> tuple[Indexes, NDArray[np.object_]]:
    """Each name, and its pieces as lines. A piece that is driven both ways counts once."""
    pieces = pieces.round(1)
    pieces = np.where((pieces[:, :1] @ (1, np.pi) < pieces[:, 1:] @ (1, np.pi))[:, :, None], pieces, pieces[:, ::-1])
    rows = np.unique(np.column_stack([names, pieces.reshape(-1, 4)]), axis=0)
    names, street = np.unique(rows[:, 0].astype(np.intp), return_inverse=True)
    lines = np.asarray(shapely.linestrings(rows[:, 1:].reshape(-1, 2, 2)))
    return names, np.asarray(shapely.line_merge(shapely.multilinestrings(lines, indices=street)))
