"""Writes a study's folder: the page, a CSV file for each chart, the maps, and the findings for programs."""

import base64
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import jinja2

from coride.bundled import resource
from coride.model.counts import count_of
from coride.model.files import write_whole
from coride.study.evaluation import CARPOOLS, HUBS, Evaluation
from coride.study.findings import FINDINGS, REPORT, Chart, Findings
from coride.study.report import fleet_charts, pooling_charts
from coride.study.report.answers import answers
from coride.study.report.caveats import caveats, data_read
from coride.study.report.drawing import as_svg
from coride.study.report.hub_map import hubs_as_map
from coride.tables.writing import as_csv

_HUB_MAP, _CARPOOL_MAP = "hubs.html", "carpools.html"
_MAPS = {_HUB_MAP: "The hubs", _CARPOOL_MAP: "Sample carpools, from one busy origin"}


def write_report(study: Evaluation, title: str, out: Path) -> Findings:
    findings = _findings(study, title)
    files = {f"{chart.name}.csv": as_csv(chart.table()) for chart in findings.charts}
    if findings.maps:
        files[_HUB_MAP] = hubs_as_map(study.results[HUBS], study.ground.city)
        files[_CARPOOL_MAP] = study.results[CARPOOLS].html.encode()
    files |= {REPORT: _page(findings).encode(), FINDINGS: findings.model_dump_json().encode()}
    for name in _written_before(out) - files.keys():
        (out / name).unlink(missing_ok=True)
    for name, content in files.items():
        write_whole(out / name, content)
    return findings


def _findings(study: Evaluation, title: str) -> Findings:
    sections: dict[str, Iterable[Chart]] = {"The fleet as it worked": fleet_charts.fleet_by_hour(study)}
    if is_pooled := bool(study.census.placed):
        sections = {
            "Mileage": pooling_charts.mileage(study),
            "The fleet that is needed": fleet_charts.fleet_needed(study),
            "Riders and drivers": pooling_charts.riders_and_drivers(study),
            **sections,
            "At the hub": fleet_charts.at_the_hub(study),
            "The planners": pooling_charts.running_times(study),
        }
    drawn = {name: [chart for chart in charts if chart.lines] for name, charts in sections.items()}
    return Findings(
        title=title or "What carpooling would save", about=_about(study), answers=list(answers(study)),
        sections={name: charts for name, charts in drawn.items() if charts}, caveats=list(caveats(study)),
        data=list(data_read(study)), maps=_MAPS if is_pooled else {},
    )  # fmt: skip


def _about(study: Evaluation) -> str:
    days = study.census.days or study.days
    span = f"{days[0]:%A} {days[0]}" if len(days) == 1 else f"{len(days)} days from {min(days)} to {max(days)}"
    if not study.census.placed:
        return f"{count_of(study.fleet.deliveries.sum(), 'delivery', 'deliveries')} of {span}."
    return f"{count_of(study.census.placed, 'trip')} of {span}. {study.ground.city.title}. {study.settings.point}."


def _page(findings: Findings) -> str:
    environment = jinja2.Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True)
    environment.filters["picture"] = lambda chart: base64.b64encode(as_svg(chart)).decode()
    return environment.from_string(resource("templates", "study.html").read_text(encoding="utf-8")).render(findings)


def _written_before(out: Path) -> set[str]:
    """An earlier study's tables and maps would pass for this one's."""
    with suppress(OSError, ValueError):
        earlier = Findings.model_validate_json((out / FINDINGS).read_bytes())
        names = {*(f"{chart.name}.csv" for chart in earlier.charts), *earlier.maps}
        return {name for name in names if re.fullmatch(r"[a-z-]+\.(csv|html)", name)}
    return set()
