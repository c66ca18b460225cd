"""What an operator asks to have planned."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path
from typing import NamedTuple

import numpy as np

from coride.centre.jobs import Job
from coride.centre.scenario import Demand, Period, busiest_day
from coride.model.counts import count_of
from coride.model.datum import Datum
from coride.model.progress import Progress
from coride.model.request import Request
from coride.model.units import Metres, Place, Seconds
from coride.planning.ahead.problem import DETOUR, Limits, Problem
from coride.planning.ahead.problem_file import is_problem, read_problem
from coride.planning.ahead.solvers import Solver
from coride.roads.city import City
from coride.roads.travel import TravelTable
from coride.tables.kinds import ReadOptions
from coride.tables.times import TimeOptions
from coride.tables.trips import read_trips


class Hub(NamedTuple):
    place: Place
    is_origin: bool = True
    radius: Metres = 0
    """Riders whose own end is this near walk to or from the hub."""

    def gather(self, requests: Iterable[Request], city: City) -> list[Request]:
        points, end = city.network.points, "origin" if self.is_origin else "destination"
        is_near = (np.hypot(*(points - points[self.place]).T) <= self.radius).tolist()
        near = (each for each in requests if is_near[getattr(each, end)])
        moved = (
            replace(each, origin=self.place) if self.is_origin else replace(each, destination=self.place)
            for each in near
        )
        return [request for request in moved if request.origin != request.destination]


class Bookings(NamedTuple):
    """The pre-booked requests that are ready from `start` up to `end`, and are in no plan yet."""

    start: Seconds
    end: Seconds
    hub: Hub | None = None

    def among(self, jobs: Iterable[Job], city: City) -> list[Request]:
        unplanned = (job.request for job in jobs if job.ahead and job.plan is None)
        requests = [request for request in unplanned if self.start <= request.ready < self.end]
        return self.hub.gather(requests, city) if self.hub else requests


class File(NamedTuple):
    """A problem, or the trips of a table that start between two times of day."""

    path: Path
    start: Seconds
    end: Seconds
    detour: Seconds = DETOUR
    datum: Datum = Datum.WGS84
    options: ReadOptions | None = None
    """How to read a table, if an operator has settled that. They have a datum of their own."""

    def read(
        self, limits: Limits, city: City, travel: TravelTable, today: date, progress: Progress
    ) -> tuple[Problem, list[str]]:
        """With what the operator should know of the reading. A problem has limits of its own."""
        if is_problem(self.path):
            progress(f"Reading {self.path.name}", None)
            return read_problem(self.path), []
        options = self.options or ReadOptions(TimeOptions(city.zone), self.datum)
        times = replace(options.times, day=options.times.day or today)
        trips = read_trips(self.path, times, progress, datum=options.datum, columns=options.columns)
        day, on_other_days = busiest_day(trips, city)
        remarks = [f"Skipped {count:,} with {reason}." for reason, count in trips.skipped.items()]
        if on_other_days:
            remarks.append(
                f"These are the trips of {day}; {count_of(on_other_days, 'is on another day', 'are on other days')}."
            )
        requests = Demand(trips, city, Period(day, self.start, self.end)).requests_ahead(
            travel, self.detour, limits.dwell
        )
        return Problem(tuple(requests), travel, limits), remarks


@dataclass(frozen=True)
class Brief:
    source: Bookings | File
    limits: Limits = field(default_factory=Limits)
    solvers: tuple[Solver, ...] = (Solver.AUTO,)
    """They run one after another, each with the whole time limit."""
    time_limit: float = 10
    seed: int = 0


def busiest_places(jobs: Iterable[Job], most: int) -> list[Place]:
    """Where the most pre-booked trips start or end: the likely hubs."""
    ends = Counter(place for job in jobs if job.ahead for place in (job.request.origin, job.request.destination))
    return [place for place, _ in ends.most_common(most)]
