"""Every request that the centre knows of, from its booking until some time after its end."""

from collections import deque
from collections.abc import Callable, Iterator
from typing import NamedTuple

from coride.centre.commands import Refused
from coride.centre.jobs import Job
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


class Ledger:
    def __init__(self, screening: Screening, travel: Travel, pricing: Pricing) -> None:
        self.jobs: dict[str, Job] = {}
        self.waiting: dict[str, Request] = {}
        """The requests that the dispatcher has yet to find a taxi for."""
        self.arrivals: list[Request] = []
        """Those that have begun to wait since the last batch."""
        self.totals = Totals()
        self.on_finished: list[Callable[[Job], None]] = []
        self.notices: deque[Notice] = deque(maxlen=200)
        self._screening, self._travel, self._pricing = screening, travel, pricing
        self._finished: deque[tuple[Seconds, str]] = deque()

    @property
    def open_requests(self) -> int:
        return len(self.jobs) - len(self._finished)

    def new_job(self, request: Request) -> Job:
        """Booked, or unserved if no taxi could take it even alone. It is not entered yet."""
        if reason := self._screening.refusal(request):
            return Job(request, RequestState.UNSERVED, reason=reason)
        seconds, metres = self._travel.leg(request.origin, request.destination)
        direct = self._travel.after(request.ready, seconds) - request.ready
        return Job(request, RequestState.BOOKED, direct, metres, self._pricing.regular_fare(request, metres))

    def require_new(self, request: Request) -> None:
        if request.id in self.jobs:
            raise Refused(f"There is already a request {request.id}.")

    def begin_waiting(self, job: Job) -> None:
        self.jobs[job.request.id] = job._replace(ahead=False, plan=None) if job.ahead else job
        self.waiting[job.request.id] = job.request
        self.arrivals.append(job.request)

    def finish(self, job: Job, now: Seconds) -> None:
        job = self.jobs[job.request.id] = job._replace(ended=now, ahead=False)
        self.waiting.pop(job.request.id, None)
        self._finished.append((now, job.request.id))
        self.totals.unserved += job.state is RequestState.UNSERVED
        for listener in self.on_finished:
            listener(job)

    def forget(self, before: Seconds) -> Iterator[Job]:
        while self._finished and self._finished[0][0] < before:
            yield self.jobs.pop(self._finished.popleft()[1])

    def notify(self, now: Seconds, text: str, *values: object) -> None:
        self.notices.append(Notice(self.notices[-1].number + 1 if self.notices else 1, now, text, values))
