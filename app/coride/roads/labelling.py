"""Works out a city's hub labels, by pruned landmark labelling (Akiba, Iwata and Yoshida, 2013).

Junctions become hubs one by one. A search from each new hub goes only as far as the hubs before it don't already give
the fastest path, so the more such paths the early hubs cover, the shorter all the labels are.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coride.kernels import kernel, shared_kernel
from coride.model.progress import Progress, quietly
from coride.roads.dijkstra import SECOND, UNREACHED, pop, push
from coride.roads.hub_order import NONE, Forest, next_hub, queue_by_score, take_tree
from coride.roads.legs import HUB, LAST_RANK, HubLabels
from coride.roads.network import Graph, Network, Records

_DOING = "Indexing the fastest paths"
_NODES_AT_ONCE = 150_000
_WIDER_BY = 32


class _Side(NamedTuple):
    """One direction of travel."""

    graph: Graph
    hubs: Records
    """A row for each junction: the hubs from which a search in this direction has reached it."""
    counts: NDArray[np.int32]


class _Search(NamedTuple):
    weights: NDArray[np.int64]
    by_rank: NDArray[np.int64]
    """The weight from the root to each of its own hubs."""
    heap: NDArray[np.int64]
    parents: NDArray[np.int32]
    seen: NDArray[np.int32]
    kept: NDArray[np.int32]
    """The junctions whose fastest path from the root has no hub on it yet, the nearest first."""
    kept_weights: NDArray[np.int64]


def hub_labels(network: Network, progress: Progress = quietly) -> HubLabels:
    builder, random = _Builder(network), np.random.default_rng(0)
    while builder.ranked < len(network):
        roots = random.permutation(np.flatnonzero(~builder.forest.is_hub))
        is_whole = builder.sample(roots, progress)
        builder.choose_hubs(0 if is_whole else int(builder.forest.tally[0]["paths"]) // 3, progress)
    return builder.labels()


class _Builder:
    def __init__(self, network: Network) -> None:
        size, graphs = len(network), (network.graph, network.reversed().graph)
        self._sides = [_Side(graph, np.zeros((size, _WIDER_BY), HUB), np.zeros(size, np.int32)) for graph in graphs]
        heap, (weights, by_rank) = np.empty((len(network.links) + size, 2), np.int64), np.full((2, size), UNREACHED)
        parents, seen, kept = np.zeros((3, size), np.int32)
        self._search = _Search(weights, by_rank, heap, parents, seen, kept, np.zeros(size, np.int64))
        self.forest, self.ranked = Forest.of(size), 0

    def sample(self, roots: NDArray[np.intp], progress: Progress) -> bool:
        """Fill the forest with trees of the paths that are not covered yet. Tells if every root has its tree."""
        self.forest.clear()
        sides = self._sides
        while len(roots) and self.forest.has_room:
            self._report(progress)
            sides = sides[::-1]  # half of the trees are of paths to their roots
            roots = roots[_sample(sides[0], sides[1], self._search, self.forest, roots) :]
        return not len(roots)

    def choose_hubs(self, until: int, progress: Progress) -> None:
        """The junctions that cover the most sampled paths, until only so many of those are left."""
        queue_by_score(self.forest)
        while self.forest.tally[0]["queued"] and self.forest.tally[0]["paths"] >= until:
            self._report(progress)
            room = self._make_room()
            self.ranked = _choose(self._sides[0], self._sides[1], self._search, self.forest, self.ranked, until, room)

    def labels(self) -> HubLabels:
        self._make_room()
        into, out = self._sides
        first = np.cumsum([0, *(np.column_stack([out.counts, into.counts]).ravel() + 1).tolist()], dtype=np.int64)
        hubs = np.zeros(first[-1], HUB)
        for half, side in enumerate((out, into)):
            _write_out(side, first[half::2], hubs)
        return HubLabels.of(first, hubs)

    def _make_room(self) -> int:
        """Gives how many more hubs any junction can list."""
        longest = max(int(side.counts.max()) for side in self._sides)
        if longest + 2 >= self._sides[0].hubs.shape[1]:
            for number, side in enumerate(self._sides):
                self._sides[number] = side._replace(hubs=np.pad(side.hubs, ((0, 0), (0, _WIDER_BY)), "empty"))
        return int(self._sides[0].hubs.shape[1] - longest)

    def _report(self, progress: Progress) -> None:
        progress(_DOING, float(np.log1p(self.ranked) / np.log1p(len(self.forest.is_hub))))


@kernel
def _sample(side: _Side, other: _Side, search: _Search, forest: Forest, roots: NDArray[np.intp]) -> int:
    """Counts the roots that it got through."""
    most = min(forest.tally[0]["nodes"] + _NODES_AT_ONCE, len(forest.nodes) - len(forest.is_hub))
    for done, root in enumerate(roots):
        take_tree(forest, search.kept[: _grow(side, other, search, root)], search.parents)
        if forest.tally[0]["nodes"] >= most:
            return done + 1
    return len(roots)


@kernel
def _choose(into: _Side, out: _Side, search: _Search, forest: Forest, rank: int, until: int, room: int) -> int:
    """Gives the next rank."""
    work, last = 0, rank + room
    while rank < last and work < _NODES_AT_ONCE and forest.tally[0]["paths"] >= until:
        hub = next_hub(forest)
        if hub == NONE:
            break
        work += _label(into, out, search, hub, rank) + _label(out, into, search, hub, rank)
        rank += 1
    return rank


@kernel
def _label(side: _Side, other: _Side, search: _Search, hub: int, rank: int) -> int:
    count = _grow(side, other, search, hub)
    for index, junction in enumerate(search.kept[:count]):
        entry, weight = side.hubs[junction, side.counts[junction]], search.kept_weights[index]
        entry["rank"], entry["seconds"], entry["metres"] = rank, weight >> 32, weight & SECOND - 1
        side.counts[junction] += 1
    return count


@shared_kernel
def _grow(side: _Side, other: _Side, search: _Search, root: int) -> int:
    """Dijkstra's search, pruned wherever a hub gives as fast a way. Counts the junctions that it keeps."""
    for entry in other.hubs[root, : other.counts[root]]:
        search.by_rank[entry["rank"]] = entry["seconds"] * SECOND + entry["metres"]
    search.weights[root], search.parents[root], search.seen[0] = 0, NONE, root
    push(search.heap, 0, 0, root)
    size, seen, kept = 1, 1, 0
    while size:
        weight, junction, size = search.heap[0, 0], search.heap[0, 1], size - 1
        pop(search.heap, size)
        if weight == search.weights[junction] and (junction == root or not _is_covered(side, search, junction, weight)):
            search.kept[kept], search.kept_weights[kept], kept = junction, weight, kept + 1
            size, seen = _relax(side.graph, search, junction, size, seen)
    for junction in search.seen[:seen]:
        search.weights[junction] = UNREACHED
    for entry in other.hubs[root, : other.counts[root]]:
        search.by_rank[entry["rank"]] = UNREACHED
    return kept


@kernel
def _is_covered(side: _Side, search: _Search, junction: int, weight: int) -> bool:
    for index in range(side.counts[junction] - 1, -1, -1):  # the latest hubs are the nearest, and the likeliest
        entry = side.hubs[junction, index]
        if search.by_rank[entry["rank"]] + entry["seconds"] * SECOND + entry["metres"] <= weight:
            return True
    return False


@kernel
def _relax(graph: Graph, search: _Search, junction: int, size: int, seen: int) -> tuple[int, int]:
    for link in graph.links[graph.first_link[junction] : graph.first_link[junction + 1]]:
        head, onward = link["head"], search.weights[junction] + link["seconds"] * SECOND + link["metres"]
        if onward < search.weights[head]:
            if search.weights[head] == UNREACHED:
                search.seen[seen], seen = head, seen + 1
            search.weights[head], search.parents[head] = onward, junction
            push(search.heap, size, onward, head)
            size += 1
    return size, seen


@kernel
def _write_out(side: _Side, first: NDArray[np.int64], hubs: Records) -> None:
    for junction, count in enumerate(side.counts):
        for index in range(count):
            hubs[first[junction] + index] = side.hubs[junction, index]
        hubs[first[junction] + count]["rank"] = LAST_RANK
