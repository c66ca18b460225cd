"""Columns of numbers and positions, as people and spreadsheets write them."""

import math
import re
import unicodedata

import numpy as np
from numpy.typing import NDArray

from coride.model.geo import Floats
from coride.tables.table import Column, Table

LATITUDE = Column("lat", "latitude 纬度")
LONGITUDE = Column("lon", "lng long longitude 经度")

_MAYBE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}[.,]\d{3}")


def numbers(table: Table, column: str, *, may_be_grouped: bool = True) -> Floats:
    """NaN where a cell holds no number. `may_be_grouped` is false for values that never reach 1,000."""
    cells = table.cells[column]
    if may_be_grouped:
        thousands = _thousands_mark(table, column)
        cells = [cell.replace(thousands, "") for cell in cells]
    try:
        values = np.array(cells, dtype=np.float64)
    except ValueError:
        values = np.array([number(cell) for cell in cells], dtype=np.float64)
    return np.where(np.isfinite(values), values, np.nan)


def positions(table: Table, lat: str, lon: str) -> Floats:
    """(lat, lon) pairs, NaN where there is no position on Earth."""
    pairs = np.column_stack([numbers(table, column, may_be_grouped=False) for column in (lat, lon)])
    pairs[np.abs(pairs) > (90, 180)] = np.nan
    return pairs


def required_positions(table: Table, excused: NDArray[np.bool_] | bool = False) -> Floats:
    pairs = positions(table, "lat", "lon")
    require(table, "lat", ~np.isnan(pairs[:, 0]) | excused, "is not a latitude from -90 to 90")
    require(table, "lon", ~np.isnan(pairs[:, 1]) | excused, "is not a longitude from -180 to 180")
    return pairs


def require(table: Table, column: str, good: NDArray[np.bool_], cause: str) -> None:
    """For tables that are of no use with a row left out: stop at the first bad one."""
    if not good.all():
        raise table.error(int(good.argmin()), column, cause)


def names(table: Table, column: str) -> list[str]:
    """Identifiers, less the ".0" that spreadsheets and data frames put on whole numbers."""
    return [cell[:-2] if cell.endswith(".0") and cell[:-2].isdigit() else cell for cell in table.cells[column]]


def unique_names(table: Table, column: str) -> dict[str, int]:
    """Each identifier's index."""
    indexes: dict[str, int] = {}
    for index, name in enumerate(names(table, column)):
        if not name or name in indexes:
            raise table.error(index, column, f"is also in row {table.rows[indexes[name]]}" if name else "is empty")
        indexes[name] = index
    return indexes


def _thousands_mark(table: Table, column: str) -> str:
    """1.110 and 1,110 can each be read two ways. The column's other numbers show which mark is the decimal one."""
    cells = table.cells[column]
    for cell in cells:
        if (last := re.search(r"([.,])\d+$", cell)) and not _MAYBE_THOUSANDS.fullmatch(cell):
            other = "," if last[1] == "." else "."
            return last[1] if cell.count(last[1]) > 1 else other
    unclear = [index for index, cell in enumerate(cells) if _MAYBE_THOUSANDS.fullmatch(cell)]
    # Three decimals in every cell are decimals. Among whole numbers, they look just like thousands.
    if unclear and ("," in cells[unclear[0]] or len(unclear) < len(cells)):
        raise table.error(unclear[0], column, "could have thousands or decimals; save it with no thousands mark")
    return ","


def number(cell: str) -> float:
    text = re.sub(r"[\s'’°]", "", unicodedata.normalize("NFKC", cell)).replace("−", "-")
    if negative := re.fullmatch(r"\((.+)\)|(.+)-", text):
        text = f"-{negative[1] or negative[2]}"
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return math.nan
