"""A made-up working day of requests in the demo city."""

from datetime import date

import numpy as np
from numpy.typing import NDArray

from coride.model.clock import moment
from coride.model.geo import Floats
from coride.roads.city import City
from coride.roads.demo.projection import PROJECTION
from coride.roads.scenery import LandmarkKind
from coride.tables.trips import Trips

DEMO_DAY = date(2026, 3, 10)
_SHORTEST_TRIP = 900

# From, to, trips a day, and the hours at which they peak with the spread of each peak.
_FLOWS: list[tuple[str, str, int, list[tuple[float, float]]]] = [
    ("home", "work", 3600, [(8.3, 0.9)]),
    ("work", "home", 4000, [(17.8, 1.1)]),
    ("home", "station", 900, [(7.6, 0.9)]),
    ("station", "work", 1100, [(8.5, 0.9), (13, 3)]),
    ("work", "station", 800, [(17.5, 1)]),
    ("station", "home", 1000, [(19, 1.8)]),
    ("airport", "work", 1200, [(8.5, 1.5), (14, 3)]),
    ("airport", "home", 900, [(20.5, 2.2)]),
    ("home", "airport", 900, [(6.5, 1.6), (13, 3)]),
    ("work", "airport", 800, [(16, 2)]),
    ("home", "university", 500, [(9, 1.2)]),
    ("university", "home", 500, [(17, 2)]),
    ("home", "hospital", 500, [(10, 3)]),
    ("hospital", "home", 500, [(15, 3)]),
    ("home", "stadium", 400, [(19, 0.5)]),
    ("stadium", "home", 400, [(22, 0.3)]),
    ("work", "work", 3500, [(13, 3)]),
    ("home", "home", 6500, [(10, 3.5), (17, 3.5)]),
    ("home", "work", 1500, [(12, 2), (20, 1.2)]),
    ("work", "home", 2200, [(23, 2.2)]),
]


def demo_trips(city: City, seed: int = 0) -> Trips:
    random = np.random.default_rng(seed)
    places = _places(city)
    origins, destinations, hours = np.hstack([
        [_draw(places[start], count, random), _draw(places[end], count, random), _hours(peaks, count, random)]
        for start, end, count, peaks in _FLOWS
    ])  # fmt: skip
    ends = np.stack([origins, destinations]).astype(np.intp)
    worth_a_taxi = np.flatnonzero(np.hypot(*np.subtract(*city.network.points[ends]).T) > _SHORTEST_TRIP)
    order = worth_a_taxi[np.argsort(hours[worth_a_taxi])]
    return Trips(
        source="the demo city's day",
        ids=[str(number) for number in range(1, len(order) + 1)],
        times=moment(DEMO_DAY, 0, city.zone) + (hours[order] * 3600).astype(np.int64),
        origins=city.network.positions[ends[0, order]],
        destinations=city.network.positions[ends[1, order]],
        parties=random.choice([1, 2, 3, 4], len(order), p=[0.76, 0.17, 0.05, 0.02]),
    )


def _places(city: City) -> dict[str, Floats]:
    """For each kind of place, how likely each junction is to be it."""
    points = PROJECTION.to_map(city.network.positions)

    def around(x: float, y: float, spread: float) -> Floats:
        return np.asarray(np.exp(-(((points - (x, y)) / spread) ** 2).sum(axis=1) / 2))

    places = {
        "home": 1 - 0.8 * around(0, 0, 1100),
        "work": around(150, 250, 800) + 0.35 * around(-2400, -1600, 450) + 0.3 * around(3100, 300, 450) + 0.01,
    }
    for landmark in city.landmarks:
        if landmark.is_destination:
            places[landmark.kind] = (np.arange(len(points)) == city.snapper.snap(landmark.position)).astype(float)
    places["home"] *= np.hypot(*(points - points[places[LandmarkKind.AIRPORT].argmax()]).T) > 1250  # nobody lives there
    can_stop = city.snapper.snap_all(city.network.positions) == np.arange(len(points))
    return {kind: likelihood * can_stop for kind, likelihood in places.items()}


def _draw(likelihood: Floats, count: int, random: np.random.Generator) -> NDArray[np.int64]:
    return random.choice(len(likelihood), count, p=likelihood / likelihood.sum())


def _hours(peaks: list[tuple[float, float]], count: int, random: np.random.Generator) -> Floats:
    hour, spread = np.array(peaks)[random.integers(len(peaks), size=count)].T
    return np.asarray(random.normal(hour, spread) % 24)
