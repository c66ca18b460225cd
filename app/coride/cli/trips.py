"""`coride trips`"""

from datetime import UTC, datetime
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from coride.cli import options
from coride.cli.output import print_table, progress_shown, show
from coride.model.clock import time_zone
from coride.model.datum import Datum

_LISTED, _SHOWN = 1000, 10


def trips(
    file: Annotated[Path, Argument(help="A trip table: CSV, TSV, gzip or a workbook.")],
    timezone: Annotated[str | None, Option(metavar="NAME", help="The zone in which to show Unix times.")] = None,
    city: Annotated[Path | None, Option(metavar="DIR", help="Take the zone from this city.")] = None,
    date: options.Date = None,
    day_first: options.DayFirst = None,
    datum: options.DatumOption = Datum.WGS84,
    as_json: options.Json = False,
) -> None:
    """Read a trip table, and show what was understood."""
    from coride.model.geo import LatLon
    from coride.tables.times import TimeOptions
    from coride.tables.trips import read_trips

    with options.blaming("--timezone"):
        zone = time_zone(timezone) if timezone else None
    if zone is None and city is not None:
        from coride.roads.city_folder import open_city

        zone = open_city(city).zone
    with progress_shown() as progress:
        table = read_trips(file, TimeOptions(zone, date.date() if date else None, day_first), progress, datum=datum)
    times = [
        f"{datetime.fromtimestamp(time, zone or UTC):%Y-%m-%dT%H:%M:%S}" for time in table.times[:_LISTED].tolist()
    ]
    columns = (column[:_LISTED].tolist() for column in (table.origins, table.destinations, table.parties))
    rows = list(zip(times, *columns, strict=True))
    listed = [dict(zip(("time", "from", "to", "party"), row, strict=True)) for row in rows]
    counts = [
        ("Read", f"{len(table):,} trips"),
        *(("Skipped", f"{n:,} with {why}") for why, n in table.skipped.items()),
    ]
    show(as_json, {"read": len(table), "skipped": table.skipped, "trips": listed}, counts)
    if not as_json:
        first = [(time, LatLon(*start), LatLon(*end), party) for time, start, end, party in rows[:_SHOWN]]
        print_table([(), ("Time", "From", "To", "Party"), *first])
