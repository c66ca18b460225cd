"""The layer of ρ by area: each square is tinted by its value, and says it."""

from functools import lru_cache

import numpy as np
from PySide6.QtCore import QRect, QRectF
from PySide6.QtGui import QAction, QColor, QFontMetricsF, QPainter, QPixmap

from coride.console import theme
from coride.console.drawing import draw_text, painting, pen
from coride.console.map.layer import Camera, Layer
from coride.console.widgets import CENTRE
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
        screen, colours = QRect(0, 0, int(camera.width), int(camera.height)), theme.current()
        ratio, seen = painter.device().devicePixelRatioF(), np.flatnonzero(camera.sees(corners, side)).tolist()
        edges = np.rint(np.tile(corners, 2) + np.array((0, -side, side, 0))).astype(int).tolist()
        for area, (left, top, right, bottom) in ((self.areas[index], edges[index]) for index in seen):
            square = QRect(left, top, right - left - 1, bottom - top - 1) & screen  # the gaps are the grid
            painter.fillRect(square, _tint(rho := float(area.rho), colours))
            if area.is_fixed:
                painter.setPen(pen(colours.text, 2))
                painter.drawRect(square)
            if side >= _ROOM_FOR_NUMBER and min(square.width(), square.height()) > 20:
                tag = _tag(rho, area.is_fixed, side >= _ROOM_FOR_WORDS, colours, ratio)
                painter.drawPixmap(square.left() + 2, square.top() + 2, tag)


@lru_cache(maxsize=256)
def _tint(rho: float, colours: theme.Theme) -> QColor:
    tint = QColor(colours.warning)
    tint.setAlphaF(0.06 + 0.33 * rho**2)  # most areas are high, and those are to be told apart
    return tint


@lru_cache(maxsize=512)
def _tag(rho: float, is_fixed: bool, in_words: bool, colours: theme.Theme, pixel_ratio: float) -> QPixmap:
    text = ((tr("ρ {} fixed") if is_fixed else tr("ρ {}")) if in_words else "{}").format(f"{rho:.2f}")
    metrics = QFontMetricsF(font := theme.font(0.9, bold=True))
    box = QRectF(0, 0, metrics.horizontalAdvance(text) + 6, metrics.height())
    pixmap = QPixmap((box.size() * pixel_ratio).toSize())
    pixmap.setDevicePixelRatio(pixel_ratio)
    pixmap.fill(QColor(colours.panel))
    with painting(pixmap) as painter:
        draw_text(painter, box, text, colours.text, CENTRE, font)
    return pixmap
