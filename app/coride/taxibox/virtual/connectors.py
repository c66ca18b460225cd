"""A box's two ways out, as bytes: its modem, and its USB port."""

from collections.abc import Callable
from contextlib import suppress
from typing import TypeAlias

from coride import __version__
from coride.taxibox.codec.catalogue import decode, encode
from coride.taxibox.codec.frames import Frame, Splitter, pack, received
from coride.taxibox.codec.messages.extension import ANY_DEVICE, MAGIC, Identify, Identity, Purpose
from coride.taxibox.codec.standard import JT905, Malformed
from coride.taxibox.virtual.box import Box
from coride.taxibox.virtual.listener import Listener
from coride.taxibox.virtual.session import MODEL, Session

Write: TypeAlias = Callable[[bytes], None]


class Connectors:
    def __init__(self, box: Box) -> None:
        self.box, self._listener = box, Listener(box)
        self._usb: Write | None = None
        self._usb_splitter, self._is_monitored = Splitter(), False

    def dialled(self, write: Write, shut: Callable[[], None]) -> tuple[Write, Callable[[], None]]:
        """The modem has a connection. Gives what to call with the bytes that come, and when it is lost."""
        box, splitter = self.box, Splitter()

        def send(data: bytes) -> None:
            self._mirror(data)
            write(data)

        def receive(data: bytes) -> None:
            for wire in splitter.feed(data):
                if box.session is session and (frame := received(wire, box.standard)):
                    self._mirror(b"\x7e" + wire + b"\x7e")
                    self._listener.take(frame, session.channel)

        session = Session(box.channel_over(send), shut)
        if box.to_dial():
            box.connect(session)
        else:  # things have changed while it was dialling
            shut()
        return receive, lambda: box.hang_up() if box.session is session else None

    def plug(self, write: Write | None) -> None:
        """None pulls the cable."""
        self._leave_cable()
        self._usb, self._usb_splitter, self._is_monitored = write, Splitter(), False

    def receive_usb(self, data: bytes) -> None:
        box = self.box
        for wire in self._usb_splitter.feed(data):
            if not (self._usb and box.is_up and (frame := received(wire, box.standard))):
                continue
            if frame.device == ANY_DEVICE:
                self._identify(frame, self._usb)
            else:
                is_live = box.session and box.session.on_cable
                self._listener.take(
                    frame, box.session.channel if box.session and is_live else box.channel_over(self._usb)
                )

    def _identify(self, frame: Frame, write: Write) -> None:
        box, asked = self.box, None
        with suppress(Malformed):
            asked = decode(frame)
        if not isinstance(asked, Identify) or asked.magic != MAGIC:
            return
        self._leave_cable()
        identity = Identity(
            reply_serial=frame.serial, standard=box.standard, device=box.device, model=MODEL, firmware=__version__,
            serial_number=box.serial_number,
        )  # fmt: skip
        write(pack(encode(identity, JT905, ANY_DEVICE, 0)[0]))
        self._is_monitored = asked.purpose == Purpose.MONITOR
        if asked.purpose == Purpose.LIVE:
            box.connect(Session(box.channel_over(write), lambda: None, on_cable=True))

    def _leave_cable(self) -> None:
        if self.box.session and self.box.session.on_cable:
            self.box.hang_up()

    def _mirror(self, data: bytes) -> None:
        if self._is_monitored and self._usb:
            self._usb(data)
