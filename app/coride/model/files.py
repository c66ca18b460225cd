"""Where a user's centre is, and writing a file so that a failure halfway leaves the old one as it was."""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

import platformdirs

from coride.model.errors import InputError

DATABASE = "centre.sqlite"


def usual_folder() -> Path:
    """The data folder of a real centre for which none is named."""
    return platformdirs.user_data_path("coride") / "centre"


def cities_folder() -> Path:
    """Where the console imports cities to, unless told otherwise."""
    return platformdirs.user_data_path("coride") / "cities"


def log_file() -> Path:
    """Of the console's unexpected errors."""
    return platformdirs.user_log_path("coride") / "coride.log"


@contextmanager
def replacing(path: Path, *, private: bool = False) -> Iterator[BinaryIO]:
    """Opens at once, so that a bad path is heard of before the work that fills the file."""
    try:
        if path.exists() and not path.is_file():  # a pipe or a device must be written to, never replaced
            with path.open("wb") as file:
                yield file
        else:
            with _draft_of(path.resolve()) as file:
                if private:
                    with suppress(OSError):  # some file systems have no permissions
                        Path(file.name).chmod(0o600)
                yield file
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}") from None


def write_whole(path: Path, content: bytes) -> None:
    with replacing(path) as file:
        file.write(content)


@contextmanager
def _draft_of(path: Path) -> Iterator[BinaryIO]:
    draft = path.with_name(f".{path.name}.{os.getpid()}-{threading.get_native_id()}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("wb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())  # or a power cut could leave the new name on an empty file
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()
