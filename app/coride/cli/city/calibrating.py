"""`coride city calibrate`"""

from datetime import date as Date
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from coride.cli import options
from coride.cli.output import progress_shown, show
from coride.model.datum import Datum


def calibrate(
    trips: Annotated[Path, Argument(help="A table of recorded trips, with the times at which they ended.")],
    city: Annotated[Path, Option(metavar="DIR", help="An imported city.")],
    date: options.Date = None,
    day_first: options.DayFirst = None,
    datum: options.DatumOption = Datum.WGS84,
    columns: options.Columns = "",
    as_json: options.Json = False,
) -> None:
    """Learn the speeds of each street and each hour. Promises use them from then on."""
    from coride.roads import calibration
    from coride.roads.city_folder import open_city, save_speeds
    from coride.roads.pace import HOUR
    from coride.tables.times import TimeOptions
    from coride.tables.trips import read_trips

    place = open_city(city, calibrated=False)
    times = TimeOptions(place.zone, date.date() if date else Date.today(), day_first)  # only the hour matters
    with progress_shown() as progress:
        recorded = read_trips(trips, times, progress, datum=datum, columns=columns, with_arrivals=True)
        with options.blaming(str(trips)):
            learnt = calibration.calibrate(place, calibration.on_the_map(place, recorded), progress)
        save_speeds(place, learnt.link_seconds, learnt.hours)
        open_city(city).index_paths(progress)
    slowness, errors = [round(HOUR / each, 2) for each in learnt.hours], learnt.errors
    result = {"read": len(recorded), "learnt_from": learnt.learnt_from, "tested_on": learnt.tested_on}
    rows = [
        ("Trips", "{read:,} read, {learnt_from:,} learnt from, {tested_on:,} left out to test on".format(**result)),
        (
            "Median error",
            f"{errors.after:.1%}; it was {errors.before:.1%}, or {errors.hours_alone:.1%} by the hours alone",
        ),
        *(
            (f"{first:02}:00 on", "  ".join(f"{each:.2f}" for each in slowness[first : first + 12]))
            for first in (0, 12)
        ),
        ("", "Each hour's trip times, against those of the fastest hour"),
    ]
    show(as_json, {**result, "median_error": errors._asdict(), "slowness": slowness}, rows)
