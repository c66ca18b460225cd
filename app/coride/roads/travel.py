"""Fastest paths: one at a time, or as a table of all pairs for the dispatcher."""

import os
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import NamedTuple, Protocol, TypeAlias

import numpy as np
from numpy.typing import NDArray

from coride.kernels import kernel
from coride.model.errors import InputError
from coride.model.progress import Progress, quietly
from coride.model.units import Metres, Place, Seconds
from coride.roads.dijkstra import SECOND, Search
from coride.roads.network import Graph, Network

MAX_TABLE_JUNCTIONS = 15_000
"""The table takes 8 bytes a pair, so 1.8 GB at this size."""
_ROWS_AT_ONCE = 64

Legs: TypeAlias = NDArray[np.int32]
"""`legs[a, b]` is (seconds, metres). They lie side by side because one cache miss then fetches both."""


class Travel(Protocol):
    def leg(self, start: Place, end: Place) -> tuple[Seconds, Metres]:
        """Along the fastest path."""


@dataclass(frozen=True, eq=False)
class TravelTable:
    legs: Legs

    @classmethod
    def of(cls, network: Network, progress: Progress = quietly) -> "TravelTable":
        size = len(network)
        if size > MAX_TABLE_JUNCTIONS:
            raise InputError(f"the city has {size:,} junctions; dispatch takes at most {MAX_TABLE_JUNCTIONS:,}")
        legs = np.empty((size, size, 2), np.int32)
        blocks = [range(first, min(first + _ROWS_AT_ONCE, size)) for first in range(1, size, _ROWS_AT_ONCE)]
        _fill_rows(network.graph, legs, range(1))  # here, where compiling can be watched and stopped
        workers = ThreadPoolExecutor(min(os.cpu_count() or 1, 8), "coride-paths")
        try:
            for done, _ in enumerate(workers.map(partial(_fill_rows, network.graph, legs), blocks)):
                progress("Working out travel times", done / len(blocks))
        finally:
            workers.shutdown(cancel_futures=True)
        legs.flags.writeable = False
        return cls(legs)

    def leg(self, start: Place, end: Place) -> tuple[Seconds, Metres]:
        return self.legs.item(start, end, 0), self.legs.item(start, end, 1)

    def path(self, graph: Graph, start: Place, end: Place) -> list[Place]:
        """The junctions that a taxi passes, both ends included."""
        junctions = np.empty(len(self.legs), np.int32)
        return list(junctions[: _fill_path(graph, self.legs, start, end, junctions)].tolist())

    def way(self, graph: Graph, waypoints: Sequence[Place]) -> list[Place]:
        """The same, by way of several places."""
        return [*waypoints[:1], *(place for ends in pairwise(waypoints) for place in self.path(graph, *ends)[1:])]


def _fill_rows(graph: Graph, legs: Legs, sources: range) -> None:
    search = Search(graph)
    for source in sources:
        search.run(source)
        legs[source, :, 0], legs[source, :, 1] = search.weights // SECOND, search.weights & (SECOND - 1)


@kernel
def leg(legs: Legs, start: Place, end: Place) -> tuple[Seconds, Metres]:
    """The only way that kernels read travel times."""
    return legs[start, end, 0], legs[start, end, 1]


@kernel
def next_link(graph: Graph, legs: Legs, here: Place, end: Place) -> int:
    """The first link of the fastest path: the one that, with the rest of the way, adds up to the whole."""
    seconds, metres = leg(legs, here, end)
    for index in range(graph.first_link[here], graph.first_link[here + 1]):
        link = graph.links[index]
        rest_seconds, rest_metres = leg(legs, link["head"], end)
        if link["seconds"] + rest_seconds == seconds and link["metres"] + rest_metres == metres:
            return index
    raise ValueError("the travel table is not of this network")


@kernel
def _fill_path(graph: Graph, legs: Legs, start: Place, end: Place, junctions: NDArray[np.int32]) -> int:
    junctions[0], count = start, 1
    while junctions[count - 1] != end:
        junctions[count] = graph.links[next_link(graph, legs, junctions[count - 1], end)]["head"]
        count += 1
    return count


class Path(NamedTuple):
    seconds: Seconds
    metres: Metres
    junctions: list[Place]


def fastest_path(network: Network, start: Place, end: Place) -> Path:
    """One path, in a city of any size."""
    search = Search(network.graph)
    search.run(start)
    junctions = [end]
    while (link := search.last_links[junctions[-1]]) >= 0:
        junctions.append(int(network.graph.links["tail"][link]))
    seconds, metres = divmod(int(search.weights[end]), SECOND)
    return Path(seconds, metres, junctions[::-1])
