"""From the command line's choices to a city and its demand, and to a scenario to simulate."""

from dataclasses import dataclass, replace
from datetime import date as Date
from datetime import datetime, tzinfo
from pathlib import Path

import numpy as np

from coride.centre.scenario import Demand, Period, Scenario, busiest_day, listed_fleet, simulated_fleet
from coride.cli import options
from coride.cli.options import blaming
from coride.cli.output import warn
from coride.model.bounds import TAXIS
from coride.model.clock import parse_time_of_day
from coride.model.datum import Datum
from coride.model.errors import InputError
from coride.model.geo import LatLon
from coride.model.progress import Progress
from coride.model.taxi import Taxi
from coride.model.units import Seconds
from coride.roads.city import City
from coride.roads.city_folder import open_city
from coride.roads.straight_line import StraightLine
from coride.roads.synthesis import SYNTHETIC_DAY, synthesised_trips
from coride.tables.fleet import read_fleet
from coride.tables.times import TimeOptions
from coride.tables.trips import Trips, read_trips

_REQUESTS_A_TAXI = 3
"""An hour, where they are synthesised and no rate is given."""
_MOST_SYNTHESISED = 3_000_000


def chosen_city(folder: Path | None) -> City:
    if folder is not None:
        return open_city(folder)
    from coride.roads.demo import demo_city  # slow to import, and a real city has no use for it

    return demo_city()


def period_of_day(start: str, end: str) -> tuple[Seconds, Seconds]:
    with blaming("--from"):
        first = parse_time_of_day(start)
    with blaming("--to"):
        last = parse_time_of_day(end)
    if last <= first:
        raise InputError(f"--to {end} is not after --from {start}; for 02:00 on the next day write 26:00")
    return first, last


def straight_line_of(is_wanted: bool, detour_factor: float | None, kmh: float | None) -> StraightLine | None:
    for option, value, least, most in (("--detour-factor", detour_factor, 1, 5), ("--road-speed", kmh, 1, 200)):
        if value is not None and not is_wanted:
            raise InputError(f"{option} is for --straight-line")
        if value is not None and not least <= value <= most:
            raise InputError(f"{option}: {value:g} is not from {least} to {most}")
    return StraightLine(detour_factor or StraightLine.detour_factor, kmh or StraightLine.kmh) if is_wanted else None


@dataclass(frozen=True, kw_only=True)
class DemandChoices:
    city: Path | None
    trips: Path | None
    """None for the demo city's own day or, in another city, for synthesised requests."""
    date: datetime | None
    day_first: bool | None
    period: tuple[Seconds, Seconds]
    datum: Datum = Datum.WGS84
    columns: str = ""
    straight_line: StraightLine | None = None
    timezone: str | None = None
    """For straight lines, which have no city to take it from."""
    tariff: str | None = None
    rate: int | None = None
    seed: int = 0

    @property
    def is_synthesised(self) -> bool:
        return self.trips is None and (self.city is not None or self.rate is not None)

    @property
    def _day(self) -> Date | None:
        return self.date.date() if self.date else None

    def city_and_demand(self, progress: Progress, usual_rate: int = 1000) -> tuple[City, Demand]:
        self._require_sense()
        progress("Opening the city", None)
        city, trips = self._without_roads(progress) if self.straight_line else self._on_roads(progress, usual_rate)
        for reason, count in trips.skipped.items():
            warn(f"{self.trips}: skipped {count:,} {'row' if count == 1 else 'rows'} with {reason}")
        day, on_other_days = (SYNTHETIC_DAY, 0) if self.is_synthesised else busiest_day(trips, city)
        if self.date is None and on_other_days:
            warn(f"{trips.source}: using {day}, its busiest day; {on_other_days:,} trips are on others (see --date)")
        return city, Demand(trips, city, Period(self._day or day, *self.period))

    def _require_sense(self) -> None:
        options.require_one_map(self.city, bool(self.straight_line), self.timezone)
        if self.straight_line and not self.trips:
            raise InputError("--straight-line needs a table of trips")
        if self.rate and self.trips:
            raise InputError("--rate synthesises requests, so it takes no table of trips")

    def _on_roads(self, progress: Progress, usual_rate: int) -> tuple[City, Trips]:
        city = chosen_city(self.city)
        city = replace(city, tariff=self.tariff) if self.tariff else city
        if self.trips is not None:
            return city, self._read(self.trips, city.zone, progress)
        if not self.is_synthesised:
            from coride.roads.demo import demo_trips

            return city, demo_trips(city)
        if (rate := self.rate or usual_rate) * (self.period[1] - self.period[0]) > _MOST_SYNTHESISED * 3600:
            raise InputError(f"--rate: at most {_MOST_SYNTHESISED:,} requests are synthesised; give an earlier --to")
        return city, synthesised_trips(city, rate, *self.period, self.seed, self._day or SYNTHETIC_DAY)

    def _without_roads(self, progress: Progress) -> tuple[City, Trips]:
        assert self.straight_line is not None and self.trips is not None
        zone = options.zone(self.timezone or "UTC")
        trips = self._read(self.trips, zone if self.timezone else None, progress)
        network = self.straight_line.network(np.vstack([trips.origins, trips.destinations]))
        warn(f"there is no road map: all times and distances are those of {self.straight_line}")
        tariff = self.tariff or options.DEFAULT_TARIFF
        return City("No road map", network, zone, tariff, straight_line=self.straight_line), trips

    def _read(self, path: Path, zone: tzinfo | None, progress: Progress) -> Trips:
        times = TimeOptions(zone, self._day, self.day_first)
        return read_trips(path, times, progress, datum=self.datum, columns=self.columns)


@dataclass(frozen=True, kw_only=True)
class Choices(DemandChoices):
    """A simulation's data folder keeps these, so their names are part of a stored format."""

    fleet: Path | None
    taxis: int | None
    capacity: int
    max_wait: Seconds
    max_delay: Seconds
    prebooked: float = 0

    def scenario(self, progress: Progress) -> Scenario:
        listed = self._listed_fleet(self.fleet) if self.fleet else {}
        taxis = len(listed) or self.taxis or TAXIS
        city, demand = self.city_and_demand(progress, _REQUESTS_A_TAXI * taxis)
        with blaming(str(self.fleet)):
            starts = listed_fleet(listed, city) or simulated_fleet(city, demand, taxis, self.capacity, self.seed)
        return Scenario(city, demand, starts, self.max_wait, self.max_delay, self.is_synthesised, self.prebooked)

    def _listed_fleet(self, path: Path) -> dict[Taxi, LatLon]:
        listed = read_fleet(path, self.capacity, self.datum)
        if self.taxis and self.taxis > len(listed):
            raise InputError(f"{path}: it lists {len(listed):,} taxis, fewer than the {self.taxis:,} of --taxis")
        return dict(list(listed.items())[: self.taxis])
