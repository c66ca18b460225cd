"""A paper for people: a receipt, a statement or a manifest. One content, as a page, as CSV or as JSON."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from coride.bundled import resource
from coride.model.money import format_money
from coride.model.units import Money
from coride.tables.writing import as_csv

if TYPE_CHECKING:
    import jinja2


class Amount(NamedTuple):
    """A cell that a spreadsheet can add up."""

    money: Money

    def __str__(self) -> str:
        return format_money(self.money)


Cell = str | int | Amount


@dataclass(frozen=True)
class Document:
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    total: Sequence[Cell] = ()
    facts: Sequence[tuple[str, str]] = ()
    """Above the table."""
    remarks: Sequence[str] = ()
    """Below it."""
    heading: str = ""
    name: str = "document"
    """For its file."""

    @property
    def numeric(self) -> list[int]:
        """The columns that are set to the right."""
        return [number for number, cell in enumerate(self.rows[0] if self.rows else ()) if not isinstance(cell, str)]

    def html(self, most_rows: int | None = None) -> str:
        """In the subset that Qt can lay out and print."""
        return _template().render(vars(self), rows=self.rows[:most_rows], all_rows=len(self.rows), numeric=self.numeric)

    def summary(self) -> dict[str, object]:
        """As `--json` prints it. Money is a decimal string."""

        def named(row: Sequence[Cell]) -> dict[str, object]:
            return {
                name: str(cell) if isinstance(cell, Amount) else cell
                for name, cell in zip(self.columns, row, strict=False)
            }

        return {
            "title": self.title, "facts": dict(self.facts), "rows": list(map(named, self.rows)),
            "total": named(self.total), "remarks": list(self.remarks),
        }  # fmt: skip

    def csv(self) -> bytes:
        """The table alone, without its total, so that a column can be summed."""
        return as_csv([self.columns, *self.rows])


@cache
def _template() -> "jinja2.Template":
    import jinja2  # slow to import

    environment = jinja2.Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True)
    return environment.from_string(resource("templates", "document.html").read_text(encoding="utf-8"))
