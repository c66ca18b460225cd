"""Whether the console can open, and show Chinese. Qt is tried in another process, since it aborts where it cannot."""

import json
import os
import socket
import subprocess
from collections.abc import Iterator
from typing import Any

from coride.bundled import DISPLAY_PROBE, own_command
from coride.cli import qt_libraries
from coride.cli.doctor.findings import REINSTALL, Finding, failed, ok, warning

_CHECK, _PATIENCE = "display", 60
_LEAST_SCREEN = 1366, 768
_FROM_A_DESKTOP = "Run it in a desktop session, or over `ssh -X`. A server needs no display: check one with --server."


def check() -> Iterator[Finding]:
    if missing := qt_libraries.missing_libraries():
        yield failed(_CHECK, f"these are not installed: {', '.join(missing)}", qt_libraries.advice(missing))
    elif not qt_libraries.has_display():
        yield failed(_CHECK, "there is none: neither DISPLAY nor WAYLAND_DISPLAY is set", _FROM_A_DESKTOP)
    elif not _is_local(name := os.environ.get("DISPLAY", "")):
        yield warning(_CHECK, f"{name} is another machine's, so it was not tried", "Start the console to try it.")
    else:
        yield from _probe()


def _is_local(display: str) -> bool:
    host = display.rpartition(":")[0]
    return host in ("", "unix", "localhost", "127.0.0.1", socket.gethostname()) or host.startswith("/")


def _probe() -> Iterator[Finding]:
    try:
        done = subprocess.run([*own_command(), DISPLAY_PROBE], capture_output=True, timeout=_PATIENCE)
    except subprocess.TimeoutExpired:
        yield failed(_CHECK, f"it gave no answer in {_PATIENCE} s", _FROM_A_DESKTOP)
        return
    said = done.stderr.decode(errors="replace").strip().splitlines() or [f"it ended with {done.returncode}"]
    if done.returncode == 0:
        yield from judge(json.loads(done.stdout.splitlines()[-1]))
    elif any(line.startswith("Traceback") for line in said):
        yield failed(_CHECK, f"Qt does not load: {said[-1]}", REINSTALL)
    else:
        yield failed(_CHECK, f"Qt cannot open it: {said[0]}", _FROM_A_DESKTOP)


def judge(seen: dict[str, Any]) -> Iterator[Finding]:
    (width, height), (least_width, least_height) = seen["screen"], _LEAST_SCREEN
    about = f"{width}×{height}, through Qt {seen['qt']}'s {seen['platform']}"
    if seen["platform"] in ("offscreen", "minimal"):
        yield warning(_CHECK, f"{about}, which shows nothing", "Unset QT_QPA_PLATFORM.")
    elif width < least_width or height < least_height:
        mend = f"The console is laid out for {least_width}×{least_height} or more. Raise the resolution, or scale less."
        yield warning(_CHECK, about, mend)
    else:
        yield ok(_CHECK, about)
    if not seen["latin"]:
        yield failed("fonts", "none is installed", "Install one: fonts-dejavu-core on Debian and Ubuntu.")
    elif not seen["chinese"]:
        mend = "Install fonts-wqy-microhei on Debian and Ubuntu, or Noto Sans CJK SC elsewhere."
        yield warning("fonts", "none has Chinese, so the console cannot show Chinese names or menus", mend)
    else:
        yield ok("fonts", "English and Chinese")
