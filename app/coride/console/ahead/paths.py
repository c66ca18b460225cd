"""Carpools as lines through their stops, on the map or as spokes: how they are drawn, and which one a click is on."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Self

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from coride.console import theme
from coride.console.drawing import pen
from coride.console.map.layer import polygon
from coride.model.geo import Floats

_PICK_PIXELS = 10
HIDDEN = -1


@dataclass(frozen=True)
class Paths:
    vertices: Mapping[int, Floats] = field(default_factory=dict)
    """For each carpool, rows of x, y, and 1 for a pickup, 0 for a drop-off or HIDDEN."""

    @classmethod
    def of(cls, vertices: Mapping[int, Sequence[Sequence[float]]]) -> Self:
        return cls({carpool: np.array(rows, np.float64) for carpool, rows in vertices.items()})

    def draw(self, painter: QPainter, to_screen: Callable[[Floats], Floats], radius: float) -> None:
        """As everywhere, a pickup is a disc and a drop-off an open square."""
        colours = theme.current()
        for carpool, rows in self.vertices.items():
            colour, pixels = colours.party(carpool), to_screen(rows[:, :2])
            painter.setPen(pen(colour, radius / 2))
            painter.drawPolyline(polygon(pixels))
            for (x, y), kind in zip(pixels.tolist(), rows[:, 2].tolist(), strict=True):
                painter.setBrush(colour if kind else QColor(colours.panel))
                if kind == 1:
                    painter.drawEllipse(QPointF(x, y), radius * 0.8, radius * 0.8)
                elif kind == 0:
                    painter.drawRect(QRectF(x - radius, y - radius, 2 * radius, 2 * radius))

    def nearest(self, point: Floats, pixel: float) -> int | None:
        """`pixel` is the size of one in the vertices' units."""
        away = {carpool: _distance(point, rows[:, :2]) for carpool, rows in self.vertices.items()}
        return min((each for each in away if away[each] <= _PICK_PIXELS * pixel), key=away.__getitem__, default=None)


def _distance(point: Floats, line: Floats) -> float:
    starts, along = line[:-1], np.diff(line, axis=0)
    shares = (((point - starts) * along).sum(axis=1) / np.maximum((along**2).sum(axis=1), 1e-12)).clip(0, 1)
    return float(np.hypot(*(starts + shares[:, None] * along - point).T).min())
