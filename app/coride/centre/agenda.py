"""What is booked ahead and not yet dispatched: requests on their own, and the carpools of accepted plans."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from coride.fares.split import Split
from coride.model.request import Request
from coride.model.stop import Stop, carpool_spans, riding_alone
from coride.model.units import Seconds
from coride.planning.ahead.directory import Directory
from coride.planning.ahead.late import additions
from coride.planning.ahead.plan import BrokenRules, Carpool, Plan, checked_carpool
from coride.planning.ahead.plan_fares import PricedPlan, split_carpool

_MOST_TRIED = 30


class AcceptedPlan:
    """A plan as it now stands. Its carpools keep their keys, and stay in it once they have gone to a taxi."""

    def __init__(self, number: int, original: PricedPlan) -> None:
        self.number, self.original, self.problem = number, original, original.plan.problem
        self.pending: dict[int, Carpool] = {}
        """The carpools that have no taxi yet."""
        self.key_of: dict[str, int] = {}
        """For each request of those."""
        self._all: dict[int, tuple[Carpool, Split]] = {}
        self.changed: set[int] = set()
        """The keys that the store has yet to hear about."""
        self._next_key, self._directory = 0, Directory(self.problem.travel)
        self._view: PricedPlan | None = None

    @property
    def view(self) -> PricedPlan:
        if self._view is None:
            entries = sorted(self._all.values(), key=lambda entry: entry[0].times[0])
            carpools, splits = tuple(carpool for carpool, _ in entries), tuple(split for _, split in entries)
            requests = tuple(request for carpool in carpools for request in carpool.requests)
            plan = Plan(replace(self.problem, requests=requests), carpools, solver=self.original.plan.solver)
            self._view = replace(self.original, plan=plan, splits=splits)
        return self._view

    @property
    def ends(self) -> Seconds:
        return max((carpool.times[-1] for carpool, _ in self._all.values()), default=0)

    def entry(self, request: str) -> tuple[Carpool, Split]:
        return self._all[self.key_of[request]]

    def put(self, carpool: Carpool, key: int | None = None, split: Split | None = None) -> None:
        key, priced = self._next_key if key is None else key, self.original
        self._next_key = max(self._next_key, key + 1)
        self.changed.add(key)
        self._all[key] = carpool, split or split_carpool(carpool, self.problem.travel, priced.pricing, priced.rho)
        self.pending[key], self._view = carpool, None
        for request in carpool.requests:
            self.key_of[request.id] = key
            self._directory.add(request)

    def likely_carpools(self, request: Request) -> dict[int, Carpool]:
        """Those that are worth trying it in."""
        if len(self.pending) <= _MOST_TRIED:
            return self.pending
        keys = (self.key_of[name] for name in self._directory.likely_partners(request) if name in self.key_of)
        return {key: self.pending[key] for key in islice(keys, _MOST_TRIED)}

    def put_stops(self, stops: Sequence[Stop], key: int | None = None) -> list[Request]:
        """What is left of a carpool, which may be several. Gives the requests of any that is no longer valid."""
        homeless = []
        for span in carpool_spans(stops):
            try:
                self.put(checked_carpool(self.problem, stops[span]), key)
                key = None
            except BrokenRules:
                homeless += [stop.request for stop in stops[span] if stop.boards]
        return homeless

    def take(self, key: int, *, for_good: bool = False) -> Carpool:
        carpool = self.pending.pop(key)
        self.changed.add(key)
        for request in carpool.requests:
            del self.key_of[request.id]
        if for_good:
            del self._all[key]
            self._view = None
        return carpool


class Due(NamedTuple):
    plan: AcceptedPlan
    key: int
    carpool: Carpool


class Agenda:
    def __init__(self) -> None:
        self.unplanned: dict[str, Request] = {}
        """The requests that are in no plan."""
        self.plans: dict[int, AcceptedPlan] = {}
        self.last_number = 0

    def new_plan(self, priced: PricedPlan) -> AcceptedPlan:
        self.last_number += 1
        return self.plans.setdefault(self.last_number, AcceptedPlan(self.last_number, priced))

    def plan_of(self, request: str) -> AcceptedPlan | None:
        return next((plan for plan in self.plans.values() if request in plan.key_of), None)

    def join(
        self, plan: AcceptedPlan, request: Request, can_be_driven: Callable[[Carpool], bool], *, in_any_case: bool
    ) -> bool:
        """Into one of its carpools, where that saves mileage. Failing that, `in_any_case`, as a carpool of one."""
        problem = plan.problem
        is_short_of_taxis = in_any_case and problem.limits.extra_taxis(len(plan.view.plan.carpools) + 1)
        alone = math.inf if is_short_of_taxis else problem.travel.leg(request.origin, request.destination)[1]
        options = additions(problem, plan.likely_carpools(request), request, alone)
        if addition := next((each for each in options if can_be_driven(each.carpool)), None):
            plan.put(addition.carpool, addition.key)
        elif in_any_case:
            plan.put(checked_carpool(problem, riding_alone(request)))
        return request.id in plan.key_of

    def remove(self, request: str) -> list[Request]:
        """Gives the others of its carpool, if they cannot go on together without it."""
        self.unplanned.pop(request, None)
        if (plan := self.plan_of(request)) is None:
            return []
        key = plan.key_of[request]
        return plan.put_stops([stop for stop in plan.take(key, for_good=True).stops if stop.request.id != request], key)

    def carpools_due(self, until: Seconds) -> Iterator[Due]:
        """The earliest first."""
        pending = (Due(plan, *item) for plan in self.plans.values() for item in plan.pending.items())
        yield from sorted((due for due in pending if due.carpool.times[0] <= until), key=lambda due: due.carpool.times)

    def forget(self, before: Seconds) -> None:
        self.plans = {number: plan for number, plan in self.plans.items() if plan.pending or plan.ends >= before}
