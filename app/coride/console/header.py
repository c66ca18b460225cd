"""The top of the window: the city, the figures strip, and the clock with its controls."""

from collections import Counter
from collections.abc import Mapping

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QWidget

from coride.centre.snapshot import Snapshot
from coride.console import words
from coride.console.fields import stacked, tool_button
from coride.console.widgets import CENTRE, RIGHT, label
from coride.console.words import tr
from coride.model.clock import format_duration
from coride.model.request import RequestState
from coride.model.shares import format_share
from coride.model.taxi import TaxiState


def _figures() -> dict[str, tuple[str, str]]:
    """Each with its caption and its explanation."""
    return {
        "waiting": (
            tr("Waiting", "requests"),
            tr("Requests that are not yet picked up, with or without a taxi. Pre-bookings count once they are due"),
        ),
        "on_board": (tr("On board"), tr("Parties that are riding now")),
        "vacant": (tr("Vacant taxis"), tr("Taxis with no stops to make, out of the whole fleet")),
        "served": (tr("Served"), tr("Requests picked up, out of those picked up or given up on")),
        "wait": (tr("Mean wait"), tr("From request to pickup, in minutes and seconds")),
        "saved": (tr("Mileage saved"), tr("By carpools, against each party riding alone. Empty driving is left out")),
        "rho": (tr("Occupancy ρ"), tr("The occupied share of the fleet lately: the passengers’ share of a benefit")),
    }


class Header(QWidget):
    def __init__(self, actions: Mapping[str, QAction]) -> None:
        super().__init__()
        self.city, self.city_note = label("", 1.3, bold=True), label("", 0.9)
        self.city.setMaximumWidth(260)
        self.city_note.setObjectName("warning")
        self.clock, self.date = label("", 1.5, bold=True), label("", 0.9, muted=True)
        self.speed = label("", bold=True)
        self.figures = {name: label("", 1.5, bold=True) for name in _figures()}
        self.captions = {name: label(caption, 0.9, muted=True) for name, (caption, _) in _figures().items()}
        row = QHBoxLayout(self)
        row.setContentsMargins(12, 4, 12, 5)
        row.addWidget(stacked(self.city, self.city_note))
        row.addSpacing(28)
        for name, (_, explanation) in _figures().items():
            figure = stacked(self.figures[name], self.captions[name])
            figure.setToolTip(explanation)
            # The figures share the width evenly, so that none shifts when another gains a digit.
            figure.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
            figure.setMaximumWidth(190)
            row.addWidget(figure, 10)
        row.addStretch(1)
        self.speed.setAlignment(CENTRE)
        self.speed.setFixedWidth(self.speed.fontMetrics().horizontalAdvance("0000×"))
        self.playback = (
            tool_button(actions["pause"]),
            tool_button(actions["slower"]),
            self.speed,
            tool_button(actions["faster"]),
        )
        for control in self.playback:
            row.addWidget(control)
        self.clock.setMinimumWidth(self.clock.fontMetrics().horizontalAdvance("00:00:00") + 16)
        self.clock.setAlignment(RIGHT)
        self.date.setAlignment(RIGHT)
        row.addWidget(stacked(self.clock, self.date))

    def show_clock(self, snapshot: Snapshot) -> None:
        self.clock.setText(words.clock(snapshot.now, snapshot.city, seconds=True))
        self.speed.setText(f"{snapshot.speed:g}×")
        day = str(words.today(snapshot))
        self.date.setText(
            tr("Finished", "a simulation") if snapshot.finished else tr("Paused") if snapshot.paused else day
        )

    def show_figures(self, snapshot: Snapshot) -> None:
        self.city.setText(snapshot.city.name)
        self.city_note.setText(_caveat(snapshot))
        states = Counter(job.state for job in snapshot.jobs.values() if not (job.ahead or job.held))
        totals, waiting = snapshot.totals, (RequestState.BOOKED, RequestState.OFFERED, RequestState.ASSIGNED)
        vacant = int((snapshot.fleet.states <= TaxiState.REPOSITIONING).sum())
        values = {
            "waiting": f"{sum(states[state] for state in waiting):,}",
            "on_board": f"{states[RequestState.ON_BOARD]:,}",
            "vacant": f"{vacant:,}",
            "served": "–" if totals.served_share is None else format_share(totals.served_share),
            "wait": "–" if totals.mean_wait is None else format_duration(totals.mean_wait),
            "saved": "–" if totals.mileage_saved is None else f"{totals.mileage_saved:.0%}",
            "rho": f"{float(snapshot.rho):.2f}",
        }
        for name, value in values.items():
            self.figures[name].setText(value)
        self.captions["vacant"].setText(tr("Vacant, of {:,}").format(len(snapshot.fleet.taxis)))


def _caveat(snapshot: Snapshot) -> str:
    if snapshot.city.straight_line:
        return tr("Straight-line estimates")
    if snapshot.city.fictional:
        return tr("Practice, fictional city") if snapshot.is_real else tr("Fictional demo city")
    if snapshot.is_real:
        return ""
    return tr("Synthesised requests") if snapshot.is_synthesised else tr("Simulated fleet")
