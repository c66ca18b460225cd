"""The delivery graph as the paper draws it (§7.1): the origin in the middle, and a spoke for each taxi."""

import math

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from coride.console import theme, words
from coride.console.ahead.paths import HIDDEN, Paths
from coride.console.ahead.shown import Shown
from coride.console.drawing import draw_stop, draw_text, painting, pen
from coride.console.widgets import CENTRE
from coride.console.words import tr
from coride.model.geo import Floats
from coride.model.units import Place
from coride.planning.ahead.plan import Carpool

_MARGIN, _CAPTION = 18, 24
_INNER = 0.12
"""Of the radius. With a virtual origin, the first pickups stand on a ring of this size."""


class Spokes(QWidget):
    chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Spoke diagram"))
        self._shown: Shown | None = None
        self.paths = Paths()
        self._hub: Place | None = None
        self._inward, self._longest = False, 1

    def show_plan(self, shown: Shown | None) -> None:
        self._shown, self.paths = shown, Paths()
        if shown is not None and shown.carpools:
            carpools = {index: shown.carpools[index] for index in shown.page}
            stops = [stop for carpool in carpools.values() for stop in carpool.stops]
            origins, destinations = (
                {stop.place for stop in stops if stop.boards is boards} for boards in (True, False)
            )
            self._inward = len(destinations) == 1 < len(origins)
            self._hub = min(destinations) if self._inward else min(origins) if len(origins) == 1 else None
            self._longest = max(max(carpool.distance for carpool in carpools.values()), 1)
            # They fan out in the order of their bearings, so that the diagram is a little like the map.
            order = sorted(carpools, key=lambda index: self._bearing(carpools[index]))
            angles = {index: 2 * math.pi * (place + 0.5) / len(order) - math.pi for place, index in enumerate(order)}
            self.paths = Paths.of({index: self._spoke(carpools[index], angles[index]) for index in carpools})
        self.update()

    def _bearing(self, carpool: Carpool) -> float:
        assert self._shown is not None
        if self._shown.city is None:
            return 0
        first, last = self._shown.city.network.points[[carpool.stops[0].place, carpool.stops[-1].place]]
        east, north = first - last if self._inward else last - first
        return math.atan2(east, north)

    def _spoke(self, carpool: Carpool, angle: float) -> list[tuple[float, float, float]]:
        """In a circle of radius 1, and to scale: a stop is as far out as the taxi has driven."""
        inner, vertices = _INNER if self._hub is None else 0, list[tuple[float, float, float]]()
        for stop, metres in zip(carpool.stops, carpool.metres, strict=True):
            out = inner + (1 - inner) * (carpool.distance - metres if self._inward else metres) / self._longest
            kind = HIDDEN if stop.place == self._hub else stop.boards
            vertices.append((out * math.sin(angle), -out * math.cos(angle), kind))
        return vertices

    @property
    def _radius(self) -> float:
        return max(min(self.width(), self.height() - _CAPTION) / 2 - _MARGIN, 10)

    def to_screen(self, points: Floats) -> Floats:
        pixels: Floats = points * self._radius + (self.width() / 2, (self.height() - _CAPTION) / 2)
        return pixels

    def paintEvent(self, event: QPaintEvent) -> None:
        with painting(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.current().panel))
            if self._shown is None or not self.paths.vertices:
                text = tr("A plan’s carpools are drawn here, as spokes from their origin.")
                draw_text(painter, QRectF(self.rect()), text, theme.current().muted, CENTRE)
                return
            self._draw_rings(painter)
            painter.setOpacity(1 if self._shown.selected is None else 0.3)
            self.paths.draw(painter, self.to_screen, 4.5 if len(self.paths.vertices) < 40 else 2.8)
            painter.setOpacity(1)
            self._draw_origin(painter, self._shown)
            if self._shown.selected is not None:
                self._draw_selected(painter, self._shown.carpools[self._shown.selected], self._shown.selected)

    def _draw_rings(self, painter: QPainter) -> None:
        colours, centre = theme.current(), QPointF(*self.to_screen(np.zeros(2)))
        unit, inner = 10 ** math.floor(math.log10(self._longest)), _INNER if self._hub is None else 0
        step = next(each * unit for each in (0.2, 0.5, 1, 2, 5) if self._longest / (each * unit) <= 5)
        for metres in np.arange(step, self._longest + 1, step).tolist():
            radius = self._radius * (inner + (1 - inner) * metres / self._longest)
            painter.setPen(pen(colours.line))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(centre, radius, radius)
            box = QRectF(centre.x() - 40, centre.y() + radius - 15, 80, 16)
            draw_text(painter, box, tr("{:g} km").format(metres / 1000), colours.muted, CENTRE, theme.font(0.85))

    def _draw_origin(self, painter: QPainter, shown: Shown) -> None:
        colours, centre = theme.current(), QPointF(*self.to_screen(np.zeros(2)))
        if self._hub is None:
            caption = tr("Many origins: each spoke begins at its first pickup, on a ring around a virtual one")
            painter.setPen(pen(colours.muted, 1, Qt.PenStyle.DashLine))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(centre, _INNER * self._radius, _INNER * self._radius)
        else:
            caption = (tr("To {}, in the middle") if self._inward else tr("From {}, in the middle")).format(
                words.place(self._hub, shown.city)
            )
            painter.setPen(pen(colours.panel, 2))
            painter.setBrush(QColor(colours.text))
            painter.drawEllipse(centre, 8, 8)
        box = QRectF(8, self.height() - _CAPTION - 2, self.width() - 16, _CAPTION)
        draw_text(painter, box, caption, colours.muted, CENTRE, theme.font(0.92))

    def _draw_selected(self, painter: QPainter, carpool: Carpool, index: int) -> None:
        """Stops that would cover each other step aside, to either side in turn."""
        rows = self.paths.vertices[index]
        pixels, parties = self.to_screen(rows[:, :2]), {request.id: n for n, request in enumerate(carpool.requests)}
        painter.setPen(pen(theme.current().text, 2.5))
        painter.drawLine(QPointF(*pixels[0]), QPointF(*pixels[-1]))
        along = pixels[-1] - pixels[0]
        aside, taken = 18 * along[::-1] * (1, -1) / max(float(np.hypot(*along)), 1), list[Floats]()
        for number, (stop, point) in enumerate(zip(carpool.stops, pixels, strict=True), 1):
            if stop.place != self._hub:
                spots = [point + side * aside for side in (0, 1, -1, 2, -2, 3, -3)]
                taken.append(next((at for at in spots if all(np.hypot(*(at - other)) > 17 for other in taken)), point))
                colour = theme.current().party(parties[stop.request.id])
                draw_stop(painter, QPointF(*taken[-1]), str(number), colour, stop.boards)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self._shown is not None:
            point = (np.array(event.position().toTuple()) - self.to_screen(np.zeros(2))) / self._radius
            carpool = self.paths.nearest(point, 1 / self._radius)
            self.chosen.emit(None if carpool is None else self._shown.first_request(carpool))
