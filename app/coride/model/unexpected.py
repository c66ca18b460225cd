"""Logging an unexpected error in something that goes on after it, and so may meet it thousands of times."""

import logging
import sys
import traceback
from collections import Counter

_ALWAYS_LOGGED = 10


class ErrorLog:
    def __init__(self, name: str) -> None:
        self._log, self._met = logging.getLogger(name), Counter[object]()

    def note(self, what: str) -> None:
        """Log the exception that is being handled. One that keeps coming from the same line is logged ever less."""
        kind, _, trace = sys.exc_info()
        source = kind, *[(frame.f_code, line) for frame, line in traceback.walk_tb(trace)][-1:]
        times = self._met[source] = self._met[source] + 1
        if times <= _ALWAYS_LOGGED:
            self._log.exception("%s", what)
        elif times.bit_count() == 1:
            self._log.exception("%s (%d times so far)", what, times)
