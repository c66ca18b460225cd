"""One connection, from its first byte to its close: who it is, and whether it may stay. It does no I/O itself."""

import hashlib
from collections.abc import Callable
from contextlib import suppress

from coride.taxibox.codec.blocks import Message
from coride.taxibox.codec.catalogue import calls_for_reply, declared_as, decode, encode
from coride.taxibox.codec.channel import Channel, general_reply
from coride.taxibox.codec.frames import Frame, Splitter, pack, received
from coride.taxibox.codec.messages.extension import MAGIC, Hello
from coride.taxibox.codec.messages.session import (
    TERMINAL_UNKNOWN,
    Authenticate,
    Deregister,
    Register,
    RegisterResult,
    Result,
)
from coride.taxibox.codec.standard import JT905, Malformed, Standard
from coride.taxibox.gateway.conversation import Conversation
from coride.taxibox.gateway.device import Device
from coride.taxibox.gateway.roster import Roster
from coride.taxibox.reports import Unknown

_HELLO_WAIT = 2
"""Seconds after authenticating in which a TaxiBox says so. Any other message ends the wait too."""
_OF_THE_SESSION = Register, Authenticate, Deregister, Hello


def token_for(device: str) -> str:
    """No secret: JT/T 808 hands it to whoever registers with the id. Derived, so that it outlives a restart."""
    return hashlib.blake2b(device.encode(), digest_size=8).hexdigest()


class Connection:
    def __init__(
        self, roster: Roster, standard: Standard, peer: str, write: Callable[[bytes], None], shut: Callable[[], None]
    ) -> None:
        self._roster, self._desk, self._standard, self._peer = roster, roster.desk, standard, peer
        self._write, self._shut, self._splitter = write, shut, Splitter()
        self._since, self.closed = self._desk.ticks(), False
        self._admitted: tuple[Device, Channel] | None = None
        self._conversation: Conversation | None = None

    def receive(self, data: bytes) -> None:
        for wire in self._splitter.feed(data):
            if (frame := received(wire, self._standard)) and frame.goes_up:
                self.take(frame)
            else:
                self._desk.counts["junk"] += 1

    def take(self, frame: Frame) -> None:
        self._desk.counts["frames"] += 1
        try:
            if not self.closed:
                self._take(frame)
        except Exception:
            self._desk.blame(f"message {frame.id:04X} from {frame.device} could not be handled")

    def tick(self, ticks: float) -> None:
        if not self._admitted:
            if ticks - self._since >= self._desk.config.stranger_closed_after:
                self.close("it never said who it is")
        elif not self._admitted[1].retry(ticks):
            self.close("it stopped answering")
        elif self._conversation:
            self._conversation.chase(ticks)
        elif ticks - self._since >= _HELLO_WAIT:
            self._converse(extension=False)

    def close(self, reason: str) -> None:
        if not self.closed:
            self._end()
            if self._admitted:
                self._admitted[0].leave(reason)

    def _end(self) -> None:
        self.closed = True
        if self._conversation:
            self._conversation.end()
        self._shut()

    def _take(self, frame: Frame) -> None:
        device = self._roster.devices.get(frame.device)
        if self._admitted and self._admitted[0] is not device:  # one connection, one device
            self._answer(frame, Result.FAILED)
        elif device is None:
            self._turn_away(frame)
        elif declared_as(frame) in _OF_THE_SESSION and (message := _decoded(frame)):
            self._manage(device, frame, message)
        elif self._admitted or frame.standard is JT905:
            self._admit(device, frame)
            (self._conversation or self._converse(extension=False)).take(frame)
        else:
            self._answer(frame, Result.FAILED)

    def _manage(self, device: Device, frame: Frame, message: Message) -> None:
        may_speak = self._admitted or frame.standard is JT905
        match message:
            case Register():
                self._post(frame, RegisterResult(reply_serial=frame.serial, result=0, token=token_for(device.name)))
            case Authenticate() if message.token == token_for(device.name):
                self._admit(device, frame)
                self._answer(frame, Result.OK)
            case Hello() if may_speak and message.magic == MAGIC:
                self._admit(device, frame)
                self._answer(frame, Result.OK)
                self._converse(extension=True)
            case Deregister() if may_speak:
                self._answer(frame, Result.OK)
                self.close("it deregistered")
            case _:
                self._answer(frame, Result.FAILED)

    def _admit(self, device: Device, frame: Frame) -> None:
        if not self._admitted:
            if device.connection:  # the centre hears only of the new one
                device.connection.give_way()
            patience, ticks = self._desk.config.patience, self._desk.ticks
            channel = Channel(self._send, frame.standard, device.name, device.outbox.serials, patience, ticks)
            self._admitted, self._since, device.connection = (device, channel), ticks(), self
        device.hear()

    def give_way(self) -> None:
        self._end()
        if self._admitted:
            self._admitted[0].outbox.disconnect()

    def _converse(self, extension: bool) -> Conversation:
        assert self._admitted
        device, channel = self._admitted
        if self._conversation:
            self._conversation.end()
        self._conversation = Conversation(device, channel, extension, f"{channel.standard} from {self._peer}")
        return self._conversation

    def _turn_away(self, frame: Frame) -> None:
        message = _decoded(frame)
        plate = str(message.plate)[:40] if isinstance(message, Register) else ""
        self._roster.turn_away(Unknown(frame.device, f"{frame.standard} from {self._peer}", plate))
        if isinstance(message, Register):
            self._post(frame, RegisterResult(reply_serial=frame.serial, result=TERMINAL_UNKNOWN))
        else:
            self._answer(frame, Result.FAILED)
        self.close("it is not enrolled")

    def _answer(self, frame: Frame, result: Result) -> None:
        if calls_for_reply(frame):
            self._post(frame, general_reply(frame, result))

    def _post(self, to: Frame, message: Message) -> None:
        if self._admitted and self._admitted[0].name == to.device:
            self._admitted[1].post(message)
        else:
            self._send(pack(encode(message, to.standard, to.device, 0)[0]))

    def _send(self, data: bytes) -> None:
        if not self.closed:
            self._write(data)


def _decoded(frame: Frame) -> Message | None:
    with suppress(Malformed):
        return decode(frame)
    return None
