"""Small pieces that several panels are built from."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import TypeVar

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QAction, QColor, QFont, QPaintDevice, QPainter, QPen
from PySide6.QtWidgets import QDialog, QFormLayout, QLabel, QListWidget, QSizePolicy, QToolButton, QWidget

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


def button(action: QAction) -> QToolButton:
    widget = QToolButton()
    widget.setDefaultAction(action)
    widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return widget


@contextmanager
def painting(device: QPaintDevice) -> Iterator[QPainter]:
    painter = QPainter(device)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    try:
        yield painter
    finally:
        painter.end()


def pen(colour: QColor | str, width: float = 1, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
    return QPen(QColor(colour), width, style, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)


def draw_text(
    painter: QPainter,
    box: QRectF,
    text: str,
    colour: QColor | str,
    align: Qt.AlignmentFlag = LEFT,
    font: QFont | None = None,
) -> float:
    """One line, shortened to fit. Gives the width that it took."""
    painter.setFont(font or theme.font())
    painter.setPen(QColor(colour))
    shown = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, int(box.width()))
    painter.drawText(box, align | Qt.TextFlag.TextSingleLine, shown)
    return painter.fontMetrics().horizontalAdvance(shown)


def draw_stop(painter: QPainter, at: QPointF, text: str, colour: QColor, boards: bool, radius: float = 9) -> None:
    """A pickup is a filled disc and a drop-off an open square, on the map as in the delivery graph."""
    panel = QColor(theme.current().panel)
    box = QRectF(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius)
    painter.setBrush(colour if boards else panel)
    painter.setPen(pen(panel, 1.2) if boards else pen(colour, 1.8))
    if boards:
        painter.drawEllipse(box)
    else:
        painter.drawRoundedRect(box.adjusted(1, 1, -1, -1), 3, 3)
    numerals = theme.font(bold=True)
    numerals.setPixelSize(round(radius * (1.15 if len(text) < 2 else 0.95)))
    painter.setFont(numerals)
    painter.setPen(panel if boards else colour)
    painter.drawText(box, CENTRE, text)
