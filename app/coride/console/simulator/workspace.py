"""The Simulator workspace: it shows the chosen virtual box, works its controls, and keeps every one driving."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QComboBox, QMenu, QPushButton

from coride.console import words
from coride.console.fields import keep_typing_in, side_by_side
from coride.console.line import Line
from coride.console.simulator.controls import Controls
from coride.console.simulator.display import Printer, Screen
from coride.console.simulator.practice import PracticeOffer
from coride.console.simulator.workshop import Virtual, Workshop
from coride.console.widgets import Remark, label
from coride.console.words import tr
from coride.console.workspace_page import WorkspacePage
from coride.model.geo import LatLon
from coride.taxibox.codec.points import position_at
from coride.taxibox.codec.standard import JT905, Standard
from coride.taxibox.virtual import Box, Display
from coride.taxibox.virtual.driver import approach

_SPEED, _STEP_MS = 14, 500
"""Metres a second, and the time between steps."""


class Simulator(WorkspacePage):
    def __init__(self, line: Line, workshop: Workshop) -> None:
        super().__init__()
        self._line, self._workshop = line, workshop
        self._hail_goes_to: dict[Box, LatLon] = {}
        self.which, self.new = QComboBox(), QPushButton(tr("New virtual box"))
        self.screen_of_box, self.printer, self.controls, self.remark = Screen(), Printer(), Controls(), Remark()
        self.which.setAccessibleName(tr("Virtual box"))
        self.new.setMenu(menu := QMenu(self.new))
        for standard in (JT905, *(each for each in Standard if each is not JT905)):
            menu.addAction(tr("That speaks {}").format(standard), partial(workshop.add, standard, self._complain))
        self._lay_out()
        workshop.added.connect(self._list_boxes)
        self._list_boxes()
        self.controls.acted.connect(self._act)
        self.which.currentIndexChanged.connect(lambda: self.show_snapshot(True))
        (timer := QTimer(self, interval=_STEP_MS)).timeout.connect(self._drive)
        timer.start()

    def _lay_out(self) -> None:
        hint = label(tr("Each box is a taxi of this centre. Book a ride (B), and its offer comes here."), muted=True)
        top = side_by_side(self.which, self.new)
        advice = hint if self._workshop.is_practice else PracticeOffer()
        self.add_pane(advice, top, self.screen_of_box, grows=self.screen_of_box)
        keep_typing_in(self.add_pane(self.controls, self.remark))
        self.add_pane(label(tr("Printer"), bold=True), self.printer, grows=self.printer)
        self.setSizes([480, 240, 280])
        self.setFocusProxy(self.which)

    @property
    def virtual(self) -> Virtual | None:
        return self._workshop.boxes[index] if (index := self.which.currentIndex()) >= 0 else None

    def begin(self) -> None:
        self._workshop.have_one(self._complain)

    def show_snapshot(self, in_full: bool) -> None:
        if in_full and (virtual := self.virtual):
            box = virtual.box
            self._workshop.do(lambda: (box.display(), box.has_signal), lambda seen: self._show(box, *seen))

    def select_next(self) -> None:
        self.which.setCurrentIndex((self.which.currentIndex() + 1) % max(self.which.count(), 1))

    def _show(self, box: Box, display: Display, has_signal: bool) -> None:
        if self.virtual and self.virtual.box is box:
            self.screen_of_box.show_display(display, self._line.snapshot)
            self.printer.show_display(display)
            self.controls.show_display(display, has_signal)

    def _list_boxes(self) -> None:
        for virtual in self._workshop.boxes[self.which.count() :]:
            self.which.addItem(tr("Virtual box {}").format(virtual.name))
        self.which.setCurrentIndex(self.which.count() - 1)

    def _act(self, action: Callable[[Box], object]) -> None:
        if virtual := self.virtual:
            self.remark.say("")
            self._workshop.do(partial(action, virtual.box), lambda _: self.show_snapshot(True), self._complain)

    def _drive(self) -> None:
        speed = _SPEED * self.controls.drives.isChecked()
        for _, box, _ in self._workshop.boxes:
            if self._hail_goes_to.get(box, box.instruments.position) == box.instruments.position:  # it is there
                positions = self._line.snapshot.city.network.positions
                self._hail_goes_to[box] = LatLon(*positions[self._workshop.some_place()].tolist())
            self._workshop.do(partial(_step, box, speed, self._hail_goes_to[box]))

    def _complain(self, why: str) -> None:
        self.remark.complain(words.sentence(why))


def _step(box: Box, speed: float, hail_goes_to: LatLon) -> None:
    stop = box.work.next_stop
    there = hail_goes_to if box.work.is_hailed else position_at(stop.point) if stop else None
    approach(box, there or box.instruments.position, speed, _STEP_MS / 1000)
