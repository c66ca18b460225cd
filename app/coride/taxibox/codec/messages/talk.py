"""Text, speech and questions."""

from typing import Annotated

from coride.taxibox.codec.blocks import LSTR, STR, STRZ, U8, Block, Message, Nested, Varies
from coride.taxibox.codec.kinds import BYTE, DWORD, WORD, Counted, Repeated, Sized

URGENT, SHOW, SPEAK = 0b1, 0b100, 0b1000
URGENT_2019, NOTICE_2019 = 0b10, 0b11


class ShowText(Message, both=0x8300):
    flags: U8
    text_type: Annotated[int, Varies(jt2019=BYTE)] = 1
    text: Annotated[str, Varies(STRZ, STR)]


class Choice(Block):
    id: U8
    text: Annotated[str, Varies(STRZ, Sized(WORD, STR))]


class Ask(Message, both=0x8302):
    flags: U8
    question_id: Annotated[int, Varies(jt905=DWORD)] = 0
    text: Annotated[str, Varies(STRZ, LSTR)]
    choices: Annotated[tuple[Choice, ...], Repeated(Nested(Choice))]


class Answer(Message, both=0x0302):
    question: Annotated[int, Varies(DWORD, WORD)]
    """In JT/T 905 the question's id; in JT/T 808 its serial."""
    choice: U8


class SetEvents(Message, jt905=0x8301):
    events: Annotated[tuple[Choice, ...], Counted(BYTE, Nested(Choice))]


class Event(Message, jt905=0x0301):
    event: U8


class CallBack(Message, both=0x8400):
    listen_in: U8
    phone: Annotated[str, Varies(STRZ, STR)]
