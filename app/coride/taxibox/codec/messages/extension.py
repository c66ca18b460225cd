"""The TaxiBox extension, which is the same under all three standards. docs/taxibox-protocol.md specifies it."""

from enum import IntEnum
from typing import Annotated, TypeAlias

from coride.taxibox.codec.blocks import LUTF8, U8, U16, U32, Block, Message, Nested, Open, Utf8
from coride.taxibox.codec.kinds import BYTE, WORD, Counted, Int, Sized
from coride.taxibox.codec.messages.session import Answering
from coride.taxibox.codec.text import Chars

MAGIC, VERSION = "TXBX", 1
SENSORS_ITEM, ALARMS_ITEM = 0xE8, 0xE9
MAX_STOPS, MAX_PLACE_NAME, MAX_RECEIPT_LINES, MAX_RECEIPT_LINE = 32, 120, 60, 120

I16: TypeAlias = Annotated[int, Int(2, signed=True)]
I32: TypeAlias = Annotated[int, Int(4, signed=True)]
Magic: TypeAlias = Annotated[str, Chars(4)]


class Point(Block):
    """Millionths of a degree. Both are 0 where there is no fix."""

    lat: I32 = 0
    lon: I32 = 0


class SensorValues(Open):
    alcohol: U16
    smoke: U16
    forward: I16
    left: I16
    up: I16
    battery: U8


class Extended(Message):
    """Understood only from a device that has said `Hello`."""


class Hello(Message, both=0x0F40):
    magic: Magic = MAGIC
    version: U8 = VERSION
    seats: U8
    firmware: Utf8


class Logged(Extended):
    """Kept by the box until it is acknowledged. `log` and `entry` name it for ever."""

    log: U32
    entry: U32
    time: U32


class OfferLogged(Logged, both=0x0F41):
    request: Utf8
    accepted: U8


class StopLogged(Logged, both=0x0F42):
    request: Utf8
    dropoff: U8
    point: Point
    waiting: U32
    tolls: U32
    distance: U32


class HailLogged(Logged, both=0x0F43):
    point: Point
    party: U8


class FareLogged(Logged, both=0x0F44):
    began: U32
    origin: Point
    destination: Point
    distance: U32
    waiting: U32
    fare: U32
    tolls: U32


class ReceiptLogged(Logged, both=0x0F45):
    request: Utf8
    total: U32


class MeterEntry(Open):
    request: Utf8
    distance: U32
    waiting: U32
    fare: U32


class MeterStates(Extended, both=0x0F46):
    seats_left: U8
    meters: Annotated[tuple[MeterEntry, ...], Counted(BYTE, Sized(WORD, Nested(MeterEntry)))]


class NoShowLogged(Logged, both=0x0F47):
    request: Utf8


class StopEntry(Open):
    request: Utf8
    dropoff: U8
    offer: U8
    point: Point
    expected: U32
    party: U8
    fare: U32
    name: Utf8


class SetSchedule(Extended, both=0x8F40):
    version: Annotated[int, Int(8)]
    stops: Annotated[tuple[StopEntry, ...], Counted(BYTE, Sized(WORD, Nested(StopEntry)))]


class PrintReceipt(Extended, both=0x8F41):
    request: Utf8
    total: U32
    lines: Annotated[tuple[str, ...], Counted(BYTE, LUTF8)]


class Purpose(IntEnum):
    BENCH = 0
    LIVE = 1
    MONITOR = 2


ANY_DEVICE = "0" * 12
"""`Identify` and `Identity` travel under this id, in the 12-byte header that JT/T 905 and 808-2013 share."""


class Identify(Extended, both=0x8F48):
    magic: Magic = MAGIC
    purpose: U8 = Purpose.BENCH


class Identity(Answering, both=0x0F48, reply=True):
    magic: Magic = MAGIC
    version: U8 = VERSION
    standard: Utf8
    device: Utf8
    model: Utf8
    firmware: Utf8
    serial_number: Utf8


class TestSelf(Extended, both=0x8F49): ...


class Check(Block):
    part: Utf8
    passed: U8
    detail: Utf8


class SelfTested(Answering, both=0x0F49, reply=True):
    point: Point
    sensors: Annotated[SensorValues, Sized(BYTE, Nested(SensorValues))]
    checks: Annotated[tuple[Check, ...], Counted(BYTE, Nested(Check))]
