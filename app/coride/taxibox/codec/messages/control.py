"""Parameters, remote control, and passing bytes through to a peripheral."""

from typing import Annotated, TypeAlias

from coride.taxibox.codec.blocks import U8, U16, Block, Data, Message, Nested, Str, Varies
from coride.taxibox.codec.kinds import BYTE, DWORD, WORD, Counted, Digits, Repeated, Rest, Sized
from coride.taxibox.codec.messages.session import Answering
from coride.taxibox.codec.standard import JT808_2013, JT808_2019, JT905

REBOOT = {JT905: 3, JT808_2013: 4, JT808_2019: 4}
FACTORY_RESET = {JT905: 4, JT808_2013: 5, JT808_2019: 5}


class Parameter(Block):
    id: Annotated[int, Varies(WORD, DWORD)]
    value: Annotated[bytes, Sized(BYTE, Rest())]


Parameters: TypeAlias = Annotated[
    tuple[Parameter, ...], Varies(Repeated(Nested(Parameter)), Counted(BYTE, Nested(Parameter)))
]


class SetParameters(Message, both=0x8103):
    parameters: Parameters


class AskAllParameters(Message, jt808=0x8104): ...


class AskParameters(Message, jt905=0x8104, jt808=0x8106):
    wanted: Annotated[tuple[int, ...], Varies(Repeated(WORD), Counted(BYTE, DWORD))]


class ParameterValues(Answering, both=0x0104, reply=True):
    parameters: Parameters


class Control(Message, both=0x8105):
    command: U8
    arguments: Str = ""


class Upgraded(Message, jt905=0x0105):
    device_type: U8
    maker: U8
    hardware: Annotated[str, Digits(1)]
    firmware: Annotated[str, Digits(2)]
    result: U8


class ControlVehicle(Message, jt905=0x8500):
    part: U8
    action: U8


class Inspect(Message, jt905=0x8B11):
    device_types: Annotated[tuple[int, ...], Repeated(BYTE)] = ()


class Inspected(Message, jt905=0x0B11, reply=True):
    data: Data


class ToPeripheral(Message, jt905=0x8B10):
    device_type: U8
    packing: U16
    data: Data


class FromPeripheral(Message, jt905=0x0B10):
    device_type: U8
    maker: U8
    command: U16
    data: Data


class PassDown(Message, jt808=0x8900):
    kind: U8
    data: Data


class PassUp(Message, jt808=0x0900):
    kind: U8
    data: Data
