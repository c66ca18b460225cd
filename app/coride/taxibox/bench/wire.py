"""Questions and answers over an open port."""

import random
import time
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from typing import NamedTuple

from coride.model.errors import InputError
from coride.taxibox.codec.blocks import Message
from coride.taxibox.codec.catalogue import decode, encode
from coride.taxibox.codec.channel import Serials
from coride.taxibox.codec.describing import describe
from coride.taxibox.codec.frames import Frame, Splitter, pack, received
from coride.taxibox.codec.messages.extension import ANY_DEVICE, MAGIC, Identify, Identity, Purpose
from coride.taxibox.codec.messages.session import Answering, GeneralReply
from coride.taxibox.codec.standard import JT905, Malformed, Standard
from coride.taxibox.plain_text import flattened
from coride.taxibox.ports import Line

_AGAIN_AFTER = 0.5


class NoAnswer(InputError):
    pass


class Traffic(NamedTuple):
    time: float
    frame: Frame

    @property
    def described(self) -> dict[str, object]:
        return describe(self.frame, extension=True)

    def in_words(self) -> tuple[str, str]:
        """What it is, and its fields."""
        described = self.described
        content = described.get("positions") or described.get("fields") or {"body": described.get("body", "")}
        fields = " ".join(f"{name}={value}" for name, value in flattened(content) if value)
        head = "{direction:4} {message} {name} #{serial}".format_map(described)
        return f"{datetime.fromtimestamp(self.time):%H:%M:%S} {head}", fields


class Wire:
    def __init__(self, port: str, patience: float, watch: Callable[[Traffic], object]) -> None:
        self._line, self._patience, self._watch = Line(port), patience, watch
        self._splitter, self._serials = Splitter(), Serials(random.getrandbits(16))
        self.name, self.standard, self._device = port, JT905, ANY_DEVICE

    def close(self) -> None:
        self._line.close()

    def identify(self, purpose: Purpose = Purpose.BENCH) -> Identity:
        self.standard, self._device = JT905, ANY_DEVICE
        identity = self.ask(Identify(purpose=purpose))
        if not isinstance(identity, Identity) or identity.magic != MAGIC or identity.standard not in tuple(Standard):
            raise NoAnswer(f"{self.name}: what answers there is not a TaxiBox")
        self.standard, self._device = Standard(identity.standard), identity.device
        return identity

    def ask(self, message: Message) -> Answering:
        """Again and again: opening a port resets many a board, which then hears nothing until it has booted."""
        (asked,) = encode(message, self.standard, self._device, self._serials.following)
        self._serials.take(1)
        began, again = time.monotonic(), 0.0
        while (now := time.monotonic()) < began + self._patience:
            if now >= again:
                again = now + _AGAIN_AFTER
                self._line.write(pack(asked))
                self._watch(Traffic(time.time(), asked))
            for frame in self.listen():
                if answer := _answer_to(asked, frame):
                    return answer
        advice = "Is the box on? A stock terminal does not answer on this port"
        raise NoAnswer(f"{self.name}: no answer in {self._patience:g} s. {advice}")

    def listen(self) -> list[Frame]:
        """What comes within a fiftieth of a second, less the noise."""
        frames = [frame for wire in self._splitter.feed(self._line.read()) if (frame := received(wire, self.standard))]
        for frame in frames:
            self._watch(Traffic(time.time(), frame))
        return frames


def _answer_to(asked: Frame, frame: Frame) -> Answering | None:
    with suppress(Malformed):
        if frame.goes_up and frame.device == asked.device and isinstance(answer := decode(frame), Answering):
            is_about_it = not isinstance(answer, GeneralReply) or answer.reply_id == asked.id
            return answer if answer.reply_serial == asked.serial and is_about_it else None
    return None
