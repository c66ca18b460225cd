"""From the command line's choices to a city, and to a scenario to simulate."""

from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from coride.centre.scenario import Demand, Period, Scenario, busiest_day, listed_fleet, simulated_fleet
from coride.cli.options import blaming
from coride.cli.output import warn
from coride.model.clock import parse_time_of_day
from coride.model.errors import InputError
from coride.model.progress import Progress
from coride.model.taxi import Taxi
from coride.model.units import Place, Seconds
from coride.roads.city import City
from coride.roads.city_folder import open_city
from coride.tables.fleet import read_fleet
from coride.tables.times import TimeOptions
from coride.tables.trips import read_trips

DEFAULT_TAXIS = 300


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


def chosen_demand(
    city: City,
    path: Path | None,
    date: datetime | None,
    day_first: bool | None,
    period: tuple[Seconds, Seconds],
    progress: Progress,
) -> Demand:
    """With no file, the demo city's own day."""
    if path is None:
        from coride.roads.demo import demo_trips

        trips = demo_trips(city)
    else:
        trips = read_trips(path, TimeOptions(city.zone, date.date() if date else None, day_first), progress)
    for reason, count in trips.skipped.items():
        warn(f"{path}: skipped {count:,} {'row' if count == 1 else 'rows'} with {reason}")
    day, on_other_days = busiest_day(trips, city)
    if date is None and on_other_days:
        warn(f"{trips.source}: using {day}, its busiest day; {on_other_days:,} trips are on others (see --date)")
    return Demand(trips, city, Period(date.date() if date else day, *period))


@dataclass(frozen=True, kw_only=True)
class Choices:
    city: Path | None
    trips: Path | None
    """None for the demo city's own day."""
    date: datetime | None
    day_first: bool | None
    period: tuple[Seconds, Seconds]
    fleet: Path | None
    taxis: int | None
    capacity: int
    max_wait: Seconds
    max_delay: Seconds
    seed: int
    prebooked: float = 0

    def scenario(self, progress: Progress) -> Scenario:
        progress("Opening the city", None)
        city = chosen_city(self.city)
        listed = None if self.fleet is None else self._listed_fleet(self.fleet, city)
        demand = chosen_demand(city, self.trips, self.date, self.day_first, self.period, progress)
        starts = listed or simulated_fleet(city, demand, self.taxis or DEFAULT_TAXIS, self.capacity, self.seed)
        return Scenario(city, demand, starts, self.max_wait, self.max_delay, self.prebooked)

    def _listed_fleet(self, path: Path, city: City) -> dict[Taxi, Place]:
        listed = read_fleet(path)
        with blaming(str(path)):
            if self.taxis and self.taxis > len(listed):
                raise InputError(f"it lists {len(listed):,} taxis, fewer than the {self.taxis:,} of --taxis")
            return listed_fleet(dict(list(listed.items())[: self.taxis]), city, self.capacity)
