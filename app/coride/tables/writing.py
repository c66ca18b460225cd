"""The CSV that we write, in which users' text stays text."""

import csv
import io
import re
from collections.abc import Iterable

_FORMULA = re.compile(r"(?!-[0-9]+(\.[0-9]+)?\Z)['\s]*[-=+@\uff0d\uff1d\uff0b\uff20]|'*\t")
"""Full-width signs start one too in East Asian spreadsheets. A negative number is just itself."""


def as_cell(text: str) -> str:
    """Users' text for a CSV file that we write, marked as text if a spreadsheet would run it as a formula."""
    text = re.sub(r"\r\n?", "\n", text)  # the csv module leaves a lone \r unquoted, and it would begin a row
    return f"'{text}" if _FORMULA.match(text) else text


def from_cell(cell: str) -> str:
    """The text that `as_cell` was given."""
    return cell[1:] if cell.startswith("'") and as_cell(cell[1:]) == cell else cell


def csv_text(rows: Iterable[Iterable[object]]) -> str:
    """Every `str` is taken for users' text."""
    writer = csv.writer(text := io.StringIO(), lineterminator="\n")
    writer.writerows([as_cell(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    return text.getvalue()


def as_csv(rows: Iterable[Iterable[object]]) -> bytes:
    """For a spreadsheet. Without a mark, Excel would read all but ASCII in the system's encoding."""
    text = csv_text(rows)
    return text.encode("utf-8" if text.isascii() else "utf-8-sig", errors="replace")
