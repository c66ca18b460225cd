"""The planners against a brute force, on small problems with every limit."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from scipy.optimize import LinearConstraint, milp

from coride.planning.ahead.planners import solve
from coride.planning.ahead.problem_file import parse_problem
from coride.planning.ahead.search.planner import Search
from coride.planning.ahead.solvers import Solver
from coride.roads.pace import Pace
from tests.problems import brute_force, random_problem, shortest_carpool

pytestmark = pytest.mark.usefixtures("no_process")


@pytest.mark.parametrize("seeds", np.arange(160).reshape(4, -1).tolist(), ids=lambda seeds: f"from {seeds[0]}")
def test_exact_and_ilp_agree_with_a_brute_force_and_no_planner_beats_it_or_breaks_a_rule(seeds, check_plan):
    for seed in seeds:
        given = random_problem(seed)
        best = brute_force(given)
        for solver in Solver:
            plan = solve(parse_problem(given), solver, time_limit=60)
            assert check_plan(given, plan.summary()) == plan.distance
            assert (plan.extra_taxis, plan.distance) >= best, (seed, solver)
            assert plan.optimal or solver not in (Solver.EXACT, Solver.ILP, Solver.AUTO), (seed, solver)
            assert not plan.optimal or (plan.extra_taxis, plan.distance) == best, (seed, solver)


def test_with_hourly_speeds_the_kernels_still_agree_with_the_rule_checker(caplog):
    pace = Pace.of((2500, 1400) * 12, offset=3580)
    for seed in range(80):
        problem = parse_problem(random_problem(seed))
        problem = replace(problem, travel=replace(problem.travel, pace=pace))
        exact, ilp = (solve(problem, solver, time_limit=60) for solver in ("exact", "ilp"))
        assert (exact.optimal, ilp.optimal, exact.distance) == (True, True, ilp.distance)
        assert len(exact.carpool_of) == exact.served
        assert all(
            stop.limit is None or time <= stop.limit
            for each in exact.carpools
            for stop, time, _ in zip(*each, strict=True)
        )
    assert not caplog.records


def test_the_random_problems_reach_every_shape_and_outcome():
    problems = [parse_problem(random_problem(seed)) for seed in range(160)]
    ends = [({r.origin for r in each.requests}, {r.destination for r in each.requests}) for each in problems]
    assert len({(len(origins) == 1, len(destinations) == 1) for origins, destinations in ends}) == 4
    plans = [solve(problem, "search") for problem in problems]
    assert sum(bool(plan.extra_taxis) for plan in plans) > 10
    assert sum(bool(plan.unserved) for plan in plans) > 10
    assert sum(any(len(carpool.stops) >= 6 for carpool in plan.carpools) for plan in plans) > 10


def on_a_plane(seed, riders, **limits):
    """From one origin, with symmetric distances that obey the triangle inequality."""
    points = np.random.default_rng(seed).integers(-50, 50, (riders + 1, 2))
    metres = abs(points[:, None] - points).sum(axis=2).tolist()
    requests = [{"id": str(place), "from": 0, "to": place} for place in range(1, riders + 1)]
    return {"capacity": riders, "requests": requests, "distance": metres, "duration": metres, **limits}


@pytest.mark.parametrize("inward", [False, True])
def test_the_tree_is_within_its_factor_of_two_with_no_limits_and_metric_distances(inward):
    ratios = []
    for seed in range(25):
        given = on_a_plane(seed, 9)
        if inward:
            given["requests"] = [{**each, "from": each["to"], "to": 0} for each in given["requests"]]
        best = solve(parse_problem(given), "exact", time_limit=60)
        assert best.optimal
        ratios.append(solve(parse_problem(given), "tree").distance / best.distance)
    assert 1 <= min(ratios) < max(ratios) <= 2


@pytest.mark.parametrize("taxis", [None, 5, 1])
def test_a_proof_from_a_poor_plan_matches_the_plain_integer_program(taxis, monkeypatch):
    """Large enough that cuts, branches and the dropping of columns all have work to do."""
    monkeypatch.setattr(Search, "run", lambda *_: None)
    for seed in range(4):
        given = on_a_plane(seed, 13, capacity=3, **({"taxis": taxis} if taxis else {}))
        groups = [group for size in (1, 2, 3) for group in combinations(range(13), size)]
        rows = [LinearConstraint([[rider in group for group in groups] for rider in range(13)], 1, 1)]
        rows.append(LinearConstraint(np.ones(len(groups)), 0, 5 if taxis else 13))
        costs = [shortest_carpool(given, frozenset(group)) for group in groups]
        best = milp(costs, constraints=rows, integrality=1, options={"mip_rel_gap": 0})
        plan = solve(parse_problem(given), "exact", time_limit=60)
        assert (plan.optimal, plan.distance, plan.extra_taxis) == (True, round(best.fun), 4 if taxis == 1 else 0)
