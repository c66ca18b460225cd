"""The paper's evaluation as tasks: which there are for each day, and what they come to together."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np

from coride.model.clock import moment
from coride.planning.ahead.solvers import Solver
from coride.study import pooling
from coride.study.fleet_hours import FleetHours
from coride.study.fleet_size import size_fleet
from coride.study.ground import PLACED, Ground, Placed
from coride.study.hubs import at_hub, hub_of, study_hubs
from coride.study.intake import Intake, stored_rides
from coride.study.origins import origins_of, sample_of
from coride.study.running_time import RIDERS, TIMED, time_planner
from coride.study.settings import SWEEPS, Part, Point, StudySettings
from coride.study.tally import Tally, total
from coride.study.tasks import Task

HUBS, CARPOOLS, ORIGINS = "hubs", "carpools", "origins"
"""With the values of `Part`, what the keys of tasks begin with."""
_MOST_MAPPED = 40


@dataclass
class Census:
    """Counts over the days that are studied."""

    read: int = 0
    placed: int = 0
    timed: int = 0
    real_seconds: int = 0
    direct_seconds: int = 0
    """These two are of the trips that were timed."""
    metres: int = 0
    origins: int = 0
    sampled: int = 0
    days: list[date] = field(default_factory=list)
    """Those with a trip on the map."""

    def count(self, read: int, trips: Placed) -> None:
        timed = trips[trips["is_timed"]]
        self.read, self.placed, self.timed = self.read + read, self.placed + len(trips), self.timed + len(timed)
        self.real_seconds += int((timed["end"] - timed["start"]).sum())
        self.direct_seconds += int((timed["direct_end"] - timed["start"]).sum())
        self.metres += int(trips["metres"].sum())


@dataclass
class Evaluation:
    ground: Ground
    settings: StudySettings
    skipped: frozenset[Part]
    intake: Intake
    days: Sequence[date]
    """The busiest first."""
    results: Mapping[Hashable, Any]
    census: Census = field(default_factory=Census)

    def __post_init__(self) -> None:
        self.fleet = FleetHours(self.ground.city.zone)
        self.expected = 1
        """How many tasks there will be, as far as is known."""

    def tasks(self, folder: Path) -> Iterator[Task]:
        """A day's trips are loaded only when its tasks are due. The census and the fleet's hours fill meanwhile."""
        self.fleet.add_driving(self.intake.driving, self.days)
        made = 0
        for done, day in enumerate(self.days, 1):
            if len(trips := self._load(folder, day)):
                once = [] if self.census.days else list(self._once(trips))
                daily = list(self._daily(day, trips))
                self.census.days.append(day)
                made += len(once) + len(daily)
                self.expected = made + len(daily) * (len(self.days) - done)
                yield from [*once, *daily]

    def hours(self, point: Point, solver: Solver, days: Sequence[date] | None = None) -> list[Tally]:
        each_day = (self.results[ORIGINS, day, point, solver].hours for day in days or self.census.days)
        return list(map(total, zip(*each_day, strict=True)))

    def pooled(self, solver: Solver, point: Point | None = None) -> Tally:
        return total(self.hours(point or self.settings.point, solver))

    def ungrouped(self, solver: Solver) -> list[Tally]:
        """By hour."""
        found, days = self.results.get, self.census.days
        return [total(found((Part.UNGROUPED, day, hour, solver), Tally()) for day in days) for hour in range(24)]

    @property
    def best_planner(self) -> Solver:
        return max(self.settings.planners, key=lambda solver: self.pooled(solver).saved)

    def _load(self, folder: Path, day: date) -> Placed:
        if day in self.intake.deliveries:
            deliveries = stored_rides(folder, day, "deliveries")
            self.fleet.add_day(deliveries, deliveries["start"], deliveries["metres"])
        if day not in self.intake.trips:
            return np.zeros(0, PLACED)
        trips = self.ground.place(rides := stored_rides(folder, day))
        self.census.count(len(rides), trips)
        if day not in self.intake.deliveries:
            measured = trips if np.isnan(rides["metres"]).any() else rides
            self.fleet.add_day(rides, measured["start"], measured["metres"])
        return trips

    def _once(self, trips: Placed) -> Iterator[Task]:
        """The longest go first, so that no worker is left with one at the end."""
        ground, settings = self.ground, self.settings
        fitting = trips[trips["party"] <= settings.point.seats]
        if Part.FLEET_SIZE not in self.skipped and len(fitting):
            for is_shared in (True, False):
                yield Task((Part.FLEET_SIZE, is_shared), size_fleet, (fitting, settings, is_shared))
        yield Task(HUBS, study_hubs, (trips, settings))
        in_time = fitting[fitting["direct_end"] <= fitting["end"] + settings.point.detour]
        leaving = at_hub(ground, in_time, hub_of(ground, trips, settings), settings.cell)
        if Part.RUNNING_TIME not in self.skipped and len(riders := pooling.middle(leaving, RIDERS[-1])) >= RIDERS[0]:
            for solver in TIMED:
                yield Task((Part.RUNNING_TIME, solver), time_planner, (riders, settings.point, solver))
        origins = origins_of(trips, ground.city.network.points, settings)
        shown = max(origins, key=lambda each: (min(len(each), _MOST_MAPPED), -len(each)))
        yield self._planning(CARPOOLS, pooling.map_of_carpools, settings.point, settings.planners[-1], shown)

    def _daily(self, day: date, trips: Placed) -> Iterator[Task]:
        settings, usual = self.settings, self.settings.point
        origins = origins_of(trips, self.ground.city.network.points, settings)
        sample = sample_of(origins, settings.origins, np.random.default_rng([settings.seed, day.toordinal()]))
        self.census.origins, self.census.sampled = self.census.origins + len(origins), self.census.sampled + len(sample)
        swept = [] if Part.SWEEPS in self.skipped else [point for name in SWEEPS for point in settings.sweep(name)]
        midnight = moment(day, 0, self.ground.city.zone)
        for solver in reversed(settings.planners):
            for point in dict.fromkeys([usual, *swept]):
                yield self._planning((ORIGINS, day, point, solver), pooling.pool_origins, point, solver, sample)
            if Part.NOTICE not in self.skipped:
                key = Part.NOTICE, day, solver
                yield self._planning(key, pooling.pool_with_notice, usual, solver, sample, midnight)
            for hour in [] if Part.UNGROUPED in self.skipped else np.unique(trips["hour"]).tolist():
                of_hour = trips[trips["hour"] == hour]
                yield self._planning(
                    (Part.UNGROUPED, day, hour, solver), pooling.pool_ungrouped, usual, solver, of_hour
                )

    def _planning(
        self, key: Hashable, function: Callable[..., object], point: Point, solver: Solver, *what: object
    ) -> Task:
        return Task(key, function, (*what, point, solver, self.settings.seed))
