"""Fastest paths: one at a time, or between all pairs for the dispatcher and the planners."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache, partial
from itertools import pairwise
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from coride.kernels import kernel
from coride.model.geo import Floats
from coride.model.progress import Progress, quietly
from coride.model.units import Metres, Place, Seconds
from coride.roads.all_pairs import Rows, all_pairs, fill_rows
from coride.roads.dijkstra import SECOND, Search
from coride.roads.labelling import hub_labels
from coride.roads.legs import Leg, Legs, Table, hop, leg
from coride.roads.network import Graph, Network
from coride.roads.pace import Pace, later_by

MAX_TABLE_JUNCTIONS = 8000
"""A table takes 8 bytes a pair, so 512 MB at this size. A larger city gets hub labels."""


class Travel(Protocol):
    def leg(self, start: Place, end: Place) -> Leg:
        """Road seconds and metres, along the fastest path."""

    def after(self, time: Seconds, road_seconds: Seconds) -> Seconds:
        """When so many road seconds have passed."""


@dataclass(frozen=True, eq=False)
class TravelTable:
    """A table of all pairs, or what stands in for one."""

    legs: Legs
    pace: Pace = field(default_factory=Pace.of)
    points: Floats | None = None
    """Where the places are. Without a real table they are needed, to tell which pairs are worth asking about."""

    @classmethod
    def of(cls, network: Network, progress: Progress = quietly) -> "TravelTable":
        if len(network) > MAX_TABLE_JUNCTIONS:
            return cls(hub_labels(network, progress), points=network.points)
        return cls(all_pairs(network.graph, progress))

    @cached_property
    def table(self) -> Table | None:
        return self.legs if isinstance(self.legs, np.ndarray) else None

    def leg(self, start: Place, end: Place) -> Leg:
        if (table := self.table) is None:
            return self._recent_leg(start, end)
        return table.item(start, end, 0), table.item(start, end, 1)

    @cached_property
    def _recent_leg(self) -> Callable[[Place, Place], Leg]:
        """Calling a kernel costs Python far more than the kernel's own work."""
        return lru_cache(maxsize=2**17)(partial(_one_leg, self.legs))

    def after(self, time: Seconds, road_seconds: Seconds) -> Seconds:
        return time + road_seconds if self.is_steady else later_by(*self.pace, time, road_seconds)

    @cached_property
    def is_steady(self) -> bool:
        return self.pace.is_steady

    def between(self, starts: ArrayLike, ends: ArrayLike) -> NDArray[np.int32]:
        """The legs of many pairs, which are broadcast against each other. The last axis is (seconds, metres)."""
        starts, ends = np.broadcast_arrays(np.asarray(starts, np.intp), np.asarray(ends, np.intp))
        if self.table is not None:
            return np.asarray(self.table[starts, ends])
        found = np.empty((starts.size, 2), np.int32)
        _many_legs(self.legs, starts.flatten(), ends.flatten(), found)
        return found.reshape(*starts.shape, 2)

    def among(self, places: NDArray[np.integer], progress: Progress = quietly) -> Table:
        """A real table of some of the places."""
        table = np.empty((len(places), len(places), 2), np.int32)

        def fill(rows: Rows) -> None:
            table[rows] = self.between(places[rows, None], places)

        fill_rows(np.arange(len(places)), fill, progress)
        table.flags.writeable = False
        return table

    def path(self, graph: Graph, start: Place, end: Place) -> list[Place]:
        """The junctions that a taxi passes, both ends included."""
        junctions = np.empty(len(graph.first_link), np.int32)
        return list(junctions[: _fill_path(graph, self.legs, start, end, junctions)].tolist())

    def way(self, graph: Graph, waypoints: Sequence[Place]) -> list[Place]:
        """The same, by way of several places."""
        return [*waypoints[:1], *(place for ends in pairwise(waypoints) for place in self.path(graph, *ends)[1:])]


@kernel
def _one_leg(legs: Legs, start: Place, end: Place) -> Leg:
    return leg(legs, start, end)


@kernel
def _many_legs(legs: Legs, starts: NDArray[np.intp], ends: NDArray[np.intp], found: NDArray[np.int32]) -> None:
    for pair in range(len(found)):
        found[pair, 0], found[pair, 1] = leg(legs, starts[pair], ends[pair])


@kernel
def _fill_path(graph: Graph, legs: Legs, start: Place, end: Place, junctions: NDArray[np.int32]) -> int:
    junctions[0], count = start, 1
    while start != end:
        start = junctions[count] = hop(legs, graph, start, end)[0]
        count += 1
    return count


class Path(NamedTuple):
    seconds: Seconds
    metres: Metres
    junctions: list[Place]


def fastest_path(network: Network, start: Place, end: Place) -> Path:
    """One path, with no table."""
    search = Search(network.graph)
    search.run(start)
    junctions = [end]
    while (link := search.last_links[junctions[-1]]) >= 0:
        junctions.append(int(network.graph.links["tail"][link]))
    seconds, metres = divmod(int(search.weights[end]), SECOND)
    return Path(seconds, metres, junctions[::-1])
