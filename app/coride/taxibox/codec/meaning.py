"""What a position's numbers and bits mean under each standard."""

from typing import NamedTuple

from coride.taxibox.alarms import Alarm
from coride.taxibox.codec.blocks import Nested
from coride.taxibox.codec.kinds import Cursor
from coride.taxibox.codec.messages.extension import ALARMS_ITEM, SENSORS_ITEM, SensorValues
from coride.taxibox.codec.messages.positions import Position, Report
from coride.taxibox.codec.standard import JT808_2013, JT808_2019, JT905, Malformed, Standard


class Scheme(NamedTuple):
    units_a_degree: int
    heading_step: int
    fix_bit: int
    when_fixed: int
    south: int
    west: int
    ignition: int
    hired: int
    offset: int
    alarms: dict[Alarm, int]


_905 = Scheme(600_000, 2, 1, 0, 1 << 1, 1 << 2, 1 << 8, 1 << 9, 0, {Alarm.EMERGENCY: 1, Alarm.POWER_LOST: 1 << 6})
_ALARMS_808 = {Alarm.EMERGENCY: 1, Alarm.POWER_LOST: 1 << 8, Alarm.CRASH: 1 << 29}
_808 = Scheme(1_000_000, 1, 1 << 1, 1 << 1, 1 << 2, 1 << 3, 1, 3 << 8, 1 << 5, _ALARMS_808)
SCHEMES = {JT905: _905, JT808_2013: _808, JT808_2019: _808}
ITEM_ALARMS = {Alarm.ALCOHOL: 1, Alarm.SMOKE: 2, Alarm.CRASH: 4}
_ROLLOVER_808 = 1 << 30


class Whereabouts(NamedTuple):
    lat: float
    lon: float
    speed: float
    """Metres a second."""
    heading: int
    fixed: bool
    hired: bool
    offset: bool = False
    """The device says that it has already shifted the coordinates, which in China means GCJ-02."""


def whereabouts(position: Position, standard: Standard) -> Whereabouts:
    scheme, status = SCHEMES[standard], position.status
    return Whereabouts(
        position.lat / scheme.units_a_degree * (-1 if status & scheme.south else 1),
        position.lon / scheme.units_a_degree * (-1 if status & scheme.west else 1),
        position.speed / 36,
        position.heading * scheme.heading_step % 360,
        status & scheme.fix_bit == scheme.when_fixed,
        bool(status & scheme.hired),
        bool(status & scheme.offset),
    )


def position_of(where: Whereabouts, alarms: set[Alarm], time: str, standard: Standard) -> Position:
    scheme = SCHEMES[standard]
    status = scheme.ignition | (scheme.when_fixed if where.fixed else scheme.when_fixed ^ scheme.fix_bit)
    status |= scheme.south * (where.lat < 0) | scheme.west * (where.lon < 0) | scheme.hired * where.hired
    return Position(
        alarm=sum(scheme.alarms.get(alarm, 0) for alarm in alarms),
        status=status | scheme.offset * where.offset,
        lat=round(abs(where.lat) * scheme.units_a_degree),
        lon=round(abs(where.lon) * scheme.units_a_degree),
        speed=min(round(where.speed * 36), 0xFFFF),
        heading=where.heading // scheme.heading_step,
        time=time,
    )


def alarms_in(report: Report, standard: Standard, extension: bool) -> set[Alarm]:
    alarms: set[Alarm] = set()
    if bits := report.position.alarm:
        alarms |= {alarm for alarm, bit in SCHEMES[standard].alarms.items() if bits & bit}
        if standard is not JT905 and bits & _ROLLOVER_808:
            alarms.add(Alarm.CRASH)
    if extension and (item := report.item(ALARMS_ITEM)):
        alarms |= {alarm for alarm, bit in ITEM_ALARMS.items() if item[0] & bit}
    return alarms


def sensors_in(report: Report) -> SensorValues | None:
    try:
        values: SensorValues = Nested(SensorValues).read(Cursor(report.item(SENSORS_ITEM) or b"", JT905))
    except Malformed:
        return None
    return values
