"""The extension's positions and sensor values, to and from plain ones."""

from coride.model.geo import LatLon
from coride.taxibox.codec.messages.extension import Point, SensorValues
from coride.taxibox.reports import Readings


def point_of(position: LatLon | None) -> Point:
    return Point(lat=round(position.lat * 1e6), lon=round(position.lon * 1e6)) if position else Point()


def position_at(point: Point) -> LatLon | None:
    return on_earth(point.lat / 1e6, point.lon / 1e6)


def on_earth(lat: float, lon: float) -> LatLon | None:
    """Devices without a fix send 0, 0."""
    return LatLon(lat, lon) if abs(lat) <= 90 and abs(lon) <= 180 and (lat or lon) else None


def readings_of(values: SensorValues) -> Readings:
    acceleration = values.forward / 1000, values.left / 1000, values.up / 1000
    return Readings(values.alcohol / 1000, values.smoke / 10, acceleration, values.battery)


def values_of(readings: Readings) -> SensorValues:
    """Each within its sensor's range."""
    forward, left, up = (_within(-32, axis, 32, 1000) for axis in readings.acceleration or (0, 0, 0))
    alcohol, smoke = _within(0, readings.alcohol, 65, 1000), _within(0, readings.smoke, 100, 10)
    battery = _within(0, readings.battery, 100, 1)
    return SensorValues(alcohol=alcohol, smoke=smoke, forward=forward, left=left, up=up, battery=battery)


def _within(least: int, value: float | None, most: int, scale: int) -> int:
    return round(max(least, min(most, value or 0)) * scale)
