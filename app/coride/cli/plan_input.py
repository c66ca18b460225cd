"""From the choices of `coride plan` to a problem, its city if it has one, and its prices."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path

from coride.cli.inputs import chosen_city, chosen_demand, period_of_day
from coride.cli.options import blaming
from coride.fares.pricing import Pricing
from coride.fares.tariff import Tariff, load_tariff
from coride.model.errors import InputError
from coride.model.progress import Progress
from coride.model.units import Seconds
from coride.planning.ahead.problem import DETOUR, Limits, Problem
from coride.planning.ahead.problem_file import is_problem, read_problem
from coride.roads.city import DEMO_TARIFF, City
from coride.roads.travel import TravelTable


@dataclass(frozen=True)
class PlanChoices:
    source: Path
    city: Path | None
    start: str | None
    end: str | None
    date: datetime | None
    day_first: bool | None
    detour: Seconds | None
    tariff: str | None
    limits: Mapping[str, int | None]
    """Those that are given replace a problem's own."""

    def read(self, progress: Progress) -> tuple[Problem, City | None, Pricing]:
        return self._problem(progress) if is_problem(self.source) else self._trip_table(progress)

    def _problem(self, progress: Progress) -> tuple[Problem, None, Pricing]:
        for option, value in {
            "--from": self.start,
            "--to": self.end,
            "--date": self.date,
            "--detour": self.detour,
        }.items():
            if value is not None:
                raise InputError(f"{option} is for a trip table, and {self.source} is a problem")
        # A problem's times are taken as seconds after a weekday's midnight, which in UTC is what small Unix times are.
        pricing = Pricing(self._tariff(chosen_city(self.city).tariff if self.city else DEMO_TARIFF), UTC)
        progress(f"Reading {self.source.name}", None)
        problem = read_problem(self.source)
        return replace(problem, limits=self._limits(problem.limits)), None, pricing

    def _trip_table(self, progress: Progress) -> tuple[Problem, City, Pricing]:
        period = period_of_day(self.start or "00:00", self.end or "24:00")
        progress("Opening the city", None)
        city, limits = chosen_city(self.city), self._limits(Limits())
        pricing = Pricing(self._tariff(city.tariff), city.zone)
        demand = chosen_demand(city, self.source, self.date, self.day_first, period, progress)
        travel = TravelTable.of(city.network, progress)
        requests = demand.requests_ahead(travel, DETOUR if self.detour is None else self.detour, limits.dwell)
        return Problem(tuple(requests), travel, limits), city, pricing

    def _limits(self, otherwise: Limits) -> Limits:
        return replace(otherwise, **{name: value for name, value in self.limits.items() if value is not None})

    def _tariff(self, otherwise: str) -> Tariff:
        if self.tariff is None:
            return load_tariff(otherwise)
        with blaming("--tariff"):
            return load_tariff(self.tariff)
