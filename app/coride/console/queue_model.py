"""The request queue as a Qt model: filtered, searched, and with the most urgent on top."""

from collections.abc import Callable

from PySide6.QtCore import QAbstractListModel, Qt

from coride.centre.jobs import Job
from coride.centre.snapshot import Snapshot
from coride.console import words
from coride.console.grid import ROOT, Index
from coride.console.words import tr
from coride.model.clock import format_duration
from coride.model.money import format_money
from coride.model.request import RequestState
from coride.model.units import Seconds

Filter = Callable[[Job, float], bool]

_OFFERED = RequestState.OFFERED
_NEVER, _RANK = 1e11, 1e12
_STILL_NEWS: Seconds = 120
"""An unserved request stays among the open ones this long, so that it is seen."""


def filters() -> dict[str, Filter]:
    def only(*states: RequestState) -> Filter:
        return lambda job, _: job.state in states

    return {
        tr("Open"): _is_news,
        tr("No taxi yet"): lambda job, _: job.state is RequestState.BOOKED and not (job.ahead or job.held),
        words.request_state(RequestState.OFFERED): only(RequestState.OFFERED),
        tr("Late"): lambda job, _: job.is_open and job.lateness > 0,
        tr("Pinned"): lambda job, _: job.is_open and job.pinned,
        tr("On hold"): lambda job, _: job.is_open and job.held,
        tr("Pre-booked"): lambda job, _: job.ahead,
        words.request_state(RequestState.ASSIGNED): only(RequestState.ASSIGNED),
        words.request_state(RequestState.ON_BOARD): only(RequestState.ON_BOARD),
        words.request_state(RequestState.UNSERVED): only(RequestState.UNSERVED),
        tr("Finished"): only(RequestState.COMPLETED, RequestState.CANCELLED, RequestState.NO_SHOW),
        tr("All"): only(*RequestState),
    }


def _is_news(job: Job, now: float) -> bool:
    return not job.ahead if job.ended is None else job.reason is not None and now - job.ended < _STILL_NEWS


def _needs_operator(job: Job) -> bool:
    return job.state is _OFFERED or job.is_stranded


def _urgency(job: Job) -> float:
    """A rank, and within it a time. They are one number because thousands of pairs would sort too slowly."""
    if job.ended is not None:
        return (1 if job.reason else 4) * _RANK + _NEVER - job.ended
    if job.ahead or job.held:
        return 5 * _RANK + job.request.ready
    if job.carpool is None:
        return (0 if _needs_operator(job) else 2) * _RANK + (job.last_chance or _NEVER)
    return 3 * _RANK + (job.dropoff or 0)


class QueueModel(QAbstractListModel):
    def __init__(self) -> None:
        super().__init__()
        self.snapshot: Snapshot | None = None
        self.filter = next(iter(filters().values()))
        self.search = ""
        self.is_by_radio: Callable[[int | None], bool] = lambda _: True
        self.jobs: list[Job] = []

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.jobs)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if not index.isValid() or self.snapshot is None or role != Qt.ItemDataRole.DisplayRole:
            return None
        job = self.jobs[index.row()]
        return f"{job.request.id}, {self.state(job)}, {words.trip(job, self.snapshot.city)}"

    def row_of(self, request: str | None) -> int | None:
        rows = () if request is None else enumerate(self.jobs)
        return next((row for row, job in rows if job.request.id == request), None)

    def show(self, snapshot: Snapshot, *, keep_order: bool = False) -> None:
        """With `keep_order` the rows stay where they are, and only say what has become of them."""
        self.snapshot = snapshot
        if keep_order:
            jobs = [snapshot.jobs.get(job.request.id, job) for job in self.jobs]
        else:
            jobs = sorted(self._matching(snapshot), key=_urgency)
        had, has = len(self.jobs), len(jobs)
        if has > had:
            self.beginInsertRows(ROOT, had, has - 1)
            self.jobs = self.jobs + jobs[had:]
            self.endInsertRows()
        elif has < had:
            self.beginRemoveRows(ROOT, has, had - 1)
            self.jobs = self.jobs[:has]
            self.endRemoveRows()
        self.jobs = jobs
        if jobs:
            self.dataChanged.emit(self.index(0), self.index(has - 1))

    def urgent_but_hidden(self) -> int:
        if self.snapshot is None or (self.filter is _is_news and not self.search):
            return 0
        jobs = self.snapshot.jobs.values()
        return sum(map(_needs_operator, jobs)) - sum(map(_needs_operator, self.jobs))

    def state(self, job: Job) -> str:
        return tr("Tell the driver") if job.state is _OFFERED and self.is_by_radio(job.taxi) else words.job_state(job)

    def status(self, job: Job) -> str:
        """What matters about a request just now."""
        assert self.snapshot is not None
        now, taxi = self.snapshot.now, words.taxi_id(job.taxi, self.snapshot)
        if job.held and job.is_open:
            return ""
        if job.ahead:
            return tr("for {}").format(words.moment(job.request.ready, self.snapshot))
        if job.no_show_at is not None and job.is_open:
            return tr("no-show in {}").format(format_duration(max(job.no_show_at - now, 0)))
        if job.state is RequestState.BOOKED and job.suggested is not None:
            return tr("{} suggested").format(words.taxi_id(job.suggested, self.snapshot))
        if job.state is RequestState.BOOKED and job.last_chance is not None:
            return tr("{} left").format(format_duration(max(job.last_chance - now, 0)))
        if job.awaits_taxi and job.pickup is not None:
            return tr("{} in {}").format(taxi, format_duration(max(job.pickup - now, 0)))
        if job.state is RequestState.ON_BOARD and job.dropoff is not None:
            return tr("{} until {}").format(taxi, words.clock(job.dropoff, self.snapshot.city))
        if job.fare is not None:
            return f"{taxi} · {format_money(job.fare, self.snapshot.currency)}"
        return "" if job.ended is None else words.clock(job.ended, self.snapshot.city)

    def _matching(self, snapshot: Snapshot) -> list[Job]:
        passes, now = self.filter, snapshot.now
        if not (wanted := self.search.casefold().split()):
            return [job for job in snapshot.jobs.values() if passes(job, now)]
        # Whoever calls about a booking may mean one that is not yet due.
        jobs = [job for job in snapshot.jobs.values() if passes(job, now) or (passes is _is_news and job.is_open)]

        def text(job: Job) -> str:
            phone, name = job.booking.phone, job.booking.name
            caller = f"{name} {phone} {''.join(filter(str.isdigit, phone))}" if phone or name else ""
            taxi, trip = words.taxi_id(job.taxi, snapshot), words.trip(job, snapshot.city)
            return f"{job.request.id} {taxi} {trip} {caller}".casefold()

        # A whole id means that request or that taxi: "T12" should not also list T120 to T129.
        named = [
            job
            for job in jobs
            if wanted[0] in (job.request.id.casefold(), words.taxi_id(job.taxi, snapshot).casefold())
        ]
        if named and len(wanted) == 1:
            return named
        return [job for job in jobs if all(map(text(job).__contains__, wanted))]
