"""The tasks that plan carpools: at origins, with late requests, and across the whole city."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from pydantic import BaseModel

from coride.exports.plan_map import plan_as_map
from coride.model.clock import DAY
from coride.model.request import Request
from coride.model.stop import riding_alone
from coride.model.units import Seconds
from coride.planning.ahead.late import additions
from coride.planning.ahead.plan import Plan, checked_carpool
from coride.planning.ahead.plan_fares import PricedPlan
from coride.planning.ahead.planners import solve
from coride.planning.ahead.problem import Limits, Problem
from coride.planning.ahead.refusals import refusal
from coride.planning.ahead.solvers import Solver
from coride.study.ground import Ground, Placed, requests_of
from coride.study.origins import Origin
from coride.study.settings import NOTICES, Point
from coride.study.tally import ADDED_STEPS, RHO, Tally, riders_within_steps, tally_of, total

MOST_UNGROUPED = 3000
"""Consecutive trips of each hour."""
SWEEPS = 200
"""Of the search, for there are thousands of problems to plan."""
_AMPLE_SECONDS = 60
"""The planners end long before, so the result does not depend on the machine's speed."""


class Pooled(BaseModel):
    hours: list[Tally]
    within_steps: list[float]


class ByNotice(BaseModel):
    tallies: list[Tally]
    """One for each of NOTICES."""


class Page(BaseModel):
    html: str


def problem_at(ground: Ground, trips: Placed, point: Point) -> Problem:
    limits = Limits(capacity=point.seats, taxis=point.taxis)
    return Problem(requests_of(trips, point.detour), ground.travel(int(trips["start"][0])), limits)


def pool_origins(ground: Ground, origins: Sequence[Origin], point: Point, solver: Solver, seed: int) -> Pooled:
    hours, within = [Tally()] * 24, np.zeros(len(ADDED_STEPS))
    for trips, weight in origins:
        plan, hour = _plan(problem_at(ground, trips, point), solver, seed), trips["hour"][0]
        hours[hour] = total([hours[hour], tally_of(plan, ground.pricing, weight)])
        within += weight * np.array(riders_within_steps(plan))
    return Pooled(hours=hours, within_steps=within.tolist())


def pool_ungrouped(ground: Ground, of_an_hour: Placed, point: Point, solver: Solver, seed: int) -> Tally:
    """From many origins to many destinations, with no limit on the taxis."""
    trips = middle(of_an_hour, MOST_UNGROUPED)
    problem = replace(problem_at(ground, trips, point), limits=Limits(capacity=point.seats))
    return tally_of(_plan(problem, solver, seed), ground.pricing, len(of_an_hour) / len(trips))


def pool_with_notice(
    ground: Ground, origins: Sequence[Origin], midnight: Seconds, point: Point, solver: Solver, seed: int
) -> ByNotice:
    """A day is planned at its midnight. Half of its requests are known a day ahead, and the rest with each notice."""
    random, tallies = np.random.default_rng(seed), []
    for trips, weight in origins:
        problem, is_early = problem_at(ground, trips, point), random.random(len(trips)) < 0.5
        knowns = [tuple(is_early | (trips["start"] - notice <= midnight) | (notice >= DAY)) for notice in NOTICES]
        plans = {known: _with_late_requests(problem, known, solver, seed) for known in set(knowns)}
        by_known = {known: tally_of(plan, ground.pricing, weight) for known, plan in plans.items()}
        tallies.append([by_known[known] for known in knowns])
    return ByNotice(tallies=list(map(total, zip(*tallies, strict=True))))


def map_of_carpools(ground: Ground, trips: Placed, point: Point, solver: Solver, seed: int) -> Page:
    priced = PricedPlan.of(_plan(problem_at(ground, trips, point), solver, seed), ground.pricing, RHO)
    return Page(html=plan_as_map(priced, ground.city).decode())


def middle(trips: Placed, most: int) -> Placed:
    first = max(len(trips) - most, 0) // 2
    return trips[first : first + most]


def _plan(problem: Problem, solver: Solver, seed: int) -> Plan:
    return solve(problem, solver, time_limit=_AMPLE_SECONDS, most_sweeps=SWEEPS, seed=seed)


def _with_late_requests(problem: Problem, known: Sequence[bool], solver: Solver, seed: int) -> Plan:
    early = tuple(request for request, is_known in zip(problem.requests, known, strict=True) if is_known)
    plan = _plan(replace(problem, requests=early), solver, seed) if early else Plan(problem, ())
    plan = Plan(problem, plan.carpools, plan.unserved)
    for request, is_known in zip(problem.requests, known, strict=True):
        plan = plan if is_known else _inserted(plan, request)
    return plan


def _inserted(plan: Plan, request: Request) -> Plan:
    """Where it adds the least. While the origin has a taxi to spare, that may be alone."""
    problem, carpools = plan.problem, dict(enumerate(plan.carpools))
    if refused := refusal(problem, request):
        return replace(plan, unserved=(*plan.unserved, refused))
    alone = checked_carpool(problem, riding_alone(request))
    under = np.inf if problem.limits.extra_taxis(len(carpools) + 1) else alone.distance
    best = next(additions(problem, carpools, request, under), None)
    carpools[best.key if best else len(carpools)] = best.carpool if best else alone
    return replace(plan, carpools=tuple(carpools.values()))
