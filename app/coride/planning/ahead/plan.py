"""A planner's result, once it has passed the rule checker."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from coride.model.request import Reason, Request
from coride.model.stop import Stop
from coride.model.units import Metres, Seconds
from coride.planning.ahead.problem import Problem
from coride.planning.rules import Start, Violation, check_route


class Carpool(NamedTuple):
    stops: tuple[Stop, ...]
    times: tuple[Seconds, ...]
    metres: tuple[Metres, ...]
    """From the first stop to each."""

    @property
    def distance(self) -> Metres:
        return self.metres[-1]

    @property
    def requests(self) -> list[Request]:
        """In pickup order."""
        return [stop.request for stop in self.stops if stop.boards]


class Unserved(NamedTuple):
    request: Request
    reason: Reason
    explanation: str


class BrokenRules(Exception):
    def __init__(self, violations: Sequence[Violation]) -> None:
        super().__init__("; ".join(map(str, violations)))
        self.violations = violations


def checked_carpool(problem: Problem, stops: Sequence[Stop]) -> Carpool:
    """Time the stops, or raise `BrokenRules`. The taxi sets off late enough that nobody sits in it while it waits."""
    limits = problem.limits
    schedule = check_route(stops, limits.taxi, problem.travel, dwell=limits.dwell, board_first=problem.board_first)
    if schedule.violations:
        raise BrokenRules(schedule.violations)
    if delay := _needless_wait(problem, stops, schedule.times):
        later = problem.travel.after(schedule.times[0], delay)
        start = Start(stops[0].place, later, later)
        schedule = check_route(stops, limits.taxi, problem.travel, start=start, dwell=limits.dwell)
    return Carpool(tuple(stops), schedule.times, schedule.metres)


def _needless_wait(problem: Problem, stops: Sequence[Stop], times: Sequence[Seconds]) -> Seconds:
    """The road seconds spent waiting for parties that a later start would save, as far as the limits allow."""
    travel, dwell = problem.travel, problem.limits.dwell
    if all(served > stop.request.ready for stop, served in zip(stops[1:], times[1:], strict=True)):
        return 0
    on_road = int if travel.is_steady else lambda time: int(travel.pace.road_times(time))
    waited, slacks, here, time = 0, [], stops[0].place, on_road(times[0])
    for stop, served in zip(stops, map(on_road, times), strict=True):
        waited += served - time - (dwell + travel.leg(here, stop.place)[0] if stop.place != here else 0)
        slacks += [] if stop.limit is None else [waited + on_road(stop.limit) - served]
        here, time = stop.place, served
    return min([waited, *slacks])


@dataclass(frozen=True, eq=False)
class Plan:
    problem: Problem
    carpools: tuple[Carpool, ...]
    """By the time at which they start."""
    unserved: tuple[Unserved, ...] = ()
    solver: str = ""
    seconds: float = 0
    optimal: bool = False
    lower_bound: Metres | None = None
    note: str = ""

    @cached_property
    def distance(self) -> Metres:
        return sum(carpool.distance for carpool in self.carpools)

    @cached_property
    def solo_distance(self) -> Metres:
        leg = self.problem.travel.leg
        return sum(leg(each.origin, each.destination)[1] for carpool in self.carpools for each in carpool.requests)

    @cached_property
    def carpool_of(self) -> dict[str, int]:
        """Where in `carpools` each request rides."""
        return {stop.request.id: index for index, carpool in enumerate(self.carpools) for stop in carpool.stops}

    @property
    def served(self) -> int:
        return len(self.problem.requests) - len(self.unserved)

    @property
    def extra_taxis(self) -> int:
        return self.problem.limits.extra_taxis(len(self.carpools))

    @property
    def saved(self) -> float:
        """The share of the solo distance."""
        return 1 - self.distance / self.solo_distance if self.solo_distance else 0

    @property
    def gap(self) -> float | None:
        """The most by which its distance can be above the optimum, as a share of that."""
        return self.distance / self.lower_bound - 1 if self.lower_bound else None

    def summary(self) -> dict[str, Any]:
        """As `coride plan --json` prints it."""
        return {
            "carpools": [
                {"stops": [{"request": stop.request.id, "action": stop.action.value} for stop in carpool.stops]}
                for carpool in self.carpools
            ],
            "unserved": [{"request": each.request.id, "reason": each.explanation} for each in self.unserved],
            "distance": self.distance,
            "solo_distance": self.solo_distance,
            "extra_taxis": self.extra_taxis,
            "optimal": self.optimal,
            "lower_bound": self.lower_bound,
            "solver": self.solver,
            "seconds": round(self.seconds, 3),
        }
