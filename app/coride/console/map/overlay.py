"""What floats over the map: the legend, the scale bar, and the note on whatever the pointer is over."""

import math

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QAction, QColor, QFontMetricsF, QPainter, QPixmap

from coride.console import theme, words
from coride.console.drawing import draw_stop, draw_text, painting, pen
from coride.console.map.layer import Camera, Layer, draw_haloed
from coride.console.map.symbols import STRANDED, WAITING, draw_symbol
from coride.console.words import tr
from coride.model.geo import Floats
from coride.model.taxi import TaxiState

_PAD = 8


class Overlay(Layer):
    def __init__(self, legend: QAction | None = None) -> None:
        super().__init__()
        self._show_legend = legend or QAction()
        self._legend, self._legend_of = QPixmap(), (0.0, theme.current())
        self.note: tuple[Floats, list[str]] | None = None
        """A point of the map, and the lines to show beside it."""
        self.marker: tuple[Floats, str] | None = None
        """A place that was searched for."""
        self.alarms: Floats = np.empty((0, 2))
        """The taxis that have one."""
        self.credit = ""

    @property
    def legend_width(self) -> float:
        return self._legend.deviceIndependentSize().width() + _PAD if self._show_legend.isChecked() else 0

    def draw(self, painter: QPainter, camera: Camera) -> None:
        for x, y in camera.to_screen(self.alarms):
            _draw_alarm(painter, QPointF(x, y))
        if self._show_legend.isChecked():
            if self._legend_of != (look := (painter.device().devicePixelRatioF(), theme.current())):
                self._legend, self._legend_of = _legend(look[0]), look
            top = camera.height - self._legend.deviceIndependentSize().height() - _PAD
            painter.drawPixmap(_PAD, round(top), self._legend)
        _draw_scale_bar(painter, camera)
        if self.credit:
            font = theme.font(0.8)
            middle = QPointF(
                camera.width - 150 - QFontMetricsF(font).horizontalAdvance(self.credit) / 2, camera.height - 14
            )
            draw_haloed(painter, middle, self.credit, font, theme.current().muted)
        if self.marker is not None:
            _draw_note(painter, camera, QPointF(*camera.to_screen(self.marker[0])), [self.marker[1]])
        if self.note is not None:
            _draw_note(painter, camera, QPointF(*camera.to_screen(self.note[0])), self.note[1])


def _draw_alarm(painter: QPainter, at: QPointF) -> None:
    painter.setPen(pen(theme.current().bad, 3.5))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawEllipse(at, 19, 19)
    draw_haloed(painter, at + QPointF(0, -30), tr("ALARM"), theme.font(bold=True), theme.current().bad)


def _draw_card(painter: QPainter, box: QRectF) -> None:
    painter.setPen(pen(theme.current().line))
    painter.setBrush(QColor(theme.current().panel))
    painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)


def _legend(pixel_ratio: float) -> QPixmap:
    colours, font = theme.current(), theme.font(0.88)
    symbols = {int(state): words.taxi_state(state) for state in TaxiState if state is not TaxiState.RETIRED}
    symbols |= {WAITING: tr("Rider waiting"), STRANDED: tr("Rider with no taxi yet")}
    captions, metrics = [*symbols.values(), tr("Pickup, drop-off")], QFontMetricsF(font)
    row, indent = metrics.height() + 3, 40
    box = QRectF(0, 0, max(map(metrics.horizontalAdvance, captions)) + indent + 12, row * len(captions) + 10)
    pixmap = QPixmap((box.size() * pixel_ratio).toSize())
    pixmap.setDevicePixelRatio(pixel_ratio)
    pixmap.fill(Qt.GlobalColor.transparent)
    with painting(pixmap) as painter:
        _draw_card(painter, box)
        for index, caption in enumerate(captions):
            draw_text(painter, QRectF(indent, 5 + index * row, box.width(), row), caption, colours.text, font=font)
        for index, symbol in enumerate(symbols):
            draw_symbol(painter, symbol, QPointF(indent / 2, 5 + (index + 0.5) * row), 7)
        for number, x in ((1, 13), (2, 28)):
            draw_stop(painter, QPointF(x, box.height() - 5 - row / 2), str(number), colours.party(0), number == 1, 7)
    return pixmap


def _draw_scale_bar(painter: QPainter, camera: Camera) -> None:
    longest = 120 / camera.scale
    unit = 10 ** math.floor(math.log10(longest))
    metres = max(step * unit for step in (1, 2, 5) if step * unit <= longest)
    right, y = camera.width - 14, camera.height - 14
    left = right - metres * camera.scale
    painter.setPen(pen(theme.current().text, 1.4))
    painter.drawPolyline([QPointF(left, y - 5), QPointF(left, y), QPointF(right, y), QPointF(right, y - 5)])
    text = tr("{:g} km").format(metres / 1000) if metres >= 1000 else tr("{:g} m").format(metres)
    draw_haloed(painter, QPointF((left + right) / 2, y - 10), text, theme.font(0.88), theme.current().text)


def _draw_note(painter: QPainter, camera: Camera, at: QPointF, lines: list[str]) -> None:
    colours, metrics = theme.current(), QFontMetricsF(theme.font(bold=True))
    painter.setPen(pen(colours.text, 1.5))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawEllipse(at, 11, 11)
    widths = [metrics.horizontalAdvance(lines[0]), *map(QFontMetricsF(theme.font()).horizontalAdvance, lines[1:])]
    width, height = min(max(widths) + 2 * _PAD + 2, camera.width - 2 * _PAD), metrics.height() * len(lines) + _PAD
    top = at.y() + 16 if at.y() + 16 + height < camera.height else at.y() - 16 - height
    box = QRectF(round(max(min(at.x() + 12, camera.width - width - _PAD), _PAD)), round(top), width, height)
    _draw_card(painter, box)
    for index, line in enumerate(lines):
        row = QRectF(
            box.left() + _PAD, box.top() + _PAD / 2 + index * metrics.height(), width - 2 * _PAD, metrics.height()
        )
        draw_text(painter, row, line, colours.text, font=theme.font(bold=index == 0))
