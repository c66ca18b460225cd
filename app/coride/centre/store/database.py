"""The SQLite file: opening it with care, bringing its schema up to date, and copying it while it is in use."""

import json
import os
import sqlite3
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

from coride.bundled import resource
from coride.model.errors import InputError

APPLICATION_ID = 0x636F5269
"""Tells our files from other programs': "coRi"."""
CHECKED_WHOLE = 64 * 2**20
"""Up to this size every page and index is checked at each start. Of a larger one, the backups' pages are."""
_ROWS_AT_ONCE, _PAGES_AT_ONCE = 200, 4096


class StoreFault(InputError):
    """The store cannot be read or written. The message says why, and what to do."""


def migrations() -> list[str]:
    """The script at index n takes a database from version n to n + 1. One that was released is never edited."""
    scripts = sorted(resource("store").glob("*.sql"), key=lambda path: int(path.stem))
    return [path.read_text(encoding="utf-8") for path in scripts]


@contextmanager
def explained(path: Path, source: Path | None = None) -> Iterator[None]:
    """Any damage is that of `source`, if the file is a copy of one."""
    try:
        yield
    except (sqlite3.ProgrammingError, sqlite3.IntegrityError):  # ours, and no reason to stand still
        raise
    except sqlite3.DatabaseError as error:
        raise _fault(path, error, source or path) from None
    except (UnicodeDecodeError, json.JSONDecodeError):
        raise damaged(source or path, "some of its text is garbled") from None
    except OSError as error:
        raise StoreFault(f"{path}: {error.strerror}") from None


@contextmanager
def making_sense_of(path: Path) -> Iterator[None]:
    """For turning rows into values. SQLite cannot tell that a cell is garbled."""
    try:
        with explained(path):
            yield
    except (LookupError, TypeError, ValueError) as error:
        raise damaged(path, f"its rows do not fit together: {error!r}") from error


def _fault(path: Path, error: sqlite3.Error, source: Path) -> StoreFault:
    code = getattr(error, "sqlite_errorcode", sqlite3.SQLITE_CORRUPT) & 0xFF
    if code == sqlite3.SQLITE_FULL:
        return StoreFault(f"{path}: the disk is full. Free some space; all that was stored before is safe")
    if code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
        return damaged(source, str(error))
    if code in (sqlite3.SQLITE_IOERR, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_READONLY):
        return StoreFault(f"{path}: cannot be written or read ({error}). Is the disk full, read-only or failing?")
    return StoreFault(f"{path}: {error}")


def damaged(path: Path, cause: str) -> StoreFault:
    remedy = "`coride centre restore` puts a backup in its place"
    return StoreFault(f"{path}: the database is damaged ({cause}), and is left as it is. {remedy}")


def read_only(path: Path) -> sqlite3.Connection:
    """A reader makes a file too, which a full or read-only disk refuses. If the log is empty, it can do without."""
    try:
        return _opened(path, "mode=ro")
    except sqlite3.OperationalError:
        if (log := companions(path)[0]).exists() and log.stat().st_size:
            raise
        return _opened(path, "mode=ro&immutable=1")


def uri_of(path: Path) -> str:
    """SQLite refuses a host, so a Windows share's server must be part of the path."""
    uri = path.resolve().as_uri()
    return uri if uri.startswith("file:///") else uri.replace("file://", "file:////", 1)


def _opened(path: Path, how: str) -> sqlite3.Connection:
    connection = sqlite3.connect(f"{uri_of(path)}?{how}", uri=True, isolation_level=None)
    connection.row_factory = sqlite3.Row
    with ExitStack() as on_failure:
        on_failure.callback(connection.close)
        connection.execute("PRAGMA user_version").fetchone()
        on_failure.pop_all()
    return connection


def inspect(path: Path, *, whole: bool) -> int:
    """Its schema's version. Nothing is written, so a damaged file stays as it is for whoever would rescue it."""
    with explained(path), closing(read_only(path)) as database:
        version = version_of(database, path)
        if whole:
            _check(database, path, "integrity_check")
    return version


def version_of(database: sqlite3.Connection, path: Path) -> int:
    if database.execute("PRAGMA application_id").fetchone()[0] != APPLICATION_ID:
        raise damaged(path, "it is empty, or another program's")
    version: int = database.execute("PRAGMA user_version").fetchone()[0]
    if version > (newest := len(migrations())):
        raise StoreFault(f"{path}: schema {version} is from a newer coRide; this one reads up to {newest}")
    return version


def require_up_to_date(database: sqlite3.Connection, path: Path) -> None:
    """For readers: only the centre that holds the folder may upgrade it."""
    if (version := version_of(database, path)) < len(migrations()):
        raise StoreFault(f"{path}: schema {version} is from an older coRide. Start the centre once, to upgrade it")


def _check(database: sqlite3.Connection, path: Path, how: str) -> None:
    if (verdict := database.execute(f"PRAGMA {how}(1)").fetchone()[0]) != "ok":
        raise damaged(path, verdict.splitlines()[-1])


def open_database(path: Path, before_migrating: Callable[[int], object], *, durable: bool = True) -> sqlite3.Connection:
    """Each migration is one transaction, so one that fails leaves the version before it."""
    scripts = migrations()
    with explained(path):
        if not path.exists():
            _require_no_remains(path)
            _create(path, scripts)
        if (version := inspect(path, whole=path.stat().st_size <= CHECKED_WHOLE)) < len(scripts):
            before_migrating(version)
        database = sqlite3.connect(path, isolation_level=None, check_same_thread=False)
        try:
            database.row_factory = sqlite3.Row
            database.executescript(
                f"PRAGMA journal_mode=WAL; PRAGMA synchronous={'FULL' if durable else 'OFF'}; PRAGMA secure_delete=ON;"
                "PRAGMA journal_size_limit=67108864;"
                "PRAGMA fullfsync=ON"  # or macOS would leave it in the drive's cache
            )
            _migrate(database, scripts, version)
        except BaseException:
            database.close()
            raise
    return database


def companions(path: Path) -> list[Path]:
    """The files that belong to a database: SQLite's own and, last, a backup on its way to replace it."""
    return [path.with_name(f"{path.name}-{end}") for end in ("wal", "shm", "journal", "restoring")]


def _require_no_remains(path: Path) -> None:
    """SQLite would play a lost database's log into a new one."""
    if remains := [each.name for each in companions(path) if each.exists()]:
        remedy = "Put it back, or let `coride centre restore` put a backup in its place"
        raise StoreFault(f"{path}: the database is missing, but {remains[0]} is there. {remedy}")


def _create(path: Path, scripts: Sequence[str]) -> None:
    """Under another name first, so that a file of this name is never a half-made one."""
    with drafted(path) as draft, closing(sqlite3.connect(draft, isolation_level=None)) as database:
        database.execute(f"PRAGMA application_id={APPLICATION_ID}")
        _migrate(database, scripts, 0)


def _migrate(database: sqlite3.Connection, scripts: Sequence[str], version: int) -> None:
    for number, script in enumerate(scripts[version:], version + 1):
        database.executescript(f"BEGIN IMMEDIATE;\n{script}\n;PRAGMA user_version={number}; COMMIT")


def copy_database(
    path: Path, to: Path, check_in: Callable[[], None] = lambda: None,
    amend: Callable[[sqlite3.Connection], None] = lambda _: None,
) -> None:  # fmt: skip
    """As it is at one moment, while the centre goes on writing. `check_in` may raise to stop it."""
    with (
        explained(to, source=path),
        drafted(to) as draft,
        closing(read_only(path)) as source,
        closing(sqlite3.connect(draft)) as copy,
    ):
        source.execute("BEGIN")  # holds one state, or each write would start the copy again
        source.execute("SELECT count(*) FROM sqlite_master").fetchone()
        source.backup(copy, pages=_PAGES_AT_ONCE, progress=lambda *_: check_in())
        copy.execute("PRAGMA journal_mode=DELETE")  # one file, which opens on a read-only disk too
        amend(copy)
        copy.set_progress_handler(lambda: check_in(), 100_000)
        _check(copy, path, "quick_check")


@contextmanager
def drafted(path: Path) -> Iterator[Path]:
    draft = path.with_name(f".{path.name}.part")
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        draft.unlink(missing_ok=True)
        os.close(os.open(draft, os.O_CREAT | os.O_WRONLY, 0o600))  # it holds callers' details
        yield draft
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()


def insert(database: sqlite3.Connection, into: str, rows: Sequence[Sequence[object]], conflict: str = "") -> None:
    """Many rows to a statement: `executemany` gives up the GIL at each row, and has to wait to get it back."""
    for first in range(0, len(rows), _ROWS_AT_ONCE):
        some = rows[first : first + _ROWS_AT_ONCE]
        marks = ",".join([f"({','.join('?' * len(some[0]))})"] * len(some))
        statement, values = f"{into} VALUES {marks} {conflict}", [value for row in some for value in row]
        try:
            database.execute(statement, values)
        except UnicodeEncodeError:  # half of an emoji must not stop the centre
            database.execute(statement, list(map(_encodable, values)))


def _encodable(value: object) -> object:
    return value.encode(errors="replace").decode() if isinstance(value, str) else value
