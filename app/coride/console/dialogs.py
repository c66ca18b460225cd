"""The console's few dialogs. None of them blocks: dispatch goes on behind."""

from collections.abc import Callable, Iterable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFileDialog, QFormLayout, QMessageBox, QWidget

from coride import __version__
from coride.console.actions import keys_of
from coride.console.widgets import label
from coride.console.words import tr


def confirm(parent: QWidget, question: str, yes: str, no: str, then: Callable[[], None]) -> None:
    box = _message(parent, question)
    box.addButton(yes, QMessageBox.ButtonRole.DestructiveRole).clicked.connect(then)
    box.setDefaultButton(box.addButton(no, QMessageBox.ButtonRole.RejectRole))
    box.open()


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
    _message(parent, tr("coRide {}, a taxi carpool dispatch console.\n\nAfter {}.").format(__version__, paper)).open()


def show_keys(parent: QWidget, actions: Iterable[QAction]) -> None:
    dialog = QDialog(parent)
    dialog.setWindowTitle(tr("Keys"))
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    form = QFormLayout(dialog, horizontalSpacing=24, verticalSpacing=4)
    for action in actions:
        form.addRow(label(keys_of(action), bold=True), label(action.text()))
    form.addRow(label(tr("Arrow keys"), bold=True), label(tr("Move in the queue, or pan the map")))
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
    buttons.rejected.connect(dialog.reject)
    form.addRow(buttons)
    dialog.open()


def _message(parent: QWidget, text: str) -> QMessageBox:
    box = QMessageBox(parent, text=text, textFormat=Qt.TextFormat.PlainText)
    box.setWindowTitle("coRide")
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return box
