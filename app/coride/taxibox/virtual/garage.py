"""Runs virtual boxes on one thread: their clocks, their TCP connections and their serial ports."""

import asyncio
import logging
import os
import sys
from collections.abc import Callable, Coroutine
from concurrent.futures import Future
from contextlib import ExitStack
from functools import partial
from typing import Any, Self, TypeVar, cast

from coride.model.errors import InputError
from coride.model.futures import running_future, settle
from coride.taxibox.address import LOOPBACK, Address
from coride.taxibox.loop import LoopThread, allow_sockets, bind, serve
from coride.taxibox.virtual.box import Box
from coride.taxibox.virtual.connectors import Connectors
from coride.taxibox.virtual.driver import Driver

T = TypeVar("T")

_TICK, _TICKED_AT_ONCE, _DIAL_PATIENCE = 0.05, 750, 30
_MOST_UNREAD = 2**21
_log = logging.getLogger(__name__)


class _Bay:
    def __init__(self, box: Box, driver: Driver | None) -> None:
        self.box, self.driver, self.connectors, self.is_dialling = box, driver, Connectors(box), False
        self.usb: asyncio.BaseTransport | None = None


class Garage:
    """It runs once it is made. Its methods may be called from any thread; `plug` and `close` wait."""

    def __init__(self) -> None:
        self._thread = LoopThread("garage")
        self._bays: dict[Box, _Bay] = {}
        self._due: list[_Bay] = []
        self._tasks: set[asyncio.Task[None]] = set()
        self._held, self._is_closing = ExitStack(), False
        self._thread.call(self._tick)
        self._thread.start()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._thread.close(self._shut_down)

    def add(self, *boxes: Box, driven: bool = False) -> None:
        """Without a driver, a box waits for `do`."""
        wanted = len(self._bays) + len(boxes)
        if (room := allow_sockets(wanted)) < wanted:
            raise InputError(f"this system's limit on open files leaves room for {room:,} boxes; raise `ulimit -n`")
        self._thread.call(self._bays.update, {box: _Bay(box, Driver() if driven else None) for box in boxes})

    def do(self, action: Callable[..., T], *arguments: object) -> Future[T]:
        """On the boxes' thread, as in `do(box.work.answer, "1001", True)` or `do(box.display)`."""
        outcome: Future[T] = running_future()
        if not self._thread.call(settle, outcome, partial(action, *arguments)):
            outcome.set_exception(InputError("the virtual boxes have been switched off"))
        return outcome

    def plug(self, box: Box, pty: bool = False, port: int = 0) -> str:
        """Give a box a serial port, and name that: a socket:// URL on loopback, or a pseudo-terminal."""
        return self._thread.run(self._open_pty(box) if pty else self._open_socket(box, port))

    async def _open_socket(self, box: Box, port: int) -> str:
        listener = bind(Address(LOOPBACK, port))
        self._held.callback((await serve(listener, partial(_UsbSocket, self._bays[box]))).close)
        return f"socket://{LOOPBACK}:{listener.getsockname()[1]}"

    async def _open_pty(self, box: Box) -> str:
        if sys.platform == "win32":
            raise InputError("Windows has no pseudo-terminals; use a socket:// port")
        import tty

        loop, connectors, (ours, theirs) = self._thread.loop, self._bays[box].connectors, os.openpty()
        self._held.callback(os.close, theirs)  # held open, or reading would fail whenever no program has the port
        tty.setraw(theirs)
        writer, _ = await loop.connect_write_pipe(asyncio.BaseProtocol, os.fdopen(os.dup(ours), "wb", 0))
        reader, _ = await loop.connect_read_pipe(lambda: _Reader(connectors.receive_usb), os.fdopen(ours, "rb", 0))
        self._held.callback(writer.abort)
        self._held.callback(reader.close)
        connectors.plug(partial(_write, writer))
        return os.ttyname(theirs)

    def _tick(self) -> None:
        """A large fleet takes turns, so that replies are read in between."""
        if self._is_closing:
            return
        self._thread.loop.call_later(_TICK, self._tick)
        self._due = self._due or list(self._bays.values())
        bays, self._due = self._due[:_TICKED_AT_ONCE], self._due[_TICKED_AT_ONCE:]
        for bay in bays:
            try:
                self._run(bay)
            except Exception:
                _log.exception("Virtual box %s has met a fault", bay.box.device)

    def _run(self, bay: _Bay) -> None:
        bay.box.tick()
        if not bay.is_dialling and (address := bay.box.to_dial()):
            bay.is_dialling = True
            self._start(self._dial(bay, address))
        if bay.driver:
            bay.driver.drive(bay.box)

    def _start(self, coroutine: Coroutine[Any, Any, None]) -> None:
        self._tasks.add(task := self._thread.loop.create_task(coroutine))
        task.add_done_callback(self._tasks.discard)

    async def _dial(self, bay: _Bay, address: Address) -> None:
        try:
            async with asyncio.timeout(_DIAL_PATIENCE):
                await self._thread.loop.create_connection(partial(_Call, bay.connectors), *address)
        except (OSError, UnicodeError):
            bay.box.back_off()
        finally:
            bay.is_dialling = False

    def _shut_down(self) -> None:
        self._is_closing = True
        for bay in self._bays.values():
            bay.box.set_signal(False)
            bay.connectors.plug(None)
            if bay.usb:
                bay.usb.close()
        self._held.close()


def _write(transport: asyncio.WriteTransport, data: bytes) -> None:
    """A line that nobody reads loses bytes."""
    if not transport.is_closing() and transport.get_write_buffer_size() < _MOST_UNREAD:
        transport.write(data)


class _Reader(asyncio.Protocol):
    def __init__(self, receive: Callable[[bytes], None]) -> None:
        self._receive = receive

    def data_received(self, data: bytes) -> None:
        self._receive(data)


class _Call(asyncio.Protocol):
    def __init__(self, connectors: Connectors) -> None:
        self._connectors = connectors

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        line = cast(asyncio.Transport, transport)
        self._receive, self._lose = self._connectors.dialled(partial(_write, line), line.abort)

    def data_received(self, data: bytes) -> None:
        self._receive(data)

    def connection_lost(self, exc: Exception | None) -> None:
        self._lose()


class _UsbSocket(_Reader):
    """A box has one port, so a new connection takes it over."""

    def __init__(self, bay: _Bay) -> None:
        super().__init__(bay.connectors.receive_usb)
        self._bay = bay

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        if self._bay.usb:
            self._bay.usb.close()
        self._bay.usb = self._transport = transport
        self._bay.connectors.plug(partial(_write, cast(asyncio.Transport, transport)))

    def connection_lost(self, exc: Exception | None) -> None:
        if self._bay.usb is self._transport:
            self._bay.usb = None
            self._bay.connectors.plug(None)
