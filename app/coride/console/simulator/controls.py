"""All that a virtual box's driver can do, and all that can befall it."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox, QFormLayout, QPushButton, QWidget

from coride.console.fields import push_button, side_by_side
from coride.console.widgets import Remark, label, named
from coride.console.words import tr
from coride.taxibox.alarms import Alarm
from coride.taxibox.reports import Readings
from coride.taxibox.virtual import Box, Display

_CRASH, _AT_REST = (-6.0, 0.0, 1.0), (0.0, 0.0, 1.0)


class Controls(QWidget):
    acted = Signal(object)
    """A function of the box, for the box's own thread."""

    def __init__(self) -> None:
        super().__init__()
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._add_drivers()
        self._add_mishaps()
        for row in (self.question, self._answering):  # last, so that no button moves when one comes
            self._form.addRow(row)

    def _add_drivers(self) -> None:
        self.accept, self.decline = self._button(tr("Accept"), _accept), self._button(tr("Decline"), _decline)
        self.board, self.drop_off = self._button(tr("Board"), _serve), self._button(tr("Drop off"), _serve)
        self.hail = self._button(tr("Be hailed"), lambda box: box.work.begin_hail())
        self.end_hail = self._button(tr("End the hail"), lambda box: box.work.end_hail())
        self.drives, self.question = QCheckBox(tr("Drive toward the next stop")), Remark()
        self.drives.setChecked(True)
        self.answer, self.reply = QComboBox(), QPushButton(tr("Reply"))
        self.reply.clicked.connect(lambda: self.acted.emit(partial(Box.reply, choice=self.answer.currentIndex())))
        self._answering = side_by_side(self.answer, self.reply)
        pairs = (self.accept, self.decline), (self.board, self.drop_off), (self.hail, self.end_hail)
        for row in (label(tr("The driver"), bold=True), *(side_by_side(*pair) for pair in pairs), self.drives):
            self._form.addRow(row)

    def _add_mishaps(self) -> None:
        self.emergency = named(self._button(tr("Emergency button"), Box.press_emergency), "bad")
        self.crash = self._button(tr("Crash"), _crash)
        self.alcohol = self._sensor(2, 0.05, tr(" mg/L"), lambda value: Readings(alcohol=value))
        self.smoke = self._sensor(100, 2, tr(" %/m"), lambda value: Readings(smoke=value))
        self.battery = self._sensor(100, 10, "%", lambda value: Readings(battery=round(value)))
        self.battery.setDecimals(0)
        self.gps, self.power = self._switch(tr("GPS"), Box.set_gps), self._switch(tr("Power"), Box.set_power)
        self.link = self._switch(tr("Link", "a signal"), Box.set_signal)
        self._form.addRow(label(tr("Mishaps"), bold=True))
        self._form.addRow(side_by_side(self.emergency, self.crash))
        for caption, sensor in (
            (tr("Alcohol"), self.alcohol),
            (tr("Smoke"), self.smoke),
            (tr("Battery"), self.battery),
        ):
            self._form.addRow(caption, sensor)
        self._form.addRow(tr("It has"), side_by_side(self.gps, self.power, self.link))

    def show_display(self, display: Display, has_signal: bool) -> None:
        stop, is_hailed = display.next_stop, any(not meter.request for meter in display.meters.meters)
        enabled = {
            self.accept: any(each.offer for each in display.stops),
            self.decline: any(each.offer for each in display.stops),
            self.board: stop is not None and not stop.dropoff,
            self.drop_off: stop is not None and bool(stop.dropoff),
            self.hail: not display.meters.meters,
            self.end_hail: is_hailed,
        }
        for button, is_enabled in enabled.items():
            button.setEnabled(is_enabled)
        self._show_question(display)
        self.blockSignals(True)  # these only follow the box
        alcohol, smoke, _, battery = display.readings
        for sensor, value in ((self.alcohol, alcohol), (self.smoke, smoke), (self.battery, battery)):
            if not sensor.hasFocus():
                sensor.setValue(value or 0)
        self.blockSignals(False)
        self.gps.setChecked(display.fix is not None)
        self.power.setChecked(Alarm.POWER_LOST not in display.alarms)
        self.link.setChecked(has_signal)

    def _show_question(self, display: Display) -> None:
        choices = [choice.text for choice in display.question.choices] if display.question else []
        self.question.say(display.question.text if display.question else "", "warning")
        self._answering.setVisible(bool(choices))
        if choices != [self.answer.itemText(index) for index in range(self.answer.count())]:
            self.answer.clear()
            self.answer.addItems(choices)

    def _button(self, text: str, act: Callable[[Box], object]) -> QPushButton:
        return push_button(text, lambda: self.acted.emit(act))

    def _switch(self, text: str, turn: Callable[[Box, bool], None]) -> QCheckBox:
        (switch := QCheckBox(text)).clicked.connect(lambda is_on: self.acted.emit(lambda box: turn(box, is_on)))
        return switch

    def _sensor(self, most: float, step: float, unit: str, reading: Callable[[float], Readings]) -> QDoubleSpinBox:
        sensor = QDoubleSpinBox(maximum=most, singleStep=step, suffix=unit)
        sensor.setKeyboardTracking(False)
        sensor.valueChanged.connect(lambda value: self.acted.emit(lambda box: box.sense(reading(value))))
        return sensor


def _accept(box: Box) -> None:
    for request in box.work.offers[:1]:
        box.work.answer(request, accepts=True)


def _decline(box: Box) -> None:
    for request in box.work.offers[:1]:
        box.work.answer(request, accepts=False)


def _serve(box: Box) -> None:
    box.work.serve()


def _crash(box: Box) -> None:
    for acceleration in (_CRASH, _AT_REST):
        box.sense(Readings(acceleration=acceleration))
