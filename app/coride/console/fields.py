"""Small pieces of forms."""

from datetime import date, datetime

from PySide6.QtCore import QDate, QTime
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDateEdit, QHBoxLayout, QPushButton, QSizePolicy, QSpinBox, QTimeEdit, QWidget

from coride.model.units import Seconds
from coride.roads.city import City


def number(value: int, least: int, most: int, unit: str = "", least_means: str = "") -> QSpinBox:
    field = QSpinBox(minimum=least, maximum=most, suffix=f" {unit}" if unit else "")
    field.setSpecialValueText(least_means)
    field.setValue(value)
    field.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)  # not as wide as its largest number
    return field


def unless_least(field: QSpinBox) -> int | None:
    return None if field.value() == field.minimum() else field.value()


class TimeField(QTimeEdit):
    def __init__(self) -> None:
        super().__init__()
        self.setDisplayFormat("HH:mm")
        self.setWrapping(True)

    @property
    def time_of_day(self) -> Seconds:
        return self.time().msecsSinceStartOfDay() // 1000

    def show_moment(self, time: Seconds, city: City) -> None:
        local = datetime.fromtimestamp(time, city.zone)
        self.setTime(QTime(local.hour, local.minute))


class DayField(QDateEdit):
    def __init__(self) -> None:
        super().__init__()
        self.setCalendarPopup(True)
        self.setDisplayFormat("yyyy-MM-dd")
        self.setDateRange(QDate(1971, 1, 1), QDate(2199, 12, 31))
        self.setCurrentSection(QDateEdit.Section.DaySection)

    @property
    def day(self) -> date:
        return date(self.date().year(), self.date().month(), self.date().day())

    def show_day(self, day: date) -> None:
        self.setDate(QDate(day.year, day.month, day.day))


def side_by_side(*widgets: QWidget) -> QWidget:
    row = QHBoxLayout(holder := QWidget())
    row.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        row.addWidget(widget)
    return holder


def push_button(action: QAction, text: str = "") -> QPushButton:
    """It is enabled whenever its action is."""
    button = QPushButton(text or action.text())
    button.setToolTip(action.toolTip())
    button.clicked.connect(action.trigger)
    action.enabledChanged.connect(button.setEnabled)
    return button
