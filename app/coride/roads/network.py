"""A street network: junctions joined by one-way links."""

from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components

from coride.model.geo import Floats, LatLon, Projection

Records: TypeAlias = NDArray[Any]
"""A structured array, which kernels and numpy both read by field name."""

LINK = np.dtype(
    [("tail", "i4"), ("head", "i4"), ("metres", "i4"), ("seconds", "i4"), ("road_class", "i4"), ("name", "i4")]
)
UNNAMED = -1


class RoadClass(IntEnum):
    STREET = 0
    SECONDARY = 1
    PRIMARY = 2
    MOTORWAY = 3


class Graph(NamedTuple):
    """What kernels need: junction j's outgoing links are `links[first_link[j]:first_link[j + 1]]`."""

    first_link: NDArray[np.int64]
    links: Records


@dataclass(frozen=True, eq=False)
class Network:
    ids: NDArray[np.str_]
    """Each junction's name in its source."""
    positions: Floats
    """Each junction's (lat, lon)."""
    links: Records
    street_names: tuple[str, ...] = ()

    def __len__(self) -> int:
        return len(self.ids)

    @cached_property
    def projection(self) -> Projection:
        return Projection(LatLon(*np.median(self.positions, axis=0).tolist()))

    @cached_property
    def points(self) -> Floats:
        """Each junction's (x, y) on the flat map."""
        return self.projection.to_map(self.positions)

    @cached_property
    def graph(self) -> Graph:
        links = self.links[np.argsort(self.links["tail"], kind="stable")]
        return Graph(np.searchsorted(links["tail"], np.arange(len(self) + 1)).astype(np.int64), links)

    def components(self) -> NDArray[np.int32]:
        """A label for each junction. Those with one label can all be driven to from each other."""
        ends = (self.links["tail"], self.links["head"])
        matrix = csr_matrix((np.ones(len(self.links)), ends), shape=(len(self), len(self)))
        return connected_components(matrix, connection="strong")[1]

    def connected(self) -> "Network":
        """The largest part with no island and no one-way dead end, so that no taxi is ever trapped."""
        labels = self.components()
        keep = labels == np.bincount(labels).argmax()
        tails, heads = self.links["tail"], self.links["head"]
        links = self.links[keep[tails] & keep[heads] & (tails != heads)]
        renumbered = np.cumsum(keep) - 1
        links["tail"], links["head"] = renumbered[links["tail"]], renumbered[links["head"]]
        return Network(self.ids[keep], self.positions[keep], links, self.street_names)
