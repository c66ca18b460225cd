"""Why rows are left out."""

from collections import Counter
from collections.abc import Mapping
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from coride.tables.table import Table

Reasons: TypeAlias = NDArray[np.str_]
"""One for each row, and empty for a good one."""


def reasons_for(table: Table, faults: Mapping[str, NDArray[np.bool_]]) -> Reasons:
    """A row's shape goes first, and then the first of the faults that it has."""
    shapes = {reason: np.zeros(len(table), bool) for reason in table.misshapen.values()}
    for index, reason in table.misshapen.items():
        shapes[reason][index] = True
    return np.select([*shapes.values(), *faults.values()], [*shapes, *faults], "")


def counted(reasons: Reasons) -> dict[str, int]:
    return dict(Counter(reasons[reasons != ""].tolist()))


def by_row(table: Table, reasons: Reasons) -> dict[int, str]:
    return {table.rows[index]: str(reasons[index]) for index in np.flatnonzero(reasons != "").tolist()}
