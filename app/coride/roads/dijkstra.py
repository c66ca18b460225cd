"""Dijkstra's search as a kernel. scipy's would hold the GIL, and so freeze the window."""

import numpy as np
from numpy.typing import NDArray

from coride.kernels import kernel
from coride.roads.network import Graph

SECOND = 2**32
"""A path's weight is seconds × SECOND + metres: the fastest wins, and of equally fast ones the shortest."""
UNREACHED = 2**62

Heap = NDArray[np.int64]
"""Rows of (weight, junction), the lightest first."""


class Search:
    """The fastest paths from one junction to all others, in arrays that each search reuses."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._heap = empty_heap(graph)
        self.weights = np.empty(len(graph.first_link) - 1, np.int64)
        self.last_links = np.empty_like(self.weights)
        """The link by which each junction is reached, or -1."""

    def run(self, source: int) -> None:
        search(self._graph, source, self.weights, self.last_links, self._heap)


def empty_heap(graph: Graph) -> Heap:
    return np.empty((len(graph.links) + 1, 2), np.int64)


@kernel
def search(graph: Graph, source: int, weights: NDArray[np.int64], last_links: NDArray[np.int64], heap: Heap) -> None:
    for junction in range(len(weights)):
        weights[junction], last_links[junction] = UNREACHED, -1
    weights[source] = heap[0, 0] = 0
    heap[0, 1] = source
    size = 1
    while size:
        weight, junction = heap[0, 0], heap[0, 1]
        size -= 1
        pop(heap, size)
        if weight > weights[junction]:
            continue
        for index in range(graph.first_link[junction], graph.first_link[junction + 1]):
            link = graph.links[index]
            onward = weight + link["seconds"] * SECOND + link["metres"]
            if onward < weights[link["head"]]:
                weights[link["head"]], last_links[link["head"]] = onward, index
                push(heap, size, onward, link["head"])
                size += 1


@kernel
def push(heap: Heap, slot: int, weight: int, junction: int) -> None:
    while slot and heap[(slot - 1) // 2, 0] > weight:
        parent = (slot - 1) // 2
        heap[slot, 0], heap[slot, 1] = heap[parent, 0], heap[parent, 1]
        slot = parent
    heap[slot, 0], heap[slot, 1] = weight, junction


@kernel
def pop(heap: Heap, size: int) -> None:
    """Overwrite the top with the row at `size`, and sink it."""
    weight, junction = heap[size, 0], heap[size, 1]
    slot = 0
    while 2 * slot + 1 < size:
        child = 2 * slot + 1
        if child + 1 < size and heap[child + 1, 0] < heap[child, 0]:
            child += 1
        if heap[child, 0] >= weight:
            break
        heap[slot, 0], heap[slot, 1] = heap[child, 0], heap[child, 1]
        slot = child
    heap[slot, 0], heap[slot, 1] = weight, junction
