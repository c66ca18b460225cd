"""Prices the carpools that are under way or planned, and settles each party at its drop-off."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from coride.centre.fleet import Fleet
from coride.centre.jobs import Carpool, Job, Visit
from coride.centre.ledger import Ledger
from coride.fares.occupancy import Occupancy
from coride.fares.pricing import Pricing
from coride.fares.receipt import Receipt
from coride.fares.split import Split, shared_parts, split_on_terms
from coride.model.stop import carpool_spans
from coride.model.units import Money, Place, Seconds


class Ride(NamedTuple):
    """What a party can expect."""

    taxi: int
    pickup: Seconds
    dropoff: Seconds
    fare: Money
    partners: int


class Outlook(NamedTuple):
    rides: dict[str, Ride]
    """Of the parties that have yet to settle."""
    owed: Money


class Charges(NamedTuple):
    """What only the driver knows of."""

    waiting: Seconds = 0
    tolls: Money = 0


class Cashier:
    def __init__(self, ledger: Ledger, fleet: Fleet, pricing: Pricing, occupancy: Occupancy) -> None:
        self._jobs, self._fleet, self._pricing, self._occupancy = ledger.jobs, fleet, pricing, occupancy
        self.on_settled: list[Callable[[Receipt], None]] = []

    def not_begun(self, taxi: int, place: Place, number: int = 0) -> Carpool:
        """On the terms that it would keep if it began now."""
        return Carpool(number, taxi, self._occupancy.rho(place), terms=self._pricing.terms)

    def split(self, visits: Sequence[Visit], carpool: Carpool, newcomer: Job | None = None) -> Split:
        """A carpool's fares as it now stands, in drop-off order. What a party has paid stays as it is."""
        jobs = self._parties(visits, carpool, newcomer)
        split = self._before_ceilings(visits, carpool, jobs)
        fares = (
            carpool.paid[name] if job is None else min(fare, job.most_fare)
            for (name, job), fare in zip(jobs.items(), split.fares, strict=True)
        )
        return replace(split, fares=tuple(fares))

    def outlook(self, taxi: int, route: Sequence[Visit], newcomer: Job | None = None) -> Outlook:
        """If the taxi were to drive this route."""
        cab, rides, owed = self._fleet.cabs[taxi], {}, 0
        for span in carpool_spans([visit.stop for visit in route], len(cab.route.aboard)):
            begun = cab.carpool if span.start == 0 else None
            carpool = begun or self.not_begun(taxi, route[span.start].stop.place)
            visits = [*carpool.served, *route[span]]
            split = self.split(visits, carpool, newcomer)
            pickups = {stop.request.id: time for stop, time, _ in visits if stop.boards}
            dropoffs = [(stop.request.id, time) for stop, time, _ in visits if not stop.boards]
            for (name, time), fare in list(zip(dropoffs, split.fares, strict=True))[len(carpool.paid) :]:
                rides[name] = Ride(taxi, pickups[name], time, fare, len(dropoffs) - 1)
            owed += split.owed
        return Outlook(rides, owed)

    def settle(self, job: Job, carpool: Carpool, visits: Sequence[Visit], charges: Charges) -> Money:
        """For the party whose drop-off is the first of the visits that is not yet served."""
        split = self._before_ceilings(visits, carpool, self._parties(visits, carpool))
        turn = len(carpool.paid)
        fare = carpool.paid[job.request.id] = min(split.fares[turn], job.most_fare)
        if self.on_settled:
            receipt = self._receipt(job, carpool, visits, split, charges)
            for listener in self.on_settled:
                listener(receipt)
        return fare

    def _parties(self, visits: Sequence[Visit], carpool: Carpool, newcomer: Job | None = None) -> dict[str, Job | None]:
        """In drop-off order. Those who have paid may be forgotten by now, and are None."""
        names, new = (stop.request.id for stop, _, _ in visits if not stop.boards), newcomer and newcomer.request.id
        return {name: None if name in carpool.paid else newcomer if name == new else self._jobs[name] for name in names}

    def _before_ceilings(self, visits: Sequence[Visit], carpool: Carpool, jobs: dict[str, Job | None]) -> Split:
        regular = [job.regular_fare if job else carpool.regular_fares[name] for name, job in jobs.items()]
        stops, _, odometers = zip(*visits, strict=True)
        route = self._pricing.regular_fare(stops[0].request, odometers[-1] - odometers[0])
        return split_on_terms(stops, odometers, regular, route, carpool.rho, carpool.terms)

    def _receipt(self, job: Job, carpool: Carpool, visits: Sequence[Visit], split: Split, charges: Charges) -> Receipt:
        name, turn, cab = job.request.id, len(carpool.paid) - 1, self._fleet.cabs[carpool.taxi]
        pickup, dropoff = (visit for visit in visits if visit.stop.request.id == name)
        stops, _, odometers = zip(*visits, strict=True)
        extras = self._pricing.named_extras(job.request, charges.waiting) + [("Tolls", charges.tolls)] * bool(
            charges.tolls
        )
        is_last = turn + 1 == len(split.fares)
        return Receipt(
            name, cab.id, cab.shift, carpool.number, pickup.time, dropoff.time, dropoff.odometer - pickup.odometer,
            job.regular_fare, len(split.fares), sum(split.regular), split.route, carpool.rho, carpool.terms,
            shared_parts(stops, odometers)[turn], job.regular_fare - split.fares[turn], carpool.paid[name],
            tuple(extras), max(split.route - sum(carpool.paid.values()), 0) if is_last else 0,
        )  # fmt: skip
