"""Jobs that misbehave in a solver process."""

import os
import threading

from coride.planning.ahead.solver_process import Finding


def hang(*arguments):
    arguments[-1](Finding(lower_bound=1))
    threading.Event().wait()


def call_nonsense_optimal(_arrays, arcs, report):
    report(Finding(list(range(len(arcs))), 20, has_fewest_taxis=True))


def claim_too_high_a_bound(_arrays, _arcs, report):
    report(Finding(lower_bound=10**9))


def crash(*_):
    os._exit(1)
