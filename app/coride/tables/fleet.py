"""Fleet lists: each taxi, what it can carry, and where it starts."""

from pathlib import Path

import numpy as np

from coride.model.datum import Datum
from coride.model.errors import InputError
from coride.model.geo import LatLon
from coride.model.request import Need
from coride.model.taxi import Taxi
from coride.tables.numbers import LATITUDE, LONGITUDE, numbers, require, required_positions, unique_names
from coride.tables.table import Column, Table, read_table
from coride.tables.wishes import MAX_LUGGAGE, WHEELCHAIR, answers, unreadable

MAX_SEATS = 99
_COLUMNS = [
    Column("id", "taxi taxi_id vehicle vehicle_id plate 车牌 车牌号"),
    LATITUDE,
    LONGITUDE,
    Column("seats", "capacity 座位 座位数", required=False),
    Column("trunk", "luggage bags 行李", required=False),
    WHEELCHAIR,
]


def read_fleet(path: Path, seats: int = 4, datum: Datum = Datum.WGS84) -> dict[Taxi, LatLon]:
    """In the file's order. `seats` is for the taxis that give none."""
    table = read_table(path, _COLUMNS)
    if not len(table):
        raise InputError(f"{path}: there are no taxis under its header")
    starts = datum.to_wgs84(required_positions(table)).tolist()
    own_seats, trunks = _counts(table, "seats", 1, MAX_SEATS), _counts(table, "trunk", 0, MAX_LUGGAGE)
    ramps = np.zeros(len(table))
    if "wheelchair" in table.cells:
        require(
            table,
            "wheelchair",
            ~unreadable(table, "wheelchair", ramps := answers(table, "wheelchair")),
            "is not yes or no",
        )
    return {
        Taxi(name, own_seats[row] or seats, trunks[row], Need.WHEELCHAIR if ramps[row] == 1 else Need.NONE): LatLon(
            *starts[row]
        )
        for name, row in unique_names(table, "id").items()
    }


def _counts(table: Table, column: str, least: int, most: int) -> list[int | None]:
    if column not in table.cells:
        return [None] * len(table)
    given = numbers(table, column, may_be_grouped=False)
    values = np.where((given >= least) & (given <= most) & (given % 1 == 0), given, np.nan)
    require(table, column, ~unreadable(table, column, values), f"is not a whole number from {least} to {most}")
    return [None if np.isnan(value) else int(value) for value in values]
