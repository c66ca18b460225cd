"""Straight lines between nearby positions, one at a time and so without numpy."""

import math

from coride.model.geo import LatLon

_METRES_A_DEGREE = 111_195.0


def offset(start: LatLon, end: LatLon) -> tuple[float, float]:
    """Metres east and north."""
    east = ((end.lon - start.lon + 180) % 360 - 180) * math.cos(math.radians(start.lat))
    return east * _METRES_A_DEGREE, (end.lat - start.lat) * _METRES_A_DEGREE


def metres_between(start: LatLon, end: LatLon) -> float:
    return math.hypot(*offset(start, end))


def moved(start: LatLon, east: float, north: float) -> LatLon:
    lon = start.lon + east / _METRES_A_DEGREE / math.cos(math.radians(start.lat))
    return LatLon(start.lat + north / _METRES_A_DEGREE, (lon + 180) % 360 - 180)
