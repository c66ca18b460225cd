"""Builds the views of a snapshot from the centre's present state."""

from array import array
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

import numpy as np

from coride.centre.centre import Centre
from coride.centre.jobs import Carpool, Job, Visit
from coride.centre.snapshot import CarpoolView, Detail, FleetView, PartyView, Selection
from coride.fares.pricing import Pricing
from coride.fares.split import Split
from coride.model.request import RequestState
from coride.model.units import NOWHERE, Place
from coride.planning.ahead.plan import Carpool as PlannedCarpool
from coride.planning.ahead.plan_fares import PricedPlan
from coride.roads.legs import NO_LINK
from coride.roads.travel import Travel


class Views:
    def __init__(self, centre: Centre) -> None:
        self._centre = centre
        centre.city.place_name(0)  # builds the index of names here, so that no window waits for it
        self._leg_path = lru_cache(maxsize=1024)(self._packed_path)

    def fleet(self) -> FleetView:
        centre = self._centre
        at, points = centre.fleet.positions, centre.city.network.points
        along = ((centre.clock.now - at["entered"]) / np.maximum(at["exits"] - at["entered"], 1)).clip(0, 1)
        ahead = points[at["place"]] - points[at["behind"]]
        where, on_link = points[at["behind"]] + ahead * along[:, None], np.flatnonzero(at["link"] != NO_LINK)
        where[on_link], ahead[on_link] = centre.city.outline.at(at["link"][on_link], along[on_link])
        headings = np.degrees(np.arctan2(ahead[:, 0], ahead[:, 1]))
        fleet = centre.fleet
        return FleetView(
            fleet.taxis, where, headings, fleet.states(), at["parties"].copy(), at["link"].copy(), fleet.listings
        )

    def detail(self, selection: Selection) -> Detail:
        detail = self._detail(selection)
        if detail.job and detail.job.is_open:
            detail = replace(detail, extras=self._centre.pricing.extras(detail.job.request))
        return detail if detail.taxi is None else replace(detail, route=self._centre.fleet.cabs[detail.taxi].planned)

    def _detail(self, selection: Selection) -> Detail:
        job = None if selection.request is None else self._centre.jobs.get(selection.request)
        taxi = (job.taxi if job.state is not RequestState.NO_SHOW else None) if job else selection.taxi
        if job and (plan := self._centre.prebookings.agenda.plan_of(job.request.id)):
            planned, split = plan.entry(job.request.id)
            view = planned_view(planned, split, plan.view)
            return Detail(selection, job, None, view, ahead=self._path(stop.place for stop in planned.stops))
        if taxi is None:
            ends = (job.request.origin, job.request.destination) if job else ()
            return Detail(selection, job, ahead=() if NOWHERE in ends else self._path(ends))
        position = self._centre.fleet.positions[taxi]
        here, target = int(position["place"]), int(position["target"])
        found = self._find_carpool(taxi, job)
        if found is None:
            return Detail(selection, job, taxi, ahead=() if target == NOWHERE else self._path([here, target]))
        visits, carpool = found
        view = self._carpool_view(visits, carpool)
        if view.finished:
            return Detail(selection, job, taxi, view, self._path(carpool.waypoints))
        route = self._centre.fleet.cabs[taxi].planned
        to_serve = [visit.stop.place for visit in route[: route.index(visits[-1]) + 1]]
        driven = self._path([*carpool.waypoints, here]) if carpool.served else ()
        return Detail(selection, job, taxi, view, driven, self._path([here, *to_serve]))

    def _find_carpool(self, taxi: int, job: Job | None) -> tuple[Sequence[Visit], Carpool] | None:
        """The request's carpool, or with no request the taxi's first. One that has not begun is numbered 0."""
        centre, cab = self._centre, self._centre.fleet.cabs[taxi]
        if job and job.carpool and (carpool := centre.carpools[job.carpool]) is not cab.carpool:
            return carpool.served, carpool
        for index, visits in enumerate(cab.carpools()):
            if job is None or any(visit.stop.request.id == job.request.id for visit in visits):
                begun = cab.carpool if index == 0 else None
                return visits, begun or centre.cashier.not_begun(taxi, visits[0].stop.place)
        return None

    def _carpool_view(self, visits: Sequence[Visit], carpool: Carpool) -> CarpoolView:
        centre = self._centre
        split, seats = centre.cashier.split(visits, carpool), centre.fleet.cabs[carpool.taxi].route.taxi.seats
        return _view(visits, carpool, split, seats, centre.pricing, centre.travel)

    def _packed_path(self, start: Place, end: Place) -> "array[Place]":
        """A ninth of a list's memory."""
        return array("i", self._centre.travel.path(self._centre.city.network.graph, start, end))

    def _path(self, waypoints: Iterable[Place]) -> tuple[Place, ...]:
        legs = [self._leg_path(start, end) for start, end in pairwise(waypoints)]
        return (legs[0][0], *(place for leg in legs for place in leg[1:])) if legs else ()


def planned_view(carpool: PlannedCarpool, split: Split, priced: PricedPlan) -> CarpoolView:
    """Of a carpool that has no taxi yet."""
    problem, not_begun = priced.plan.problem, Carpool(0, 0, priced.rho, terms=priced.pricing.terms)
    return _view(tuple(map(Visit, *carpool)), not_begun, split, problem.limits.capacity, priced.pricing, problem.travel)


def _view(
    visits: Sequence[Visit], carpool: Carpool, split: Split, seats: int, pricing: Pricing, travel: Travel
) -> CarpoolView:
    dropoffs = [visit for visit in visits if not visit.stop.boards]
    ends = {
        visit.stop.request.id: (visit.time, regular, fare)
        for visit, regular, fare in zip(dropoffs, split.regular, split.fares, strict=True)
    }
    parties = tuple(
        PartyView(request, time, *ends[request.id], pricing.extras(request), request.id in carpool.paid)
        for request, time in ((visit.stop.request, visit.time) for visit in visits if visit.stop.boards)
    )
    solo = sum(travel.leg(party.request.origin, party.request.destination)[1] for party in parties)
    served = len(carpool.served)
    return CarpoolView(
        carpool.number or None, carpool.rho, tuple(visits), served, parties, split, solo, seats, carpool.terms
    )
