"""The Reports workspace: it runs `coride study` on the files that were imported, and shows what that found."""

from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QAction, QDesktopServices
from PySide6.QtWidgets import QProgressBar

from coride.console import dialogs
from coride.console.command import Command
from coride.console.fields import action_button, push_button, side_by_side
from coride.console.importing.dialog import ImportDialog
from coride.console.line import Line
from coride.console.reports.form import StudyForm
from coride.console.reports.made_up import made_up_trips
from coride.console.reports.results import Results
from coride.console.widgets import Remark, label, named
from coride.console.words import tr
from coride.console.workspace_page import WorkspacePage
from coride.model.errors import InputError
from coride.study.findings import REPORT, Findings
from coride.tables.kinds import Source


class Reports(WorkspacePage):
    def __init__(self, line: Line, actions: Mapping[str, QAction]) -> None:
        super().__init__()
        self._line, self._out = line, Path()
        self.form, self.results, self.remark = StudyForm(line.snapshot.city), Results(), Remark()
        self.bar = QProgressBar(textVisible=False)
        self.command = Command(self, self.bar)
        self.run_button = named(action_button(actions["run_study"], tr("Run")), "primary")
        self.stop_button = action_button(actions["stop_study"], tr("Stop"))
        self.open_button = action_button(actions["open_report"])
        add, remove = action_button(actions["add_trips"], tr("Add…")), push_button(tr("Remove"), self.form.remove)
        self.try_button = push_button(tr("Try it on made-up trips"), self._make_trips_up)
        remove.clicked.connect(lambda: self._show_state())
        pane = self.add_pane(
            label(tr("Files"), bold=True), self.form.files, side_by_side(add, remove), self.try_button, self.form,
            self.run_button, self.stop_button, self.bar, self.remark, self.open_button,
        )  # fmt: skip
        pane.setFixedWidth(290)
        self.add_pane(self.results, grows=self.results)
        self.setFocusProxy(add)
        self._connect(actions)
        self._show_state()

    def _connect(self, actions: Mapping[str, QAction]) -> None:
        kinds = [tr("Trips and GPS records (*.csv *.tsv *.txt *.gz *.parquet *.xlsx *.xls *.ods)"), tr("All files (*)")]
        actions["add_trips"].triggered.connect(lambda: dialogs.choose_file(self, tr("Add a file"), kinds, self.read))
        actions["run_study"].triggered.connect(self._run)
        actions["stop_study"].triggered.connect(self._interrupt)
        actions["open_report"].triggered.connect(self._open_report)
        self.command.told.connect(lambda doing: self.remark.say(doing, "muted"))
        self.command.succeeded.connect(self._show_findings)
        self.command.failed.connect(lambda why: self._show_state(why, "bad"))

    def read(self, path: Path) -> None:
        dialog = ImportDialog(self, self._line, path)
        dialog.imported.connect(self._add)
        dialog.open()

    def select_next(self) -> None:
        if count := (titles := self.results.titles).count():
            titles.setCurrentRow((titles.currentRow() + 1) % count)

    def restyle(self) -> None:
        self.results.plot.restyle()

    def stop(self) -> None:
        self.command.stop()

    def _add(self, source: Source) -> None:
        try:
            self.form.add(source)
            self._show_state()
        except InputError as error:
            self._show_state(str(error), "bad")

    def _make_trips_up(self) -> None:
        city = self._line.snapshot.city
        self._line.work(lambda: made_up_trips(city), self._add, self.remark.complain, self)

    def _run(self) -> None:
        if self.command.is_running:
            return
        try:
            self.command.start(*self.form.command())
            self._show_state(tr("Starting…"), "muted")
        except InputError as error:
            self._show_state(str(error), "bad")

    def _interrupt(self) -> None:
        if self.command.is_running:
            self.command.stop()
            self._show_state(tr("Stopped. Run it again, and it goes on from there."))

    def _show_findings(self, output: str) -> None:
        self._out = self.form.out
        self.results.show_findings(Findings.model_validate_json(output))
        self._show_state(tr("The report, its tables and its maps are in {}.").format(self._out))

    def _open_report(self) -> None:
        if self.results.findings and not QDesktopServices.openUrl(QUrl.fromLocalFile(self._out / REPORT)):
            self.remark.complain(tr("No browser would open {}.").format(self._out / REPORT))

    def _show_state(self, text: str = "", tone: str = "") -> None:
        is_running = self.command.is_running
        self.form.setEnabled(not is_running)
        self.try_button.setHidden(bool(is_running or self.form.sources or self._line.snapshot.city.straight_line))
        self.run_button.setHidden(is_running)
        for widget in (self.stop_button, self.bar):
            widget.setVisible(is_running)
        self.open_button.setVisible(self.results.findings is not None)
        self.remark.say(text, tone)
