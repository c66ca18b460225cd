"""Each planner's best mileage against its running time."""

import math

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor

from coride.centre.planning_desk import Planning, Run
from coride.console import theme
from coride.console.plots import SYMBOLS, Plot, cosmetic
from coride.console.words import relay, tr
from coride.planning.ahead.solvers import Solver

_SOONEST = 0.002
"""Seconds. Time is on a logarithmic axis, since most of the fall is in the first moments."""


class MileageCurve(Plot):
    def __init__(self) -> None:
        super().__init__(tr("Mileage against running time"), len(Solver) + 1, bottom=_Seconds("bottom"))
        self.setLogMode(x=True)
        self._planning: Planning | None = None

    def restyle(self) -> None:
        super().restyle()
        self.setLabel("left", tr("Mileage, km"), color=theme.current().muted)
        self.show_planning(self._planning)

    def show_planning(self, planning: Planning | None) -> None:
        self._planning = planning
        self.clear()
        runs = [run for run in planning.runs if run.curve] if planning else []
        for run in runs:
            self._draw(run)
        self.getAxis("left").setStyle(showValues=bool(runs))
        self.setXRange(
            math.log10(_SOONEST), math.log10(1.2 * (planning.brief.time_limit if planning else 10)), padding=0
        )
        if runs:
            steps = [step for run in runs for step in run.curve]
            bounds = [step.lower_bound for run in runs for step in run.curve[-1:] if step.lower_bound]
            lowest, highest = (
                min(max(bounds, default=math.inf), *(step.distance for step in steps)),
                max(step.distance for step in steps),
            )
            self.setYRange(lowest / 1000, highest / 1000, padding=0.08)
            if bounds:
                line = cosmetic(QColor(theme.current().muted), 1, Qt.PenStyle.DashLine)
                self.plot([_SOONEST, 1e4], [max(bounds) / 1000] * 2, pen=line, name=tr("bound"))

    def _draw(self, run: Run) -> None:
        """A line that ends in a symbol of its own, so that colour is not all that tells planners apart."""
        number = list(Solver).index(run.solver)
        colour, seconds = theme.current().party(number), [max(step.seconds, _SOONEST) for step in run.curve]
        kilometres = [step.distance / 1000 for step in run.curve]
        self.plot(np.repeat(seconds, 2)[1:], np.repeat(kilometres, 2)[:-1], pen=cosmetic(colour, 2))
        look = {"symbol": SYMBOLS[number], "symbolBrush": colour, "symbolPen": None, "symbolSize": 10}
        self.plot(seconds[-1:], kilometres[-1:], pen=cosmetic(colour, 2), name=relay(run.solver), **look)


class _Seconds(pg.AxisItem):  # type: ignore[misc]
    def logTickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [tr("{:g} s").format(10**value) if abs(value - round(value)) < 1e-6 else "" for value in values]
