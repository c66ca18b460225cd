"""Sums over plans, from which every share in a report is worked out."""

import math
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from coride.fares.pricing import Pricing
from coride.planning.ahead.plan import Plan
from coride.planning.ahead.plan_fares import PricedPlan

RHO = Fraction(1, 2)
ADDED_STEPS = tuple(range(0, 101, 5))
"""Percentages of a rider's direct trip."""


class Tally(NamedTuple):
    """A rider is a party. One who cannot be planned for rides alone, and so saves nothing."""

    riders: float = 0
    unplanned: float = 0
    carpools: float = 0
    extra_taxis: float = 0
    solo: float = 0
    driven: float = 0
    added: float = 0
    """Each rider's added mileage, as a share of the direct trip."""
    regular: float = 0
    paid: float = 0
    first_fares: float = 0
    """The regular fare of each carpool's first rider, which its driver would have had without pooling."""
    route_fares: float = 0
    benefit: float = 0
    solo_squared: float = 0
    solo_by_saved: float = 0
    saved_squared: float = 0
    """These three give the error that comes of sampling."""

    @property
    def saved(self) -> float:
        return 1 - self.driven / self.solo if self.solo else 0

    @property
    def margin(self) -> float:
        """Of `saved`, at 95%. It takes the draws for independent, which overstates it."""
        spread = self.saved_squared - 2 * self.saved * self.solo_by_saved + self.saved**2 * self.solo_squared
        return 1.96 * math.sqrt(max(spread, 0)) / self.solo if self.solo else 0

    @property
    def added_mileage(self) -> float:
        return self.added / self.riders

    @property
    def fare_saved(self) -> float:
        return 1 - self.paid / self.regular if self.regular else 0

    @property
    def driver_gain(self) -> float:
        return self.paid / self.first_fares - 1 if self.first_fares else 0


def total(tallies: Iterable[Iterable[float]]) -> Tally:
    return Tally(*map(math.fsum, zip(*tallies, strict=True)))


def added_shares(plan: Plan) -> list[float]:
    """For each rider in a carpool."""
    shares, leg = [], plan.problem.travel.leg
    for carpool in plan.carpools:
        boarded: dict[str, int] = {}
        for stop, metres in zip(carpool.stops, carpool.metres, strict=True):
            ridden = metres - boarded.setdefault(stop.request.id, metres)
            if not stop.boards:
                direct = leg(stop.request.origin, stop.request.destination)[1]
                shares.append(ridden / direct - 1 if direct else 0)
    return shares


def riders_within_steps(plan: Plan) -> list[int]:
    """How many go at most so much farther, for each of ADDED_STEPS."""
    within = np.searchsorted(np.sort(added_shares(plan)), np.divide(ADDED_STEPS, 100), side="right")
    return list((within + len(plan.unserved)).tolist())


def tally_of(plan: Plan, pricing: Pricing, weight: float) -> Tally:
    priced, leg = PricedPlan.of(plan, pricing, RHO), plan.problem.travel.leg
    alone = [(each.request, leg(each.request.origin, each.request.destination)[1]) for each in plan.unserved]
    metres, fares = sum(metres for _, metres in alone), sum(pricing.regular_fare(*each) for each in alone)
    firsts = sum(priced.fares_in(at)[carpool.stops[0].request.id][0] for at, carpool in enumerate(plan.carpools))
    solo, saved = plan.solo_distance + metres, plan.solo_distance - plan.distance
    once = Tally(
        riders=len(plan.problem.requests), unplanned=len(alone), carpools=len(plan.carpools) + len(alone),
        extra_taxis=plan.extra_taxis, solo=solo, driven=solo - saved, added=sum(added_shares(plan)),
        regular=priced.regular + fares, paid=priced.paid + fares, first_fares=firsts + fares,
        route_fares=sum(split.route for split in priced.splits) + fares,
        benefit=sum(max(split.benefit, 0) for split in priced.splits),
        solo_squared=(weight - 1) * solo**2, solo_by_saved=(weight - 1) * solo * saved,
        saved_squared=(weight - 1) * saved**2,
    )  # fmt: skip
    return Tally(*(weight * value for value in once))
