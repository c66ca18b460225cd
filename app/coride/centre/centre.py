"""The centre: the one writer of requests, routes and fares."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import count

from coride.centre.commands import (
    AcceptPlan,
    AddLate,
    Adopt,
    Book,
    Cancel,
    Command,
    Pin,
    Refused,
    ServeStop,
    WithdrawPlan,
)
from coride.centre.fleet import Fleet
from coride.centre.jobs import Carpool, Job, Visit
from coride.centre.ledger import Ledger
from coride.centre.prebookings import Prebookings
from coride.centre.proposals import usable_routes
from coride.fares.occupancy import Occupancy
from coride.fares.pricing import Pricing
from coride.fares.split import Split, split_fare
from coride.model.clock import Clock
from coride.model.request import Reason, Request, RequestState
from coride.model.stop import Stop
from coride.model.taxi import Taxi
from coride.model.units import Place, Seconds
from coride.planning.live.release import LEAD
from coride.planning.live.situation import Proposal, Situation
from coride.planning.rules import Schedule
from coride.planning.screening import Screening
from coride.roads.city import City
from coride.roads.travel import TravelTable

REMEMBERED: Seconds = 1800
"""How long a finished request or carpool can still be looked at."""


class Centre:
    """Not thread-safe: one thread applies all commands, and the others get snapshots."""

    def __init__(
        self,
        city: City,
        travel: TravelTable,
        pricing: Pricing,
        starts: Mapping[Taxi, Place],
        clock: Clock,
        dwell: Seconds = 0,
        freeze: Seconds = 0,
    ) -> None:
        self.city, self.travel, self.pricing, self.clock, self.dwell = city, travel, pricing, clock, dwell
        self.fleet = Fleet(starts)
        self.ledger = Ledger(Screening(starts, travel, dwell), travel, pricing)
        self.jobs, self.totals = self.ledger.jobs, self.ledger.totals
        self.on_finished = self.ledger.on_finished
        """Each is called once for a request, when it is completed, cancelled or unserved."""
        self.prebookings = Prebookings(self.ledger, self.fleet, travel, dwell)
        self.carpools: dict[int, Carpool] = {}
        self.occupancy = Occupancy(city.network.points)
        self._pinned: set[str] = set()
        self._freeze = freeze
        self._carpool_numbers = count(1)

    @property
    def now(self) -> Seconds:
        return math.ceil(self.clock.now)

    @property
    def open_requests(self) -> int:
        return self.ledger.open_requests

    def apply(self, command: Command) -> None:
        match command:
            case Book(request):
                self._book(request)
            case Cancel(request_id):
                self._cancel(request_id)
            case Pin(request_id, pinned):
                self._pin(request_id, pinned)
            case ServeStop(taxi, time):
                self._serve_stop(taxi, time)
            case Adopt(proposal):
                self._adopt(proposal)
            case AcceptPlan(plan, is_new):
                self.prebookings.accept(plan, is_new, self.now)
            case AddLate(number, request):
                self.prebookings.add_late(number, request, self.now)
            case WithdrawPlan(number):
                self.prebookings.withdraw(number, self.now)

    def begin_batch(self) -> Situation:
        """Count the fleet for ρ, forget what is old, bring up what is due, and describe the present."""
        now, positions = self.now, self.fleet.positions
        self.occupancy.observe(now, positions["place"], positions["parties"] > 0)
        self._forget(now - REMEMBERED)
        self.prebookings.dispatch_due(now, self._reschedule)
        arrivals, self.ledger.arrivals = tuple(self.ledger.arrivals), []
        routes, waiting = tuple(cab.route for cab in self.fleet.cabs), tuple(self.ledger.waiting.values())
        return Situation(now, routes, positions.copy(), waiting, arrivals, frozenset(self._pinned | self._frozen(now)))

    def split(self, visits: Sequence[Visit], carpool: Carpool) -> Split:
        """A carpool's fares as it now stands, in drop-off order. What a party has paid stays as it is."""
        parties = [visit.stop.request.id for visit in visits if not visit.stop.boards]
        regular = [carpool.regular_fares.get(name) or self.jobs[name].regular_fare for name in parties]
        route = self.pricing.regular_fare(visits[0].stop.request, visits[-1].odometer - visits[0].odometer)
        split = split_fare(regular, route, carpool.rho)
        return replace(split, fares=tuple(map(carpool.paid.get, parties, split.fares)))

    def _book(self, request: Request) -> None:
        self.ledger.require_new(request)
        job = self.ledger.new_job(request)
        if job.reason:
            self._finish(job)
        elif request.ready > self.now + LEAD:
            self.prebookings.hold(job)
        else:
            self.ledger.begin_waiting(job)

    def _cancel(self, request_id: str) -> None:
        job = self.jobs.get(request_id)
        if job is None:
            raise Refused(f"There is no request {request_id}.")
        if not job.can_be_cancelled:
            raise Refused(f"Request {request_id} cannot be cancelled: it is {job.state}.")
        if job.ahead:
            self.prebookings.cancel(request_id)
        elif job.taxi is not None:
            stops = [stop for stop in self.fleet.cabs[job.taxi].route.stops if stop.request.id != request_id]
            self._reschedule(job.taxi, stops, self.fleet.check(job.taxi, stops, self.travel, self.now, self.dwell))
            self.totals.solo_metres -= job.direct_metres
        self._finish(job._replace(state=RequestState.CANCELLED, taxi=None, pickup=None, dropoff=None))

    def _pin(self, request_id: str, pinned: bool) -> None:
        job = self.jobs.get(request_id)
        if job is None or job.taxi is None or job.state is not RequestState.ASSIGNED:
            raise Refused(f"Request {request_id} is not waiting for a taxi that it could be pinned to.")
        (self._pinned.add if pinned else self._pinned.discard)(request_id)
        cab = self.fleet.cabs[job.taxi]
        cab.route = cab.route._replace()  # so that a proposal that is on its way is stale

    def _frozen(self, now: Seconds) -> set[str]:
        visits = (visit for cab in self.fleet.cabs for visit in cab.planned) if self._freeze else ()
        return {stop.request.id for stop, time, _ in visits if time <= now + self._freeze and stop.boards}

    def _adopt(self, proposal: Proposal) -> None:
        now = self.now
        for taxi, schedule in usable_routes(proposal, self.fleet, now, self._is_open, self.travel, self.dwell).items():
            self._reschedule(taxi, proposal.routes[taxi], schedule)
        for taxi, place in proposal.moves.items():
            self.fleet.steer(taxi, now, idle_to=place)
        for job in [self.jobs[each.id] for each in proposal.situation.waiting if each.id in self.ledger.waiting]:
            if job.last_chance is not None and job.last_chance <= now:
                self._finish(job._replace(state=RequestState.UNSERVED, reason=Reason.NO_TAXI))
            else:
                self.jobs[job.request.id] = job._replace(passed_over=True)

    def _is_open(self, request_id: str) -> bool:
        return request_id in self.jobs and self.jobs[request_id].is_open

    def _reschedule(self, taxi: int, stops: Sequence[Stop], schedule: Schedule) -> None:
        cab = self.fleet.cabs[taxi]
        self.totals.carpool_metres -= cab.carpool_metres()
        self.fleet.reroute(taxi, stops, schedule, self.now)
        self.totals.carpool_metres += cab.carpool_metres()
        for stop, time, _ in cab.planned:
            job = self.jobs[stop.request.id]
            if job.taxi is None:
                self.ledger.waiting.pop(stop.request.id, None)
                self.totals.solo_metres += job.direct_metres
                if job.plan is not None:
                    self._pinned.add(stop.request.id)
            self.jobs[stop.request.id] = (
                job._replace(state=RequestState.ASSIGNED, taxi=taxi, pickup=time, ahead=False)
                if stop.boards
                else job._replace(dropoff=time)
            )

    def _serve_stop(self, taxi: int, time: Seconds) -> None:
        cab = self.fleet.cabs[taxi]
        if not cab.planned:
            raise Refused(f"Taxi {cab.route.taxi.id} has no stop to serve.")
        stop = cab.route.stops[0]
        job, carpool = self.jobs[stop.request.id], cab.carpool or self._begin_carpool(taxi, stop.place)
        if stop.boards:
            self._board(job, carpool, time)
        else:
            self._settle(job, carpool, self.split(cab.carpools()[0], carpool), time)
        cab.serve(Visit(stop, time, self.fleet.odometer(taxi)), carpool, job.regular_fare)
        self.fleet.steer(taxi, time)

    def _begin_carpool(self, taxi: int, place: Place) -> Carpool:
        carpool = Carpool(next(self._carpool_numbers), taxi, self.occupancy.rho(place))
        self.carpools[carpool.number] = carpool
        return carpool

    def _board(self, job: Job, carpool: Carpool, time: Seconds) -> None:
        self.jobs[job.request.id] = job._replace(state=RequestState.ON_BOARD, pickup=time, carpool=carpool.number)
        self.totals.picked_up += 1
        self.totals.waited += time - job.request.ready

    def _settle(self, job: Job, carpool: Carpool, split: Split, time: Seconds) -> None:
        fare = split.fares[len(carpool.paid)]
        carpool.paid[job.request.id] = fare
        self._finish(job._replace(state=RequestState.COMPLETED, dropoff=time, fare=fare))

    def _finish(self, job: Job) -> None:
        self._pinned.discard(job.request.id)
        self.ledger.finish(job, self.now)

    def _forget(self, before: Seconds) -> None:
        """A carpool goes with the last of its parties."""
        self.prebookings.agenda.forget(before)
        for job in self.ledger.forget(before):
            if job.carpool is not None and self.carpools[job.carpool].ends_with(job.request):
                del self.carpools[job.carpool]
