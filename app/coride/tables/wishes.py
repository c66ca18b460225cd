"""What a trip table may say of a request besides its trip: its limits, luggage and needs, and if it will share."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta

import numpy as np
from numpy.typing import NDArray

from coride.model.geo import Floats
from coride.tables.numbers import names, numbers
from coride.tables.table import Column, Table
from coride.tables.times import TimeOptions, is_clock_only, times

WHEELCHAIR = Column("wheelchair", "accessible 轮椅 无障碍", required=False)
WISHES = [
    WHEELCHAIR,
    Column("pickup_by", "latest_pickup 最晚上车时间", required=False),
    Column("due", "deadline arrive_by latest_dropoff latest_arrival 最晚到达时间", required=False),
    Column("luggage", "bags 行李 行李数", required=False),
    Column("share", "will_share 拼车 是否拼车", required=False),
]
MAX_LUGGAGE = 999
_EMPTY = {"", "-", "n/a", "na", "nan", "nat", "none", "null"}
_ANSWERS = {
    **dict.fromkeys(("1", "true", "yes", "y", "是"), 1.0),
    **dict.fromkeys(("0", "false", "no", "n", "否"), 0.0),
}


def unreadable(table: Table, column: str, values: Floats) -> NDArray[np.bool_]:
    return np.asarray(np.isnan(values) & [cell.casefold() not in _EMPTY for cell in table.cells[column]])


def read_wishes(table: Table, starts: Floats, options: TimeOptions) -> dict[str, Floats]:
    wishes = {name: times_after(table, name, starts, options) for name in table.cells if name in ("pickup_by", "due")}
    if "luggage" in table.cells:
        bags = numbers(table, "luggage", may_be_grouped=False)
        wishes["luggage"] = np.where((bags >= 0) & (bags <= MAX_LUGGAGE) & (bags % 1 == 0), bags, np.nan)
    return wishes | {name: answers(table, name) for name in table.cells if name in ("share", "wheelchair")}


def answers(table: Table, column: str) -> Floats:
    """1 for yes, 0 for no, and else NaN."""
    return np.array([_ANSWERS.get(cell.casefold(), np.nan) for cell in names(table, column)])


def times_after(table: Table, column: str, starts: Floats, options: TimeOptions) -> Floats:
    """A time with no date is the next at which the clocks show it, counted from its trip's start."""
    cells = table.cells[column]
    bare = [index for index, cell in enumerate(cells) if is_clock_only(cell) and not np.isnan(starts[index])]

    def read(days_later: int) -> Floats:
        dated = cells.copy()
        for index in bare:
            day = datetime.fromtimestamp(starts[index], options.zone or UTC).date() + timedelta(days_later)
            dated[index] = f"{day} {cells[index]}"
        return times(replace(table, cells={column: dated}), column, options)

    limits = read(0)
    # Within its start's own minute, 08:00 for a trip at 08:00:30 is too tight a limit, and not tomorrow's.
    return np.where(limits + 60 <= starts, read(1), limits) if bare else limits
