"""Fleet lists: each taxi, what it can carry, who drives it, and where it starts."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TypeVar

import numpy as np

from coride.model.bounds import MOST_SEATS, MOST_TAXIS
from coride.model.datum import Datum
from coride.model.errors import InputError
from coride.model.geo import LatLon
from coride.model.request import Need
from coride.model.taxi import Duty, Listing, Taxi
from coride.tables.numbers import LATITUDE, LONGITUDE, names, numbers, require, required_positions, unique_names
from coride.tables.table import Column, Table, read_table
from coride.tables.wishes import MAX_LUGGAGE, WHEELCHAIR, answers, unreadable
from coride.tables.writing import as_csv, from_cell

LONGEST_NAME = 100
_TAXI = [
    Column("id", "taxi taxi_id vehicle vehicle_id plate 车牌 车牌号"),
    Column("seats", "capacity 座位 座位数", required=False),
    Column("trunk", "luggage bags 行李", required=False),
    WHEELCHAIR,
]
_LISTING = [
    Column("driver", "driver_name 司机 驾驶员", required=False),
    Column("device", "device_id terminal taxibox 终端 终端号", required=False),
    Column("datum", "坐标系", required=False),
    Column("state", "status duty 状态", required=False),
]
LISTED = [*_TAXI, *_LISTING, *(axis._replace(required=False) for axis in (LATITUDE, LONGITUDE))]
_DATUMS = {"wgs84": Datum.WGS84, "gcj02": Datum.GCJ02}
_DUTIES = {
    **dict.fromkeys(("onduty", "on", "当班"), Duty.ON),
    **dict.fromkeys(("offduty", "off", "下班"), Duty.OFF),
    **dict.fromkeys(("retired", "停用"), Duty.RETIRED),
}
_ROUNDED = re.compile(r"\d[.,]\d+[eE]\+\d+")
_TOTAL = re.compile(r"(?i)((grand )?totals?|sum|合计|总计)[:：]?")
"""A spreadsheet's last row, which is no taxi."""
_Word = TypeVar("_Word")


def read_fleet(path: Path, seats: int = 4, datum: Datum = Datum.WGS84) -> dict[Taxi, LatLon]:
    """In the file's order. `seats` is for the taxis that give none."""
    table = _read(path, [*_TAXI, LATITUDE, LONGITUDE])
    starts = datum.to_wgs84(required_positions(table)).tolist()
    return {taxi: LatLon(*starts[row]) for row, taxi in _taxis(table, seats, {}).items()}


def read_listings(
    path: Path, known: Iterable[Listing] = (), datum: Datum = Datum.WGS84, columns: str = ""
) -> dict[Listing, LatLon | None]:
    """For a centre's table of taxis. A column that the file lacks stays as it is for the taxis that are `known`."""
    table = _read(path, LISTED, columns)
    before, starts = {listing.taxi.id: listing for listing in known}, _starts(table, datum)
    datums, duties = _words(table, "datum", _DATUMS), _words(table, "state", _DUTIES)
    drivers, devices = _texts(table, "driver"), _texts(table, "device")
    listings = {}
    for row, taxi in _taxis(table, 4, {name: listing.taxi for name, listing in before.items()}).items():
        old = before.get(taxi.id, Listing(taxi))
        driver, device = drivers[row] if drivers else old.driver, devices[row] if devices else old.device
        listings[Listing(taxi, driver, device, datums[row] or old.datum, duties[row] or old.duty)] = starts[row]
    return listings


def listings_as_csv(listings: Iterable[Listing]) -> bytes:
    """As `read_listings` reads it."""
    return as_csv([[column.name for column in (*_TAXI, *_LISTING)], *map(_row, listings)])


def _row(listing: Listing) -> tuple[object, ...]:
    taxi, wheelchair = listing.taxi, "yes" if listing.taxi.equipment else "no"
    return taxi.id, taxi.seats, taxi.trunk, wheelchair, listing.driver, listing.device, listing.datum, listing.duty


def _read(path: Path, columns: list[Column], chosen: str = "") -> Table:
    table = read_table(path, columns, chosen=chosen)
    if len(table) and _TOTAL.fullmatch(table.cells["id"][-1]):
        table = Table(path, {name: cells[:-1] for name, cells in table.cells.items()}, table.rows[:-1])
    if not len(table):
        raise InputError(f"{path}: there are no taxis under its header")
    if len(table) > MOST_TAXIS:
        raise InputError(f"{path}: it lists more than the limit of {MOST_TAXIS:,} taxis")
    return table


def _taxis(table: Table, seats: int, known: Mapping[str, Taxi]) -> dict[int, Taxi]:
    own_seats, trunks = _counts(table, "seats", 1, MOST_SEATS), _counts(table, "trunk", 0, MAX_LUGGAGE)
    if has_ramps := "wheelchair" in table.cells:
        ramps = answers(table, "wheelchair")
        require(table, "wheelchair", ~unreadable(table, "wheelchair", ramps), "is not yes or no")
    taxis = {}
    for cell, row in unique_names(table, "id").items():
        old = known.get(name := from_cell(cell), Taxi(name, seats))
        equipment = (Need.WHEELCHAIR if ramps[row] == 1 else Need.NONE) if has_ramps else old.equipment
        taxis[row] = Taxi(
            name, own_seats[row] or old.seats, trunks[row] if "trunk" in table.cells else old.trunk, equipment
        )
    return taxis


def _starts(table: Table, datum: Datum) -> list[LatLon | None]:
    """A taxi may leave both cells empty."""
    if not (given := {"lat", "lon"} & table.cells.keys()):
        return [None] * len(table)
    if missing := {"lat", "lon"} - given:
        raise InputError(f"{table.path}: it has {given.pop()}, but no column named {missing.pop()}")
    is_empty = np.array([not (lat or lon) for lat, lon in zip(table.cells["lat"], table.cells["lon"], strict=True)])
    places = iter(datum.to_wgs84(required_positions(table, is_empty)[~is_empty]).tolist())
    return [None if has_none else LatLon(*next(places)) for has_none in is_empty]


def _texts(table: Table, column: str) -> list[str]:
    if column not in table.cells:
        return []
    is_whole = np.array([not _ROUNDED.fullmatch(cell) for cell in table.cells[column]])
    require(table, column, is_whole, "has lost digits in a spreadsheet; format its column as text, and type it again")
    return list(map(from_cell, names(table, column)))


def _words(table: Table, column: str, meanings: Mapping[str, _Word]) -> list[_Word | None]:
    if column not in table.cells:
        return [None] * len(table)
    cells = ["".join(filter(str.isalnum, cell.casefold())) for cell in names(table, column)]
    choices = ", ".join(dict.fromkeys(map(str, meanings.values())))
    require(table, column, np.array([not cell or cell in meanings for cell in cells]), f"is not one of {choices}")
    return [meanings.get(cell) for cell in cells]


def _counts(table: Table, column: str, least: int, most: int) -> list[int | None]:
    if column not in table.cells:
        return [None] * len(table)
    given = numbers(table, column, may_be_grouped=False)
    values = np.where((given >= least) & (given <= most) & (given % 1 == 0), given, np.nan)
    require(table, column, ~unreadable(table, column, values), f"is not a whole number from {least} to {most}")
    return [None if np.isnan(value) else int(value) for value in values]
