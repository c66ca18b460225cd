"""Columns of dates and times, in their usual spellings. What is ambiguous is asked about, not guessed."""

import math
import re
import unicodedata
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime, time, timedelta, tzinfo

import numpy as np
from dateutil import parser

from coride.model.geo import Floats
from coride.model.progress import Progress, quietly
from coride.tables.table import Table

_YEAR_LAST = re.compile(r"(\d{1,2})[-/.](\d{1,2})[-/.]\d{2,4}\b")
_NUMBER = re.compile(r"\d{1,13}([.,]\d*)?")
_TIME_OF_DAY = re.compile(r"\d[:：时T]\d|^\d{14}$")
_SERIAL_WITH_TIME = re.compile(r"[3-7]\d{4}[.,]\d*[1-9]")
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)
_NO_DATE = date(4, 1, 1)


@dataclass(frozen=True)
class TimeOptions:
    zone: tzinfo | None = None
    day: date | None = None
    """The date of times that have none."""
    day_first: bool | None = None
    """Whether 01/02/2024 is in February. None leaves it to the file's other dates."""


class _Unclear(Exception):
    """A time that needs one of the options."""


def times(table: Table, column: str, options: TimeOptions, progress: Progress = quietly) -> Floats:
    """Unix times, NaN where a cell holds none. With no zone, the wall-clock times as if they were UTC."""
    cells = table.cells[column]
    distinct = list(dict.fromkeys(cells))
    day_first = _day_comes_first(distinct) if options.day_first is None else options.day_first
    options = replace(options, day_first=day_first)
    # A whole number is midnight among other spreadsheet times; by itself it could as well be seconds after midnight.
    serials = any(map(_SERIAL_WITH_TIME.match, distinct))
    unix = {}
    for count, cell in enumerate(distinct, 1):
        if count % 5000 == 0:
            progress(f"Reading {table.path.name}", count / len(distinct))
        try:
            unix[cell] = _unix(_parse(cell, options, serials), options.zone)
        except _Unclear as cause:
            raise table.error(cells.index(cell), column, str(cause)) from None
        except (ValueError, OverflowError, OSError):
            unix[cell] = math.nan
    return np.array([unix[cell] for cell in cells], dtype=np.float64)


def join_dates(table: Table) -> None:
    """Where the date has a column of its own, put it before each time that lacks one."""
    for index, day in enumerate(table.cells.get("date", ())):
        if is_clock_only(clock := table.cells["time"][index]):
            table.cells["time"][index] = f"{day.removesuffix(' 00:00:00')} {clock}"


def is_clock_only(cell: str) -> bool:
    return ":" in cell and len(cell) <= len("12:00:00 PM")


def _day_comes_first(cells: list[str]) -> bool | None:
    pairs = [(int(match[1]), int(match[2])) for cell in cells if (match := _YEAR_LAST.match(cell))]
    day_first, month_first = any(first > 12 for first, _ in pairs), any(second > 12 for _, second in pairs)
    return day_first if day_first != month_first else None


def _unix(when: datetime, zone: tzinfo | None) -> float:
    if not 1971 <= when.year <= 2200:
        return math.nan
    if when.tzinfo is None or zone is None:
        when = when.replace(tzinfo=zone or UTC)
    return math.floor(when.timestamp())


def _parse(cell: str, options: TimeOptions, serials: bool) -> datetime:
    if _NUMBER.fullmatch(cell):
        return _from_number(float(cell.replace(",", ".")), options, serials)
    if not _TIME_OF_DAY.search(cell):
        raise ValueError("no time of day")
    try:
        return datetime.fromisoformat(cell)
    except ValueError:
        return _from_words(cell, options)


def _from_number(number: float, options: TimeOptions, serials: bool) -> datetime:
    if serials and 30_000 < number < 80_000:
        return _SPREADSHEET_EPOCH + timedelta(seconds=round(number * 86_400))
    if number < 1e8:
        raise ValueError("too small for a Unix time")
    if options.zone is None:
        raise _Unclear("is a Unix time, which needs a zone: give --timezone")
    return datetime.fromtimestamp(number / 1000 if number > 1e11 else number, options.zone)


def _from_words(cell: str, options: TimeOptions) -> datetime:
    text = unicodedata.normalize("NFKC", cell).translate(str.maketrans("年月日时分秒", "-- :: ")).rstrip(": ")
    year_last, day_first = _YEAR_LAST.match(text), options.day_first
    if year_last and day_first is None and int(year_last[1]) != int(year_last[2]):
        raise _Unclear("could have its day or its month first: give --day-first or --month-first")
    when = parser.parse(text, default=datetime.combine(_NO_DATE, time()), dayfirst=bool(year_last and day_first))
    if when.date() != _NO_DATE:
        return when
    if options.day is None:
        raise _Unclear("has no date: give --date YYYY-MM-DD")
    return datetime.combine(options.day, when.timetz())
