"""A chart as SVG."""

import io
from typing import Any

from matplotlib import rc_context
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from coride.study.findings import Chart

_COLOURS = "#1d5fd0", "#c2500a", "#12805c", "#b02f86", "#6a45c4", "#7d6a00"
_MARKERS = "osD^vp"
_MOST_MARKED = 30
_MUTED = "#5d6878"


def as_svg(chart: Chart) -> bytes:
    """Lines differ in their markers as well, so that they can be told apart on paper."""
    figure = Figure((5.2, 3.1), layout="constrained")
    axes = figure.subplots()
    for (name, line), colour, marker in zip(chart.lines.items(), _COLOURS, _MARKERS, strict=False):
        marked = len(line) // _MOST_MARKED * 3 or 1
        style: dict[str, Any] = {"color": colour, "marker": marker, "markersize": 4, "markevery": marked}
        axes.plot(*zip(*line, strict=True), label=name, clip_on=False, **style)
    if chart.is_logarithmic:
        axes.set_yscale("log")
    elif min(y for line in chart.lines.values() for _, y in line) >= 0:
        axes.set_ylim(0, axes.get_ylim()[1] * 1.03)
    is_whole = all(x % 1 == 0 for line in chart.lines.values() for x, _ in line)
    axes.xaxis.set_major_locator(MaxNLocator(8, integer=is_whole, steps=[1, 2, 4, 5, 10]))
    for axis, label in ((axes.xaxis, chart.x), (axes.yaxis, chart.y)):
        axis.set_label_text(label, color=_MUTED)
        axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,.8g}"))
    axes.tick_params(colors=_MUTED, length=0, which="both")
    axes.grid(color="#e3e6eb")
    axes.spines[:].set_visible(False)
    if len(chart.lines) > 1:
        columns = 2 if max(map(len, chart.lines)) > 12 else len(chart.lines)
        figure.legend(loc="outside upper center", ncols=columns, frameon=False, columnspacing=1)
    with rc_context({"svg.hashsalt": "coride"}):
        figure.savefig(drawn := io.BytesIO(), format="svg", metadata={"Date": None, "Creator": None})
    return drawn.getvalue()
