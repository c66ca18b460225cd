"""The fixes of any number of files, kept on disk and handed back a few whole taxis at a time."""

import json
import os
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from coride.model.counts import count_of
from coride.model.errors import InputError
from coride.model.progress import Progress, quietly
from coride.tables.gps.cleaning import Fixes
from coride.tables.gps.database import Database, open_database
from coride.tables.gps.staging import stage, teach_numbers
from coride.tables.kinds import Source
from coride.tables.numbers import names
from coride.tables.table import Table
from coride.tables.times import join_dates, times
from coride.tables.wishes import answers

FIXES_AT_ONCE = 1_000_000
_TIMES_AT_ONCE = 500_000
_FLAGS = {
    **dict.fromkeys(("occupied", "hired", "busy", "重车", "载客", "重"), 1.0),
    **dict.fromkeys(("vacant", "empty", "free", "空车", "空载", "空"), 0.0),
}
_TABLES = """CREATE TABLE IF NOT EXISTS fixes (taxi INT, time BIGINT, lat DOUBLE, lon DOUBLE, occupied BOOL);
    CREATE TABLE IF NOT EXISTS names (name VARCHAR, number INT);
    CREATE TABLE IF NOT EXISTS files (path BLOB, good BIGINT, skipped VARCHAR)"""
_JUDGED = """CREATE OR REPLACE VIEW judged AS
    SELECT row, taxis.number, times.unix, lat, lon, flags.flag, CASE
        WHEN shape <> '' THEN shape
        WHEN taxi = '' THEN 'no taxi'
        WHEN times.unix IS NULL OR isnan(times.unix) THEN 'no time'
        WHEN NOT coalesce(abs(lat) <= 90 AND abs(lon) <= 180, false) THEN 'no position'
        WHEN lat = 0 AND lon = 0 THEN 'zero coordinates'
        WHEN flags.flag IS NULL OR isnan(flags.flag) THEN 'no occupied flag'
    END AS reason
    FROM staged JOIN taxis USING (taxi) JOIN times USING (date, time) JOIN flags USING (occupied)"""
_KEEP = """INSERT INTO fixes
    SELECT number, unix, lat, lon, flag = 1 FROM judged WHERE reason IS NULL ORDER BY number"""
_TRACKS = "SELECT * FROM fixes WHERE taxi BETWEEN ? AND ? ORDER BY ALL"


class Archive:
    """Times, flags and taxis repeat, so each distinct cell is read once, by the reader of every other table."""

    def __init__(self, database: Database) -> None:
        self._database = database
        teach_numbers(database)
        database.connection.execute(_TABLES)
        self._numbers: dict[str, int] = dict(database.rows("SELECT name, number FROM names ORDER BY number"))

    @property
    def taxis(self) -> list[str]:
        """By their numbers."""
        return list(self._numbers)

    def add(self, source: Source, progress: Progress = quietly) -> tuple[int, dict[str, int]]:
        """Gives the number of good rows, and that of the others by reason. A file is stored whole, and only once."""
        database, path, known = self._database, os.fsencode(source.layout.path.resolve()), len(self._numbers)
        for good, skipped in database.rows("SELECT good, skipped FROM files WHERE path = ?", path):
            return good, json.loads(skipped)
        self._judge(source, progress, with_row_numbers=False)
        counts = Counter(dict(database.rows("SELECT reason, count(*) FROM judged GROUP BY ALL ORDER BY ALL")))
        if not (good := counts.pop(None, 0)):
            raise self._no_fixes(source, counts)
        database.connection.begin()
        database.run(_KEEP, {}, f"Sorting {source.layout.path.name} by taxi", progress)
        database.rows("INSERT INTO names SELECT DISTINCT name, number FROM taxis WHERE number >= ?", known)
        database.rows("INSERT INTO files VALUES (?, ?, ?)", path, good, json.dumps(counts))
        database.connection.commit()
        return good, dict(counts)

    def bad_rows(self, source: Source, progress: Progress = quietly) -> dict[int, str]:
        self._judge(source, progress, with_row_numbers=True)
        return dict(self._database.rows("SELECT row, reason FROM judged WHERE reason IS NOT NULL ORDER BY row"))

    def tracks(self, progress: Progress = quietly, first_batch: int = 0) -> Iterator[Fixes]:
        """Each file was stored in order of taxi, so a batch reads only its own part of the disk."""
        taxis, counts = np.array(self._database.rows("SELECT taxi, count(*) FROM fixes GROUP BY ALL ORDER BY ALL")).T
        batches = np.split(taxis, np.flatnonzero(np.diff(counts.cumsum() // FIXES_AT_ONCE)) + 1)
        for done, batch in enumerate(batches[first_batch:], first_batch):
            progress("Cleaning the GPS records", done / len(batches))
            found = self._database.connection.execute(_TRACKS, [int(batch[0]), int(batch[-1])]).fetchnumpy()
            taxi, time, lat, lon, occupied = map(np.asarray, found.values())
            yield Fixes(taxi, time, np.column_stack([lat, lon]), occupied)

    def _judge(self, source: Source, progress: Progress, *, with_row_numbers: bool) -> None:
        stage(self._database, source.layout, progress, with_row_numbers=with_row_numbers)
        if not self._database.rows("SELECT 1 FROM staged LIMIT 1"):
            raise InputError(f"{source.layout.path}: there are no records under its header")
        self._read_taxis(source)
        self._read_flags(source)
        self._read_times(source, progress)
        self._database.connection.execute(_JUDGED)

    def _distinct(self, source: Source, column: str) -> Table:
        cells = [cell for (cell,) in self._database.rows(f"SELECT DISTINCT {column} FROM staged ORDER BY ALL")]
        return Table(source.layout.path, {column: cells}, [])

    def _read_taxis(self, source: Source) -> None:
        table = self._distinct(source, "taxi")
        cells, own = np.array(table.cells["taxi"], object), np.array(names(table, "taxi"), object)
        numbers = [self._numbers.setdefault(name, len(self._numbers)) for name in own]
        arrays = {"taxi": cells, "name": own, "number": np.array(numbers)}
        self._database.with_arrays("CREATE OR REPLACE TABLE taxis AS FROM arrays", arrays)

    def _read_flags(self, source: Source) -> None:
        table = self._distinct(source, "occupied")
        cells = table.cells["occupied"]
        flags = np.fmax(answers(table, "occupied"), [_FLAGS.get(cell.casefold(), np.nan) for cell in cells])
        arrays = {"occupied": np.array(cells, object), "flag": flags}
        self._database.with_arrays("CREATE OR REPLACE TABLE flags AS FROM arrays", arrays)

    def _read_times(self, source: Source, progress: Progress) -> None:
        database = self._database
        database.run(
            """CREATE OR REPLACE TABLE written AS
            SELECT date, time, min(coalesce(row, rowid + $first)) AS row FROM staged GROUP BY ALL ORDER BY row""",
            {"first": source.layout.header_row + 1}, f"Reading {source.layout.path.name}", progress,
        )  # fmt: skip
        database.connection.execute("CREATE OR REPLACE TABLE times (date VARCHAR, time VARCHAR, unix DOUBLE)")
        for first in range(0, database.rows("SELECT count(*) FROM written")[0][0], _TIMES_AT_ONCE):
            found = database.rows("FROM written WHERE rowid >= ? AND rowid < ?", first, first + _TIMES_AT_ONCE)
            dates, clocks, rows = map(list, zip(*found, strict=True))
            arrays = {"date": np.array(dates, object), "time": np.array(clocks, object)}
            table = Table(source.layout.path, {"time": clocks} | ({"date": dates} if any(dates) else {}), rows)
            join_dates(table)
            unix = times(table, "time", source.options.times, progress)
            database.with_arrays("INSERT INTO times FROM arrays", arrays | {"unix": unix})

    def _no_fixes(self, source: Source, counts: Counter[str]) -> InputError:
        swapped = self._database.rows("SELECT 1 FROM staged WHERE abs(lat) > 90 AND abs(lat) <= 180 LIMIT 1")
        hint = "; are latitude and longitude swapped? Name them with --columns" if swapped else ""
        reason, count = counts.most_common(1)[0]
        return InputError(
            f"{source.layout.path}: none of its rows is a GPS record; {count_of(count, 'has', 'have')} {reason}{hint}"
        )


@contextmanager
def open_archive(folder: Path | None = None) -> Iterator[Archive]:
    """In a folder of its own, where it can be opened again. By default that is a temporary one."""
    with (
        nullcontext(folder) if folder else TemporaryDirectory(prefix="coride-gps-") as place,
        open_database(Path(place)) as database,
    ):
        yield Archive(database)
