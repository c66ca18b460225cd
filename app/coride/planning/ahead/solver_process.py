"""Runs a job in a process of its own.

HiGHS can overrun its time limit by seconds, and PuLP builds its models with the GIL held. A process can be killed on
the dot, and never holds up a window. This module and the jobs import no numba, so that it starts in a blink.
"""

import os
import pickle
import queue
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple, Self, TypeAlias

from coride.bundled import SOLVER_PROCESS, own_command
from coride.model.units import Metres

if sys.platform == "win32":  # which has no sessions
    _ON_ITS_OWN = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
else:
    _ON_ITS_OWN = 0


class Finding(NamedTuple):
    """What a job has found so far. None of it is believed until it has been checked."""

    choice: list[int] | None = None
    """The numbers of the binary variables that are 1 in its best solution."""
    lower_bound: Metres | None = None
    has_fewest_taxis: bool = False


Report: TypeAlias = Callable[[Finding], None]
Job: TypeAlias = Callable[[Report], None]
"""It must be something that can be pickled."""


class SolverProcess:
    def __init__(self, job: Job) -> None:
        environment = {**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "OPENBLAS_NUM_THREADS": "1"}
        self._process = subprocess.Popen(
            [*own_command(), SOLVER_PROCESS],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=environment,
            start_new_session=True,  # Ctrl+C is for the parent to act on
            creationflags=_ON_ITS_OWN,
        )
        self._findings: queue.SimpleQueue[Finding | None] = queue.SimpleQueue()
        self.has_ended = False
        self._courier = threading.Thread(target=self._carry, args=(job,), name="coride-courier")
        self._courier.start()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._process.kill()
        self._courier.join()
        with suppress(OSError), self._process:  # closes its pipes, and reaps it
            pass

    def findings(self, wait: float = 0) -> Iterator[Finding]:
        """Those that have come in, waiting this many seconds for the first."""
        with suppress(queue.Empty):
            while (finding := self._findings.get(timeout=wait)) is not None:
                yield finding
                wait = 0
            self.has_ended = True

    def _carry(self, job: Job) -> None:
        assert self._process.stdin is not None and self._process.stdout is not None
        try:
            with suppress(EOFError, OSError, pickle.UnpicklingError):  # it has finished, or has been killed
                pickle.dump(job, self._process.stdin)
                self._process.stdin.flush()
                while True:
                    self._findings.put(pickle.load(self._process.stdout))
        finally:
            self._findings.put(None)


def serve() -> None:
    """The other end of the pipes."""
    findings = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a library prints must not get among the findings
    job = pickle.load(sys.stdin.buffer)
    threading.Thread(target=_end_with_parent, daemon=True).start()

    def report(finding: Finding) -> None:
        pickle.dump(finding, findings)
        findings.flush()

    job(report)
    os._exit(0)


def _end_with_parent() -> None:
    os.read(0, 1)
    os._exit(0)
