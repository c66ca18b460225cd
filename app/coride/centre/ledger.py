"""Every request that the centre knows of, from its booking until some time after its end."""

from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from coride.centre.audit import DISPATCHER, Deed
from coride.centre.jobs import Job
from coride.centre.refused import Refused
from coride.centre.totals import Totals
from coride.fares.pricing import Pricing
from coride.model.request import Request, RequestState
from coride.model.units import Seconds
from coride.planning.screening import Screening
from coride.roads.travel import Travel


class Notice(NamedTuple):
    """News for the operator. The console translates the text, and then fills it in."""

    number: int
    time: Seconds
    text: str
    values: tuple[object, ...] = ()
    request: str | None = None


class Ledger:
    def __init__(self, screening: Screening, travel: Travel, pricing: Pricing) -> None:
        self.jobs: dict[str, Job] = {}
        """Changed only through `put`."""
        self.waiting: dict[str, Request] = {}
        """The requests that the dispatcher has yet to find a taxi for."""
        self.arrivals: list[Request] = []
        """Those that have begun to wait since the last batch."""
        self.totals = Totals()
        self.on_finished: list[Callable[[Job], None]] = []
        self.on_changed: list[Callable[[Job | None, Job], None]] = []
        self.on_deed: list[Callable[[str | None, Deed, tuple[object, ...]], None]] = []
        """For what a job's change does not show by itself."""
        self.is_stored: Callable[[str], bool] = lambda _: False
        self.once_offered: Callable[[str, str], Job | None] = lambda _request, _taxi: None
        """A request as it is stored, if the taxi of this id was ever offered it."""
        self.who = DISPATCHER
        self.notices: deque[Notice] = deque(maxlen=200)
        self._marked: set[str] = set()
        self.screening, self._travel, self._pricing = screening, travel, pricing
        self._finished: deque[tuple[Seconds, str]] = deque()

    @property
    def open_requests(self) -> int:
        return len(self.jobs) - len(self._finished)

    def new_job(self, request: Request) -> Job:
        """Booked, or unserved if no taxi could take it even alone. It is not entered yet."""
        if reason := self.screening.refusal(request):
            return Job(request, RequestState.UNSERVED, reason=reason)
        job = self.with_direct_trip(Job(request, RequestState.BOOKED))
        return job._replace(regular_fare=self._pricing.regular_fare(request, job.direct_metres))

    def with_direct_trip(self, job: Job) -> Job:
        ready, (seconds, metres) = job.request.ready, self._travel.leg(job.request.origin, job.request.destination)
        return job._replace(direct_seconds=self._travel.after(ready, seconds) - ready, direct_metres=metres)

    def knows(self, request: str) -> bool:
        return request in self.jobs or self.is_stored(request)

    def require_new(self, request: Request) -> None:
        if self.knows(request.id):
            raise Refused(f"There is already a request {request.id}.")

    def job(self, request: str) -> Job:
        if request not in self.jobs:
            raise Refused(
                f"Request {request} is over." if self.is_stored(request) else f"There is no request {request}."
            )
        return self.jobs[request]

    def not_picked_up(self, request: str, doing: str) -> Job:
        if not (job := self.job(request)).can_be_cancelled:
            raise Refused(f"Request {request} cannot be {doing}: it is {job.state}.")
        return job

    def put(self, job: Job) -> Job:
        name = job.request.id
        before, self.jobs[name] = self.jobs.get(name), job
        if job.pinned or job.barred or job.no_show_at:
            self._marked.add(name)
        for listener in self.on_changed:
            listener(before, job)
        return job

    def marked(self) -> list[Job]:
        """Those not yet picked up that are pinned, barred from a taxi, or on a no-show timer."""
        jobs = (self.jobs.get(name) for name in sorted(self._marked))
        marked = [job for job in jobs if job and job.can_be_cancelled and (job.pinned or job.barred or job.no_show_at)]
        self._marked = {job.request.id for job in marked}
        return marked

    def begin_waiting(self, job: Job, *, is_new: bool = True) -> None:
        self.put(job._replace(ahead=False, plan=None) if job.ahead else job)
        self.waiting[job.request.id] = job.request
        if is_new:
            self.arrivals.append(job.request)

    def finish(self, job: Job, now: Seconds) -> None:
        job = self.put(job._replace(ended=now, ahead=False, pinned=False, held=False, suggested=None, no_show_at=None))
        self.waiting.pop(job.request.id, None)
        self._finished.append((now, job.request.id))
        self.totals.unserved += job.state is RequestState.UNSERVED
        for listener in self.on_finished:
            listener(job)

    def reopen(self, stored: Job) -> Job:
        """One that ended without a ride, and may have been forgotten since. It is in no taxi and no queue."""
        name = stored.request.id
        self.jobs.setdefault(name, stored)
        self._finished = deque(each for each in self._finished if each[1] != name)
        self.totals.unserved = max(self.totals.unserved - (stored.state is RequestState.UNSERVED), 0)
        return self.put(self.with_direct_trip(stored.without_taxi()._replace(ended=None, reason=None)))

    def forget(self, before: Seconds) -> Iterator[Job]:
        while self._finished and self._finished[0][0] < before:
            yield self.jobs.pop(self._finished.popleft()[1])

    def notify(self, now: Seconds, text: str, *values: object, request: str | None = None) -> None:
        self.notices.append(Notice(self.notices[-1].number + 1 if self.notices else 1, now, text, values, request))

    def record(self, request: str | None, deed: Deed, *values: object) -> None:
        for listener in self.on_deed:
            listener(request, deed, values)

    @contextmanager
    def acting(self, who: str) -> Iterator[None]:
        """Whom the audit trail names."""
        before, self.who = self.who, who
        try:
            yield
        finally:
            self.who = before
