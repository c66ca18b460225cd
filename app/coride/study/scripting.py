"""What `import coride` gives a program. These signatures are stable, so those behind them are free to change."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date as Date
from datetime import datetime
from decimal import Decimal
from fractions import Fraction
from os import PathLike
from pathlib import Path
from typing import TypeAlias, TypeVar

from coride.centre.scenario import Demand, Period, Scenario, busiest_day, listed_fleet, simulated_fleet
from coride.fares import split
from coride.fares.meter import Rate, extras
from coride.fares.tariff import load_tariff
from coride.model.bounds import (
    CAPACITY,
    LONGEST_PAUSE,
    MAX_DELAY,
    MAX_WAIT,
    MOST_BAGS,
    MOST_LARGE_BAGS,
    MOST_SEATS,
    MOST_TAXIS,
    TAXIS,
)
from coride.model.clock import DAY, parse_time_of_day, time_zone
from coride.model.datum import Datum
from coride.model.errors import InputError as InputError
from coride.model.geo import LatLon, parse_position
from coride.model.money import format_money, parse_money
from coride.model.units import Metres, Money, Seconds
from coride.planning.ahead.plan import Plan
from coride.planning.ahead.planners import solve
from coride.planning.ahead.problem import DETOUR, Limits, Problem
from coride.planning.ahead.problem_file import parse_problem, read_problem
from coride.planning.ahead.solvers import Solver
from coride.planning.live.settings import DispatchSettings
from coride.roads import city_folder
from coride.roads.city import City
from coride.roads.demo import demo_city as _demo_city
from coride.roads.demo import demo_trips as _demo_trips
from coride.roads.importing.source import read_source
from coride.roads.pace import Pace, later_by
from coride.roads.travel import fastest_path
from coride.study.replay import Replay, replay
from coride.tables import trips as trip_tables
from coride.tables.fleet import read_fleet
from coride.tables.times import TimeOptions
from coride.tables.trips import Trips
from coride.taxibox.codec.describing import describe
from coride.taxibox.codec.frames import unpack
from coride.taxibox.codec.standard import JT808_2013, JT905, Malformed

_File: TypeAlias = str | PathLike[str]
_Amount: TypeAlias = Decimal | str | int | float
_Choice = TypeVar("_Choice")
_RANGES = {
    "capacity": (1, MOST_SEATS), "taxis": (1, MOST_TAXIS), "trunk": (0, MOST_BAGS), "bags": (0, MOST_LARGE_BAGS),
    "seed": (0, 2**63), "batch": (1, LONGEST_PAUSE), "dwell": (0, LONGEST_PAUSE),
    **dict.fromkeys(("detour", "max_wait", "max_delay", "waiting"), (0, DAY)),
}  # fmt: skip


@dataclass(frozen=True)
class Route:
    distance: Metres
    duration: Seconds
    positions: list[LatLon]


@dataclass(frozen=True)
class FareSplit:
    fares: list[Decimal]
    benefit: Decimal
    driver: Decimal
    driver_gain: Decimal
    owed: Decimal


def demo_city() -> City:
    """Larkhaven, which is fictional."""
    return _demo_city()


def open_city(folder: _File) -> City:
    """One that was imported, with its speeds if it was calibrated."""
    return city_folder.open_city(Path(folder))


def import_city(source: _File, folder: _File, *, timezone: str, tariff: _File, name: str | None = None) -> City:
    """Make a city's folder from a map or a street network, and open it."""
    zone, out = time_zone(timezone), Path(folder)
    load_tariff(str(tariff))
    city_folder.require_room(out)
    city_folder.save_city(read_source(Path(source)).as_city(name or out.resolve().name, zone, str(tariff), out), out)
    return open_city(out)


def route(city: City, origin: Sequence[float], destination: Sequence[float], *, at: str = "12:00") -> Route:
    """The fastest path between two (lat, lon) positions, setting off at a time of day."""
    ends = {"the origin": origin, "the destination": destination}
    start, end = (city.snapper.snap(parse_position(" ".join(map(str, each))), what) for what, each in ends.items())
    if start == end:
        raise InputError(f"both ends are nearest to {city.place_name(start)}, so there is no trip")
    path, leaves = fastest_path(city.network, start, end), parse_time_of_day(at)
    positions = city.network.projection.to_earth(city.outline.of_path(path.junctions)).tolist()
    seconds = later_by(*Pace.of(city.hours), leaves, path.seconds) - leaves
    return Route(path.metres, seconds, [LatLon(*position) for position in positions])


def demo_trips() -> Trips:
    """The demo city's day."""
    return _demo_trips(_demo_city())


def read_trips(
    file: _File, city: City, *,
    date: Date | None = None, day_first: bool | None = None, columns: str = "", datum: str = "wgs84",
) -> Trips:  # fmt: skip
    """A trip table or GPS records, on the city's clocks."""
    options, datums = TimeOptions(city.zone, date, day_first), {str(each): each for each in Datum}
    return trip_tables.read_trips(Path(file), options, datum=_one_of(datums, "datum", datum), columns=columns)


def plan_problem(
    problem: Mapping[str, object] | _File, *, solver: str = "auto", time_limit: float | None = None, seed: int = 0
) -> Plan:
    """The carpools of least mileage for a problem, given as its JSON file or as that file's content."""
    given = parse_problem(dict(problem)) if isinstance(problem, Mapping) else read_problem(Path(problem))
    return _solve(given, solver, time_limit, seed)


def plan_trips(
    trips: Trips, city: City, *, start: str = "00:00", end: str = "24:00", date: Date | None = None,
    capacity: int = CAPACITY, taxis: int | None = None, trunk: int | None = None, dwell: Seconds = 0,
    detour: Seconds = DETOUR, solver: str = "auto", time_limit: float | None = None, seed: int = 0,
) -> Plan:  # fmt: skip
    """The carpools of least mileage for the trips of a period."""
    _require_whole(capacity=capacity, taxis=taxis, trunk=trunk, dwell=dwell, detour=detour)
    demand = _demand(trips, city, start, end, date)
    travel, limits = city.travel(demand.start), Limits(capacity=capacity, taxis=taxis, trunk=trunk, dwell=dwell)
    requests = tuple(demand.requests_ahead(travel, detour, dwell))
    return _solve(Problem(requests, travel, limits), solver, time_limit, seed)


def replay_trips(
    trips: Trips, city: City, *, start: str = "00:00", end: str = "24:00", date: Date | None = None,
    fleet: _File | None = None, taxis: int | None = None, capacity: int = CAPACITY,
    max_wait: Seconds = MAX_WAIT, max_delay: Seconds = MAX_DELAY, batch: Seconds = DispatchSettings.batch,
    dwell: Seconds = 0, seed: int = 0,
) -> Replay:  # fmt: skip
    """Run the live dispatcher over the trips of a period."""
    _require_whole(taxis=taxis, capacity=capacity, max_wait=max_wait, max_delay=max_delay)
    _require_whole(batch=batch, dwell=dwell, seed=seed)
    demand = _demand(trips, city, start, end, date)
    if fleet is None:
        starts = simulated_fleet(city, demand, taxis or TAXIS, capacity, seed)
    elif len(listed := read_fleet(Path(fleet), capacity)) < (taxis or 0):
        raise InputError(f"{fleet}: it lists fewer than {taxis:,} taxis")
    else:
        starts = listed_fleet(dict(list(listed.items())[:taxis]), city)
    settings = DispatchSettings(batch=batch, dwell=dwell, seed=seed)
    return replay(Scenario(city, demand, starts, max_wait, max_delay), settings)


def meter_fare(tariff: _File, distance: float, at: datetime, *, waiting: Seconds = 0, bags: int = 0) -> Decimal:
    """The whole fare of one party riding alone, from a pickup at this time on the local clocks."""
    _require_whole(waiting=waiting, bags=bags)
    if not 0 <= distance <= 10**7:
        raise InputError(f"distance: {distance} is not a number of metres from 0 to 10,000,000")
    prices = load_tariff(str(tariff))
    charges = sum(price for _, price in extras(prices, at, waiting=waiting, bags=bags))
    return _decimal(Rate.at(prices, at).regular_fare(Decimal(str(distance))) + charges)


def split_fare(solo: Sequence[_Amount], route: _Amount, rho: _Amount | Fraction, *, by: str = "fare") -> FareSplit:
    """Share a carpool's benefit. `solo` has each party's regular fare, in drop-off order."""
    sharing = _one_of({"fare": split.Sharing.FARE, "order": split.Sharing.ORDER}, "by", by)
    try:
        share = Fraction(str(rho))
    except (ValueError, ZeroDivisionError):
        raise InputError(f"rho: {rho!r} is not a share between 0 and 1") from None
    made = split.split_fare([parse_money(str(fare)) for fare in solo], parse_money(str(route)), share, sharing)
    totals = made.benefit, made.driver, made.driver_gain, made.owed
    return FareSplit(list(map(_decimal, made.fares)), *map(_decimal, totals))


def decode_frame(frame: bytes, protocol: str, *, extension: bool = False) -> dict[str, object]:
    """The fields of one frame to or from a TaxiBox."""
    try:
        return describe(unpack(frame, _one_of({"jt808": JT808_2013, "jt905": JT905}, "protocol", protocol)), extension)
    except Malformed as fault:
        raise InputError(f"not a {protocol} frame: {fault}") from None


def _demand(trips: Trips, city: City, start: str, end: str, date: Date | None) -> Demand:
    first, last = parse_time_of_day(start), parse_time_of_day(end)
    if last <= first:
        raise InputError(f"end {end} is not after start {start}; for 02:00 on the next day write 26:00")
    return Demand(trips, city, Period(date or busiest_day(trips, city)[0], first, last))


def _solve(problem: Problem, solver: str, time_limit: float | None, seed: int) -> Plan:
    _require_whole(seed=seed)
    if time_limit is not None and not 0 < time_limit <= 7 * DAY:
        raise InputError(f"time_limit: {time_limit} is not a number of seconds above 0, and within a week")
    chosen = _one_of({str(each): each for each in Solver}, "solver", solver)
    return solve(problem, chosen, time_limit=time_limit, seed=seed)


def _one_of(choices: Mapping[str, _Choice], argument: str, given: str) -> _Choice:
    if given not in choices:
        raise InputError(f"{argument}: {given!r} is not one of {', '.join(choices)}")
    return choices[given]


def _require_whole(**arguments: int | None) -> None:
    """Kernels trust what they are given."""
    for name, value in arguments.items():
        least, most = _RANGES[name]
        if value is not None and not (hasattr(value, "__index__") and least <= value <= most):
            raise InputError(f"{name}: {value!r} is not a whole number from {least} to {most:,}")


def _decimal(amount: Money) -> Decimal:
    return Decimal(format_money(amount))
