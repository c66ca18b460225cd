"""Small pieces of forms."""

from collections.abc import Callable
from datetime import date, datetime
from pathlib import Path

from PySide6.QtCore import QDate, QEvent, QObject, Qt, QTime
from PySide6.QtGui import QAction, QFocusEvent, QKeyEvent
from PySide6.QtWidgets import (
    QComboBox,
    QDateEdit,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QSizePolicy,
    QSpinBox,
    QTimeEdit,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from coride.model.units import Seconds
from coride.roads.city import City

ENTER = Qt.Key.Key_Return, Qt.Key.Key_Enter
STEPS = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}
_COMMANDING = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier


def number(value: int, least: int, most: int, unit: str = "", least_means: str = "") -> QSpinBox:
    field = QSpinBox(minimum=least, maximum=most, suffix=f" {unit}" if unit else "")
    field.setSpecialValueText(least_means)
    field.setValue(value)
    field.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)  # not as wide as its largest number
    return field


def unless_least(field: QSpinBox) -> int | None:
    return None if field.value() == field.minimum() else field.value()


def typed_path(field: QLineEdit) -> Path:
    text = field.text().strip()
    return Path(text).expanduser() if text.startswith("~/") else Path(text)


def searchable_choice() -> QComboBox:
    """Typing any part of a line finds it."""
    choice = QComboBox(editable=True)
    if completer := choice.completer():
        completer.setFilterMode(Qt.MatchFlag.MatchContains)
        completer.setCompletionMode(completer.CompletionMode.PopupCompletion)
    return choice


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
        self.setWrapping(True)
        self.setDisplayFormat("yyyy-MM-dd")
        self.setDateRange(QDate(1971, 1, 1), QDate(2199, 12, 31))

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if event.reason() != Qt.FocusReason.MouseFocusReason:
            self.setSelectedSection(QDateEdit.Section.DaySection)

    def stepBy(self, steps: int) -> None:
        """From a month's last day on into the next."""
        if self.currentSection() == QDateEdit.Section.DaySection:
            self.setDate(self.date().addDays(steps))
            self.setSelectedSection(QDateEdit.Section.DaySection)
        else:
            super().stepBy(steps)

    @property
    def day(self) -> date:
        return date(self.date().year(), self.date().month(), self.date().day())

    def show_day(self, day: date) -> None:
        self.setDate(QDate(day.year, day.month, day.day))


class _Typing(QObject):
    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.ShortcutOverride or not isinstance(event, QKeyEvent):
            return False
        is_command_key = Qt.Key.Key_F1 <= event.key() <= Qt.Key.Key_F12 or event.key() == Qt.Key.Key_Insert
        if is_typed := not (is_command_key or event.modifiers() & _COMMANDING):
            event.accept()
        return is_typed


def keep_typing_in(widget: QWidget) -> None:
    """A letter that is typed there never reaches the window's one-letter commands."""
    widget.installEventFilter(_Typing(widget))


def button_box(dialog: QDialog, close: str) -> QDialogButtonBox:
    """Qt's standard buttons would bring the desktop's icons, which suit only one of the themes."""
    box = QDialogButtonBox()
    box.addButton(close, QDialogButtonBox.ButtonRole.RejectRole)
    box.rejected.connect(dialog.reject)
    return box


def side_by_side(*widgets: QWidget) -> QWidget:
    row = QHBoxLayout(holder := QWidget())
    row.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        row.addWidget(widget)
    return holder


def stacked(*widgets: QWidget) -> QWidget:
    column = QVBoxLayout(holder := QWidget())
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(0)
    for widget in widgets:
        column.addWidget(widget)
    return holder


def push_button(text: str, then: Callable[[], object]) -> QPushButton:
    (button := QPushButton(text)).clicked.connect(lambda: then())
    return button


def action_button(action: QAction, text: str = "") -> QPushButton:
    """It is enabled whenever its action is."""
    button = QPushButton(text or action.text())
    button.setToolTip(action.toolTip())
    button.clicked.connect(action.trigger)
    action.enabledChanged.connect(button.setEnabled)
    return button


def tool_button(action: QAction) -> QToolButton:
    widget = QToolButton()
    widget.setDefaultAction(action)
    widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return widget
