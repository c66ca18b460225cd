"""The layer of ρ by area: each square is tinted by its value, and says it."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QAction, QColor, QPainter

from coride.console import theme
from coride.console.map.layer import Camera, Layer
from coride.console.widgets import CENTRE, draw_text, pen
from coride.console.words import tr
from coride.fares.occupancy import AREA_SIDE, Area
from coride.model.geo import Floats

_ROOM_FOR_NUMBER, _ROOM_FOR_WORDS = 36, 90
"""The side of a square, in pixels."""


class AreaLayer(Layer):
    def __init__(self, shown: QAction) -> None:
        super().__init__()
        self._shown = shown
        self.areas: tuple[Area, ...] = ()

    def area_at(self, point: Floats) -> Area | None:
        corner = tuple((point // AREA_SIDE * AREA_SIDE).tolist())
        return next((area for area in self.areas if area.corner == corner), None)

    def draw(self, painter: QPainter, camera: Camera) -> None:
        if not (self._shown.isChecked() and self.areas):
            return
        side, corners = AREA_SIDE * camera.scale, camera.to_screen(np.array([area.corner for area in self.areas]))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        screen = QRectF(0, 0, camera.width, camera.height)
        for index in np.flatnonzero(camera.sees(corners, side)):
            square = QRectF(corners[index, 0], corners[index, 1] - side, side, side)
            if square.intersects(screen):
                _draw_square(painter, square.intersected(screen), self.areas[index], side)


def _draw_square(painter: QPainter, box: QRectF, area: Area, side: float) -> None:
    colours, tint = theme.current(), QColor(theme.current().warning)
    tint.setAlphaF(0.03 + 0.36 * float(area.rho) ** 2)  # most areas are high, and those are to be told apart
    painter.setBrush(tint)
    painter.setPen(pen(colours.text, 2) if area.is_fixed else pen(colours.muted, 1, Qt.PenStyle.DotLine))
    painter.drawRect(box)
    if side >= _ROOM_FOR_NUMBER:
        text = f"{float(area.rho):.2f}"
        if side >= _ROOM_FOR_WORDS:
            text = (tr("ρ {} fixed") if area.is_fixed else tr("ρ {}")).format(text)
        painter.setFont(font := theme.font(0.9, bold=True))
        tag = QRectF(painter.fontMetrics().boundingRect(text)).adjusted(-4, -1, 4, 1)
        tag.moveTopLeft(box.topLeft() + QPointF(2, 2))
        if box.contains(tag):
            painter.fillRect(tag, QColor(colours.panel))
            draw_text(painter, tag, text, colours.text, CENTRE, font)
