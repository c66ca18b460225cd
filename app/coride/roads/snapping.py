"""From a position to the junction at which a taxi would stop for it, or toward which a moving taxi is driving."""

from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.spatial import KDTree

from coride.model.errors import InputError
from coride.model.geo import Floats, LatLon
from coride.model.units import NOWHERE, Metres, Place
from coride.roads.network import Network, RoadClass
from coride.roads.outline import Indexes, Outline, runs

REACH: Metres = 300
"""A position farther than this from every street is off the map."""
_STEP: Metres = 15
"""Between the points that stand for a street."""
_METRES_FOR_FACING_AWAY = 60
_NEAREST_TRIED = 16


class Snapper:
    """Where the streets' shapes are known, it finds the nearest street, and takes that street's nearer end."""

    def __init__(self, network: Network, outline: Outline | None = None) -> None:
        self._network, self._outline, links = network, outline or Outline(network), network.graph.links
        streets = np.flatnonzero((links["road_class"] != RoadClass.MOTORWAY) & (links["no_stopping"] == 0))
        self._stops: NDArray[np.int64]
        if len(streets) and len(network.bends):
            on, shares = self._samples(streets)
            self._stops = np.where(shares < 0.5, links["tail"][on], links["head"][on])
            points = self._outline.at(on, shares)[0]
        else:
            ends = np.union1d(links["tail"][streets], links["head"][streets])
            self._stops = ends if len(streets) else np.arange(len(network))
            points = network.points[self._stops]
        self._tree = KDTree(points, balanced_tree=False, compact_nodes=False)
        self._stops = np.append(self._stops, NOWHERE).astype(np.int64)

    @cached_property
    def stopping_places(self) -> NDArray[np.int64]:
        return np.unique(self._stops[:-1])

    def prepare(self) -> None:
        """Build now the index that the first moving taxi would wait for."""
        self.next_junctions(self._network.positions[:1], [0])

    def snap_all(self, positions: ArrayLike) -> NDArray[np.int64]:
        """The junction for each (lat, lon), or NOWHERE."""
        points = self._network.projection.to_map(positions)
        _, nearest = self._tree.query(points, distance_upper_bound=max(REACH, self._network.spacing))
        return self._stops[np.atleast_1d(nearest)]

    def snap(self, position: LatLon, what: str = "the position") -> Place:
        junction, if_swapped = self.snap_all([position, position[::-1]]).tolist()
        if junction == NOWHERE:
            metres, _ = self._tree.query(self._network.projection.to_map(position))
            hint = "; latitude and longitude seem to be swapped" if if_swapped != NOWHERE else ""
            raise InputError(f"{what} ({position}) is off the map, {metres / 1000:,.1f} km from its streets{hint}")
        return int(junction)

    def is_near_a_road(self, positions: ArrayLike) -> NDArray[np.bool_]:
        """Any road will do, also one where no taxi stops."""
        away, _ = self._carriageways[0].query(self._network.projection.to_map(positions), distance_upper_bound=REACH)
        return np.asarray(np.isfinite(away))

    def next_junctions(self, positions: ArrayLike, headings: ArrayLike) -> NDArray[np.int64]:
        """For moving taxis, or NOWHERE. A heading, in degrees from north, keeps a taxi on its own carriageway."""
        if not len(self._network.links):
            return self.snap_all(positions)
        tree, links, directions = self._carriageways
        points = self._network.projection.to_map(positions)
        away, nearest = map(np.asarray, tree.query(points, _NEAREST_TRIED, distance_upper_bound=REACH))
        nearest = np.where(np.isfinite(away), nearest, 0)
        bearings = np.arctan2(directions[nearest, 0], directions[nearest, 1])
        facing = np.cos(bearings - np.radians(headings)[:, None])
        best = nearest[np.arange(len(points)), (away + _METRES_FOR_FACING_AWAY * (1 - facing) / 2).argmin(axis=1)]
        return np.where(np.isfinite(away[:, 0]), self._network.graph.links["head"][links[best]], NOWHERE)

    @cached_property
    def _carriageways(self) -> tuple[KDTree, Indexes, Floats]:
        links, shares = self._samples(np.arange(len(self._network.links)))
        points, directions = self._outline.at(links, shares)
        return KDTree(points, balanced_tree=False, compact_nodes=False), links, directions

    def _samples(self, links: Indexes) -> tuple[Indexes, Floats]:
        """Points along the links, ends included: the link of each, and how far along it is."""
        steps = np.ceil(self._outline.lengths(links) / _STEP).astype(np.intp).clip(1)
        return np.repeat(links, steps + 1), runs(np.zeros_like(steps), steps + 1) / np.repeat(steps, steps + 1)
