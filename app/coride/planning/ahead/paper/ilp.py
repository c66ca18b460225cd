"""The `ilp` planner (§7.3)."""

from functools import partial

from coride.planning.ahead.arrays import Arrays, Successors, mirror
from coride.planning.ahead.attempt import Attempt, Over
from coride.planning.ahead.following import follow
from coride.planning.ahead.paper import arc_model
from coride.planning.ahead.paper.arcs import arcs_of, plan_of
from coride.planning.ahead.paper.tree import tree

MOST_VERTICES = 400


def ilp(arrays: Arrays, attempt: Attempt) -> None:
    """HiGHS may find no plan at all in its time, so the tree's is there to fall back on."""
    alone = attempt.best
    tree(arrays, attempt)
    attempt.offer(alone)
    model = arrays.with_one_origin()
    if model.riders * (1 if model.has_one_origin else 2) > MOST_VERTICES:
        attempt.note = f"The arc model takes at most {MOST_VERTICES} stops to order, so this is the tree's plan."
        return
    arcs = arcs_of(model)

    def as_plan(chosen: list[int]) -> Successors:
        plan = plan_of(model, (arcs[number] for number in chosen))
        return plan if model is arrays else mirror(plan)

    fallback = attempt.best
    try:
        follow(partial(arc_model.solve, model, arcs), as_plan, attempt, "Solving the arc model")
    except Over:
        if attempt.best is fallback:
            attempt.note = "The arc model found nothing better in its time, so this is the tree's plan."
