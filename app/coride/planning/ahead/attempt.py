"""What a planner is told of its run, and where it hands in what it finds."""

import math
import time
from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np

from coride.model.units import Metres
from coride.planning.ahead.arrays import Arrays, Successors, link
from coride.planning.ahead.driving import is_valid_plan


class Step(NamedTuple):
    """How a run stands."""

    seconds: float
    doing: str
    distance: Metres
    """Of the best plan so far."""
    lower_bound: Metres | None


Watcher: TypeAlias = Callable[[Step], bool | None]
"""Called often, on the planner's thread. By returning True it ends the run, which keeps its best plan."""


class Over(Exception):
    """The time is up, or the run was stopped."""


class Attempt:
    """It starts with everyone riding alone, so there is a valid plan whenever the planner ends."""

    def __init__(self, arrays: Arrays, began: float, deadline: float, seed: int, watcher: Watcher | None) -> None:
        self.seed, self.deadline = seed, deadline
        self.best = link(arrays.riders)
        self.extra_taxis, self.distance = arrays.measure(self.best)
        self.lower_bound: Metres | None = None
        self.has_fewest_taxis = False
        """Whether it is proven that no plan needs fewer extra taxis."""
        self.most_sweeps = math.inf
        """Of the search. Unlike the deadline, it ends a run at the same point on any machine."""
        self.note = ""
        """For the user: why the planner did less than it is meant to."""
        self._arrays, self._began, self._watcher = arrays, began, watcher

    @property
    def seconds_left(self) -> float:
        return self.deadline - time.monotonic()

    @property
    def is_optimal(self) -> bool:
        return self.lower_bound == self.distance and (self.has_fewest_taxis or not self.extra_taxis)

    def offer(self, plan: Successors, *, even_if_worse: bool = False) -> bool:
        """Keep a plan if it is valid and the best so far. Tells whether it is valid."""
        plan = plan.astype(np.int32)
        if not is_valid_plan(self._arrays, plan):
            return False
        if (measure := self._arrays.measure(plan)) < (self.extra_taxis, self.distance) or even_if_worse:
            self.best, (self.extra_taxis, self.distance) = plan, measure
            if self.lower_bound is not None and self.lower_bound > self.distance:
                self.lower_bound = None  # a valid plan has just disproved it
        return True

    def bound(self, metres: Metres) -> None:
        """No plan with as few extra taxis as the best one drives less than this."""
        if (self.lower_bound or 0) <= metres <= self.distance:
            self.lower_bound = metres

    def check_in(self, doing: str) -> None:
        """To be called every few milliseconds. Raises `Over`."""
        step = Step(time.monotonic() - self._began, doing, self.distance, self.lower_bound)
        if (self._watcher is not None and self._watcher(step)) or self.seconds_left <= 0:
            raise Over


Planner: TypeAlias = Callable[[Arrays, Attempt], None]
