"""The integer program of §7.3, in PuLP. It runs in a solver process.

A binary variable for each arc says whether a taxi drives it. Loads and times are propagated along the arcs, which
also rules out subtours, so the paper's exponential family (10) is not needed.
"""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import highspy
import numpy as np
import pulp

from coride.planning.ahead.arrays import NO_LIMIT, Arrays
from coride.planning.ahead.paper.arcs import ORIGIN, Arc
from coride.planning.ahead.solver_process import Finding, Report


def solve(arrays: Arrays, arcs: Sequence[Arc], report: Report) -> None:
    """It has no time limit: its process is killed when the time is up."""
    model, kinds = _Model(arrays, arcs), highspy.cb.HighsCallbackType

    def listen(kind: int, _message: str, found: Any, *_: object) -> None:
        if kind == kinds.kCallbackMipImprovingSolution:
            values = found.mip_solution
            report(Finding([number for number, x in enumerate(model.x.values()) if values[x.index] > 0.5]))
        if (finding := model.bound_from(found.mip_dual_bound)) is not None:
            report(finding)

    calls = [kinds.kCallbackMipImprovingSolution, kinds.kCallbackMipInterrupt]
    model.problem.solve(pulp.HiGHS(msg=False, gapRel=0, callbackTuple=(listen, None), callbacksToActivate=calls))
    # PuLP's own status says "Optimal" for more than that.
    if model.problem.solverModel.getModelStatus() == highspy.HighsModelStatus.kOptimal:
        chosen = [number for number, x in enumerate(model.x.values()) if x.value() > 0.5]
        report(Finding(chosen, sum(model.metres[number] for number in chosen), has_fewest_taxis=True))


class _Model:
    def __init__(self, arrays: Arrays, arcs: Sequence[Arc]) -> None:
        self._arrays, self._stops = arrays, arrays.stops
        self.problem = pulp.LpProblem("carpools")
        self.x = {(i, j): self.problem.add_variable(f"x{n}", cat=pulp.LpBinary) for n, (i, j) in enumerate(arcs)}
        self._vertices = sorted({j for _, j in arcs})
        self.metres = [self._leg(*arc)[1] for arc in arcs]
        self._extra_taxi = max(self.metres) * len(self._vertices) + 1
        self._reported = 0
        self._visit_each_once()
        if arrays.has_one_origin:
            self._from_one_origin()
        else:
            self._from_many_origins()

    def bound_from(self, objective: float) -> Finding | None:
        """Only news, and only while extra taxis cannot be part of the objective."""
        if self._arrays.taxis < self._arrays.riders or not math.isfinite(objective) or objective < self._reported + 1:
            return None
        self._reported = math.floor(objective)
        return Finding(lower_bound=self._reported)

    def _leg(self, i: int, j: int) -> list[int]:
        """Seconds and metres. The origin is at the party's own pickup."""
        return list(
            self._arrays.legs[self._stops["place"][j & ~1 if i == ORIGIN else i], self._stops["place"][j]].tolist()
        )

    def _visit_each_once(self) -> None:
        """Equations 1 to 3, and the objective: as few extra taxis as can be, and then the least mileage."""
        problem = self.problem
        self._into: dict[int, list[Any]] = {vertex: [] for vertex in self._vertices}
        self._out_of: dict[int, list[Any]] = {vertex: [] for vertex in (ORIGIN, *self._vertices)}
        for (i, j), x in self.x.items():
            self._out_of[i].append(x)
            self._into[j].append(x)
        mileage = pulp.LpAffineExpression(zip(self.x.values(), self.metres, strict=True))
        if self._arrays.taxis < self._arrays.riders:
            extra = problem.add_variable("extra_taxis", 0, cat=pulp.LpInteger)
            problem += pulp.lpSum(self._out_of[ORIGIN]) - extra <= self._arrays.taxis
            mileage += self._extra_taxi * extra
        problem += mileage
        for vertex in self._vertices:
            problem += pulp.lpSum(self._into[vertex]) == 1
            leaving = pulp.lpSum(self._out_of[vertex])
            problem += leaving <= 1 if vertex & 1 else leaving == 1

    def _from_one_origin(self) -> None:
        """Equations 4 to 9. A carpool's riders share one departure, so earlier drop-offs wait for a later starter."""
        stops, arrays = self._stops, self._arrays
        for name, room in (("seats", arrays.seats), ("bags", arrays.trunk)):
            self._carry(name, {v: -int(stops[name][v]) for v in self._vertices}, room)
        arrival, (first, last) = self._times(), self._horizon()
        starts = {v: (max(int(stops["earliest"][v - 1]), first) - first, last - first) for v in self._vertices}
        departure = self._variables("departure", starts)
        for (i, j), x in self.x.items():
            if i == ORIGIN:
                self._if_driven(x, arrival[j] - departure[j], self._leg(i, j)[0])
            else:
                self._if_driven(x, departure[j] - departure[i], 0)
                self._if_driven(x, departure[i] - departure[j], 0)

    def _from_many_origins(self) -> None:
        """Each stop has a place in its carpool's order, and carries that carpool's name: its first pickup."""
        stops, arrays, count = self._stops, self._arrays, len(self._stops)
        self._times()
        self._carry("bags", {v: int(stops["bags"][v]) for v in self._vertices}, arrays.trunk)
        load = self._carry("seats", {v: int(stops["seats"][v]) for v in self._vertices}, arrays.seats)
        order = self._variables("order", dict.fromkeys(self._vertices, (1, count)))
        name = self._variables("carpool", dict.fromkeys(range(arrays.riders), (0, arrays.riders - 1)))
        for pickup in range(0, count, 2):
            self.problem += order[pickup + 1] >= order[pickup] + 1
            self.problem += load[pickup + 1] >= pulp.lpSum(self._out_of[pickup + 1])  # an empty taxi has finished
        for (i, j), x in self.x.items():
            if i == ORIGIN:
                self._if_driven(x, name[j // 2] + 0, j // 2)
                self._if_driven(x, -name[j // 2], -(j // 2))
                self._if_driven(x, -load[j], -int(stops["seats"][j]))
                continue
            self._if_driven(x, order[j] - order[i], 1)
            self._if_driven(x, load[i] - load[j], -int(stops["seats"][j]))
            if i // 2 != j // 2:
                self._if_driven(x, name[i // 2] - name[j // 2], 0)
                self._if_driven(x, name[j // 2] - name[i // 2], 0)

    def _carry(self, what: str, changes: dict[int, int], room: int) -> dict[int, Any]:
        """A running total that may never pass `room`."""
        most = min(room, sum(max(change, 0) for change in changes.values()))
        total = self._variables(what, {vertex: (max(change, 0), most) for vertex, change in changes.items()})
        for (i, j), x in self.x.items():
            if i != ORIGIN:
                self._if_driven(x, total[j] - total[i], changes[j])
        return total

    def _horizon(self) -> tuple[int, int]:
        """No carpool need begin before the first, or end after the second."""
        stops, longest = self._stops, len(self._stops) * int(self._arrays.legs[:, :, 0].max())
        known = np.concatenate([stops["earliest"], stops["limit"]])
        known = known[abs(known) < NO_LIMIT]
        return int(known.min()) - longest, int(known.max()) + longest

    def _times(self) -> dict[int, Any]:
        stops, (first, last) = self._stops, self._horizon()
        windows = np.column_stack([stops["earliest"], stops["limit"]]).clip(first, last) - first
        time = self._variables("time", {vertex: tuple(windows[vertex].tolist()) for vertex in self._vertices})
        for (i, j), x in self.x.items():
            if i != ORIGIN:
                self._if_driven(x, time[j] - time[i], self._leg(i, j)[0])
        return time

    def _variables(self, name: str, bounds: Mapping[int, tuple[int, ...]]) -> dict[int, Any]:
        return {key: self.problem.add_variable(f"{name}{key}", *limits) for key, limits in bounds.items()}

    def _if_driven(self, x: Any, expression: Any, at_least: int) -> None:
        """With the smallest big M that the variables' bounds allow, and left out where they imply it."""
        lowest = sum(weight * (each.lowBound if weight > 0 else each.upBound) for each, weight in expression.items())
        if lowest < at_least:
            self.problem += expression - (at_least - lowest) * x >= lowest
