"""Cuts a city into the zones between which idle taxis are moved."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coride.model.geo import Floats
from coride.model.units import Metres, Seconds
from coride.roads.legs import Table
from coride.roads.travel import TravelTable

ZONE_RADIUS: Seconds = 120
ZONE_WIDTH: Metres = 1200
MOST_ZONES = 400


class Zones(NamedTuple):
    centres: NDArray[np.intp]
    of_place: NDArray[np.intp]

    @classmethod
    def of(cls, travel: TravelTable) -> "Zones":
        if travel.table is not None:
            return cls._by_driving_time(travel.table)
        assert travel.points is not None
        cells = _halves(travel.points, np.arange(len(travel.points)), MOST_ZONES)
        of_place = np.zeros(len(travel.points), np.intp)
        for number, cell in enumerate(cells):
            of_place[cell] = number
        middles = (
            cell[np.hypot(*(travel.points[cell] - travel.points[cell].mean(axis=0)).T).argmin()] for cell in cells
        )
        return cls(np.fromiter(middles, np.intp), of_place)

    @classmethod
    def _by_driving_time(cls, table: Table) -> "Zones":
        """Each next centre is the junction farthest from all those before."""
        seconds, centres = table[:, :, 0], [0]
        away = seconds[0].copy()
        while away.max() > ZONE_RADIUS and len(centres) < MOST_ZONES:
            centres.append(int(away.argmax()))
            np.minimum(away, seconds[centres[-1]], out=away)
        return cls(np.array(centres), seconds[centres].argmin(axis=0))


def _halves(points: Floats, places: NDArray[np.intp], most: int) -> list[NDArray[np.intp]]:
    """Each with as many places, so that zones are small where the streets are dense."""
    size = np.ptp(points[places], axis=0)
    if most < 2 or size.max() <= ZONE_WIDTH:
        return [places]
    along = places[np.argsort(points[places, size.argmax()], kind="stable")]
    cut = max(len(places) * (most // 2) // most, 1)
    return _halves(points, along[:cut], most // 2) + _halves(points, along[cut:], most - most // 2)
