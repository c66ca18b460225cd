"""A centre's data folder: its lock, its database, its settings file and its backups."""

import json
import sqlite3
import tempfile
import time
import tomllib
from collections.abc import Callable, Collection
from contextlib import ExitStack, closing, suppress
from datetime import UTC, datetime
from functools import partial
from pathlib import Path
from typing import Any, Self

import filelock
import tomlkit
from pydantic import ValidationError

from coride.centre.settings import Settings, declarations
from coride.centre.store.database import StoreFault, copy_database, explained, inspect, open_database, read_only
from coride.model.errors import InputError
from coride.model.files import DATABASE, replacing
from coride.model.validation import invalid_file
from coride.tables.text import read_text

SETTINGS, BACKUPS = "settings.toml", "backups"


class Store:
    """A data folder that this process has to itself until it is closed."""

    def __init__(self, folder: Path, *, durable: bool = True) -> None:
        self.folder, self.path = folder, folder / DATABASE
        with ExitStack() as held:
            held.callback(_lock(folder).release)
            self.settings = read_settings(folder)
            self.database = open_database(self.path, self._back_up_before_migrating, durable=durable)
            held.callback(self.database.close)
            with explained(self.path):
                self.facts = facts_of(self.database)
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

    def close(self) -> None:
        self._held.close()

    def save_settings(self, settings: Settings, keys: Collection[str]) -> None:
        """Only these keys, so that the user's own comments and edits stay."""
        path = self.folder / SETTINGS
        try:
            document = tomlkit.parse(read_text(path) if path.exists() else settings_template())
        except tomlkit.exceptions.TOMLKitError as error:
            raise StoreFault(f"{path}: not valid TOML: {error}") from None
        for key, value in settings.model_dump(mode="json", include=set(keys)).items():
            document.pop(key, None) if value is None else document.update({key: _inline(value)})
        with replacing(path) as file:
            file.write(tomlkit.dumps(document).encode())

    def _back_up_before_migrating(self, version: int) -> None:
        copy_database(self.path, self.folder / BACKUPS / f"before-upgrade-from-{version}-{_stamp()}.sqlite")


def _lock(folder: Path) -> filelock.BaseFileLock:
    """The system's own, which ends with its process, however that ends."""
    lock = filelock.FileLock(folder / "centre.lock", thread_local=False)
    with explained(folder):
        folder.mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire(blocking=False)
        except filelock.Timeout:
            raise InputError(
                f"{folder}: another centre is running on this folder. Close it, or give another --data"
            ) from None
    return lock


def facts_of(database: sqlite3.Connection) -> dict[str, Any]:
    return {name: json.loads(value) for name, value in database.execute("SELECT name, value FROM facts")}


def existing_database(folder: Path) -> Path:
    if not (path := folder / DATABASE).is_file():
        raise InputError(f"{folder}: not a centre's data folder (it has no {DATABASE})")
    return path


def peek(folder: Path) -> dict[str, Any]:
    """What a folder holds, without taking it. Nothing, if it is new."""
    if not (path := folder / DATABASE).is_file():
        return {}
    inspect(path, whole=False)
    with explained(path), closing(read_only(path)) as database:
        return facts_of(database)


def read_settings(folder: Path) -> Settings:
    if not (path := folder / SETTINGS).exists():
        return Settings()
    try:
        return Settings.model_validate(tomllib.loads(read_text(path)))
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{path}: not valid TOML: {error}") from None
    except ValidationError as error:
        raise invalid_file(path, error) from None


def settings_template() -> str:
    lines = ["# coRide's settings, with their defaults. A centre reads this file when it starts."]
    for each in declarations():
        unit = f" [{each.unit}]" if each.unit else ""
        example = Settings(rho=0.5).model_dump(mode="json")[each.key]
        lines += ["", f"# {each.help}{unit}", f"# {each.key} = {tomlkit.item(_inline(example)).as_string()}"]
    return "\n".join([*lines, "", ""])


def _inline(value: Any) -> Any:
    """A [[table]] at the file's end would take in any key that is added after it."""
    if not isinstance(value, list):
        return value
    return tomlkit.array(
        f"[{', '.join('{' + ', '.join(f'{k} = {v}' for k, v in each.items()) + '}' for each in value)}]"
    )


def backups(folder: Path, pattern: str = "*") -> list[Path]:
    """The oldest first."""
    return sorted((folder / BACKUPS).glob(f"{pattern}.sqlite"), key=lambda path: (path.stat().st_mtime, path.name))


def back_up(folder: Path, to: Path | None = None, check_in: Callable[[], None] = lambda: None) -> Path:
    path, to = existing_database(folder), to or folder / BACKUPS / f"backup-{_stamp()}.sqlite"
    if to.resolve().parent == folder.resolve() or to.is_dir():
        raise InputError(f"{to}: give a file for the backup, outside the data folder or in its {BACKUPS}")
    copy_database(path, to, check_in)
    return to


def back_up_daily(folder: Path, kept: int, check_in: Callable[[], None]) -> Path | None:
    """If the last is a day old. An old one goes only once the new one has been checked."""
    daily = partial(backups, folder, "daily-*")
    if not kept or any(time.time() - path.stat().st_mtime < 86_400 for path in daily()):
        return None
    made = back_up(folder, folder / BACKUPS / f"daily-{_stamp()}.sqlite", check_in)
    for path in daily()[:-kept]:
        with suppress(OSError):
            path.unlink()
    return made


def restore_backup(folder: Path, backup: Path | None = None) -> tuple[Path, Path | None]:
    """The latest, unless one is named. Gives that, and the folder in which what it replaced is kept."""
    if (backup := backup or next(reversed(backups(folder)), None)) is None or not backup.is_file():
        raise InputError(f"{backup or folder / BACKUPS}: there is no such backup")
    with ExitStack() as held, explained(folder):
        held.callback(_lock(folder).release)
        inspect(backup, whole=False)
        copy_database(backup, arriving := folder / "restoring.sqlite")
        old, aside = sorted(folder.glob(f"{DATABASE}*")), None
        if old:
            aside = Path(tempfile.mkdtemp(prefix=f"replaced-{_stamp()}-", dir=folder))
            for path in old:
                path.replace(aside / path.name)
        arriving.replace(folder / DATABASE)
    return backup, aside


def _stamp() -> str:
    return f"{datetime.now(UTC):%Y%m%d-%H%M%S}"
