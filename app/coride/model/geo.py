"""Positions on the Earth, and a flat map of them in metres."""

import math
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from coride.model.datum import Datum
from coride.model.errors import InputError

Floats: TypeAlias = NDArray[np.float64]

_METRES_A_DEGREE = 111_195.0


class LatLon(NamedTuple):
    """WGS-84 degrees."""

    lat: float
    lon: float

    def __str__(self) -> str:
        return f"{self.lat:.5f}, {self.lon:.5f}"


@dataclass(frozen=True)
class Projection:
    """Metres east and north of an origin. Across a city the error is a few parts in a thousand."""

    origin: LatLon

    def to_map(self, positions: ArrayLike) -> Floats:
        """(lat, lon) pairs as (x, y) pairs."""
        offset = np.asarray(positions, dtype=np.float64) - self.origin
        return np.stack([_wrapped(offset[..., 1]) * self._east, offset[..., 0] * _METRES_A_DEGREE], axis=-1)

    def to_earth(self, points: ArrayLike) -> Floats:
        """(x, y) pairs as (lat, lon) pairs."""
        xy = np.asarray(points, dtype=np.float64)
        lat, lon = self.origin.lat + xy[..., 1] / _METRES_A_DEGREE, self.origin.lon + xy[..., 0] / self._east
        return np.stack([lat, _wrapped(lon)], axis=-1)

    @property
    def _east(self) -> float:
        return _METRES_A_DEGREE * math.cos(math.radians(self.origin.lat))


def _wrapped(longitude: Floats) -> Floats:
    return (longitude + 180) % 360 - 180


def parse_position(text: str, datum: Datum = Datum.WGS84) -> LatLon:
    try:
        lat, lon = (float(part) for part in text.replace(",", " ").split())
    except ValueError:
        raise InputError(f"{text!r} is not a position such as 40.7506,-73.9935") from None
    if not (abs(lat) <= 90 and abs(lon) <= 180):
        raise InputError(f"{text!r} is not on Earth; the latitude comes first, and is at most 90")
    return LatLon(*datum.to_wgs84(np.array([lat, lon])).tolist())


def metres_between(starts: Floats, ends: Floats) -> Floats:
    """Between (lat, lon) pairs that are within a city of each other."""
    east = _wrapped(ends[..., 1] - starts[..., 1]) * np.cos(np.radians(starts[..., 0]))
    return np.asarray(np.hypot(east, ends[..., 0] - starts[..., 0]) * _METRES_A_DEGREE)
