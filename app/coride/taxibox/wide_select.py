"""pyserial waits with `select`, which refuses descriptors over 1,023, and a gateway's sockets soon take all below."""

import select
import socket
import sys
from collections.abc import Sequence
from types import SimpleNamespace
from typing import TypeAlias

_Files: TypeAlias = Sequence[int | socket.socket]


def widen_pyserial() -> None:
    """Windows has no such limit, and macOS cannot poll a terminal."""
    if sys.platform == "linux":
        from serial import serialposix
        from serial.urlhandler import protocol_socket

        for module in (serialposix, protocol_socket):
            vars(module)["select"] = SimpleNamespace(**vars(select) | {"select": _select})


def _select(reading: _Files, writing: _Files, _: _Files, seconds: float | None = None) -> tuple[_Files, _Files, _Files]:
    """A file that has been hung up counts as ready, so that using it gives the error."""
    if sys.platform == "win32":  # for type checkers there
        raise NotImplementedError
    poll = select.poll()
    for files, event in ((reading, select.POLLIN), (writing, select.POLLOUT)):
        for file in files:
            poll.register(file, event)
    events = dict(poll.poll(None if seconds is None else seconds * 1000))

    def ready(files: _Files) -> _Files:
        return [file for file in files if (file if isinstance(file, int) else file.fileno()) in events]

    return ready(reading), ready(writing), []
