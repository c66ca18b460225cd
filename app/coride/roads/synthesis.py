"""Made-up requests for a city that has no recorded trips. Whatever shows them must call them synthesised."""

from datetime import date

import numpy as np
from scipy.spatial import KDTree

from coride.model.clock import DAY, moment
from coride.model.units import Metres
from coride.roads.city import City
from coride.roads.pace import HOUR
from coride.tables.trips import Trips

SYNTHETIC_DAY = date(2026, 3, 10)
_MEDIAN_TRIP, _SHORTEST_TRIP = 3600, 400
"""In a straight line. On the roads the mean is then about 6 km, as in the paper's Shenzhen."""
_NEIGHBOURHOOD: Metres = 1500
_WAYS, _NEAR_A_STREET = 5, 300


def synthesised_trips(city: City, an_hour: int, start: int = 0, end: int = DAY, seed: int = 0) -> Trips:
    """At a steady rate, from where the streets are densest. They begin an hour early, to show where taxis would be."""
    random, places = np.random.default_rng(seed), city.snapper.stopping_places
    points, count = city.network.points[places], round(an_hour * (end - start + HOUR) / HOUR)
    _, cell, crowd = np.unique((points // _NEIGHBOURHOOD) @ (1, 10**6), return_inverse=True, return_counts=True)
    origins = random.choice(len(places), count, p=crowd[cell] / crowd[cell].sum())
    across = np.hypot(*np.ptp(points, axis=0))
    metres = random.lognormal(np.log(min(_MEDIAN_TRIP, across / 4)), 0.65, count).clip(min(_SHORTEST_TRIP, across / 4))
    # Of several ways that a trip might go, it likely takes one to a busy place, and never one into the sea.
    angles = random.uniform(0, 2 * np.pi, (_WAYS, count))
    aims = points[origins] + metres[:, None] * np.stack([np.cos(angles), np.sin(angles)], axis=-1)
    off_road, options = map(np.asarray, KDTree(points).query(aims))
    appeal = np.where(off_road < _NEAR_A_STREET, crowd[cell[options]] * random.random(angles.shape), -off_road)
    destinations = options[appeal.argmax(axis=0), np.arange(count)]
    times = moment(SYNTHETIC_DAY, 0, city.zone) + np.sort(random.integers(start - HOUR, end, count))
    ends = city.network.positions[places[[origins, destinations]]]
    return Trips(
        "the synthesised requests",
        [str(n + 1) for n in range(count)],
        times,
        ends[0],
        ends[1],
        np.ones(count, np.int64),
    )
