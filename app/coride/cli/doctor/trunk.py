"""A job for the solver process: which bags are worth the most in a small trunk."""

import pulp

from coride.planning.ahead.solver_process import Finding, Report

_WORTHS, _SIZES, _ROOM = (10, 7, 6), (4, 3, 3), 6
BEST = [1, 2]


def pack(report: Report) -> None:
    problem = pulp.LpProblem("trunk", pulp.LpMaximize)
    taken = list(problem.add_variable_dicts("bag", range(len(_WORTHS)), cat=pulp.LpBinary).values())
    problem += pulp.lpDot(_WORTHS, taken)
    problem += pulp.lpDot(_SIZES, taken) <= _ROOM
    problem.solve(pulp.HiGHS(msg=False))
    report(Finding([bag for bag, each in enumerate(taken) if each.value() > 0.5]))
