"""The paper's trial (§9) as a simulation: python -m benchmarks.trial

Twelve commuters leave one station between 08:20 and 08:50, on 31 days, for workplaces within 1 km of one point. There
are four taxis of four seats, and nobody arrives over 5 minutes later than alone. The paper does not say how far that
point is, so several distances are tried, each with ten draws of the workplaces.
"""

from statistics import fmean

import numpy as np

from benchmarks.measuring import row, table
from coride.model.request import Request
from coride.planning.ahead.planners import solve
from coride.planning.ahead.problem import Limits, Problem
from coride.roads.straight_line import StraightLine
from coride.roads.travel import TravelTable
from coride.study.pooling import SWEEPS

COMMUTERS, DAYS, DRAWS, DETOUR, ARRIVING = 12, 31, 10, 300, 1800
PLANNERS = "tree", "online", "search"


def travel_to_work(km, random):
    """Place 0 is the station."""
    radii, angles = 1000 * np.sqrt(random.random(COMMUTERS)), random.uniform(0, 2 * np.pi, COMMUTERS)
    points = np.append(0, 1000 * km + radii * np.exp(1j * angles))
    metres = abs(points[:, None] - points) * StraightLine.detour_factor
    return TravelTable(np.stack([metres * 3.6 / StraightLine.kmh, metres], axis=-1).round().astype(np.int32))


def month(km, seed, planner):
    """The mean of the days' savings, and of their carpools."""
    random = np.random.default_rng(seed)
    travel, plans = travel_to_work(km, random), []
    for arrivals in random.integers(ARRIVING, size=(DAYS, COMMUTERS)).tolist():
        requests = tuple(
            Request(str(n), 0, n, ready, due=ready + travel.leg(0, n)[0] + DETOUR)
            for n, ready in enumerate(arrivals, 1)
        )
        plans.append(solve(Problem(requests, travel, Limits(capacity=4, taxis=4)), planner, most_sweeps=SWEEPS))
    return fmean(plan.saved for plan in plans), fmean(len(plan.carpools) for plan in plans)


def main():
    table("To the workplaces", *(f"`{planner}`" for planner in PLANNERS), "Carpools a day, `tree`")
    for km in (1, 2, 3, 5):
        months = {planner: np.array([month(km, seed, planner) for seed in range(DRAWS)]).T for planner in PLANNERS}
        cells = (f"{saved.mean():.0%} ({saved.min():.0%} to {saved.max():.0%})" for saved, _ in months.values())
        row(f"{km} km", *cells, f"{months['tree'][1].mean():.1f}")


if __name__ == "__main__":
    main()
