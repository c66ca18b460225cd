"""The planners' results side by side, and the plans that have been accepted."""

from collections.abc import Sequence
from typing import NamedTuple

from coride.centre.planning_desk import Run
from coride.centre.snapshot import Snapshot
from coride.console import words
from coride.console.grid import Grid
from coride.console.words import relay, tr
from coride.planning.ahead.plan import Plan
from coride.planning.ahead.plan_fares import PricedPlan
from coride.planning.ahead.solvers import Solver


class Entry(NamedTuple):
    key: Solver | int
    """A planner, or the number of an accepted plan."""
    priced: PricedPlan | None
    cells: Sequence[str]


def entries(snapshot: Snapshot) -> list[Entry]:
    runs = snapshot.planning.runs if snapshot.planning else ()
    plans = [run.result.plan for run in runs if run.result]
    tried = [Entry(run.solver, run.result, _of_run(run, plans)) for run in runs]
    return tried + [
        Entry(number, priced, (tr("Plan {}").format(number), *_totals(priced), "", "", tr("Accepted")))
        for number, priced in snapshot.accepted.items()
    ]


def comparison_grid() -> Grid:
    columns = [
        (tr("Planner"), tr("Plan {}").format("00")),
        (tr("Mileage"), words.kilometres(9_999_900)),
        (tr("Saved"), "00.0%"),
        (tr("Fares saved"), ""),
        (tr("Taxis", "how many"), "00 (+00)"),
        (tr("Time", "taken"), tr("{:.2f} s").format(99)),
        (tr("Gap to bound"), ""),
        ("", ""),
    ]
    return Grid(tr("Planners"), columns, range(1, len(columns) - 1))


def _of_run(run: Run, plans: Sequence[Plan]) -> Sequence[str]:
    name = relay(run.solver)
    if run.result is not None:
        plan = run.result.plan
        return name, *_totals(run.result), tr("{:.2f} s").format(plan.seconds), _gap(plan, plans), relay(plan.note)
    mileage = words.kilometres(run.curve[-1].distance) if run.curve else ""
    time = tr("{:.1f} s").format(run.curve[-1].seconds) if run.curve else ""
    return name, mileage, "", "", "", time, "", tr("Running…")


def _totals(priced: PricedPlan) -> Sequence[str]:
    plan = priced.plan
    taxis = f"{len(plan.carpools):,}" + (f" (+{plan.extra_taxis:,})" if plan.extra_taxis else "")
    return words.kilometres(plan.distance), f"{plan.saved:.1%}", f"{priced.saved:.1%}", taxis


def _gap(plan: Plan, plans: Sequence[Plan]) -> str:
    """Against the best bound of any planner. One that was proven for fewer extra taxis says nothing of this plan."""
    if plan.optimal:
        return tr("Optimal")
    bounds = [each.lower_bound for each in plans if each.lower_bound and each.extra_taxis >= plan.extra_taxis]
    return f"{plan.distance / max(bounds) - 1:+.2%}" if bounds else tr("No bound")
