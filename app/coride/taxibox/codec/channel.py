"""One end's sending: serials, replies, and trying again. The gateway and the virtual box share it."""

from collections.abc import Callable
from dataclasses import dataclass
from math import factorial
from typing import NamedTuple, TypeAlias

from coride.taxibox.codec.blocks import Message
from coride.taxibox.codec.catalogue import encode
from coride.taxibox.codec.frames import Frame, pack
from coride.taxibox.codec.messages.session import Answering, DeviceReply, GeneralReply, PlatformReply, Result
from coride.taxibox.codec.standard import JT905, Standard

Answered: TypeAlias = Callable[[Answering], None]


class Patience(NamedTuple):
    timeout: float = 10
    retries: int = 2

    def wait(self, retried: int) -> float:
        """The standards' rule: T, 2T, 6T, 24T."""
        return self.timeout * factorial(retried + 1)


@dataclass
class Serials:
    following: int = 0

    def take(self, count: int) -> None:
        self.following = (self.following + count) & 0xFFFF


@dataclass
class _Awaited:
    frame: Frame
    siblings: list[int]
    """The serials of all the message's pieces."""
    answered: Answered | None
    due: float
    retried: int = 0


def succeeded(reply: Answering) -> bool:
    return getattr(reply, "result", Result.OK) == Result.OK


def general_reply(frame: Frame, result: Result) -> GeneralReply:
    if result is Result.UNSUPPORTED and frame.standard is JT905:
        result = Result.FAILED
    reply = PlatformReply if frame.goes_up else DeviceReply
    return reply(reply_serial=frame.serial, reply_id=frame.id, result=result)


class Channel:
    def __init__(
        self,
        write: Callable[[bytes], None],
        standard: Standard,
        device: str,
        serials: Serials,
        patience: Patience,
        ticks: Callable[[], float],
    ) -> None:
        self.standard, self.device = standard, device
        self._write, self._serials, self._patience, self._ticks = write, serials, patience, ticks
        self._awaited: dict[int, _Awaited] = {}

    def post(self, message: Message) -> None:
        """Send once, and expect nothing."""
        for frame in self._frames(message, None):
            self._write(pack(frame))

    def send(self, message: Message, answered: Answered | None = None, serial: int | None = None) -> int:
        """Send until it is answered, and give its serial. With an earlier `serial`, the peer can tell a repeat."""
        frames = self._frames(message, serial)
        siblings, due = [frame.serial for frame in frames], self._ticks() + self._patience.timeout
        for frame in frames:
            self._awaited[frame.serial] = _Awaited(frame, siblings, answered, due)
        for frame in frames:
            self._write(pack(frame))
        return siblings[0]

    def _frames(self, message: Message, serial: int | None) -> list[Frame]:
        frames = encode(message, self.standard, self.device, self._serials.following if serial is None else serial)
        self._serials.take(len(frames) if serial is None else 0)
        return frames

    def settle(self, reply: Answering) -> None:
        awaited = self._awaited.get(reply.reply_serial)
        if not awaited or (isinstance(reply, GeneralReply) and reply.reply_id != awaited.frame.id):
            return
        del self._awaited[reply.reply_serial]
        if succeeded(reply) and any(serial in self._awaited for serial in awaited.siblings):
            return
        self._forget(awaited)
        if awaited.answered:
            awaited.answered(reply)

    def withdraw(self, serial: int) -> None:
        if awaited := self._awaited.get(serial):
            self._forget(awaited)

    def _forget(self, awaited: _Awaited) -> None:
        for serial in awaited.siblings:
            self._awaited.pop(serial, None)

    def retry(self, now: float) -> bool:
        """Send again what is overdue. False once the retries have run out, which means that the link is dead."""
        for awaited in [awaited for awaited in self._awaited.values() if awaited.due <= now]:
            if awaited.retried >= self._patience.retries:
                return False
            awaited.retried += 1
            awaited.due = now + self._patience.wait(awaited.retried)
            self._write(pack(awaited.frame))
        return True
