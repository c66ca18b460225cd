"""Logging an unexpected error in something that goes on after it, and so may meet it thousands of times."""

import logging
import sys
import traceback
from collections import Counter

_ALWAYS_LOGGED = 10


def source_of(error: BaseException | None) -> tuple[object, ...]:
    """Its kind, and the line that raised it: the same for each repeat of one fault."""
    frames = traceback.walk_tb(error.__traceback__ if error else None)
    return type(error), *[(frame.f_code, line) for frame, line in frames][-1:]


class ErrorLog:
    def __init__(self, name: str) -> None:
        self._log, self._met = logging.getLogger(name), Counter[object]()

    def note(self, what: str) -> None:
        """Log the exception that is being handled. One that keeps coming from the same line is logged ever less."""
        source = source_of(sys.exception())
        times = self._met[source] = self._met[source] + 1
        if times <= _ALWAYS_LOGGED:
            self._log.exception("%s", what)
        elif times.bit_count() == 1:
            self._log.exception("%s (%d times so far)", what, times)
