"""From a position to the junction at which a taxi would stop for it."""

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.spatial import KDTree

from coride.model.errors import InputError
from coride.model.geo import LatLon
from coride.model.units import NOWHERE, Metres, Place
from coride.roads.network import Network, RoadClass

REACH: Metres = 300
"""A position farther than this from every junction is off the map."""


class Snapper:
    def __init__(self, network: Network) -> None:
        streets = network.links[network.links["road_class"] != RoadClass.MOTORWAY]  # nobody boards on a motorway
        self._stops = np.union1d(streets["tail"], streets["head"]) if len(streets) else np.arange(len(network))
        self._tree = KDTree(network.points[self._stops])
        self._projection = network.projection

    def snap_all(self, positions: ArrayLike) -> NDArray[np.int64]:
        """The junction for each (lat, lon), or NOWHERE."""
        _, nearest = self._tree.query(self._projection.to_map(positions), distance_upper_bound=REACH)
        return np.append(self._stops, NOWHERE).astype(np.int64)[np.atleast_1d(nearest)]

    def snap(self, position: LatLon, what: str = "the position") -> Place:
        junction, if_swapped = self.snap_all([position, position[::-1]]).tolist()
        if junction == NOWHERE:
            metres, _ = self._tree.query(self._projection.to_map(position))
            hint = "; latitude and longitude seem to be swapped" if if_swapped != NOWHERE else ""
            raise InputError(f"{what} ({position}) is off the map, {metres / 1000:,.1f} km from its streets{hint}")
        return int(junction)
