"""A paper on the screen, with the buttons that print and save it."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QDialogButtonBox, QPushButton, QTextBrowser, QVBoxLayout, QWidget

from coride.centre.questions import Question
from coride.console import dialogs
from coride.console.fields import button_box
from coride.console.line import Enquiry, Line
from coride.console.papers import printing
from coride.console.papers.wording import worded
from coride.console.widgets import Dialog, Remark
from coride.console.words import tr
from coride.exports.document import Document
from coride.model.files import write_whole

_ROWS_SHOWN = 120


def _beginning(paper: Document) -> Document:
    if len(paper.rows) <= _ROWS_SHOWN:
        return paper
    more = tr("The first {} of {} rows. Printing and saving give them all.").format(_ROWS_SHOWN, len(paper.rows))
    return replace(paper, rows=paper.rows[:_ROWS_SHOWN], remarks=[more, *paper.remarks])


class PaperDialog(Dialog):
    def __init__(self, parent: QWidget, line: Line, question: Question[Document], *, is_narrow: bool = False) -> None:
        super().__init__(parent, "coRide")
        self.resize(480 if is_narrow else 980, 600)
        self.page, self.remark = QTextBrowser(openLinks=False), Remark()
        self._line, self._enquiry = line, Enquiry(line, self, self._translate, self.remark.complain)
        self.paper: Document | None = None
        self._fetched: Document | None = None
        self.page.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.page.document().setDocumentMargin(14)
        box = button_box(self, tr("Close"))
        self._buttons: list[QPushButton] = []
        for text, handler in (
            (tr("&Print…"), self._ask_for_printer),
            (tr("Save as P&DF…"), partial(self._ask_for_file, tr("PDF (*.pdf)"), self.save_pdf)),
            (tr("Export &CSV…"), partial(self._ask_for_file, tr("Table (*.csv)"), self.save_csv)),
        ):
            self._buttons.append(button := box.addButton(text, QDialogButtonBox.ButtonRole.ActionRole))
            button.clicked.connect(lambda _=False, handler=handler: handler())
        self.column = QVBoxLayout(self)
        for widget in (self.page, self.remark, box):
            self.column.addWidget(widget)
        box.findChildren(QPushButton)[0].setDefault(True)  # Enter closes it, and prints nothing
        self.fetch(question)

    def fetch(self, question: Question[Document]) -> None:
        self._hold(None)
        self._fetched = None
        self._enquiry.ask(question)

    def show_paper(self, paper: Document) -> None:
        self.setWindowTitle(paper.title)
        self._hold(paper)

    def save_pdf(self, paper: Document, path: Path) -> None:
        self._work(partial(printing.write_pdf, paper, path), tr("Saved as {}.").format(path))

    def save_csv(self, paper: Document, path: Path) -> None:
        self._work(lambda: write_whole(path, paper.csv()), tr("Saved as {}.").format(path))

    def print_on(self, paper: Document, printer: QPrinter) -> None:
        done = tr("Saved as {}.").format(file) if (file := printer.outputFileName()) else tr("Sent to the printer.")
        self._work(partial(printing.draw, paper, printer), done)

    def _translate(self, paper: Document) -> None:
        """An audit trail has thousands of rows."""
        self._fetched = paper
        self._line.work(
            partial(worded, paper), lambda it: self.show_paper(it) if paper is self._fetched else None, owner=self
        )

    def _hold(self, paper: Document | None) -> None:
        self.paper = paper
        self.page.setHtml(_beginning(paper).html() if paper else "")
        self.remark.say("" if paper else tr("Reading the records…"), "muted")
        for button in self._buttons:
            button.setEnabled(paper is not None)

    def _ask_for_file(self, kind: str, save: Callable[[Document, Path], None]) -> None:
        if paper := self.paper:
            name = "".join(letter if letter.isalnum() else "-" for letter in paper.name)
            dialogs.choose_file(self, tr("Save"), [kind], partial(save, paper), name)

    def _ask_for_printer(self) -> None:
        if paper := self.paper:
            printer = QPrinter(QPrinter.PrinterMode.HighResolution)
            printer.setDocName(paper.title)
            printer.setPageOrientation((layout := printing.page_layout(paper)).orientation())
            printer.setPageMargins(layout.margins(), layout.units())
            dialog = QPrintDialog(printer, self)
            dialog.setOption(QPrintDialog.PrintDialogOption.PrintPageRange, False)
            dialog.setWindowModality(Qt.WindowModality.WindowModal)
            dialog.finished.connect(lambda result: self.print_on(paper, printer) if result else None)
            dialog.show()

    def _work(self, task: Callable[[], None], when_done: str) -> None:
        self.remark.say(tr("Writing…"), "muted")
        self._line.work(task, lambda _: self.remark.say(when_done), self.remark.complain, self)
