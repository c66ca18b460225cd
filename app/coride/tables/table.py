"""The wanted columns of a user's file, as text."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from coride.model.errors import InputError
from coride.model.progress import Progress, quietly
from coride.tables.grids import CutRow, grids_of
from coride.tables.layout import Column, Layout, find_layout, parse_columns
from coride.tables.text import ILLEGIBLE, UNKNOWN_ENCODING

__all__ = ["Column", "Table", "collect", "pieces", "read_table"]

CUT_SHORT, OTHER_LAYOUT = "the file cut short", "another number of columns"


@dataclass(frozen=True)
class Table:
    path: Path
    cells: dict[str, list[str]]
    """Each column that was found, by its own name."""
    rows: list[int]
    """Where each row is in the file, counted from 1."""
    misshapen: dict[int, str] = field(default_factory=dict)
    """By index, the rows whose cells may not be what their columns say, and why."""

    def __len__(self) -> int:
        return len(self.rows)

    def error(self, index: int, column: str, cause: str) -> InputError:
        return InputError(f"{self.path}, row {self.rows[index]}: {column} {self.cells[column][index][:60]!r} {cause}")


def read_table(path: Path, columns: Sequence[Column], progress: Progress = quietly, chosen: str = "") -> Table:
    """`chosen` is as `--columns` takes it."""
    layout = find_layout(path, grids_of(path), columns, parse_columns(chosen, columns))
    if layout.missing(columns):
        layout.require_legible()
        raise InputError(layout.complaint(columns))
    return collect(layout, progress)


def collect(layout: Layout, progress: Progress = quietly) -> Table:
    return next(pieces(layout, None, progress))


def pieces(layout: Layout, rows_each: int | None, progress: Progress = quietly) -> Iterator[Table]:
    """A file of any size, a piece at a time. As one piece, it must be within the size limit."""
    header, width = layout.header, None if layout.header else layout.width
    rows = islice(enumerate(layout.grid.rows(rows_each is None), 1), layout.header_row, None)
    while True:
        table = Table(layout.path, {name: [] for name in layout.positions}, [])
        wanted = [(table.cells[name], position) for name, position in layout.positions.items()]
        for number, row in rows:
            if number % 20_000 == 0:
                progress(f"Reading {layout.path.name}", None)
            if not any(map(str.strip, row)) or row == header:  # joined files repeat their header
                continue
            if isinstance(row, CutRow) or (width and len(row) != width):
                table.misshapen[len(table)] = CUT_SHORT if isinstance(row, CutRow) else OTHER_LAYOUT
            table.rows.append(number)
            for cells, position in wanted:
                cells.append(row[position].strip() if position < len(row) else "")
            if len(table.rows) == rows_each:
                break
        yield _legible(table)
        if len(table) != rows_each:
            return


def _legible(table: Table) -> Table:
    for column, cells in table.cells.items():
        if ILLEGIBLE in "".join(cells):
            row = next(row for row, cell in zip(table.rows, cells, strict=True) if ILLEGIBLE in cell)
            raise InputError(f"{table.path}, row {row}: {column} is {UNKNOWN_ENCODING}")
    return table
