"""`coride replay`"""

from contextlib import nullcontext
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from coride.cli import options
from coride.cli.output import progress_shown, show
from coride.model.bounds import CAPACITY, MAX_DELAY, MAX_WAIT
from coride.model.clock import format_duration
from coride.model.datum import Datum
from coride.model.files import replacing
from coride.model.memory import freeze_loaded
from coride.model.shares import format_share
from coride.planning.live.settings import DispatchSettings


def replay(
    trips: Annotated[
        Path | None, Argument(help="A trip table. [default: the demo city's day, or synthesised requests]")
    ] = None,
    city: options.CityFolder = None,
    fleet: options.Fleet = None,
    taxis: options.Taxis = None,
    capacity: options.Capacity = CAPACITY,
    max_wait: options.MaxWait = MAX_WAIT,
    max_delay: options.MaxDelay = MAX_DELAY,
    batch: options.Batch = DispatchSettings.batch,
    dwell: options.Dwell = DispatchSettings.dwell,
    effort: options.Effort = DispatchSettings.effort,
    reposition: Annotated[bool, Option(help="Send idle taxis toward demand.")] = True,
    start: options.From = "00:00",
    end: options.To = "24:00",
    date: options.Date = None,
    day_first: options.DayFirst = None,
    seed: options.Seed = 0,
    freeze: options.Freeze = DispatchSettings.freeze,
    rate: options.Rate = None,
    datum: options.DatumOption = Datum.WGS84,
    columns: options.Columns = "",
    straight_line: options.StraightLine = False,
    detour_factor: options.DetourFactor = None,
    road_speed: options.RoadSpeed = None,
    timezone: options.Timezone = None,
    tariff: options.Tariff = None,
    prebooked: options.Prebooked = None,
    log: Annotated[Path | None, Option(metavar="CSV", help="Write each request's taxi and times here.")] = None,
    as_json: options.Json = False,
) -> None:
    """Run the live dispatcher over recorded trips, with no window."""
    from coride.cli.inputs import Choices, period_of_day, straight_line_of
    from coride.study import replay as study

    options.require_apart({"--log": log} if log else {}, [trips, fleet])
    booked_ahead = float(options.share("--prebooked", prebooked or "0"))
    choices = Choices(
        city=city, trips=trips, date=date, day_first=day_first, period=period_of_day(start or "00:00", end),
        fleet=fleet, taxis=taxis, capacity=capacity, max_wait=max_wait, max_delay=max_delay, seed=seed,
        datum=datum, straight_line=straight_line_of(straight_line, detour_factor, road_speed), timezone=timezone,
        tariff=tariff, rate=rate, prebooked=booked_ahead, columns=columns,
    )  # fmt: skip
    settings = DispatchSettings(
        batch=batch, dwell=dwell, freeze=freeze, effort=effort, reposition=reposition, seed=seed
    )
    with replacing(log) if log else nullcontext() as file, progress_shown() as progress:
        scenario = choices.scenario(progress)
        freeze_loaded()
        result = study.replay(scenario, settings, progress)
        if file:
            file.write(result.log(str(scenario.city.straight_line or "")).encode())
    summary = result.summary()
    about = {"city": scenario.city.title, "synthesised": scenario.is_synthesised}
    rows = [
        ("City", scenario.city.title),
        ("Taxis", f"{len(scenario.starts):,}"),
        *_rows(summary, scenario.is_synthesised),
    ]
    show(as_json, summary | about, rows)


def _rows(summary: dict[str, Any], is_synthesised: bool) -> list[tuple[str, str]]:
    served, fleet, solo = summary["served"], summary["fleet_distance"], summary["solo_distance"]
    rows = [
        ("Requests", f"{summary['requests']:,}" + (", synthesised" if is_synthesised else "")),
        ("Served", f"{served:,} ({format_share(served / summary['requests'])})"),
        *(("Unserved", f"{count:,}: {reason}") for reason, count in summary["unserved"].items()),
    ]
    if served:
        rows += [
            ("Mean wait", format_duration(summary["mean_wait"])),
            ("Mean delay", f"{format_duration(summary['mean_delay'])}, the wait included"),
            ("Riding alone", f"{solo / 1000:,.1f} km"),
            ("The fleet drove", f"{fleet / 1000:,.1f} km ({fleet / max(solo, 1):.0%} of that), empty driving included"),
        ]
    return [*rows, ("A batch took", ", ".join(f"{s:.3f} s {name}" for name, s in summary["batch_seconds"].items()))]
