"""What an edit would do: to the mileage, and to each rider's taxi, times and fare."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from coride.centre.overrides.edits import Preview, RiderChange
from coride.centre.snapshot import Snapshot
from coride.console import theme, words
from coride.console.drawing import draw_text, painting, pen
from coride.console.widgets import LEFT, RIGHT
from coride.console.words import tr
from coride.model.clock import format_duration
from coride.model.money import format_money

_COLUMNS = 0.37, 0.2, 0.2, 0.23
"""Shares of the width."""


class Cell(NamedTuple):
    value: str
    change: str = ""
    worse: int = 0
    """Its sign says whether the change is for the worse."""


def mileage_change(metres: int) -> str:
    return words.signed(metres if abs(metres) >= 50 else 0, words.kilometres)


def summary(preview: Preview, snapshot: Snapshot) -> str:
    owed = words.signed(preview.owed, lambda amount: format_money(amount, snapshot.currency))
    return words.sentences(
        words.sentence(words.relay(preview.title)),
        tr("Mileage {}, empty driving included.").format(mileage_change(preview.metres)),
        tr("Owed to drivers {}.").format(owed) if preview.owed else "",
    )


def cells(rider: RiderChange, snapshot: Snapshot) -> list[Cell]:
    name, before, after = rider
    was, will_be = (words.taxi_id(ride.taxi, snapshot) if ride else tr("no taxi") for ride in (before, after))
    first = Cell(name, was if was == will_be else f"{was} → {will_be}")
    if after is None:
        return [first, Cell("–"), Cell("–"), Cell("–")]

    def cell(new: int, old: int, show: Callable[[int], str], show_change: Callable[[int], str]) -> Cell:
        return Cell(show(new), words.signed(new - old, show_change) if new != old else "", new - old)

    def clock(time: int) -> str:
        return words.clock(time, snapshot.city)

    old = before or after
    return [
        first,
        cell(after.pickup, old.pickup, clock, format_duration),
        cell(after.dropoff, old.dropoff, clock, format_duration),
        cell(after.fare, old.fare, lambda fare: format_money(fare, snapshot.currency), format_money),
    ]


class RiderTable(QWidget):
    """Each value as it would be, with its change under it."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Riders affected"))
        self.rows: list[list[Cell]] = []

    def show_preview(self, preview: Preview | None, snapshot: Snapshot) -> None:
        self.rows = [cells(rider, snapshot) for rider in preview.riders] if preview else []
        self.setAccessibleDescription("; ".join(" ".join(f"{c.value} {c.change}" for c in row) for row in self.rows))
        self.setFixedHeight(self._top(len(self.rows)) if self.rows else 0)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, small, line = theme.current(), theme.font(0.9), self.fontMetrics().height()
        with painting(self) as painter:
            for column, heading in enumerate((tr("Rider"), tr("Pickup"), tr("Arrival"), tr("Fare"))):
                draw_text(painter, self._box(column, 0, line), heading, colours.muted, RIGHT if column else LEFT, small)
            for index, row in enumerate(self.rows):
                self._draw_row(painter, row, self._top(index), line)

    def _draw_row(self, painter: QPainter, row: list[Cell], top: int, line: int) -> None:
        colours, small = theme.current(), theme.font(0.9)
        painter.setPen(pen(colours.line))
        painter.drawLine(QPointF(0, top + 0.5), QPointF(self.width(), top + 0.5))
        for column, (value, change, worse) in enumerate(row):
            box, align = self._box(column, top + 3, line), RIGHT if column else LEFT
            ink = colours.muted if not worse else colours.warning if worse > 0 else colours.good
            draw_text(painter, box, value, colours.text, align, theme.font(bold=not column))
            draw_text(painter, box.translated(0, line), change, ink, align, small)

    def _top(self, row: int) -> int:
        line = self.fontMetrics().height()
        return line + 2 + row * (2 * line + 5)

    def _box(self, column: int, top: int, height: int) -> QRectF:
        return QRectF(self.width() * sum(_COLUMNS[:column]), top, self.width() * _COLUMNS[column], height)
