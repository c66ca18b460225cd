"""What the centre does with pre-bookings: keeps them, accepts plans for them, and dispatches them when due."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from coride.centre.agenda import AcceptedPlan, Agenda, Due
from coride.centre.fleet import Fleet
from coride.centre.jobs import Job
from coride.centre.ledger import Ledger
from coride.centre.refused import Refused
from coride.model.request import Request
from coride.model.stop import Stop, riding_alone
from coride.model.units import Seconds
from coride.planning.ahead.plan import Carpool
from coride.planning.ahead.plan_fares import PricedPlan
from coride.planning.ahead.refusals import refusal
from coride.planning.live.release import LEAD, LOOK_AHEAD, LOOK_EVERY, Release
from coride.planning.rules import Schedule
from coride.roads.travel import TravelTable

LAST_CALL: Seconds = 60
"""A carpool that has no taxi this long before its start is broken up, and its riders are dispatched one by one."""


class Prebookings:
    def __init__(self, ledger: Ledger, fleet: Fleet, travel: TravelTable, dwell: Seconds) -> None:
        self.agenda = Agenda()
        self._ledger, self._fleet, self._travel, self._dwell = ledger, fleet, travel, dwell
        self._next_look = 0
        self.edited: set[str] = set()
        """The requests that have been edited since the last planning began."""
        self.refit()

    def refit(self) -> None:
        """After a change to the fleet's table."""
        self._release = Release(self._fleet.taxis, self._travel, self._dwell)

    def add(self, job: Job) -> None:
        """It joins an accepted carpool if that saves mileage."""
        self._enter(job, next((plan for plan in self.agenda.plans.values() if self._join(plan, job.request)), None))

    def cancel(self, request: str) -> None:
        for other in self.agenda.remove(request):
            self._enter(self._ledger.jobs[other.id], None)

    def accept(
        self, priced: PricedPlan, is_new: bool, now: Seconds, as_seen: Mapping[str, Request] | None = None
    ) -> None:
        """Requests that have been cancelled or dispatched since the planning are left out of their carpools."""
        plan = priced.plan
        if plan.problem.travel is not self._travel:
            raise Refused("This plan is not on the city's roads, so no taxi can drive it.")
        requests = [request for carpool in plan.carpools for request in carpool.requests]
        if is_new:
            self._require_new(requests)
        available = {
            each.id for each in requests if (each.ready > now if is_new else self._is_as_planned(each, as_seen))
        }
        if not available:
            why = "are all in the past" if is_new else "have all been dispatched, cancelled or planned since"
            raise Refused(f"There is nothing to accept: this plan's requests {why}.")
        self._require_taxis(plan.carpools)
        accepted = self.agenda.new_plan(priced)
        for carpool, split in zip(plan.carpools, priced.splits, strict=True):
            stops = [stop for stop in carpool.stops if stop.request.id in available]
            if len(stops) == len(carpool.stops):
                accepted.put(carpool, split=split)
            else:
                accepted.put_stops(stops)
        for request in (each for each in requests if each.id in available):
            self._enter(self._as_planned(request), accepted if request.id in accepted.key_of else None)
        counts = accepted.number, len(accepted.key_of), len(accepted.pending)
        self._ledger.notify(now, "Plan {} is accepted, with {:,} requests in {:,} carpools.", *counts)
        if missing := len(requests) - len(accepted.key_of):
            self._ledger.notify(now, "{:,} of its requests were no longer to be had, and are left out.", missing)

    def add_late(self, number: int, request: Request, now: Seconds) -> None:
        plan = self._plan(number)
        self._ledger.require_new(request)
        job = self._ledger.new_job(request)
        unserved = refusal(plan.problem, request)
        if why := unserved.explanation if unserved else job.reason:
            raise Refused(f"The request cannot be added: {why}.")
        if request.ready <= now + LAST_CALL:
            raise Refused("The request cannot be added: its pickup must be more than a minute from now.")
        self._join(plan, request, in_any_case=True)
        self._enter(job, plan)
        if others := [each.id for each in plan.entry(request.id)[0].requests if each is not request]:
            self._ledger.notify(now, "Request {} is added to plan {}, with {}.", request.id, number, ", ".join(others))
        else:
            self._ledger.notify(now, "Request {} is added to plan {}. It rides alone.", request.id, number)

    def withdraw(self, number: int, now: Seconds) -> None:
        """Carpools that have a taxi go on. The others' requests are ordinary pre-bookings again."""
        plan = self._plan(number)
        del self.agenda.plans[number]
        for name in plan.key_of:
            self._enter(self._ledger.jobs[name], None)
        self._ledger.notify(now, "Plan {} is withdrawn. {:,} requests are pre-booked again.", number, len(plan.key_of))

    def dispatch_due(self, now: Seconds, assign: Callable[[int, Sequence[Stop], Schedule], None]) -> None:
        if not (self.agenda.unplanned or self.agenda.plans):
            return
        horizon, free = now + LEAD, self._fleet.availability(now, self._dwell)
        if now >= self._next_look:
            horizon, self._next_look = now + LOOK_AHEAD, now + LOOK_EVERY

        def is_due(stops: Sequence[Stop], start: Seconds) -> bool:
            return start <= now + LEAD or not self._release.can_wait(stops, start, free)

        for due in self.agenda.carpools_due(horizon):
            stops, start = due.carpool.stops, due.carpool.times[0]
            if not is_due(stops, start):
                continue
            if chosen := self._release.choose(stops, start, free, partial(self._check, stops, now)):
                taxi, schedule = chosen
                due.plan.take(due.key)
                assign(taxi, (*self._fleet.cabs[taxi].route.stops, *stops), schedule)
                free.places[taxi], free.times[taxi] = stops[-1].place, schedule.times[-1] + self._dwell
            elif start <= now + LAST_CALL:
                self._break_up(due, now)
        for request in [each for each in self.agenda.unplanned.values() if each.ready <= horizon]:
            if is_due(riding_alone(request), request.ready):
                self._ledger.begin_waiting(self._ledger.jobs[self.agenda.unplanned.pop(request.id).id])

    def _check(self, stops: Sequence[Stop], now: Seconds, taxi: int) -> Schedule:
        route = (*self._fleet.cabs[taxi].route.stops, *stops)
        return self._fleet.check(taxi, route, self._travel, now, self._dwell)

    def _can_be_driven(self, carpool: Carpool) -> bool:
        return bool(self._release.suitable(carpool.stops).any())

    def _break_up(self, due: Due, now: Seconds) -> None:
        requests = due.plan.take(due.key, for_good=True).requests
        for request in requests:
            self._enter(self._ledger.jobs[request.id], None)
        text = "No taxi could take a carpool of plan {} in time. Its requests are dispatched one by one: {}."
        self._ledger.notify(now, text, due.plan.number, ", ".join(request.id for request in requests))

    def _join(self, plan: AcceptedPlan, request: Request, *, in_any_case: bool = False) -> bool:
        return self.agenda.join(plan, request, self._can_be_driven, in_any_case=in_any_case)

    def _enter(self, job: Job, plan: AcceptedPlan | None) -> None:
        name = job.request.id
        self._ledger.put(job._replace(ahead=True, plan=plan.number if plan else None))
        if plan is None:
            self.agenda.unplanned[name] = job.request
        else:
            self.agenda.unplanned.pop(name, None)

    def _as_planned(self, request: Request) -> Job:
        """A plan for a hub may have moved one of its ends. The fare that was promised stays its ceiling."""
        job, before = self._ledger.new_job(request), self._ledger.jobs.get(request.id)
        if before is None:
            return job
        moved = self._ledger.with_direct_trip(before._replace(request=request))
        return moved._replace(regular_fare=min(job.regular_fare, before.regular_fare))

    def _is_as_planned(self, planned: Request, as_seen: Mapping[str, Request] | None) -> bool:
        """Still pre-booked, and not edited since. Only a hub may have moved an end."""
        booked = self.agenda.unplanned.get(planned.id)
        return (
            booked is not None
            and (booked.id not in self.edited if as_seen is None else booked == as_seen.get(booked.id))
            and replace(booked, origin=planned.origin, destination=planned.destination) == planned
        )

    def _require_new(self, requests: Sequence[Request]) -> None:
        if taken := next((request.id for request in requests if self._ledger.knows(request.id)), None):
            raise Refused(f"There is already a request {taken}. Give the file's requests ids of their own.")

    def _require_taxis(self, carpools: Sequence[Carpool]) -> None:
        for number, carpool in enumerate(carpools, 1):
            if not self._can_be_driven(carpool):
                raise Refused(
                    f"No taxi of the fleet can drive carpool {number}. Plan again with its seats, trunk and dwell."
                )

    def _plan(self, number: int) -> AcceptedPlan:
        if number not in self.agenda.plans:
            raise Refused(f"Plan {number} is over, or was withdrawn.")
        return self.agenda.plans[number]
