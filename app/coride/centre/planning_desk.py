"""Runs an operator's brief through the planners on a worker thread, and tells how it stands."""

import logging
import threading
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from fractions import Fraction
from functools import partial
from typing import Any, NamedTuple

from coride.centre.brief import Brief, File
from coride.centre.jobs import Job
from coride.centre.refused import Refused
from coride.fares.pricing import Pricing
from coride.model.errors import InputError
from coride.model.progress import Stopped
from coride.planning.ahead.attempt import Step
from coride.planning.ahead.plan_fares import PricedPlan
from coride.planning.ahead.problem import Problem
from coride.planning.ahead.solvers import Solver
from coride.roads.city import City
from coride.roads.travel import TravelTable

_CURVE_POINTS = 200
_log = logging.getLogger(__name__)


class Run(NamedTuple):
    solver: Solver
    curve: tuple[Step, ...] = ()
    result: PricedPlan | None = None


@dataclass(frozen=True, eq=False)
class Planning:
    brief: Brief
    doing: str | None = "Starting"
    """None once it is over."""
    runs: tuple[Run, ...] = ()
    is_in_city: bool = True
    """False for a problem from a file, whose places are only numbers."""
    remarks: tuple[str, ...] = ()
    error: str = ""


class Present(NamedTuple):
    """What a planning starts from."""

    city: City
    travel: TravelTable
    pricing: Pricing
    jobs: Iterable[Job]
    now: float
    rho: Fraction


class PlanningDesk:
    """Its methods are for one thread. The worker only ever replaces `planning`."""

    def __init__(self) -> None:
        self.planning: Planning | None = None
        self._worker: threading.Thread | None = None
        self._stopping, self._closing = threading.Event(), threading.Event()

    def start(self, brief: Brief, present: Present) -> None:
        if self.planning is not None and self.planning.doing:
            raise Refused("A plan is being worked out. Stop it first.")
        if not brief.solvers:
            raise Refused("Choose at least one planner.")
        read = self._reader(brief, present)
        self._join()
        self._stopping.clear()
        self.planning = Planning(brief)
        self._worker = threading.Thread(target=self._work, args=(read, present), name="coride-planner")
        self._worker.start()

    def stop(self) -> None:
        """The planner at work hands in its best plan, and those after it are not run."""
        self._stopping.set()

    def close(self) -> None:
        self._closing.set()
        self._join()

    def _join(self) -> None:
        if self._worker is not None:
            self._worker.join()

    def _reader(self, brief: Brief, present: Present) -> Callable[[], tuple[Problem, list[str]]]:
        city, travel = present.city, present.travel
        if isinstance(brief.source, File):
            today = datetime.fromtimestamp(present.now, city.zone).date()
            return partial(brief.source.read, brief.limits, city, travel, today, self._report)
        if not (requests := brief.source.among(present.jobs, city)):
            raise Refused("No pre-booked request is left to plan for that choice.")
        return lambda: (Problem(tuple(requests), travel, brief.limits), [])

    def _work(self, read: Callable[[], tuple[Problem, list[str]]], present: Present) -> None:
        error = ""
        try:
            problem, remarks = read()
            is_in_city, pricing = problem.travel is present.travel, present.pricing
            self._update(is_in_city=is_in_city, remarks=tuple(remarks))
            for solver in self._current.brief.solvers:
                self._report("Starting", None)
                self._run(problem, solver, pricing if is_in_city else Pricing(pricing.tariff, UTC), present.rho)
        except Stopped:
            pass
        except InputError as bad_input:
            error = str(bad_input)
        except Exception as fault:
            _log.exception("Planning has failed")
            error = f"{type(fault).__name__}: {fault}"
        self._update(doing=None, error=error, runs=tuple(run for run in self._current.runs if run.result))

    def _run(self, problem: Problem, solver: Solver, pricing: Pricing, rho: Fraction) -> None:
        from coride.planning.ahead.planners import solve  # the solvers are slow to import

        brief, before, curve = self._current.brief, self._current.runs, list[Step]()

        def watch(step: Step) -> bool:
            if self._closing.is_set():
                raise Stopped
            if not curve or step.seconds - curve[-1].seconds > min(brief.time_limit / _CURVE_POINTS, step.seconds / 4):
                curve.append(step)
                self._update(doing=step.doing, runs=(*before, Run(solver, tuple(curve))))
            return self._stopping.is_set()

        self._update(runs=(*before, Run(solver)))
        plan = solve(
            problem, solver, time_limit=brief.time_limit, seed=brief.seed, watcher=watch, progress=self._report
        )
        curve.append(Step(plan.seconds, "", plan.distance, plan.lower_bound))
        self._update(runs=(*before, Run(solver, tuple(curve), PricedPlan.of(plan, pricing, rho))))

    @property
    def _current(self) -> Planning:
        assert self.planning is not None
        return self.planning

    def _update(self, **changes: Any) -> None:
        self.planning = replace(self._current, **changes)

    def _report(self, doing: str, _finished: float | None) -> None:
        """Before there is a plan to keep, stopping abandons the run."""
        if self._closing.is_set() or self._stopping.is_set():
            raise Stopped
        self._update(doing=doing)
