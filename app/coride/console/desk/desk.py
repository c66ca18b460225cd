"""The operator's desk: it offers the actions that apply to the selection, and carries each one out."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import QPoint
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from coride.centre.commands import Answer, Cancel, Hold, Pin
from coride.centre.jobs import Job
from coride.centre.questions import ReceiptOf
from coride.console import dialogs, words
from coride.console.actions import on_selection, retitle
from coride.console.booking.call import Call
from coride.console.booking.page import BookingPage
from coride.console.desk import advice, radio
from coride.console.desk.card import RequestCard
from coride.console.desk.side import Side
from coride.console.desk.standings import StandingsDialog
from coride.console.line import Line
from coride.console.papers.viewer import PaperDialog
from coride.console.places.finder import PlaceFinder
from coride.console.words import tr
from coride.model.units import Seconds

_RETURN_AFTER: Seconds = 2 * 3600
"""Only what the form begins with."""


class Desk:
    def __init__(
        self, window: QWidget, line: Line, actions: Mapping[str, QAction], side: Side, finder: PlaceFinder
    ) -> None:
        self._window, self._line, self._actions, self._side, self._finder = window, line, actions, side, finder
        self.card, self.booking = RequestCard(line, actions), BookingPage(line, finder)
        self._conditional = on_selection()
        side.add(self.booking, tr("Booking"))
        self._connect()

    def _connect(self) -> None:
        line, window = self._line, self._window
        on_job: dict[str, Callable[[Job], object]] = {
            "edit": self._edit,
            "hold": lambda job: line.send(Hold(job.request.id, not job.held)),
            "cancel": self._cancel,
            "no_show": lambda job: radio.ask_about_no_show(window, line, job),
            "pin": lambda job: line.send(Pin(job.request.id, not job.pinned)),
            "driver_accepts": lambda job: line.send(Answer(job.request.id, True)),
            "driver_declines": lambda job: line.send(Answer(job.request.id, False)),
            "picked_up": lambda job: radio.ask_about_pickup(window, line, job),
            "dropped_off": self._drop_off,
        }
        for name, act in on_job.items():
            self._actions[name].triggered.connect(lambda _=False, act=act: line.job and act(line.job))
        handlers: dict[str, Callable[[], object]] = {
            "book": self._book,
            "reopen": lambda: self._side.bring_forward(self.booking),
            "rebook": self._rebook,
            "return_trip": self._return,
            "standings": lambda: StandingsDialog(window, line).open(),
            "receipt": lambda: self._show_receipt(line.selection.request or ""),
            "locate": self._locate,
        }
        for name, handler in handlers.items():
            self._actions[name].triggered.connect(handler)

    def show_selection(self) -> None:
        job = self._line.job
        self.card.show_selection()
        trip = self.card.trip
        names = advice.for_job(job, self._line.snapshot.now) if job else advice.for_trip(trip) if trip else []
        names = list(dict.fromkeys([*names, *advice.for_taxi(self._line.snapshot)]))
        names += ["taxi_box"] if self._line.box_of(self._line.taxi) else []
        if job and job.held:
            names.sort(key=lambda name: name != "hold")
        elif job and job.awaits_taxi and self._line.snapshot.is_real and names[0] == "move":
            names.sort(key=lambda name: name != "picked_up")  # no simulation will do it
        for name in self._conditional:
            self._actions[name].setEnabled(name in names)
        self._actions["reopen"].setEnabled(self.booking.has_draft)
        retitle(self._actions["hold"], tr("Resume") if job and job.held else tr("Hold"))
        retitle(self._actions["pin"], tr("Release the pin") if job and job.pinned else tr("Pin"))
        self.card.offer(names)

    def offer_menu(self, at: QPoint) -> None:
        self.show_selection()
        self.card.menu.popup(at)

    def _book(self) -> None:
        if self._side.holds(self.booking) and not self.booking.is_editing:
            self._side.bring_forward(self.booking)
        else:
            self._replace_form(lambda: self.booking.begin(Call(), tr("New booking")))

    def _edit(self, job: Job) -> None:
        self._replace_form(lambda: self.booking.edit(job))

    def _rebook(self) -> None:
        if call := self.card.call:
            title = tr("Rebook request {}").format(self._line.selection.request)
            self._replace_form(lambda: self.booking.begin(call, title))

    def _return(self) -> None:
        if call := self.card.call:
            at = ((call.at or int(self._line.snapshot.now)) + _RETURN_AFTER) // 900 * 900
            title = tr("Return trip of request {}").format(self._line.selection.request)
            self._replace_form(lambda: self.booking.begin(call.returning(at), title))

    def _replace_form(self, fill: Callable[[], None]) -> None:
        def replace() -> None:
            fill()
            self._side.bring_forward(self.booking)

        if self._side.holds(self.booking):
            question = tr("The form “{}” is open. Drop what is typed in it?").format(self.booking.title.text())
            dialogs.confirm(self._window, question, tr("Drop it"), tr("Keep it"), replace)
        else:
            replace()

    def _cancel(self, job: Job) -> None:
        question = tr("Cancel request {}?\n{}").format(job.request.id, words.trip(job, self._line.snapshot.city))
        cancel = Cancel(job.request.id)
        dialogs.confirm(
            self._window, question, tr("Cancel the request"), tr("Keep it"), lambda: self._line.send(cancel)
        )

    def _drop_off(self, job: Job) -> None:
        dialog = radio.DropOffDialog(self._window, self._line, job)
        dialog.accepted.connect(lambda: self._show_receipt(job.request.id))
        dialog.open()

    def _show_receipt(self, request: str) -> None:
        PaperDialog(self._window, self._line, ReceiptOf(request), is_narrow=True).open()

    def _locate(self) -> None:
        if (taxi := self._line.taxi) is not None:
            radio.locate_dialog(self._window, self._line, self._finder, taxi).open()
