"""A DuckDB database on disk, within a memory limit, whose long statements can be stopped."""

import shutil
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import duckdb
from numpy.typing import NDArray

from coride.model.errors import InputError
from coride.model.progress import Progress

_SETTINGS: dict[str, Any] = {"memory_limit": "800MB", "autoinstall_known_extensions": False}
_FILE = "gps.duckdb"
_MOST_THREADS = 4
"""Each needs its own part of the memory."""


class Database:
    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self.connection = connection
        threads = int(self.rows("SELECT current_setting('threads')")[0][0])
        connection.execute(f"SET threads = {min(threads, _MOST_THREADS)}; SET TimeZone = 'UTC'")
        connection.execute("SET enable_progress_bar = false")

    def rows(self, query: str, *given: object) -> list[tuple[Any, ...]]:
        return self.connection.execute(query, given).fetchall()

    def with_arrays(self, statement: str, arrays: Mapping[str, NDArray[Any]]) -> None:
        """The statement sees them as the table `arrays`."""
        self.connection.register("arrays", dict(arrays)).execute(statement).unregister("arrays")

    def run(self, statement: str, given: Mapping[str, object], doing: str, progress: Progress) -> None:
        with ThreadPoolExecutor(1, "coride-duckdb") as pool:
            running = pool.submit(self.connection.execute, statement, given)
            try:
                while wait([running], 0.1).not_done:
                    progress(doing, None)
            except BaseException:
                self.connection.interrupt()
                raise
            running.result()


@contextmanager
def open_database(folder: Path) -> Iterator[Database]:
    """With what an earlier run left in the folder, unless that is damaged."""
    try:
        with _connect(folder) as connection:
            yield Database(connection)
    except (duckdb.IOException, duckdb.OutOfMemoryException) as error:
        raise InputError(f"{folder}: no room to sort the GPS records ({str(error).splitlines()[0]})") from None


def _connect(folder: Path) -> duckdb.DuckDBPyConnection:
    with suppress(duckdb.Error):
        return duckdb.connect(folder / _FILE, config=_SETTINGS)
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    return duckdb.connect(folder / _FILE, config=_SETTINGS)
