"""Chooses which junction is the next hub: the one on the most of a sample of fastest paths that have none yet."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coride.kernels import kernel
from coride.roads.dijkstra import pop, push
from coride.roads.network import Records

NONE = -1
_TREES, _FEWEST_NODES = 48, 20_000
"""The forest has room for this many trees over the whole city."""

NODE = np.dtype([(name, "i4") for name in ("junction", "parent", "child", "sibling", "twin", "paths")])
"""`twin` is the junction's node in another tree, and `paths` how many paths from the root pass here with no hub."""
TALLY = np.dtype([(name, "i8") for name in ("nodes", "paths", "queued")])


class Forest(NamedTuple):
    nodes: Records
    tally: Records
    is_hub: NDArray[np.bool_]
    scores: NDArray[np.int64]
    latest: NDArray[np.int32]
    """These three are by junction: the paths through it in all trees, and its node in the latest that has one."""
    queue: NDArray[np.int64]
    stack: NDArray[np.int32]

    @classmethod
    def of(cls, junctions: int) -> "Forest":
        nodes, queue = np.zeros(max(_TREES * junctions, _FEWEST_NODES), NODE), np.zeros((junctions + 1, 2), np.int64)
        latest, stack = np.zeros((2, junctions), np.int32)
        return cls(
            nodes,
            np.zeros(1, TALLY),
            np.zeros(junctions, np.bool_),
            np.zeros(junctions, np.int64),
            latest,
            queue,
            stack,
        )

    @property
    def has_room(self) -> bool:
        return bool(self.tally[0]["nodes"] < len(self.nodes) - len(self.is_hub))

    def clear(self) -> None:
        self.tally[:], self.scores[:], self.latest[:] = 0, 0, NONE


@kernel
def take_tree(forest: Forest, junctions: NDArray[np.int32], parents: NDArray[np.int32]) -> None:
    """Each junction comes after its parent."""
    first = forest.tally[0]["nodes"]
    for index, junction in enumerate(junctions):
        node = forest.nodes[first + index]
        node["junction"], node["child"], node["twin"], node["paths"] = junction, NONE, forest.latest[junction], 1
        node["parent"] = NONE if parents[junction] == NONE else forest.latest[parents[junction]]
        forest.latest[junction] = first + index
    for index in range(first + len(junctions) - 1, first - 1, -1):
        node = forest.nodes[index]
        forest.scores[node["junction"]] += node["paths"]
        if node["parent"] != NONE:
            parent = forest.nodes[node["parent"]]
            node["sibling"], parent["child"], parent["paths"] = parent["child"], index, parent["paths"] + node["paths"]
    forest.tally[0]["nodes"] += len(junctions)
    forest.tally[0]["paths"] += len(junctions)


@kernel
def queue_by_score(forest: Forest) -> None:
    tally = forest.tally[0]
    for junction, score in enumerate(forest.scores):
        if not forest.is_hub[junction]:
            push(forest.queue, tally["queued"], -score, junction)
            tally["queued"] += 1


@kernel
def next_hub(forest: Forest) -> int:
    """Scores only fall, so one that is out of date is simply queued again."""
    tally = forest.tally[0]
    while tally["queued"]:
        score, junction = -forest.queue[0, 0], forest.queue[0, 1]
        pop(forest.queue, tally["queued"] - 1)
        if score == forest.scores[junction]:
            tally["queued"] -= 1
            forest.is_hub[junction], node = True, forest.latest[junction]
            while node != NONE:
                _cover(forest, node)
                node = forest.nodes[node]["twin"]
            return int(junction)
        push(forest.queue, tally["queued"] - 1, -forest.scores[junction], junction)
    return NONE


@kernel
def _cover(forest: Forest, top: int) -> None:
    paths, above = forest.nodes[top]["paths"], forest.nodes[top]["parent"]
    forest.tally[0]["paths"] -= paths
    while paths and above != NONE:
        forest.nodes[above]["paths"] -= paths
        forest.scores[forest.nodes[above]["junction"]] -= paths
        above = forest.nodes[above]["parent"]
    forest.stack[0], size = top, int(paths > 0)
    while size:
        size -= 1
        node = forest.nodes[forest.stack[size]]
        forest.scores[node["junction"]] -= node["paths"]
        node["paths"], child = 0, node["child"]
        while child != NONE:
            if forest.nodes[child]["paths"]:
                forest.stack[size], size = child, size + 1
            child = forest.nodes[child]["sibling"]
