"""From a problem to the planners' arrays."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coride.kernels import kernel
from coride.model.errors import InputError
from coride.model.progress import Progress, quietly
from coride.model.request import Request
from coride.model.units import NOWHERE, Seconds
from coride.planning.ahead.arrays import NO_LIMIT, STOP, Arrays
from coride.planning.ahead.problem import Limits, Problem
from coride.roads.legs import Table, leg
from coride.roads.network import Records
from coride.roads.travel import TravelTable

_REQUEST = np.dtype([(name, "i8") for name in ("origin", "destination", "ready", "pickup_by", "due", "seats", "bags")])
MAX_PLACES = 10_000
"""Three tables of so many take 2.4 GB."""
_PLACES_A_LINE = 8
"""Legs in one cache line."""
_TILE = 32


class Places(NamedTuple):
    used: NDArray[np.intp]
    table: Table
    rows: NDArray[np.intp]
    """Where in the table each of the used places is."""


class Packed(NamedTuple):
    arrays: Arrays
    riders: list[Request]
    """In `ready` order."""
    left_out: list[Request]
    """Those that cannot ride even alone."""


def places_of(problem: Problem, progress: Progress = quietly) -> Places:
    """A large city has no table, so one is worked out for just these places. That is input, and not planning."""
    used = np.unique([place for request in problem.requests for place in (request.origin, request.destination)])
    used = used[used != NOWHERE].astype(np.intp)
    if (table := problem.travel.table) is not None:
        return Places(used, table, used)
    if len(used) > MAX_PLACES:
        raise InputError(
            f"a plan takes at most {MAX_PLACES:,} different places, not {len(used):,}; plan a shorter period"
        )
    return Places(used, problem.travel.among(used, progress), np.arange(len(used)))


def pack(problem: Problem, places: Places | None = None) -> Packed:
    requests, limits, places = problem.requests, problem.limits, places or places_of(problem)
    rows = np.array([_row(request, limits.capacity) for request in requests], _REQUEST)
    is_in_order = rows["ready"] <= rows["pickup_by"]
    for name in ("ready", "pickup_by", "due"):
        rows[name] = np.where(rows[name] == NO_LIMIT, NO_LIMIT, problem.travel.pace.road_times(rows[name]))
    can_ride = is_in_order & _can_ride_alone(rows, problem.travel, limits)
    order = np.flatnonzero(can_ride)[np.argsort(rows["ready"][can_ride], kind="stable")]
    stops = _stops(rows[order])
    stops["place"], legs, legs_to = _own_table(places, stops["place"], limits.dwell)
    trunk, taxis = (NO_LIMIT if limit is None else limit for limit in (limits.trunk, limits.taxis))
    return Packed(
        Arrays(stops, legs, legs_to, limits.capacity, trunk, taxis, problem.board_first),
        [requests[index] for index in order.tolist()],
        [requests[index] for index in np.flatnonzero(~can_ride).tolist()],
    )


def _own_table(places: Places, of_stops: NDArray[np.int32], dwell: Seconds) -> tuple[NDArray[np.intp], Table, Table]:
    """The stops' places numbered afresh, and the legs between them in both layouts."""
    table, rows = places.table.view(), places.rows[np.searchsorted(places.used, of_stops)]
    table.flags.writeable = False  # a writeable one would have the kernel compiled a second time
    kept, renumbered = _neighbours_together(table, np.unique(rows).astype(np.int32)), np.zeros(len(table), np.intp)
    renumbered[kept] = np.arange(len(kept))
    legs, legs_to = np.empty((2, len(kept), len(kept), 2), np.int32)
    _copy_legs(table, kept, dwell, legs, legs_to)
    return renumbered[rows], legs, legs_to


def _row(request: Request, capacity: int) -> Sequence[int]:
    return (
        request.origin,
        request.destination,
        request.ready,
        NO_LIMIT if request.pickup_by is None else request.pickup_by,
        NO_LIMIT if request.due is None else request.due,
        request.party if request.share else max(request.party, capacity),
        request.luggage,
    )


def _can_ride_alone(rows: Records, travel: TravelTable, limits: Limits) -> NDArray[np.bool_]:
    origin, destination = rows["origin"], rows["destination"]
    on_the_map = (origin != NOWHERE) & (destination != NOWHERE) & (origin != destination)
    fits = (rows["seats"] <= limits.capacity) & (rows["bags"] <= (NO_LIMIT if limits.trunk is None else limits.trunk))
    arrival = rows["ready"] + limits.dwell + travel.between(origin.clip(0), destination.clip(0))[:, 0]
    return np.asarray(on_the_map & fits & (arrival <= rows["due"]))


def _stops(rows: Records) -> Records:
    stops = np.zeros((len(rows), 2), STOP)
    stops["place"] = np.column_stack([rows["origin"], rows["destination"]])
    stops["earliest"] = rows["ready"][:, None]
    stops["limit"] = np.column_stack([np.minimum(rows["pickup_by"], rows["due"]), rows["due"]])
    stops["seats"], stops["bags"] = np.outer(rows["seats"], (1, -1)), np.outer(rows["bags"], (1, -1))
    return stops.ravel()


def _neighbours_together(legs: Table, places: NDArray[np.int32]) -> NDArray[np.int32]:
    """Halves the places again and again along their longest axis. A search then misses the cache far less."""
    if len(places) <= _PLACES_A_LINE:
        return places
    one_end = places[legs[places[0], places, 1].argmax()]
    other_end = places[legs[one_end, places, 1].argmax()]
    along = places[np.argsort(legs[one_end, places, 1] - legs[other_end, places, 1], kind="stable")]
    return np.concatenate([_neighbours_together(legs, half) for half in np.array_split(along, 2)])


@kernel
def _copy_legs(table: Table, places: NDArray[np.int32], dwell: Seconds, legs: Table, legs_to: Table) -> None:
    for first in range(0, len(places), _TILE):
        for end in range(len(places)):
            for start in range(first, min(first + _TILE, len(places))):
                seconds, metres = leg(table, places[start], places[end])
                legs[start, end, 0] = legs_to[end, start, 0] = min(seconds + dwell, 2**31 - 1) if start != end else 0
                legs[start, end, 1] = legs_to[end, start, 1] = metres if start != end else 0
