"""The set partitioning model, and its rows and columns as HiGHS wants them."""

from dataclasses import dataclass
from typing import TypeAlias

import highspy
import numpy as np
from numpy.typing import NDArray

from coride.model.geo import Floats
from coride.planning.ahead.exact.cuts import Cuts, Members

Indexes: TypeAlias = NDArray[np.intp]

_CELLS_AT_ONCE = 200_000
_SETTLED = (highspy.HighsModelStatus.kOptimal, highspy.HighsModelStatus.kInfeasible)


@dataclass(frozen=True)
class Partitioning:
    """Choose from `fewest` to `most` columns, so that each rider is in just one.

    Its rows are the riders, then the number of columns, then the cuts.
    """

    riders: int
    members: Members
    costs: NDArray[np.int64]
    fewest: int
    most: int
    cuts: Cuts

    def holds(self, columns: Indexes) -> NDArray[np.uint8]:
        """1 where a rider (row) is in a column."""
        table = np.zeros((self.riders + 1, len(columns)), np.uint8)
        table[self.members[columns].T, np.arange(len(columns))] = 1
        return table[:-1]

    def model(self) -> highspy.Highs:
        """With its rows, and no columns yet."""
        highs, cuts = highspy.Highs(), self.cuts.limits
        highs.setOptionValue("output_flag", False)
        lower = np.concatenate([np.ones(self.riders), [self.fewest], np.full(len(cuts), -np.inf)])
        upper = np.concatenate([np.ones(self.riders), [self.most], cuts])
        highs.addRows(len(upper), lower, upper, 0, np.zeros(len(upper), np.int32), np.zeros(0, np.int32), np.zeros(0))
        return highs

    def add_columns(self, highs: highspy.Highs, columns: Indexes) -> None:
        count, in_cuts = len(columns), self.cuts.coefficients(self.members[columns])
        entries = sparse(np.column_stack([self.holds(columns).T, np.ones(count, np.uint8), in_cuts]))
        highs.addCols(count, self.costs[columns].astype(float), np.zeros(count), np.full(count, np.inf), *entries)

    def worth(self, duals: Floats) -> float:
        """What every plan costs at least, if no reduced cost is negative."""
        count = self.fewest if duals[self.riders] > 0 else self.most
        return float(duals @ np.concatenate([np.ones(self.riders), [count], self.cuts.limits]))

    def reduced_costs(self, duals: Floats, columns: Indexes, exact_below: float) -> Floats:
        """Cuts only add to a reduced cost, so they are left out of those that are high enough without."""
        prices, of_cuts = np.append(duals[: self.riders], 0), duals[self.riders + 1 :]
        reduced: Floats = self.costs[columns] - duals[self.riders]
        for riders in self.members[columns].T:
            reduced -= prices[riders]
        low, cuts = np.flatnonzero(reduced < exact_below), self.cuts.only(of_cuts < 0)
        for some in np.array_split(low, len(low) * len(cuts.sizes) // _CELLS_AT_ONCE + 1):
            reduced[some] -= cuts.coefficients(self.members[columns[some]]) @ of_cuts[of_cuts < 0]
        return reduced

    def best_among(self, columns: Indexes, to_beat: int) -> Indexes | None:
        highs, count = self.model(), len(columns)
        self.add_columns(highs, columns)
        highs.changeColsIntegrality(count, np.arange(count, dtype=np.int32), np.ones(count, np.uint8))
        highs.setOptionValue("mip_rel_gap", 0.0)
        highs.setOptionValue("objective_bound", to_beat - 0.5)
        highs.run()
        if (status := highs.getModelStatus()) not in _SETTLED:
            raise RuntimeError(f"HiGHS ended with {highs.modelStatusToString(status)}")
        chosen = columns[np.flatnonzero(np.array(highs.getSolution().col_value) > 0.5)]
        return chosen if status == highspy.HighsModelStatus.kOptimal and self.costs[chosen].sum() < to_beat else None


def sparse(table: NDArray[np.floating]) -> tuple[int, NDArray[np.int32], NDArray[np.int32], Floats]:
    """The number of entries, where each row's begin, their columns and their values."""
    rows, columns = np.nonzero(table)
    starts = np.searchsorted(rows, np.arange(len(table))).astype(np.int32)
    return len(rows), starts, columns.astype(np.int32), table[rows, columns].astype(np.float64)
