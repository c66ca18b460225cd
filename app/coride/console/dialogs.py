"""The console's few dialogs. None of them blocks: dispatch goes on behind."""

import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QFileDialog,
    QFormLayout,
    QHBoxLayout,
    QMenu,
    QMessageBox,
    QVBoxLayout,
    QWidget,
)

from coride import __version__
from coride.console.actions import keys_of
from coride.console.fields import button_box
from coride.console.widgets import Dialog, label
from coride.console.words import tr

_KEYS_A_COLUMN = 30


def confirm(parent: QWidget, question: str, yes: str, no: str, then: Callable[[], object]) -> None:
    box = _message(parent, question)
    box.addButton(yes, QMessageBox.ButtonRole.DestructiveRole).clicked.connect(then)
    box.setDefaultButton(box.addButton(no, QMessageBox.ButtonRole.RejectRole))
    box.open()


def choose(parent: QWidget, question: str, answers: Mapping[str, Callable[[], object]], no: str) -> None:
    """Enter gives the first answer."""
    box = _message(parent, question)
    buttons = [box.addButton(text, QMessageBox.ButtonRole.AcceptRole) for text in answers]
    for button, then in zip(buttons, answers.values(), strict=True):
        button.clicked.connect(then)
    box.addButton(no, QMessageBox.ButtonRole.RejectRole)
    box.setDefaultButton(buttons[0])
    box.open()


def tell(parent: QWidget, text: str) -> None:
    _message(parent, text).open()


def choose_file(
    parent: QWidget, title: str, kinds: list[str], then: Callable[[Path], None], save_as: str | None = None
) -> None:
    """`kinds` are name filters. A name to save under that has no extension gets that of its kind."""
    dialog = QFileDialog(parent, title)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setNameFilters(kinds)
    dialog.setFileMode(QFileDialog.FileMode.AnyFile if save_as else QFileDialog.FileMode.ExistingFile)
    if save_as:
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(kind.rpartition("*.")[2].rstrip(")")))
        dialog.filterSelected.emit(kinds[0])
        dialog.selectFile(save_as)
    dialog.fileSelected.connect(lambda name: then(Path(name)))
    dialog.open()


def show_about(parent: QWidget) -> None:
    paper = "Zhang et al., “Carpooling Service for Large-Scale Taxicab Networks”, ACM TOSN 12(3), 2016"
    about = tr("coRide {}, a taxi carpool dispatch console.\n\nAfter {}.").format(__version__, paper)
    tell(parent, f"{about}\n\n{tr('The Simplified Chinese is model-translated.')}")


def show_keys(parent: QWidget, menus: Sequence[QMenu]) -> None:
    dialog = Dialog(parent, tr("Keys"))
    columns, whole = QHBoxLayout(), QVBoxLayout(dialog)
    columns.setSpacing(28)
    form = None
    for menu in menus:
        actions = [action for action in menu.actions() if action.shortcuts() and action.isVisible()]
        if form is None or form.rowCount() + len(actions) > _KEYS_A_COLUMN:
            columns.addLayout(form := QFormLayout(horizontalSpacing=14, verticalSpacing=2))
        form.addRow(label(re.sub(r"\(&.\)|&", "", menu.title()), 1.1, bold=True))
        for action in actions:
            form.addRow(label(keys_of(action), muted=True), label(re.split("[:：…]", action.text())[0]))
    buttons = button_box(dialog, tr("Close"))
    whole.addLayout(columns)
    whole.addWidget(label(tr("The arrow keys move in the queue, or pan the map.")))
    whole.addWidget(buttons)
    dialog.open()


def _message(parent: QWidget, text: str) -> QMessageBox:
    box = QMessageBox(parent, text=text, textFormat=Qt.TextFormat.PlainText)
    box.setWindowTitle("coRide")
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return box
