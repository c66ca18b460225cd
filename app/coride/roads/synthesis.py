"""Made-up requests for a city that has no recorded trips. Whatever shows them must call them synthesised."""

from datetime import date

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import KDTree

from coride.model.clock import DAY, moment
from coride.model.units import Metres, Seconds
from coride.roads.city import City
from coride.roads.pace import HOUR
from coride.tables.trips import Trips

SYNTHETIC_DAY = date(2026, 3, 10)
_MEDIAN_TRIP, _SHORTEST_TRIP = 3600, 400
"""Metres, in a straight line."""
_NEIGHBOURHOOD: Metres = 1500
_WAYS, _NEAR_A_STREET = 5, 300


def synthesised_trips(
    city: City, an_hour: int, start: Seconds = 0, end: Seconds = DAY, seed: int = 0, day: date = SYNTHETIC_DAY
) -> Trips:
    """At a steady rate, for whole hours from one before `start`. An hour's trips are the same whatever the period."""
    streets, hours = _Streets(city), range(start // HOUR - 1, -(-end // HOUR))
    times, origins, destinations = np.hstack([streets.trips_of(hour, an_hour, seed) for hour in hours])
    ids, at = [str(number) for number in range(1, len(times) + 1)], city.network.positions
    times += moment(day, 0, city.zone)
    return Trips("the synthesised requests", ids, times, at[origins], at[destinations], np.ones(len(times), np.int64))


class _Streets:
    """The places where a taxi can stop. The more there are around one, the busier it is taken to be."""

    def __init__(self, city: City) -> None:
        self._places = city.snapper.stopping_places
        self._points = city.network.points[self._places]
        _, cell, crowd = np.unique(
            (self._points // _NEIGHBOURHOOD) @ (1, 10**6), return_inverse=True, return_counts=True
        )
        self._tree, self._busy = KDTree(self._points), crowd[cell] / crowd[cell].sum()
        self._median = min(_MEDIAN_TRIP, max(np.hypot(*np.ptp(self._points, axis=0)) / 4, 1))

    def trips_of(self, hour: int, count: int, seed: int) -> NDArray[np.int64]:
        """Three rows: seconds after midnight, origins and destinations."""
        random = np.random.default_rng([seed, hour + 1])
        origins = random.choice(len(self._places), count, p=self._busy)
        metres = random.lognormal(np.log(self._median), 0.65, count).clip(min(_SHORTEST_TRIP, self._median))
        # Of several ways that a trip might go, it likely takes one to a busy place, and never one into the sea.
        angles = random.uniform(0, 2 * np.pi, (_WAYS, count))
        aims = self._points[origins] + metres[:, None] * np.stack([np.cos(angles), np.sin(angles)], axis=-1)
        off_road, options = map(np.asarray, self._tree.query(aims))
        appeal = np.where(off_road < _NEAR_A_STREET, self._busy[options] * random.random(angles.shape), -off_road)
        destinations = options[appeal.argmax(axis=0), np.arange(count)]
        times = np.sort(random.integers(HOUR, size=count))
        return np.array([hour * HOUR + times, self._places[origins], self._places[destinations]], np.int64)
