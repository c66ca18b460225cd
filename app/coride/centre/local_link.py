"""A link to a centre in this process, which runs on a thread of its own with a solver thread beside it."""

import getpass
import logging
import queue
import threading
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from coride.centre.commands import Order
from coride.centre.link import Failed, Starting, Status
from coride.centre.questions import Question, StoredQuestion, T
from coride.centre.refused import Refused
from coride.centre.runner import TICK, Letter, Runner
from coride.centre.service import Service
from coride.centre.snapshot import Regard, Selection
from coride.model.errors import InputError
from coride.model.futures import running_future
from coride.model.progress import Progress, Stopped

_log = logging.getLogger(__name__)


class LocalLink:
    def __init__(
        self, prepare: Callable[[Progress], Service], speed: float = 1, operator: str = "", tick: float = TICK
    ) -> None:
        """`prepare` runs on the centre's thread too, so that a window can show its progress.

        `tick` is the time between snapshots.
        """
        self._status: Status = Starting("Starting")
        self._letters: queue.SimpleQueue[Letter] = queue.SimpleQueue()
        self._closing = threading.Event()
        self._runner: Runner | None = None
        self._last_order: Future[Any] | None = None
        self._operator = operator or _user_name()
        self._thread = threading.Thread(target=self._run, args=(prepare, speed, tick), name="coride-centre")
        self._thread.start()

    def status(self) -> Status:
        return self._status

    def send(self, command: Order) -> Future[Any]:
        self._last_order = self._post(command)
        return self._last_order

    def ask(self, question: Question[T]) -> Future[T]:
        """One about the past does not wait for the centre's thread, which a batch can hold up, unless an order does."""
        runner, order = self._runner, self._last_order
        if runner and isinstance(question, StoredQuestion) and (order is None or order.done()):
            runner.ask_archive(question, reply := Future[T]())
            return reply
        return self._post(question)

    def watch(self, selection: Selection) -> None:
        self._post(selection)

    def close(self) -> None:
        self._closing.set()
        self._thread.join()

    @property
    def folder(self) -> Path | None:
        """The data folder, once the centre has started."""
        return self._runner.folder if self._runner else None

    def post(self, content: Order | Question[Any] | Regard, who: str) -> Future[Any]:
        """For someone who is not at this link's console. They ask about an order only once it is acknowledged."""
        if (runner := self._runner) and isinstance(content, StoredQuestion):
            runner.ask_archive(content, reply := running_future())
            return reply
        return self._post(content, who)

    def _post(self, content: Order | Question[Any] | Selection | Regard, who: str = "") -> Future[Any]:
        self._letters.put(letter := Letter(content, who or self._operator, running_future()))
        if self._closing.is_set():
            self._turn_away()
        return letter.reply

    def _turn_away(self) -> None:
        with suppress(queue.Empty):
            while True:
                self._letters.get_nowait().reply.set_exception(Refused("The centre has stopped."))

    def _run(self, prepare: Callable[[Progress], Service], speed: float, tick: float) -> None:
        try:
            with (
                closing(prepare(self._report)) as service,
                closing(Runner(service, speed, self._check_in, tick)) as runner,
            ):
                self._runner = runner
                while not self._closing.is_set():
                    runner.turn(self._letters, self._operator, self._publish)
        except Stopped:
            pass
        except Exception as error:
            if not isinstance(error, InputError):
                _log.exception("The centre has stopped")
            self._status = Failed(error)
        finally:
            self._runner = None
            self._closing.set()
            self._turn_away()

    def _publish(self, status: Status) -> None:
        self._status = status

    def _report(self, doing: str, finished: float | None) -> None:
        self._check_in(doing, finished)
        self._status = Starting(doing, finished)

    def _check_in(self, _doing: str, _finished: float | None) -> None:
        if self._closing.is_set():
            raise Stopped


def _user_name() -> str:
    try:
        return getpass.getuser()
    except (ImportError, KeyError, OSError):  # on Windows, it falls back on a module that is not there
        return "operator"
