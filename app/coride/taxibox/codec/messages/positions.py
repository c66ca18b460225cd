"""Where a device is, and asking for that."""

from typing import Annotated

from coride.taxibox.codec.blocks import U8, U16, U32, Block, Message, Nested, Open, Time, Varies
from coride.taxibox.codec.kinds import BYTE, DWORD, WORD, Maybe, Repeated, Rest, Sized
from coride.taxibox.codec.messages.session import Answering


class Position(Block):
    alarm: U32 = 0
    status: U32 = 0
    lat: U32 = 0
    lon: U32 = 0
    altitude: Annotated[int, Varies(jt808=WORD)] = 0
    speed: U16 = 0
    heading: Annotated[int, Varies(BYTE, WORD)] = 0
    time: Time = "0" * 12


class Item(Block):
    id: U8
    value: Annotated[bytes, Sized(BYTE, Rest())]


class Report(Open):
    position: Position
    items: Annotated[tuple[Item, ...], Repeated(Nested(Item))] = ()

    def item(self, number: int) -> bytes | None:
        return next((item.value for item in self.items if item.id == number), None)


class Located(Message, both=0x0200):
    report: Report


class Tracked(Located, jt905=0x0202): ...


class AskPosition(Message, both=0x8201): ...


class PositionAnswer(Answering, both=0x0201, reply=True):
    report: Report


class VehicleControlled(PositionAnswer, both=0x0500, reply=True): ...


class Batch(Message, jt808=0x0704):
    count: U16
    backfill: U8
    reports: Annotated[tuple[Report, ...], Repeated(Sized(WORD, Nested(Report)))]


class Backfill(Message, jt905=0x0203):
    positions: Annotated[tuple[Position, ...], Repeated(Nested(Position))]


class Track(Message, both=0x8202):
    mode: Annotated[int, Varies(jt905=BYTE)] = 0
    interval: U16
    extent: Annotated[int | None, Maybe(DWORD)] = None


class ConfirmAlarms(Message, jt808=0x8203):
    alarm_serial: U16 = 0
    mask: U32


class ConfirmEmergency(Message, jt905=0x8B0A): ...


class EndEmergency(Message, jt905=0x8B0B): ...
