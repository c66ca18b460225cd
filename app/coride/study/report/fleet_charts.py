"""The charts of the fleet as it worked, of the fleet that is needed, and of the hub (§3)."""

from collections.abc import Iterator, Sequence

import numpy as np

from coride.model.counts import count_of
from coride.model.geo import Floats, LatLon
from coride.study.evaluation import HUBS, Evaluation
from coride.study.findings import Chart, Line, chart
from coride.study.fleet_size import FleetSize
from coride.study.report.pooling_charts import HOUR_OF_DAY
from coride.study.settings import Part
from coride.tables.kinds import Kind


def fleet_sizes(study: Evaluation) -> dict[str, FleetSize]:
    keys = {"with sharing": (Part.FLEET_SIZE, True), "without": (Part.FLEET_SIZE, False)}
    return {name: study.results[key] for name, key in keys.items() if key in study.results}


def fleet_needed(study: Evaluation) -> Iterator[Chart]:
    if sizes := fleet_sizes(study):
        size, settings = sizes["without"], study.settings
        lines: dict[str, Line] = {
            name: [(taxis, 100 * share) for taxis, share in each.served.items()] for name, each in sizes.items()
        }
        note = (
            f"Live dispatch of {count_of(size.requests, 'request')} from {size.hour:02}:00 on {study.census.days[0]}: "
            f"a wait of at most {settings.max_wait / 60:g} min, and a delay of at most {settings.max_delay / 60:g} min."
        )
        yield chart("fleet-size", "Requests served in the busiest hour", note, "Taxis", "Served, %", lines)


def fleet_by_hour(study: Evaluation) -> Iterator[Chart]:
    fleet, (driven, _, on_shift, occupied) = study.fleet, study.fleet.tracked.T
    is_measured = study.intake.deliveries or all(file.kind is Kind.GPS for file in study.intake.files)
    distances = {
        "in all": _ratios(driven / 1000, np.full(24, fleet.tracked_days)),
        "with a rider": _ratios(fleet.delivered_metres / 1000, np.full(24, fleet.days)),
    }
    source = "As recorded" if is_measured else "Along each trip's direct route"
    note = f"{source}; a trip counts in the hour in which it starts."
    title = "Distance driven" if fleet.tracked_days else "Distance driven with a rider"
    yield chart("fleet-distance", title, note, HOUR_OF_DAY, "km a day", distances)
    lines = {"deliveries": _ratios(fleet.delivered_metres / 1000, fleet.deliveries)}
    yield chart("delivery-distance", "The mean delivery", note, HOUR_OF_DAY, "km", lines)
    lines = {"deliveries": _ratios(fleet.interval_seconds / 60, fleet.intervals)}
    note = "From a drop-off to the taxi's next pickup, if that is within an hour."
    yield chart("delivery-interval", "Time between deliveries", note, HOUR_OF_DAY, "Mean, min", lines)
    note = "The share of the time on shift with a rider aboard."
    if not fleet.tracked_days:
        occupied, on_shift = fleet.busy_seconds, fleet.busy_seconds + fleet.interval_seconds
        note = "Each delivery's time against that to the next, if that is within an hour."
    yield chart("occupancy", "Occupancy", note, HOUR_OF_DAY, "%", {"taxis": _ratios(100 * occupied, on_shift)})


def at_the_hub(study: Evaluation) -> Iterator[Chart]:
    hubs = study.results[HUBS]
    note = (
        f"{len(hubs.leaving.nearest):,} consecutive trips from within {study.settings.cell} m of {hubs.name} "
        f"({LatLon(*hubs.position)}), and {len(hubs.arriving.nearest):,} to there."
    )
    lines = {"destinations": _distribution(hubs.leaving.nearest), "origins": _distribution(hubs.arriving.nearest)}
    yield chart("hub-nearest", "How near another trip's far end is", note, "At most, km", "Trips, %", lines)
    lines = {"leaving": _distribution(hubs.leaving.shared), "arriving": _distribution(hubs.arriving.shared)}
    yield chart("hub-shared", "The longest route shared with another", note, "At most, km", "Trips, %", lines)


def _ratios(tops: Floats, bottoms: Floats) -> Line:
    return [(hour, tops[hour] / bottoms[hour]) for hour in range(24) if bottoms[hour]]


def _distribution(metres: Sequence[float]) -> Line:
    if not metres:
        return []
    steps = np.unique(np.quantile(metres, np.linspace(0, 1, 101), method="inverted_cdf"))
    return list(zip(steps / 1000, 100 * np.searchsorted(np.sort(metres), steps, "right") / len(metres), strict=True))
