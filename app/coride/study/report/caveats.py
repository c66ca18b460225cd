"""What was read, and what it could not support."""

from collections.abc import Iterator, Mapping

from coride.model.counts import count_of
from coride.study.evaluation import HUBS, Evaluation
from coride.study.settings import Part
from coride.tables.kinds import Kind

_SAME_SPEED, _NEGLIGIBLE, _ROUGH = 0.1, 0.005, 0.2


def caveats(study: Evaluation) -> Iterator[str]:
    if study.census.placed:
        yield from _of_the_method(study)
        yield from _of_travel(study)
    else:
        yield "Delivery records have no positions, so nothing was pooled. Add a trip table or GPS records."
    yield from _of_the_fleet(study)
    if study.skipped:
        yield f"Left out, as asked: {', '.join(sorted(study.skipped))}."
    yield from (f"Assumed: {assumption}." for assumption in study.intake.assumptions)


def data_read(study: Evaluation) -> Iterator[tuple[str, str]]:
    intake, census = study.intake, study.census
    for file in intake.files:
        yield file.name, f"{count_of(file.rows, 'row')} of {file.kind}.{_left_out('Skipped', file.skipped)}"
    if intake.taxis_tracked:
        kept = f"Kept: {intake.taxis_tracked - intake.taxis_dropped:,} of {count_of(intake.taxis_tracked, 'taxi')}."
        yield "Cleaning", kept + _left_out("Dropped", intake.dropped)
    if others := sum(count for day, count in (intake.trips or intake.deliveries).items() if day not in study.days):
        yield "Other days", f"Not studied: {count_of(others, 'trip')}."
    if intake.fares[1]:
        yield "Recorded fares", f"{intake.fares[0] / intake.fares[1]:,.2f} on average."
    if census.placed:
        yield (
            "Trips",
            f"{count_of(census.placed, 'was', 'were')} studied, "
            f"of {census.metres / census.placed / 1000:.1f} km on average. "
            f"Off the map, or from one place to the same: {census.read - census.placed:,}.",
        )
        weighted = ", weighted to stand for all" if census.sampled < census.origins else ""
        yield "Origins", f"Planned: {census.sampled:,} of {census.origins:,}{weighted}."
        yield "Tariff", study.ground.tariff.title


def _left_out(verb: str, counts: Mapping[str, int]) -> str:
    return f" {verb}: {', '.join(f'{count:,} with {why}' for why, count in counts.items())}." if counts else ""


def _of_the_method(study: Evaluation) -> Iterator[str]:
    tally, days = study.pooled(study.best_planner), study.census.days
    yield "Every party is taken to agree to share, and its trip to be known ahead. Savings leave out empty driving."
    if tally.unplanned > _NEGLIGIBLE * tally.riders:
        yield (
            f"{tally.unplanned / tally.riders:.0%} of the trips ride alone and save nothing: their party is too "
            "large, or by the map's travel times they would be late even alone."
        )
    if (riders := study.census.placed / study.census.origins) < 2:
        yield (
            f"An origin has only {riders:.1f} trips on average, so few can share. If these are a part of a fleet's "
            "trips, the whole fleet would save more."
        )
    if tally.margin > _ROUGH * abs(tally.saved):
        yield "The sample of origins is small, so each hour's figure is rough. For more, raise --origins."
    if len({day.weekday() >= 5 for day in days}) == 1:
        yield f"There is no {'weekday' if days[0].weekday() >= 5 else 'weekend day'}, so the two are not compared."
    if Part.RUNNING_TIME not in study.skipped and len(study.results[HUBS].leaving.nearest) < 18:
        yield "Too few trips leave the hub to show how the planners' running times grow."


def _of_travel(study: Evaluation) -> Iterator[str]:
    census, line = study.census, study.ground.city.straight_line
    if line:
        yield f"There is no road map. Trips are {line}, so shared routes and off-road fixes cannot be told."
    if untimed := census.placed - census.timed:
        yield f"{count_of(untimed, 'trip has', 'trips have')} no believable end, so the map's travel time stands in."
    if census.direct_seconds and abs((ratio := census.real_seconds / census.direct_seconds) - 1) > _SAME_SPEED:
        remedy = "Set --road-speed to match" if line else "Run coride city calibrate first"
        effect = "overstates" if ratio > 1 else "understates"
        yield f"Real trips took {ratio:.2f} times as long as the map says, which {effect} the savings. {remedy}."


def _of_the_fleet(study: Evaluation) -> Iterator[str]:
    kinds = {file.kind for file in study.intake.files}
    if 0 < (hours := int((study.fleet.deliveries > 0).sum())) < len(study.fleet.deliveries):
        yield f"Trips start in only {hours} of the 24 hours. A figure for a day, such as the fuel, counts no others."
    if not study.fleet.tracked_days:
        yield "Without GPS records, the fleet's total distance is not known."
    if not study.fleet.intervals.any():
        yield "No taxi's trips can be followed from one to the next, so the time between deliveries is not known."
    if Kind.GPS in kinds and kinds & {Kind.TRIPS, Kind.PATHS}:
        yield "The trips are those of the trip tables. The GPS records give only distance and occupancy."
