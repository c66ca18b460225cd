"""Time limits, stopping, seeds, and solvers that misbehave. These use real solver processes."""

import subprocess

import numpy as np
import pytest

from coride.model.progress import Stopped
from coride.model.request import Request
from coride.planning.ahead import solver_process
from coride.planning.ahead.paper import arc_model
from coride.planning.ahead.planners import solve
from coride.planning.ahead.problem import Limits, Problem
from coride.planning.ahead.solvers import Solver
from coride.roads.travel import TravelTable
from tests.planning.ahead import unruly
from tests.towns import uneven_grid


def crowd(riders, origins=36, **limits):
    random, travel = np.random.default_rng(riders), TravelTable.of(uneven_grid(0).network)
    trips = np.column_stack([random.integers(origins, size=riders), random.integers(1, 36, size=riders)]).tolist()
    requests = (
        Request(str(n), a, b, ready := n * 2, None, ready + travel.leg(a, b)[0] + 120) for n, (a, b) in enumerate(trips)
    )
    return Problem(tuple(requests), travel, Limits(**limits))


@pytest.fixture
def processes(monkeypatch):
    """Every solver process that is started must have ended by the end of the test."""
    started, popen = [], subprocess.Popen
    monkeypatch.setattr(
        solver_process.subprocess, "Popen", lambda *a, **k: started.append(popen(*a, **k)) or started[-1]
    )
    yield started
    assert all(process.returncode is not None for process in started)


def test_exact_and_ilp_prove_the_same_in_their_processes(processes):
    plans = [solve(crowd(8, origins=1), solver, time_limit=120) for solver in ("exact", "ilp")]
    assert [(plan.optimal, plan.lower_bound) for plan in plans] == [(True, plans[0].distance)] * 2
    assert len(processes) == 2


def test_a_solver_that_hangs_is_killed_at_the_limit_and_its_plan_is_not_called_optimal(processes, monkeypatch):
    monkeypatch.setattr(arc_model, "solve", unruly.hang)
    plan = solve(crowd(8, origins=1), "ilp", time_limit=0.5)
    assert (plan.optimal, len(processes)) == (False, 1)
    assert plan.distance == solve(plan.problem, "tree").distance
    assert "tree's plan" in plan.note


@pytest.mark.parametrize(
    ("job", "note"),
    [
        (unruly.call_nonsense_optimal, "breaks a rule"),
        (unruly.claim_too_high_a_bound, "proof"),
        (unruly.crash, "proof"),
    ],
)
def test_a_solver_is_not_taken_at_its_word(processes, monkeypatch, job, note):
    monkeypatch.setattr(arc_model, "solve", job)
    plan = solve(crowd(8, origins=1), "ilp", time_limit=120)
    assert (plan.optimal, plan.lower_bound, plan.served) == (False, None, 8)
    assert note in plan.note


@pytest.mark.parametrize("solver", Solver)
def test_a_watcher_can_stop_any_planner_and_keep_a_whole_plan(solver, processes):
    steps = []
    plan = solve(crowd(180), solver, time_limit=3600, watcher=lambda step: steps.append(step) or len(steps) >= 8)
    assert sum(len(carpool.stops) for carpool in plan.carpools) == 2 * plan.served
    assert not plan.optimal
    assert len(steps) == 8
    assert [step.distance for step in steps] == sorted((step.distance for step in steps), reverse=True)


@pytest.mark.parametrize("solver", Solver)
def test_with_no_time_at_all_there_is_still_a_valid_plan(solver, processes):
    plan = solve(crowd(180), solver, time_limit=1e-6)
    assert sum(len(carpool.stops) for carpool in plan.carpools) == 2 * plan.served
    assert not plan.optimal


def test_closing_during_a_proof_leaves_no_thread_or_process(processes):
    def close_at_the_proof(step):
        if processes:
            raise Stopped

    with pytest.raises(Stopped):
        solve(crowd(30, origins=1), "auto", time_limit=3600, watcher=close_at_the_proof)


def test_a_seed_settles_a_search_that_has_the_time_to_finish(monkeypatch):
    monkeypatch.setattr("coride.planning.ahead.search.planner.SWEEPS_A_RIDER", 1)
    first, again, other = (solve(crowd(150), "search", time_limit=3600, seed=seed).carpools for seed in (1, 1, 2))
    assert first == again != other


def test_threads_share_a_limit_on_taxis(monkeypatch):
    monkeypatch.setattr("coride.planning.ahead.search.planner.SWEEPS_A_RIDER", 2)
    free = solve(crowd(150), "search", time_limit=3600)
    tight = solve(crowd(150, taxis=len(free.carpools) - 5), "search", time_limit=3600)
    assert (len(tight.carpools), tight.extra_taxis) == (len(free.carpools) - 5, 0)


def test_a_problem_out_of_reach_of_a_proof_gets_a_plan_and_no_claim(monkeypatch):
    monkeypatch.setattr("coride.planning.ahead.exact.listing.MOST_LABELS", 500)
    plan = solve(crowd(40), "exact", time_limit=3600)
    assert (plan.optimal, plan.lower_bound) == (False, None)
    assert plan.distance < plan.solo_distance
    assert "too many valid carpools" in plan.note
