"""The panels' line to the centre. Whatever is sent, asked or written is followed up on the window's own thread."""

import logging
from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from typing import TYPE_CHECKING, Any, Generic, NamedTuple

import shiboken6
from PySide6.QtCore import QObject, QThreadPool, Signal

from coride.centre.commands import Order, Refused
from coride.centre.jobs import Job
from coride.centre.link import Link, Remote
from coride.centre.questions import Question, T
from coride.centre.revisions import CHANGED
from coride.centre.snapshot import Selection, Snapshot
from coride.console.words import relay
from coride.model.errors import InputError
from coride.model.futures import settle
from coride.taxibox.bridge import BridgedLink
from coride.taxibox.bridge.view import BoxesView, BoxStatus, LinkState

if TYPE_CHECKING:
    from coride.taxibox.bridge.bridge import Bridge
    from coride.web.remote.devices import RemoteDevices

Failed = Callable[[str], object]

_NO_BOXES = BoxesView()
_log = logging.getLogger(__name__)


class Errand(NamedTuple):
    future: Future[Any]
    then: Callable[[Any], object] | None
    failed: Failed | None
    owner: QObject | None
    is_command: bool = False


class Line(QObject):
    """A failure, in the console's language, goes to `failed`, or else to the messages.

    So does one whose `owner` has been closed meanwhile.
    """

    said = Signal(str, object)
    """A message for the operator, and the request that it is about, if any."""
    selected = Signal(Selection)
    closing = Signal()
    closed = Signal()

    snapshot: Snapshot
    """The latest."""

    def __init__(self, link: Link) -> None:
        super().__init__()
        self._link, self._worker = link, QThreadPool(self, maxThreadCount=1)  # Qt lays text out only on its own threads
        self._errands: list[Errand] = []
        self.selection, self.remote = Selection(), link if isinstance(link, Remote) else None

    @property
    def job(self) -> Job | None:
        """The selected one. A snapshot's detail can be a moment behind the selection."""
        return self.snapshot.jobs.get(self.selection.request or "")

    @property
    def taxi(self) -> int | None:
        return job.taxi if (job := self.job) else self.selection.taxi

    @property
    def bridge(self) -> "Bridge | None":
        """To the devices of a real centre in this process."""
        return self._link.bridge if isinstance(self._link, BridgedLink) else None

    @property
    def boxes(self) -> BoxesView:
        return devices.view if (devices := self.devices) else _NO_BOXES

    @property
    def devices(self) -> "Bridge | RemoteDevices | None":
        """Of a real centre, wherever it runs."""
        return self.bridge or getattr(self._link, "devices", None)

    def see_to(self, outcome: Future[Any] | None) -> None:
        """For an order to the devices, which can fail only on its way to another machine."""
        if outcome is not None:
            self.follow(outcome)

    def box_of(self, taxi: int | None) -> BoxStatus | None:
        return None if taxi is None else self.boxes.boxes.get(self.snapshot.fleet.listings[taxi].device)

    def is_by_radio(self, taxi: int | None) -> bool:
        """Whether an operator must tell its driver of a request."""
        box = self.box_of(taxi)
        return not (box and box.takes_orders and box.link is LinkState.CONNECTED)

    def select(self, selection: Selection) -> None:
        self.selection = selection
        self._link.watch(selection)
        self.selected.emit(selection)

    def say(self, text: str, request: str | None = None) -> None:
        self.said.emit(text, request)

    def send(
        self, command: Order, then: Callable[[Any], object] | None = None, failed: Failed | None = None,
        owner: QObject | None = None,
    ) -> None:  # fmt: skip
        self._errands.append(Errand(self._link.send(command), then, failed, owner, is_command=True))

    def ask(
        self, question: Question[T], then: Callable[[T], object] | None = None, failed: Failed | None = None,
        owner: QObject | None = None,
    ) -> None:  # fmt: skip
        self.follow(self._link.ask(question), then, failed, owner)

    def work(
        self, task: Callable[[], T], then: Callable[[T], object], failed: Failed | None = None,
        owner: QObject | None = None,
    ) -> None:  # fmt: skip
        """For reading and writing files."""
        future: Future[T] = Future()
        self._worker.start(partial(settle, future, task))
        self.follow(future, then, failed, owner)

    def follow(
        self, future: Future[T], then: Callable[[T], object] | None = None, failed: Failed | None = None,
        owner: QObject | None = None,
    ) -> None:  # fmt: skip
        self._errands.append(Errand(future, then, failed, owner))

    def answered(self) -> list[Errand]:
        return [errand for errand in self._errands if errand.future.done()]

    def finish(self, errands: list[Errand]) -> None:
        for errand in errands:
            self._errands.remove(errand)
            self._finish(errand)

    def close(self) -> None:
        """Waits for a file that is being written."""
        self.closing.emit()
        self._link.close()
        self._worker.waitForDone()
        self.closed.emit()

    def _finish(self, errand: Errand) -> None:
        is_wanted = errand.owner is None or shiboken6.isValid(errand.owner)
        if (error := errand.future.exception()) is None:
            if is_wanted and errand.then:
                errand.then(errand.future.result())
            return
        if not isinstance(error, Refused | InputError):
            _log.error("An errand of the console has failed", exc_info=error)
        (errand.failed if is_wanted and errand.failed else self.say)(relay(error))


def is_about_a_change(why: str) -> bool:
    """Whether a refusal says that another operator has been at the same request."""
    return why.startswith((CHANGED, relay(CHANGED)))


class Enquiry(Generic[T]):
    """A question that changes as the operator types. One is out at a time, and only the latest's answer counts."""

    def __init__(self, line: Line, owner: QObject, then: Callable[[T], object], failed: Failed | None = None) -> None:
        self._line, self._owner, self._then, self._failed = line, owner, then, failed or line.say
        self._question: Question[T] | None = None
        self.is_out = False

    def ask(self, question: Question[T] | None) -> None:
        """With None, no answer is wanted any more."""
        self._question = question
        if question is not None and not self.is_out:
            self.is_out = True
            then, failed = (partial(self._take, question, handler) for handler in (self._then, self._failed))
            self._line.ask(question, then, failed, self._owner)

    def _take(self, asked: Question[T], handler: Callable[[Any], object], answer: object) -> None:
        self.is_out = False
        if asked is self._question:
            handler(answer)
        else:
            self.ask(self._question)
