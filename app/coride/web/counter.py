"""The centre, as the routes reach it."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from coride.centre.commands import Order
from coride.centre.link import Starting
from coride.centre.local_link import LocalLink
from coride.centre.questions import Question, T
from coride.centre.snapshot import Regard, Selection, Snapshot
from coride.taxibox.bridge import BridgedLink
from coride.taxibox.bridge.bridge import Bridge
from coride.web.denial import Denial


class Counter:
    def __init__(self, link: LocalLink) -> None:
        self._link, self._workers = link, ThreadPoolExecutor(2, "coride-web-work")

    @property
    def snapshot(self) -> Snapshot:
        if isinstance(status := self._link.status(), Snapshot):
            return status
        if isinstance(status, Starting):
            raise Denial(503, "starting", f"The centre is starting: {status.doing}.", 2)
        raise Denial(503, "stopped", "The centre has stopped.")

    @property
    def folder(self) -> Path:
        self.require_running()
        if folder := self._link.folder:
            return folder
        raise Denial(503, "stopped", "The centre has stopped.")

    @property
    def bridge(self) -> Bridge | None:
        return self._link.bridge if isinstance(self._link, BridgedLink) else None

    def send(self, command: Order, who: str) -> "asyncio.Future[Any]":
        return self._post(command, who)

    async def ask(self, question: Question[T], who: str) -> T:
        answer: T = await self._post(question, who)
        return answer

    async def regard(self, selection: Selection, who: str) -> Snapshot:
        snapshot: Snapshot = await self._post(Regard(selection), who)
        return snapshot

    async def work(self, task: Callable[[], T]) -> T:
        """For whatever would hold the other requests up."""
        return await asyncio.get_running_loop().run_in_executor(self._workers, task)

    def close(self) -> None:
        self._workers.shutdown(cancel_futures=True)

    def require_running(self) -> None:
        _ = self.snapshot

    def _post(self, content: Order | Question[Any] | Regard, who: str) -> "asyncio.Future[Any]":
        self.require_running()
        return asyncio.wrap_future(self._link.post(content, who))
