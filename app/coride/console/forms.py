"""The two frames that forms stand in: a dialog, and a page beside the map."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from coride.centre.commands import Order
from coride.console.fields import ENTER, button_box, keep_typing_in
from coride.console.line import Line
from coride.console.map.sketch import Sketch
from coride.console.widgets import Dialog, Remark, label, named, narrow
from coride.console.words import relay, tr
from coride.model.errors import InputError
from coride.model.geo import Floats


class FormDialog(Dialog):
    """It closes once the centre has taken its command. A refusal is shown in it, with all that was typed kept."""

    def __init__(
        self, parent: QWidget, line: Line, title: str, verb: str, rows: Mapping[str, QWidget],
        command: Callable[[], Order],
    ) -> None:  # fmt: skip
        """A row with no caption takes the whole width. `command` may raise InputError."""
        super().__init__(parent, title)
        self.setMinimumWidth(420)
        self._line, self._command = line, command
        self.fault, self.buttons = Remark(), button_box(self, tr("Cancel"))
        self.confirm = named(self.buttons.addButton(verb, QDialogButtonBox.ButtonRole.AcceptRole), "primary")
        self.buttons.accepted.connect(self._send)
        form = QFormLayout(self)
        for caption, field in rows.items():
            form.addRow(caption, field) if caption else form.addRow(field)
        form.addRow(self.fault)
        form.addRow(self.buttons)
        self.confirm.setDefault(True)  # only now that it is in the dialog

    def _send(self) -> None:
        try:
            self._line.send(self._command(), lambda _: self.accept(), self._refuse, self)
            self.confirm.setEnabled(False)
        except InputError as error:
            self._refuse(relay(error))

    def _refuse(self, why: str) -> None:
        self.confirm.setEnabled(True)
        self.fault.complain(why)


class Page(QWidget):
    """A form beside the map, so that the map can be clicked. Enter confirms it, and Esc closes it."""

    closed = Signal()
    sketched = Signal(Sketch)

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("panel")
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        self.title, self.remark = narrow(label("", 1.2, bold=True, wrap=True)), Remark()
        self.confirm, self.back = named(QPushButton(), "primary"), QPushButton(tr("Close (Esc)"))
        self.confirm.clicked.connect(self.enter)
        self.back.clicked.connect(self.closed)
        self.body = QVBoxLayout(content := named(QWidget(), "panel"))
        self.body.setContentsMargins(12, 8, 12, 0)
        self.body.addWidget(self.title)
        scroll = QScrollArea(widgetResizable=True)
        scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        scroll.setWidget(content)
        for widget in (scroll, self.confirm, self.back):
            widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._lay_out(scroll)
        keep_typing_in(self)

    def _lay_out(self, scroll: QScrollArea) -> None:
        buttons = QHBoxLayout()
        buttons.addWidget(self.confirm, 1)
        buttons.addWidget(self.back)
        self.foot = QVBoxLayout()
        self.foot.setContentsMargins(12, 0, 12, 8)
        self.foot.addLayout(buttons)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(scroll, 1)
        column.addLayout(self.foot)

    def resume(self) -> None:
        """It has come to the front."""
        raise NotImplementedError

    def keep_fresh(self) -> None:
        """Called often while it is in front."""
        raise NotImplementedError

    def clicked_at(self, point: Floats, taxi: int | None) -> None:
        """A point of the map, and the taxi that is there, if any."""
        raise NotImplementedError

    def enter(self) -> None:
        raise NotImplementedError

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER:
            if not event.isAutoRepeat():
                self.enter()
        elif event.key() == Qt.Key.Key_Escape:
            self.closed.emit()
        else:
            super().keyPressEvent(event)

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Tab goes round the form, and not out of it."""
        field: QWidget | None = (start := self.focusWidget() or self)
        while field and (field := field.nextInFocusChain() if forward else field.previousInFocusChain()) is not start:
            if field and self.isAncestorOf(field) and _takes_tab(field):
                field.setFocus(Qt.FocusReason.TabFocusReason if forward else Qt.FocusReason.BacktabFocusReason)
                break
        return True


def _takes_tab(field: QWidget) -> bool:
    is_usable = field.isVisible() and field.isEnabled() and field.focusProxy() is None
    return is_usable and bool(field.focusPolicy() & Qt.FocusPolicy.TabFocus)
