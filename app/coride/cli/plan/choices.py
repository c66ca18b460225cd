"""From the choices of `coride plan` to a problem, its city if it has one, and its prices."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import UTC
from pathlib import Path

from coride.cli.inputs import DemandChoices, chosen_city
from coride.cli.options import blaming
from coride.fares.pricing import Pricing
from coride.fares.tariff import Tariff, load_tariff
from coride.model.clock import DAY
from coride.model.errors import InputError
from coride.model.progress import Progress
from coride.model.units import Seconds
from coride.planning.ahead.problem import DETOUR, Limits, Problem
from coride.planning.ahead.problem_file import is_problem, read_problem
from coride.roads.city import DEMO_TARIFF, City


@dataclass(frozen=True, kw_only=True)
class PlanChoices(DemandChoices):
    trips: Path
    """Or a problem."""
    detour: Seconds | None
    limits: Mapping[str, int | None]
    """Those that are given replace a problem's own."""

    def read(self, progress: Progress) -> tuple[Problem, City | None, Pricing]:
        return self._problem(progress) if is_problem(self.trips) else self._trip_table(progress)

    def _problem(self, progress: Progress) -> tuple[Problem, None, Pricing]:
        given = {"--from or --to": self.period != (0, DAY), "--date": self.date, "--straight-line": self.straight_line}
        for option, value in (given | {"--detour": self.detour is not None}).items():
            if value:
                raise InputError(f"{option} is for a trip table, and {self.trips} is a problem")
        # A problem's times are taken as seconds after a weekday's midnight, which in UTC is what small Unix times are.
        pricing = Pricing(self._tariff(chosen_city(self.city).tariff if self.city else DEMO_TARIFF), UTC)
        progress(f"Reading {self.trips.name}", None)
        problem = read_problem(self.trips)
        return replace(problem, limits=self._limits(problem.limits)), None, pricing

    def _trip_table(self, progress: Progress) -> tuple[Problem, City, Pricing]:
        (city, demand), limits = self.city_and_demand(progress), self._limits(Limits())
        pricing, travel = Pricing(self._tariff(city.tariff), city.zone), city.travel(demand.start, progress)
        requests = demand.requests_ahead(travel, DETOUR if self.detour is None else self.detour, limits.dwell)
        return Problem(tuple(requests), travel, limits), city, pricing

    def _limits(self, otherwise: Limits) -> Limits:
        return replace(otherwise, **{name: value for name, value in self.limits.items() if value is not None})

    def _tariff(self, otherwise: str) -> Tariff:
        if self.tariff is None:
            return load_tariff(otherwise)
        with blaming("--tariff"):
            return load_tariff(self.tariff)
