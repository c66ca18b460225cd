"""The options that several commands share, and the values that their texts stand for."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from datetime import datetime
from fractions import Fraction
from pathlib import Path
from typing import Annotated
from zoneinfo import ZoneInfo

from typer import Option

from coride.model.bounds import LONGEST_PAUSE, MOST_EFFORT, MOST_SEATS, MOST_TAXIS, TAXIS
from coride.model.clock import DAY, time_zone
from coride.model.datum import Datum
from coride.model.errors import InputError
from coride.taxibox.address import Address, parse_address

DEFAULT_TARIFF = "shenzhen-2012"

Json = Annotated[bool, Option("--json", help="Print one JSON object instead of a table.")]
CityFolder = Annotated[Path | None, Option("--city", metavar="DIR", help="An imported city. [default: the demo city]")]
Data = Annotated[
    Path | None, Option("--data", metavar="DIR", help="A centre's data folder. [default: your own centre's]")
]
Date = Annotated[
    datetime | None,
    Option("--date", formats=["%Y-%m-%d"], metavar="YYYY-MM-DD", help="The day to use. Times with no date get it."),
]
DayFirst = Annotated[
    bool | None, Option("--day-first/--month-first", help="How to read 01/02/2024, if the file leaves it open.")
]
Columns = Annotated[
    str,
    Option(
        "--columns",
        metavar="NAMES",
        help="What a file's columns are: in order, as taxi,time,-,lon,lat,occupied; or some, as time=Start,from_lat=3.",
    ),
]
From = Annotated[str | None, Option("--from", metavar="HH:MM", help="Requests start at this time.")]
To = Annotated[str, Option("--to", metavar="HH:MM", help="Requests end before this. 26:00 is 02:00 the next day.")]
Fleet = Annotated[Path | None, Option(metavar="CSV", help="Where the taxis start: id, lat, lon.")]
Taxis = Annotated[
    int | None,
    Option(min=1, max=MOST_TAXIS, metavar="N", help=f"How many taxis. [default: all of --fleet, or {TAXIS}]"),
]
Capacity = Annotated[int, Option(min=1, max=MOST_SEATS, metavar="N", help="Seats in a taxi.")]
MaxWait = Annotated[int, Option(min=0, max=DAY, metavar="S", help="Most seconds from a request to its pickup.")]
MaxDelay = Annotated[
    int, Option(min=0, max=DAY, metavar="S", help="Most seconds later than a direct trip, the wait included.")
]
Batch = Annotated[int, Option(min=1, max=LONGEST_PAUSE, metavar="S", help="Seconds between runs of the dispatcher.")]
Dwell = Annotated[int, Option(min=0, max=LONGEST_PAUSE, metavar="S", help="Seconds spent at each stop.")]
Freeze = Annotated[
    int,
    Option(
        min=0,
        max=LONGEST_PAUSE,
        metavar="S",
        help="A request stays with its taxi from this many seconds before its pickup.",
    ),
]
DatumOption = Annotated[Datum, Option("--datum", help="How positions are given. Chinese maps use gcj02.")]
Rate = Annotated[
    int | None,
    Option(min=1, max=500_000, metavar="N", help="Synthesise this many requests an hour. [default: 3 a taxi]"),
]
StraightLine = Annotated[bool, Option("--straight-line", help="With no road map, take trips as straight lines.")]
DetourFactor = Annotated[
    float | None, Option(metavar="X", help="For --straight-line, how many times longer a trip is. [default: 1.3]")
]
RoadSpeed = Annotated[float | None, Option(metavar="KM/H", help="The speed for --straight-line. [default: 25]")]
Timezone = Annotated[str | None, Option(metavar="NAME", help="The time zone for --straight-line. [default: UTC]")]
Tariff = Annotated[
    str | None,
    Option(metavar="NAME", help=f"A bundled tariff, or a TOML file. [default: the city's, or {DEFAULT_TARIFF}]"),
]
Effort = Annotated[
    int,
    Option(min=0, max=MOST_EFFORT, metavar="N", help="Rounds of re-optimisation for each waiting request in a batch."),
]
Prebooked = Annotated[
    str | None,
    Option(metavar="SHARE", help="Of the requests, those booked ahead. [default: 0, or 0.25 in the demo console]"),
]
Seed = Annotated[int, Option(min=0, metavar="N", help="The same seed gives the same result.")]
ProgressEvery = Annotated[float, Option(hidden=True)]
"""Seconds between lines of progress, for the console's bars."""


def share(option: str, text: str) -> Fraction:
    with blaming(option):
        return parse_share(text)


def zone(timezone: str) -> ZoneInfo:
    with blaming("--timezone"):
        return time_zone(timezone)


def address(option: str, text: str) -> Address:
    with blaming(option):
        return parse_address(text)


def parse_share(text: str) -> Fraction:
    with suppress(ValueError, ZeroDivisionError):
        if len(text) < 40 and "e" not in text.lower() and 0 <= Fraction(text) <= 1:  # an exponent could be any size
            return Fraction(text)
    raise InputError(f"{text!r} is not a share between 0 and 1, such as 0.5")


def require_one_map(city: Path | None, is_straight_line: bool, timezone: str | None) -> None:
    if is_straight_line and city:
        raise InputError("--straight-line takes the place of --city")
    if timezone and not is_straight_line:
        raise InputError("--timezone is for --straight-line; a city's zone is in its city.json")


def require_apart(outputs: Mapping[str, Path], inputs: Iterable[Path | None]) -> None:
    """No option may write over an input file, or over what another writes."""
    sources, written = [path for path in inputs if path and path.exists()], dict[Path, str]()
    for option, path in outputs.items():
        if path.is_file() and any(map(path.samefile, sources)):
            raise InputError(f"{option}: {path} is one of the input files, and would be overwritten")
        if (other := written.setdefault(path.resolve(), option)) != option:
            raise InputError(f"{option}: {path} is also what {other} writes")


@contextmanager
def blaming(option: str) -> Iterator[None]:
    """Name the option in any complaint about its value."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{option}: {error}") from None
