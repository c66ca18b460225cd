"""A street network: junctions joined by one-way links."""

import hashlib
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from coride.model.geo import Floats, LatLon, Projection
from coride.model.units import Metres

Records: TypeAlias = NDArray[Any]
"""A structured array, which kernels and numpy both read by field name."""
Record: TypeAlias = Any
"""One of its rows."""

LINK = np.dtype(
    [
        *((name, "i4") for name in ("tail", "head", "metres", "seconds", "road_class", "name")),
        ("first_bend", "i4"),  # its shape is so many of the network's bends, from this one on
        ("bends", "i4"),
        ("no_stopping", "i4"),  # 1 in a tunnel or on a bridge
    ]
)
UNNAMED = -1


def as_links(records: Records) -> Records:
    """With 0 in any field that they lack."""
    links = np.zeros(len(records), LINK)
    for name in set(LINK.names or ()) & set(records.dtype.names or ()):
        links[name] = records[name]
    return links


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
    bends: Floats = field(default_factory=lambda: np.zeros((0, 2)))
    """As (lat, lon)."""
    spacing: Metres = 0
    """Where there is no road map, the junctions are a grid with this much between them."""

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
        from scipy.sparse import csgraph, csr_matrix  # slow to import, and only a new city needs them

        ends = (self.links["tail"], self.links["head"])
        matrix = csr_matrix((np.ones(len(self.links)), ends), shape=(len(self), len(self)))
        return csgraph.connected_components(matrix, connection="strong")[1]

    def connected(self) -> "Network":
        """The largest part with no island and no one-way dead end, so that no taxi is ever trapped."""
        labels = self.components()
        return self.only(labels == np.bincount(labels).argmax())

    def only(self, keep: NDArray[np.bool_]) -> "Network":
        """These junctions, and the links from one of them to another."""
        tails, heads = self.links["tail"], self.links["head"]
        links = self.links[keep[tails] & keep[heads] & (tails != heads)]
        renumbered = np.cumsum(keep) - 1
        links["tail"], links["head"] = renumbered[links["tail"]], renumbered[links["head"]]
        return replace(self, ids=self.ids[keep], positions=self.positions[keep], links=links)

    def reversed(self) -> "Network":
        """For searching backward. Its shapes are not turned round."""
        links = self.links.copy()
        links["tail"], links["head"] = self.links["head"], self.links["tail"]
        return replace(self, links=links)

    def fingerprint(self) -> str:
        """It changes whenever a fastest path could."""
        columns = (self.links[name].tobytes() for name in ("tail", "head", "metres", "seconds"))
        return hashlib.sha256(b"".join(columns)).hexdigest()
