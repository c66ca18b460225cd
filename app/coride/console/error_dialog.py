"""Shows unexpected errors. It takes neither the keyboard nor the mouse from an operator who is on the phone."""

from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal, SignalInstance
from PySide6.QtGui import QFontDatabase, QGuiApplication
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPlainTextEdit, QVBoxLayout, QWidget

from coride.console.fields import button_box
from coride.console.widgets import label, named
from coride.console.words import tr


class ErrorDialog(QDialog):
    def __init__(self, parent: QWidget, log: Path | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("An unexpected error"))
        self.setAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)
        self.resize(680, 380)
        goes_on = tr("Dispatch goes on. Check that your last step was done, and pass this report on.")
        self.outcome = label(goes_on, 1.1, bold=True, wrap=True)
        self.reports = QPlainTextEdit(readOnly=True, lineWrapMode=QPlainTextEdit.LineWrapMode.NoWrap)
        self.reports.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.where = label(
            tr("It is also in {}").format(log) if log else tr("The log cannot be written, so copy this now."),
            muted=True,
            wrap=True,
        )
        self.where.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        buttons = button_box(self, tr("Close"))
        self.copy = named(buttons.addButton(tr("Copy"), QDialogButtonBox.ButtonRole.ActionRole), "primary")
        self.copy.clicked.connect(lambda: QGuiApplication.clipboard().setText(self.reports.toPlainText()))
        column = QVBoxLayout(self)
        for part in (self.outcome, self.reports, self.where, buttons):
            column.addWidget(part)

    def show_report(self, report: str) -> None:
        """Below those that have not been dismissed yet."""
        if not self.isVisible():
            self.reports.clear()
        self.reports.appendPlainText(report + "\n")
        self.reports.horizontalScrollBar().setValue(0)
        self.show()

    def show_stopped(self) -> None:
        self.outcome.setText(tr("Dispatch has stopped. Start coRide again, and pass this report on."))


class Errors(QObject):
    """Brings reports to the window's thread. Those from before there is a window wait for it."""

    met = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.log: Path | None = None
        self.dialog: ErrorDialog | None = None
        self._unshown: list[str] = []
        self.met.connect(self._take, Qt.ConnectionType.QueuedConnection)

    def show_over(self, window: QWidget, failed: SignalInstance) -> None:
        self.dialog = ErrorDialog(window, self.log)
        failed.connect(self.dialog.show_stopped)
        while self._unshown:
            self._take(self._unshown.pop(0))

    def _take(self, report: str) -> None:
        self.dialog.show_report(report) if self.dialog else self._unshown.append(report)
