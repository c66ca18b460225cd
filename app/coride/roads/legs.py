"""Three ways to know the fastest path between any two places, behind the one kernel function `leg`."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from coride.kernels import by_first_type, kernel, shared_kernel
from coride.model.units import Metres, Place, Seconds
from coride.roads.dijkstra import SECOND
from coride.roads.network import Graph, Records

Table: TypeAlias = NDArray[np.int32]
"""`table[a, b]` is (seconds, metres). They lie side by side because one cache miss then fetches both."""

HUB = np.dtype([("rank", "i4"), ("seconds", "i4"), ("metres", "i4")])
LAST_RANK = 2**31 - 1
NO_LINK = -1
_MEMO_BITS = 21
_HOP_CELLS = 4


class HubLabels(NamedTuple):
    """For a city too large for a table. Every fastest path passes a hub that both of its ends have listed."""

    first: NDArray[np.int64]
    """The hubs that junction j drives to begin at `first[2j]`, and those that drive to it at `first[2j + 1]`."""
    hubs: Records
    """Each list is in order of rank, and ends with LAST_RANK."""
    memo: NDArray[np.int64]
    """The latest answers, as rows of (pair ^ weight, weight). A row that two threads write at once matches no pair."""

    @classmethod
    def of(cls, first: NDArray[np.int64], hubs: Records) -> "HubLabels":
        return cls(first, hubs, np.full((2**_MEMO_BITS, 2), (-1, 0), np.int64))


class Lattice(NamedTuple):
    """For a city with no road map: places on a square grid, numbered row by row, with straight lines between them."""

    columns: int
    metres: float
    seconds: float
    """These two are of the drive from one place to the next in its row."""


Legs: TypeAlias = Table | HubLabels | Lattice
Leg: TypeAlias = tuple[Seconds, Metres]
Hop: TypeAlias = tuple[Place, int]
"""The next place on the way, and the link to it."""


@kernel
def _table_leg(legs: Table, start: Place, end: Place) -> Leg:
    return legs[start, end, 0], legs[start, end, 1]


@kernel
def _labelled_leg(legs: HubLabels, start: Place, end: Place) -> Leg:
    pair = np.int64(start) << 32 | end
    row = (pair * 0x5851F42D4C957F2D >> 64 - _MEMO_BITS) & 2**_MEMO_BITS - 1
    weight = legs.memo[row, 1]
    if legs.memo[row, 0] ^ weight != pair:
        weight = _meet(legs.hubs, legs.first[2 * start], legs.first[2 * end + 1])
        legs.memo[row, 0], legs.memo[row, 1] = pair ^ weight, weight
    return int(weight >> 32), int(weight & SECOND - 1)


@shared_kernel
def _meet(hubs: Records, out: int, back: int) -> int:
    """The lightest way through a hub of both lists."""
    best = 2**62
    while True:
        one, other = hubs[out]["rank"], hubs[back]["rank"]
        if one == other:
            if one == LAST_RANK:
                return best
            seconds = hubs[out]["seconds"] + hubs[back]["seconds"]
            best = min(best, seconds * SECOND + hubs[out]["metres"] + hubs[back]["metres"])
        out, back = out + (one <= other), back + (other <= one)


@kernel
def _straight_leg(legs: Lattice, start: Place, end: Place) -> Leg:
    """Rounded up, which keeps the triangle inequality."""
    north, east = end // legs.columns - start // legs.columns, end % legs.columns - start % legs.columns
    cells = math.sqrt(north * north + east * east)
    return math.ceil(cells * legs.seconds), math.ceil(cells * legs.metres)


leg: Callable[[Any, Place, Place], Leg] = by_first_type(
    _table_leg, (HubLabels, _labelled_leg), (Lattice, _straight_leg)
)
"""The only way that kernels read travel times."""


@kernel
def _hop_on_roads(legs: Legs, graph: Graph, here: Place, end: Place) -> Hop:
    """By the first link of the fastest path: the one that, with the rest of the way, adds up to the whole."""
    seconds, metres = leg(legs, here, end)
    for index in range(graph.first_link[here], graph.first_link[here + 1]):
        link = graph.links[index]
        rest_seconds, rest_metres = leg(legs, link["head"], end)
        if link["seconds"] + rest_seconds == seconds and link["metres"] + rest_metres == metres:
            return int(np.int64(link["head"])), index
    raise ValueError("the travel table is not of this network")


@kernel
def _hop_straight(legs: Lattice, graph: Graph, here: Place, end: Place) -> Hop:
    north, east = end // legs.columns - here // legs.columns, end % legs.columns - here % legs.columns
    share = min(_HOP_CELLS / math.sqrt(north * north + east * east), 1)
    return here + round(north * share) * legs.columns + round(east * share), NO_LINK


hop: Callable[[Any, Graph, Place, Place], Hop] = by_first_type(_hop_on_roads, (Lattice, _hop_straight))
