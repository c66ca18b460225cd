"""What the devices in taxis tell a real centre, and what it has for them."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from coride.centre import commands as do
from coride.centre.audit import DRIVER, Deed
from coride.centre.jobs import Job, Visit
from coride.centre.refused import Refused
from coride.centre.rides import Rides
from coride.centre.roster import Roster
from coride.centre.state import CentreState
from coride.fares.receipt import Receipt
from coride.model.request import RequestState
from coride.model.stop import PICKUP
from coride.model.taxi import Duty, Hindrance
from coride.model.units import Money, Place


class Errand(NamedTuple):
    visit: Visit
    job: Job
    fare: Money
    """What its party can expect to pay, as the carpool now stands."""


class Run(NamedTuple):
    """What a taxi has yet to do."""

    taxi: int
    errands: tuple[Errand, ...]
    settled: tuple[str, ...]
    """The requests that an operator has marked as dropped off, since the taxi's last run was collected."""


class Devices:
    def __init__(self, state: CentreState, rides: Rides, roster: Roster) -> None:
        self._state, self._ledger, self._fleet = state, state.ledger, state.fleet
        self._rides, self._roster = rides, roster
        self._uncollected: defaultdict[int, list[str]] = defaultdict(list)
        """The taxis whose requests have changed, each with those that an operator has settled."""
        self.unsaved_collections: list[Mapping[int, list[str]]] = []
        """Those since the last commit, whose results nobody has had yet."""
        self.unsaved_fixes: list[do.PastFix] = []
        if state.is_real:
            self._ledger.on_changed.append(self._note_change)

    def hear(self, command: do.DeviceCommand) -> object:
        match command:
            case do.Sight(places, past):
                self.unsaved_fixes += past
                for taxi, place in places.items():
                    self._sight(taxi, place)
            case do.Hinder(hindrances):
                self._hinder(hindrances)
            case do.FromTaxi():
                return self._follow(command)
            case do.CollectRuns(taxis):
                changed, self._uncollected = self._uncollected, defaultdict(list)
                self.unsaved_collections.append(changed)
                return [self._run(taxi, changed[taxi]) for taxi in sorted(changed.keys() | taxis)]
            case do.Announce(what, values, by):
                self._ledger.notify(self._state.now, f"{what.value}." if isinstance(what, Deed) else what, *values)
                if isinstance(what, Deed):
                    with self._ledger.acting(by):
                        self._ledger.record(None, what, *values)
        return None

    def inherit(self, old: "Devices") -> None:
        """All that the devices had yet to be told when the centre was read back."""
        for changed in (*old.unsaved_collections, old._uncollected):
            for taxi, settled in changed.items():
                if taxi < len(self._fleet.cabs):
                    self._uncollected[taxi] += settled

    def _sight(self, taxi: int, place: Place) -> None:
        """The odometer is set so that it will read the same at the next stop, but never back past the last."""
        state, cab = self._state, self._fleet.cabs[taxi]
        if place == (here := int(self._fleet.positions["place"][taxi])):
            return
        driven = 0
        if cab.carpool:
            stop, since_last = cab.planned[0].stop, self._fleet.odometer(taxi) - cab.carpool.served[-1].odometer
            driven = max(state.travel.leg(here, stop.place)[1] - state.travel.leg(place, stop.place)[1], -since_last)
        self._fleet.put_at(taxi, place, state.now, driven)
        if (route := cab.route).stops:
            state.reschedule(taxi, route.stops)
            cab.route = route  # its stops are the same, so a proposal that is on its way may still fit

    def _hinder(self, hindrances: Mapping[int, Hindrance]) -> None:
        for taxi, hindrance in hindrances.items():
            self._fleet.hindrances[taxi] = hindrance
            if hindrance:
                self._fleet.unsettle(taxi)

    def _follow(self, command: do.FromTaxi) -> str:
        taxi = command.taxi
        try:
            with self._ledger.acting(DRIVER):
                match command.report:
                    case do.Answer(request, accepts):
                        self._own(taxi, request)
                        self._rides.answer(request, accepts)
                    case do.Lapse(request) if self._own(taxi, request).state is RequestState.OFFERED:
                        self._ledger.record(request, Deed.LAPSED, self._fleet.cabs[taxi].id)
                        self._rides.answer(request, accepts=False)
                    case do.StopDone(stop, charges):
                        if stop.action is PICKUP:
                            self._rides.take_over(stop.request, taxi)
                        self._own(taxi, stop.request)
                        self._rides.stop_done(stop, charges, is_certain=True)
                    case do.NoShow(request):
                        self._own(taxi, request)
                        self._rides.no_show(request, driver_knows=True)
                    case do.Hail() as hail if not self._ledger.knows(hail.request.id):
                        self._settle(taxi, hail)
                    case do.SignOn(on_duty) if not self._fleet.retired[taxi]:
                        duty = Duty.ON if on_duty else Duty.OFF
                        self._roster.enlist([replace(self._fleet.listings[taxi], duty=duty)], {})
        except Refused as refusal:
            return str(refusal)
        return ""

    def _own(self, taxi: int, request: str) -> Job:
        """A report can come late, when the request is another taxi's."""
        if (job := self._ledger.job(request)).taxi != taxi:
            raise Refused(f"Request {request} is no longer that taxi's: it is {job.state}.")
        return job

    def _settle(self, taxi: int, hail: do.Hail) -> None:
        """As a ride of one party, so that it is in the driver's takings and the taxi's past like any other."""
        self._roster.ensure_shift(taxi)
        request, cab, fare = hail.request, self._fleet.cabs[taxi], hail.fare
        job = Job(request, RequestState.COMPLETED, hail.dropoff - request.ready, hail.metres, fare, taxi)
        self._ledger.finish(job._replace(pickup=request.ready, dropoff=hail.dropoff, fare=fare), self._state.now)
        self._ledger.record(request.id, Deed.HAILED, cab.id)
        receipt = Receipt(
            request.id, cab.id, cab.shift, 0, request.ready, hail.dropoff, hail.metres, regular=fare, parties=1,
            all_regular=fare, route=fare, rho=Fraction(0), terms=self._state.pricing.terms, shared=Fraction(0),
            discount=0, fare=fare, extras=(("Tolls and surcharges", hail.extras),) if hail.extras else (),
        )  # fmt: skip
        for listener in self._state.cashier.on_settled:
            listener(receipt)

    def _note_change(self, before: Job | None, job: Job) -> None:
        for taxi in (before.taxi if before else None, job.taxi):
            if taxi is not None and self._fleet.listings[taxi].device:
                self._uncollected.setdefault(taxi, [])
        if job.taxi is not None and job.state is RequestState.COMPLETED and self._ledger.who != DRIVER:
            self._uncollected.get(job.taxi, []).append(job.request.id)

    def _run(self, taxi: int, settled: list[str]) -> Run:
        planned, jobs, pricing = self._fleet.cabs[taxi].planned, self._ledger.jobs, self._state.pricing
        rides = self._state.cashier.outlook(taxi, planned).rides
        fares = {name: ride.fare + pricing.extras(jobs[name].request) for name, ride in rides.items()}
        errands = (Errand(visit, jobs[visit.stop.request.id], fares[visit.stop.request.id]) for visit in planned)
        return Run(taxi, tuple(errands), tuple(dict.fromkeys(settled)))
