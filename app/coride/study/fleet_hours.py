"""How the fleet worked in each hour of the day (§3.2)."""

from collections.abc import Collection, Mapping
from datetime import date, tzinfo

import numpy as np
from numpy.typing import NDArray

from coride.model.geo import Floats
from coride.model.local_time import QUARTER, days_of, hours_of
from coride.model.units import Seconds
from coride.roads.pace import HOUR
from coride.study.ground import has_an_end
from coride.tables.gps.rides import UNKNOWN, Rides

LONGEST_INTERVAL: Seconds = HOUR
"""A longer one between deliveries is a break."""


class FleetHours:
    """Sums over days. Each has an entry for each hour."""

    def __init__(self, zone: tzinfo) -> None:
        self._zone = zone
        self.days = 0
        self.deliveries, self.delivered_metres = np.zeros((2, 24))
        self.intervals, self.interval_seconds, self.busy_seconds = np.zeros((3, 24))
        self.tracked_days = 0
        self.tracked = np.zeros((24, 4))
        """As `driving_by_quarter` gives it."""

    def add_day(self, rides: Rides, starts: NDArray[np.int64], metres: Floats) -> None:
        """`starts` and `metres` are of those rides whose distance is known."""
        self.days += 1
        self.deliveries += self._by_hour(starts)
        self.delivered_metres += self._by_hour(starts, metres)
        own = rides[(rides["taxi"] != UNKNOWN) & has_an_end(rides)]
        own = own[np.lexsort((own["start"], own["taxi"]))]
        gaps = own["start"][1:] - own["end"][:-1]
        goes_on = (np.diff(own["taxi"]) == 0) & (gaps >= 0) & (gaps <= LONGEST_INTERVAL)
        before = own[:-1][goes_on]
        self.intervals += self._by_hour(before["end"])
        self.interval_seconds += self._by_hour(before["end"], gaps[goes_on])
        self.busy_seconds += self._by_hour(before["end"], before["end"] - before["start"])

    def add_driving(self, by_quarter: Mapping[int, list[float]], days: Collection[date]) -> None:
        times, sums = np.array(list(by_quarter), np.int64) * QUARTER, np.reshape(list(by_quarter.values()), (-1, 4))
        ordinals = days_of(times, self._zone)
        is_wanted = np.isin(ordinals, [day.toordinal() for day in days])
        np.add.at(self.tracked, hours_of(times[is_wanted], self._zone), sums[is_wanted])
        self.tracked_days += len(np.unique(ordinals[is_wanted]))

    def _by_hour(self, times: NDArray[np.int64], values: Floats | None = None) -> Floats:
        return np.bincount(hours_of(times, self._zone), values, minlength=24).astype(float)
