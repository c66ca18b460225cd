"""What a driver reports by radio or phone, taken down by the operator."""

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
from coride.model.stop import DROPOFF, StopKey


def drop_off_dialog(parent: QWidget, line: Line, job: Job) -> FormDialog:
    tolls = QDoubleSpinBox(maximum=MOST_TOLLS / 100, prefix=line.snapshot.currency)
    waiting, stop = number(0, 0, DAY // 60, tr("min")), StopKey(job.request.id, DROPOFF)
    rows = {"": label(words.trip(job, line.snapshot.city), wrap=True), tr("Tolls"): tolls, tr("Waiting"): waiting}
    tolls.selectAll()

    def command() -> StopDone:
        return StopDone(stop, Charges(60 * waiting.value(), round(100 * tolls.value())))

    return FormDialog(parent, line, tr("Drop off request {}").format(job.request.id), tr("Settle"), rows, command)


def locate_dialog(parent: QWidget, line: Line, finder: PlaceFinder, taxi: int) -> FormDialog:
    place, title = PlaceField(finder), tr("Where is taxi {}?").format(words.taxi_id(taxi, line.snapshot))
    place.setPlaceholderText(tr("A place, or coordinates"))
    return FormDialog(parent, line, title, tr("Put it there"), {tr("At"): place}, lambda: Locate(taxi, place.place()))


def ask_about_no_show(parent: QWidget, line: Line, job: Job) -> None:
    request, wait = job.request.id, format_duration(line.snapshot.settings.no_show_after)
    answers = {
        tr("Wait {}, then give up").format(wait): lambda: line.send(NoShow(request, at_once=False)),
        tr("Give up now"): lambda: line.send(NoShow(request)),
    }
    question = tr("Request {} is not at its pickup?\n{}").format(request, words.trip(job, line.snapshot.city))
    dialogs.choose(parent, question, answers, tr("Back"))
