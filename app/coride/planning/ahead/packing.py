"""From a problem to the planners' arrays."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coride.kernels import kernel
from coride.model.request import Request
from coride.model.units import NOWHERE, Seconds
from coride.planning.ahead.arrays import NO_LIMIT, STOP, Arrays
from coride.planning.ahead.problem import Limits, Problem
from coride.roads.network import Records
from coride.roads.travel import Legs, leg

_REQUEST = np.dtype([(name, "i8") for name in ("origin", "destination", "ready", "pickup_by", "due", "seats", "bags")])
_PLACES_A_LINE = 8
"""Legs in one cache line."""
_TILE = 32


class Packed(NamedTuple):
    arrays: Arrays
    riders: list[Request]
    """In `ready` order."""
    left_out: list[Request]
    """Those that cannot ride even alone."""


def pack(problem: Problem) -> Packed:
    requests, limits = problem.requests, problem.limits
    rows = np.array([_row(request, limits.capacity) for request in requests], _REQUEST)
    can_ride = _can_ride_alone(rows, problem.travel.legs, limits)
    order = np.flatnonzero(can_ride)[np.argsort(rows["ready"][can_ride], kind="stable")]
    stops = _stops(rows[order])
    places = _neighbours_together(problem.travel.legs, np.unique(stops["place"]))
    renumbered = np.zeros(len(problem.travel.legs), np.int32)
    renumbered[places] = np.arange(len(places))
    stops["place"] = renumbered[stops["place"]]
    legs, legs_to = np.empty((2, len(places), len(places), 2), np.int32)
    table = problem.travel.legs.view()
    table.flags.writeable = False  # a writeable one would have the kernel compiled a second time
    _copy_legs(table, places, limits.dwell, legs, legs_to)
    trunk, taxis = (NO_LIMIT if limit is None else limit for limit in (limits.trunk, limits.taxis))
    return Packed(
        Arrays(stops, legs, legs_to, limits.capacity, trunk, taxis, problem.board_first),
        [requests[index] for index in order.tolist()],
        [requests[index] for index in np.flatnonzero(~can_ride).tolist()],
    )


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


def _can_ride_alone(rows: Records, legs: Legs, limits: Limits) -> NDArray[np.bool_]:
    origin, destination = rows["origin"], rows["destination"]
    on_the_map = (origin != NOWHERE) & (destination != NOWHERE) & (origin != destination)
    fits = (rows["seats"] <= limits.capacity) & (rows["bags"] <= (NO_LIMIT if limits.trunk is None else limits.trunk))
    arrival = rows["ready"] + limits.dwell + legs[origin, destination, 0]
    return np.asarray(on_the_map & fits & (rows["ready"] <= rows["pickup_by"]) & (arrival <= rows["due"]))


def _stops(rows: Records) -> Records:
    stops = np.zeros((len(rows), 2), STOP)
    stops["place"] = np.column_stack([rows["origin"], rows["destination"]])
    stops["earliest"] = rows["ready"][:, None]
    stops["limit"] = np.column_stack([np.minimum(rows["pickup_by"], rows["due"]), rows["due"]])
    stops["seats"], stops["bags"] = np.outer(rows["seats"], (1, -1)), np.outer(rows["bags"], (1, -1))
    return stops.ravel()


def _neighbours_together(legs: Legs, places: NDArray[np.int32]) -> NDArray[np.int32]:
    """Halves the places again and again along their longest axis. A search then misses the cache far less."""
    if len(places) <= _PLACES_A_LINE:
        return places
    one_end = places[legs[places[0], places, 1].argmax()]
    other_end = places[legs[one_end, places, 1].argmax()]
    along = places[np.argsort(legs[one_end, places, 1] - legs[other_end, places, 1], kind="stable")]
    return np.concatenate([_neighbours_together(legs, half) for half in np.array_split(along, 2)])


@kernel
def _copy_legs(table: Legs, places: NDArray[np.int32], dwell: Seconds, legs: Legs, legs_to: Legs) -> None:
    for first in range(0, len(places), _TILE):
        for end in range(len(places)):
            for start in range(first, min(first + _TILE, len(places))):
                seconds, metres = leg(table, places[start], places[end])
                legs[start, end, 0] = legs_to[end, start, 0] = min(seconds + dwell, 2**31 - 1) if start != end else 0
                legs[start, end, 1] = legs_to[end, start, 1] = metres if start != end else 0
