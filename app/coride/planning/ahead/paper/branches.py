"""Kernels that find the lightest link by which a rider can join a spanning tree without breaking a limit."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coride.kernels import kernel
from coride.planning.ahead.arrays import END, NO_LIMIT, Arrays
from coride.planning.ahead.driving import is_valid_carpool
from coride.roads.legs import Table, leg
from coride.roads.network import Records

OUTSIDE, NOBODY = -1, -2
VERTEX = np.dtype([("root", "i4"), ("next", "i4"), ("last", "i4")])
"""The first rider of its taxi (or OUTSIDE), the next in depth-first order, and the last of those under it."""


class Branches(NamedTuple):
    riders: Records
    by_time: NDArray[np.int32]
    spans: NDArray[np.intp]
    """Rider r can be in a taxi together only with `by_time[spans[r, 0]:spans[r, 1]]`."""
    order: NDArray[np.int32]
    stops: NDArray[np.int32]
    """These two are room for one taxi that is being tried."""

    @classmethod
    def none(cls, arrays: Arrays) -> "Branches":
        start, end = arrays.stops["earliest"][::2], arrays.stops["limit"][1::2]
        by_time = np.argsort(start, kind="stable").astype(np.int32)
        first = np.searchsorted(np.maximum.accumulate(end[by_time]), start)
        spans = np.column_stack([first, np.searchsorted(start[by_time], end, side="right")])
        riders = np.full(arrays.riders, OUTSIDE, VERTEX)
        return cls(riders, by_time, spans, np.zeros(arrays.riders, np.int32), np.zeros(2 * arrays.riders, np.int32))


@kernel
def write_stops(arrays: Arrays, order: NDArray[np.int32], stops: NDArray[np.int32]) -> None:
    """All the pickups, then all the drop-offs. Where several are at one place, the earliest limit goes first."""
    for half in range(2):
        for index, rider in enumerate(order):
            slot, stop = half * len(order) + index, arrays.stops[2 * rider + half]
            while slot > half * len(order):
                before = arrays.stops[stops[slot - 1]]
                if before["place"] != stop["place"] or before["limit"] <= stop["limit"]:
                    break
                stops[slot], slot = stops[slot - 1], slot - 1
            stops[slot] = 2 * rider + half


@kernel
def is_valid_order(arrays: Arrays, order: NDArray[np.int32], stops: NDArray[np.int32]) -> bool:
    """Checked as it will be driven. Along the tree's paths, as the paper checks, a rider could arrive late."""
    write_stops(arrays, order, stops)
    return is_valid_carpool(arrays, stops[: 2 * len(order)])


@kernel
def can_attach(arrays: Arrays, branches: Branches, parent: int, child: int) -> bool:
    rider, count, seats = branches.riders[parent]["root"], 0, arrays.stops[2 * child]["seats"]
    while rider != END:
        branches.order[count], count, seats = rider, count + 1, seats + arrays.stops[2 * rider]["seats"]
        if rider == branches.riders[parent]["last"]:
            branches.order[count], count = child, count + 1
        rider = branches.riders[rider]["next"]
    return seats <= arrays.seats and is_valid_order(arrays, branches.order[:count], branches.stops)


@kernel
def _weight(arrays: Arrays, legs: Table, rider: int, other: int) -> int:
    """From the rider to the other or, with `legs_to`, from the other to the rider."""
    origins = leg(legs, arrays.stops[2 * rider]["place"], arrays.stops[2 * other]["place"])
    return origins[1] + leg(legs, arrays.stops[2 * rider + 1]["place"], arrays.stops[2 * other + 1]["place"])[1]


@kernel
def nearest_child(arrays: Arrays, branches: Branches, parent: int, under: NDArray[np.int64]) -> tuple[int, int]:
    """The weight and the rider of the lightest valid link out of the tree, of those lighter than `under[rider]`."""
    least, nearest = NO_LIMIT, NOBODY
    for child in branches.by_time[branches.spans[parent, 0] : branches.spans[parent, 1]]:
        if branches.riders[child]["root"] == OUTSIDE:
            weight = _weight(arrays, arrays.legs, parent, child)
            if weight < min(least, under[child]) and can_attach(arrays, branches, parent, child):
                least, nearest = weight, child
    return least, nearest


@kernel
def nearest_parent(arrays: Arrays, branches: Branches, child: int, under: int) -> int:
    nearest = NOBODY
    for parent in branches.by_time[branches.spans[child, 0] : branches.spans[child, 1]]:
        if branches.riders[parent]["root"] != OUTSIDE:
            weight = _weight(arrays, arrays.legs_to, child, parent)
            if weight < under and can_attach(arrays, branches, parent, child):
                under, nearest = weight, parent
    return nearest


@kernel
def find_close(arrays: Arrays, branches: Branches, rider: int, close: NDArray[np.int64]) -> None:
    """Fill `close` with rows of (weight, rider): the nearest in the tree who could be in a taxi with this one."""
    close[:, 0], close[:, 1] = NO_LIMIT, NOBODY
    for other in branches.by_time[branches.spans[rider, 0] : branches.spans[rider, 1]]:
        in_time = arrays.stops[2 * other + 1]["limit"] >= arrays.stops[2 * rider]["earliest"]
        if branches.riders[other]["root"] != OUTSIDE and in_time and other != rider:
            weight, row = _weight(arrays, arrays.legs, rider, other), len(close) - 1
            if weight < close[row, 0]:
                while row and close[row - 1, 0] > weight:
                    close[row, 0], close[row, 1], row = close[row - 1, 0], close[row - 1, 1], row - 1
                close[row, 0], close[row, 1] = weight, other
