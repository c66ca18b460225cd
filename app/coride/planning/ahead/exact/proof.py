"""Chooses the best of the listed carpools, and proves it. It runs in a solver process."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from coride.model.units import Metres
from coride.planning.ahead.exact.cuts import Cuts, Members
from coride.planning.ahead.exact.partitioning import Indexes, Partitioning
from coride.planning.ahead.exact.relaxation import Relaxation
from coride.planning.ahead.solver_process import Finding, Report

_FEW_COLUMNS = 3
"""For each rider. The first integer program gets this many, and each next one twice as many."""
_STALLED = 0.005
"""The share of the gap that a round of cuts must close."""


@dataclass(frozen=True)
class Proof:
    riders: int
    members: Members
    metres: NDArray[np.int64]
    taxis: int
    best_carpools: int
    best_metres: Metres
    """These two are of the best plan so far."""

    def __call__(self, report: Report) -> None:
        """First the fewest taxis, if the best plan needs extra ones, and then the least mileage with that many."""
        most, to_beat = min(self.taxis, self.riders), self.best_metres
        if self.best_carpools > most:
            fewest = self._minimise(np.ones_like(self.metres), self.riders, self.best_carpools, lambda _: None, most)
            if fewest is not None:
                to_beat = int(self.metres[fewest].sum())
            most = max(most, self.best_carpools if fewest is None else len(fewest))
            report(Finding(None if fewest is None else fewest.tolist(), has_fewest_taxis=True))
        self._minimise(self.metres, most, to_beat, report)

    def _minimise(
        self, costs: NDArray[np.int64], most: int, to_beat: int, report: Report, enough: int = 0
    ) -> Indexes | None:
        """The columns of the cheapest plan, or of one that is cheap `enough`. None if none beats `to_beat`."""
        problem = Partitioning(self.riders, self.members, costs, 1, most, Cuts.none(self.riders))
        alone = np.flatnonzero((self.members < self.riders).sum(axis=1) == 1)
        best, branches = None, [_Branch(Relaxation(problem, np.arange(len(costs)), alone, to_beat))]
        while branches and to_beat > enough:
            branch = min(branches, key=lambda each: each.bound)
            report(Finding(lower_bound=min(branch.bound, to_beat)))
            branch.relaxation.drop_hopeless(to_beat)
            if branch.bound >= to_beat or not len(branch.relaxation.columns):
                branches.remove(branch)
            elif not branch.is_tight:
                branches.remove(branch)
                branches += branch.tighten(to_beat)
            elif (found := branch.try_columns(to_beat)) is not None:
                best, to_beat = found, int(costs[found].sum())
                report(Finding(found.tolist()))
        report(Finding(lower_bound=to_beat))
        return best


class _Branch:
    """The plans whose number of carpools is in some range."""

    def __init__(self, relaxation: Relaxation, bound: int = 0) -> None:
        self.relaxation, self.bound, self.is_tight = relaxation, max(math.ceil(relaxation.bound), bound), False
        self._size = _FEW_COLUMNS * relaxation.problem.riders

    def tighten(self, to_beat: int) -> list["_Branch"]:
        """Split it or cut it, and give what takes its place."""
        relaxation, before = self.relaxation, self.relaxation.bound
        if halves := relaxation.halves(to_beat):
            return [_Branch(half, self.bound) for half in halves]
        relaxation.cut(to_beat)
        self.bound = max(math.ceil(relaxation.bound), self.bound)
        self.is_tight = relaxation.bound - before <= _STALLED * (to_beat - before)
        return [self]

    def try_columns(self, to_beat: int) -> Indexes | None:
        """The best plan of the columns of least reduced cost. A better one has another column, so the bound rises."""
        relaxation, order = self.relaxation, np.argsort(self.relaxation.reduced)
        taken, left_out = order[: self._size], order[self._size :]
        bound = math.ceil(relaxation.bound + relaxation.reduced[left_out[0]]) if len(left_out) else to_beat
        self.bound, self._size = max(bound, self.bound), 2 * self._size
        self.is_tight = False
        return relaxation.problem.best_among(relaxation.columns[taken], to_beat)
