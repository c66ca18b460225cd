"""What the console's charts have in common."""

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPen

from coride.console import theme
from coride.console.drawing import pen

SYMBOLS = "o", "s", "d", "t", "t1", "p"


class Plot(pg.PlotWidget):  # type: ignore[misc]
    """It stands still, with its legend in one row above it."""

    def __init__(self, name: str, most_lines: int, **axes: pg.AxisItem) -> None:
        super().__init__(enableMenu=False, axisItems=axes)
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setMouseEnabled(False, False)
        self.hideButtons()
        self.plotItem.setContentsMargins(4, 0, 12, 0)
        for side in ("left", "bottom"):
            self.getAxis(side).enableAutoSIPrefix(False)
        self._legend = self.plotItem.legend = pg.LegendItem(colCount=most_lines, horSpacing=2)
        self._legend.layout.setContentsMargins(0, 0, 0, 0)
        self.plotItem.layout.removeItem(self.plotItem.titleLabel)  # the legend takes its place, where it hides no curve
        self.plotItem.layout.addItem(self._legend, 0, 1, Qt.AlignmentFlag.AlignHCenter)
        self.plotItem.layout.setRowFixedHeight(0, 22)

    def restyle(self) -> None:
        colours = theme.current()
        self.setBackground(QColor(colours.panel))
        for side in ("left", "bottom"):
            self.getAxis(side).setPen(pen(colours.line))
            self.getAxis(side).setTextPen(pen(colours.muted))
        self._legend.setLabelTextColor(colours.text)


def cosmetic(colour: QColor, width: float, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
    line = pen(colour, width, style)
    line.setCosmetic(True)
    return line
