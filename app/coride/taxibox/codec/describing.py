"""A frame as plain data, for `coride box decode` and the traffic monitor."""

import re
from collections.abc import Iterator

from coride.taxibox.codec.blocks import Block, layout
from coride.taxibox.codec.catalogue import declared_as, decode
from coride.taxibox.codec.frames import Frame
from coride.taxibox.codec.meaning import alarms_in, sensors_in, whereabouts
from coride.taxibox.codec.messages.control import Parameter
from coride.taxibox.codec.messages.positions import Position, Report
from coride.taxibox.codec.standard import JT905, Malformed, Standard
from coride.taxibox.codec.times import readable, unix_time
from coride.taxibox.settings import describe_parameter

_ITEMS = {
    0x01: ("odometer", 4, 100),
    0x02: ("fuel_decilitres", 2, 1),
    0x30: ("signal", 1, 1),
    0x31: ("satellites", 1, 1),
}
"""Name, length and scale. An item of another length is some vendor's own."""


def describe(frame: Frame, extension: bool = False) -> dict[str, object]:
    """`extension` reads the vendors' position items as a TaxiBox means them."""
    declared = declared_as(frame)
    described: dict[str, object] = {
        "message": f"0x{frame.id:04X}",
        "name": re.sub(r"(?<=[a-z])(?=[A-Z])", " ", declared.__name__).lower() if declared else "unsupported",
        "protocol": str(frame.standard),
        "direction": "up" if frame.goes_up else "down",
        "device": frame.device,
        "serial": frame.serial,
    }
    if frame.piece:
        described["piece"] = frame.piece._asdict()
    return described | _body(frame, extension)


def _body(frame: Frame, extension: bool) -> dict[str, object]:
    unread: dict[str, object] = {"body": frame.body.hex()}
    if frame.encryption:
        return unread | {"encrypted": True}
    try:
        message = None if frame.piece and frame.piece.total > 1 else decode(frame)
    except Malformed as fault:
        return unread | {"malformed": str(fault)}
    if message is None:
        return unread
    positions = [_position(report, frame.standard, extension) for report in _reports(message)]
    return {"fields": _plain(message, frame.standard)} | ({"positions": positions} if positions else {})


def _plain(value: object, standard: Standard) -> object:
    if isinstance(value, Parameter):
        return describe_parameter(value, standard)
    if isinstance(value, Block):
        fields = {name: _plain(getattr(value, name), standard) for name, _ in layout(type(value), standard)}
        return {name: field for name, field in fields.items() if field or name != "tail"}
    if isinstance(value, tuple):
        return [_plain(each, standard) for each in value]
    return value.hex() if isinstance(value, bytes) else value


def _reports(value: object) -> Iterator[Report]:
    if isinstance(value, Report):
        yield value
    elif isinstance(value, Position):
        yield Report(position=value)
    elif isinstance(value, Block | tuple):
        for part in value if isinstance(value, tuple) else vars(value).values():
            yield from _reports(part)


def _position(report: Report, standard: Standard, extension: bool) -> dict[str, object]:
    position, where = report.position, whereabouts(report.position, standard)
    described: dict[str, object] = where._asdict() | {
        "speed": round(where.speed, 3),
        "time": None if unix_time(position.time) is None else readable(position.time),
        "alarms": sorted(alarms_in(report, standard, extension)),
    }
    if standard is not JT905:
        described["altitude"] = position.altitude
    for number, (name, length, scale) in _ITEMS.items():
        if len(value := report.item(number) or b"") == length:
            described[name] = int.from_bytes(value) * scale
    if extension and (sensors := sensors_in(report)):
        described["sensors"] = _plain(sensors, standard)
    return described
