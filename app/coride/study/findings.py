"""What a study found, in words and figures. The report and the console both show this."""

from collections.abc import Sequence
from typing import Literal, TypeAlias

from pydantic import BaseModel

REPORT, FINDINGS = "report.html", "findings.json"
Line: TypeAlias = list[tuple[float, float]]


class Answer(BaseModel):
    figure: str
    text: str


class Chart(BaseModel):
    name: str
    """That of its CSV file."""
    title: str
    settings: str
    x: str
    y: str
    lines: dict[str, Line]
    is_logarithmic: bool = False

    def table(self) -> list[Sequence[object]]:
        columns = [dict(line) for line in self.lines.values()]
        rows = ([x, *(column.get(x) for column in columns)] for x in sorted(set().union(*columns)))
        return [[self.x, *(f"{name}: {self.y}" for name in self.lines)], *rows]


class Findings(BaseModel):
    format: Literal[1] = 1
    title: str
    about: str
    answers: list[Answer]
    sections: dict[str, list[Chart]]
    caveats: list[str]
    """What the data could not support."""
    data: list[tuple[str, str]]
    maps: dict[str, str]
    """Titles, by file name."""

    @property
    def charts(self) -> list[Chart]:
        return [chart for charts in self.sections.values() for chart in charts]


def chart(name: str, title: str, settings: str, x: str, y: str, lines: dict[str, Line], **more: bool) -> Chart:
    """Rounded, and without the lines that have no points."""
    kept = {label: [(round(a, 4), round(b, 4)) for a, b in line] for label, line in lines.items() if line}
    return Chart(name=name, title=title, settings=settings, x=x, y=y, lines=kept, **more)
