"""Logging an unexpected error in something that goes on after it, and so may meet it thousands of times."""

import logging
import sys
import traceback
from collections import Counter

_ALWAYS_LOGGED = 10


class Repeats(logging.Filter):
    """Of one fault, it passes the first ten times, the 100th, the 1,000th and so on. A record gains `times`."""

    def __init__(self) -> None:
        super().__init__()
        self._met: Counter[tuple[object, ...]] = Counter()

    def filter(self, record: logging.LogRecord) -> bool:
        if "times" in record.__dict__:  # it has passed another
            return True
        source = record.pathname, record.lineno, _source_of(record.exc_info[1] if record.exc_info else None)
        times = record.__dict__["times"] = self._met[source] = self._met[source] + 1
        if times > _ALWAYS_LOGGED:
            record.msg = f"{record.msg} ({times:,} times so far)"
        return times <= _ALWAYS_LOGGED or str(times).rstrip("0") == "1"


def _source_of(error: BaseException | None) -> tuple[object, ...]:
    """Its kind, and the line that raised it: the same for each repeat of one fault."""
    frames = traceback.walk_tb(error.__traceback__ if error else None)
    return type(error), *[(frame.f_code, line) for frame, line in frames][-1:]


class ErrorLog:
    def __init__(self, name: str) -> None:
        self._log, self._repeats = logging.getLogger(name), Repeats()

    def note(self, what: str) -> None:
        """Log the exception that is being handled."""
        record = self._log.makeRecord(self._log.name, logging.ERROR, __file__, 0, "%s", (what,), sys.exc_info())
        if self._repeats.filter(record):
            self._log.handle(record)
