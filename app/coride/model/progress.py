"""How long jobs report to, and are stopped by, whoever is waiting for them."""

from collections.abc import Callable
from typing import TypeAlias

Progress: TypeAlias = Callable[[str, float | None], None]
"""Takes what is being done and the share of it that is finished, if known. It may raise `Stopped`."""


class Stopped(BaseException):
    """The job's result is no longer wanted. Not an `Exception`, so that no library on the way out swallows it."""


def quietly(doing: str, finished: float | None) -> None:
    """The progress report for a job that nobody watches."""
