"""A centre's data folder, which one process has to itself, and which is a real centre's or a simulation's for good."""

import json
import sqlite3
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, Self

import filelock

from coride.centre.store.database import copy_database, explained, inspect, open_database, read_only
from coride.centre.store.settings_file import SETTINGS, read_settings, write_template
from coride.model.errors import InputError
from coride.model.files import DATABASE

BACKUPS, DEVICES, GATEWAY, OPERATORS = "backups", "devices.sqlite", "gateway.toml", "operators.json"
REAL, SIMULATED = "real", "simulated"


class Store:
    """A data folder that this process has to itself until it is closed."""

    def __init__(self, folder: Path, *, durable: bool = True) -> None:
        self.folder, self.path = folder, folder / DATABASE
        with ExitStack() as held:
            held.enter_context(locked(folder))
            self.settings = read_settings(folder)
            self.database = open_database(self.path, self._back_up_before_migrating, durable=durable)
            held.callback(self.database.close)
            self.read_facts()
            if not (self.facts or (folder / SETTINGS).exists()):
                write_template(folder)
            self._held = held.pop_all()

    @classmethod
    def throwaway(cls) -> Self:
        """For a simulation that nobody asked to keep."""
        folder = tempfile.TemporaryDirectory(prefix="coride-", ignore_cleanup_errors=True)
        store = cls(Path(folder.name), durable=False)
        store._held, held = ExitStack(), store._held
        store._held.callback(folder.cleanup)
        store._held.push(held)
        return store

    def read_facts(self) -> None:
        with explained(self.path):
            self.facts = facts_of(self.database)

    def close(self) -> None:
        self._held.close()

    def _back_up_before_migrating(self, version: int) -> None:
        copy_database(self.path, self.folder / BACKUPS / f"before-upgrade-from-{version}-{stamp()}.sqlite")


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """By the system's own lock, which ends with its process, however that ends."""
    lock = filelock.FileLock(folder / "centre.lock", thread_local=False)
    with explained(folder):
        if folder.is_file():
            raise InputError(f"{folder}: it is a file, not a folder")
        folder.mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire(blocking=False)
        except filelock.Timeout:
            raise InputError(
                f"{folder}: another centre is running on this folder. Close it, or give another --data"
            ) from None
    try:
        yield
    finally:
        lock.release()


def require_kind(folder: Path, facts: Mapping[str, object], kind: str | None) -> None:
    if (held := facts.get("kind", kind)) != kind:
        holds, wanted = ("a real centre", "a simulation") if held == REAL else ("a simulation", "a real centre")
        raise InputError(f"{folder}: it holds {holds}, and the two never mix. Give {wanted} a --data folder of its own")


def existing_database(folder: Path) -> Path:
    if not (path := folder / DATABASE).is_file():
        raise InputError(f"{folder}: not a centre's data folder (it has no {DATABASE})")
    return path


def peek(folder: Path) -> dict[str, Any]:
    """What a folder holds, without taking it. Nothing, if it is new."""
    with explained(folder):
        return facts_in(path) if (path := folder / DATABASE).is_file() else {}


def facts_in(path: Path) -> dict[str, Any]:
    inspect(path, whole=False)
    with explained(path), closing(read_only(path)) as database:
        return facts_of(database)


def facts_of(database: sqlite3.Connection) -> dict[str, Any]:
    return {name: json.loads(value) for name, value in database.execute("SELECT name, value FROM facts")}


def stamp() -> str:
    return f"{datetime.now(UTC):%Y%m%d-%H%M%S}"
