"""GCJ-02, the shifted positions that maps and many devices in China give. It is up to 700 m from WGS-84."""

from math import pi

import numpy as np

from coride.model.geo import Floats

_RADIUS, _ECCENTRICITY_SQUARED = 6_378_245.0, 0.006_693_421_622_965_943
_CHINA = (0.8293, 72.004), (55.8271, 137.8347)
_WAVES_NORTH = (20, 1), (40, 1 / 3), (160, 1 / 12), (320, 1 / 30)
_WAVES_EAST = (20, 1), (40, 1 / 3), (150, 1 / 12), (300, 1 / 30)


def from_gcj02(positions: Floats) -> Floats:
    """(lat, lon) pairs in WGS-84. The shift has no inverse in closed form, but changes slowly enough to iterate."""
    true = positions
    for _ in range(4):
        true = true + positions - to_gcj02(true)
    return true


def to_gcj02(positions: Floats) -> Floats:
    lat, lon = positions[..., 0], positions[..., 1]
    x, y = lon - 105, lat - 35
    ripple = _waves(x, ((20, 6), (20, 2)))
    north = -100 + 2 * x + 3 * y + 0.2 * y * y + 0.1 * x * y + 0.2 * np.sqrt(abs(x)) + ripple + _waves(y, _WAVES_NORTH)
    east = 300 + x + 2 * y + 0.1 * x * x + 0.1 * x * y + 0.1 * np.sqrt(abs(x)) + ripple + _waves(x, _WAVES_EAST)
    flattening = 1 - _ECCENTRICITY_SQUARED * np.sin(np.radians(lat)) ** 2
    meridian = _RADIUS * (1 - _ECCENTRICITY_SQUARED) / flattening**1.5
    parallel = _RADIUS / np.sqrt(flattening) * np.cos(np.radians(lat))
    in_china = ((positions >= _CHINA[0]) & (positions <= _CHINA[1])).all(axis=-1, keepdims=True)
    return np.where(in_china, positions + np.degrees(np.stack([north / meridian, east / parallel], axis=-1)), positions)


def _waves(degrees: Floats, waves: tuple[tuple[float, float], ...]) -> Floats:
    return np.asarray(2 / 3 * sum(height * np.sin(pi * frequency * degrees) for height, frequency in waves))
