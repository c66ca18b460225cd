"""The bench's box, worked on a thread of its own, one thing at a time."""

from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from math import inf
from typing import TypeVar

from PySide6.QtCore import QObject, Signal

from coride.console.line import Line
from coride.taxibox.bench import Bench, Traffic

T = TypeVar("T")

_UNSEEN_FRAMES = 1000


class Cable(QObject):
    unplugged = Signal(str)
    returned = Signal()
    """These two come from the worker."""
    failed = Signal(str)
    changed = Signal()
    """It has been connected or let go, or has begun or ended a job."""

    def __init__(self, line: Line) -> None:
        super().__init__()
        self._line, self._worker = line, ThreadPoolExecutor(1, "coride-bench")
        self.bench: Bench | None = None
        self.traffic: deque[Traffic] = deque(maxlen=_UNSEEN_FRAMES)
        self.jobs = 0
        self._opening: Future[Bench] | None = None
        self._monitoring: Future[None] | None = None
        self._is_testing = self._is_away = False

    def connect_to(self, port: str, then: Callable[[], object]) -> None:
        def take(bench: Bench) -> None:
            self.bench = bench
            then()

        self.let_go()
        self._is_away = False
        self._opening = self._worker.submit(Bench, port, self._miss, self._watch)
        self._follow(self._opening, take)

    def do(self, job: Callable[[Bench], T], then: Callable[[T], object]) -> None:
        if self.bench is not None:
            self.stop_monitoring()
            self._follow(self._worker.submit(job, self.bench), then)

    def poll(self, job: Callable[[Bench], T], then: Callable[[T], object]) -> None:
        """Only if nothing else is going on, and without counting as a job."""
        if self.bench is not None and not (self.jobs or self._is_testing):
            self.stop_monitoring()
            self._is_testing = True
            self._line.follow(self._worker.submit(job, self.bench), partial(self._polled, then), self._lose)

    def monitor(self) -> None:
        """Until there is something else to do."""
        if self.bench is not None and not self.jobs and self._monitoring is None:
            self._monitoring = self._worker.submit(self.bench.monitor, inf)
            self._line.follow(self._monitoring, failed=self._lose)

    def stop_monitoring(self) -> None:
        if self.bench is not None and self._monitoring is not None and not self._monitoring.done():
            self.bench.stop()
        self._monitoring = None

    def let_go(self, then: Callable[[], object] = lambda: None) -> None:
        """`then` is called once the port is free."""
        bench, self.bench, self._monitoring = self.bench, None, None
        if bench is not None:
            bench.stop()
            self._follow(self._worker.submit(bench.close), lambda _: then())

    def stop(self) -> None:
        self.let_go()
        self._worker.shutdown()
        if self._opening is not None and self._opening.exception() is None:
            self._opening.result().close()  # it may have opened too late to be taken

    def _miss(self, news: str) -> None:
        self._is_away = True
        self.unplugged.emit(news)

    def _watch(self, traffic: Traffic) -> None:
        if self._is_away and traffic.frame.goes_up:
            self._is_away = False
            self.returned.emit()
        if not self._is_testing:  # the polls would bury all else
            self.traffic.append(traffic)

    def _follow(self, future: Future[T], then: Callable[[T], object]) -> None:
        self.jobs += 1
        self.changed.emit()
        self._line.follow(future, partial(self._end, then), partial(self._end, self.failed.emit))

    def _end(self, then: Callable[[T], object], outcome: T) -> None:
        self.jobs -= 1
        then(outcome)
        self.changed.emit()

    def _polled(self, then: Callable[[T], object], outcome: T) -> None:
        self._is_testing = False
        then(outcome)

    def _lose(self, why: str) -> None:
        self._is_testing = False
        if self.bench is not None:
            self.let_go()
            self.failed.emit(why)
