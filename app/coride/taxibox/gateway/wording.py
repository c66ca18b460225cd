"""An instruction as the messages that a given device understands."""

import zlib
from typing import NamedTuple

from coride.model.money import format_money
from coride.taxibox.alarms import Alarm
from coride.taxibox.codec.blocks import Message
from coride.taxibox.codec.meaning import SCHEMES
from coride.taxibox.codec.messages import extension, media, positions, talk
from coride.taxibox.codec.standard import JT808_2019, JT905, Standard
from coride.taxibox.codec.text import UTF8, clipped, portions
from coride.taxibox.codec.times import time_digits
from coride.taxibox.gateway.config import Quirks
from coride.taxibox.instructions import EndAlarm, Instruction, Question, Receipt, TakeAudio, TakePhoto, Text


class Listener(NamedTuple):
    standard: Standard
    extension: bool
    quirks: Quirks


def number_for(name: str) -> int:
    """For an order or a question. It is the same after a restart, and never 0, which means a street hail."""
    return zlib.crc32(name.encode(errors="replace")) or 1


def messages_for(instruction: Instruction, listener: Listener, now: float) -> list[Message]:
    standard = listener.standard
    match instruction:
        case Text():
            return _text(instruction, standard)
        case Question():
            return _question(instruction, standard)
        case Receipt() if listener.extension:
            return [_receipt(instruction)]
        case Receipt(_, total, lines):
            return _text(Text("\n".join([f"Fare {format_money(total)}", *lines])[:2000]), standard)
        case TakePhoto(camera):
            return [media.Shoot(channel=camera)]
        case TakeAudio(seconds) if standard is JT905:  # it records all the time, and cannot be told to begin
            start, end = (time_digits(int(now) - ago, listener.quirks.zone) for ago in (seconds, 0))
            return [media.FindAudio(start=start, end=end)]
        case TakeAudio(seconds):
            return [media.RecordAudio(seconds=seconds)]
        case EndAlarm() if standard is JT905:
            return [positions.ConfirmEmergency(), positions.EndEmergency()]
        case EndAlarm():
            return [positions.ConfirmAlarms(mask=SCHEMES[standard].alarms[Alarm.EMERGENCY])]


def _text(text: Text, standard: Standard) -> list[Message]:
    flags = talk.SHOW * text.shown | talk.SPEAK * text.spoken
    if standard is JT808_2019:
        flags |= talk.URGENT_2019 if text.urgent else talk.NOTICE_2019
    elif text.urgent:
        flags |= talk.URGENT
    return [talk.ShowText(flags=flags, text=part) for part in portions(text.text, 498 if standard is JT905 else 1000)]


def _question(question: Question, standard: Standard) -> list[Message]:
    """One that is too long for its field goes ahead in full, as text."""
    short = clipped(question.text, 99 if standard is JT905 else 255)
    room = 19 if standard is JT905 else 60
    choices = tuple(talk.Choice(id=n, text=clipped(text, room)) for n, text in enumerate(question.choices, 1))
    ask = talk.Ask(flags=talk.SPEAK, question_id=number_for(question.id), text=short, choices=choices)
    return [ask] if short == question.text else [*_text(Text(question.text), standard), ask]


def _receipt(receipt: Receipt) -> Message:
    lines = (clipped(line, extension.MAX_RECEIPT_LINE, UTF8) for line in receipt.lines[: extension.MAX_RECEIPT_LINES])
    return extension.PrintReceipt(request=receipt.request, total=receipt.total, lines=tuple(lines))
