"""The timeline: each party's wait, its ride, and the slack that is left before its promise would break."""

from collections.abc import Callable

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from coride.console import theme, words
from coride.console.carpool.rows import PartyRow
from coride.console.carpool.sheet import Sheet
from coride.console.drawing import draw_text, pen
from coride.console.widgets import CENTRE, RIGHT
from coride.console.words import tr
from coride.model.clock import format_duration

_LETTERS = 26
_TICKS = (60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 86_400)


class Timeline(Sheet):
    def row_requests(self) -> list[str | None]:
        return [None, *(row.view.request.id for row in self.rows.parties)]

    def draw(self, painter: QPainter) -> None:
        parties = [row.view for row in self.rows.parties]
        first = min(party.request.ready for party in parties)
        last = max(max(party.dropoff, party.request.due or 0) for party in parties)
        plot = self.row_box(0).adjusted(_LETTERS, 0, -self.fontMetrics().horizontalAdvance("00:00") - 16, 0)

        def x(time: float) -> float:
            return plot.left() + plot.width() * (time - first) / max(last - first, 1)

        self._draw_axis(painter, plot, first, last, x)
        for index, row in enumerate(self.rows.parties, 1):
            self._draw_party(painter, row, self.row_box(index), x)
        if first <= self.scene.now <= last:
            painter.setPen(pen(theme.current().text, 1, Qt.PenStyle.DashLine))
            painter.drawLine(QPointF(x(self.scene.now), plot.bottom()), QPointF(x(self.scene.now), self.height()))

    def _draw_axis(self, painter: QPainter, plot: QRectF, first: int, last: int, x: Callable[[float], float]) -> None:
        colours, small = theme.current(), theme.font(0.88)
        step = next((step for step in _TICKS if x(first + step) - x(first) > 52), _TICKS[-1])
        for time in range(first + -first % step, last, step):
            painter.setPen(pen(colours.line))
            painter.drawLine(QPointF(x(time), plot.bottom()), QPointF(x(time), self.height()))
            box = QRectF(x(time) - 30, plot.top(), 60, plot.height())
            draw_text(painter, box, words.clock(time, self.scene.city), colours.muted, CENTRE, small)
        draw_text(painter, self.row_box(0), tr("Slack"), colours.muted, RIGHT, small)

    def _draw_party(self, painter: QPainter, row: PartyRow, box: QRectF, x: Callable[[float], float]) -> None:
        colours, party, y = theme.current(), row.view, box.center().y()
        colour, due = colours.party(row.party), party.request.due
        draw_text(painter, box, words.party_letter(row.party), colour, font=theme.font(bold=True))
        painter.setPen(pen(colour, 2, Qt.PenStyle.DotLine))
        painter.drawLine(QPointF(x(party.request.ready), y), QPointF(x(party.pickup), y))
        if due is not None:
            painter.setPen(pen(colours.muted))
            painter.drawLine(QPointF(x(party.dropoff), y), QPointF(x(due), y))
            painter.drawLine(QPointF(x(due), y - 4), QPointF(x(due), y + 4))
            slack = due - party.dropoff
            draw_text(painter, box, format_duration(slack), colours.warning if slack < 60 else colours.text, RIGHT)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawRoundedRect(QRectF(x(party.pickup), y - 4.5, max(x(party.dropoff) - x(party.pickup), 3), 9), 3, 3)
