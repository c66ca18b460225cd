"""From ways to a network: cut at their junctions, with their shapes, and with the banned turns taken out."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from coride.model.geo import Floats, LatLon, Projection
from coride.model.units import Metres
from coride.roads.importing.tags import Road
from coride.roads.network import LINK, UNNAMED, Network, RoadClass

LONGEST_BLOCK: Metres = 400
"""A longer street gets places to stop in between, so that nobody has to walk more than half of this."""


class Way(NamedTuple):
    id: int
    nodes: Sequence[object]
    positions: Floats
    road: Road


class Restriction(NamedTuple):
    from_way: int
    via_node: object
    to_way: int
    is_only: bool
    """Whether it is the only turn allowed, rather than a banned one."""


class Streets:
    def __init__(self, ways: Sequence[Way], barriers: Collection[object] = ()) -> None:
        self._ids: list[str] = []
        self._positions: list[Sequence[float]] = []
        self._junctions: dict[object, int] = {}
        self._links: list[list[int]] = []
        """As LINK has them, and then the way's id."""
        self._bends: list[Floats] = []
        self._bend_count, self._barriers = 0, barriers
        self._names: dict[str, int] = {}
        uses = Counter(node for way in ways for node in way.nodes)
        for way in ways:
            self._add(way, [n for n, node in enumerate(way.nodes[1:-1], 1) if uses[node] > 1 or node in barriers])

    def network(self) -> Network:
        links = np.array([tuple(link[:-1]) for link in self._links], LINK)
        bends = np.vstack([np.zeros((0, 2)), *self._bends])
        return Network(np.array(self._ids), np.reshape(self._positions, (-1, 2)), links, tuple(self._names), bends)

    def restrict(self, restrictions: Sequence[Restriction]) -> int:
        """Each restricted way into a junction gets a copy of it, with only the ways out that it may take.

        Counts the restrictions that were applied.
        """
        vias = {self._junctions.get(each.via_node) for each in restrictions}
        into, out_of = defaultdict[int, list[list[int]]](list), defaultdict[int, list[list[int]]](list)
        for link in self._links:
            for ends, end in ((out_of, 0), (into, 1)):
                if link[end] in vias:
                    ends[link[end]].append(link)
        allowed: dict[int, tuple[list[int], list[list[int]]]] = {}
        applied = 0
        for each in restrictions:
            via = self._junctions.get(each.via_node, -1)
            arrivals = [link for link in into[via] if link[-1] == each.from_way]
            # With the way in passing through the junction, it is not known from which side the restriction holds.
            if len(arrivals) == 1 and (named := [link for link in out_of[via] if _is_named(each, arrivals[0], link)]):
                options = allowed.get(id(arrivals[0]), ([], out_of[via]))[1]
                allowed[id(arrivals[0])] = arrivals[0], [link for link in options if (link in named) == each.is_only]
                applied += 1
        for arrival, _ in allowed.values():
            arrival[1] = self._new_junction(f"{self._ids[arrival[1]]}/{arrival[-1]}", self._positions[arrival[1]])
        # Only now is it known where each way out leads, since that may be to a copy too.
        self._links += [[arrival[1], *link[1:]] for arrival, options in allowed.values() for link in options]
        return applied

    def _add(self, way: Way, cuts: list[int]) -> None:
        points = Projection(LatLon(*way.positions[0])).to_map(way.positions)
        along = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(points, axis=0).T))])
        for first, last in pairwise([0, *cuts, len(way.nodes) - 1]):
            tail, head = (self._junction(way.nodes[end], way.positions[end]) for end in (first, last))
            part = slice(first, last + 1)
            blocks = list(_blocks(way.positions[part], along[part], way.road, is_loop=tail == head))
            for number, (line, metres) in enumerate(blocks, 1):
                name = f"{way.nodes[first]}+{number}"
                end = head if number == len(blocks) else self._new_junction(name, line[-1].tolist())
                self._link(way, tail, end, line, metres)
                tail = end

    def _link(self, way: Way, tail: int, head: int, line: Floats, metres: float) -> None:
        road = way.road
        name = self._names.setdefault(road.name, len(self._names)) if road.name else UNNAMED
        for ends, kmh, bends in (
            ((tail, head), road.forward_kmh, line[1:-1]),
            ((head, tail), road.backward_kmh, line[-2:0:-1]),
        ):
            if kmh:
                drive = round(metres), max(round(metres * 3.6 / kmh), 1)
                self._links.append(
                    [*ends, *drive, road.road_class, name, self._bend_count, len(bends), road.no_stopping, way.id]
                )
                self._bends.append(bends)
                self._bend_count += len(bends)

    def _junction(self, node: object, position: Floats) -> int:
        """At a barrier every street gets a dead end of its own."""
        if node not in self._junctions or node in self._barriers:
            self._junctions[node] = self._new_junction(str(node), position.tolist())
        return self._junctions[node]

    def _new_junction(self, name: str, position: Sequence[float]) -> int:
        self._ids.append(name)
        self._positions.append(position)
        return len(self._ids) - 1


def _is_named(restriction: Restriction, arrival: list[int], departure: list[int]) -> bool:
    """From a way to itself is a U-turn."""
    return departure[-1] == restriction.to_way and (
        restriction.from_way != restriction.to_way or departure[1] == arrival[0]
    )


def _blocks(line: Floats, along: Floats, road: Road, is_loop: bool) -> Iterator[tuple[Floats, float]]:
    """Equal parts of a line, with their metres. A loop has two at least, or it would lead nowhere."""
    metres, can_stop = along[-1] - along[0], not road.no_stopping and road.road_class != RoadClass.MOTORWAY
    count = max(int(metres // LONGEST_BLOCK) + 1 if can_stop else 1, 1 + is_loop)
    if count == 1:
        yield line, metres
        return
    for start, end in pairwise(np.linspace(along[0], along[-1], count + 1)):
        ends = np.column_stack([np.interp([start, end], along, line[:, axis]) for axis in (0, 1)])
        yield np.vstack([ends[0], line[(along > start) & (along < end)], ends[1]]), metres / count
