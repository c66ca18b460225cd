"""Results go to standard output; progress and warnings to standard error."""

import json
import re
import sys
import time
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager

from coride.model.progress import Progress

_CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")
"""In users' text, these would steer the terminal."""


def show(as_json: bool, result: Mapping[str, object], rows: Iterable[Sequence[object]]) -> None:
    if as_json:
        print_json(result)
    else:
        print_table(rows)


def print_json(result: Mapping[str, object]) -> None:
    print(json.dumps(result), flush=True)


def print_table(rows: Iterable[Sequence[object]], to_the_right: Container[int] = ()) -> None:
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=None, show_header=False, pad_edge=False)
    for row in rows:
        table.add_row(*(Text(_CONTROLS.sub(" ", str(cell)), overflow="fold") for cell in row))
    for number, column in enumerate(table.columns):
        column.justify = "right" if number in to_the_right else "left"
    for line in Console(width=None if sys.stdout.isatty() else 200).render_lines(table, pad=False):
        print("".join(piece.text for piece in line).rstrip())


def warn(message: str) -> None:
    print(f"coride: {message}", file=sys.stderr)


@contextmanager
def progress_shown(seconds_a_line: float = 5) -> Iterator[Progress]:
    """A bar on a terminal; in a log, a line every few seconds."""
    if not sys.stderr.isatty():
        yield _ProgressLines(seconds_a_line)
        return
    from rich import progress as bars
    from rich.console import Console

    columns = bars.TextColumn("{task.description}", markup=False), bars.BarColumn(), bars.TimeElapsedColumn()
    with bars.Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Starting", total=1)
        yield lambda doing, finished: bar.update(task, description=doing, completed=min(finished or 0, 0.999))


class _ProgressLines:
    def __init__(self, seconds_a_line: float) -> None:
        self._next_line, self._seconds_a_line = time.monotonic() + seconds_a_line / 5, seconds_a_line

    def __call__(self, doing: str, finished: float | None) -> None:
        if time.monotonic() >= self._next_line:
            print(doing if finished is None else f"{doing} ({finished:.0%})", file=sys.stderr)
            self._next_line = time.monotonic() + self._seconds_a_line
