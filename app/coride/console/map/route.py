"""The layer that shows the selection: a carpool on its streets, with numbered stops."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QAction, QColor, QPainter

from coride.centre.snapshot import Snapshot
from coride.console import theme
from coride.console.carpool.rows import shown_rows
from coride.console.drawing import draw_stop, pen
from coride.console.map.layer import Camera, Layer, polygon
from coride.console.map.symbols import draw_symbol
from coride.model.geo import Floats
from coride.model.units import NOWHERE, Place


class _Mark(NamedTuple):
    place: Place
    number: int
    party: int
    boards: bool


class RouteLayer(Layer):
    def __init__(self, earlier: QAction) -> None:
        super().__init__()
        self._earlier = earlier
        self.snapshot: Snapshot | None = None

    def taxi_point(self) -> Floats | None:
        """Where the selected taxi is, unless it is done with what is selected."""
        if self.snapshot is None or (detail := self.snapshot.detail).taxi is None:
            return None
        return None if detail.carpool and detail.carpool.finished else self.snapshot.fleet.points[detail.taxi]

    def extent(self) -> Floats:
        """The points that must be in view for the whole selection to be."""
        if self.snapshot is None:
            return np.empty((0, 2))
        points = self.snapshot.city.network.points[[*self.snapshot.detail.ahead, *(m.place for m in self._marks())]]
        return points if (taxi := self.taxi_point()) is None else np.vstack([points, taxi])

    def draw(self, painter: QPainter, camera: Camera) -> None:
        if self.snapshot is None:
            return
        self._draw_path(painter, camera, self.snapshot)
        taxi, index = self.taxi_point(), self.snapshot.detail.taxi
        at_place: Counter[Place] = Counter()
        for mark in self._marks():  # stops at one place stand side by side
            x, y = camera.to_screen(self.snapshot.city.network.points[mark.place])
            at = QPointF(x + 17 * at_place[mark.place], y)
            draw_stop(painter, at, str(mark.number), theme.current().party(mark.party), mark.boards, 10)
            at_place[mark.place] += 1
        if taxi is not None and index is not None:
            painter.translate(*camera.to_screen(taxi))
            painter.setPen(pen(theme.current().text, 2))
            painter.setBrush(QColor(theme.current().panel))
            painter.drawEllipse(QPointF(), 13, 13)
            painter.rotate(self.snapshot.fleet.headings[index])
            draw_symbol(painter, self.snapshot.fleet.states[index], QPointF(), 9)

    def _draw_path(self, painter: QPainter, camera: Camera, snapshot: Snapshot) -> None:
        colours, detail, taxi = theme.current(), snapshot.detail, self.taxi_point()
        outline = snapshot.city.outline
        driven, ahead = outline.of_path(detail.driven), outline.of_path(detail.ahead)
        if taxi is not None and detail.taxi is not None:  # the paths meet at the next junction; the taxi is short of it
            done, to_do = outline.parted(int(snapshot.fleet.links[detail.taxi]), taxi)
            driven = np.vstack([outline.of_path(detail.driven[:-1]), done]) if len(detail.driven) > 1 else done[:0]
            ahead = np.vstack([to_do, ahead])
        width = camera.between(3, 6)
        style = Qt.PenStyle.SolidLine if detail.carpool else Qt.PenStyle.DotLine
        for points, colour, thickness in ((driven, colours.muted, width * 0.6), (ahead, colours.text, width)):
            if len(points) > 1:
                for line in (pen(colours.panel, thickness + 3), pen(colour, thickness, style)):
                    painter.setPen(line)
                    painter.drawPolyline(polygon(camera.to_screen(points)))

    def _marks(self) -> Iterator[_Mark]:
        assert self.snapshot is not None
        detail = self.snapshot.detail
        if detail.carpool:
            for row in shown_rows(detail, self._earlier.isChecked()).stops:
                yield _Mark(row.visit.stop.place, row.number, row.party, row.visit.stop.boards)
        elif detail.job:
            ends = _Mark(detail.job.request.origin, 1, 0, True), _Mark(detail.job.request.destination, 2, 0, False)
            yield from (end for end in ends if end.place != NOWHERE)
