"""A paper in the console's language. Only the cells that hold the centre's own words are touched."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from coride.console import words
from coride.console.words import relay
from coride.exports.document import Cell, Document

_WORDED_FACTS = "Ridden", "Amounts", "On duty"


def worded(paper: Document) -> Document:
    wordings = [_BY_COLUMN.get(column, str) for column in paper.columns]

    def row(cells: Sequence[Cell]) -> list[Cell]:
        return [word(cell) if isinstance(cell, str) else cell for word, cell in zip(wordings, cells, strict=True)]

    return replace(
        paper,
        title=relay(paper.title),
        columns=[relay(column) for column in paper.columns],
        rows=[row(cells) for cells in paper.rows],
        total=[relay(cell) if isinstance(cell, str) else cell for cell in paper.total],
        facts=[(relay(name), relay(fact) if name in _WORDED_FACTS else fact) for name, fact in paper.facts],
        remarks=[relay(remark) for remark in paper.remarks],
    )


def _where(cell: str) -> str:
    is_stop = cell.startswith(("Pick up at ", "Drop off at "))
    return relay(cell) if is_stop else _only(r", by \d\d:\d\d$")(cell)


def _only(pattern: str) -> Callable[[str], str]:
    """For a cell that is otherwise somebody's own text."""
    return lambda cell: re.sub(pattern, lambda part: relay(part[0]), cell)


_BY_COLUMN: dict[str, Callable[[str], str]] = {
    "Item": relay, "What": relay, "When": relay, "Party": relay, "Where": _where, "Who": words.who,
    "Taxi": _only(r"^(On hold|None yet)$"), "Request": _only(r" \(not accepted yet\)$"),
}  # fmt: skip
