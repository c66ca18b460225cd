"""The linear relaxation of set partitioning, over more columns than a solver could hold."""

import math
from dataclasses import replace

import numpy as np

from coride.model.geo import Floats
from coride.planning.ahead.exact.cuts import broken_cuts
from coride.planning.ahead.exact.partitioning import Indexes, Partitioning, sparse

_TOLERANCE = 1e-6
_SLACK = 0.01
_STAND_INS = (-1.0, 1.0)
"""Dear columns that count as one carpool fewer and one more. They keep it feasible while the right ones are missing."""


class Relaxation:
    """The solver holds only the columns that have looked promising; all others are priced against its duals."""

    def __init__(self, problem: Partitioning, columns: Indexes, held: Indexes, to_beat: int) -> None:
        """`held` must include each rider's carpool of one."""
        self.problem, self.columns = problem, columns
        """The columns that could still be in a plan that beats the best."""
        self.reduced, self.bound = np.zeros(len(columns)), 0.0
        """A plan costs at least the bound plus the reduced cost of any one of its columns."""
        self._highs, self._held, self._random = problem.model(), held, np.random.default_rng(0)
        self._highs.setOptionValue("presolve", "off")
        for count in _STAND_INS:
            self._highs.addCol(float(to_beat), 0, np.inf, 1, np.array([problem.riders], np.int32), np.array([count]))
        problem.add_columns(self._highs, held)
        self._solve(to_beat)

    def drop_hopeless(self, to_beat: int) -> None:
        hopeful = self.bound + self.reduced <= to_beat - 1 + _TOLERANCE
        self.columns, self.reduced = self.columns[hopeful], self.reduced[hopeful]

    def halves(self, to_beat: int) -> list["Relaxation"]:
        """If it uses a fractional number of carpools, one with fewer and one with more. This closes most of the gap."""
        count, problem = self._highs.getSolution().row_value[self.problem.riders], self.problem
        if abs(count - round(count)) < 1e-3:
            return []
        halves = replace(problem, most=math.floor(count)), replace(problem, fewest=math.ceil(count))
        return [Relaxation(half, self.columns, self._held, to_beat) for half in halves]

    def cut(self, to_beat: int) -> None:
        """Trade the cuts that no longer bind for those that the solution breaks the most."""
        solution, problem = self._highs.getSolution(), self.problem
        shares, first_cut = np.array(solution.col_value[len(_STAND_INS) :]), problem.riders + 1
        fractional = (shares > _TOLERANCE) & (shares < 1 - _TOLERANCE)
        new = broken_cuts(problem.holds(self._held[fractional]), shares[fractional], self._random)
        slack = np.array(solution.row_value[first_cut:]) < problem.cuts.limits - _SLACK
        self._highs.deleteRows(int(slack.sum()), (first_cut + np.flatnonzero(slack)).astype(np.int32))
        entries, starts, columns, values = sparse(new.coefficients(problem.members[self._held]).T)
        lower = np.full(len(starts), -np.inf)
        self._highs.addRows(len(starts), lower, new.limits, entries, starts, columns + len(_STAND_INS), values)
        self.problem = replace(problem, cuts=problem.cuts.only(~slack).joined(new))
        self._solve(to_beat)

    def _solve(self, to_beat: int) -> None:
        problem = self.problem
        while True:
            duals = self._duals()
            reduced = problem.reduced_costs(duals, self.columns, 0)
            promising = np.flatnonzero(reduced < -_TOLERANCE)
            promising = promising[np.isin(self.columns[promising], self._held, invert=True)]
            if not len(promising):
                break
            entering = self.columns[promising[np.argsort(reduced[promising])[: 4 * problem.riders]]]
            problem.add_columns(self._highs, entering)
            self._held = np.append(self._held, entering)
        # Worked out from the duals, so that it holds whatever the solver's tolerances.
        self.bound = (problem.worth(duals) + problem.riders * float(reduced.min(initial=0))) * (1 - 1e-12) - _TOLERANCE
        self.reduced = problem.reduced_costs(duals, self.columns, to_beat - self.bound)
        self.drop_hopeless(to_beat)

    def _duals(self) -> Floats:
        self._highs.run()
        duals, cuts = np.array(self._highs.getSolution().row_dual), slice(self.problem.riders + 1, None)
        duals[cuts] = np.minimum(duals[cuts], 0)
        return duals
