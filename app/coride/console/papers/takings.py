"""A day's takings, and the statement of each shift that drove on it."""

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QComboBox, QFormLayout, QPushButton, QWidget

from coride.centre.questions import StatementOf, TakingsOf
from coride.console import words
from coride.console.fields import DayField, searchable_choice
from coride.console.line import Line
from coride.console.papers.viewer import PaperDialog
from coride.console.widgets import Remark
from coride.console.words import tr
from coride.exports.document import Amount, Document


class TakingsDialog(PaperDialog):
    def __init__(self, parent: QWidget, line: Line) -> None:
        today = words.today(line.snapshot)
        super().__init__(parent, line, TakingsOf(today))
        self._shifts: list[int] = []
        self.day, self.shift = DayField(), searchable_choice()
        self.sums = Remark()
        self.day.show_day(today)
        self.shift.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.shift.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        form = QFormLayout()
        form.addRow(tr("Day"), self.day)
        form.addRow(tr("Driver’s statement"), self.shift)
        self.column.insertLayout(0, form)
        self.column.insertWidget(self.column.indexOf(self.remark), self.sums)
        self.shift.installEventFilter(self)
        for button in self.findChildren(QPushButton):  # Enter is for the day and the driver
            button.setDefault(False)
            button.setAutoDefault(False)
        self.day.dateChanged.connect(self._change_day)
        self.shift.activated.connect(self._choose)
        self.setTabOrder(self.day, self.shift)
        self.day.setFocus()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Typing a name replaces the one that is there."""
        if event.type() == QEvent.Type.FocusIn and (entry := self.shift.lineEdit()):
            QTimer.singleShot(0, entry, entry.selectAll)
        return False

    def show_paper(self, paper: Document) -> None:
        super().show_paper(paper)
        sums = (
            (name, cell) for name, cell in zip(paper.columns, paper.total, strict=False) if isinstance(cell, Amount)
        )
        self.sums.say("   ·   ".join(f"{name} {cell}" for name, cell in sums))  # the table's own may be far down
        if self.shift.currentIndex() <= 0:
            self._shifts = [int(str(row[0])) for row in paper.rows]
            names = (words.dotted(*map(str, row[1:3]), tr("shift {}").format(row[0])) for row in paper.rows)
            self.shift.clear()
            self.shift.addItems([tr("All shifts"), *names])

    def _change_day(self) -> None:
        self.shift.clear()
        self.fetch(TakingsOf(self.day.day))

    def _choose(self, index: int) -> None:
        self.fetch(StatementOf(self._shifts[index - 1]) if index > 0 else TakingsOf(self.day.day))
