"""Drops off-road and impossible fixes, and the taxis with too many missing or errant ones (§10 of the paper)."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from coride.model.datum import Datum
from coride.model.geo import Floats, metres_between
from coride.model.units import Metres, Seconds

Mask: TypeAlias = NDArray[np.bool_]
OnRoad: TypeAlias = Callable[[Floats], Mask]

MOST_FAULTY = 0.1
OFF_SHIFT: Seconds = 1800
"""A longer silence is a break, and no records are missing from it."""
_USUAL_GAP: Seconds = 30
"""A taxi is held to its own median gap between fixes, but to none shorter than this."""
_FASTEST = 50
"""Metres a second."""
_SCATTER: Metres = 200
_LONGEST_EXCURSION = 5
"""Fixes between a jump away and the jump back."""


@dataclass(frozen=True)
class Fixes:
    """By taxi, and then by time."""

    taxi: NDArray[np.int32]
    time: NDArray[np.int64]
    position: Floats
    occupied: Mask

    def __len__(self) -> int:
        return len(self.taxi)

    def only(self, keep: Mask) -> "Fixes":
        return Fixes(self.taxi[keep], self.time[keep], self.position[keep], self.occupied[keep])

    @cached_property
    def gaps(self) -> NDArray[np.int64]:
        """From each fix to the next, like the others below."""
        return np.diff(self.time)

    @cached_property
    def steps(self) -> Floats:
        return metres_between(self.position[:-1], self.position[1:])

    @cached_property
    def goes_on(self) -> Mask:
        """Whether the next is of the same taxi and shift."""
        return np.asarray((np.diff(self.taxi) == 0) & (self.gaps <= OFF_SHIFT))

    @cached_property
    def jumps(self) -> Mask:
        return self.goes_on & _is_too_far(self.steps, self.gaps)


@dataclass(frozen=True)
class Cleaned:
    fixes: Fixes
    dropped: Counter[str]
    """Fixes, by reason."""
    taxis_dropped: int


def clean(fixes: Fixes, datum: Datum = Datum.WGS84, on_road: OnRoad | None = None) -> Cleaned:
    fixes = replace(fixes, position=datum.to_wgs84(fixes.position))
    received = fixes.only(np.append(True, (np.diff(fixes.taxi) != 0) | (fixes.gaps != 0)))
    on_roads = received.only(on_road(received.position)) if on_road else received
    possible = on_roads.only(~_impossible(on_roads))
    is_faulty = _faulty_taxis(received, possible)
    kept = possible.only(~is_faulty[possible.taxi])
    dropped = {
        "a repeated time": len(fixes) - len(received),
        "a position off the roads": len(received) - len(on_roads),
        "an impossible jump": len(on_roads) - len(possible),
        "a taxi that is over 10% missing or errant": len(possible) - len(kept),
    }
    return Cleaned(kept, +Counter(dropped), int(is_faulty.sum()))


def _is_too_far(metres: Floats, seconds: NDArray[np.int64]) -> Mask:
    return np.asarray(metres > _SCATTER + _FASTEST * seconds)


def _impossible(fixes: Fixes) -> Mask:
    """Jumps cut a track into stretches. A short one is errant, unless it fits between the long ones around it."""
    cuts = np.flatnonzero(fixes.jumps | ~fixes.goes_on) + 1
    starts, ends = np.append(0, cuts), np.append(cuts, len(fixes))
    jumped_in, jumped_out = (np.r_[False, fixes.jumps, False][edge] for edge in (starts, ends))
    is_errant = np.repeat((ends - starts <= _LONGEST_EXCURSION) & (jumped_in | jumped_out), ends - starts)
    suspects, trusted = np.flatnonzero(is_errant), np.flatnonzero(~is_errant)
    if len(trusted):
        after = np.searchsorted(trusted, suspects)
        earlier, later = (trusted.take(index, mode="clip") for index in (after - 1, after))
        is_errant[suspects] = _out_of_reach(fixes, suspects, earlier) | _out_of_reach(fixes, suspects, later)
    return is_errant


def _out_of_reach(fixes: Fixes, these: NDArray[np.intp], those: NDArray[np.intp]) -> Mask:
    metres = metres_between(fixes.position[these], fixes.position[those])
    is_too_far = _is_too_far(metres, np.abs(fixes.time[these] - fixes.time[those]))
    return np.asarray((fixes.taxi[these] == fixes.taxi[those]) & is_too_far)


def _faulty_taxis(received: Fixes, good: Fixes) -> Mask:
    """By number."""
    expected = np.bincount(received.taxi).astype(float)
    taxis, gaps = received.taxi[:-1][received.goes_on], received.gaps[received.goes_on]
    numbers, firsts = np.unique(taxis, return_index=True)
    for taxi, own in zip(numbers, np.split(gaps, firsts[1:]), strict=False):
        usual = max(float(np.median(own)), _USUAL_GAP)
        expected[taxi] += (np.round(own[own >= 2 * usual] / usual) - 1).sum()
    return np.asarray(expected - np.bincount(good.taxi, minlength=len(expected)) > MOST_FAULTY * expected)
