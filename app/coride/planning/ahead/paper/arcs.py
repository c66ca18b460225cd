"""The arcs of the integer program, and the plan that a choice of them stands for."""

from collections.abc import Iterable, Iterator
from typing import TypeAlias

import numpy as np

from coride.planning.ahead.arrays import Arrays, Successors, link

ORIGIN = -1
Arc: TypeAlias = tuple[int, int]
"""From one stop to another, or from the origin to a carpool's first."""


def arcs_of(arrays: Arrays) -> list[Arc]:
    """Less those that plainly break a rule. With one origin the vertices are just the drop-offs, as in the paper."""
    stops = arrays.stops
    vertices = np.arange(1, len(stops), 2) if arrays.has_one_origin else np.arange(len(stops))
    i, j = (grid.ravel() for grid in np.meshgrid(vertices, vertices, indexing="ij"))
    one, other, from_pickup, to_dropoff = stops[i], stops[j], i % 2 == 0, j % 2 == 1
    seats, bags = (abs(one[name]) + abs(other[name]) for name in ("seats", "bags"))
    ride_together = from_pickup | to_dropoff
    may_follow = np.where(ride_together, (seats <= arrays.seats) & (bags <= arrays.trunk), not arrays.board_first)
    allowed = np.where(i // 2 == j // 2, from_pickup & to_dropoff, may_follow)
    allowed &= one["earliest"] + arrays.legs[one["place"], other["place"], 0] <= other["limit"]
    allowed &= ~(from_pickup & to_dropoff & (one["place"] == other["place"]))  # people alight first
    firsts = vertices if arrays.has_one_origin else vertices[::2]
    return [
        *((ORIGIN, first) for first in firsts.tolist()),
        *zip(i[allowed].tolist(), j[allowed].tolist(), strict=True),
    ]


def plan_of(arrays: Arrays, arcs: Iterable[Arc]) -> Successors:
    return link(arrays.riders, _carpools(arrays, list(arcs)))


def _carpools(arrays: Arrays, arcs: list[Arc]) -> Iterator[list[int]]:
    following, limit = dict(arcs), arrays.stops["limit"]
    for first in (j for i, j in arcs if i == ORIGIN):
        stops = [first]
        while stops[-1] in following:
            stops.append(following.pop(stops[-1]))
        pickups = sorted((stop - 1 for stop in stops), key=limit.__getitem__) if arrays.has_one_origin else []
        yield pickups + stops
