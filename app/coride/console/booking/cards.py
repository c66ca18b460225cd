"""The two quotes, side by side."""

from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from coride.centre.desk.wishes import Offer, Offers
from coride.centre.jobs import Job
from coride.centre.snapshot import Snapshot
from coride.console import theme, words
from coride.console.drawing import draw_text, painting, pen
from coride.console.widgets import RIGHT
from coride.console.words import tr
from coride.model.money import format_money
from coride.model.units import Money

KEYS = {Qt.Key.Key_F6: False, Qt.Key.Key_F7: True}
"""They choose from anywhere in the form. True is the carpool."""
_ARROWS = {Qt.Key.Key_Left: False, Qt.Key.Key_Right: True}
_PAD, _GAP, _LINES = 8, 8, 6.6


class Card(NamedTuple):
    fare: str = "–"
    beside_fare: str = ""
    times: tuple[tuple[str, str], ...] = ()
    taxi: str = ""
    is_delayed: bool = False


class OfferCards(QWidget):
    chosen = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(tr("Quotes"))
        self.setFixedHeight(round(self.fontMetrics().height() * _LINES) + 2 * _PAD)
        self.share, self.cards = True, (Card(), Card())
        self.offers: Offers | None = None

    @property
    def offer(self) -> Offer | None:
        return None if self.offers is None else self.offers.carpool if self.share else self.offers.regular

    def show_offers(self, offers: Offers | None, snapshot: Snapshot) -> None:
        self.offers = offers
        if offers is None:
            self.cards = Card(), Card()
        else:
            self.cards = _card(offers.regular, False, snapshot), _card(offers.carpool, True, snapshot)
        self._describe()

    def show_promise(self, job: Job, extras: Money, snapshot: Snapshot) -> None:
        """In the place of its kind of quote."""
        times = (
            (tr("Pickup"), job.pickup or job.request.ready),
            (tr("Arrival"), job.dropoff),
            (tr("At the latest"), job.request.due),
        )
        known = tuple((caption, words.moment(time, snapshot)) for caption, time in times if time is not None)
        card = Card(format_money(job.most_fare + extras, snapshot.currency), tr("at most"), known, tr("As promised"))
        self.cards = (self.cards[0], card) if job.request.share else (card, self.cards[1])
        self._describe()

    def choose(self, share: bool) -> None:
        self.share = share
        self._describe()
        self.chosen.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if (share := _ARROWS.get(Qt.Key(event.key()))) is None:
            event.ignore()
        else:
            self.choose(share)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.choose(event.position().x() > self.width() / 2)

    def paintEvent(self, event: QPaintEvent) -> None:
        width = (self.width() - _GAP) / 2
        with painting(self) as painter:
            for share in (False, True):
                box = QRectF(share * (width + _GAP), 0, width, self.height()).adjusted(1, 1, -1, -1)
                self._draw_frame(painter, box, share == self.share)
                self._draw_card(painter, box.adjusted(_PAD, _PAD - 2, -_PAD, 0), share)

    def _describe(self) -> None:
        card = self.cards[self.share]
        self.setAccessibleDescription(", ".join([_title(self.share), card.fare, *map(" ".join, card.times)]))
        self.update()

    def _draw_frame(self, painter: QPainter, box: QRectF, is_chosen: bool) -> None:
        colours = theme.current()
        painter.setPen(pen(colours.accent, 2 if self.hasFocus() else 1) if is_chosen else pen(colours.line))
        painter.setBrush(QColor(colours.selected if is_chosen else colours.panel))
        painter.drawRoundedRect(box, 6, 6)

    def _draw_card(self, painter: QPainter, box: QRectF, share: bool) -> None:
        colours, card, line, small = theme.current(), self.cards[share], self.fontMetrics().height(), theme.font(0.9)
        row = QRectF(box.left(), box.top(), box.width(), line)
        mark = "●" if share == self.share else "○"
        draw_text(painter, row, f"{mark} {_title(share)}", colours.text, font=theme.font(bold=True))
        draw_text(painter, row, "F7" if share else "F6", colours.muted, RIGHT, small)
        fare = QRectF(row.left(), row.bottom(), row.width(), 1.7 * line)
        fare.setLeft(fare.left() + draw_text(painter, fare, card.fare, colours.text, font=theme.font(1.4, bold=True)))
        draw_text(painter, fare, card.beside_fare, colours.muted, RIGHT, small)
        row.moveTop(fare.bottom())
        for index, (caption, time) in enumerate(card.times):
            draw_text(painter, row, caption, colours.muted)
            draw_text(painter, row, time, colours.warning if card.is_delayed and not index else colours.text, RIGHT)
            row.translate(0, line)
        draw_text(painter, row, card.taxi, colours.muted, font=small)


def _title(share: bool) -> str:
    return tr("Carpool") if share else tr("Regular", "a taxi to oneself")


def _card(offer: Offer | None, share: bool, snapshot: Snapshot) -> Card:
    if offer is None:
        return Card(taxi=tr("Not available"))
    first = min(part.pickup for part in offer.parts)
    times = (
        (tr("Pickup"), "–".join(dict.fromkeys(words.moment(time, snapshot) for time in (first, offer.pickup)))),
        (tr("Arrival"), words.clock(offer.arrival, snapshot.city)),
        (tr("At the latest"), words.clock(offer.due, snapshot.city)),
    )
    fare = format_money(offer.fare, snapshot.currency)
    return Card(fare, tr("at most") if share else "", times, _taxis(offer, snapshot), offer.is_delayed)


def _taxis(offer: Offer, snapshot: Snapshot) -> str:
    first = offer.parts[0]
    if len(offer.parts) > 1:
        return tr("{} taxis: {}").format(len(offer.parts), " + ".join(str(part.request.party) for part in offer.parts))
    if first.taxi is None:
        return tr("Pre-booked")
    return (tr("Taxi {}, shared") if first.partners else tr("Taxi {}")).format(words.taxi_id(first.taxi, snapshot))
