"""Finds the wanted columns in a CSV file or a workbook, under any of their usual names."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from python_calamine import CalamineError, CalamineWorkbook

from coride.model.errors import InputError
from coride.model.progress import Progress, quietly
from coride.tables.text import decode, read_bytes

_SEPARATORS = ",;\t|"
_HEADER_WITHIN = 50
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


class Column(NamedTuple):
    name: str
    also: str = ""
    """Other names, separated by spaces, the most trusted first."""
    required: bool = True


@dataclass(frozen=True)
class Table:
    path: Path
    cells: dict[str, list[str]]
    """Each column that was found, by its own name."""
    rows: list[int]
    """Where each row is in the file, counted from 1."""

    def __len__(self) -> int:
        return len(self.rows)

    def error(self, index: int, column: str, cause: str) -> InputError:
        return InputError(f"{self.path}, row {self.rows[index]}: {column} {self.cells[column][index][:60]!r} {cause}")


class _Header(NamedTuple):
    row: int
    positions: dict[str, int]
    cells: Sequence[str]


def read_table(path: Path, columns: Sequence[Column], progress: Progress = quietly) -> Table:
    data = read_bytes(path)
    if not data.strip():
        raise InputError(f"{path}: the file is empty")
    try:
        readings = _sheets(data, path) if data.startswith(_WORKBOOK_MARKS) else _separations(decode(data, path), path)
        # Each sheet or separator is a way to read the file; the right one shows the most known columns.
        header, rows = max(((_find_header(top, columns), rows) for top, rows in readings), key=_columns_found)
        _require(columns, header, path)
        return _collect(path, header, rows, progress)
    except csv.Error as error:
        raise InputError(f"{path}: not a readable table ({error}); is a quotation mark left open?") from None


_Reading = tuple[Iterable[Sequence[str]], Iterable[Sequence[str]]]
"""A file's top rows, and all its rows."""


def _separations(text: str, path: Path) -> Iterator[_Reading]:
    for separator in _SEPARATORS:
        top = csv.reader(islice(_lines(text), _HEADER_WITHIN), delimiter=separator, skipinitialspace=True)
        yield top, _rows(text, separator, path)


def _rows(text: str, separator: str, path: Path) -> Iterator[list[str]]:
    """A cell may have several lines. But one that holds a whole row has swallowed it, by a stray quotation mark."""
    reader = csv.reader(_lines(text), delimiter=separator, skipinitialspace=True)
    widest, last_line = 3, 0
    for row in reader:
        if reader.line_num > last_line + 1:
            inner_lines = (line for cell in row for line in cell.split("\n")[1:])
            if any(line.count(separator) + 1 >= widest for line in inner_lines):
                raise InputError(f"{path}, row {last_line + 1}: a quotation mark is left open")
        widest, last_line = max(widest, len(row)), reader.line_num
        yield row


def _lines(text: str) -> Iterator[str]:
    return (match[0] for match in re.finditer(r"(?m)^(?!```).*\n?", text))


def _sheets(data: bytes, path: Path) -> Iterator[_Reading]:
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = [workbook.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in workbook.sheet_names]
    except CalamineError as error:
        raise InputError(f"{path}: not a readable workbook ({error})") from None
    for sheet in sheets:
        yield _as_text(sheet[:_HEADER_WITHIN]), _as_text(sheet)


def _as_text(rows: Iterable[Sequence[object]]) -> Iterator[list[str]]:
    return ([f"{cell:.15g}" if isinstance(cell, float) else str(cell) for cell in row] for row in rows)


def _find_header(top: Iterable[Sequence[str]], columns: Sequence[Column]) -> _Header:
    headers = (_Header(number, _positions(row, columns), row) for number, row in enumerate(top, 1))
    return max(headers, key=lambda header: len(header.positions), default=_Header(0, {}, ()))


def _columns_found(reading: tuple[_Header, object]) -> int:
    return len(reading[0].positions)


def _positions(row: Sequence[str], columns: Sequence[Column]) -> dict[str, int]:
    titles = [_plain(cell) for cell in row]
    found = {}
    for column in columns:
        names = map(_plain, [column.name, *column.also.split()])
        if title := next((name for name in names if name in titles), None):
            found[column.name] = titles.index(title)
    return found


def _plain(title: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", title[:100]).casefold())


def _require(columns: Sequence[Column], header: _Header, path: Path) -> None:
    if missing := [column.name for column in columns if column.required and column.name not in header.positions]:
        seen = f"its header has {', '.join(header.cells)[:200]}" if header.positions else "it seems to have no header"
        raise InputError(f"{path}: no column named {', '.join(missing)}; {seen}")


def _collect(path: Path, header: _Header, rows: Iterable[Sequence[str]], progress: Progress) -> Table:
    table = Table(path, {name: [] for name in header.positions}, [])
    wanted = [(table.cells[name], position) for name, position in header.positions.items()]
    for number, row in islice(enumerate(rows, 1), header.row, None):
        if number % 20_000 == 0:
            progress(f"Reading {path.name}", None)
        if any(map(str.strip, row)) and row != header.cells:  # joined files repeat their header
            table.rows.append(number)
            for cells, position in wanted:
                cells.append(row[position].strip() if position < len(row) else "")
    return table
