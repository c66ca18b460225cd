"""A data folder's other files, carried in a table of its backup so that a backup stays one file."""

import logging
import sqlite3
from collections.abc import Callable
from contextlib import closing
from functools import partial
from pathlib import Path

from coride.centre.store.database import StoreFault, copy_database, drafted, explained
from coride.centre.store.folder import DEVICES, GATEWAY, OPERATORS
from coride.centre.store.settings_file import SETTINGS

EDITED_BY_USERS = SETTINGS, GATEWAY, OPERATORS
_PIECE = 2**20
_log = logging.getLogger(__name__)


def enclose(backup: sqlite3.Connection, folder: Path, scratch: Path, check_in: Callable[[], None]) -> None:
    """`scratch` is where the devices' database, which is in use, may be copied to first."""
    paths = {name: folder / name for name in EDITED_BY_USERS if (folder / name).is_file()}
    try:
        if (folder / DEVICES).is_file() and _is_copied(folder / DEVICES, scratch, check_in):
            paths[DEVICES] = scratch
        with backup:
            backup.execute("DROP TABLE IF EXISTS enclosures")  # a backup may have been copied into place by hand
            backup.execute("CREATE TABLE enclosures (name TEXT NOT NULL, piece BLOB NOT NULL)")
            for name, path in paths.items():
                with path.open("rb") as file:
                    for piece in iter(partial(file.read, _PIECE), b""):
                        check_in()
                        backup.execute("INSERT INTO enclosures VALUES (?, ?)", [name, piece])
    finally:
        scratch.unlink(missing_ok=True)


def _is_copied(devices: Path, to: Path, check_in: Callable[[], None]) -> bool:
    """Damage to the devices' records must not leave the requests and the money without a backup."""
    try:
        copy_database(devices, to, check_in)
    except StoreFault as fault:
        check_in()
        _log.error("The backup goes without the devices' records. %s", fault)
        return False
    return True


def take_out(copy: Path, wanted: dict[str, Path]) -> None:
    """Write those of the wanted files that a copy of a backup has, and leave that copy a plain database."""
    with explained(copy), closing(sqlite3.connect(copy, isolation_level=None)) as database:
        if not database.execute("SELECT 1 FROM sqlite_master WHERE name = 'enclosures'").fetchone():
            return
        for name, path in wanted.items():
            if database.execute("SELECT 1 FROM enclosures WHERE name = ?", [name]).fetchone():
                pieces = database.execute("SELECT piece FROM enclosures WHERE name = ? ORDER BY rowid", [name])
                with drafted(path) as draft, draft.open("wb") as file:
                    file.writelines(piece for (piece,) in pieces)
        database.executescript("PRAGMA secure_delete=ON; DROP TABLE enclosures")
