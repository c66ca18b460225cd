"""A link to a simulated centre in this process, which runs on a thread of its own with a solver thread beside it."""

import logging
import queue
import threading
import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing, suppress
from copy import copy

from coride.centre.commands import Order, Refused, SetPaused, SetSpeed, StartPlanning, StopPlanning
from coride.centre.jobs import Job
from coride.centre.link import Failed, Starting, Status
from coride.centre.planning_desk import PlanningDesk
from coride.centre.simulation import Simulation
from coride.centre.snapshot import Selection, Snapshot
from coride.centre.views import Views
from coride.model.errors import InputError
from coride.model.progress import Progress, Stopped
from coride.model.request import RequestState
from coride.planning.live.situation import Proposal

_TICK = 1 / 30
_log = logging.getLogger(__name__)

_Order = tuple[Order | Selection, Future[None]]


class LocalLink:
    def __init__(self, prepare: Callable[[Progress], Simulation], speed: float = 1) -> None:
        """`prepare` runs on the centre's thread too, so that a window can show its progress."""
        self._status: Status = Starting("Starting")
        self._orders: queue.SimpleQueue[_Order | None] = queue.SimpleQueue()
        self._closing = threading.Event()
        self._speed, self._paused, self._selection = speed, False, Selection()
        self._losses: deque[Job] = deque(maxlen=200)
        self._thread = threading.Thread(target=self._run, args=(prepare,), name="coride-centre")
        self._thread.start()

    def status(self) -> Status:
        return self._status

    def send(self, command: Order) -> Future[None]:
        done: Future[None] = Future()
        self._orders.put((command, done))
        return done

    def watch(self, selection: Selection) -> None:
        self._orders.put((selection, Future()))

    def close(self) -> None:
        self._closing.set()
        self._orders.put(None)
        self._thread.join()

    def _run(self, prepare: Callable[[Progress], Simulation]) -> None:
        try:
            simulation = prepare(self._report)
            with ThreadPoolExecutor(1, "coride-solver") as solver, closing(PlanningDesk(simulation.centre)) as desk:
                self._serve(simulation, solver, desk)
        except Stopped:
            pass
        except Exception as error:
            if not isinstance(error, InputError):
                _log.exception("The centre has stopped")
            self._status = Failed(error)

    def _report(self, doing: str, finished: float | None) -> None:
        self._stop_if_closing(doing, finished)
        self._status = Starting(doing, finished)

    def _stop_if_closing(self, _doing: str, _finished: float | None) -> None:
        if self._closing.is_set():
            raise Stopped

    def _serve(self, simulation: Simulation, solver: ThreadPoolExecutor, desk: PlanningDesk) -> None:
        centre, views = simulation.centre, Views(simulation.centre)
        for job in sorted((job for job in centre.jobs.values() if job.ended), key=lambda job: job.ended or 0):
            self._note_loss(job)
        centre.on_finished.append(self._note_loss)
        solving: Future[Proposal] | None = None
        last_tick = time.monotonic()
        while not self._closing.is_set():
            elapsed, last_tick = time.monotonic() - last_tick, time.monotonic()
            if solving is not None and solving.done():
                simulation.end_batch(solving.result())
                solving = None
            if solving is None and not self._paused and not simulation.finished:
                simulation.advance(elapsed * self._speed)
                if simulation.batch_is_due:
                    solving = solver.submit(simulation.dispatcher.propose, centre.begin_batch(), self._stop_if_closing)
            self._status = self._snapshot(simulation, views, desk)
            with suppress(queue.Empty):
                if order := self._orders.get(timeout=max(last_tick + _TICK - time.monotonic(), 0.002)):
                    self._carry_out(simulation, desk, *order)

    def _carry_out(
        self, simulation: Simulation, desk: PlanningDesk, order: Order | Selection, done: Future[None]
    ) -> None:
        try:
            match order:
                case Selection():
                    self._selection = order
                case SetPaused(paused):
                    self._paused = paused
                case SetSpeed(speed):
                    if not speed > 0:
                        raise Refused("The speed must be more than 0.")
                    self._speed = speed
                case StartPlanning(brief):
                    desk.start(brief)
                case StopPlanning():
                    desk.stop()
                case _:
                    simulation.centre.apply(order)
        except Refused as refusal:
            done.set_exception(refusal)
        else:
            done.set_result(None)

    def _note_loss(self, job: Job) -> None:
        if job.state is not RequestState.COMPLETED:
            self._losses.append(job)

    def _snapshot(self, simulation: Simulation, views: Views, desk: PlanningDesk) -> Snapshot:
        centre = simulation.centre
        return Snapshot(
            city=centre.city,
            currency=centre.pricing.tariff.currency,
            now=simulation.clock.now,
            fleet=views.fleet(),
            jobs=centre.jobs.copy(),
            totals=copy(centre.totals),
            rho=centre.occupancy.rho(),
            detail=views.detail(self._selection),
            losses=tuple(self._losses),
            speed=self._speed,
            paused=self._paused,
            finished=simulation.finished,
            notices=tuple(centre.ledger.notices),
            planning=desk.planning,
            accepted={number: plan.view for number, plan in centre.prebookings.agenda.plans.items()},
            dwell=centre.dwell,
            is_synthesised=simulation.is_synthesised,
        )
