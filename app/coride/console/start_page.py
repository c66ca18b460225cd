"""What the window shows until the centre is running, or if it stops."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QLabel, QProgressBar, QVBoxLayout, QWidget

from coride.centre.link import Starting
from coride.console.widgets import CENTRE, label, named
from coride.console.words import relay, tr
from coride.model.errors import InputError


class StartPage(QWidget):
    def __init__(self, icon: QIcon) -> None:
        super().__init__()
        self.message = label(muted=True, wrap=True)
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.bar = QProgressBar(textVisible=False)
        self.bar.setFixedWidth(320)
        column = QVBoxLayout(self)
        column.setSpacing(12)
        column.addStretch(2)
        for text in (QLabel(pixmap=icon.pixmap(72)), label("coRide", 2, bold=True), self.message):
            text.setAlignment(CENTRE)
            column.addWidget(text)
        column.addWidget(self.bar, 0, CENTRE)
        column.addStretch(3)

    def show_progress(self, status: Starting) -> None:
        self.message.setText(f"{relay(status.doing)}…")
        self.bar.setRange(0, 0 if status.finished is None else 100)
        self.bar.setValue(round(100 * (status.finished or 0)))

    def show_failure(self, error: Exception) -> None:
        stopped = tr("Dispatch has stopped: {}: {}").format(type(error).__name__, relay(error))
        self.message.setText(relay(error) if isinstance(error, InputError) else stopped)
        self.message.style().polish(named(self.message, "bad"))
        self.bar.hide()
