"""The two options for a caller who is waiting: a taxi to themselves, and a carpool. A quote changes nothing."""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coride.centre.jobs import Job
from coride.centre.state import CentreState
from coride.model.geo import Floats
from coride.model.request import Request
from coride.model.stop import Stop, without
from coride.model.units import Money, Place, Seconds
from coride.planning.live.candidates import NEAREST_BUSY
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


class Quoter:
    """For the centre's thread. It tries the request in the nearest taxis only, so a fleet's size hardly matters."""

    def __init__(self, centre: CentreState) -> None:
        self._centre = centre
        settings = DispatchSettings(dwell=centre.dwell, effort=0, reposition=False)
        self._dispatcher = Dispatcher(centre.travel, centre.pricing, settings)

    def near(self, place: Place, but: Collection[int] = (), idle: int = _IDLE_TRIED) -> list[int]:
        """The nearest taxis on duty: the busy ones, and the idle ones of each kind."""
        fleet, points = self._centre.fleet, self._centre.city.network.points
        usable = fleet.takes_work
        usable[list(but)] = False
        taxis = np.flatnonzero(usable)
        east, north = (points[fleet.positions["place"][taxis]] - points[place]).T
        away, is_busy, kinds = east * east + north * north, fleet.positions["stops"][taxis] > 0, fleet.kinds[taxis]
        groups = [(is_busy, NEAREST_BUSY), *((~is_busy & (kinds == kind), idle) for kind in np.unique(kinds))]
        return [taxi for among, most in groups for taxi in taxis[_least(away, np.flatnonzero(among), most)].tolist()]

    def insertion(self, request: Request, taxis: list[int]) -> tuple[int, tuple[Stop, ...]] | None:
        """The taxi in which it costs the least, and that taxi's stops with it. Any that it has now don't count."""
        fleet = self._centre.fleet
        routes = [fleet.cabs[taxi].route for taxi in taxis]
        if (job := self._centre.jobs.get(request.id)) and job.taxi in taxis:
            own = taxis.index(job.taxi)
            routes[own] = routes[own]._replace(stops=without(routes[own].stops, [request.id]))
        situation = Situation(self._centre.now, tuple(routes), fleet.positions[taxis], (request,))
        return next(
            ((taxis[route], stops) for route, stops in self._dispatcher.propose(situation).routes.items()), None
        )

    def option(self, job: Job, taxis: list[int]) -> Option | None:
        if (found := self.insertion(job.request, taxis)) is None:
            return None
        centre, (taxi, stops) = self._centre, found
        route = centre.fleet.visits(taxi, stops, centre.check(taxi, stops))
        return Option(*centre.cashier.outlook(taxi, route, job).rides[job.request.id])


def _least(values: Floats, among: NDArray[np.intp], most: int) -> NDArray[np.intp]:
    """In order. For one rider this is far quicker than building a tree of the fleet."""
    among = among[np.argpartition(values[among], most)[:most]] if len(among) > most else among
    return among[np.lexsort((among, values[among]))]
