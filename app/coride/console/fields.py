"""Small pieces of forms."""

from datetime import datetime

from PySide6.QtCore import QTime
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSizePolicy, QSpinBox, QTimeEdit, QWidget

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
