"""Telling a wrong clock from one wild date, or from old positions that come in a rush."""

from dataclasses import dataclass

from coride.taxibox.gateway.filters import CLOCK_TOLERANCE

_WATCH, _JITTER = 10, 5
"""A clock is wrong if it is off by the same, give or take 5 s, at two moments at least 10 s apart."""


@dataclass(slots=True)
class Skew:
    seconds: int = 0
    _suspected: tuple[float, float] | None = None

    def observe(self, stated: float, now: float) -> bool:
        """Take the time of a live position. True if `seconds` has changed."""
        ahead, before = stated - now, self.seconds
        if abs(ahead - self.seconds) <= CLOCK_TOLERANCE:
            self._suspected = None
        elif abs(ahead) <= CLOCK_TOLERANCE:
            self.seconds, self._suspected = 0, None
        elif self._suspected is None or abs(ahead - self._suspected[0]) > _JITTER:
            self._suspected = ahead, now
        elif now - self._suspected[1] >= _WATCH:
            self.seconds, self._suspected = round(ahead), None
        return self.seconds != before
