"""Fills a table of the legs between all pairs of places, on every core."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from coride.kernels import kernel
from coride.model.progress import Progress
from coride.roads.dijkstra import SECOND, UNREACHED, Heap, empty_heap, search
from coride.roads.legs import Table
from coride.roads.network import Graph

Rows = NDArray[np.int64]
Weights = NDArray[np.int64]
_ROWS_AT_ONCE = 64


def all_pairs(graph: Graph, progress: Progress) -> Table:
    """About half of the junctions need no search: their rows follow from those of the junctions that they lead to."""
    searched, derived = _divide(graph)
    table = np.empty((len(graph.first_link) - 1,) * 2 + (2,), np.int32)
    fill_rows(searched, partial(_search, graph, table), progress)
    _derive_rows(graph, derived, table, np.empty(len(table), np.int64))
    table.flags.writeable = False
    return table


def fill_rows(rows: Rows, fill: Callable[[Rows], None], progress: Progress) -> None:
    blocks = [rows[first : first + _ROWS_AT_ONCE] for first in range(1, len(rows), _ROWS_AT_ONCE)]
    fill(rows[:1])  # here, where compiling can be watched and stopped
    workers = ThreadPoolExecutor(min(os.cpu_count() or 1, 8), "coride-paths")
    try:
        for done, _ in enumerate(workers.map(fill, blocks)):
            progress("Working out travel times", done / len(blocks))
    finally:
        workers.shutdown(cancel_futures=True)


def _divide(graph: Graph) -> tuple[Rows, Rows]:
    """A derived junction leads only to those that are searched from, or derived before it."""
    heads: Sequence[int] = graph.links["head"].tolist()
    known, searched, derived = set[int](), list[int](), list[int]()
    for junction, (first, last) in enumerate(pairwise(graph.first_link.tolist())):
        if junction not in known:
            known.add(junction)
            derived.append(junction)
            searched += (onward := set(heads[first:last]) - known)
            known |= onward
    return np.array(searched, np.int64), np.array(derived, np.int64)


def _search(graph: Graph, table: Table, sources: Rows) -> None:
    weights, last_links = np.empty((2, len(table)), np.int64)
    _search_rows(graph, sources, table, weights, last_links, empty_heap(graph))


@kernel
def _search_rows(graph: Graph, sources: Rows, table: Table, weights: Weights, last_links: Rows, heap: Heap) -> None:
    for source in sources:
        search(graph, source, weights, last_links, heap)
        _put_row(table, source, weights)


@kernel
def _derive_rows(graph: Graph, sources: Rows, table: Table, weights: Weights) -> None:
    for source in sources:
        for end in range(len(weights)):
            weights[end] = UNREACHED
        weights[source] = 0
        for index in range(graph.first_link[source], graph.first_link[source + 1]):
            link = graph.links[index]
            if link["head"] != source:
                _shorten(weights, link["seconds"] * SECOND + link["metres"], table, link["head"])
        _put_row(table, source, weights)


@kernel
def _shorten(weights: Weights, to_via: int, table: Table, via: int) -> None:
    for end in range(len(weights)):
        weights[end] = min(weights[end], to_via + table[via, end, 0] * SECOND + table[via, end, 1])


@kernel
def _put_row(table: Table, source: int, weights: Weights) -> None:
    for end in range(len(weights)):
        table[source, end, 0], table[source, end, 1] = weights[end] // SECOND, weights[end] & (SECOND - 1)
