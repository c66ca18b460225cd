"""The bar across every workspace that sounds and shows an alarm, until it is acknowledged and over."""

import time
from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QHBoxLayout, QWidget

from coride.console.boxes import phrases
from coride.console.boxes.siren import Siren
from coride.console.fields import action_button
from coride.console.line import Line
from coride.console.widgets import label, named, narrow
from coride.console.words import tr
from coride.taxibox.alarms import Alarm
from coride.taxibox.bridge.view import OpenAlarm

_SOUNDS_EVERY = 2.0
_GRAVEST_FIRST = Alarm.EMERGENCY, Alarm.CRASH, Alarm.SMOKE, Alarm.ALCOHOL, Alarm.POWER_LOST
_READ_IN = 0.7
"""Seconds for which an alarm is on show before it can be acknowledged, so that a key held down takes only one."""


def _urgency(alarm: OpenAlarm) -> tuple[bool, int]:
    return alarm.acknowledged, _GRAVEST_FIRST.index(alarm.alarm)


class AlarmBar(QWidget):
    def __init__(self, line: Line, actions: Mapping[str, QAction]) -> None:
        super().__init__()
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        self._line, self._acknowledge, self._show = line, actions["acknowledge"], actions["show_alarm"]
        self.text, self.others, self.siren = narrow(label("", 1.2, bold=True)), label(), Siren(self)
        self.alarm: OpenAlarm | None = None
        """The one on show."""
        self._alarms: tuple[OpenAlarm, ...] = ()
        self._shown_at = self._sounded_at = 0.0
        row = QHBoxLayout(self)
        row.setContentsMargins(12, 5, 12, 5)
        row.addWidget(self.text, 1)
        row.addWidget(self.others)
        for action, text in ((self._show, tr("Show (Shift+F12)")), (self._acknowledge, tr("Acknowledge (F12)"))):
            row.addWidget(button := action_button(action, text))
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._acknowledge.setAutoRepeat(False)
        self._acknowledge.triggered.connect(self._take)

    def show_alarms(self) -> None:
        alarms, now = self._line.boxes.alarms, time.monotonic()
        if alarms is not self._alarms:  # there may be thousands, and this is called for every frame
            self._alarms = alarms
            self._put(min(alarms, key=_urgency, default=None), now)
        alarm = self.alarm
        is_new = alarm is not None and not alarm.acknowledged
        self._show.setEnabled(alarm is not None)
        self._acknowledge.setEnabled(is_new and now >= self._shown_at + _READ_IN)
        self.others.setText(tr("and {:,} more").format(len(alarms) - 1) if len(alarms) > 1 else "")
        if is_new and now >= self._sounded_at + _SOUNDS_EVERY:
            self._sounded_at = now
            self.siren.sound()
            QApplication.alert(self.window())

    def _put(self, alarm: OpenAlarm | None, now: float) -> None:
        if alarm == self.alarm:
            return
        if alarm and not (self.alarm and self.alarm.id == alarm.id):
            self._shown_at = now
        self.alarm = alarm
        if alarm:
            self.text.setText(phrases.alarm(alarm, self._line.snapshot))
            named(self, "known_alarm" if alarm.acknowledged else "new_alarm")
            for widget in (self, self.text, self.others):
                widget.style().polish(widget)
            self.update()

    def _take(self) -> None:
        if self.alarm and (devices := self._line.devices):
            self._line.see_to(devices.acknowledge(self.alarm.id))
