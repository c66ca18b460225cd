"""One of a study's charts."""

import pyqtgraph as pg

from coride.console import theme
from coride.console.plots import SYMBOLS, Plot, cosmetic
from coride.console.words import relay, tr
from coride.study.findings import Chart

_MOST_MARKED = 30


class ChartPlot(Plot):
    def __init__(self) -> None:
        super().__init__(tr("The chosen chart"), len(SYMBOLS), bottom=_Axis("bottom"))
        self.chart: Chart | None = None

    def restyle(self) -> None:
        super().restyle()
        if self.chart:
            self.show_chart(self.chart)

    def show_chart(self, chart: Chart) -> None:
        self.chart, colours = chart, theme.current()
        self.clear()
        self.getAxis("bottom").is_whole = all(x % 1 == 0 for line in chart.lines.values() for x, _ in line)
        self.setLogMode(y=chart.is_logarithmic)
        for side, text in (("bottom", chart.x), ("left", chart.y)):
            self.setLabel(side, relay(text), color=colours.muted)
        for number, (name, line) in enumerate(chart.lines.items()):
            colour, size = colours.party(number), 8 if len(line) <= _MOST_MARKED else 4
            look = {"symbol": SYMBOLS[number], "symbolBrush": colour, "symbolPen": None, "symbolSize": size}
            self.plot(*map(list, zip(*line, strict=True)), pen=cosmetic(colour, 2), name=relay(name), **look)
        self.enableAutoRange()
        if not chart.is_logarithmic:
            heights = [y for line in chart.lines.values() for _, y in line]
            self.setYRange(min(0, *heights), max(heights) or 1, padding=0.04)


class _Axis(pg.AxisItem):  # type: ignore[misc]
    is_whole = False
    """Hours and seats have no ticks between them."""

    def tickSpacing(self, least: float, most: float, pixels: float) -> list[tuple[float, float]]:
        levels: list[tuple[float, float]] = super().tickSpacing(least, most, pixels)
        return ([level for level in levels if level[0] % 1 == 0] or [(1, 0)]) if self.is_whole else levels
