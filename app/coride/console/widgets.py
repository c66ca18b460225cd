"""Small pieces that several panels are built from."""

from collections.abc import Mapping, Sequence
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFormLayout, QLabel, QListWidget, QSizePolicy, QWidget

from coride.console import theme

Widget = TypeVar("Widget", bound=QWidget)

LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
CENTRE = Qt.AlignmentFlag.AlignCenter


def named(widget: Widget, name: str) -> Widget:
    """The name by which the style sheet, or a saved layout, knows it."""
    widget.setObjectName(name)
    return widget


def label(text: str = "", scale: float = 1, *, bold: bool = False, muted: bool = False, wrap: bool = False) -> QLabel:
    """Always plain text: ids and street names come from users' files, and must never be read as markup."""
    widget = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    widget.setFont(theme.font(scale, bold=bold))
    return named(widget, "muted" if muted else "")


def snug(widget: Widget) -> Widget:
    """It leaves a row's spare width to the fields."""
    widget.setSizePolicy(QSizePolicy.Policy.Fixed, widget.sizePolicy().verticalPolicy())
    return widget


def narrow(text: QLabel) -> QLabel:
    """A long word must not widen its panel."""
    policy = text.sizePolicy()
    policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
    text.setSizePolicy(policy)
    return text


class Dialog(QDialog):
    """Made for one showing."""

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)


class Remark(QLabel):
    """Plain text that takes no room while there is none."""

    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        narrow(self).hide()

    def say(self, text: str, tone: str = "") -> None:
        """The tone is a name of the style sheet: bad, warning, good or muted."""
        self.setText(text)
        self.setVisible(bool(text))
        if tone != self.objectName():
            self.style().polish(named(self, tone))

    def complain(self, why: str) -> None:
        self.say(why, "bad")


class Facts(QWidget):
    """Captions with their values, in plain text."""

    def __init__(self) -> None:
        super().__init__()
        self._form = QFormLayout(self, verticalSpacing=2, horizontalSpacing=12)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.values: dict[str, QLabel] = {}

    def show_facts(self, facts: Mapping[str, str]) -> None:
        if list(facts) != list(self.values):
            while self._form.rowCount():
                self._form.removeRow(0)
            self.values = {caption: label(wrap=True) for caption in facts}
            for caption, value in self.values.items():
                self._form.addRow(label(caption, muted=True), value)
        for caption, fact in facts.items():
            self.values[caption].setText(fact)


def fit_rows(view: QListWidget, most: int) -> None:
    row = view.sizeHintForRow(0) if view.count() else view.fontMetrics().height()
    view.setFixedHeight(row * min(max(view.count(), 1), most) + 4)


def show_log(view: QListWidget, lines: Sequence[str]) -> None:
    """With its last line in view."""
    view.clear()
    view.addItems(lines)
    view.scrollToBottom()
