"""The centre's side of a batch: what the dispatcher is shown, and what is taken from its proposal."""

from collections.abc import Iterable

import numpy as np

from coride.centre.proposals import usable_routes
from coride.centre.settings import Mode
from coride.centre.state import CentreState
from coride.model.request import Reason, RequestState
from coride.model.units import Seconds
from coride.planning.live.situation import Proposal, Situation

REMEMBERED: Seconds = 1800
"""How long a finished request or carpool stays in the snapshots."""
RESERVED_FOR: Seconds = 60


class Batches:
    def __init__(self, state: CentreState) -> None:
        self._state, self._ledger, self._fleet = state, state.ledger, state.fleet
        self._reserved: dict[str, tuple[list[int], Seconds]] = {}

    def reserve(self, who: str, taxis: Iterable[int]) -> None:
        """The dispatcher leaves these alone for a minute, so that an operator's preview holds still."""
        self._reserved[who] = list(taxis), self._state.now + RESERVED_FOR

    def begin(self) -> Situation:
        """Count the fleet for ρ, forget what is old, bring up what is due, and describe the present."""
        state, now, at = self._state, self._state.now, self._fleet.positions
        counted, occupied = self._fleet.on_duty, (at["parties"] > 0) | self._fleet.hailed
        state.occupancy.observe(now, at["place"][counted], occupied[counted])
        self._forget(now - REMEMBERED)
        self._retime_overdue(now)
        state.prebookings.dispatch_due(now, state.reschedule)
        arrivals, self._ledger.arrivals = tuple(self._ledger.arrivals), []
        taxis, marked = self._at_work(now), self._ledger.marked()
        barred = {
            job.request.id: frozenset(np.flatnonzero(np.isin(taxis, list(job.barred))).tolist())
            for job in marked
            if job.barred and job.taxi is None
        }
        return Situation(
            now, tuple(self._fleet.cabs[taxi].route for taxi in taxis), at[taxis], tuple(self._ledger.waiting.values()),
            arrivals, frozenset({job.request.id for job in marked if job.taxi is not None} | self._frozen(now)),
            barred, taxis,
        )  # fmt: skip

    def adopt(self, proposal: Proposal) -> None:
        state, now, mode = self._state, self._state.now, self._state.settings.mode
        usable = usable_routes(proposal, self._fleet, now, self._ledger, state.travel, state.dwell)
        if mode is Mode.AUTOMATIC:
            for taxi, (stops, schedule) in usable.items():
                state.reschedule(taxi, stops, schedule)
            self._reposition(proposal, now)
        routes = usable.items() if mode is Mode.SUGGEST else ()
        suggested = {stop.request.id: taxi for taxi, (stops, _) in routes for stop in stops}
        for request in proposal.situation.waiting:
            if self._ledger.waiting.get(request.id) is request:
                self._pass_over(request.id, suggested.get(request.id), now)

    def _at_work(self, now: Seconds) -> list[int]:
        at_work = self._fleet.takes_work & (self._state.settings.mode is not Mode.MANUAL)
        for taxis, until in self._reserved.values():
            at_work[taxis] &= until <= now
        return list(np.flatnonzero(at_work).tolist())

    def _frozen(self, now: Seconds) -> set[str]:
        """A driver who has been told of a request by radio keeps it."""
        settings = self._state.settings
        keeps_all = self._state.is_real or settings.mode is not Mode.AUTOMATIC
        visits = (visit for cab in self._fleet.cabs for visit in cab.planned) if keeps_all or settings.freeze else ()
        return {
            stop.request.id for stop, time, _ in visits if stop.boards and (keeps_all or time <= now + settings.freeze)
        }

    def _retime_overdue(self, now: Seconds) -> None:
        at = self._fleet.positions
        for taxi in np.flatnonzero((at["stops"] > 0) & (at["place"] == at["target"])).tolist():
            if (cab := self._fleet.cabs[taxi]).planned[0].time < now:
                self._state.reschedule(taxi, cab.route.stops)

    def _reposition(self, proposal: Proposal, now: Seconds) -> None:
        if self._state.is_real:  # nobody would tell the driver
            return
        for route, place in proposal.moves.items():
            if self._fleet.on_duty[taxi := proposal.situation.taxi(route)]:
                self._fleet.steer(taxi, now, idle_to=place)

    def _pass_over(self, request: str, suggested: int | None, now: Seconds) -> None:
        job = self._ledger.jobs[request]
        if job.last_chance is not None and job.last_chance <= now:
            was_left = job.suggested is not None or self._state.settings.mode is Mode.MANUAL
            reason = Reason.NOT_CHOSEN if was_left else Reason.NO_TAXI
            self._ledger.finish(job._replace(state=RequestState.UNSERVED, reason=reason), now)
        elif (job.passed_over, job.suggested) != (suggested is None, suggested):
            self._ledger.put(job._replace(passed_over=suggested is None, suggested=suggested))

    def _forget(self, before: Seconds) -> None:
        """A carpool goes with the last of its parties."""
        carpools = self._state.carpools
        self._state.prebookings.agenda.forget(before)
        for job in self._ledger.forget(before):
            if job.carpool is not None and carpools[job.carpool].ends_with(job.request):
                del carpools[job.carpool]
