"""Reads for the import dialog on a thread of its own, and drops a reading once the next is asked for."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import TypeVar

from PySide6.QtCore import QObject

from coride.console.line import Failed, Line
from coride.model.progress import Progress, Stopped

T = TypeVar("T")


class Reader:
    """GPS records can take minutes, which would hold up the line's own worker."""

    def __init__(self, line: Line, owner: QObject, failed: Failed) -> None:
        self._line, self._owner, self._failed = line, owner, failed
        self._thread, self._turn = ThreadPoolExecutor(1, "coride-import"), 0

    def read(self, task: Callable[[Progress], T], then: Callable[[T], object]) -> None:
        turn = self._turn = self._turn + 1

        def progress(doing: str, finished: float | None) -> None:
            if turn != self._turn:
                raise Stopped

        def run() -> list[T]:
            with suppress(Stopped):
                progress("", None)
                return [task(progress)]
            return []

        self._line.follow(
            self._thread.submit(run), lambda results: turn == self._turn and then(*results),
            lambda why: turn == self._turn and self._failed(why), self._owner,
        )  # fmt: skip

    def stop(self) -> None:
        self._turn += 1
        self._thread.shutdown(wait=False)
