"""Whether a centre could start from its data folder."""

import shutil
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from coride.cli.doctor.findings import Finding, failed, ok, warning
from coride.cli.doctor.own_folders import nearest_existing, why_unwritable
from coride.model.errors import InputError
from coride.model.files import DATABASE

if TYPE_CHECKING:
    from coride.taxibox.bridge.setup import Setup

_CHECK = "data folder"
_LITTLE_ROOM, _NO_ROOM = 2 * 10**9, 5 * 10**7


def check(folder: Path, *, is_named: bool) -> Iterator[Finding]:
    if why := why_unwritable(folder):
        yield failed(_CHECK, why, "Run coRide as the folder's owner, make it yours, or give another with --data.")
        return
    yield _room(folder)
    if folder.exists():
        yield from _edited_files(folder)
        yield from _centre(folder)
    elif is_named:
        yield warning(
            _CHECK, f"{folder} is not there, so a new centre would be made", "Check its name, if you have one."
        )


def gateway_setup(folder: Path) -> "Setup":
    """The usual one, if the file has a fault, which `check` tells of."""
    from coride.taxibox.bridge.setup import Setup, read_setup

    with suppress(InputError, OSError):
        return read_setup(folder)
    return Setup.model_validate({})


def _room(folder: Path) -> Finding:
    free = shutil.disk_usage(nearest_existing(folder)).free
    about = f"{folder} can be {'written' if folder.exists() else 'made'}, with {free / 1e9:,.1f} GB free"
    if free >= _LITTLE_ROOM:
        return ok(_CHECK, about)
    return (failed if free < _NO_ROOM else warning)(_CHECK, about, "Free some space: on a full disk, dispatch stops.")


def _edited_files(folder: Path) -> Iterator[Finding]:
    from coride.centre.store.settings_file import read_settings
    from coride.taxibox.bridge.setup import read_setup
    from coride.web.access.accounts import read_accounts

    readers: tuple[Callable[[Path], object], ...] = read_settings, read_setup, read_accounts
    for read in readers:
        try:
            read(folder)
        except InputError as fault:
            yield failed(_CHECK, str(fault), "Correct the file, or move it aside to begin it anew.")


def _centre(folder: Path) -> Iterator[Finding]:
    if not (path := folder / DATABASE).exists():
        return
    if why := why_unwritable(path, is_file=True):
        yield failed("database", why, "Run coRide as the file's owner, or make it yours.")
        return
    try:
        facts = _facts(path)
    except InputError as fault:
        mend = "Install the newer coRide." if "newer coRide" in str(fault) else f"coride centre restore --data {folder}"
        yield failed("database", str(fault), mend)
        return
    yield ok("database", f"{path.name} holds a {facts.get('kind', 'new')} centre")
    if city := facts.get("city"):
        yield _city(Path(city))


def _facts(path: Path) -> dict[str, Any]:
    """A usual reader would leave a log file beside a database that has none."""
    from coride.centre.store import database
    from coride.centre.store.folder import facts_of

    how = "mode=ro" if database.companions(path)[0].exists() else "immutable=1"
    with database.explained(path), closing(sqlite3.connect(f"{database.uri_of(path)}?{how}", uri=True)) as opened:
        database.version_of(opened, path)
        is_quick = path.stat().st_size <= database.CHECKED_WHOLE
        if is_quick and (verdict := opened.execute("PRAGMA integrity_check(1)").fetchone()[0]) != "ok":
            raise database.damaged(path, verdict.splitlines()[-1])
        return facts_of(opened)


def _city(folder: Path) -> Finding:
    from coride.fares.tariff import load_tariff
    from coride.roads.city_folder import open_city

    try:
        load_tariff((city := open_city(folder)).tariff)
    except InputError as fault:
        return failed("city", str(fault), "Correct that. If the city has moved, start the centre once with --city.")
    return ok("city", f"{city.name}, in {folder}")
