"""A plan without its travel times and its tariff, which each end has for itself."""

from dataclasses import dataclass, replace
from fractions import Fraction

from coride.centre.commands import AcceptPlan
from coride.fares.pricing import Pricing
from coride.fares.split import Split
from coride.model.errors import InputError
from coride.model.request import Request
from coride.model.units import NOWHERE
from coride.planning.ahead.plan import BrokenRules, Carpool, Plan, Unserved, checked_carpool
from coride.planning.ahead.plan_fares import PricedPlan
from coride.planning.ahead.problem import Limits, Problem
from coride.roads.travel import TravelTable


@dataclass(frozen=True)
class PlanSheet:
    requests: tuple[Request, ...]
    limits: Limits
    carpools: tuple[Carpool, ...]
    splits: tuple[Split, ...]
    rho: Fraction
    unserved: tuple[Unserved, ...] = ()
    solver: str = ""
    seconds: float = 0

    @classmethod
    def of(cls, priced: PricedPlan) -> "PlanSheet":
        plan, problem = priced.plan, priced.plan.problem
        parts = plan.carpools, priced.splits, priced.rho, plan.unserved
        return cls(problem.requests, problem.limits, *parts, plan.solver, plan.seconds)

    def priced(self, travel: TravelTable, pricing: Pricing) -> PricedPlan:
        plan = Plan(
            Problem(self.requests, travel, self.limits), self.carpools, self.unserved, self.solver, self.seconds
        )
        return PricedPlan(plan, self.splits, self.rho, pricing)


@dataclass(frozen=True)
class Acceptance:
    sheet: PlanSheet
    is_new: bool
    as_seen: dict[str, Request]

    def command(self, travel: TravelTable, pricing: Pricing) -> AcceptPlan:
        """Only its stops are believed: the centre times and prices them itself."""
        plan = self.sheet.priced(travel, pricing).plan
        stops = [stop for carpool in plan.carpools for stop in carpool.stops]
        is_whole = len({stop.key for stop in stops}) == len(stops) and all(each.stops for each in plan.carpools)
        if not (is_whole and 0 <= self.sheet.rho <= 1) or any(stop.place == NOWHERE for stop in stops):
            raise InputError("the plan has an empty carpool, a stop twice or off the map, or a ρ outside 0 to 1")
        try:
            carpools = tuple(checked_carpool(plan.problem, carpool.stops) for carpool in plan.carpools)
        except BrokenRules as broken:
            raise InputError(f"the plan breaks a rule: {broken}") from None
        priced = PricedPlan.of(replace(plan, carpools=carpools), pricing, self.sheet.rho)
        return AcceptPlan(priced, self.is_new, self.as_seen)
