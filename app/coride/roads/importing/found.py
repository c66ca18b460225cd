"""What is read from a source, and which part of the world is wanted."""

from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple
from zoneinfo import ZoneInfo

import numpy as np
from numpy.typing import NDArray

from coride.model.errors import InputError
from coride.model.geo import Floats
from coride.roads.city import City
from coride.roads.network import Network
from coride.roads.scenery import Landmark, Shape, Site

MAX_JUNCTIONS = 400_000
OSM_CREDIT = "© OpenStreetMap contributors"


class Box(NamedTuple):
    west: float = -180
    south: float = -90
    east: float = 180
    north: float = 90

    @classmethod
    def parse(cls, text: str) -> "Box":
        try:
            west, south, east, north = map(float, text.replace(",", " ").split())
        except ValueError:
            raise InputError(f"{text!r} is not four numbers, as in 7.40,43.72,7.44,43.76") from None
        if not (-180 <= west < east <= 180 and -90 <= south < north <= 90):
            raise InputError(
                f"{text!r} is not WEST,SOUTH,EAST,NORTH in degrees; each longitude comes before its latitude"
            )
        return cls(west, south, east, north)

    def holds(self, positions: Floats) -> NDArray[np.bool_]:
        lat, lon = positions[..., 0], positions[..., 1]
        return (lat >= self.south) & (lat <= self.north) & (lon >= self.west) & (lon <= self.east)


@dataclass
class Found:
    network: Network
    shapes: list[Shape] = field(default_factory=list)
    landmarks: list[Landmark] = field(default_factory=list)
    sites: list[Site] = field(default_factory=list)
    dropped: Counter[str] = field(default_factory=Counter)
    """What was left out, counted by what it is and why."""
    restrictions: int = 0
    credit: str = ""

    def as_city(self, name: str, zone: ZoneInfo, tariff: str, folder: Path) -> City:
        return City(
            name, self.network, zone, tariff, tuple(self.shapes), tuple(self.landmarks), sites=tuple(self.sites),
            folder=folder, credit=self.credit,
        )  # fmt: skip
