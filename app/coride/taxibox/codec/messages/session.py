"""Replies, registering, and keeping a link alive."""

from enum import IntEnum
from typing import Annotated

from coride.taxibox.codec.blocks import LSTR, STR, U8, U16, Lstr, Message, Str, Time, Varies
from coride.taxibox.codec.kinds import BYTE, WORD, Counted, Digits
from coride.taxibox.codec.text import Chars


class Result(IntEnum):
    OK = 0
    FAILED = 1
    MALFORMED = 2
    UNSUPPORTED = 3
    """JT/T 808 only."""


class Answering(Message):
    reply_serial: U16


class GeneralReply(Answering):
    reply_id: U16
    result: U8 = Result.OK


class DeviceReply(GeneralReply, both=0x0001, reply=True): ...


class PlatformReply(GeneralReply, both=0x8001, reply=True): ...


class Heartbeat(Message, both=0x0002): ...


class Deregister(Message, jt808=0x0003): ...


class Register(Message, jt808=0x0100):
    province: U16 = 0
    city: U16 = 0
    maker: Annotated[str, Varies(jt808=Chars(5), jt2019=Chars(11))]
    model: Annotated[str, Varies(jt808=Chars(20), jt2019=Chars(30))]
    terminal_id: Annotated[str, Varies(jt808=Chars(7), jt2019=Chars(30))]
    plate_colour: U8 = 1
    plate: Str


class Register2011(Register, jt808=0x0100):
    model: Annotated[str, Chars(8)]


class RegisterResult(Answering, jt808=0x8100, reply=True):
    result: U8
    token: Str = ""


TERMINAL_UNKNOWN = 4
"""A result of registering."""


class Authenticate(Message, jt808=0x0102):
    token: Annotated[str, Varies(jt808=STR, jt2019=LSTR)]
    imei: Annotated[str, Varies(jt2019=Chars(15))] = ""
    firmware: Annotated[str, Varies(jt2019=Chars(20))] = ""


class AskTime(Message, jt2019=0x0004): ...


class GiveTime(Message, jt2019=0x8004, reply=True):
    utc: Time


class CheckLink(Message, jt2019=0x8204): ...


class Missing(Message):
    first_serial: U16
    pieces: Annotated[tuple[int, ...], Varies(jt808=Counted(BYTE, WORD), jt2019=Counted(WORD, WORD))]


class DeviceMisses(Missing, jt2019=0x0005): ...


class PlatformMisses(Missing, jt808=0x8003): ...


class AskAttributes(Message, jt808=0x8107): ...


class Attributes(Message, jt808=0x0107, reply=True):
    device_type: U16
    maker: Annotated[str, Chars(5)]
    model: Annotated[str, Varies(jt808=Chars(20), jt2019=Chars(30))]
    terminal_id: Annotated[str, Varies(jt808=Chars(7), jt2019=Chars(30))]
    iccid: Annotated[str, Digits(10)] = "0" * 20
    hardware: Lstr
    firmware: Lstr
    gnss: U8
    radio: U8


class AttributesLongMaker(Attributes, jt2019=0x0107, reply=True):
    maker: Annotated[str, Chars(11)]
