"""Decides how much of a proposal can still be used: the world has moved on while the solver worked."""

import logging
from collections.abc import Callable, Iterator

from coride.centre.fleet import Fleet
from coride.model.units import Seconds
from coride.planning.live.situation import Proposal
from coride.planning.rules import Schedule
from coride.roads.travel import Travel

_log = logging.getLogger(__name__)


def usable_routes(
    proposal: Proposal, fleet: Fleet, now: Seconds, is_open: Callable[[str], bool], travel: Travel, dwell: Seconds
) -> dict[int, Schedule]:
    """The proposed routes that pass the rule checker from where their taxis are now."""

    def checked(taxi: int) -> Schedule | None:
        route, stops = fleet.cabs[taxi].route, proposal.routes[taxi]
        if route is not proposal.situation.routes[taxi] or not all(is_open(stop.request.id) for stop in stops):
            return None
        schedule = fleet.check(taxi, stops, travel, now, dwell)
        if schedule.violations and now == proposal.situation.now:  # not stale, so the kernels and the checker disagree
            _log.error("The route proposed for taxi %s was dropped: %s", route.taxi.id, schedule.violations[0])
        return None if schedule.violations else schedule

    usable: dict[int, Schedule] = {}
    for group in _exchanges(proposal):
        schedules = {taxi: schedule for taxi in group if (schedule := checked(taxi))}
        if len(schedules) == len(group):
            usable |= schedules
    return usable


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
