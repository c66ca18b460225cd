"""The way from a simulation, which has no gateway, to a centre that virtual boxes can work for."""

from PySide6.QtWidgets import QHBoxLayout, QPushButton, QWidget

from coride.console.command import open_console
from coride.console.widgets import label
from coride.console.words import tr
from coride.model.files import usual_folder


class PracticeOffer(QWidget):
    def __init__(self) -> None:
        super().__init__()
        about = tr("Virtual boxes get work only in a practice centre: one in the demo city, on the wall clock.")
        text, self.button = label(about, wrap=True), QPushButton(tr("Open a practice centre"))
        self.button.clicked.connect(_open)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(text, 1)
        row.addWidget(self.button)


def _open() -> None:
    open_console("--real", f"--data={usual_folder().with_name('practice')}")
