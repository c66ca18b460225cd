"""`coride trips`"""

from contextlib import nullcontext
from datetime import UTC, datetime, tzinfo
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

from coride.cli import options
from coride.cli.output import print_table, progress_shown, show, warn
from coride.model.datum import Datum
from coride.model.files import replacing

if TYPE_CHECKING:
    from coride.tables.survey import Survey

_LISTED, _SHOWN = 1000, 10


def trips(
    file: Annotated[Path, Argument(help="Trips or GPS records: CSV, TSV, gzip, Parquet or a workbook.")],
    timezone: Annotated[str | None, Option(metavar="NAME", help="The zone in which to show Unix times.")] = None,
    city: Annotated[Path | None, Option(metavar="DIR", help="Take the zone from this city.")] = None,
    date: options.Date = None,
    day_first: options.DayFirst = None,
    datum: options.DatumOption = Datum.WGS84,
    columns: options.Columns = "",
    skipped: Annotated[Path | None, Option(metavar="CSV", help="Write the bad rows here, with their reasons.")] = None,
    as_json: options.Json = False,
) -> None:
    """Show how a trip table or GPS records are understood."""
    from coride.tables.kinds import ReadOptions, recognise
    from coride.tables.survey import Survey
    from coride.tables.times import TimeOptions
    from coride.tables.writing import as_csv

    options.require_apart({"--skipped": skipped} if skipped else {}, [file])
    zone = options.zone(timezone) if timezone else None
    if zone is None and city is not None:
        from coride.roads.city_folder import open_city

        zone = open_city(city).zone
    how = ReadOptions(TimeOptions(zone, date.date() if date else None, day_first), datum, columns)
    with replacing(skipped) if skipped else nullcontext() as output, progress_shown() as progress:
        survey = Survey.of(recognise(file, how), progress)
        if output:
            output.write(as_csv(survey.skipped_rows(progress)))
    _show(survey, _listed(survey, zone or UTC), as_json)


def _listed(survey: "Survey", zone: tzinfo) -> list[dict[str, Any]]:
    """Delivery records have no positions, so none is listed."""
    from coride.tables.trips import Trips

    if not isinstance(table := survey.records, Trips):
        return []
    times = [f"{datetime.fromtimestamp(time, zone):%Y-%m-%dT%H:%M:%S}" for time in table.times[:_LISTED].tolist()]
    columns = (column[:_LISTED].tolist() for column in (table.origins, table.destinations, table.parties))
    return [dict(zip(("time", "from", "to", "party"), row, strict=True)) for row in zip(times, *columns, strict=True)]


def _show(survey: "Survey", listed: list[dict[str, Any]], as_json: bool) -> None:
    from coride.model.geo import LatLon

    records, kind = survey.records, survey.source.kind
    counts = [
        ("Read", f"{len(records):,} trips" + ("" if kind == "trips" else f", from {kind}")),
        *(("Skipped", f"{count:,} with {why}") for why, count in records.skipped.items()),
        ("Columns", ", ".join(name if name == title else f"{name}={title}" for name, title in survey.columns.items())),
        *(("Assumed", assumption) for assumption in survey.assumptions()),
    ]
    show(as_json, {"read": len(records), "skipped": records.skipped, "trips": listed}, counts)
    if as_json:
        for assumption in survey.assumptions():
            warn(f"assumed: {assumption}")
    elif listed:
        first = [(each["time"], LatLon(*each["from"]), LatLon(*each["to"]), each["party"]) for each in listed[:_SHOWN]]
        print_table([(), ("Time", "From", "To", "Party"), *first])
