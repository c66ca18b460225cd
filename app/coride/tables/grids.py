"""A file as rows of text, whether it is CSV, a workbook or Parquet."""

import csv
import glob
import io
import re
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from functools import partial
from itertools import islice
from pathlib import Path
from typing import NamedTuple, TypeAlias

from python_calamine import CalamineError, CalamineWorkbook

from coride.model.errors import InputError
from coride.tables.text import CUT_SHORT, decode_blocks, read_blocks, read_bytes

TOP_ROWS = 50
Row: TypeAlias = Sequence[str]

_SEPARATORS = ",;\t|"
_WORKBOOK_MARKS, _ZIP_END, _PARQUET_MARK = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"), b"PK\x05\x06", b"PAR1"
_MOST_PARQUET_ROWS = 5_000_000
_COUNT = "SELECT count(*) FROM read_parquet(?)"
_reader = partial(csv.reader, skipinitialspace=True)


class Grid(NamedTuple):
    """One way to read a file: by one separator, or one sheet."""

    top: list[Row]
    rows: Callable[[bool], Iterable[Row]]
    """All of them, the top ones too. It is told whether the size limit holds."""
    separator: str = ""
    is_parquet: bool = False


class CutRow(list[str]):
    """A last row that has no line end, and fewer cells than those before it."""


def grids_of(path: Path) -> list[Grid]:
    with closing(read_blocks(path)) as blocks:
        head = next(blocks, b"")
    if head.startswith(_WORKBOOK_MARKS):
        return _sheets(path)
    if head.startswith(_PARQUET_MARK):
        rows = partial(_parquet_rows, path)
        with closing(_parquet_rows(path, False)) as first:
            return [Grid(list(islice(first, TOP_ROWS)), rows, is_parquet=True)]
    if not head.strip():
        raise InputError(f"{path}: the file is empty")
    lines = list(islice(_lines(decode_blocks([head], path)), TOP_ROWS))
    with _as_table(path):
        return [
            Grid(list(_reader(lines, delimiter=each)), partial(_text_rows, path, each), each) for each in _SEPARATORS
        ]


@contextmanager
def _as_table(path: Path) -> Iterator[None]:
    try:
        yield
    except csv.Error as error:
        raise InputError(f"{path}: not a readable table ({error}); is a quotation mark left open?") from None


def _text_rows(path: Path, separator: str, is_limited: bool) -> Iterator[Row]:
    """A cell may have several lines. But one that holds a whole row has swallowed it, by a stray quotation mark."""
    line = ""

    def lines() -> Iterator[str]:
        nonlocal line
        for each in _lines(decode_blocks([read_bytes(path)] if is_limited else read_blocks(path), path)):
            yield (line := each)

    reader = _reader(lines(), delimiter=separator)
    widest, last_line, before = 3, 0, 0
    with _as_table(path):
        for row in reader:
            if reader.line_num > last_line + 1:
                inner_lines = (inner for cell in row for inner in cell.split("\n")[1:])
                if any(inner.count(separator) + 1 >= widest for inner in inner_lines):
                    raise InputError(f"{path}, row {last_line + 1}: a quotation mark is left open")
            yield CutRow(row) if len(row) < before == widest and not line.endswith("\n") else row
            widest, last_line, before = max(widest, len(row)), reader.line_num, len(row)


def _lines(texts: Iterable[str]) -> Iterator[str]:
    return (match[0] for text in texts for match in re.finditer(r"(?m)^(?!```)(?:.+\n?|\n)", text))


def _sheets(path: Path) -> list[Grid]:
    data = read_bytes(path)
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = [workbook.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in workbook.sheet_names]
    except CalamineError as error:
        hint = f"; {CUT_SHORT}" if data.startswith(b"PK") and _ZIP_END not in data[-70_000:] else ""
        raise InputError(f"{path}: not a readable workbook ({error}){hint}") from None
    return [Grid(list(_as_text(sheet[:TOP_ROWS])), partial(_as_text, sheet)) for sheet in sheets]


def _as_text(rows: Iterable[Sequence[object]], is_limited: bool = True) -> Iterator[Row]:
    return ([f"{cell:.15g}" if isinstance(cell, float) else str(cell) for cell in row] for row in rows)


def _parquet_rows(path: Path, is_limited: bool) -> Generator[Row]:
    import duckdb  # slow to import, and other files have no use for it

    with path.open("rb") as file:
        file.seek(-len(_PARQUET_MARK), io.SEEK_END)
        if file.read() != _PARQUET_MARK:
            raise InputError(f"{path}: {CUT_SHORT}")
    try:
        with duckdb.connect(config={"autoinstall_known_extensions": False}) as database:
            database.execute("SET TimeZone = 'UTC'")
            given = [literal_glob(path)]
            if is_limited and database.execute(_COUNT, given).fetchall()[0][0] > _MOST_PARQUET_ROWS:
                raise InputError(f"{path}: more than the limit of {_MOST_PARQUET_ROWS:,} rows; split it by day")
            yield [row[0] for row in database.execute("DESCRIBE FROM read_parquet(?)", given).fetchall()]
            texts = database.execute("SELECT coalesce(COLUMNS(*)::VARCHAR, '') FROM read_parquet(?)", given)
            while rows := texts.fetchmany(10_000):
                yield from rows
    except duckdb.Error as error:
        raise InputError(f"{path}: not a readable Parquet file ({str(error).splitlines()[0]})") from None


def literal_glob(path: Path) -> str:
    """DuckDB takes a name for a pattern, or an address. This one matches just that file."""
    return glob.escape(str(path.absolute()))
