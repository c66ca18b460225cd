"""Shows a file's first rows, the columns that were recognised and the rows that were skipped, and takes corrections."""

import re
from collections.abc import Sequence
from functools import partial
from itertools import islice
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialogButtonBox,
    QHBoxLayout,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from coride.console import dialogs, words
from coride.console.fields import DayField, button_box, side_by_side
from coride.console.importing.preview import Cells, Preview
from coride.console.importing.reader import Reader
from coride.console.line import Line
from coride.console.widgets import Dialog, Remark, label, named
from coride.console.words import counted, relay, tr
from coride.model.datum import Datum
from coride.model.errors import InputError
from coride.model.files import write_whole
from coride.model.progress import Progress
from coride.tables.fleet import read_listings
from coride.tables.kinds import COLUMNS, RECORDS, Kind, ReadOptions, Source, recognise
from coride.tables.survey import Survey
from coride.tables.times import TimeOptions
from coride.tables.writing import as_csv

_MOST_SKIPPED_SHOWN = 200
_CLAUSE = r"[^\s.;:,。；：，][^.;:,。；：，]{0,60}?"  # noqa: RUF001
"""From its start up to an option that it names, in either language."""
_Role = QDialogButtonBox.ButtonRole


class ImportDialog(Dialog):
    imported = Signal(Source)

    def __init__(self, parent: QWidget, line: Line, path: Path, kinds: Sequence[Kind] = RECORDS) -> None:
        super().__init__(parent, tr("Import {}").format(path.name))
        self._line, self._path, self._kinds = line, path, kinds
        self._reader = Reader(line, self, self._refuse)
        self._source: Source | None = None
        self._survey: Survey | None = None
        self.preview, self.skipped, self.remark = Preview(kinds), Cells(tr("Skipped rows")), Remark()
        self.has_day, self.day = QCheckBox(tr("The date is")), DayField()
        self.order, self.is_gcj02 = QComboBox(), QCheckBox(tr("Positions are GCJ-02"))
        self.order.addItems([tr("As the file shows"), tr("1 February"), tr("2 January")])
        self.day.show_day(words.today(line.snapshot))
        self._lay_out()
        changes = self.has_day.toggled, self.day.dateChanged, self.order.activated, self.is_gcj02.toggled
        for change in (self.preview.corrected, *changes):
            change.connect(lambda *_: self._read())
        line.closing.connect(self.reject)  # or the process would stay until the file had been read
        self._read()

    def _lay_out(self) -> None:
        self.tabs = QTabWidget()
        self.tabs.addTab(self.preview, tr("Columns"))
        self.tabs.addTab(self.skipped, tr("Skipped rows"))
        options = QHBoxLayout()
        dates = side_by_side(self.has_day, self.day), side_by_side(label(tr("01/02 means")), self.order)
        options.setSpacing(24)
        for widget in (*dates, self.is_gcj02):
            options.addWidget(widget)
        options.addStretch(1)
        self.order.setAccessibleName(tr("01/02 means"))
        self.day.setAccessibleName(tr("The date"))
        buttons = button_box(self, tr("Cancel"))
        self.save = buttons.addButton(tr("Save the skipped rows…"), _Role.ResetRole)
        self.use = named(buttons.addButton(tr("Use this file"), _Role.ActionRole), "primary")
        self.use.setDefault(True)
        self.use.clicked.connect(self._use)
        kinds = [tr("Table (*.csv)")]
        self.save.clicked.connect(lambda: dialogs.choose_file(self, self.save.text(), kinds, self.write, "skipped"))
        whole = QVBoxLayout(self)
        whole.addWidget(self.tabs, 1)
        whole.addLayout(options)
        whole.addWidget(self.remark)
        whole.addWidget(buttons)
        if Kind.FLEET in self._kinds:  # it has no times, and a bad row is an error
            self.tabs.setTabVisible(1, False)
            for widget in (*dates, self.save):
                widget.hide()
        self.resize(1000, 560)

    def done(self, result: int) -> None:
        self._reader.stop()
        super().done(result)

    def write(self, path: Path) -> None:
        if survey := self._survey:
            saved = partial(self.remark.say, tr("Saved as {}.").format(path))
            self._line.work(partial(_write_skipped, survey, path), lambda _: saved(), self.remark.complain, self)

    def _read(self) -> None:
        day, day_first = (
            self.day.day if self.has_day.isChecked() else None,
            (None, True, False)[self.order.currentIndex()],
        )
        datum = Datum.GCJ02 if self.is_gcj02.isChecked() else Datum.WGS84
        options = ReadOptions(
            TimeOptions(self._line.snapshot.city.zone, day, day_first), datum, self.preview.corrections
        )
        self.day.setEnabled(day is not None)
        self._refuse(tr("Reading…"), "muted")
        self._reader.read(lambda _: recognise(self._path, options, self._kinds), self._show_source)

    def _show_source(self, source: Source) -> None:
        """A large file can be taken before it has been read to its end."""
        self._source = source
        self.preview.show_layout(source.layout)
        self.use.setEnabled(source.is_complete)
        if not source.is_complete:
            missing = words.listed(map(relay, source.layout.missing(COLUMNS[source.kind]))) or tr("km, miles or metres")
            text = tr("Choose above what the columns are. As {}, it lacks {}.").format(relay(source.kind), missing)
            hint = "" if source.kind is Kind.FLEET else tr("GPS records need taxi, time, lat, lon and occupied.")
            self._refuse(words.sentences(text, hint), "warning")
        elif source.kind is Kind.FLEET:
            self._reader.read(
                lambda _: len(read_listings(self._path, columns=source.options.columns)),
                lambda count: self.remark.say(counted(count, "It lists {:,} taxi.", "It lists {:,} taxis.")),
            )
        else:
            self._reader.read(partial(_surveyed, source), lambda found: self._show_survey(*found))

    def _show_survey(self, survey: Survey, skipped: list[list[object]]) -> None:
        self._survey = survey
        self.skipped.show_cells(skipped[0], skipped[1:])
        self.save.setEnabled(len(skipped) > 1)
        reasons = words.listed(tr("{:,} with {}").format(n, relay(why)) for why, n in survey.records.skipped.items())
        kind = relay(survey.source.kind)
        self.remark.say(
            words.sentences(
                counted(len(survey.records), "Read as {1}: {0:,} trip.", "Read as {1}: {0:,} trips.", kind),
                tr("Skipped {}.").format(reasons) if reasons else tr("Nothing was skipped."),
                *(words.stopped(_for_the_dialog(relay(each))) for each in survey.assumptions()),
            )
        )

    def _refuse(self, why: str, tone: str = "bad") -> None:
        self._survey = None
        self.use.setEnabled(False)
        self.save.setEnabled(False)
        self.skipped.show_cells((), ())
        self.remark.say(_for_the_dialog(why), tone)

    def _use(self) -> None:
        self.imported.emit(self._source)
        self.accept()


def _surveyed(source: Source, progress: Progress) -> tuple[Survey, list[list[object]]]:
    survey = Survey.of(source, progress)
    heading, *rows = islice(survey.skipped_rows(progress), _MOST_SKIPPED_SHOWN + 1)
    worded = ([number, relay(why), *cells] for number, why, *cells in rows)
    return survey, [[tr("row"), tr("reason"), *heading[2:]], *worded]


def _write_skipped(survey: Survey, path: Path) -> None:
    if path.exists() and path.samefile(survey.source.layout.path):
        raise InputError(tr("That is the file that is being read. Choose another name."))
    write_whole(path, as_csv(survey.skipped_rows()))


def _for_the_dialog(message: str) -> str:
    """The reader's messages name options of the command line."""
    fields = {
        r"--date [A-Z-]+": tr("tick “The date is”, and set it"),
        r"--day-first.*": tr("say what 01/02 means"),
        r"--datum gcj02": tr("tick GCJ-02"),
        r"--columns.*": tr("correct the columns above"),
    }
    for option, field in fields.items():
        message = re.sub(_CLAUSE + option, field, message)
    return message
