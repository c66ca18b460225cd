"""A box on a serial link, working as a live taxi."""

from collections.abc import Callable
from contextlib import suppress

from coride.taxibox.codec.catalogue import decode, encode
from coride.taxibox.codec.frames import Frame, Splitter, pack, received
from coride.taxibox.codec.messages.extension import ANY_DEVICE, MAGIC, Identify, Identity, Purpose
from coride.taxibox.codec.standard import JT905, Standard
from coride.taxibox.gateway.connection import Connection
from coride.taxibox.gateway.roster import Roster

_CALL_EVERY = 2


class Cable:
    """A cable has no connect and close, so each `Identity` from the box begins a connection."""

    def __init__(self, roster: Roster, port: str, write: Callable[[bytes], None]) -> None:
        self._roster, self._port, self._write = roster, port, write
        self._splitter, self._standard = Splitter(), JT905
        self._connection: Connection | None = None
        self._called = self._heard = roster.desk.ticks()
        self.trouble: str | None = "opening"

    def changed(self, trouble: str | None) -> None:
        self.trouble = trouble
        self.close(trouble or "the port was opened again")
        if trouble is None:
            self._call()

    def receive(self, data: bytes) -> None:
        for wire in self._splitter.feed(data):
            if not (frame := received(wire, self._standard)) or not frame.goes_up:
                continue
            self._heard = self._roster.desk.ticks()
            if frame.device == ANY_DEVICE:
                self._greet(frame)
            elif self._connection:
                self._connection.take(frame)

    def tick(self, ticks: float) -> None:
        connected = self._connection and not self._connection.closed
        if self._connection and connected:
            self._connection.tick(ticks)
        quiet = ticks - self._heard >= self._roster.desk.config.silent_after  # it may have rebooted
        if self.trouble is None and (quiet or not connected) and ticks - self._called >= _CALL_EVERY:
            self._call()

    def close(self, reason: str) -> None:
        if self._connection:
            self._connection.close(reason)

    def _call(self) -> None:
        self._called = self._roster.desk.ticks()
        self._write(pack(encode(Identify(purpose=Purpose.LIVE), JT905, ANY_DEVICE, 0)[0]))

    def _greet(self, frame: Frame) -> None:
        with suppress(ValueError):
            if isinstance(identity := decode(frame), Identity) and identity.magic == MAGIC:
                self._standard = Standard(identity.standard)
                self.close("it began again")
                self._connection = Connection(self._roster, self._standard, self._port, self._write, lambda: None)
