"""The file to plan from. A table of trips passes through the import dialog; a problem in JSON needs no correcting."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QPushButton, QWidget

from coride.centre.brief import File
from coride.console import dialogs
from coride.console.fields import typed_path
from coride.console.importing.dialog import ImportDialog
from coride.console.line import Line
from coride.console.words import tr
from coride.model.errors import InputError
from coride.model.units import Seconds
from coride.planning.ahead.problem_file import is_problem
from coride.tables.kinds import Kind, ReadOptions, Source

_WITH_POSITIONS = Kind.TRIPS, Kind.PATHS, Kind.GPS


class TripFileField(QWidget):
    def __init__(self, line: Line) -> None:
        super().__init__()
        self._line = line
        self._source: Source | None = None
        self.path, self.browse = QLineEdit(placeholderText=tr("Trips, or a problem")), QPushButton("…")
        self.browse.setAccessibleName(tr("Choose a file"))
        self.browse.clicked.connect(self._browse)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.path)
        row.addWidget(self.browse)

    def settle(self, then: Callable[[], object]) -> None:
        """A table that was only typed is shown in the dialog first. Raises InputError."""
        path = self._path()
        if self._options():
            then()
        else:
            self._line.work(partial(is_problem, path), lambda is_it: then() if is_it else self._preview(path, then))

    def file(self, start: Seconds, end: Seconds, detour: Seconds) -> File:
        return File(self._path(), start, end, detour, options=self._options())

    def _path(self) -> Path:
        if not self.path.text().strip():
            raise InputError(tr("Choose a file: a table of trips, or a problem in JSON."))
        return typed_path(self.path)

    def _options(self) -> ReadOptions | None:
        return self._source.options if self._source and self._source.layout.path == self._path() else None

    def _browse(self) -> None:
        patterns = "*.csv *.tsv *.txt *.gz *.parquet *.xlsx *.xls *.ods *.json"
        kinds = [tr("Trips and problems ({})").format(patterns), tr("All files (*)")]
        dialogs.choose_file(self, tr("Plan from a file"), kinds, self.take)

    def take(self, path: Path) -> None:
        self.path.setText(str(path))
        self._source = None
        self.settle(lambda: None)

    def _preview(self, path: Path, then: Callable[[], object]) -> None:
        def keep(source: Source) -> None:
            self._source = source
            then()

        dialog = ImportDialog(self, self._line, path, _WITH_POSITIONS)
        dialog.imported.connect(keep)
        dialog.open()
