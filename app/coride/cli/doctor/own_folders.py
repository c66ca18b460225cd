"""Whether coRide can keep its compiled code and its log."""

import os
from collections.abc import Iterator
from pathlib import Path

from coride.cli.doctor.findings import Finding, ok, warning
from coride.model.files import log_file


def check_cache() -> Iterator[Finding]:
    from coride.kernels import cache_folder

    if why := why_unwritable(folder := cache_folder()):
        mend = "Make it yours, or name another folder in NUMBA_CACHE_DIR."
        yield warning("compile cache", f"{why}, so every start compiles anew", mend)
    elif any(folder.glob("*/*.nbi")):
        yield ok("compile cache", f"compiled code is in {folder}")
    else:
        yield ok("compile cache", f"the first start will compile into {folder}")


def check_log() -> Iterator[Finding]:
    if why := why_unwritable(path := log_file(), is_file=True):
        yield warning("log", f"{why}, so unexpected errors are not kept", "Make it yours.")
    else:
        yield ok("log", f"the console's unexpected errors {'are in' if path.exists() else 'will go to'} {path}")


def why_unwritable(path: Path, *, is_file: bool = False) -> str:
    """Empty if it can be written, or made."""
    nearest = nearest_existing(path)
    needs_folder = not (is_file and nearest == path.absolute())
    if nearest.is_dir() != needs_folder:
        return f"{nearest} is a file, not a folder" if needs_folder else f"{nearest} is a folder, not a file"
    allowed = os.access(nearest, os.R_OK | os.W_OK | (os.X_OK if needs_folder else 0))
    return "" if allowed else f"you may not write to {nearest}"


def nearest_existing(path: Path) -> Path:
    path = path.absolute()
    return next((each for each in (path, *path.parents) if os.access(each, os.F_OK)), path)
