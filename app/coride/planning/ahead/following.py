"""Follows a job in a solver process, and believes only as much of it as checks out."""

from collections.abc import Callable, Iterable

from coride.planning.ahead.arrays import Successors
from coride.planning.ahead.attempt import Attempt
from coride.planning.ahead.solver_process import Job, SolverProcess

_PATIENCE = 0.01
"""Seconds between two looks at the clock."""


def follow(
    job: Job, as_plan: Callable[[list[int]], Successors], attempt: Attempt, doing: str, meanwhile: Iterable[None] = ()
) -> None:
    """Until the job ends, the plan is proven or the time is up. `meanwhile` is other work, in short steps."""
    steps = iter(meanwhile)
    with SolverProcess(job) as process:
        while not (process.has_ended or attempt.is_optimal):
            is_idle = next(steps, True)
            for finding in process.findings(_PATIENCE if is_idle else 0):
                if finding.choice is not None and not attempt.offer(as_plan(finding.choice)):
                    attempt.lower_bound, attempt.has_fewest_taxis = None, False
                    attempt.note = "The solver gave a plan that breaks a rule, so this is the best valid one before it."
                    return
                attempt.has_fewest_taxis |= finding.has_fewest_taxis
                if finding.lower_bound is not None:
                    attempt.bound(finding.lower_bound)
            attempt.check_in(doing)
    if not attempt.is_optimal:
        attempt.note = "The solver ended without a proof."
