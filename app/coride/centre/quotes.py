"""The two options for a caller who is waiting: a taxi to themselves, and a carpool. A quote changes nothing."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from coride.centre.centre import Centre
from coride.centre.jobs import Carpool, Job
from coride.model.request import Reason, Request
from coride.model.stop import Stop, carpool_spans
from coride.model.units import Money, Seconds
from coride.planning.live.candidates import nearest_taxis
from coride.planning.live.dispatcher import Dispatcher
from coride.planning.live.settings import DispatchSettings
from coride.planning.live.situation import Situation

_IDLE_TRIED = 64


class Option(NamedTuple):
    taxi: int
    pickup: Seconds
    arrival: Seconds
    fare: Money
    """Without the surcharges, which are the same for both."""
    partners: int
    """With none known yet, a carpool's fare is the regular one, as a ceiling."""


class Quote(NamedTuple):
    regular: Option | None
    carpool: Option | None
    reason: Reason | None = None
    """Why there is neither."""


class Quoter:
    """For the centre's thread. It tries the request in the nearest taxis only, so a fleet's size hardly matters."""

    def __init__(self, centre: Centre) -> None:
        self._centre = centre
        settings = DispatchSettings(dwell=centre.dwell, effort=0, reposition=False)
        self._dispatcher = Dispatcher(centre.travel, centre.pricing, settings)
        kinds = [cab.route.taxi.kind for cab in centre.fleet.cabs]
        self._kinds = np.unique(list(map(hash, kinds)), return_inverse=True)[1]

    def quote(self, request: Request) -> Quote:
        centre = self._centre
        if (job := centre.ledger.new_job(request)).reason:
            return Quote(None, None, job.reason)
        points, at = centre.city.network.points, centre.fleet.positions
        near = nearest_taxis(points[at["place"]], self._kinds, at["stops"] > 0, points[[request.origin]], _IDLE_TRIED)
        taxis = near[0].tolist()
        regular, carpool = (
            self._option(job._replace(request=replace(request, share=share)), taxis) for share in (False, True)
        )
        return Quote(regular, carpool, None if regular or carpool else Reason.NO_TAXI)

    def _option(self, job: Job, taxis: list[int]) -> Option | None:
        centre, cabs = self._centre, self._centre.fleet.cabs
        situation = Situation(
            centre.now, tuple(cabs[taxi].route for taxi in taxis), centre.fleet.positions[taxis], (job.request,)
        )
        for index, stops in self._dispatcher.propose(situation).routes.items():
            return self._priced(job, taxis[index], stops)
        return None

    def _priced(self, job: Job, taxi: int, stops: Sequence[Stop]) -> Option:
        centre, cab, request = self._centre, self._centre.fleet.cabs[taxi], job.request
        route = centre.fleet.visits(
            taxi, stops, centre.fleet.check(taxi, stops, centre.travel, centre.now, centre.dwell)
        )
        boards, alights = (index for index, stop in enumerate(stops) if stop.request is request)
        span = next(span for span in carpool_spans(stops, len(cab.route.aboard)) if boards < span.stop)
        begun = cab.carpool if span.start == 0 else None
        carpool = begun or Carpool(0, taxi, centre.occupancy.rho(stops[span.start].place))
        visits = [*carpool.served, *route[span]]
        split = centre.split(
            visits, replace(carpool, regular_fares=carpool.regular_fares | {request.id: job.regular_fare})
        )
        fares = dict(
            zip((visit.stop.request.id for visit in visits if not visit.stop.boards), split.fares, strict=True)
        )
        return Option(taxi, route[boards].time, route[alights].time, fares[request.id], len(fares) - 1)
