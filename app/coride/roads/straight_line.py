"""A stand-in for a city with no road map: trips are straight lines, lengthened by a factor and driven at one speed."""

import math
from dataclasses import dataclass

import numpy as np

from coride.model.geo import Floats, LatLon, Projection
from coride.model.units import Metres
from coride.roads.legs import Lattice
from coride.roads.network import LINK, Network

_FINEST: Metres = 100
_MOST_PLACES = 400_000
_FARTHEST: Metres = 150_000
"""From the middle of the trips. A position beyond it is a faulty one, and is left off the map."""


@dataclass(frozen=True)
class StraightLine:
    detour_factor: float = 1.3
    kmh: float = 25

    def __str__(self) -> str:
        return f"straight lines × {self.detour_factor:g} at {self.kmh:g} km/h"

    def network(self, positions: Floats) -> Network:
        """A grid of places that covers these positions, with no links."""
        projection = Projection(LatLon(*np.median(positions, axis=0).tolist()))
        points = projection.to_map(positions)
        points = np.vstack([points[np.hypot(*points.T) <= _FARTHEST], (0, 0)])
        corner, size = points.min(axis=0), np.ptp(points, axis=0)
        spacing = max(_FINEST, math.ceil(math.sqrt(size.prod() / _MOST_PLACES)))
        columns, rows = (size // spacing).astype(int) + 2
        north, east = np.divmod(np.arange(rows * columns), columns)
        grid = projection.to_earth(corner + spacing * np.column_stack([east, north]))
        return Network(np.arange(len(grid)).astype(str), grid, np.zeros(0, LINK), spacing=spacing)

    def lattice(self, network: Network) -> Lattice:
        columns = int(np.count_nonzero(network.positions[:, 0] == network.positions[0, 0]))
        metres = network.spacing * self.detour_factor
        return Lattice(columns, metres, metres * 3.6 / self.kmh)
