"""Turns an edit into the routes that it would give. Whether those are valid is the preview's to say."""

from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement
from typing import NamedTuple

from coride.centre.jobs import Job
from coride.centre.overrides.edits import Edit, Move, Reorder, Swap, TakeOut
from coride.centre.refused import Refused
from coride.centre.state import CentreState
from coride.model.stop import Stop, carpool_spans, riding_alone, without
from coride.planning.live.release import LOOK_AHEAD
from coride.planning.live.routes import METRES_A_SECOND
from coride.planning.rules import PROMISES

Routes = dict[int, tuple[Stop, ...]]


class Draft(NamedTuple):
    title: str
    routes: Routes
    subjects: tuple[str, ...]
    """The requests that it is about, and that it pins."""


class Drafts:
    def __init__(self, state: CentreState) -> None:
        self._state, self._cabs = state, state.fleet.cabs

    def of(self, edit: Edit) -> Draft:
        match edit:
            case Move():
                return self._move(edit)
            case Swap(taxi, other):
                return self._swap(taxi, other)
            case TakeOut(request):
                return self._take_out(request)
            case Reorder():
                return self._reorder(edit)

    def inserted(
        self, taxi: int, route: Sequence[Stop], new: Sequence[Stop], joining: str | None = None
    ) -> tuple[Stop, ...]:
        """The best way to add one party's stops: the least impossible, then the least late, then the cheapest."""

        def badness(stops: tuple[Stop, ...]) -> tuple[int, int, int]:
            schedule = self._state.check(taxi, stops)
            late = [each.amount for each in schedule.violations if each.rule in PROMISES]
            home = sum(time for stop, time in zip(stops, schedule.times, strict=True) if not stop.boards)
            return len(schedule.violations) - len(late), sum(late), schedule.metres[-1] + METRES_A_SECOND * home

        name = new[0].request.id
        ways = (
            each for each in _insertions(route, new) if joining is None or name in self.carpool_of(taxi, each, joining)
        )
        return min(ways, key=badness)

    def carpool_of(self, taxi: int, stops: Sequence[Stop], request: str) -> list[str]:
        """The parties that have stops to come in this request's carpool."""
        for span in carpool_spans(stops, len(self._cabs[taxi].route.aboard)):
            if request in (names := list(dict.fromkeys(stop.request.id for stop in stops[span]))):
                return names
        return []

    def _move(self, edit: Move) -> Draft:
        taxi, joining, names = edit.taxi, edit.joining, tuple(dict.fromkeys(edit.requests))
        if not names:
            raise Refused("Choose at least one request to move.")
        jobs = [self._movable(name) for name in names]
        if any(job.taxi != taxi for job in jobs):
            self._require_on_duty(taxi)
        taxis = [taxi, *(job.taxi for job in jobs if job.taxi is not None)]
        routes = {each: without(self._cabs[each].route.stops, names) for each in taxis}
        partners = self.carpool_of(taxi, routes[taxi], joining) if joining else []
        if joining and not partners:
            raise Refused(f"Request {joining} is no longer with taxi {self._cabs[taxi].id}, or is among those to move.")
        for job in jobs:
            routes[taxi] = self.inserted(taxi, routes[taxi], riding_alone(job.request), joining)
        title = f"{', '.join(names)} to taxi {self._cabs[taxi].id}" + (f", with {joining}" if joining else "")
        return Draft(title, routes, (*names, *partners))

    def _swap(self, taxi: int, other: int) -> Draft:
        waiting = {each: self._not_aboard(each) for each in (taxi, other)}
        if taxi == other or not any(waiting.values()):
            raise Refused("There is nothing to swap: a party that is aboard stays in its taxi.")
        routes = {}
        for one, two in ((other, taxi), (taxi, other)):
            if waiting[two]:
                self._require_on_duty(one)
            routes[one] = self._taking_over(one, waiting[one], two, waiting[two])
        return Draft(
            f"swap taxis {self._cabs[taxi].id} and {self._cabs[other].id}", routes, (*waiting[taxi], *waiting[other])
        )

    def _taking_over(self, taxi: int, gives: list[str], other: int, gets: list[str]) -> tuple[Stop, ...]:
        """The stops keep their order, and those aboard are set down where that fits best."""
        stops = tuple(stop for stop in self._cabs[other].route.stops if stop.request.id in gets)
        own = without(self._cabs[taxi].route.stops, gives)
        if not stops:
            return own
        for dropoff in own:
            stops = self.inserted(taxi, stops, [dropoff])
        return stops

    def _take_out(self, request: str) -> Draft:
        job = self._state.ledger.not_picked_up(request, "taken out")
        if job.taxi is None:
            raise Refused(f"Request {request} is in no taxi.")
        cab = self._cabs[job.taxi]
        return Draft(f"{request} out of taxi {cab.id}", {job.taxi: without(cab.route.stops, [request])}, (request,))

    def _reorder(self, edit: Reorder) -> Draft:
        """Stops that have been served or cancelled meanwhile are left out."""
        cab = self._cabs[edit.taxi]
        pending = {stop.key: stop for stop in cab.route.stops}
        stops = tuple(pending[key] for key in dict.fromkeys(edit.stops) if key in pending)
        if len(stops) < len(pending) or not stops:
            raise Refused(f"The stops of taxi {cab.id} have changed meanwhile.")
        return Draft(
            f"reorder taxi {cab.id}", {edit.taxi: stops}, tuple(dict.fromkeys(each.request.id for each in stops))
        )

    def _not_aboard(self, taxi: int) -> list[str]:
        return [stop.request.id for stop in self._cabs[taxi].route.stops if stop.boards]

    def _movable(self, request: str) -> Job:
        job = self._state.ledger.not_picked_up(request, "moved")
        if job.held:
            raise Refused(f"Request {request} is on hold. Resume it first.")
        if job.taxi is None and job.request.ready > self._state.now + LOOK_AHEAD:
            raise Refused(f"Request {request} can be given to a taxi from {LOOK_AHEAD // 60} minutes before its time.")
        return job

    def _require_on_duty(self, taxi: int) -> None:
        if why := self._state.fleet.why_no_work(taxi):
            raise Refused(f"Taxi {self._cabs[taxi].id} is {why}.")


def _insertions(route: Sequence[Stop], new: Sequence[Stop]) -> Iterator[tuple[Stop, ...]]:
    for slots in combinations_with_replacement(range(len(route) + 1), len(new)):
        stops = list(route)
        for slot, stop in zip(reversed(slots), reversed(new), strict=True):
            stops.insert(slot, stop)
        yield tuple(stops)
