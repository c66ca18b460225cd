"""`coride plan`"""

from contextlib import ExitStack
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from coride.cli import options
from coride.cli.output import progress_shown
from coride.model.bounds import LONGEST_PAUSE, MOST_BAGS, MOST_SEATS
from coride.model.clock import DAY
from coride.model.datum import Datum
from coride.model.errors import InputError
from coride.model.files import replacing
from coride.model.memory import freeze_loaded
from coride.planning.ahead.solvers import Solver


def plan(
    source: Annotated[Path, Argument(metavar="INPUT", help="A problem in JSON, or a trip table.")],
    solver: Annotated[
        Solver, Option(help="The planner. auto searches, then proves the optimum if it can.")
    ] = Solver.AUTO,
    time_limit: Annotated[
        float | None, Option(metavar="S", help="Seconds of planning. [default: 10, or 1 for each 1,000 requests]")
    ] = None,
    seed: options.Seed = 0,
    city: options.CityFolder = None,
    start: options.From = "00:00",
    end: options.To = "24:00",
    date: options.Date = None,
    day_first: options.DayFirst = None,
    detour: Annotated[
        int | None,
        Option(
            min=0, max=DAY, metavar="S", help="A trip is due this many seconds after it would end alone. [default: 300]"
        ),
    ] = None,
    capacity: Annotated[
        int | None, Option(min=1, max=MOST_SEATS, metavar="N", help="Seats. [default: the problem's, or 4]")
    ] = None,
    taxis: Annotated[int | None, Option(min=1, max=10**7, metavar="N", help="The most carpools.")] = None,
    trunk: Annotated[
        int | None, Option(min=0, max=MOST_BAGS, metavar="N", help="The luggage that a taxi takes.")
    ] = None,
    dwell: Annotated[
        int | None, Option(min=0, max=LONGEST_PAUSE, metavar="S", help="Seconds spent at each stop.")
    ] = None,
    datum: options.DatumOption = Datum.WGS84,
    columns: options.Columns = "",
    straight_line: options.StraightLine = False,
    detour_factor: options.DetourFactor = None,
    road_speed: options.RoadSpeed = None,
    timezone: options.Timezone = None,
    tariff: options.Tariff = None,
    rho: Annotated[str, Option(metavar="SHARE", help="The passengers' share of each benefit.")] = "0.5",
    csv: Annotated[Path | None, Option(metavar="FILE", help="Write the stops as a table.")] = None,
    geojson: Annotated[Path | None, Option(metavar="FILE", help="Write the routes and stops as GeoJSON.")] = None,
    page: Annotated[Path | None, Option("--map", metavar="HTML", help="Write a map for a browser.")] = None,
    as_json: options.Json = False,
) -> None:
    """Pool requests that are known ahead, for the least mileage. Ctrl+C keeps the best plan so far."""
    from coride.cli.inputs import period_of_day, straight_line_of
    from coride.cli.plan import running
    from coride.cli.plan.choices import PlanChoices
    from coride.cli.plan.report import report
    from coride.planning.ahead.plan_fares import PricedPlan

    if time_limit is not None and not 0 < time_limit <= 7 * DAY:
        raise InputError(f"--time-limit: {time_limit:g} is not a number of seconds above 0, and within a week")
    share = options.share("--rho", rho)
    limits = {"capacity": capacity, "taxis": taxis, "trunk": trunk, "dwell": dwell}
    choices = PlanChoices(
        trips=source, city=city, date=date, day_first=day_first, period=period_of_day(start or "00:00", end),
        datum=datum, straight_line=straight_line_of(straight_line, detour_factor, road_speed), timezone=timezone,
        tariff=tariff, detour=detour, limits=limits, columns=columns,
    )  # fmt: skip
    exports = {option: path for option, path in {"--csv": csv, "--geojson": geojson, "--map": page}.items() if path}
    options.require_apart(exports, [source])
    with ExitStack() as stack, progress_shown() as progress:
        files = {option: stack.enter_context(replacing(path)) for option, path in exports.items()}
        problem, in_city, pricing = choices.read(progress)
        writers = {option: running.exporter(option, problem, in_city) for option in exports}
        freeze_loaded()
        priced = PricedPlan.of(running.planned(problem, solver, time_limit, seed, progress), pricing, share)
        for option, write in writers.items():
            progress(f"Writing {exports[option]}", None)
            files[option].write(write(priced))
    report(priced, in_city, as_json)
