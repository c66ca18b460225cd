"""The panel on whatever is selected: a carpool, a request that has none, or a vacant taxi."""

from collections.abc import Mapping
from typing import cast

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QLabel, QScrollArea, QToolButton, QVBoxLayout, QWidget

from coride.centre.jobs import Job
from coride.centre.snapshot import CarpoolView, Selection, Snapshot
from coride.console import words
from coride.console.carpool.fare_table import FareTable
from coride.console.carpool.graph import DeliveryGraph
from coride.console.carpool.rows import shown_rows
from coride.console.carpool.sheet import MARGIN, Scene
from coride.console.carpool.timeline import Timeline
from coride.console.fields import stacked
from coride.console.widgets import RIGHT, label, named, narrow
from coride.console.words import tr
from coride.fares.split import Sharing
from coride.model.clock import format_duration
from coride.model.money import format_money


class CarpoolPanel(QScrollArea):
    selected = Signal(Selection)

    def __init__(self, actions: Mapping[str, QAction]) -> None:
        super().__init__(widgetResizable=True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._earlier = actions["earlier"]
        self.title, self.summary = label("", 1.2, bold=True, wrap=True), label(muted=True, wrap=True)
        self.graph, self.timeline, self.fares = DeliveryGraph(), Timeline(), FareTable()
        self.arithmetic = label("", 0.9, muted=True, wrap=True)
        self.fold = named(QToolButton(), "link")
        self.fold.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.fold.clicked.connect(self._earlier.trigger)
        self.sections = stacked(
            _heading(tr("Delivery graph"), tr("seats taken"), self.fold),
            self.graph,
            _heading(tr("Timeline"), tr("┄ wait   ▬ ride   ┤ due")),
            self.timeline,
            _heading(tr("Fare split"), ""),
            self.fares,
            _padded(self.arithmetic, 4),
        )
        page = stacked(_padded(self.title, 8), _padded(self.summary, 2), self.sections)
        self._column = cast(QVBoxLayout, page.layout())
        self._column.addStretch(1)
        self.setWidget(named(page, "panel"))
        for sheet in (self.graph, self.timeline, self.fares):
            sheet.selected.connect(self.selected)

    def surround(self, above: QWidget, below: QWidget) -> None:
        """Around the drawings."""
        self._column.insertWidget(self._column.indexOf(self.sections), above)
        self._column.insertWidget(self._column.indexOf(self.sections) + 1, below)

    def show_snapshot(self, snapshot: Snapshot) -> None:
        self.show_scene(Scene(snapshot.city, snapshot.currency, snapshot.now, snapshot.detail), *_headline(snapshot))

    def show_scene(self, scene: Scene, title: str, summary: str) -> None:
        self.title.setText(title)
        self.summary.setText(summary)
        carpool = scene.detail.carpool
        self.sections.setVisible(carpool is not None)
        if carpool is not None:
            rows = shown_rows(scene.detail, self._earlier.isChecked())
            for sheet in (self.graph, self.timeline, self.fares):
                sheet.show_carpool(scene, carpool, rows)
            self.fold.setVisible(bool(rows.foldable))
            self.fold.setText(
                (tr("Show {} earlier") if rows.folded else tr("Hide {} earlier")).format(len(rows.foldable))
            )
            self.arithmetic.setText(_arithmetic(carpool, scene.currency))


def _headline(snapshot: Snapshot) -> tuple[str, str]:
    detail = snapshot.detail
    taxi = words.taxi_id(detail.taxi, snapshot)
    if carpool := detail.carpool:
        name = tr("Carpool {}").format(carpool.number) if carpool.number else tr("Planned carpool")
        title = tr("{} · taxi {}, finished") if carpool.finished else tr("{} · taxi {}")
        if detail.job and detail.job.ahead:
            return tr("Carpool of plan {} · no taxi yet").format(detail.job.plan), mileage(carpool)
        return title.format(name, taxi), mileage(carpool)
    if detail.job:
        name = tr("Request {}").format(detail.job.request.id)
        return f"{name} · {words.job_state(detail.job)}", _trip(detail.job, snapshot)
    if detail.taxi is not None:
        return tr("Taxi {}").format(taxi), words.taxi_state(snapshot.fleet.states[detail.taxi])
    if detail.selection.request:
        return tr("Request {}").format(detail.selection.request), tr("From the store")
    return tr("Nothing selected"), tr("Press B to book, click a taxi or a request, or press N for a carpool.")


def mileage(carpool: CarpoolView) -> str:
    driven, alone = words.kilometres(carpool.metres), words.kilometres(carpool.solo_metres)
    if len(carpool.parties) == 1:
        return tr("One party, {}. Nobody shares it.").format(driven)
    saved = 1 - carpool.metres / max(carpool.solo_metres, 1)
    text = (
        tr("{} parties, {} against {} alone: {:.0%} less")
        if saved >= 0
        else tr("{} parties, {} against {} alone: {:.0%} more")
    )
    return text.format(len(carpool.parties), driven, alone, abs(saved))


def _trip(job: Job, snapshot: Snapshot) -> str:
    request, city = job.request, snapshot.city
    origin, destination = words.ends(job.booking, request, city)
    lines = [f"{words.stopped(words.reason(job.reason))}\n"] if job.reason else []
    lines += [
        tr("From {}").format(origin),
        tr("To {}").format(destination),
        tr("A party of {}, ready at {}").format(request.party, words.moment(request.ready, snapshot, seconds=True)),
    ]
    if job.is_open and not job.held and job.last_chance is not None:
        lines.append(tr("To be picked up by {}").format(words.clock(job.last_chance, city, seconds=True)))
    if job.direct_seconds:
        direct = words.kilometres(job.direct_metres), format_duration(job.direct_seconds)
        fare = format_money(job.regular_fare + snapshot.detail.extras, snapshot.currency)
        lines.append(tr("Alone: {} in {}, for {}").format(*direct, fare))
    return "\n".join(lines)


def _arithmetic(carpool: CarpoolView, currency: str) -> str:
    split, sentences = carpool.split, []
    if len(carpool.parties) > 1 and carpool.terms.sharing is Sharing.FIXED:
        sentences.append(tr("The shared part of each ride costs {:.0%}.").format(float(carpool.terms.shared_rate)))
    elif len(carpool.parties) > 1 and split.benefit >= 0:
        amounts = (format_money(amount, currency) for amount in (split.benefit, sum(split.regular), split.route))
        sentences.append(tr("Benefit {} = {} − {}; ρ\u00a0=\u00a0{:.2f}.").format(*amounts, float(carpool.rho)))
        if any(party.settled for party in carpool.parties):
            sentences.append(tr("Each pays on the carpool as it stands at their drop-off."))
    if split.owed:
        sentences.append(tr("The operator owes the driver {}.").format(format_money(split.owed, currency)))
    if extras := sum(party.extras for party in carpool.parties):
        sentences.append(tr("Surcharges of {} in all are paid on top.").format(format_money(extras, currency)))
    return words.sentences(*sentences)


def _heading(title: str, note: str, *tools: QWidget) -> QWidget:
    heading = QWidget()
    row = QHBoxLayout(heading)
    row.setContentsMargins(MARGIN, 9, MARGIN, 2)
    key = label(note, 0.88, muted=True)
    key.setAlignment(RIGHT)
    for widget in (label(title, bold=True), *tools):
        row.addWidget(widget)
    row.addWidget(key, 1)
    return heading


def _padded(text: QLabel, top: int) -> QLabel:
    text.setContentsMargins(MARGIN, top, MARGIN, 0)
    return narrow(text)
