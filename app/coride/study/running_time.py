"""How long each planner takes as the riders at one origin grow in number (§10.2.6)."""

from pydantic import BaseModel

from coride.planning.ahead.planners import solve
from coride.planning.ahead.solvers import Solver
from coride.study.ground import Ground, Placed
from coride.study.pooling import problem_at
from coride.study.settings import Point

TIMED = Solver.TREE, Solver.ONLINE, Solver.SEARCH, Solver.EXACT, Solver.ILP
RIDERS = 2, 4, 6, 8, 10, 12, 14, 16, 18, 24, 32
LIMIT = 10
_OUT_OF_TIME = 0.95 * LIMIT


class RunningTimes(BaseModel):
    seconds: dict[int, float]
    """By the number of riders."""
    gave_up_at: int | None = None


def time_planner(ground: Ground, trips: Placed, point: Point, solver: Solver) -> RunningTimes:
    """It stops at the first size that runs out of time."""
    seconds = {}
    for riders in (count for count in RIDERS if count <= len(trips)):
        seconds[riders] = solve(problem_at(ground, trips[:riders], point), solver, time_limit=LIMIT).seconds
        if seconds[riders] >= _OUT_OF_TIME:
            return RunningTimes(seconds=seconds, gave_up_at=riders)
    return RunningTimes(seconds=seconds)
