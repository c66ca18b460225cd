"""Lets a centre's time pass, and has each batch solved on a thread beside the centre's."""

import gc
from concurrent.futures import Future, ThreadPoolExecutor

from coride.centre.commands import Playback, SetPaused, SetSpeed
from coride.centre.refused import Refused
from coride.centre.service import Service
from coride.model.progress import Progress
from coride.model.unexpected import ErrorLog
from coride.planning.live.situation import Proposal, Situation

_SWEEPS_EVERY = 3600


class Pacer:
    def __init__(self, service: Service, speed: float, check_in: Progress) -> None:
        self._service, self._check_in, self._errors = service, check_in, ErrorLog(__name__)
        self.speed, self.paused = 1 if service.centre.is_real else speed, False
        self._solver = ThreadPoolExecutor(1, "coride-solver")
        self._solving: Future[Proposal] | None = None
        self._swept_at = service.centre.now

    def steer(self, order: Playback) -> None:
        if self._service.centre.is_real:
            raise Refused("A real centre runs on the wall clock.")
        match order:
            case SetPaused(paused):
                self.paused = paused
            case SetSpeed(speed):
                if not speed > 0:
                    raise Refused("The speed must be more than 0.")
                self.speed = speed

    def let_pass(self, seconds: float) -> None:
        service = self._service
        if self._solving is not None and self._solving.done():
            solved, self._solving = self._solving, None
            service.end_batch(solved.result())
        if not self.paused and not service.finished:
            service.advance(seconds * self.speed)
            service.centre.rides.run_timers()
            if service.batch_is_due and self._solving is None:
                self._solving = self._solver.submit(self._solve, service.centre.begin_batch())
        self._sweep()

    def close(self) -> None:
        self._solver.shutdown()

    def _sweep(self) -> None:
        """A real centre runs for months, and a closed connection leaves a cycle that only a full collection frees."""
        centre = self._service.centre
        if centre.is_real and centre.now >= self._swept_at + _SWEEPS_EVERY:
            self._swept_at = centre.now
            gc.collect()

    def _solve(self, situation: Situation) -> Proposal:
        """A solver changes nothing, so one that fails has only found no taxi for anyone this time."""
        try:
            return self._service.dispatcher.propose(situation, self._check_in)
        except Exception:
            self._errors.note("A batch could not be solved")
            return Proposal(situation)
