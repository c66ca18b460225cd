"""The centre's thread, a turn at a time: let time pass, take orders, store what changed, and only then tell of it."""

import queue
import time
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from copy import copy
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from coride.centre.archive import Archive
from coride.centre.commands import Order, SetPaused, SetSpeed, StartPlanning, StopPlanning
from coride.centre.jobs import Job
from coride.centre.planning_desk import PlanningDesk, Present
from coride.centre.questions import LiveQuestion, Question, StoredQuestion
from coride.centre.refused import Refused
from coride.centre.service import Service
from coride.centre.snapshot import Regard, Selection, Snapshot
from coride.centre.store.folder import Store
from coride.centre.views import Views
from coride.model.errors import InputError
from coride.model.progress import Progress
from coride.model.request import RequestState
from coride.planning.live.situation import Proposal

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
        self._service, self._centre, self._check_in = service, service.centre, check_in
        self.folder = service.store.folder
        self._views, self._archive = Views(service.centre), Archive(service.store.folder)
        self._solver, self._desk = ThreadPoolExecutor(1, "coride-solver"), PlanningDesk()
        self._solving: Future[Proposal] | None = None
        self._speed, self._paused, self._selection = 1 if self._centre.is_real else speed, False, Selection()
        self._tick, self._last_tick = tick, time.monotonic()
        self._regards: list[Letter] = []
        self._unstored: list[tuple[Future[Any], object]] = []
        """The orders that were carried out, and are acknowledged once they are stored."""
        self._unasked: list[tuple[StoredQuestion[Any], Future[Any]]] = []
        """These wait for the orders that came before them to be stored."""
        self._fault, self._next_try = "", 0.0
        self._shown: Snapshot | None = None
        self._losses: deque[Job] = deque(maxlen=200)
        for job in sorted((job for job in self._centre.jobs.values() if job.ended), key=lambda job: job.ended or 0):
            self._note_loss(job)
        self._centre.on_finished.append(self._note_loss)

    def turn(self, letters: "queue.SimpleQueue[Letter]", operator: str, publish: Callable[[Snapshot], None]) -> None:
        """While nothing can be stored the centre stands still, and shows itself as it last was."""
        for letter in self._arriving(letters):
            self._read(letter)
        elapsed, self._last_tick = time.monotonic() - self._last_tick, time.monotonic()
        if not self._fault:
            self._let_time_pass(elapsed)
        if self._store() or self._shown is None:
            self._shown = self._snapshot(operator)
        publish(shown := replace(self._shown, fault=self._fault) if self._fault else self._shown)
        while self._regards:
            self._show_to(self._regards.pop(), shown)
        while self._unstored and not self._fault:
            reply, result = self._unstored.pop(0)
            reply.set_result(result)
        while self._unasked:
            self.ask_archive(*self._unasked.pop(0))

    def ask_archive(self, question: StoredQuestion[Any], reply: Future[Any]) -> None:
        """Unlike the rest, for any thread."""
        self._archive.ask(question, self._centre.settings.company).add_done_callback(partial(_pass_on, reply))

    def close(self) -> None:
        self._desk.close()
        self._solver.shutdown()
        self._archive.close()
        for letter in self._regards:
            letter.reply.set_exception(Refused("The centre has stopped."))
        for reply, _ in self._unstored:
            reply.set_exception(Refused("The centre stopped before this could be stored."))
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

    def _show_to(self, letter: Letter, shown: Snapshot) -> None:
        assert isinstance(letter.content, Regard)
        own = {} if self._fault else self._own_part(letter.who, letter.content.selection)
        letter.reply.set_result(replace(shown, **own))

    def _own_part(self, operator: str, selection: Selection) -> dict[str, Any]:
        done, undone = self._centre.overruling.done[operator], self._centre.overruling.undone[operator]
        titles = {"undo": done[-1].title if done else "", "redo": undone[-1].title if undone else ""}
        return {"detail": self._views.detail(selection), **titles}

    def _let_time_pass(self, elapsed: float) -> None:
        service = self._service
        if self._solving is not None and self._solving.done():
            service.end_batch(self._solving.result())
            self._solving = None
        if self._centre.is_real:
            self._archive.see_to_backup(self._centre)
        if not self._paused and not service.finished:
            service.advance(elapsed * self._speed)
            self._centre.rides.run_timers()
            if service.batch_is_due and self._solving is None:
                self._solving = self._solver.submit(
                    service.dispatcher.propose, self._centre.begin_batch(), self._check_in
                )

    def _store(self) -> bool:
        if time.monotonic() >= self._next_try:
            try:
                self._service.commit()
                self._fault = ""
            except InputError as fault:
                self._fault, self._next_try = str(fault), time.monotonic() + _RETRY_AFTER
        return not self._fault

    def _read(self, letter: Letter) -> None:
        content, who, reply = letter
        try:
            if isinstance(content, StoredQuestion):
                self._unasked.append((content, reply))
            elif isinstance(content, LiveQuestion):
                reply.set_result(content.answer(self._centre, who))
            elif isinstance(content, Selection):
                self._selection = content
            elif isinstance(content, Regard):
                self._regards.append(letter)
            elif self._fault:
                raise Refused(f"Nothing can be changed until it can be stored. {self._fault}.")
            else:
                self._unstored.append((reply, self._carry_out(content, who)))
        except (Refused, InputError) as refusal:
            reply.set_exception(refusal)
        except BaseException as fault:
            if isinstance(content, LiveQuestion) and isinstance(fault, Exception):  # it has changed nothing
                reply.set_exception(fault)
                return
            reply.set_exception(Refused("The centre has stopped."))
            raise

    def _carry_out(self, order: Order, who: str) -> object:
        match order:
            case SetPaused() | SetSpeed() if self._centre.is_real:
                raise Refused("A real centre runs on the wall clock.")
            case SetPaused(paused):
                self._paused = paused
            case SetSpeed(speed):
                if not speed > 0:
                    raise Refused("The speed must be more than 0.")
                self._speed = speed
            case StartPlanning(brief):
                centre = self._centre
                means = centre.city, centre.travel, centre.pricing
                self._desk.start(brief, Present(*means, centre.jobs.values(), centre.now, centre.occupancy.rho()))
                centre.prebookings.edited.clear()
            case StopPlanning():
                self._desk.stop()
            case _:
                return self._centre.apply(order, who)
        return None

    def _note_loss(self, job: Job) -> None:
        if job.state is not RequestState.COMPLETED:
            self._losses.append(job)

    def _snapshot(self, operator: str) -> Snapshot:
        centre = self._centre
        return Snapshot(
            city=centre.city,
            currency=centre.pricing.tariff.currency,
            now=centre.clock.now,
            fleet=self._views.fleet(),
            jobs=centre.jobs.copy(),
            totals=copy(centre.totals),
            rho=centre.occupancy.rho(),
            losses=tuple(self._losses),
            speed=self._speed,
            paused=self._paused,
            finished=self._service.finished,
            notices=tuple(centre.ledger.notices),
            planning=self._desk.planning,
            accepted={number: plan.view for number, plan in centre.prebookings.agenda.plans.items()},
            dwell=centre.dwell,
            is_synthesised=self._service.is_synthesised,
            is_real=centre.is_real,
            settings=centre.settings,
            areas=centre.occupancy.areas(),
            standings=centre.standings.all,
            revision=centre.revisions.latest,
            **self._own_part(operator, self._selection),
        )


def _pass_on(reply: Future[Any], answer: Future[Any]) -> None:
    if error := Refused("The centre has stopped.") if answer.cancelled() else answer.exception():
        reply.set_exception(error)
    else:
        reply.set_result(answer.result())
