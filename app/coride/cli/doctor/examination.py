"""The checks, in order."""

import os
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from coride.cli.doctor import data_folder, display, own_folders, ports, serial_ports, solvers
from coride.cli.doctor.findings import REINSTALL, Finding, failed
from coride.model.files import usual_folder
from coride.taxibox.address import Address


def examine(data: Path | None, http: Address | None, *, with_console: bool) -> list[Finding]:
    folder = data or usual_folder()
    own = [*_run("compile cache", own_folders.check_cache), *_run("log", own_folders.check_log)]
    with _caches_elsewhere():
        return [
            *(_run("display", display.check) if with_console else ()),
            *_run("solvers", solvers.check),
            *_run("serial ports", lambda: serial_ports.check(data_folder.gateway_setup(folder).serial)),
            *_run("ports", lambda: ports.check(http, data_folder.gateway_setup(folder))),
            *_run("data folder", lambda: data_folder.check(folder, is_named=data is not None)),
            *own,
        ]


def _run(name: str, check: Callable[[], Iterable[Finding]]) -> Iterator[Finding]:
    """A broken installation is when the other checks are most wanted, so each imports its libraries as it runs."""
    try:
        yield from check()
    except Exception as error:
        yield failed(name, f"it could not be checked: {type(error).__name__}: {error}", REINSTALL)


@contextmanager
def _caches_elsewhere() -> Iterator[None]:
    """Importing a kernel makes its cache folder, and Qt's start lists the fonts in another."""
    before = dict(os.environ)
    with tempfile.TemporaryDirectory(prefix="coride-") as scratch:
        os.environ.update(NUMBA_CACHE_DIR=scratch, XDG_CACHE_HOME=scratch)
        try:
            yield
        finally:
            os.environ.clear()
            os.environ.update(before)
