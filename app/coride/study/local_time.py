"""Unix times on a zone's clocks, many at once."""

from collections.abc import Callable
from datetime import datetime, tzinfo

import numpy as np
from numpy.typing import ArrayLike, NDArray

from coride.tables.gps.rides import QUARTER


def hours_of(times: ArrayLike, zone: tzinfo) -> NDArray[np.int64]:
    return _by_quarter(times, zone, lambda moment: moment.hour)


def days_of(times: ArrayLike, zone: tzinfo) -> NDArray[np.int64]:
    """As ordinals."""
    return _by_quarter(times, zone, datetime.toordinal)


def _by_quarter(times: ArrayLike, zone: tzinfo, part: Callable[[datetime], int]) -> NDArray[np.int64]:
    quarters, which = np.unique(np.asarray(times, np.int64) // QUARTER, return_inverse=True)
    return np.array([part(datetime.fromtimestamp(each * QUARTER, zone)) for each in quarters.tolist()], np.int64)[which]
