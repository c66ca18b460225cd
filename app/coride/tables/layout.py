"""Where in a file the wanted columns are: under any of their usual names, or as the user says."""

import re
import unicodedata
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, TypeAlias

from coride.model.errors import InputError
from coride.tables.grids import Grid, Row
from coride.tables.text import ILLEGIBLE, UNKNOWN_ENCODING

Chosen: TypeAlias = Mapping[str, int | str | None]
"""For some columns: an index, a title, or None for one that is not to be read."""

_VALUE = re.compile(r"[-−+\[(]*\d")


class Column(NamedTuple):
    name: str
    also: str = ""
    """Other names, separated by spaces, the most trusted first."""
    required: bool = True


@dataclass(frozen=True)
class Layout:
    path: Path
    grid: Grid
    header_row: int
    """Counted from 1, or 0 if there is no header."""
    positions: dict[str, int]

    @property
    def header(self) -> Row:
        return self.grid.top[self.header_row - 1] if self.header_row else ()

    @property
    def sample(self) -> list[Row]:
        """The first rows of values."""
        return [row for row in self.grid.top[self.header_row :] if any(map(str.strip, row))]

    @property
    def width(self) -> int:
        return len(self.header) or _usual_width(self.grid)

    def title(self, position: int) -> str:
        return (self.header[position].strip() if position < len(self.header) else "") or f"column {position + 1}"

    def missing(self, columns: Sequence[Column]) -> list[str]:
        return [column.name for column in columns if column.required and column.name not in self.positions]

    def require_legible(self) -> None:
        """For one that lacks a column, since that may be why."""
        if any(ILLEGIBLE in cell for row in self.grid.top[: self.header_row or 1] for cell in row):
            raise InputError(f"{self.path}: {UNKNOWN_ENCODING}")

    def complaint(self, columns: Sequence[Column]) -> str:
        seen = f"its header has {', '.join(self.header)[:200]}" if self.header else "it seems to have no header"
        return f"{self.path}: no column named {', '.join(self.missing(columns))}; {seen}"


def find_layout(path: Path, grids: Sequence[Grid], columns: Sequence[Column], chosen: Chosen | None = None) -> Layout:
    """Of a file's sheets or separators, the right one shows the most known columns, or else the most columns."""
    own = {column.name: chosen[column.name] for column in columns if chosen and column.name in chosen}
    layouts = (_layout(path, grid, columns, own) for grid in grids)
    return max(layouts, key=lambda layout: (len(layout.positions), _usual_width(layout.grid)))


def parse_columns(text: str, columns: Sequence[Column]) -> Chosen:
    """`taxi,time,-,lon,lat` names a file's columns in order. `time=Start,lat=3,party=` names only some."""
    chosen: dict[str, int | str | None] = {}
    known = {_plain(name): column.name for column in reversed(columns) for name in column.also.split()}
    known |= {_plain(column.name): column.name for column in columns}
    for index, item in enumerate(text.split(",")):
        given, is_paired, title = (part.strip() for part in item.partition("="))
        if not _plain(given):
            continue
        if (name := known.get(_plain(given))) is None:
            raise InputError(f"--columns: {given!r} is not one of {', '.join(dict.fromkeys(c.name for c in columns))}")
        if name in chosen:
            raise InputError(f"--columns: {name} is given twice")
        chosen[name] = index if not is_paired else int(title[:9]) - 1 if title.isdecimal() else title or None
    return chosen


def _layout(path: Path, grid: Grid, columns: Sequence[Column], chosen: Chosen) -> Layout:
    titled = [_titled(row, columns, chosen) for row in grid.top]
    best = max(range(len(titled)), key=lambda index: len(titled[index]), default=0)
    found = titled[best] if titled else {}
    # A lone match among values is a value that happens to be a column's name.
    if len(found) == 1 and any(map(_VALUE.match, grid.top[best])):
        found = {}
    width = max(_usual_width(grid), len(grid.top[best]) if found else 0)
    placed = {name: at for name, at in chosen.items() if isinstance(at, int) and 0 <= at < width}
    unclaimed = {name: at for name, at in found.items() if at not in placed.values()}
    return Layout(path, grid, best + 1 if found else _unknown_header(grid), unclaimed | placed)


def _titled(row: Row, columns: Sequence[Column], chosen: Chosen) -> dict[str, int]:
    titles, found = [_plain(cell) for cell in row], {}
    claimed = {_plain(title) for title in chosen.values() if isinstance(title, str)}
    for column in columns:
        if column.name in chosen:
            names = [_plain(title)] if isinstance(title := chosen[column.name], str) else []
        else:
            names = [name for name in map(_plain, [column.name, *column.also.split()]) if name not in claimed]
        if name := next((name for name in names if name in titles), None):
            found[column.name] = titles.index(name)
    return found


def _unknown_header(grid: Grid) -> int:
    """The first full row is a header if it holds no number or time."""
    width = _usual_width(grid)
    for number, row in enumerate(grid.top, 1):
        if len(row) == width and sum(map(bool, row)) > width / 2:
            return 0 if any(map(_VALUE.match, row)) else number
    return 0


def _usual_width(grid: Grid) -> int:
    widths = Counter(len(row) for row in grid.top if row)
    return max(widths, key=lambda width: (widths[width], width), default=0)


def _plain(title: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", title[:100]).casefold())
