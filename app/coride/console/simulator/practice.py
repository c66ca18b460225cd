"""The way from a simulation, which has no gateway, to a centre that virtual boxes can work for."""

from PySide6.QtWidgets import QHBoxLayout, QPushButton, QWidget

from coride.console import dialogs
from coride.console.command import open_console
from coride.console.widgets import label, named
from coride.console.words import tr
from coride.model.files import usual_folder


class PracticeOffer(QWidget):
    def __init__(self) -> None:
        super().__init__()
        about = tr("A virtual box takes rides and raises alarms only in the practice centre.")
        text = label(about, bold=True, wrap=True)
        self.button = named(QPushButton(tr("Open the practice centre")), "primary")
        self.button.clicked.connect(self._open)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 4)
        row.addWidget(text, 1)
        row.addWidget(self.button)

    def _open(self) -> None:
        open_console(*practice_options(), failed=lambda why: dialogs.tell(self, why))


def practice_options() -> list[str]:
    """Of `coride console`: a real centre, but in the demo city."""
    return ["--real", f"--data={usual_folder().with_name('practice')}"]
