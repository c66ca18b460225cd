"""The centre's thread, a turn at a time: take orders, let time pass, store what changed, and only then tell of it.

An unexpected error may leave a change half made. The centre is then read back from its store, and the other orders
that were not yet stored are carried out again.
"""

import queue
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from coride.centre.archive import Archive
from coride.centre.commands import Command, Order, SetPaused, SetSpeed, StartPlanning, StopPlanning
from coride.centre.pacer import Pacer
from coride.centre.planning_desk import PlanningDesk, Present
from coride.centre.questions import LiveQuestion, Question, StoredQuestion
from coride.centre.refused import Refused, Unexpected
from coride.centre.service import Service
from coride.centre.snapshot import Regard, Selection, Snapshot
from coride.centre.snapshots import Snapshots
from coride.centre.store.folder import Store
from coride.model.errors import InputError
from coride.model.progress import Progress
from coride.model.unexpected import ErrorLog

TICK, _RETRY_AFTER = 1 / 30, 1


class Letter(NamedTuple):
    content: Order | Question[Any] | Selection | Regard
    who: str
    reply: Future[Any]


class Runner:
    def __init__(self, service: Service, speed: float, check_in: Progress, tick: float = TICK) -> None:
        if service.store is None:
            service.keep_in(Store.throwaway())
        assert service.store is not None
        service.commit()
        self._service, self.folder, self._errors = service, service.store.folder, ErrorLog(__name__)
        self._pacer, self._desk, self._archive = Pacer(service, speed, check_in), PlanningDesk(), Archive(self.folder)
        self._snapshots, self._selection = Snapshots(service, self._pacer), Selection()
        self._shown = self._snapshots.take("", self._selection, None)
        self._tick, self._last_tick = tick, time.monotonic()
        self._regards: list[Letter] = []
        self._unstored: list[tuple[Letter, object]] = []
        self._stored: list[tuple[Letter, object]] = []
        """The orders that were carried out, with their results. They are acknowledged once they are also shown."""
        self._unasked: list[tuple[StoredQuestion[Any], Future[Any]]] = []
        """These wait for the orders that came before them to be stored."""
        self._fault, self._stores_from, self._runs_from = "", 0.0, 0.0

    def turn(self, letters: "queue.SimpleQueue[Letter]", operator: str, publish: Callable[[Snapshot], None]) -> None:
        """While nothing can be stored the centre stands still, and shows itself as it last was."""
        for letter in self._arriving(letters):
            self._read(letter)
        self._run_on()
        if not self._fault:
            try:
                self._shown = self._snapshots.take(operator, self._selection, self._desk.planning)
            except Exception:
                self._errors.note("The centre could not be shown")
        publish(shown := replace(self._shown, fault=self._fault) if self._fault else self._shown)
        while self._regards:
            self._show_to(self._regards.pop(), shown)
        self._acknowledge()
        while self._unasked:
            self.ask_archive(*self._unasked.pop(0))

    def ask_archive(self, question: StoredQuestion[Any], reply: Future[Any]) -> None:
        """Unlike the rest, for any thread."""
        self._archive.ask(question, self._service.centre.settings.company).add_done_callback(partial(_pass_on, reply))

    def close(self) -> None:
        self._desk.close()
        self._pacer.close()
        self._archive.close()
        self._acknowledge()
        for letter in self._regards:
            letter.reply.set_exception(Refused("The centre has stopped."))
        for letter, _ in self._unstored:
            letter.reply.set_exception(Refused("The centre stopped before this could be stored."))
        for question, reply in self._unasked:
            self.ask_archive(question, reply)

    def _arriving(self, letters: "queue.SimpleQueue[Letter]") -> Iterator[Letter]:
        """Until the next tick, or sooner once there is something to store or to show. Questions wait for neither."""
        ends, selection = max(self._last_tick + self._tick, time.monotonic() + 0.002), self._selection
        with suppress(queue.Empty):
            while (left := ends - time.monotonic()) > 0:
                has_news = self._unasked or (self._unstored and not self._fault) or self._selection != selection
                yield letters.get(block=not has_news, timeout=left)
            until = time.monotonic() + self._tick  # however many there are, time gets its turn
            while time.monotonic() < until:
                yield letters.get_nowait()

    def _read(self, letter: Letter) -> None:
        content, who, reply = letter
        try:
            if isinstance(content, StoredQuestion):
                self._unasked.append((content, reply))
            elif isinstance(content, LiveQuestion):
                reply.set_result(content.answer(self._service.centre, who))
            elif isinstance(content, Selection):
                self._selection = content
            elif isinstance(content, Regard):
                self._regards.append(letter)
            elif self._fault:
                raise Refused(f"Nothing can be changed until it can be stored. {self._fault}.")
            else:
                self._unstored.append((letter, self._carry_out(content, who)))
        except (Refused, InputError) as refusal:
            reply.set_exception(refusal)
        except Exception:
            self._errors.note(f"{type(content).__name__} has failed")
            reply.set_exception(Unexpected())
            if isinstance(content, Command):
                self._roll_back()
        except BaseException:
            reply.set_exception(Refused("The centre has stopped."))
            raise

    def _carry_out(self, order: Order, who: str) -> object:
        centre = self._service.centre
        match order:
            case SetPaused() | SetSpeed():
                self._pacer.steer(order)
            case StartPlanning(brief):
                means = centre.city, centre.travel, centre.pricing
                self._desk.start(brief, Present(*means, centre.jobs.values(), centre.now, centre.occupancy.rho()))
                centre.prebookings.edited.clear()
            case StopPlanning():
                self._desk.stop()
            case _:
                return centre.apply(order, who)
        return None

    def _run_on(self) -> None:
        elapsed, self._last_tick = time.monotonic() - self._last_tick, time.monotonic()
        try:
            if not self._fault and time.monotonic() >= self._runs_from:
                self._archive.see_to_backup(self._service.centre)
                self._pacer.let_pass(elapsed)
            self._store()
        except Exception:
            self._errors.note("The centre's turn has failed")
            self._runs_from = time.monotonic() + _RETRY_AFTER
            self._service.skip_batch()
            self._roll_back()
        if not self._fault and self._service.clocks_have_changed:
            self._reload()

    def _store(self) -> None:
        if time.monotonic() >= self._stores_from:
            try:
                self._service.commit()
                self._fault, self._stored, self._unstored = "", self._stored + self._unstored, []
            except InputError as fault:
                self._fault, self._stores_from = str(fault), time.monotonic() + _RETRY_AFTER

    def _roll_back(self) -> None:
        """Each command is then stored by itself, in case it is the storing of that one which fails."""
        self._reload()
        undone, self._unstored = self._unstored, []
        for letter, result in undone:
            if not isinstance(letter.content, Command):
                self._stored.append((letter, result))
                continue
            self._read(letter)
            try:
                self._store()
            except Exception:
                self._errors.note(f"{type(letter.content).__name__} could not be stored")
                while self._unstored:
                    self._unstored.pop()[0].reply.set_exception(Unexpected())
                self._reload()

    def _reload(self) -> None:
        self._service.reload()
        self._snapshots = Snapshots(self._service, self._pacer, self._shown.losses)
        self._fault, self._stores_from = "", 0

    def _acknowledge(self) -> None:
        while self._stored:
            letter, result = self._stored.pop(0)
            letter.reply.set_result(result)

    def _show_to(self, letter: Letter, shown: Snapshot) -> None:
        assert isinstance(letter.content, Regard)
        own = {} if self._fault else self._snapshots.own_part(letter.who, letter.content.selection)
        letter.reply.set_result(replace(shown, **own))


def _pass_on(reply: Future[Any], answer: Future[Any]) -> None:
    if error := Refused("The centre has stopped.") if answer.cancelled() else answer.exception():
        reply.set_exception(error)
    else:
        reply.set_result(answer.result())
