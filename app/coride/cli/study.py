"""`coride study`"""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from coride.cli import options
from coride.cli.output import progress_shown, show
from coride.model.clock import DAY
from coride.model.datum import Datum
from coride.model.errors import InputError
from coride.planning.ahead.solvers import Solver
from coride.study.settings import Part, Point, StudySettings

_USUAL = StudySettings()


def study(
    files: Annotated[list[Path], Argument(metavar="FILE", help="Trip tables, GPS records or delivery records.")],
    out: Annotated[Path, Option(metavar="DIR", help="For the report. A study that was interrupted there resumes.")],
    city: options.CityFolder = None,
    straight_line: options.StraightLine = False,
    detour_factor: options.DetourFactor = None,
    road_speed: options.RoadSpeed = None,
    timezone: options.Timezone = None,
    tariff: options.Tariff = None,
    date: options.Date = None,
    day_first: options.DayFirst = None,
    datum: options.DatumOption = Datum.WGS84,
    columns: options.Columns = "",
    title: Annotated[str, Option(metavar="TEXT", help="The report's heading.")] = "",
    capacity: options.Capacity = _USUAL.point.seats,
    taxis: Annotated[
        int, Option(min=1, max=10_000, metavar="N", help="Taxis at an origin: the trips of one --cell and --window.")
    ] = _USUAL.point.taxis,
    detour: Annotated[
        int, Option(min=0, max=DAY, metavar="S", help="A trip is due this many seconds after it really ended.")
    ] = _USUAL.point.detour,
    cell: Annotated[
        int, Option(min=10, max=5000, metavar="M", help="The side of an origin's cell, in metres.")
    ] = _USUAL.cell,
    window: Annotated[
        int, Option(min=60, max=3600, metavar="S", help="The seconds that an origin lasts.")
    ] = _USUAL.window,
    origins: Annotated[int, Option(min=1, metavar="N", help="The most origins to plan in each hour.")] = _USUAL.origins,
    solver: Annotated[
        list[Solver] | None, Option(help="A planner to compare; repeat it for more. [default: tree, online, search]")
    ] = None,
    hub: Annotated[
        str | None,
        Option(
            metavar="LAT,LON", help="A place to study, such as an airport. [default: where the most mileage starts]"
        ),
    ] = None,
    served: Annotated[
        str, Option(metavar="SHARE", help="The share of requests that the fleet is sized to serve.")
    ] = str(_USUAL.served),
    max_wait: options.MaxWait = _USUAL.max_wait,
    max_delay: options.MaxDelay = _USUAL.max_delay,
    litres: Annotated[float, Option(metavar="L", help="A taxi's fuel for 100 km.")] = _USUAL.litres,
    seed: options.Seed = 0,
    skip: Annotated[list[Part] | None, Option(help="A part to leave out; repeat it for more.")] = None,
    workers: Annotated[
        int | None, Option(min=1, max=512, metavar="N", help="Local processes. [default: one a core]")
    ] = None,
    scheduler: Annotated[str | None, Option(metavar="ADDRESS", help="Use this Dask cluster instead.")] = None,
    progress_every: options.ProgressEvery = 5,
    as_json: options.Json = False,
) -> None:
    """Report what carpooling would save on your own trips."""
    from coride.cli.inputs import chosen_city, straight_line_of
    from coride.model.geo import parse_position
    from coride.study.findings import REPORT
    from coride.study.study import Study
    from coride.study.tasks import Cluster
    from coride.tables.kinds import ReadOptions
    from coride.tables.times import TimeOptions

    options.require_one_map(city, straight_line, timezone)
    if not 0 <= litres <= 100:
        raise InputError(f"--litres: {litres:g} is not from 0 to 100")
    if workers and scheduler:
        raise InputError("--scheduler takes the place of --workers")
    share = float(options.share("--served", served))
    with options.blaming("--hub"):
        position = parse_position(hub, datum) if hub else None
    settings = StudySettings(
        point=Point(capacity, taxis, detour), planners=tuple(dict.fromkeys(solver or _USUAL.planners)), cell=cell,
        window=window, origins=origins, hub=position, served=share, max_wait=max_wait, max_delay=max_delay,
        litres=litres, seed=seed,
    )  # fmt: skip
    roads = straight_line_of(straight_line, detour_factor, road_speed) or chosen_city(city)
    zone = options.zone(timezone) if timezone else getattr(roads, "zone", None)
    prices = tariff or str(getattr(roads, "tariff", options.DEFAULT_TARIFF))
    reading = ReadOptions(TimeOptions(zone, date.date() if date else None, day_first), datum, columns)
    with progress_shown(progress_every) as progress:
        findings = Study(
            files=files, reading=reading, roads=roads, tariff=prices, out=out, title=title, settings=settings,
            skipped=frozenset(skip or ()), cluster=Cluster(workers, scheduler),
        ).run(progress)  # fmt: skip
    rows = [*((answer.figure, answer.text) for answer in findings.answers), ("Report", out / REPORT)]
    show(as_json, findings.model_dump(), rows)
