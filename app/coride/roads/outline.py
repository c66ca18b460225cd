"""The streets' true shapes: every link's line, from its tail through its bends to its head."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from coride.model.geo import Floats
from coride.model.units import Place
from coride.roads.network import Network

Indexes = NDArray[np.intp]


def runs(firsts: NDArray[np.integer], counts: NDArray[np.integer]) -> Indexes:
    """The numbers from each first on, so many of them, all in a row."""
    starts = np.cumsum(counts) - counts
    return np.asarray(np.repeat(firsts - starts, counts) + np.arange(counts.sum()), np.intp)


class Outline:
    """Links are numbered as in the network's graph."""

    def __init__(self, network: Network) -> None:
        self._network, links = network, network.graph.links
        self.first = np.concatenate([[0], np.cumsum(links["bends"] + 2)])
        """Link l's line is `points[first[l]:first[l + 1]]`."""
        self.points = np.empty((self.first[-1], 2))
        self.points[self.first[:-1]], self.points[self.first[1:] - 1] = network.points[[links["tail"], links["head"]]]
        bends = network.projection.to_map(network.bends[runs(links["first_bend"], links["bends"])])
        self.points[runs(self.first[:-1] + 1, links["bends"])] = bends
        # Every step counts for a little, so that a distance along the whole names just one point.
        self._along = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(self.points, axis=0).T) + 1e-3)])

    def lengths(self, links: Indexes) -> Floats:
        return np.asarray(self._along[self.first[links + 1] - 1] - self._along[self.first[links]])

    def at(self, links: Indexes, shares: Floats) -> tuple[Floats, Floats]:
        """The points so far along these links, and the direction of travel at each."""
        first, last = self.first[links], self.first[links + 1] - 1
        along = self._along[first] + shares * self.lengths(links)
        step = np.clip(np.searchsorted(self._along, along, side="right") - 1, first, last - 1)
        ahead = self.points[step + 1] - self.points[step]
        share = (along - self._along[step]) / (self._along[step + 1] - self._along[step])
        return self.points[step] + ahead * share[:, None], ahead

    def segments(self, links: Indexes) -> tuple[Floats, Indexes]:
        """The straight pieces of these links, as pairs of points, and the link of each."""
        counts = self.first[links + 1] - self.first[links] - 1
        starts = runs(self.first[links], counts)
        return np.stack([self.points[starts], self.points[starts + 1]], axis=1), np.repeat(links, counts)

    def parted(self, link: int, point: Floats) -> tuple[Floats, Floats]:
        """A link's line up to a point on it, and from there on. With no link, both are just the point."""
        if link < 0:
            return point[None], point[None]
        line = self.points[self.first[link] : self.first[link + 1]]
        away = np.hypot(*(line - point).T)
        step = int((away[:-1] + away[1:] - np.hypot(*np.diff(line, axis=0).T)).argmin())
        return np.vstack([line[: step + 1], point]), np.vstack([point, line[step + 1 :]])

    def of_path(self, junctions: Sequence[Place]) -> Floats:
        """Along the fastest link from each junction to the next."""
        network, graph = self._network, self._network.graph
        if not len(network.bends) or len(junctions) < 2:
            return np.asarray(network.points[list(junctions)])
        tails, heads = np.array(list(pairwise(junctions))).T
        counts = graph.first_link[tails + 1] - graph.first_link[tails]
        options, steps = runs(graph.first_link[tails], counts), np.repeat(np.arange(len(tails)), counts)
        links = graph.links[options]
        order = np.lexsort((links["metres"], links["seconds"], links["head"] != heads[steps], steps))
        chosen = options[order[np.cumsum(counts) - counts]]
        points = self.points[runs(self.first[chosen], self.first[chosen + 1] - self.first[chosen] - 1)]
        return np.vstack([points, network.points[junctions[-1]]])
