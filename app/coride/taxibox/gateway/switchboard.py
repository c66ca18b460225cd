"""The gateway's sockets, serial ports and timer."""

import asyncio
import socket
from collections.abc import Callable, Mapping
from functools import partial
from typing import TypeAlias, cast

from coride.taxibox.codec.standard import JT808_2013, JT905
from coride.taxibox.gateway.cable import Cable
from coride.taxibox.gateway.connection import Connection
from coride.taxibox.gateway.phones import PhoneConnection
from coride.taxibox.gateway.roster import Roster
from coride.taxibox.loop import LoopThread, allow_sockets, serve
from coride.taxibox.ports import Pump

Caller: TypeAlias = Connection | PhoneConnection

_TICK = 1.0
_MOST_UNSENT = 2**19
"""Bytes that a peer may leave unread."""
_READ_AT_ONCE = 4096
"""So that a peer that floods takes its turn with the others."""


class Switchboard:
    def __init__(self, roster: Roster, thread: LoopThread) -> None:
        self.roster, self._thread = roster, thread
        self.connections: set[Caller] = set()
        self.cables: dict[str, tuple[Cable, Pump]] = {}
        self.room, self.buffer = 0, memoryview(bytearray(_READ_AT_ONCE))
        self._servers: list[asyncio.Server] = []
        self._stopping: list[Pump] = []
        self._timer: asyncio.TimerHandle | None = None

    async def open(self, listeners: Mapping[str, socket.socket]) -> None:
        self.room = allow_sockets(self.roster.desk.config.max_connections)
        callers: dict[str, Callable[..., Caller]] = {
            "jt905": partial(Connection, self.roster, JT905),
            "jt808": partial(Connection, self.roster, JT808_2013),
            "osmand": partial(PhoneConnection, self.roster),
        }
        for name, listener in listeners.items():
            self._servers.append(await serve(listener, partial(_Socket, self, callers[name])))
        self._tick()

    def attach(self, port: str) -> None:
        if port not in self.cables:
            cable = Cable(self.roster, port, lambda data: pump.write(data))
            pump = Pump(port, partial(self._relay, cable, cable.receive), partial(self._relay, cable, cable.changed))
            self.cables[port] = cable, pump

    def _relay(self, cable: Cable, method: Callable[..., object], argument: object) -> None:
        self._thread.call(lambda: any(cable is each for each, _ in self.cables.values()) and method(argument))

    def detach(self, port: str) -> None:
        if port in self.cables:
            cable, pump = self.cables.pop(port)
            cable.close("the port was let go")
            pump.stop()
            self._stopping.append(pump)

    def close(self) -> None:
        self.room = 0
        if self._timer:
            self._timer.cancel()
        for server in self._servers:
            server.close()
        self.roster.close()
        for port in list(self.cables):
            self.detach(port)
        for connection in list(self.connections):
            connection.close("the gateway is closed")

    def join(self) -> None:
        for pump in self._stopping:
            pump.join()

    def _tick(self) -> None:
        self._timer = self._thread.loop.call_later(_TICK, self._tick)
        ticks = self.roster.desk.ticks()
        self.roster.sweep()
        for caller in [*self.connections, *(cable for cable, _ in self.cables.values())]:
            try:
                caller.tick(ticks)
            except Exception:
                self.roster.desk.blame("a connection's timers have failed")


class _Socket(asyncio.BufferedProtocol):
    def __init__(self, board: Switchboard, caller: Callable[..., Caller]) -> None:
        self._board, self._make_caller = board, caller
        self._caller: Caller | None = None

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        if len(self._board.connections) >= self._board.room:
            self._board.roster.desk.counts["no room"] += 1
            self._transport.abort()
            return
        self._transport.set_write_buffer_limits(_MOST_UNSENT)
        peer = transport.get_extra_info("peername") or ["nowhere"]
        self._caller = self._make_caller(peer[0], self._write, self._shut)
        self._board.connections.add(self._caller)

    def get_buffer(self, sizehint: int) -> memoryview:
        return self._board.buffer

    def buffer_updated(self, nbytes: int) -> None:
        if self._caller:
            self._caller.receive(self._board.buffer[:nbytes].tobytes())

    def pause_writing(self) -> None:
        self._transport.abort()

    def connection_lost(self, exc: Exception | None) -> None:
        if self._caller:
            self._caller.close("the link was closed")
            self._board.connections.discard(self._caller)
            self._caller = None

    def _write(self, data: bytes) -> None:
        if not self._transport.is_closing():
            self._transport.write(data)

    def _shut(self) -> None:
        self._transport.abort()  # what was written has reached the system, unless the peer has stopped reading
