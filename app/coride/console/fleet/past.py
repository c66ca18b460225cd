"""A taxi's track and requests in any past period."""

from collections.abc import Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QVBoxLayout, QWidget

from coride.centre.questions import Past, PastOf
from coride.centre.store.records import Trip
from coride.console import words
from coride.console.fields import DayField, TimeField
from coride.console.fleet.track import TrackMap
from coride.console.grid import Grid
from coride.console.line import Enquiry, Line
from coride.console.widgets import Remark, label, named, narrow
from coride.console.words import tr
from coride.model.clock import moment
from coride.model.money import format_money


class PastPanel(QWidget):
    opened = Signal(str)
    """A request, to be looked at in Dispatch."""

    def __init__(self, line: Line, actions: Mapping[str, QAction]) -> None:
        super().__init__()
        named(self, "panel").setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        self.title, self.summary = narrow(label(tr("Choose a taxi, to see its past"), 1.2, bold=True)), Remark()
        self._line, self._enquiry = line, Enquiry(line, self, self._show, self.summary.complain)
        self.taxi: int | None = None
        self.past: Past | None = None
        self.period = (DayField(), TimeField()), (DayField(), TimeField())
        columns = [
            (tr("Request"), "MMMMMM"),
            (tr("Pickup"), "00-00 00:00"),
            (tr("Ended"), "00:00"),
            (tr("Paid"), "M000.00"),
            (tr("Trip"), ""),
        ]
        self.map, self.jobs = TrackMap(actions), Grid(tr("Requests"), columns, range(1, 4))
        self._lay_out()
        for day, time in self.period:
            day.dateChanged.connect(self._fetch)
            time.timeChanged.connect(self._fetch)
        self.jobs.chosen.connect(self._pick_out)
        self.jobs.activated.connect(lambda index: self.opened.emit(self.jobs.cells(index.row())[0]))

    def _lay_out(self) -> None:
        period, top, column = QHBoxLayout(), QVBoxLayout(), QVBoxLayout(self)
        for caption, fields in zip((tr("From", "a time"), tr("to")), self.period, strict=True):
            for widget in (label(caption), *fields):
                widget.setAccessibleName(caption)
                period.addWidget(widget)
        period.addStretch()
        top.setContentsMargins(12, 8, 12, 0)
        top.addWidget(self.title)
        top.addLayout(period)
        top.addWidget(self.summary)
        halves = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=1)
        halves.addWidget(self.map)
        halves.addWidget(self.jobs)
        halves.setSizes([600, 300])
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(top)
        column.addWidget(halves, 1)

    def begin(self) -> None:
        """With today."""
        snapshot = self._line.snapshot
        self.map.show_city(snapshot.city)
        for (day, time), hour in zip(self.period, (0, 23), strict=True):
            day.show_day(words.today(snapshot))
            time.show_moment(moment(day.day, hour * 3600 + (3540 if hour else 0), snapshot.city.zone), snapshot.city)

    def show_taxi(self, taxi: int) -> None:
        self.taxi, listing = taxi, self._line.snapshot.fleet.listings[taxi]
        self.title.setText(words.dotted(tr("Taxi {}").format(listing.taxi.id), listing.driver))
        self._fetch()

    def _fetch(self) -> None:
        if self.taxi is not None:
            start, end = (moment(day.day, time.time_of_day, self._line.snapshot.city.zone) for day, time in self.period)
            self._enquiry.ask(PastOf(self.taxi, start, end + 60))

    def _show(self, past: Past) -> None:
        self.past, snapshot = past, self._line.snapshot
        self.jobs.show_rows(len(past.trips), lambda row: self._cells(past.trips[row]), None)
        self.map.show_track(past.track, None, snapshot.city)
        paid = format_money(sum(trip.paid or 0 for trip in past.trips), snapshot.currency)
        jobs = tr("Requests that ended: {:,}, which paid {}. Enter opens one.").format(len(past.trips), paid)
        track = tr("The line is dotted where it drove empty.") if len(past.track.times) else tr("It has no track then.")
        self.summary.say(words.sentences(jobs if past.trips else tr("No requests."), track), "muted")

    def _pick_out(self, row: int) -> None:
        if self.past is not None:
            self.map.show_track(self.past.track, self.past.trips[row], self._line.snapshot.city)

    def _cells(self, trip: Trip) -> list[str]:
        snapshot = self._line.snapshot
        way = words.stored_trip(trip)
        return [
            trip.id,
            "" if trip.pickup is None else words.moment(trip.pickup, snapshot),
            "" if trip.ended is None else words.clock(trip.ended, snapshot.city),
            "" if trip.paid is None else format_money(trip.paid, snapshot.currency),
            way if trip.paid is not None else f"{words.request_state(trip.state)} · {way}",
        ]
