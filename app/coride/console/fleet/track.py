"""A taxi's track on the map: where it drove with riders, and where without."""

from collections.abc import Mapping
from itertools import pairwise

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QAction, QColor, QPainter

from coride.centre.store.records import Track, Trip
from coride.console import theme
from coride.console.drawing import draw_stop, pen
from coride.console.map.city_view import CityView
from coride.console.map.layer import Camera, Layer, polygon
from coride.console.map.overlay import Overlay
from coride.model.geo import Floats
from coride.model.taxi import TaxiState
from coride.roads.city import City

_MOST_POINTS = 3000
"""A longer track is thinned, so that the map stays quick."""
_PIECE = 12
"""Qt takes far longer over one wide line that crosses itself than over its pieces."""


class TrackLayer(Layer):
    def __init__(self) -> None:
        super().__init__()
        self.runs: list[tuple[Floats, bool]] = []
        """Each with whether it had riders."""
        self.ride: Floats = np.empty((0, 2))
        self.ends: Floats = np.empty((0, 2))

    def draw(self, painter: QPainter, camera: Camera) -> None:
        colours, width = theme.current(), camera.between(2, 4)
        painter.setOpacity(0.35 if len(self.ends) else 1)
        for points, has_riders in self.runs:
            painter.setPen(pen(colours.accent, width) if has_riders else pen(colours.muted, 1.5, Qt.PenStyle.DotLine))
            _draw_line(painter, camera, points)
        painter.setOpacity(1)
        painter.setPen(pen(colours.text, width + 1))
        _draw_line(painter, camera, self.ride)
        for number, (x, y) in enumerate(camera.to_screen(self.ends), 1):
            draw_stop(painter, QPointF(x, y), str(number), QColor(colours.accent), number == 1, 10)


def _draw_line(painter: QPainter, camera: Camera, points: Floats) -> None:
    pixels = camera.to_screen(points)
    for first in range(0, len(pixels) - 1, _PIECE):
        painter.drawPolyline(polygon(pixels[first : first + _PIECE + 1]))


class TrackMap(CityView):
    def __init__(self, actions: Mapping[str, QAction]) -> None:
        self.track = TrackLayer()
        super().__init__(actions, self.track, Overlay())

    def show_track(self, track: Track, trip: Trip | None, city: City) -> None:
        """With one of its trips picked out."""
        to_map, step = city.network.projection.to_map, len(track.times) // _MOST_POINTS + 1
        points, riding = (
            to_map(track.positions).reshape(-1, 2),
            np.isin(track.states, (TaxiState.ONE_PARTY, TaxiState.SHARED)),
        )
        thinned, riding = points[::step], riding[::step]
        cuts = [0, *(np.flatnonzero(np.diff(riding)) + 1).tolist(), len(thinned)] if len(thinned) else []
        self.track.runs = [(thinned[a : b + 1], bool(riding[a])) for a, b in pairwise(cuts)]
        self.track.ride, self.track.ends = points[:0], points[:0]
        if trip and trip.origin.position and trip.destination.position:
            self.track.ends = to_map([trip.origin.position, trip.destination.position])
            if trip.pickup is not None:
                self.track.ride = points[(track.times >= trip.pickup) & (track.times <= (trip.ended or np.inf))]
        if trip is None:
            self._zoom_to_selection()
        self.viewport().update()

    def extent(self) -> Floats:
        track = self.track
        return np.vstack([track.ends, track.ride, *(() if len(track.ends) else (points for points, _ in track.runs))])

    def clicked_at(self, point: Floats) -> None:
        pass
