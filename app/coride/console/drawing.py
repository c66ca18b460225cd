"""What the widgets and layers that paint themselves draw with."""

from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPaintDevice, QPainter, QPen

from coride.console import theme
from coride.console.widgets import CENTRE, LEFT


@contextmanager
def painting(device: QPaintDevice) -> Iterator[QPainter]:
    painter = QPainter(device)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    try:
        yield painter
    finally:
        painter.end()


def pen(colour: QColor | str, width: float = 1, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
    return QPen(QColor(colour), width, style, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)


def draw_text(
    painter: QPainter,
    box: QRectF,
    text: str,
    colour: QColor | str,
    align: Qt.AlignmentFlag = LEFT,
    font: QFont | None = None,
) -> float:
    """One line, shortened to fit. Gives the width that it took."""
    painter.setFont(font or theme.font())
    painter.setPen(QColor(colour))
    shown = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, int(box.width()))
    painter.drawText(box, align | Qt.TextFlag.TextSingleLine, shown)
    return painter.fontMetrics().horizontalAdvance(shown)


def draw_stop(painter: QPainter, at: QPointF, text: str, colour: QColor, boards: bool, radius: float = 9) -> None:
    """A pickup is a filled disc and a drop-off an open square, on the map as in the delivery graph."""
    panel = QColor(theme.current().panel)
    box = QRectF(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius)
    painter.setBrush(colour if boards else panel)
    painter.setPen(pen(panel, 1.2) if boards else pen(colour, 1.8))
    if boards:
        painter.drawEllipse(box)
    else:
        painter.drawRoundedRect(box.adjusted(1, 1, -1, -1), 3, 3)
    numerals = theme.font(bold=True)
    numerals.setPixelSize(round(radius * (1.15 if len(text) < 2 else 0.95)))
    painter.setFont(numerals)
    painter.setPen(panel if boards else colour)
    painter.drawText(box, CENTRE, text)
