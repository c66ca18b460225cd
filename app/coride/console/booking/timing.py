"""When a trip is wanted: now, at a time or to arrive by one, once or every week."""

from datetime import date

from PySide6.QtCore import QLocale, Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QToolButton, QVBoxLayout, QWidget

from coride.centre.desk.wishes import When
from coride.console import words
from coride.console.fields import DayField, TimeField
from coride.console.line import Line
from coride.console.widgets import label
from coride.console.words import tr
from coride.model.clock import moment, next_moment
from coride.model.errors import InputError
from coride.model.units import Seconds

_SOON: Seconds = 1800
_GRACE: Seconds = 300
"""A time that passes while the caller is still talking means now, and not tomorrow."""


class Timing(QWidget):
    changed = Signal()

    def __init__(self, line: Line) -> None:
        super().__init__()
        self._line, self._is_day_chosen, self._may_repeat = line, False, True
        self.kind, self.time, self.day = QComboBox(), TimeField(), DayField()
        self.kind.addItems([tr("Now"), tr("At", "a time"), tr("Arrive by")])
        self.weekdays = [QToolButton(self) for _ in range(7)]
        self._weekly = QWidget()
        self._lay_out()
        self.kind.currentIndexChanged.connect(self._show_kind)
        self.time.timeChanged.connect(self._follow_time)
        self.day.dateChanged.connect(self._note_day)

    def _lay_out(self) -> None:
        top, week, column = QHBoxLayout(), QHBoxLayout(self._weekly), QVBoxLayout(self)
        for field in (self.kind, self.time, self.day):
            top.addWidget(field)
        week.addWidget(label(tr("Weekly"), muted=True), 1)
        week.setSpacing(1)
        for weekday, button in enumerate(self.weekdays):
            button.setText(words.weekdays([weekday]).removeprefix("周"))
            button.setAccessibleName(QLocale().dayName(weekday + 1))
            button.setObjectName("toggle")
            button.setCheckable(True)
            button.toggled.connect(self.changed)
            week.addWidget(button)
        column.addLayout(top)
        column.addWidget(self._weekly)
        for layout in (week, column):
            layout.setContentsMargins(0, 0, 0, 0)

    @property
    def when(self) -> When:
        return list(When)[self.kind.currentIndex()]

    @property
    def days(self) -> frozenset[int]:
        """Of a standing booking. Empty for a single trip."""
        chosen = (day for day, button in enumerate(self.weekdays) if button.isChecked())
        return frozenset(() if self.when is When.NOW else chosen)

    def moment(self) -> Seconds:
        """Raises InputError."""
        if self.when is When.NOW:
            return 0
        snapshot = self._line.snapshot
        if (time := moment(self.day.day, self.time.time_of_day, snapshot.city.zone)) < snapshot.now - _GRACE:
            raise InputError(tr("That time has passed."))
        return time

    def reset(self, at: Seconds | None, arrives_by: bool, *, may_repeat: bool) -> None:
        snapshot, self._may_repeat = self._line.snapshot, may_repeat
        time = at or (int(snapshot.now) + _SOON) // 300 * 300
        for button in self.weekdays:
            button.setChecked(False)
        self.time.show_moment(time, snapshot.city)
        self.day.show_day(words.day_of(time, snapshot.city))
        self._is_day_chosen = self.day.day != self._next_day()
        self.kind.setCurrentIndex(list(When).index(When.NOW if at is None else When.BY if arrives_by else When.AT))
        self._show_kind()

    def _show_kind(self) -> None:
        is_later = self.when is not When.NOW
        self.time.setVisible(is_later)
        self.day.setVisible(is_later)
        self._weekly.setVisible(is_later and self._may_repeat)
        self.changed.emit()

    def _follow_time(self) -> None:
        """Until a day is chosen, it is that on which the clocks next show the time."""
        if not self._is_day_chosen:
            self.day.show_day(self._next_day())
            self._is_day_chosen = False
        self.changed.emit()

    def _note_day(self) -> None:
        self._is_day_chosen = True
        self.changed.emit()

    def _next_day(self) -> date:
        snapshot = self._line.snapshot
        return words.day_of(
            next_moment(snapshot.now - _GRACE, self.time.time_of_day, snapshot.city.zone), snapshot.city
        )
