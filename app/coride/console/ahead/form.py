"""The form that says what to plan, within which limits, and with which planners."""

import math
import statistics
from collections.abc import Callable
from datetime import datetime, timedelta
from enum import IntEnum

from PySide6.QtCore import QTime
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QGridLayout, QWidget

from coride.centre.brief import Bookings, Brief, File, Hub, busiest_places
from coride.centre.snapshot import Snapshot
from coride.console.ahead.trip_file import TripFileField
from coride.console.fields import TimeField, number, side_by_side, unless_least
from coride.console.line import Line
from coride.console.places.field import PlaceField
from coride.console.places.finder import PlaceFinder
from coride.console.widgets import label
from coride.console.words import counted, relay, tr
from coride.model.bounds import CAPACITY, LONGEST_PAUSE, MOST_SEATS
from coride.model.clock import DAY, moment, next_moment
from coride.model.errors import InputError
from coride.model.units import Seconds
from coride.planning.ahead.problem import DETOUR, Limits
from coride.planning.ahead.solvers import Solver

_SOONEST, _QUARTER, _HOUR = 900, 900, 3600
"""Until the operator sets it, the period is the hour from the first quarter that leaves time to plan."""


class Source(IntEnum):
    PREBOOKED = 0
    FROM_HUB = 1
    TO_HUB = 2
    FILE = 3


def _about() -> dict[Solver, str]:
    return {
        Solver.AUTO: tr("The search, and then a proof if one is within reach"),
        Solver.SEARCH: tr("Ruin and recreate with annealing"),
        Solver.EXACT: tr("Lists every valid carpool, and chooses the best of them"),
        Solver.ILP: tr("The paper’s integer program, for about a dozen requests"),
        Solver.TREE: tr("The paper’s spanning tree"),
        Solver.ONLINE: tr("The paper’s tree, grown one request at a time"),
    }


class BriefForm(QWidget):
    def __init__(self, line: Line, finder: PlaceFinder) -> None:
        super().__init__()
        self._snapshot = snapshot = line.snapshot
        self._period_is_set = False
        self.source = QComboBox()
        self.source.addItems(
            [tr("Pre-booked"), tr("Pre-booked, from a hub"), tr("Pre-booked, to a hub"), tr("From a file")]
        )
        self.start, self.end = TimeField(), TimeField()
        self.hub, self.radius = PlaceField(finder), number(200, 0, 2000, tr("m"))
        self.file = TripFileField(line)
        self.found = label("", 0.92, muted=True, wrap=True)
        self.seats = number(statistics.mode([taxi.seats for taxi in snapshot.fleet.taxis] or [CAPACITY]), 1, MOST_SEATS)
        self.taxis, self.trunk = number(0, 0, 999_999, "", tr("Any")), number(-1, -1, 999, tr("bags"), tr("Any"))
        self.dwell, self.detour = number(snapshot.dwell, 0, LONGEST_PAUSE, tr("s")), number(DETOUR, 0, DAY, tr("s"))
        self.planners = {solver: QCheckBox(relay(solver)) for solver in Solver}
        self.time_limit, self.seed = number(10, 1, 3600, tr("s each")), number(0, 0, 999_999)
        self._lay_out()
        self.source.currentIndexChanged.connect(self._change_source)
        for field in (self.start, self.end):
            field.timeChanged.connect(lambda: setattr(self, "_period_is_set", True))
        self._change_source()

    def _lay_out(self) -> None:
        self._form = form = QFormLayout(self, horizontalSpacing=10, verticalSpacing=5)
        form.setContentsMargins(12, 8, 12, 8)
        rows: list[tuple[str, QWidget | None, str]] = [
            (tr("Requests"), None, ""),
            ("", self.source, ""),
            (tr("File"), self.file, tr("A problem in JSON has limits of its own")),
            (tr("Hub"), self.hub, ""),
            (tr("Within"), self.radius, tr("Riders this near to the hub walk to it, or from it")),
            (tr("Ready"), side_by_side(self.start, self.end), tr("From the first time up to the second")),
            ("", self.found, ""),
            (tr("Limits"), None, ""),
            (tr("Seats"), self.seats, ""),
            (
                tr("Taxis", "how many"),
                self.taxis,
                tr("The most carpools. If that cannot be met, a plan says how many more it needs"),
            ),
            (tr("Trunk"), self.trunk, ""),
            (tr("Dwell"), self.dwell, tr("Spent at each stop")),
            (tr("Detour"), self.detour, tr("A trip with no deadline is due this long after it would end alone")),
            (tr("Planners"), None, ""),
            ("", self._planner_grid(), ""),
            (tr("Time", "allowed"), self.time_limit, ""),
            (tr("Seed"), self.seed, ""),
        ]
        for caption, field, help_text in rows:
            if field is None:
                form.addRow(heading := label(caption, bold=True))
                heading.setContentsMargins(0, 8 if form.rowCount() > 1 else 0, 0, 0)
            elif caption:
                field.setToolTip(help_text)
                form.addRow(caption, field)
            else:
                form.addRow(field)

    def _planner_grid(self) -> QWidget:
        grid = QGridLayout(holder := QWidget())
        grid.setVerticalSpacing(3)
        grid.setContentsMargins(0, 0, 0, 2)
        for index, (solver, box) in enumerate(self.planners.items()):
            box.setToolTip(_about()[solver])
            box.setChecked(solver in (Solver.AUTO, Solver.TREE))
            grid.addWidget(box, *divmod(index, 3))
        return holder

    def hand_in(self, then: Callable[[Brief], object]) -> None:
        """At once, or when its file has been looked at. Raises InputError."""
        if self.source.currentIndex() == Source.FILE:
            self.file.settle(lambda: then(self._brief(self.file.file(*self._span(), self.detour.value()))))
        else:
            then(self._brief(self._bookings()))

    def _brief(self, source: Bookings | File) -> Brief:
        limits = Limits(
            capacity=self.seats.value(),
            trunk=unless_least(self.trunk),
            taxis=unless_least(self.taxis),
            dwell=self.dwell.value(),
        )
        solvers = tuple(solver for solver, box in self.planners.items() if box.isChecked())
        return Brief(source, limits, solvers, self.time_limit.value(), self.seed.value())

    def show_snapshot(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot
        if self.source.currentIndex() == Source.FILE:
            self.found.setText(tr("From 00:00 to 00:00 is the whole day."))
            return
        if not (self._period_is_set or self.start.hasFocus() or self.end.hasFocus()):
            start = math.ceil((snapshot.now + _SOONEST) / _QUARTER) * _QUARTER
            self.start.show_moment(start, snapshot.city)
            self.end.show_moment(start + _HOUR, snapshot.city)
            self._period_is_set = False
        self.found.setText(self._what_is_booked())

    def _what_is_booked(self) -> str:
        jobs = self._snapshot.jobs.values()
        if not any(job.ahead for job in jobs):
            return tr("Nothing is pre-booked. Book trips for later, or plan from a file.")
        try:
            count = len(self._bookings().among(jobs, self._snapshot.city))
        except InputError as error:
            return str(error)
        return counted(count, "{:,} request, not yet in a plan.", "{:,} requests, not yet in a plan.")

    def _span(self) -> tuple[Seconds, Seconds]:
        start, end = self.start.time_of_day, self.end.time_of_day
        return start, end if end > start else end + DAY

    def _bookings(self) -> Bookings:
        """The period is the next one that is not over."""
        (start, end), zone, source = self._span(), self._snapshot.city.zone, self.source.currentIndex()
        until = next_moment(self._snapshot.now, end % DAY, zone)
        day = datetime.fromtimestamp(until, zone).date() - timedelta(end // DAY)
        hub = (
            None
            if source == Source.PREBOOKED
            else Hub(self.hub.place(), source == Source.FROM_HUB, self.radius.value())
        )
        return Bookings(moment(day, start, zone), until, hub)

    def _change_source(self) -> None:
        source = self.source.currentIndex()
        is_file, is_hub = source == Source.FILE, source in (Source.FROM_HUB, Source.TO_HUB)
        if is_file != self._form.isRowVisible(self.file):
            self.start.setTime(QTime(0, 0))
            self.end.setTime(QTime(0, 0))
            self._period_is_set = False
        for field, is_shown in {
            self.file: is_file,
            self.detour: is_file,
            self.hub: is_hub,
            self.radius: is_hub,
        }.items():
            self._form.setRowVisible(field, is_shown)
        if is_hub and not self.hub.text():
            for place in busiest_places(self._snapshot.jobs.values(), 1):
                self.hub.set_place(place)
        self.show_snapshot(self._snapshot)
