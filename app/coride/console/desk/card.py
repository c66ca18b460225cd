"""What stands around the selected carpool: the caller, cautions and buttons above it, and the audit trail below."""

from collections.abc import Mapping, Sequence
from itertools import zip_longest

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QMenu, QToolButton, QVBoxLayout, QWidget

from coride.centre.audit import Deed
from coride.centre.desk.wishes import Offers
from coride.centre.jobs import Booking, Job
from coride.centre.questions import History, HistoryOf, OffersFor
from coride.centre.snapshot import Snapshot
from coride.centre.store.records import Trip
from coride.console import words
from coride.console.booking.call import Call
from coride.console.boxes import phrases
from coride.console.carpool.sheet import MARGIN
from coride.console.desk.advice import cautions, remedy
from coride.console.line import Enquiry, Line
from coride.console.widgets import Remark, label, named, narrow
from coride.console.words import tr
from coride.model.money import format_money
from coride.model.request import Need, Reason, Request

_BUTTONS = 3


class RequestCard(QWidget):
    def __init__(self, line: Line, actions: Mapping[str, QAction]) -> None:
        super().__init__()
        self._line, self._actions = line, actions
        self.facts, self.cautions, self.help, self.trail = Remark(), Remark(), Remark(), Trail()
        self.box = Remark()
        self.facts.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.menu, self.more = QMenu(self), named(QToolButton(), "small")
        self.buttons = [named(QToolButton(), "small") for _ in range(_BUTTONS)]
        self._names: Sequence[str] = ()
        self._about: object = None
        self._history, self._quoting = Enquiry(line, self, self._show_history), Enquiry(line, self, self._show_offers)
        self.trip: Trip | None = None
        """The selected request as it is stored, which may be long after the centre has let go of it."""
        self._lay_out()

    def _lay_out(self) -> None:
        self.more.setText(tr("More"))
        self.more.setMenu(self.menu)
        self.more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        row, column = QHBoxLayout(), QVBoxLayout(self)
        row.setSpacing(4)
        for index, button in enumerate(self.buttons):
            button.clicked.connect(lambda _=False, index=index: self._actions[self._names[index]].trigger())
        for button in (*self.buttons, self.more):
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            row.addWidget(button)
        row.addStretch()
        column.setContentsMargins(MARGIN, 4, MARGIN, 0)
        column.setSpacing(4)
        for text in (self.facts, self.box, self.cautions, self.help):
            column.addWidget(text)
        column.addLayout(row)

    @property
    def call(self) -> Call | None:
        job, snapshot = self._line.job, self._line.snapshot
        return Call.of_job(job, snapshot.now) if job else Call.of_trip(self.trip, snapshot.city) if self.trip else None

    def show_selection(self) -> None:
        line, job = self._line, self._line.job
        # Times change with the traffic, and leave no trace in the trail.
        about = line.selection.request, job and job._replace(pickup=None, dropoff=None), line.snapshot.undo
        if about != self._about:
            self._about = about
            self._enquire(line.selection.request, job)
        if job:
            self.facts.say(_of_job(job, line))
        box = line.box_of(line.taxi) if job is None or job.is_open else None
        warnings = [
            *(cautions(job, line.snapshot, line.is_by_radio(job.taxi)) if job else ()),
            phrases.no_work(box) if box else "",
        ]
        self.cautions.say(words.sentences(*warnings), "warning")
        self.box.say(phrases.in_brief(box) if box else "", "bad" if box and box.alarms else "muted")

    def offer(self, names: Sequence[str]) -> None:
        """The first few as buttons, and all in the menu."""
        if names != self._names:
            self._names = names
            self.menu.clear()
            self.menu.addActions([self._actions[name] for name in names])
        for button, name in zip_longest(self.buttons, names[:_BUTTONS]):
            button.setVisible(name is not None)
            if name is not None:
                button.setText(self._actions[name].iconText())
                button.setToolTip(self._actions[name].toolTip())
        self.more.setVisible(len(names) > _BUTTONS)

    def _enquire(self, request: str | None, job: Job | None) -> None:
        if self.trip is None or self.trip.id != request:
            self.trip = None
            self.facts.say("")
            self.trail.hide()
        self._history.ask(None if request is None else HistoryOf(request))
        self._advise(job.reason if job else None)

    def _show_history(self, history: History) -> None:
        self.trip = trip = history.trip
        self.trail.show_history(history, self._line)
        if self._line.job is None:
            why = next((Reason(str(each.values[0])) for each in history.entries if each.deed is Deed.UNSERVED), None)
            facts = [_of_trip(trip, self._line) if trip else tr("There is no such request.")]
            self.facts.say("\n".join(facts + ([words.stopped(words.reason(why))] if why else [])))
            self._advise(why)

    def _advise(self, unserved: Reason | None) -> None:
        """In general at first, and then with what a new booking would get."""
        call = self.call if unserved else None
        self.help.say(remedy(unserved, self._line.snapshot) if unserved else "")
        self._quoting.ask(OffersFor(call.wish_for_now) if call else None)

    def _show_offers(self, offers: Offers) -> None:
        if offer := offers.carpool or offers.regular:
            text = tr("Rebooked now, it would be picked up at {}, by {} taxis.")
            text = text if len(offer.parts) > 1 else tr("Rebooked now, it would be picked up at {}.")
            self.help.say(text.format(words.clock(offer.pickup, self._line.snapshot.city), len(offer.parts)))


class Trail(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.entries = narrow(label("", 0.9, muted=True, wrap=True))
        column = QVBoxLayout(self)
        column.setContentsMargins(MARGIN, 9, MARGIN, 8)
        column.setSpacing(2)
        column.addWidget(label(tr("Audit trail"), bold=True))
        column.addWidget(self.entries)

    def show_history(self, history: History, line: Line) -> None:
        self.setVisible(bool(history.entries))
        self.entries.setText("\n".join(words.entry(each, line.snapshot) for each in history.entries))


def _of_job(job: Job, line: Line) -> str:
    """What the carpool's drawings do not show."""
    has_names = job.booking.origin and job.booking.destination and line.snapshot.detail.carpool
    ends = [f"{job.request.id}: {words.trip(job, line.snapshot.city)}"] if has_names else []
    return "\n".join([*ends, *_caller(job.booking, job.request), *_promise(job, line.snapshot)])


def _promise(job: Job, snapshot: Snapshot) -> list[str]:
    if not job.is_open or snapshot.detail.selection.request != job.request.id:
        return []
    fare, due = format_money(job.most_fare + snapshot.detail.extras, snapshot.currency), job.request.due
    if due is None or job.held:
        return [tr("Promised for at most {}").format(fare)]
    text = tr("Asked to arrive by {}, for at most {}") if job.arrives_by else tr("Promised by {}, for at most {}")
    return [text.format(words.moment(due, snapshot), fare)]


def _of_trip(trip: Trip, line: Line) -> str:
    snapshot = line.snapshot
    end = [words.request_state(trip.state), words.moment(trip.ended or trip.ready, snapshot)]
    end += [tr("taxi {}").format(trip.taxi)] if trip.taxi else []
    end += [] if trip.paid is None else [tr("paid {}").format(format_money(trip.paid, snapshot.currency))]
    return "\n".join([words.stored_trip(trip), " · ".join(end), *_caller(trip.booking, trip)])


def _caller(booking: Booking, load: Request | Trip) -> list[str]:
    facts = [booking.name, booking.phone, tr("Luggage: {}").format(load.luggage) if load.luggage else ""]
    facts += [tr("Wheelchair") if Need.WHEELCHAIR in load.needs else "", "" if load.share else tr("Rides alone")]
    lines = words.dotted(*facts), tr("Note: {}").format(booking.note) if booking.note else ""
    return list(filter(None, lines))
