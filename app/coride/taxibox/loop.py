"""An asyncio loop on a thread of its own, and the sockets that it listens on."""

import asyncio
import socket
import sys
import threading
from collections.abc import Callable, Coroutine
from contextlib import suppress
from typing import Any, TypeVar

from coride.model.errors import InputError
from coride.taxibox.address import Address

T = TypeVar("T")

_BACKLOG, _ACCEPTED_A_TURN = 16_384, 32


class LoopThread:
    def __init__(self, name: str) -> None:
        self.loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=self.loop.run_forever, name=name, daemon=True)
        self._lock, self._closing = threading.Lock(), False

    def start(self) -> None:
        self._thread.start()

    def call(self, function: Callable[..., object], *arguments: object) -> bool:
        """From any thread, without waiting. False if it is too late."""
        with self._lock:
            if not self._closing:
                self.loop.call_soon_threadsafe(function, *arguments)
            return not self._closing

    def run(self, coroutine: Coroutine[Any, Any, T]) -> T:
        return asyncio.run_coroutine_threadsafe(coroutine, self.loop).result()

    def close(self, shut_down: Callable[[], object]) -> None:
        """What was called before this still runs, and then `shut_down` does."""
        with self._lock:
            closing, self._closing = self._closing, True
        if closing:
            return
        if not self._thread.is_alive():
            self.start()
        try:
            self.run(self._wind_up(shut_down))
        finally:
            self.loop.call_soon_threadsafe(self.loop.stop)
            self._thread.join()
            self.loop.close()

    async def _wind_up(self, shut_down: Callable[[], object]) -> None:
        shut_down()
        tasks = asyncio.all_tasks() - {asyncio.current_task()}
        await asyncio.sleep(0)  # a task that has not begun cannot close its socket
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
        await self.loop.shutdown_default_executor()
        await asyncio.sleep(0)  # transports close their sockets a turn later


def bind(address: Address) -> socket.socket:
    try:
        listener = socket.create_server(address, family=socket.AF_INET6 if ":" in address.host else socket.AF_INET)
    except (OSError, OverflowError, TypeError) as error:
        cause = str(getattr(error, "strerror", None) or error).partition(" (while")[0]
        raise InputError(f"cannot listen on {address}: {cause}") from None
    # asyncio does this only for sockets that it has made. Without it, an answer in two writes waits 40 ms.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


async def serve(listener: socket.socket, protocol: Callable[[], asyncio.BaseProtocol]) -> asyncio.Server:
    # asyncio accepts `backlog` connections in one turn. When a whole fleet dials at once, the rest should wait in
    # the system's queue, and not hold up the alarms of those that are connected.
    server = await asyncio.get_running_loop().create_server(protocol, sock=listener, backlog=_ACCEPTED_A_TURN)
    listener.listen(_BACKLOG)
    return server


def allow_sockets(count: int) -> int:
    """Raise this process's limit on open files toward `count` sockets, and give how many it may now have."""
    spare = 200
    if sys.platform == "win32":
        return count
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    for wanted in (count + spare, hard, 10_240):  # macOS refuses more than the last, whatever it calls its hard limit
        if 0 <= soft < wanted <= count + spare:
            with suppress(ValueError, OSError):
                resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
                soft = wanted
    return count if soft < 0 else min(count, max(soft - spare, soft // 2))
