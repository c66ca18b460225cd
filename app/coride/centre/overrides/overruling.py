"""Carries out an operator's edits, pins them, and takes them back."""

from collections import defaultdict, deque
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from coride.centre.audit import Deed
from coride.centre.jobs import Job
from coride.centre.overrides.drafts import Drafts, Routes
from coride.centre.overrides.edits import Preview, TakeOut
from coride.centre.overrides.previews import Previews, worse
from coride.centre.refused import Refused
from coride.centre.state import CentreState
from coride.model.stop import DROPOFF, Stop, StopKey, riding_alone, without
from coride.planning.rules import PROMISES, Violation

STEPS_KEPT = 50
LONGEST_REASON = 500
_FOR_EVER = 2**40


class Mark(NamedTuple):
    """Where a request is, and what keeps it there."""

    taxi: int | None
    pinned: bool
    barred: frozenset[int]

    @classmethod
    def of(cls, job: Job) -> "Mark":
        return cls(job.taxi, job.pinned, job.barred)


class Step(NamedTuple):
    """How things were before something was done, or before it was undone."""

    title: str
    routes: Mapping[int, tuple[StopKey, ...]]
    marks: Mapping[str, Mark]
    violations: list[Violation]
    """What was late then may be late again."""
    left: Mapping[str, Mark]
    """As the doing left them."""


class Overruling:
    """Each operator undoes their own steps. Those are not stored."""

    def __init__(self, state: CentreState, drafts: Drafts, previews: Previews) -> None:
        self._state, self._ledger, self._drafts, self._previews = state, state.ledger, drafts, previews
        self.done: defaultdict[str, deque[Step]] = defaultdict(lambda: deque(maxlen=STEPS_KEPT))
        self.undone: defaultdict[str, deque[Step]] = defaultdict(deque)

    def apply(self, seen: Preview, reason: str) -> None:
        """Only if it still does what the operator was shown."""
        draft = self._drafts.of(seen.edit)
        preview, reason = self._previews.of_draft(seen.edit, draft), reason.strip()
        if preview.impossible:
            raise Refused(f"That is impossible: {_listed(preview.impossible)}.")
        if preview.routes != seen.routes or worse(_at_any_amount(seen.broken), list(preview.broken)):
            raise Refused("The taxis have moved on since the preview. Look at it again.")
        if preview.broken and not 0 < len(reason) <= LONGEST_REASON:
            raise Refused(f"That breaks a promise: {_listed(preview.broken)}. To force it, give a short reason.")
        holders = {stop.request.id: taxi for taxi, stops in draft.routes.items() for stop in stops}
        marks = {}
        for job in (self._ledger.jobs[name] for name in draft.subjects):
            out_of = {job.taxi} if isinstance(seen.edit, TakeOut) and job.taxi is not None else set()
            taxi = holders.get(job.request.id)
            marks[job.request.id] = Mark(taxi, job.can_be_cancelled, (job.barred | out_of) - {taxi})
        for name in dict.fromkeys([*draft.subjects, *(each.request for each in preview.broken)]):
            self._ledger.record(name, Deed.OVERRIDDEN, draft.title)
            if preview.broken:
                self._ledger.record(name, Deed.FORCED, _listed(preview.broken), reason)
        self._do(draft.title, draft.routes, marks)

    def pin(self, request: str, pinned: bool) -> None:
        """Releasing also lets a request go back to any taxi that it was barred from."""
        job = self._ledger.job(request)
        if not (job.awaits_taxi or (job.pinned and not pinned)):
            raise Refused(f"Request {request} is not waiting for a taxi that it could be pinned to.")
        mark = Mark(job.taxi, pinned, job.barred if pinned else frozenset())
        routes = {} if job.taxi is None else {job.taxi: self._state.fleet.cabs[job.taxi].route.stops}
        if mark != Mark.of(job):
            self._do(f"{'pin' if pinned else 'release'} {request}", routes, {request: mark})

    def undo(self) -> str:
        return self._take_back(self.done[self._ledger.who], self.undone[self._ledger.who], "undo", Deed.UNDONE)

    def redo(self) -> str:
        return self._take_back(self.undone[self._ledger.who], self.done[self._ledger.who], "redo", Deed.REDONE)

    def _do(self, title: str, routes: Routes, marks: Mapping[str, Mark]) -> None:
        self.done[self._ledger.who].append(self._carry_out(title, routes, marks))
        self.undone[self._ledger.who].clear()

    def _take_back(self, steps: deque[Step], opposite: deque[Step], verb: str, deed: Deed) -> str:
        """A step that is refused is dropped, so that the one before it can be reached."""
        if not steps:
            raise Refused(f"There is nothing to {verb}.")
        step = steps.pop()
        try:
            routes, marks = self._rebased(step)
        except Refused as why:
            raise Refused(f"Too late to {verb} “{step.title}”: {why}.") from None
        for name in marks:
            self._ledger.record(name, deed, step.title)
        opposite.append(self._carry_out(step.title, routes, marks))
        return step.title

    def _carry_out(self, title: str, routes: Routes, marks: Mapping[str, Mark]) -> Step:
        state, jobs, present = self._state, self._ledger.jobs, self._previews.present(routes)
        keys = {taxi: tuple(stop.key for stop in stops) for taxi, stops in present.items()}
        step = Step(
            title,
            keys,
            {name: Mark.of(jobs[name]) for name in marks},
            self._previews.outcome(present).violations,
            marks,
        )
        for name, (taxi, pinned, barred) in marks.items():
            if taxi is None and jobs[name].taxi is not None:
                state.enter(state.withdraw(jobs[name])._replace(pinned=pinned, barred=barred), is_new=False)
            elif taxi is not None and jobs[name].ahead:
                self._ledger.put(state.withdraw(jobs[name]))
        for taxi, stops in routes.items():
            state.reschedule(taxi, stops)
        for name, (_, pinned, barred) in marks.items():
            self._ledger.put(jobs[name]._replace(pinned=pinned and jobs[name].can_be_cancelled, barred=barred))
        return step

    def _rebased(self, step: Step) -> tuple[Routes, dict[str, Mark]]:
        """The step's routes, less what has been served since, and with the riders who have joined since."""
        marks = {name: mark for name, mark in step.marks.items() if self._can_go_back(name, mark, step.left[name])}
        jobs, cabs = [self._ledger.jobs[name] for name in marks], self._state.fleet.cabs
        routes = {job.taxi: without(cabs[job.taxi].route.stops, marks) for job in jobs if job.taxi is not None}
        routes |= {taxi: self._route_again(taxi, keys, marks) for taxi, keys in step.routes.items()}
        present = self._previews.present(routes)
        if routes == present and all(marks[job.request.id] == Mark.of(job) for job in jobs if job.can_be_cancelled):
            raise Refused("the taxi has moved on, and nothing of it is left to change")
        tolerated = self._previews.outcome(present).violations + _at_any_amount(step.violations)
        if faults := worse(tolerated, self._previews.outcome(routes).violations):
            raise Refused(f"the taxi has moved on too far, so that {_listed(faults)}")
        return routes, marks

    def _can_go_back(self, name: str, mark: Mark, left: Mark) -> bool:
        """False for one that has ended meanwhile. Raises if the step cannot be taken back at all."""
        job, fleet = self._ledger.jobs.get(name), self._state.fleet
        if job and job.carpool is not None and job.taxi is not None and job.taxi != mark.taxi:
            raise Refused(f"taxi {fleet.cabs[job.taxi].id} has already picked up request {name}")
        if job is None or not job.is_open:
            return False
        is_pinned_anew = job.pinned and (not left.pinned or left.taxi not in (None, job.taxi))
        if job.held or is_pinned_anew or job.barred - left.barred:
            raise Refused(f"request {name} has been held, pinned or declined since")
        if mark.taxi is not None and mark.taxi != job.taxi and not fleet.on_duty[mark.taxi]:
            raise Refused(f"taxi {fleet.cabs[mark.taxi].id} is no longer on duty")
        if mark.taxi is not None and mark.taxi != job.taxi and (why := fleet.why_no_work(mark.taxi)):
            raise Refused(f"taxi {fleet.cabs[mark.taxi].id} is {why}")
        return True

    def _route_again(self, taxi: int, keys: tuple[StopKey, ...], marks: Mapping[str, Mark]) -> tuple[Stop, ...]:
        others = without(self._state.fleet.cabs[taxi].route.stops, marks)
        pending = {stop.key: stop for stop in others}
        for job in (self._ledger.jobs[name] for name, mark in marks.items() if mark.taxi == taxi):
            stops = riding_alone(job.request) if job.can_be_cancelled else [Stop(job.request, DROPOFF)]
            pending |= {stop.key: stop for stop in stops}
        route = tuple(pending[key] for key in keys if key in pending)
        for name in dict.fromkeys(stop.request.id for stop in others if stop.key not in keys):
            route = self._drafts.inserted(taxi, route, [stop for stop in others if stop.request.id == name])
        return route


def _at_any_amount(violations: Iterable[Violation]) -> list[Violation]:
    return [each._replace(amount=_FOR_EVER) for each in violations if each.rule in PROMISES]


def _listed(violations: Iterable[Violation]) -> str:
    return "; ".join(map(str, violations))
