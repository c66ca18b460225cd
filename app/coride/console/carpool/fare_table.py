"""The fare split: what each party would pay alone and what it pays now, and what the driver gains."""

from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from coride.console import theme, words
from coride.console.carpool.sheet import Sheet
from coride.console.drawing import draw_text, pen
from coride.console.widgets import RIGHT
from coride.console.words import tr
from coride.model.money import format_money
from coride.model.units import Money


class FareRow(NamedTuple):
    name: str
    regular: str
    carpool: str
    change: str
    party: int | None = None
    request: str | None = None


class FareTable(Sheet):
    def lines(self) -> list[FareRow]:
        """The heading, the parties, their sum, and the driver."""
        split, lines = self.carpool.split, [FareRow("", tr("Regular"), tr("Carpool", "a fare"), "")]
        if self.rows.folded:
            earlier = self.rows.foldable
            regular, paid = sum(party.regular_fare for party in earlier), sum(party.fare for party in earlier)
            lines.append(self._line(tr("{} earlier, paid").format(len(earlier)), regular, paid))
        for index, party in self.rows.parties:
            request = party.request
            name = words.with_party(request.id, request.party)
            line = self._line(tr("{}, paid").format(name) if party.settled else name, party.regular_fare, party.fare)
            lines.append(line._replace(party=index, request=request.id))
        lines.append(self._line(tr("Passengers pay"), sum(split.regular), split.driver))
        return [*lines, self._line(tr("Driver gets"), split.route, split.driver + split.owed)]

    def row_requests(self) -> list[str | None]:
        return [line.request for line in self.lines()]

    def draw(self, painter: QPainter) -> None:
        colours, lines, bold = theme.current(), self.lines(), theme.font(bold=True)
        metrics = self.fontMetrics()
        money = max(metrics.horizontalAdvance(text) for line in lines for text in line[1:3]) * 1.15 + 10
        percent = metrics.horizontalAdvance("+100%") + 8
        for index, line in enumerate(lines):
            box, ink = self.row_box(index), colours.text if index else colours.muted
            if index == len(lines) - 2:
                painter.setPen(pen(colours.line))
                painter.drawLine(box.topLeft() + QPointF(0, 0.5), box.topRight() + QPointF(0, 0.5))
            draw_text(painter, box, line.change, colours.good, RIGHT)
            draw_text(painter, box.adjusted(0, 0, -percent, 0), line.carpool, ink, RIGHT, bold if index else None)
            draw_text(painter, box.adjusted(0, 0, -percent - money, 0), line.regular, colours.muted, RIGHT)
            name: QRectF = box.adjusted(0, 0, -percent - 2 * money + 6, 0)
            if line.party is not None:
                draw_text(painter, name, words.party_letter(line.party), colours.party(line.party), font=bold)
                name.setLeft(name.left() + 26)
            draw_text(painter, name, line.name, ink)

    def _line(self, name: str, regular: Money, carpool: Money) -> FareRow:
        change = f"{carpool / regular - 1:+.0%}".replace("-", "−") if regular and carpool != regular else ""
        currency = self.scene.currency
        return FareRow(name, format_money(regular, currency), format_money(carpool, currency), change)
