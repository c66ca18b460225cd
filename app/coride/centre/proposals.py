"""Decides how much of a proposal can still be used: the world has moved on while the solver worked."""

import logging
from collections.abc import Iterator

from coride.centre.fleet import Fleet
from coride.centre.ledger import Ledger
from coride.model.stop import Stop
from coride.model.units import Seconds
from coride.planning.live.situation import Proposal
from coride.planning.rules import Schedule
from coride.roads.travel import Travel

_log = logging.getLogger(__name__)


def usable_routes(
    proposal: Proposal, fleet: Fleet, now: Seconds, ledger: Ledger, travel: Travel, dwell: Seconds
) -> dict[int, tuple[tuple[Stop, ...], Schedule]]:
    """The proposed routes that pass the rule checker from where their taxis are now, by their number in the fleet."""
    situation = proposal.situation

    def checked(route: int, group: set[int]) -> Schedule | None:
        taxi, stops = situation.taxi(route), proposal.routes[route]
        cab = fleet.cabs[taxi]
        if cab.route is not situation.routes[route] or not all(_may_take(taxi, stop, group, ledger) for stop in stops):
            return None
        schedule = fleet.check(taxi, stops, travel, now, dwell)
        is_fresh = now == situation.now and fleet.positions["place"][taxi] == situation.positions["place"][route]
        if schedule.violations and is_fresh:  # so the kernels and the checker disagree
            _log.error("The route proposed for taxi %s was dropped: %s", cab.id, schedule.violations[0])
        return None if schedule.violations else schedule

    usable: dict[int, tuple[tuple[Stop, ...], Schedule]] = {}
    for routes in _exchanges(proposal):
        group = set(map(situation.taxi, routes))
        schedules = {route: schedule for route in routes if (schedule := checked(route, group))}
        if len(schedules) == len(routes):
            usable |= {situation.taxi(route): (proposal.routes[route], each) for route, each in schedules.items()}
    return usable


def _may_take(taxi: int, stop: Stop, group: set[int], ledger: Ledger) -> bool:
    """Unless an operator has since cancelled, edited or held the request, or given it to some other taxi."""
    job = ledger.jobs.get(stop.request.id)
    if job is None or job.request is not stop.request or taxi in job.barred:
        return False
    return job.taxi in group or stop.request.id in ledger.waiting


def _exchanges(proposal: Proposal) -> Iterator[list[int]]:
    """Taxis that hand requests to each other stand or fall together; else a rider could be lost, or in two taxis."""
    before = proposal.situation.routes
    holder = {stop.request.id: taxi for taxi in proposal.routes for stop in before[taxi].stops}
    groups = {taxi: [taxi] for taxi in proposal.routes}
    for taxi, stops in proposal.routes.items():
        for stop in stops:
            group, other = groups[taxi], groups[holder.get(stop.request.id, taxi)]
            if group is not other:
                small, large = sorted((group, other), key=len)
                large += small
                groups.update(dict.fromkeys(small, large))
    return (group for taxi, group in groups.items() if group[0] == taxi)
