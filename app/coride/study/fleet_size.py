"""How many taxis the live dispatcher needs to serve a share of the busiest hour, with and without sharing."""

import math
from collections.abc import Callable
from datetime import datetime

import numpy as np
from pydantic import BaseModel

from coride.centre.scenario import Demand, Period, Scenario, simulated_fleet
from coride.model.bounds import MOST_TAXIS
from coride.planning.live.settings import DispatchSettings
from coride.roads.pace import HOUR
from coride.study.ground import Ground, Placed
from coride.study.replay import replay
from coride.study.settings import StudySettings
from coride.tables.trips import Trips

PRECISION, _GROWTH = 0.03, 1.5


class FleetSize(BaseModel):
    hour: int
    requests: int
    served: dict[int, float]
    """The share, by each number of taxis that was tried."""
    needed: int | None
    """None if not even a taxi for each request is enough."""


def size_fleet(ground: Ground, trips: Placed, settings: StudySettings, is_shared: bool) -> FleetSize:
    """`trips` are a day's, and fit in a taxi. Taxis start where those before the hour ended."""
    city, hour = ground.city, int(np.bincount(trips["hour"]).argmax())
    origins, destinations = (city.network.positions[trips[end]] for end in ("origin", "destination"))
    recorded = Trips(
        "the study", list(map(str, range(len(trips)))), trips["start"], origins, destinations, trips["party"],
        wishes={"share": np.full(len(trips), float(is_shared))},
    )  # fmt: skip
    day = datetime.fromtimestamp(trips["start"][0], city.zone).date()
    demand, served = Demand(recorded, city, Period(day, hour * HOUR, (hour + 1) * HOUR)), {}

    def is_enough(taxis: int) -> bool:
        fleet = simulated_fleet(city, demand, taxis, settings.point.seats, settings.seed)
        scenario = Scenario(city, demand, fleet, settings.max_wait, settings.max_delay)
        served[taxis] = replay(scenario, DispatchSettings(seed=settings.seed)).summary()["served"] / len(demand)
        return bool(served[taxis] >= settings.served)

    always_busy = (trips["direct_end"] - trips["start"])[trips["hour"] == hour].sum() / HOUR
    guess = always_busy / 2 if is_shared else always_busy
    needed = fewest(is_enough, math.ceil(guess), min(len(demand), MOST_TAXIS))
    return FleetSize(hour=hour, requests=len(demand), served=dict(sorted(served.items())), needed=needed)


def fewest(is_enough: Callable[[int], bool], guess: int, most: int) -> int | None:
    """Grows the guess until it is enough, and then bisects to within PRECISION."""
    too_few, enough = 0, min(max(guess, 1), most)
    while not is_enough(enough):
        if enough == most:
            return None
        too_few, enough = enough, min(math.ceil(_GROWTH * enough), most)
    while enough - too_few > max(PRECISION * enough, 1):
        between = (too_few + enough) // 2
        too_few, enough = (too_few, between) if is_enough(between) else (between, enough)
    return enough
