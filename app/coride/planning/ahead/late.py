"""Adds a late request to a finished plan by plain insertion: one carpool gains two stops, and nothing else changes."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from coride.model.request import Request
from coride.model.stop import DROPOFF, PICKUP, Stop
from coride.model.units import Metres, Place, Seconds
from coride.planning.ahead.plan import BrokenRules, Carpool, checked_carpool
from coride.planning.ahead.problem import Problem
from coride.roads.travel import Travel


class Addition(NamedTuple):
    key: int
    carpool: Carpool
    """With the request in it."""
    added: Metres


def additions(
    problem: Problem, carpools: Mapping[int, Carpool], request: Request, under: float = math.inf
) -> Iterator[Addition]:
    """The valid insertions that add `under` so many metres, the cheapest first."""
    options = [
        (added, key, stops)
        for key, carpool in carpools.items()
        for stops in _insertions(carpool, request, problem.travel)
        if (added := _metres(stops, problem.travel) - carpool.distance) < under
    ]
    for added, key, stops in sorted(options, key=lambda option: option[:2]):
        with suppress(BrokenRules):
            yield Addition(key, checked_carpool(problem, stops), added)


def _insertions(carpool: Carpool, request: Request, travel: Travel) -> Iterator[tuple[Stop, ...]]:
    """Those that leave the taxi never empty, less most of those that cannot be on time."""
    stops, pickup, dropoff = carpool.stops, Stop(request, PICKUP), Stop(request, DROPOFF)
    if request.ready > _latest(stops[-1]) or _latest(dropoff) < stops[0].request.ready:
        return
    for boards in range(len(stops)):
        if _in_time([*stops[:boards], pickup, stops[boards]], travel):
            for alights in range(max(boards, 1), len(stops) + 1):
                yield *stops[:boards], pickup, *stops[boards:alights], dropoff, *stops[alights:]


def _latest(stop: Stop) -> float:
    return min((limit for limit in (stop.limit, stop.request.due) if limit is not None), default=math.inf)


def _in_time(stops: Sequence[Stop], travel: Travel) -> bool:
    here, time = stops[0].place, stops[0].request.ready
    for stop in stops:
        here, time = stop.place, max(time + _leg(here, stop.place, travel)[0], stop.request.ready)
        if time > _latest(stop):
            return False
    return True


def _metres(stops: Sequence[Stop], travel: Travel) -> Metres:
    return sum(_leg(before.place, after.place, travel)[1] for before, after in pairwise(stops))


def _leg(start: Place, end: Place, travel: Travel) -> tuple[Seconds, Metres]:
    return (0, 0) if start == end else travel.leg(start, end)
