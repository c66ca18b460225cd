"""What a map shows besides its streets."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from coride.model.geo import Floats, LatLon


class Ground(StrEnum):
    """In the order in which they are drawn. The last three are lines; the others are areas."""

    SEA = "sea"
    BUILT = "built"
    PARK = "park"
    AIRFIELD = "airfield"
    WATER = "water"
    BUILDING = "building"
    RIVER = "river"
    RUNWAY = "runway"
    RAILWAY = "railway"


class LandmarkKind(StrEnum):
    AIRPORT = "airport"
    STATION = "station"
    HOSPITAL = "hospital"
    UNIVERSITY = "university"
    STADIUM = "stadium"
    DISTRICT = "district"
    PARK = "park"
    WATER = "water"


@dataclass(frozen=True, eq=False)
class Shape:
    ground: Ground
    positions: Floats


class Site(NamedTuple):
    """Something that a caller might name."""

    name: str
    kind: str
    position: LatLon
    also: str = ""
    """Its other names, separated by |."""


@dataclass(frozen=True)
class Landmark:
    name: str
    kind: LandmarkKind
    position: LatLon

    @property
    def is_destination(self) -> bool:
        """Whether people ask to be taken to it, rather than it only naming a part of the map."""
        return self.kind not in (LandmarkKind.DISTRICT, LandmarkKind.PARK, LandmarkKind.WATER)
