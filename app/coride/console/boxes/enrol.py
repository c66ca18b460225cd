"""Puts a device into a taxi."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCompleter, QLineEdit, QWidget

from coride.centre.commands import Enlist
from coride.console.forms import FormDialog
from coride.console.line import Line
from coride.console.widgets import Remark
from coride.console.words import tr
from coride.tables.fleet import LONGEST_NAME
from coride.taxibox.bridge.bridge import enrolment


class EnrolDialog(FormDialog):
    def __init__(self, parent: QWidget, line: Line, device: str, plate: str) -> None:
        self._device, self._listings = device, {each.taxi.id: each for each in line.snapshot.fleet.listings}
        self.taxi, self.outcome = QLineEdit(plate, maxLength=LONGEST_NAME), Remark()
        completer = QCompleter(list(self._listings), self.taxi)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self.taxi.setCompleter(completer)
        rows = {tr("Taxi"): self.taxi, "": self.outcome}
        super().__init__(parent, line, tr("Enrol device {}").format(device), tr("Enrol"), rows, self._enrolment)
        self.taxi.textChanged.connect(self._say_outcome)
        self.taxi.setMinimumWidth(self.fontMetrics().averageCharWidth() * 70)
        self._say_outcome()

    def _say_outcome(self) -> None:
        listing = self._listings.get(self.taxi.text().strip())
        if listing is None:
            self.outcome.say(tr("An id that is not in the fleet adds a taxi of 4 seats."), "muted")
        elif listing.device not in ("", self._device):
            self.outcome.say(tr("It takes the place of device {}.").format(listing.device), "warning")
        else:
            self.outcome.say(tr("It goes into that taxi."), "muted")

    def _enrolment(self) -> Enlist:
        return enrolment(self._line.snapshot.fleet.listings, self._device, self.taxi.text().strip())
