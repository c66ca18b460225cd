import runpy
from contextlib import nullcontext

import pytest

from coride.planning.ahead import following


class InThisProcess:
    """Stands in for a solver process, which takes longer to start than a small problem takes to solve."""

    has_ended = False

    def __init__(self, job):
        self._job = job

    def findings(self, wait):
        found, self.has_ended = [], True
        self._job(found.append)
        return found


@pytest.fixture
def no_process(monkeypatch):
    monkeypatch.setattr(following, "SolverProcess", lambda job: nullcontext(InThisProcess(job)))


@pytest.fixture(scope="session")
def check_plan(shared):
    """The independent checker. It raises if a plan breaks a rule."""
    return runpy.run_path(str(shared / "tools" / "check_plan.py"))["check"]
