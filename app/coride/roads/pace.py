"""How fast the traffic moves, hour by hour.

A link's seconds are *road seconds*: those that it takes in the day's fastest hour. In a slower hour, fewer road seconds
pass in each real one. On the road clock travel times are constant, so the kernels know nothing of hours, and leaving
later never means arriving sooner. All is in whole numbers, so that the kernels and the rule checker agree exactly.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from coride.kernels import kernel
from coride.model.clock import DAY
from coride.model.units import Seconds

HOUR: Seconds = 3600
STEADY = (HOUR,) * 24
"""The road seconds in each hour of a city whose speeds don't vary."""


class Pace(NamedTuple):
    marks: NDArray[np.int64]
    """The road clock at each full hour from midnight to midnight."""
    offset: Seconds
    """Of the city's clocks from UTC."""

    @classmethod
    def of(cls, hours: Sequence[int] = STEADY, offset: Seconds = 0) -> "Pace":
        return cls(np.cumsum([0, *hours], dtype=np.int64), offset)

    @property
    def is_steady(self) -> bool:
        return bool(self.marks.item(24) == DAY)

    def road_times(self, times: ArrayLike) -> NDArray[np.int64]:
        days, seconds = np.divmod(np.asarray(times, np.int64) + self.offset, DAY)
        hours, seconds = np.divmod(seconds, HOUR)
        return np.asarray(days * self.marks[24] + self.marks[hours] + seconds * np.diff(self.marks)[hours] // HOUR)


@kernel
def later_by(marks: NDArray[np.int64], offset: Seconds, time: Seconds, road_seconds: Seconds) -> Seconds:
    """The first moment, from `time` on, at which the road clock has moved on by so much."""
    day, second = divmod(time + offset, DAY)
    hour, second = divmod(second, HOUR)
    days, road = divmod(marks[hour] + second * (marks[hour + 1] - marks[hour]) // HOUR + road_seconds, marks[24])
    hour = 0
    while marks[hour + 1] <= road:
        hour += 1
    second = -((marks[hour] - road) * HOUR // (marks[hour + 1] - marks[hour]))
    return int(max((day + days) * DAY + hour * HOUR + second - offset, time))
