"""The delivery graph: the stops in order down the page, and a line for each party from its pickup to its drop-off."""

from itertools import count

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from coride.console import theme, words
from coride.console.carpool.rows import StopRow
from coride.console.carpool.sheet import MARGIN, Sheet
from coride.console.drawing import draw_stop, draw_text, pen
from coride.console.widgets import RIGHT
from coride.console.words import tr

_LANE, _MOST_LANES = 15, 6


class DeliveryGraph(Sheet):
    def row_requests(self) -> list[str | None]:
        return [row.visit.stop.request.id for row in self.rows.stops]

    def draw(self, painter: QPainter) -> None:
        colours, stops = theme.current(), self.rows.stops
        lanes = _lanes(stops)
        used = max(lanes.values()) + 1
        pitch = _LANE * min(1, _MOST_LANES / used)
        nodes = [
            QPointF(MARGIN + 9 + lanes[row.party] * pitch, self.row_box(i).center().y()) for i, row in enumerate(stops)
        ]
        self._draw_now(painter)
        boarded: dict[int, QPointF] = {}
        for row, node in zip(stops, nodes, strict=True):
            painter.setPen(pen(colours.party(row.party), 2.5))
            painter.drawLine(boarded.setdefault(row.party, node), node)
        for index, (row, node) in enumerate(zip(stops, nodes, strict=True)):
            draw_stop(painter, node, str(row.number), colours.party(row.party), row.visit.stop.boards)
            self._describe(painter, row, self.row_box(index).adjusted((used - 1) * pitch + 26, 0, 0, 0))

    def _draw_now(self, painter: QPainter) -> None:
        """A dashed line under the last stop that is done."""
        if 0 < (served := sum(row.served for row in self.rows.stops)) < len(self.rows.stops):
            box = self.row_box(served)
            painter.setPen(pen(theme.current().muted, 1, Qt.PenStyle.DashLine))
            painter.drawLine(box.topLeft() + QPointF(0, 0.5), box.topRight() + QPointF(0, 0.5))

    def _describe(self, painter: QPainter, row: StopRow, box: QRectF) -> None:
        colours, stop, city = theme.current(), row.visit.stop, self.scene.city
        ink, metrics = colours.muted if row.served else colours.text, self.fontMetrics()
        seats = self.carpool.seats
        box.setRight(box.right() - draw_text(painter, box, f"{row.seats_taken}/{seats}", colours.muted, RIGHT) - 8)
        draw_text(painter, box, words.clock(row.visit.time, city), ink)
        box.setLeft(box.left() + metrics.horizontalAdvance("00:00") + 8)
        who = (tr("{} in") if stop.boards else tr("{} out")).format(words.party_letter(row.party))
        taken = draw_text(painter, box, who, colours.party(row.party), font=theme.font(bold=True))
        box.setLeft(box.left() + max(taken + 6, metrics.horizontalAdvance(tr("{} out").format("W")) + 10))
        draw_text(painter, box, words.place(stop.place, city), ink)


def _lanes(stops: list[StopRow]) -> dict[int, int]:
    """Each party takes the leftmost lane that is free when it boards."""
    lanes: dict[int, int] = {}
    taken: set[int] = set()
    for row in stops:
        if row.visit.stop.boards:
            lanes[row.party] = next(lane for lane in count() if lane not in taken)
        taken ^= {lanes[row.party]}
    return lanes
