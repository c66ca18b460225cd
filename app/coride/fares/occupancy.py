"""ρ, the passengers' share of a carpool's benefit: the occupied share of the taxis nearby, lately."""

from collections import Counter, deque
from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coride.model.geo import Floats
from coride.model.units import Metres, Place, Seconds

AREA_SIDE: Metres = 2000
WINDOW: Seconds = 600
FEWEST_TAXIS = 3
"""An area that averages fewer taxis than this takes the whole fleet's ρ; its own would be noise."""
UNSEEN_RHO = Fraction(1, 2)
"""For the part of the window before the first count. A fleet starts empty, so its first riders would get nothing."""


class _Count(NamedTuple):
    time: Seconds
    taxis: Counter[int]
    occupied: Counter[int]


class Area(NamedTuple):
    corner: tuple[float, float]
    """Its south-western one, on the city's flat map."""
    place: Place
    """One of its junctions."""
    rho: Fraction
    is_fixed: bool


class Occupancy:
    def __init__(self, junction_points: Floats) -> None:
        cells, places, areas = np.unique(junction_points // AREA_SIDE, axis=0, return_index=True, return_inverse=True)
        self._squares = [
            ((x, y), place) for (x, y), place in zip((cells * AREA_SIDE).tolist(), places.tolist(), strict=True)
        ]
        self._fixed: Fraction | None = None
        self._fixed_in: dict[int, Fraction] = {}
        self._areas: tuple[Area, ...] = ()
        self._area_of = areas.ravel()
        self._began: Seconds = 0
        self._counts: deque[_Count] = deque()
        self._taxis: Counter[int] = Counter()
        self._occupied: Counter[int] = Counter()

    def fix(self, everywhere: Fraction | None, around: Mapping[Place, Fraction]) -> None:
        """What the operator says, in place of what is counted. An area's own value comes first."""
        self._fixed, self._areas = everywhere, ()
        self._fixed_in = {int(self._area_of[place]): rho for place, rho in around.items()}

    def areas(self) -> tuple[Area, ...]:
        self._areas = self._areas or tuple(
            Area(corner, place, self.rho(place), self._fixed is not None or area in self._fixed_in)
            for area, (corner, place) in enumerate(self._squares)
        )
        return self._areas

    def observe(self, time: Seconds, places: NDArray[np.integer], occupied: NDArray[np.bool_]) -> None:
        """Count the fleet once: where each taxi is, and whether it has riders."""
        areas = self._area_of[places]
        count = _Count(time, Counter(areas.tolist()), Counter(areas[occupied].tolist()))
        if not self._counts:
            self._began = time
        self._counts.append(count)
        self._areas = ()
        self._taxis += count.taxis
        self._occupied += count.occupied
        while self._counts[0].time <= time - WINDOW:
            old = self._counts.popleft()
            self._taxis -= old.taxis
            self._occupied -= old.occupied

    def rho(self, place: Place | None = None) -> Fraction:
        """Around a place, or over the whole city. In hundredths, so that the ρ shown is the ρ used."""
        fixed = self._fixed if place is None else self._fixed_in.get(int(self._area_of[place]), self._fixed)
        if fixed is not None:
            return fixed
        taxis, occupied = self._taxis.total(), self._occupied.total()
        if place is not None and self._taxis[area := int(self._area_of[place])] >= FEWEST_TAXIS * len(self._counts):
            taxis, occupied = self._taxis[area], self._occupied[area]
        seen = Fraction(self._counts[-1].time - self._began, WINDOW) if taxis else Fraction(0)
        share = Fraction(occupied, taxis or 1)
        return Fraction(round(100 * (share if seen >= 1 else seen * share + (1 - seen) * UNSEEN_RHO)), 100)
