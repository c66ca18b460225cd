"""Frames: the header, the check byte, escaping, and finding them in a stream."""

import re
from functools import reduce
from operator import xor
from typing import NamedTuple

from coride.taxibox.codec.standard import JT808_2013, JT808_2019, JT905, Malformed, Standard

MAX_BODY = 8192
"""JT/T 905 could state eight times this, but its devices send under a kilobyte."""
MAX_BODY_808 = 1023
MAX_WIRE = 2 * (MAX_BODY + 13)
"""Between two flags, with every byte escaped."""

_FLAG = b"\x7e"
_BAD_ESCAPE = re.compile(rb"\x7d(?![\x01\x02])")
_IN_PIECES, _VERSIONED = 1 << 13, 1 << 14


class Piece(NamedTuple):
    total: int
    number: int
    """From 1."""


class Frame(NamedTuple):
    standard: Standard
    id: int
    device: str
    """In hex, which for most devices is decimal digits."""
    serial: int
    body: bytes = b""
    piece: Piece | None = None
    encryption: int = 0
    version: int = 1

    @property
    def goes_up(self) -> bool:
        return self.id < 0x8000 or 0xE000 <= self.id < 0xF000


def pack(frame: Frame) -> bytes:
    data = _header(frame) + frame.body
    data += bytes([reduce(xor, data)])
    return _FLAG + data.replace(b"\x7d", b"\x7d\x01").replace(_FLAG, b"\x7d\x02") + _FLAG


def _header(frame: Frame) -> bytes:
    standard, limit = frame.standard, MAX_BODY if frame.standard is JT905 else MAX_BODY_808
    if len(frame.body) > limit:
        raise Malformed(f"a body of {len(frame.body)} bytes is over the limit of {limit}")
    if len(frame.device) != standard.id_digits:
        raise Malformed(f"a device id of {standard} has {standard.id_digits} digits, unlike {frame.device!r}")
    attributes = len(frame.body) | frame.encryption << 10
    version = piece = b""
    if standard is JT808_2019:
        attributes, version = attributes | _VERSIONED, bytes([frame.version])
    if frame.piece:
        attributes, piece = attributes | _IN_PIECES, frame.piece.total.to_bytes(2) + frame.piece.number.to_bytes(2)
    address = bytes.fromhex(frame.device) + frame.serial.to_bytes(2)
    return frame.id.to_bytes(2) + attributes.to_bytes(2) + version + address + piece


def unpack(wire: bytes, standard: Standard) -> Frame:
    """One frame, with or without its flags. Either edition of JT/T 808 reads both, since the header tells which."""
    data = _checked(wire.strip(_FLAG))
    message, length = int.from_bytes(data[:2]), int.from_bytes(data[2:4])
    attributes = 0
    if standard is not JT905:
        attributes, length = length, length & MAX_BODY_808
        standard = JT808_2019 if attributes & _VERSIONED else JT808_2013
    version, device_at, serial_at = (data[4], 5, 15) if standard is JT808_2019 else (1, 4, 10)
    body_at = serial_at + (6 if attributes & _IN_PIECES else 2)
    if len(data) != body_at + length:
        raise Malformed(f"its header gives a body of {length} bytes, but {max(0, len(data) - body_at)} follow")
    piece = _piece(data[serial_at + 2 : body_at]) if attributes & _IN_PIECES else None
    device, serial = data[device_at:serial_at].hex(), int.from_bytes(data[serial_at : serial_at + 2])
    return Frame(standard, message, device, serial, data[body_at:], piece, attributes >> 10 & 7, version)


def _checked(wire: bytes) -> bytes:
    if _FLAG in wire:
        raise Malformed("it has 7E inside it, so it is more than one frame")
    if _BAD_ESCAPE.search(wire):
        raise Malformed("it has a 7D that is not followed by 01 or 02")
    data = wire.replace(b"\x7d\x02", _FLAG).replace(b"\x7d\x01", b"\x7d")
    if not 13 <= len(data) <= MAX_BODY + 13:
        raise Malformed(f"it has {len(data):,} bytes, and a frame has from 13 to {MAX_BODY + 13:,}")
    if difference := reduce(xor, data):
        raise Malformed(f"its check byte is {data[-1]:02X}, but should be {data[-1] ^ difference:02X}")
    return data[:-1]


def _piece(data: bytes) -> Piece:
    piece = Piece(int.from_bytes(data[:2]), int.from_bytes(data[2:]))
    if not 1 <= piece.number <= piece.total:
        raise Malformed(f"it calls itself piece {piece.number} of {piece.total}")
    return piece


def received(wire: bytes, standard: Standard) -> Frame | None:
    """None for junk."""
    try:
        return unpack(wire, standard)
    except Malformed:
        return None


class Splitter:
    """Cuts a stream at every flag, so that junk costs no more than itself."""

    def __init__(self) -> None:
        self._held = b""

    def feed(self, data: bytes) -> list[bytes]:
        *whole, held = (self._held + data).split(_FLAG)
        self._held = held[: MAX_WIRE + 1]  # enough to stay too long
        return [wire for wire in whole if 0 < len(wire) <= MAX_WIRE]
