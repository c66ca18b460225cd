"""Copies of a centre's database: by hand, once a day, and putting one back."""

import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from coride.centre.store.database import StoreFault, companions, copy_database, explained, inspect
from coride.centre.store.enclosures import EDITED_BY_USERS, enclose, take_out
from coride.centre.store.folder import BACKUPS, DEVICES, existing_database, facts_in, locked, peek, require_kind, stamp
from coride.model.clock import DAY
from coride.model.errors import InputError
from coride.model.files import DATABASE


def backups(folder: Path, pattern: str = "*") -> list[Path]:
    """The oldest first."""
    return sorted((folder / BACKUPS).glob(f"{pattern}.sqlite"), key=lambda path: (path.stat().st_mtime, path.name))


def back_up(folder: Path, to: Path | None = None, check_in: Callable[[], None] = lambda: None) -> Path:
    path, to = existing_database(folder), to or folder / BACKUPS / f"backup-{stamp()}.sqlite"
    with explained(to):
        if to.resolve().parent == folder.resolve() or to.is_dir():
            raise InputError(f"{to}: give a file for the backup, outside the data folder or in its {BACKUPS}")
        if to.exists() and not _is_backup(to):
            raise InputError(f"{to}: there is already a file of this name, and it is not a backup")
    scratch = to.with_name(f".{to.name}.devices")
    copy_database(path, to, check_in, lambda copy: enclose(copy, folder, scratch, check_in))
    return to


def _is_backup(path: Path) -> bool:
    with suppress(StoreFault):
        return path.is_file() and path.resolve().name != DATABASE and inspect(path, whole=False) > 0
    return False


def back_up_daily(folder: Path, kept: int, check_in: Callable[[], None]) -> Path | None:
    """If the last is a day old. An old one goes only once the new one has been checked."""
    if not kept or any(0 <= time.time() - path.stat().st_mtime < DAY for path in backups(folder, "daily-*")):
        return None
    for cut_short in (folder / BACKUPS).glob(".*daily-*"):
        cut_short.unlink()
    made = back_up(folder, folder / BACKUPS / f"daily-{stamp()}.sqlite", check_in)
    for path in [*(each for each in backups(folder, "daily-*") if each != made), made][:-kept]:
        with suppress(OSError):
            path.unlink()
    return made


def restore_backup(folder: Path, backup: Path | None = None) -> tuple[Path, Path | None]:
    """The latest, unless one is named. Gives that, and the folder in which what it replaced is kept.

    Settings and operators come back only where the folder has lost them: a password that was revoked stays so.
    """
    if (backup := backup or next(reversed(backups(folder)), None)) is None or not backup.is_file():
        raise InputError(f"{backup or folder / BACKUPS}: there is no such backup")
    kind, path = facts_in(backup).get("kind"), folder / DATABASE
    with locked(folder), explained(folder):
        with suppress(StoreFault):  # a damaged one cannot say what it holds
            require_kind(folder, peek(folder), kind)
        *logs, arriving = companions(path)
        copy_database(backup, arriving)
        missing = {name: folder / name for name in EDITED_BY_USERS if not (folder / name).exists()}
        *devices_logs, devices = companions(folder / DEVICES)
        devices.unlink(missing_ok=True)
        take_out(arriving, missing | {DEVICES: devices})
        replaced = [path, *logs, *([folder / DEVICES, *devices_logs] if devices.exists() else [])]
        aside = _set_aside([each for each in replaced if each.exists()], folder)
        if devices.exists():
            devices.replace(folder / DEVICES)
        arriving.replace(path)
    return backup, aside


def _set_aside(files: list[Path], folder: Path) -> Path | None:
    if not files:
        return None
    aside = Path(tempfile.mkdtemp(prefix=f"replaced-{stamp()}-", dir=folder))
    for path in files:
        path.replace(aside / path.name)
    return aside
