"""What a plan's parties would pay."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Self

from coride.fares.pricing import Pricing
from coride.fares.split import Split, split_on_terms
from coride.model.units import Money
from coride.planning.ahead.plan import Carpool, Plan
from coride.roads.travel import Travel


def split_carpool(carpool: Carpool, travel: Travel, pricing: Pricing, rho: Fraction) -> Split:
    """In drop-off order."""
    parties = (stop.request for stop in carpool.stops if not stop.boards)
    regular = [pricing.regular_fare(each, travel.leg(each.origin, each.destination)[1]) for each in parties]
    route = pricing.regular_fare(carpool.stops[0].request, carpool.distance)
    return split_on_terms(carpool.stops, carpool.metres, regular, route, rho, pricing.terms)


@dataclass(frozen=True, eq=False)
class PricedPlan:
    """Surcharges are left out: each party pays them as it would alone."""

    plan: Plan
    splits: tuple[Split, ...]
    """One for each carpool."""
    rho: Fraction
    pricing: Pricing

    @classmethod
    def of(cls, plan: Plan, pricing: Pricing, rho: Fraction) -> Self:
        splits = tuple(split_carpool(carpool, plan.problem.travel, pricing, rho) for carpool in plan.carpools)
        return cls(plan, splits, rho, pricing)

    @property
    def currency(self) -> str:
        return self.pricing.tariff.currency

    def fares_in(self, carpool: int) -> dict[str, tuple[Money, Money]]:
        """Each request's regular fare and its carpool fare."""
        split, stops = self.splits[carpool], self.plan.carpools[carpool].stops
        names = (stop.request.id for stop in stops if not stop.boards)
        return dict(zip(names, zip(split.regular, split.fares, strict=True), strict=True))

    @cached_property
    def regular(self) -> Money:
        return sum(sum(split.regular) for split in self.splits)

    @cached_property
    def paid(self) -> Money:
        return sum(split.driver for split in self.splits)

    @property
    def saved(self) -> float:
        """The share of the regular fares."""
        return 1 - self.paid / self.regular if self.regular else 0

    @cached_property
    def driver_gain(self) -> Money:
        return sum(split.driver_gain for split in self.splits)

    @cached_property
    def owed(self) -> Money:
        return sum(split.owed for split in self.splits)
