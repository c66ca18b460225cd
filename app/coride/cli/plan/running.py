"""The steps of `coride plan` that take time: planning, and exporting."""

import signal
import threading
from collections.abc import Callable
from functools import partial

from coride.cli.options import blaming
from coride.exports.plan_csv import plan_as_csv
from coride.exports.plan_geojson import plan_as_geojson
from coride.model.errors import InputError
from coride.model.progress import Progress
from coride.planning.ahead.attempt import Step
from coride.planning.ahead.plan import Plan
from coride.planning.ahead.plan_fares import PricedPlan
from coride.planning.ahead.planners import prepare, solve
from coride.planning.ahead.problem import Problem
from coride.planning.ahead.solvers import Solver, default_time_limit
from coride.roads.city import City


def planned(problem: Problem, solver: Solver, time_limit: float | None, seed: int, progress: Progress) -> Plan:
    """The first Ctrl+C ends the planning and keeps its best plan. A second ends the program."""
    limit, interrupted = time_limit or default_time_limit(len(problem.requests)), threading.Event()

    def watch(step: Step) -> bool:
        progress(f"{step.doing}: {step.distance / 1000:,.1f} km", step.seconds / limit)
        return interrupted.is_set()

    def interrupt(*_: object) -> None:
        interrupted.set()
        signal.signal(signal.SIGINT, usual)

    prepare(solver, progress)
    usual = signal.signal(signal.SIGINT, interrupt)
    try:
        return solve(problem, solver, time_limit=limit, seed=seed, watcher=watch, progress=progress)
    finally:
        signal.signal(signal.SIGINT, usual)


def exporter(option: str, problem: Problem, city: City | None) -> Callable[[PricedPlan], bytes]:
    """Refuses now what could not be written after the planning."""
    if option == "--csv":
        return partial(plan_as_csv, city=city)
    if city is None:
        raise InputError(f"{option} needs a trip table: a problem's places have no positions")
    if option == "--geojson":
        return partial(plan_as_geojson, city=city)
    from coride.exports.plan_map import plan_as_map, require_mappable  # folium is slow to import

    with blaming(option):
        require_mappable(len(problem.requests))
    return partial(plan_as_map, city=city)
