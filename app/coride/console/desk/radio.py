"""What a driver reports by radio or phone, taken down by the operator."""

import math

from PySide6.QtWidgets import QDoubleSpinBox, QWidget

from coride.centre.cashier import Charges
from coride.centre.commands import Locate, NoShow, StopDone
from coride.centre.jobs import Job
from coride.centre.rides import MOST_TOLLS
from coride.console import dialogs, words
from coride.console.fields import number
from coride.console.forms import FormDialog
from coride.console.line import Line
from coride.console.places.field import PlaceField
from coride.console.places.finder import PlaceFinder
from coride.console.widgets import label
from coride.console.words import tr
from coride.model.clock import DAY, format_duration
from coride.model.errors import InputError
from coride.model.money import format_money
from coride.model.stop import DROPOFF, PICKUP, StopKey
from coride.model.units import Money


class DropOffDialog(FormDialog):
    """A settlement is final, so it shows what it comes to, and asks twice about tolls that look mistyped."""

    def __init__(self, parent: QWidget, line: Line, job: Job) -> None:
        snapshot, self._request, self._doubted = line.snapshot, job.request.id, 0
        parties = snapshot.detail.carpool.parties if snapshot.detail.carpool else ()
        self._fare = next(
            (each.fare + each.extras for each in parties if each.request.id == self._request), job.most_fare
        )
        self.tolls, self.total = QDoubleSpinBox(maximum=MOST_TOLLS / 100, prefix=snapshot.currency), label(bold=True)
        longest = math.ceil(max(snapshot.now - job.request.ready, 0) / 60)
        self.waiting = number(0, 0, min(longest, DAY // 60), tr("min"))
        rows: dict[str, QWidget] = {"": label(words.trip(job, snapshot.city), wrap=True), tr("Tolls"): self.tolls}
        rows |= {tr("Waiting", "time to be paid for"): self.waiting, tr("To pay"): self.total}
        super().__init__(parent, line, tr("Drop off request {}").format(self._request), tr("Settle"), rows, self._done)
        self.tolls.valueChanged.connect(self._show_total)
        self.waiting.valueChanged.connect(self._show_total)
        self.tolls.selectAll()
        self._show_total()

    @property
    def _tolls(self) -> Money:
        return round(100 * self.tolls.value())

    def _show_total(self) -> None:
        text = tr("About {}, and the waiting") if self.waiting.value() else tr("About {}")
        self.total.setText(text.format(format_money(self._fare + self._tolls, self._line.snapshot.currency)))

    def _done(self) -> StopDone:
        if self._fare < self._tolls != self._doubted:
            self._doubted = self._tolls
            raise InputError(tr("The tolls are more than the fare. If that is right, settle again."))
        return StopDone(StopKey(self._request, DROPOFF), Charges(60 * self.waiting.value(), self._tolls))


def ask_about_pickup(parent: QWidget, line: Line, job: Job) -> None:
    snapshot, done = line.snapshot, StopDone(StopKey(job.request.id, PICKUP))
    question = tr("Has taxi {} picked up request {}? That cannot be undone.\n{}")
    text = question.format(words.taxi_id(job.taxi, snapshot), job.request.id, words.trip(job, snapshot.city))
    dialogs.choose(parent, text, {tr("It is on board"): lambda: line.send(done)}, tr("Back"))


def locate_dialog(parent: QWidget, line: Line, finder: PlaceFinder, taxi: int) -> FormDialog:
    place, title = PlaceField(finder), tr("Where is taxi {}?").format(words.taxi_id(taxi, line.snapshot))
    place.setPlaceholderText(tr("A place, or coordinates"))
    return FormDialog(
        parent, line, title, tr("Put it there"), {tr("At", "a place"): place}, lambda: Locate(taxi, place.place())
    )


def ask_about_no_show(parent: QWidget, line: Line, job: Job) -> None:
    request, wait = job.request.id, format_duration(line.snapshot.settings.no_show_after)
    answers = {
        tr("Wait {}, then give up").format(wait): lambda: line.send(NoShow(request, at_once=False)),
        tr("Give up now"): lambda: line.send(NoShow(request)),
    }
    question = tr("Request {} is not at its pickup?\n{}").format(request, words.trip(job, line.snapshot.city))
    dialogs.choose(parent, question, answers, tr("Back"))
