"""Where coRide itself, and the files that ship with it, are."""

import sys
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
SOLVER_PROCESS, DISPLAY_PROBE = "--solver-process", "--display-probe"
"""As its only argument, each makes coRide a helper of another coRide. The bundle has no Python to start for that."""


def resource(*parts: str) -> Path:
    """A path under `resources/`, which is inside the package in a wheel and beside `app/` in a checkout."""
    inside = _PACKAGE / "resources"
    return (inside if inside.is_dir() else _PACKAGE.parents[1] / "resources").joinpath(*parts)


def is_frozen() -> bool:
    """Whether this is the desktop bundle, where `sys.executable` is coRide and not Python."""
    return getattr(sys, "frozen", False)


def own_command() -> list[str]:
    """The program and the first arguments that start another coRide. `-P` keeps the working folder's modules out."""
    return [sys.executable] if is_frozen() else [sys.executable, "-P", "-m", "coride"]
