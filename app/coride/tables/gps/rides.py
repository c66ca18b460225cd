"""What clean fixes show: trips, from changes of the occupied flag, and how much the fleet drove."""

from collections import Counter
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from coride.model.local_time import QUARTER
from coride.model.units import Seconds
from coride.tables.gps.cleaning import Fixes

Rides: TypeAlias = NDArray[Any]
RIDE = np.dtype(
    [
        ("taxi", "i8"),  # UNKNOWN where the file does not say
        ("start", "i8"),
        ("end", "f8"),  # NaN where the file does not say, like those below
        ("origin", "f8", 2),
        ("destination", "f8", 2),
        ("metres", "f8"),
        ("party", "i8"),
    ]
)
UNKNOWN = -1
_BRIEFEST: Seconds = 30


def rides_in(fixes: Fixes) -> tuple[Rides, Counter[str]]:
    """From the first occupied fix to the first vacant one. Also counts the occupied stretches that are no trip."""
    if not len(fixes):
        return np.zeros(0, RIDE), Counter()
    follows, goes_on = np.append(False, fixes.goes_on), np.append(fixes.goes_on, False)
    firsts = np.flatnonzero(fixes.occupied & ~(follows & np.roll(fixes.occupied, 1)))
    lasts = np.flatnonzero(fixes.occupied & ~(goes_on & np.roll(fixes.occupied, -1)))
    is_whole = follows[firsts] & goes_on[lasts]
    firsts, ends = firsts[is_whole], lasts[is_whole] + 1
    odometer = np.append(0, np.cumsum(_driven(fixes)))
    rides = np.zeros(len(firsts), RIDE)
    rides["taxi"], rides["start"], rides["end"] = fixes.taxi[firsts], fixes.time[firsts], fixes.time[ends]
    rides["origin"], rides["destination"] = fixes.position[firsts], fixes.position[ends]
    rides["metres"], rides["party"] = odometer[ends] - odometer[firsts], 1
    is_flicker = (rides["end"] - rides["start"] <= _BRIEFEST) | (ends - firsts < 2)
    no_trips = {"a trip that is not recorded whole": (~is_whole).sum(), "a flicker of the flag": is_flicker.sum()}
    return rides[~is_flicker], +Counter({reason: int(count) for reason, count in no_trips.items()})


def driving_by_quarter(fixes: Fixes) -> dict[int, NDArray[np.float64]]:
    """For each quarter of an hour since 1970: metres, those with a rider, seconds on shift, and those with a rider."""
    metres, seconds, occupied = _driven(fixes), fixes.gaps * fixes.goes_on, fixes.occupied[:-1]
    quarters, which = np.unique(fixes.time[:-1] // QUARTER, return_inverse=True)
    sums = [np.bincount(which, part) for part in (metres, metres * occupied, seconds, seconds * occupied)]
    return dict(zip(quarters.tolist(), np.column_stack(sums), strict=True))


def _driven(fixes: Fixes) -> NDArray[np.float64]:
    return np.asarray(fixes.steps * (fixes.goes_on & ~fixes.jumps))
