"""What a map shows besides its streets."""

from dataclasses import dataclass
from enum import StrEnum

from coride.model.geo import Floats, LatLon


class Ground(StrEnum):
    """In the order in which they are drawn. The last two are lines; the others are areas."""

    BUILT = "built"
    PARK = "park"
    AIRFIELD = "airfield"
    WATER = "water"
    BUILDING = "building"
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


@dataclass(frozen=True)
class Landmark:
    name: str
    kind: LandmarkKind
    position: LatLon

    @property
    def is_destination(self) -> bool:
        """Whether people ask to be taken to it, rather than it only naming a part of the map."""
        return self.kind not in (LandmarkKind.DISTRICT, LandmarkKind.PARK, LandmarkKind.WATER)
