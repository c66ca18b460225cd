"""Copies a file's GPS columns into the table `staged`. DuckDB reads a regular file itself, and is handed any other."""

import math
from collections.abc import Mapping
from contextlib import suppress

import duckdb
import numpy as np

from coride.model.progress import Progress
from coride.tables.gps.database import Database
from coride.tables.grids import literal_glob
from coride.tables.layout import Layout
from coride.tables.numbers import number
from coride.tables.table import pieces
from coride.tables.text import is_gzip

_ROWS_AT_ONCE = 200_000
_WANTED = "taxi", "date", "time", "lat", "lon", "occupied"
_STAGED = """CREATE OR REPLACE TABLE staged
    (row BIGINT, shape VARCHAR, taxi VARCHAR, date VARCHAR, time VARCHAR, lat DOUBLE, lon DOUBLE, occupied VARCHAR)"""
_INSERT = """INSERT INTO staged
    SELECT row, shape, taxi, date, time, as_number(lat), as_number(lon), occupied FROM ({})"""
_AS_NUMBER = """CREATE TEMPORARY MACRO as_number(cell) AS
    coalesce(try_cast(cell AS DOUBLE), try_cast(replace(cell, ',', '.') AS DOUBLE), odd_number(cell))"""


def teach_numbers(database: Database) -> None:
    """A number that DuckDB cannot read goes to the reader of every other table."""

    def odd_number(cell: str) -> float:
        return value if math.isfinite(value := number(cell)) else math.inf  # a NaN would come back as NULL

    database.connection.create_function("odd_number", odd_number)
    database.connection.execute(_AS_NUMBER)


def stage(database: Database, layout: Layout, progress: Progress, *, with_row_numbers: bool) -> None:
    """DuckDB's own reader is several times as fast, but does not tell where in the file a row was."""
    if not with_row_numbers and (layout.grid.separator or layout.grid.is_parquet):
        with suppress(duckdb.Error):  # ragged, cut short or not UTF-8: the tolerant reader gets through, or says why
            _stage_directly(database, layout, progress)
            if _begins_alike(database, layout):
                return
    _stage_by_pieces(database, layout, progress)


def _begins_alike(database: Database, layout: Layout) -> bool:
    """DuckDB takes UTF-16 with no mark for UTF-8, and odd spaces and quotation marks for part of a cell."""
    positions = [layout.positions[name] for name in ("taxi", "time", "occupied")]
    rows = (row for row in layout.sample if row != layout.header and len(row) == layout.width)
    ours = [tuple(row[position].strip() for position in positions) for row in rows]
    return database.rows("SELECT taxi, time, occupied FROM staged ORDER BY rowid LIMIT ?", len(ours)) == ours


def _stage_directly(database: Database, layout: Layout, progress: Progress) -> None:
    names, given = [f"c{position}" for position in range(layout.width)], dict[str, object]()
    if layout.grid.is_parquet:
        rows = f"read_parquet($path) AS file({', '.join(names)})"
    else:
        rows = """read_csv($path, auto_detect = false, header = false, skip = $skip, delim = $separator, quote = '"',
            escape = '"', compression = $compression, columns = $columns, hive_partitioning = false)"""
        given = {"skip": layout.header_row, "separator": layout.grid.separator}
        given["compression"] = "gzip" if is_gzip(layout.path) else "none"
        given["columns"] = dict.fromkeys(names, "VARCHAR")
    cells = {name: f"coalesce(trim(c{at}::VARCHAR), '')" for name, at in layout.positions.items()}
    query = f"""SELECT * FROM (SELECT NULL AS row, '' AS shape, {_selected(cells)} FROM {rows})
        WHERE time <> $title AND (time <> '' OR taxi <> '' OR lat <> '')"""
    given |= {"path": literal_glob(layout.path), "title": layout.title(layout.positions["time"])}
    database.connection.execute(_STAGED)
    database.run(_INSERT.format(query), given, f"Reading {layout.path.name}", progress)


def _stage_by_pieces(database: Database, layout: Layout, progress: Progress) -> None:
    database.connection.execute(_STAGED)
    for table in filter(len, pieces(layout, _ROWS_AT_ONCE, progress)):
        shapes = np.full(len(table), "", object)
        shapes[list(table.misshapen)] = list(table.misshapen.values())
        cells = {name: np.array(column, object) for name, column in table.cells.items() if name in _WANTED}
        query = f"SELECT row, shape, {_selected({name: name for name in cells})} FROM arrays"
        database.with_arrays(_INSERT.format(query), {"row": np.array(table.rows), "shape": shapes, **cells})


def _selected(expressions: Mapping[str, str]) -> str:
    nothing = "''"
    return ", ".join(f"{expressions.get(name, nothing)} AS {name}" for name in _WANTED)
