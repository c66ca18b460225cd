"""Finds the requests that no taxi of a fleet could serve, even alone."""

from collections.abc import Iterable

from coride.model.request import Reason, Request
from coride.model.stop import riding_alone
from coride.model.taxi import Taxi
from coride.model.units import NOWHERE, Seconds
from coride.planning.rules import Rule, check_route
from coride.roads.travel import Travel

_REASONS = {Rule.NEEDS: Reason.NEEDS, Rule.SEATS: Reason.PARTY, Rule.TRUNK: Reason.LUGGAGE}


class Screening:
    def __init__(self, taxis: Iterable[Taxi], travel: Travel, dwell: Seconds = 0) -> None:
        self._kinds = list(dict.fromkeys(taxi.kind for taxi in taxis))
        self._travel, self._dwell = travel, dwell

    def refusal(self, request: Request) -> Reason | None:
        if NOWHERE in (request.origin, request.destination):
            return Reason.OFF_MAP
        if request.origin == request.destination:
            return Reason.SAME_PLACE
        if not self._kinds:
            return Reason.NO_TAXI
        alone, faults = riding_alone(request), []
        for taxi in self._kinds:
            if not (violations := check_route(alone, taxi, self._travel, dwell=self._dwell).violations):
                return None
            faults.append(violations)
        return _REASONS.get(min(faults, key=len)[-1].rule, Reason.DEADLINE)
