"""Unix times on a zone's clocks, many at once."""

from collections.abc import Callable
from datetime import datetime, tzinfo

import numpy as np
from numpy.typing import ArrayLike, NDArray

from coride.model.units import Seconds

QUARTER: Seconds = 900
"""Every zone's offset is a whole number of these."""


def hours_of(times: ArrayLike, zone: tzinfo) -> NDArray[np.int64]:
    return _by_quarter(times, zone, lambda moment: moment.hour)


def times_of_day(times: ArrayLike, zone: tzinfo) -> NDArray[np.int64]:
    """Seconds after midnight, as the clocks show them."""
    quarters = _by_quarter(times, zone, lambda moment: moment.hour * 3600 + moment.minute * 60)
    return quarters + np.asarray(times, np.int64) % QUARTER


def days_of(times: ArrayLike, zone: tzinfo) -> NDArray[np.int64]:
    """As ordinals."""
    return _by_quarter(times, zone, datetime.toordinal)


def _by_quarter(times: ArrayLike, zone: tzinfo, part: Callable[[datetime], int]) -> NDArray[np.int64]:
    quarters, which = np.unique(np.asarray(times, np.int64) // QUARTER, return_inverse=True)
    return np.array([part(datetime.fromtimestamp(each * QUARTER, zone)) for each in quarters.tolist()], np.int64)[which]
