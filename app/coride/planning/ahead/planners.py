"""The one way to run a planner: on time, stoppable, and with its plan put through the rule checker."""

import logging
import math
import time
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from coride.kernels import while_compiling
from coride.model.progress import Progress, quietly
from coride.model.request import Request
from coride.model.stop import DROPOFF, PICKUP, Stop, riding_alone
from coride.planning.ahead.arrays import Arrays, carpools_of
from coride.planning.ahead.attempt import Attempt, Over, Planner, Watcher
from coride.planning.ahead.exact.listing import list_carpools
from coride.planning.ahead.exact.planner import auto, exact
from coride.planning.ahead.packing import pack, places_of
from coride.planning.ahead.paper.ilp import ilp
from coride.planning.ahead.paper.online import online
from coride.planning.ahead.paper.tree import tree
from coride.planning.ahead.plan import BrokenRules, Carpool, Plan, checked_carpool
from coride.planning.ahead.problem import Problem
from coride.planning.ahead.refusals import refusal
from coride.planning.ahead.search.planner import search
from coride.planning.ahead.solvers import Solver, default_time_limit
from coride.roads.travel import TravelTable

PLANNERS: dict[Solver, Planner] = {
    Solver.AUTO: auto,
    Solver.SEARCH: search,
    Solver.EXACT: exact,
    Solver.ILP: ilp,
    Solver.TREE: tree,
    Solver.ONLINE: online,
}
_TO_FINISH, _TO_FINISH_A_REQUEST = 0.04, 25e-6
"""Seconds kept back from the planner, for its last step and for checking its plan."""
_log = logging.getLogger(__name__)


def solve(
    problem: Problem,
    solver: Solver | str = Solver.AUTO,
    *,
    time_limit: float | None = None,
    most_sweeps: float = math.inf,
    seed: int = 0,
    watcher: Watcher | None = None,
    progress: Progress = quietly,
) -> Plan:
    """The best valid plan that the planner has when it ends, is stopped by the `watcher`, or runs out of time.

    `progress` hears of a first run's compiling and a large city's travel times, which are not counted as planning.
    """
    solver = Solver(solver)
    prepare(solver, progress)
    places = places_of(problem, progress)
    began, count = time.monotonic(), len(problem.requests)
    limit = default_time_limit(count) if time_limit is None else time_limit
    arrays, riders, left_out = pack(problem, places)
    unserved = tuple(filter(None, (refusal(problem, request) for request in left_out)))
    attempt = Attempt(
        arrays, began, began + limit - min(_TO_FINISH, limit / 2) - _TO_FINISH_A_REQUEST * count, seed, watcher
    )
    attempt.most_sweeps = most_sweeps
    _run(PLANNERS[solver], arrays, attempt)
    carpools = tuple(sorted(_carpools(problem, riders, attempt), key=lambda carpool: carpool.times[0]))
    seconds = time.monotonic() - began
    return Plan(problem, carpools, unserved, solver, seconds, attempt.is_optimal, attempt.lower_bound, attempt.note)


def prepare(solver: Solver, progress: Progress = quietly) -> None:
    with while_compiling(lambda: progress("Compiling the planner, which only the first run has to do", None)):
        _rehearse(solver)


def _run(planner: Planner, arrays: Arrays, attempt: Attempt) -> None:
    alone = attempt.best
    if arrays.riders < 2:
        attempt.bound(attempt.distance)
        return
    try:
        planner(arrays, attempt)
    except Over:
        if attempt.best is alone and not attempt.is_optimal:
            attempt.note = attempt.note or "It was cut short before it had pooled any request."


def _carpools(problem: Problem, riders: Sequence[Request], attempt: Attempt) -> Iterator[Carpool]:
    for indexes in carpools_of(attempt.best):
        stops = [Stop(riders[index >> 1], DROPOFF if index & 1 else PICKUP) for index in indexes]
        try:
            yield checked_carpool(problem, stops)
        except BrokenRules as broken:  # the kernels and the checker disagree
            _log.error("A planned carpool was broken up: %s", broken)
            attempt.lower_bound = None
            yield from (checked_carpool(problem, riding_alone(stop.request)) for stop in stops if stop.boards)


@cache
def _rehearse(solver: Solver) -> None:
    """Plan for two made-up riders, so that the planner's kernels are ready before its clock starts."""
    legs = np.ones((3, 3, 2), np.int32)
    legs[0, 1:, 1] = 5
    requests = Request("a", 0, 1), Request("b", 0, 2)
    arrays = pack(Problem(requests, TravelTable(legs))).arrays
    attempt = Attempt(arrays, 0, math.inf, 0, None)
    if solver in (Solver.AUTO, Solver.EXACT):
        list_carpools(arrays, lambda: None)
    {Solver.ILP: tree, Solver.TREE: tree, Solver.ONLINE: online}.get(solver, search)(arrays, attempt)
