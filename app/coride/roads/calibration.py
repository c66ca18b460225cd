"""Learns from recorded trips how long each link takes, and how much slower each hour is than the fastest.

Every trip is routed, and the links on its way are slowed or sped by how far off its time was, beyond what its hour
explains. That is repeated, since the routes then change. A link that few trips use stays close to its source's speed.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coride.kernels import kernel
from coride.model.errors import InputError
from coride.model.geo import Floats
from coride.model.local_time import times_of_day
from coride.model.progress import Progress, quietly
from coride.model.units import NOWHERE
from coride.roads.city import City
from coride.roads.dijkstra import SECOND, Search
from coride.roads.network import Graph, Network, Records
from coride.roads.pace import HOUR, Pace, later_by
from coride.tables.trips import Trips

FEWEST_TRIPS = 50
_LEFT_OUT = 0.2
_ROUNDS = 8
_PLAUSIBLE_SECONDS, _PLAUSIBLE_RATIO = (60, 3 * HOUR), 6
_MOST_MISS = 0.4
"""A trip's miss is the logarithm of its real time over the expected one. A larger one counts as only this."""
_LINK_DOUBT, _HOUR_DOUBT = 0.3, 10
"""How many trips' worth of evidence it takes to move a link, or an hour, half of the way."""
_MOST_SEARCHED = 60_000_000
"""Junctions a round. In a large city, only the trips from some of the origins are used."""

TRIP = np.dtype([(name, "i8") for name in ("origin", "destination", "start", "seconds", "hour")])
"""`start` is in seconds after midnight."""


class Errors(NamedTuple):
    """The median error of the trip time, as a share of it, on trips that were left out of the learning."""

    before: float
    hours_alone: float
    after: float


@dataclass(frozen=True)
class Calibration:
    link_seconds: NDArray[np.int32]
    """In the order of the network's graph."""
    hours: tuple[int, ...]
    learnt_from: int
    tested_on: int
    errors: Errors


def on_the_map(city: City, trips: Trips) -> Records:
    """As TRIP. They must have been read with their arrivals."""
    assert trips.arrivals is not None
    records = np.zeros(len(trips), TRIP)
    records["origin"], records["destination"] = map(city.snapper.snap_all, (trips.origins, trips.destinations))
    records["start"] = times_of_day(trips.times, city.zone)
    records["seconds"] = np.nan_to_num(trips.arrivals - trips.times)
    records["hour"] = records["start"] // HOUR
    return records


def calibrate(city: City, trips: Records, progress: Progress = quietly) -> Calibration:
    """`trips` are of TRIP, and `city` must have its source's speeds."""
    network, random = replace(city.network, links=city.network.graph.links), np.random.default_rng(0)
    trips, given = _usable(network, trips, random, progress)
    is_test = random.random(len(trips)) < _LEFT_OUT
    learning, test, seconds = trips[~is_test], trips[is_test], network.links["seconds"].astype(np.float64)
    factors = _hour_factors(learning, given[~is_test])
    before, hours_alone = (_error(test, given[is_test] * each) for each in (1, factors[test["hour"]]))
    for number in range(_ROUNDS):
        seconds *= factors.min()
        factors /= factors.min()
        report = partial(progress, f"Learning, round {number + 1} of {_ROUNDS}")
        expected, shifts = _route(_with(network, seconds), learning, factors, report)
        factors, seconds = _hour_factors(learning, expected), seconds * np.exp(shifts)
    network = _with(network, seconds * factors.min())
    factors = _hour_factors(learning, _route(network, learning, factors, partial(progress, "Timing the hours"))[0])
    hours = tuple(np.rint(HOUR / factors).astype(int).clip(1, HOUR).tolist())
    road, pace = _route(network, test, factors, partial(progress, "Testing"))[0], Pace.of(hours)
    starts = test["start"]
    after = np.array(
        [later_by(*pace, start, int(each)) - start for start, each in zip(starts.tolist(), road, strict=True)]
    )
    return Calibration(
        network.links["seconds"], hours, len(learning), len(test), Errors(before, hours_alone, _error(test, after))
    )


def _usable(
    network: Network, trips: Records, random: np.random.Generator, progress: Progress
) -> tuple[Records, Floats]:
    """With their times at the source's speeds. A meter that was left running would teach nothing true."""
    ends = np.stack([trips["origin"], trips["destination"]])
    is_timed = (trips["seconds"] >= _PLAUSIBLE_SECONDS[0]) & (trips["seconds"] <= _PLAUSIBLE_SECONDS[1])
    trips = trips[is_timed & (ends != NOWHERE).all(axis=0) & (ends[0] != ends[1])]
    origins = random.permutation(np.unique(trips["origin"]))[: _MOST_SEARCHED // len(network)]
    trips = np.sort(trips[np.isin(trips["origin"], origins)], order="origin")
    given = _route(network, trips, np.ones(24), partial(progress, "Routing the trips"))[0]
    if len(trips) >= FEWEST_TRIPS:
        miss = np.log(trips["seconds"] / given)
        is_plausible = abs(miss - np.median(miss)) < np.log(_PLAUSIBLE_RATIO)
        trips, given = trips[is_plausible], given[is_plausible]
    if len(trips) < FEWEST_TRIPS:
        raise InputError(
            f"only {len(trips)} trips are on the map and have a plausible duration; it takes {FEWEST_TRIPS}"
        )
    return trips, given


def _with(network: Network, seconds: Floats) -> Network:
    links = network.links.copy()
    links["seconds"] = np.rint(seconds).clip(1, HOUR * 10)
    return replace(network, links=links)


def _hour_factors(trips: Records, expected: Floats) -> Floats:
    """An hour with few trips stays close to the day as a whole."""
    miss = np.log(trips["seconds"] / expected)
    overall, by_hour = np.median(miss), [miss[trips["hour"] == hour] for hour in range(24)]
    own = [(np.median(each) - overall) * len(each) / (len(each) + _HOUR_DOUBT) if len(each) else 0 for each in by_hour]
    return np.asarray(np.exp(overall + np.array(own)))


def _error(trips: Records, expected: Floats) -> float:
    return float(np.median(abs(expected / trips["seconds"] - 1)))


def _route(network: Network, trips: Records, factors: Floats, report: Callable[[float], None]) -> tuple[Floats, Floats]:
    """Each trip's road seconds, and by how much the logarithm of each link's time should change."""
    search, expected, blame = Search(network.graph), np.zeros(len(trips)), np.zeros((len(network.links), 2))
    origins, firsts = np.unique(trips["origin"], return_index=True)
    for origin, (first, last) in zip(origins.tolist(), pairwise([*firsts.tolist(), len(trips)]), strict=True):
        report(first / len(trips))
        search.run(origin)
        some = trips[first:last]
        expected[first:last] = road = search.weights[some["destination"]] // SECOND
        miss = np.log(some["seconds"] / (road * factors[some["hour"]])).clip(-_MOST_MISS, _MOST_MISS)
        _blame(network.graph, search.last_links, some["destination"].copy(), expected[first:last], miss, blame)
    common = blame[:, 0].sum() / max(blame[:, 1].sum(), 1)  # the hours take that up; if both did, they would overshoot
    return expected, (blame[:, 0] - common * blame[:, 1]) / (blame[:, 1] + _LINK_DOUBT)


@kernel
def _blame(
    graph: Graph, last_links: NDArray[np.int64], ends: NDArray[np.int64], seconds: Floats, miss: Floats, blame: Floats
) -> None:
    """Add each trip's miss to its links, by their shares of its time."""
    for trip, end in enumerate(ends):
        index = last_links[end]
        while index >= 0:
            share = graph.links[index]["seconds"] / seconds[trip]
            blame[index, 0] += share * miss[trip]
            blame[index, 1] += share
            index = last_links[graph.links[index]["tail"]]
