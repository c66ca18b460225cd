"""The symbols for taxis and waiting riders. Each state has its own shape as well as its own colour."""

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter, QPolygonF

from coride.console import theme
from coride.console.drawing import pen
from coride.model.taxi import TaxiState

WAITING, STRANDED = len(TaxiState), len(TaxiState) + 1
"""The symbols after the taxis': a waiting rider, and one for whom no taxi has been found."""
SYMBOLS = len(TaxiState) + 2

# In a square from -1 to 1, pointing up.
_DART = [(0, -1), (0.75, 0.85), (0, 0.4), (-0.75, 0.85)]
_OUTLINES = {
    TaxiState.REPOSITIONING: _DART,
    TaxiState.TO_PICKUP: _DART,
    TaxiState.ONE_PARTY: [(0, -0.95), (0.48, -0.35), (0.48, 0.75), (-0.48, 0.75), (-0.48, -0.35)],
    TaxiState.SHARED: [(0, -1.05), (0.66, -0.35), (0.66, 0.85), (-0.66, 0.85), (-0.66, -0.35)],
}


def draw_symbol(painter: QPainter, symbol: int, centre: QPointF, radius: float) -> None:
    colours = theme.current()
    ground = QColor(colours.panel)
    if symbol >= WAITING:
        _draw_rider(painter, symbol, centre, radius)
        return
    if (state := TaxiState(symbol)) is TaxiState.RETIRED:
        return
    if state is TaxiState.OFF_DUTY:
        painter.setBrush(ground)
        painter.setPen(pen(colours.taxis[state], radius / 4))
        painter.drawRect(QRectF(centre - QPointF(radius, radius) * 0.45, centre + QPointF(radius, radius) * 0.45))
        return
    colour, hollow = QColor(colours.taxis[state]), state <= TaxiState.REPOSITIONING
    painter.setBrush(ground if hollow else colour)
    painter.setPen(pen(colour, radius / 3.4) if hollow else pen(ground, radius / 7))
    if state is TaxiState.VACANT:
        painter.drawEllipse(centre, radius * 0.55, radius * 0.55)
        return
    size = radius * (0.8 if hollow else 1)
    painter.drawPolygon(QPolygonF([centre + QPointF(x, y) * size for x, y in _OUTLINES[state]]))
    if state is TaxiState.SHARED:
        painter.fillRect(QRectF(centre.x() - 0.4 * size, centre.y() + 0.02 * size, 0.8 * size, 0.3 * size), ground)


def _draw_rider(painter: QPainter, symbol: int, centre: QPointF, radius: float) -> None:
    colours = theme.current()
    if symbol == WAITING:
        painter.setPen(pen(colours.panel, radius / 8))
        painter.setBrush(QColor(colours.muted))
        painter.drawEllipse(centre, radius * 0.38, radius * 0.38)
        return
    arm = radius * 0.5
    for style in (pen(colours.panel, radius / 1.9), pen(colours.bad, radius / 3.2)):
        painter.setPen(style)
        painter.drawLine(centre - QPointF(arm, 0), centre + QPointF(arm, 0))
        painter.drawLine(centre - QPointF(0, arm), centre + QPointF(0, arm))
