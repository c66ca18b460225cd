"""Whether the compiler and HiGHS work here: each is given a tiny job with a known answer."""

import time
from collections.abc import Iterator

from coride.cli.doctor.findings import REINSTALL, Finding, failed, ok
from coride.planning.ahead import solver_process

_PATIENCE = 60


def check() -> Iterator[Finding]:
    yield check_compiler()
    yield check_highs()


def check_compiler() -> Finding:
    try:
        import numba

        answer = numba.njit(lambda a, b: a * b)(6, 7)
    except Exception as error:
        return failed("compiler", f"numba does not work: {error}", REINSTALL)
    if numba.config.DISABLE_JIT:
        return failed(
            "compiler", "numba is switched off, so dispatch would be far too slow", "Unset NUMBA_DISABLE_JIT."
        )
    if answer != 42:
        return failed("compiler", "numba's code gives wrong answers", REINSTALL)
    return ok("compiler", f"numba {numba.__version__} compiles the dispatcher and the planners")


def check_highs() -> Finding:
    """By the way that the planners take: through PuLP, in a process of its own."""
    try:
        import highspy
        import pulp

        from coride.cli.doctor import trunk
    except ImportError as error:
        return failed("solver", f"it does not load: {error}", REINSTALL)
    ends, found = time.monotonic() + _PATIENCE, list[solver_process.Finding]()
    with solver_process.SolverProcess(trunk.pack) as process:
        while not process.has_ended and time.monotonic() < ends:
            found += process.findings(0.1)
    if [each.choice for each in found] != [trunk.BEST]:
        mend = (
            f"Let coRide start processes of its own, if a virus scanner or a limit forbids that. Or else: {REINSTALL}"
        )
        return failed("solver", "its process did not give the answer, so `exact` and `ilp` could prove nothing", mend)
    return ok("solver", f"HiGHS {highspy.Highs().version()}, through PuLP {pulp.__version__}")
