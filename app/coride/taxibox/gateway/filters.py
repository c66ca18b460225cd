"""The named filters that every position passes, in order."""

import math
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from coride.model.clock import DAY
from coride.taxibox.codec.points import on_earth
from coride.taxibox.distance import metres_between
from coride.taxibox.reports import Fix

CLOCK_TOLERANCE = 30
_TOP_SPEED, _SCATTER = 60, 200
"""Metres a second, and the metres by which two good fixes may differ."""
_CONVINCING = 3
"""So many fixes in a row that agree with each other show that it was the one before them that was wrong."""


@dataclass(slots=True)
class Trail:
    """What the filters remember of one run of positions."""

    last: Fix | None = None
    doubted: list[Fix] = field(default_factory=list)


@dataclass(slots=True)
class Track:
    live: Trail = field(default_factory=Trail)
    past: Trail = field(default_factory=Trail)
    recent: deque[float] = field(default_factory=lambda: deque(maxlen=16))

    def trail_of(self, fix: Fix) -> Trail:
        return self.past if fix.backfill else self.live

    def extend(self, fix: Fix) -> None:
        trail = self.trail_of(fix)
        trail.last = fix
        trail.doubted.clear()
        self.recent.append(fix.time)


class Filter(NamedTuple):
    name: str
    apply: Callable[[Fix, Track, float], Fix | None]
    """Takes the time now too. Gives the fix, perhaps changed, or None to drop it."""


def _on_earth(fix: Fix, track: Track, now: float) -> Fix | None:
    return fix if on_earth(*fix.position) else None


def _not_from_the_future(fix: Fix, track: Track, now: float) -> Fix | None:
    return fix if fix.time <= now + CLOCK_TOLERANCE else None


def _not_ancient(fix: Fix, track: Track, now: float) -> Fix | None:
    return fix if fix.time >= now - 7 * DAY else None


def _not_repeated(fix: Fix, track: Track, now: float) -> Fix | None:
    return None if fix.time in track.recent else fix


def _late_is_backfill(fix: Fix, track: Track, now: float) -> Fix | None:
    newest = track.live.last.time if track.live.last else -math.inf
    return fix._replace(backfill=True) if fix.time < max(newest, now - 2 * CLOCK_TOLERANCE) else fix


def _no_jump(fix: Fix, track: Track, now: float) -> Fix | None:
    trail = track.trail_of(fix)
    before = trail.last or track.live.last
    if before is None or _reachable(before, fix):
        return fix
    trail.doubted = [*trail.doubted, fix] if trail.doubted and _reachable(trail.doubted[-1], fix) else [fix]
    return fix if len(trail.doubted) >= _CONVINCING else None


def _reachable(before: Fix, fix: Fix) -> bool:
    return metres_between(before.position, fix.position) <= _SCATTER + _TOP_SPEED * abs(fix.time - before.time)


FILTERS = (
    Filter("off the Earth", _on_earth),
    Filter("future", _not_from_the_future),
    Filter("too old", _not_ancient),
    Filter("repeated", _not_repeated),
    Filter("late", _late_is_backfill),
    Filter("jump", _no_jump),
)
