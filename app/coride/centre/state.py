"""All that a centre holds, and the few moves that every command is made of. They keep jobs and routes in step."""

import math
from collections.abc import Mapping, Sequence

from coride.centre.cashier import Cashier
from coride.centre.fleet import Fleet
from coride.centre.jobs import Carpool, Job
from coride.centre.ledger import Ledger
from coride.centre.prebookings import Prebookings
from coride.centre.settings import Settings, hundredths
from coride.fares.occupancy import Occupancy
from coride.fares.pricing import Pricing
from coride.model.clock import Clock, format_duration
from coride.model.request import RequestState
from coride.model.stop import Stop, without
from coride.model.taxi import Taxi
from coride.model.units import NOWHERE, Place, Seconds
from coride.planning.live.release import LEAD
from coride.planning.rules import Schedule
from coride.planning.screening import Screening
from coride.roads.city import City
from coride.roads.travel import TravelTable

_TOLD_AGAIN: Seconds = 300
"""The operator hears that a rider is late, and again for each further so much."""


class CentreState:
    def __init__(
        self,
        city: City,
        travel: TravelTable,
        pricing: Pricing,
        starts: Mapping[Taxi, Place],
        clock: Clock,
        dwell: Seconds = 0,
        freeze: Seconds = 0,
        *,
        is_real: bool = False,
    ) -> None:
        self.city, self.travel, self.pricing, self.clock, self.dwell = city, travel, pricing, clock, dwell
        self.is_real = is_real
        """A real driver has to be told of a request, and may decline it. A simulated one just drives."""
        self.settings = Settings(dwell=dwell, freeze=freeze)
        self.fleet = Fleet(starts)
        self.ledger = Ledger(Screening(starts, travel, dwell), travel, pricing)
        self.jobs, self.totals = self.ledger.jobs, self.ledger.totals
        self.on_finished = self.ledger.on_finished
        """Each is called once for a request, when it has ended in any way."""
        self.prebookings = Prebookings(self.ledger, self.fleet, travel, dwell)
        self.occupancy = Occupancy(city.network.points)
        self.cashier = Cashier(self.ledger, self.fleet, pricing, self.occupancy)
        self.carpools: dict[int, Carpool] = {}
        self.counters = {"carpool": 0, "booking": 1000, "standing": 0, "shift": 0}
        """The last number of each kind that was given out."""

    @property
    def now(self) -> Seconds:
        return math.ceil(self.clock.now)

    @property
    def open_requests(self) -> int:
        return self.ledger.open_requests

    def next_number(self, kind: str) -> int:
        self.counters[kind] += 1
        return self.counters[kind]

    def configure(self, settings: Settings) -> None:
        before, self.settings, self.pricing.terms = self.settings, settings, settings.terms
        around = {}
        for area in settings.rho_areas:
            if (place := int(self.city.snapper.snap_all((area.lat, area.lon))[0])) != NOWHERE:
                around[place] = hundredths(area.rho)
            elif area not in before.rho_areas:
                self.ledger.notify(self.now, "No road is near {}, {}, so its fixed ρ is not used.", area.lat, area.lon)
        self.occupancy.fix(None if settings.rho is None else hundredths(settings.rho), around)

    def count_anew(self) -> None:
        """The totals start again, with the carpools that are under way or planned."""
        cabs, totals = self.fleet.cabs, self.totals
        riders = (stop.request for cab in cabs for visits in cab.carpools() for stop, _, _ in visits if stop.boards)
        totals.picked_up = totals.waited = totals.unserved = 0
        totals.solo_metres = sum(self.travel.leg(each.origin, each.destination)[1] for each in riders)
        totals.carpool_metres = sum(cab.carpool_metres() for cab in cabs)

    def check(self, taxi: int, stops: Sequence[Stop]) -> Schedule:
        return self.fleet.check(taxi, stops, self.travel, self.now, self.dwell)

    def enter(self, job: Job, *, is_new: bool = True) -> None:
        """Put a job that has no taxi where it belongs: on hold, among the pre-bookings, or in the queue."""
        if job.reason:
            self.ledger.finish(job, self.now)
        elif job.held:
            self.ledger.put(job)
        elif job.request.ready > self.now + LEAD:
            self.prebookings.add(job)
        else:
            self.ledger.begin_waiting(job, is_new=is_new)

    def withdraw(self, job: Job, *, quietly: bool = False) -> Job:
        """Take a job from wherever it is. The caller must `enter` or finish what this gives, or `reschedule` it."""
        name = job.request.id
        if job.ahead:
            self.prebookings.cancel(name)
        elif job.taxi is not None:
            self.reschedule(job.taxi, without(self.fleet.cabs[job.taxi].route.stops, [name]))
            self.totals.solo_metres -= job.direct_metres
            if not quietly:
                self._tell_taken_off(job)
        self.ledger.waiting.pop(name, None)
        return job.without_taxi()._replace(ahead=False, plan=None, suggested=None, passed_over=False)

    def reschedule(self, taxi: int, stops: Sequence[Stop], schedule: Schedule | None = None) -> None:
        """Give a taxi these stops. Any request that loses its stops by this is the caller's to look after."""
        cab, now = self.fleet.cabs[taxi], self.now
        self.totals.carpool_metres -= cab.carpool_metres()
        self.fleet.reroute(taxi, stops, schedule := schedule or self.check(taxi, stops), now)
        self.totals.carpool_metres += cab.carpool_metres()
        pickups = {}
        for stop, time, _ in cab.planned:
            if stop.boards:
                pickups[stop.request.id] = time
                continue
            job = self.jobs[stop.request.id]
            pickup = pickups.get(stop.request.id, job.pickup)
            if job.taxi != taxi:
                self.ledger.put(self._given(job, taxi, pickup, time))
            elif (pickup, time) != (job.pickup, job.dropoff):
                self.ledger.put(job._replace(pickup=pickup, dropoff=time))
            if schedule.violations:
                self._tell_if_late(job, self.jobs[stop.request.id])

    def tell_of_change(self, before: Job, job: Job) -> None:
        """After a new trip for a request that was withdrawn quietly."""
        if job.taxi is None or job.taxi != before.taxi:
            self._tell_taken_off(before)
        elif self.is_real:
            text, name = "Tell taxi {} that the trip of request {} has changed.", job.request.id
            self.ledger.notify(self.now, text, self.fleet.cabs[job.taxi].id, name, request=name)

    def _given(self, job: Job, taxi: int, pickup: Seconds | None, dropoff: Seconds) -> Job:
        name, is_planned = job.request.id, job.ahead and job.plan is not None
        if job.taxi is None:
            self.ledger.waiting.pop(name, None)
            self.totals.solo_metres += job.direct_metres
        else:
            self._tell_taken_off(job)
        return job._replace(
            state=RequestState.OFFERED if self.is_real else RequestState.ASSIGNED,
            taxi=taxi, pickup=pickup, dropoff=dropoff, pinned=job.pinned or is_planned,
            ahead=False, suggested=None, no_show_at=None,
            barred=job.barred - {taxi},  # or no proposal for this taxi would be taken while it has the request
        )  # fmt: skip

    def _tell_taken_off(self, job: Job) -> None:
        if self.is_real and job.taxi is not None and job.state is RequestState.ASSIGNED:
            text, name = "Tell taxi {} that it is no longer to pick up request {}.", job.request.id
            self.ledger.notify(self.now, text, self.fleet.cabs[job.taxi].id, name, request=name)

    def _tell_if_late(self, before: Job, job: Job) -> None:
        if job.no_show_at is not None:  # its taxi is there, and it is the rider who is late
            return
        if job.taxi is not None and -job.lateness // _TOLD_AGAIN < -before.lateness // _TOLD_AGAIN:
            name, late, taxi = job.request.id, format_duration(job.lateness), self.fleet.cabs[job.taxi].id
            self.ledger.notify(self.now, "Request {} will be {} late, in taxi {}.", name, late, taxi, request=name)
