"""Delivery records, as a meter keeps them: a taxi, a start, an end, a distance and a fare, but no positions."""

from dataclasses import dataclass

import numpy as np

from coride.model.errors import InputError
from coride.model.geo import Floats
from coride.model.progress import Progress, quietly
from coride.tables.faults import by_row, counted, reasons_for
from coride.tables.kinds import METRES_IN, Source
from coride.tables.numbers import names, numbers
from coride.tables.table import collect
from coride.tables.times import join_dates, times
from coride.tables.wishes import times_after


@dataclass(frozen=True)
class Deliveries:
    taxis: list[str]
    starts: Floats
    ends: Floats
    metres: Floats
    fares: Floats
    """In the file's own currency, or NaN."""
    skipped: dict[str, int]
    bad_rows: dict[int, str]

    def __len__(self) -> int:
        return len(self.taxis)


def read_deliveries(source: Source, progress: Progress = quietly) -> Deliveries:
    table, options = collect(source.layout, progress), source.options.times
    join_dates(table)
    starts, taxis = times(table, "time", options, progress), names(table, "taxi")
    ends = times_after(table, "arrival", starts, options)
    unit = next(unit for unit in METRES_IN if unit in table.cells)
    metres = numbers(table, unit, may_be_grouped=unit == "metres") * METRES_IN[unit]
    fares = numbers(table, "fare") if "fare" in table.cells else np.full(len(table), np.nan)
    faults = {
        "no taxi": np.array([not taxi for taxi in taxis], bool),
        "no time": np.isnan(starts),
        "no end after its start": ~(ends > starts),
        "no distance": ~(metres >= 0),
    }
    reasons = reasons_for(table, faults)
    if not len(good := np.flatnonzero(reasons == "")):
        raise InputError(f"{table.path}: none of its rows is a delivery")
    return Deliveries(
        [taxis[row] for row in good],
        starts[good],
        ends[good],
        metres[good],
        fares[good],
        counted(reasons),
        by_row(table, reasons),
    )
