"""The charts of what carpooling saves, and of what it means for riders and drivers (§8.4 and §10)."""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction

import numpy as np

from coride.fares.split import Split, split_fare
from coride.roads.pace import HOUR
from coride.study import running_time
from coride.study.evaluation import ORIGINS, Evaluation
from coride.study.findings import Chart, Line, chart
from coride.study.pooling import MOST_UNGROUPED
from coride.study.settings import NOTICES, Part
from coride.study.tally import ADDED_STEPS, RHO, Tally, total

HOUR_OF_DAY, _SAVED = "Hour of the day", "Mileage saved, %"
_AXES = {"seats": ("Seats, c", 1), "taxis": ("Taxis an origin, n", 1), "detour": ("Tolerated detour t, min", 60)}
_THREE_FARES, _THEIR_ROUTE = (1700, 3200, 4500), 5200
"""The paper's worked example."""


def mileage(study: Evaluation) -> Iterator[Chart]:
    point, planners = study.settings.point, study.settings.planners
    by_hour = {str(solver): _by_hour(study.hours(point, solver)) for solver in planners}
    yield chart("saved-by-hour", "Mileage saved at origins, by hour", f"{point}.", HOUR_OF_DAY, _SAVED, by_hour)
    if Part.UNGROUPED not in study.skipped:
        by_hour = {str(solver): _by_hour(study.ungrouped(solver)) for solver in planners}
        settings = (
            f"Many origins to many destinations, with no limit on taxis. Up to {MOST_UNGROUPED:,} consecutive trips "
            "of each hour."
        )
        yield chart("saved-ungrouped", "Mileage saved door to door, by hour", settings, HOUR_OF_DAY, _SAVED, by_hour)
    yield from _weekdays_and_weekends(study)
    if Part.SWEEPS not in study.skipped:
        for varied, title in (("seats", "seats"), ("taxis", "taxis at an origin"), ("detour", "tolerated detour")):
            yield _swept(study, f"saved-by-{varied}", f"Mileage saved, by {title}", varied, _SAVED, lambda t: t.saved)
        yield _swept(
            study, "extra-taxis", "Taxis needed beyond the limit", "taxis", "Carpools beyond n, %",
            lambda tally: tally.extra_taxis / tally.carpools,
        )  # fmt: skip
    if Part.NOTICE not in study.skipped:
        yield _by_notice(study)


def riders_and_drivers(study: Evaluation) -> Iterator[Chart]:
    yield _added_mileage(study)
    if Part.SWEEPS not in study.skipped:
        yield _swept(
            study, "added-by-detour", "A rider's added mileage", "detour", "Mean, %", lambda t: t.added_mileage
        )
        yield _swept(study, "fare-saved", "Fares saved, at ρ = ½", "detour", "Saved, %", lambda t: t.fare_saved)
        title, y = "The driver's gain, at ρ = ½", "On the first rider's fare, %"
        yield _swept(study, "driver-gain", title, "detour", y, lambda tally: tally.driver_gain)
    yield _by_rho(study)
    splits = {route / 100: split_fare(_THREE_FARES[:2], route, RHO) for route in range(3200, 4901, 100)}
    yield chart(
        "fares-by-route", "Saving and gain, by the route's fare", "The paper's example: fares of 17 and 32, at ρ = ½.",
        "The route's regular fare τ", "%", _savings_and_gains(splits, ""),
    )  # fmt: skip


def running_times(study: Evaluation) -> Iterator[Chart]:
    timed = {solver: study.results.get((Part.RUNNING_TIME, solver)) for solver in running_time.TIMED}
    lines: dict[str, Line] = {
        str(solver): [(riders, 1000 * seconds) for riders, seconds in times.seconds.items()]
        for solver, times in timed.items()
        if times
    }
    ended = "".join(f" {name} ran out of time at {t.gave_up_at}." for name, t in timed.items() if t and t.gave_up_at)
    settings = f"Consecutive trips from the hub, with {running_time.LIMIT} s each, beside other tasks.{ended}"
    yield chart("running-time", "Running time", settings, "Riders", "Milliseconds", lines, is_logarithmic=True)


def _by_hour(hours: Sequence[Tally]) -> Line:
    return [(hour, 100 * tally.saved) for hour, tally in enumerate(hours) if tally.solo]


def _swept(study: Evaluation, name: str, title: str, varied: str, y: str, share: Callable[[Tally], float]) -> Chart:
    (x, unit), points = _AXES[varied], study.settings.sweep(varied)
    lines = {
        str(solver): [(getattr(point, varied) / unit, 100 * share(study.pooled(solver, point))) for point in points]
        for solver in study.settings.planners
    }
    return chart(name, title, f"Otherwise {study.settings.point}.", x, y, lines)


def _weekdays_and_weekends(study: Evaluation) -> Iterator[Chart]:
    point, solver = study.settings.point, study.best_planner
    kinds = {
        name: [day for day in study.census.days if (day.weekday() >= 5) == is_weekend]
        for name, is_weekend in (("weekdays", False), ("weekends", True))
    }
    if all(kinds.values()):
        lines = {name: _by_hour(study.hours(point, solver, days)) for name, days in kinds.items()}
        yield chart("saved-by-day", "Weekdays and weekends", f"{point}; {solver}.", HOUR_OF_DAY, _SAVED, lines)


def _by_notice(study: Evaluation) -> Chart:
    lines: dict[str, Line] = {}
    for solver in study.settings.planners:
        days = (study.results[Part.NOTICE, day, solver].tallies for day in study.census.days)
        tallies = map(total, zip(*days, strict=True))
        lines[solver] = [(notice / HOUR, 100 * tally.saved) for notice, tally in zip(NOTICES, tallies, strict=True)]
    settings = (
        "Half of the requests are known a day ahead. Those known by midnight are planned together, and the others "
        "inserted one by one."
    )
    return chart("saved-by-notice", "Mileage saved, by notice", settings, "Notice of the other half, h", _SAVED, lines)


def _added_mileage(study: Evaluation) -> Chart:
    point, lines = study.settings.point, dict[str, Line]()
    for solver in study.settings.planners:
        within = np.sum([study.results[ORIGINS, day, point, solver].within_steps for day in study.census.days], axis=0)
        lines[solver] = list(zip(ADDED_STEPS, 100 * within / study.pooled(solver).riders, strict=True))
    x = "At most so much farther than alone, %"
    return chart("added-mileage", "How much farther riders go", f"{point}.", x, "Riders, %", lines)


def _by_rho(study: Evaluation) -> Chart:
    tally, rhos = study.pooled(study.best_planner), [Fraction(tenths, 10) for tenths in range(11)]
    lines = {
        "riders save": [(float(rho), 100 * rho * tally.benefit / max(tally.regular, 1)) for rho in rhos],
        "drivers gain": [(float(rho), 100 * (1 - rho) * tally.benefit / max(tally.route_fares, 1)) for rho in rhos],
    }
    example = {float(rho): split_fare(_THREE_FARES, _THEIR_ROUTE, rho) for rho in rhos}
    settings = "The gain is on the route's regular fare. The paper's example has fares of 17, 32 and 45, and τ = 52."
    lines |= _savings_and_gains(example, ", example")
    return chart("fares-by-rho", "Saving and gain, by ρ", settings, "The riders' share of the benefit, ρ", "%", lines)


def _savings_and_gains(splits: dict[float, Split], suffix: str) -> dict[str, Line]:
    return {
        f"riders save{suffix}": [(x, 100 * (1 - split.driver / sum(split.regular))) for x, split in splits.items()],
        f"drivers gain{suffix}": [(x, 100 * split.driver_gain / split.route) for x, split in splits.items()],
    }
