"""What a draft would change, and the taxis that an operator should consider first. Nothing here changes the centre."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from coride.centre.cashier import Ride
from coride.centre.overrides.drafts import Draft, Drafts, Routes
from coride.centre.overrides.edits import Edit, Move, Preview, RiderChange, Swap
from coride.centre.quotes import Quoter
from coride.centre.refused import Refused
from coride.centre.state import CentreState
from coride.model.stop import carpool_spans
from coride.model.units import Metres, Money, Place
from coride.planning.live.routes import METRES_A_SECOND
from coride.planning.rules import PROMISES, Rule, Violation

SUGGESTED = 8
_TRIED = 20
_UNPRICEABLE = Rule.NOT_ABOARD, Rule.NEVER_DROPPED_OFF, Rule.PICKED_UP_TWICE


class Outcome(NamedTuple):
    """Of some routes."""

    metres: Metres
    owed: Money
    rides: dict[str, Ride]
    violations: list[Violation]


class Previews:
    def __init__(self, state: CentreState, drafts: Drafts, quoter: Quoter) -> None:
        self._state, self._cabs, self._drafts, self._quoter = state, state.fleet.cabs, drafts, quoter

    def of(self, edit: Edit) -> Preview:
        draft, state = self._drafts.of(edit), self._state
        taxi, stops = next(iter(draft.routes.items()))
        places = [int(state.fleet.positions["place"][taxi]), *(stop.place for stop in stops)]
        return replace(self.of_draft(edit, draft), way=tuple(state.travel.way(state.city.network.graph, places)))

    def of_draft(self, edit: Edit, draft: Draft) -> Preview:
        before, after = self.outcome(self.present(draft.routes)), self.outcome(draft.routes)
        faults = worse(before.violations, after.violations)
        names = dict.fromkeys([*draft.subjects, *before.rides, *after.rides]) if _is_priced(after.violations) else ()
        changes = (RiderChange(name, before.rides.get(name), after.rides.get(name)) for name in names)
        return Preview(
            edit, draft.title, {taxi: tuple(stop.key for stop in stops) for taxi, stops in draft.routes.items()},
            after.metres - before.metres, after.owed - before.owed,
            tuple(each for each in changes if each.request in draft.subjects or each.before != each.after),
            tuple(each for each in faults if each.rule not in PROMISES),
            tuple(each for each in faults if each.rule in PROMISES),
        )  # fmt: skip

    def involved(self, preview: Preview) -> set[str]:
        """Those that it was seen to touch, and those who are now in its taxis."""
        seen = (name for keys in preview.routes.values() for name, _ in keys)
        now = (stop.request.id for taxi in preview.routes for stop in self._cabs[taxi].route.stops)
        return {*seen, *now, *(rider.request for rider in preview.riders)}

    def present(self, routes: Routes) -> Routes:
        return {taxi: self._cabs[taxi].route.stops for taxi in routes}

    def outcome(self, routes: Routes) -> Outcome:
        metres, owed, rides, violations = 0, 0, dict[str, Ride](), list[Violation]()
        for taxi, stops in routes.items():
            schedule = self._state.check(taxi, stops)
            metres += schedule.metres[-1] if stops else 0
            violations += schedule.violations
            if _is_priced(list(schedule.violations)):
                outlook = self._state.cashier.outlook(taxi, self._state.fleet.visits(taxi, stops, schedule))
                owed, rides = owed + outlook.owed, rides | outlook.rides
        return Outcome(metres, owed, rides, violations)

    def for_requests(self, requests: tuple[str, ...], *, into_carpools: bool = False) -> list[Preview]:
        """Other taxis for these requests or, to merge them, other carpools. The best first."""
        jobs = [self._state.ledger.not_picked_up(name, "moved") for name in requests]
        if not jobs:
            raise Refused("Choose at least one request to move.")
        if into_carpools:
            taxis = self._nearest(jobs[0].request.origin, set(), only_busy=True)
            return self._ranked(
                [Move(requests, taxi, each) for taxi in taxis for each in self._carpools(taxi) if each not in requests]
            )
        own = {job.taxi for job in jobs if job.taxi is not None}
        return self._ranked(
            [Move(requests, taxi) for taxi in self._nearest(jobs[0].request.origin, own | jobs[0].barred)]
        )

    def for_swap(self, taxi: int) -> list[Preview]:
        if (pickup := next((stop for stop in self._cabs[taxi].route.stops if stop.boards), None)) is None:
            raise Refused(f"Taxi {self._cabs[taxi].id} has nobody left to pick up, so there is nothing to swap.")
        return self._ranked([Swap(taxi, other) for other in self._nearest(pickup.place, {taxi})])

    def _carpools(self, taxi: int) -> Iterator[str]:
        """A request of each."""
        route = self._cabs[taxi].route
        return (route.stops[span.start].request.id for span in carpool_spans(route.stops, len(route.aboard)))

    def _nearest(self, place: Place, but: set[int], *, only_busy: bool = False) -> list[int]:
        """By road. The nearest idle taxis are always among them, since one of those is sure to have room."""
        state, at = self._state, self._state.fleet.positions
        taxis = sorted(
            self._quoter.near(place, but, 3), key=lambda taxi: state.travel.leg(int(at["place"][taxi]), place)
        )
        busy, idle = ([taxi for taxi in taxis if bool(at["stops"][taxi]) is is_busy] for is_busy in (True, False))
        return busy[:_TRIED] + ([] if only_busy else idle)

    def _ranked(self, edits: list[Edit]) -> list[Preview]:
        """If nothing is possible, the nearest misses are given, to show why. A refusal of all is raised."""
        previews = []
        for edit in edits:
            with suppress(Refused):
                previews.append(self.of_draft(edit, self._drafts.of(edit)))
        if edits and not previews:
            self._drafts.of(edits[0])
        return sorted([each for each in previews if not each.impossible] or previews, key=_badness)[:SUGGESTED]


def worse(before: list[Violation], after: list[Violation]) -> list[Violation]:
    """Traffic may have broken a promise already. An edit answers only for what it adds."""
    known = {(rule, request): amount for rule, request, amount in before}
    return [each for each in after if each.amount > known.get((each.rule, each.request), -1)]


def _is_priced(violations: list[Violation]) -> bool:
    return not any(violation.rule in _UNPRICEABLE for violation in violations)


def _badness(preview: Preview) -> tuple[int, int, int]:
    """By the dispatcher's own cost, after the promises."""
    later = sum(after.dropoff - (before.dropoff if before else 0) for _, before, after in preview.riders if after)
    return (
        len(preview.impossible),
        sum(each.amount for each in preview.broken),
        preview.metres + METRES_A_SECOND * later,
    )
