"""The file to plan from. A table of trips passes through the import dialog; a problem in JSON needs no correcting."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QPushButton, QWidget

from coride.centre.brief import File
from coride.centre.scenario import Demand, Period, busiest_day
from coride.console import dialogs
from coride.console.fields import typed_path
from coride.console.importing.dialog import ImportDialog
from coride.console.line import Line
from coride.console.words import counted, relay, tr
from coride.model.errors import InputError
from coride.model.progress import Progress
from coride.model.units import Seconds
from coride.planning.ahead.problem import Limits, Problem
from coride.planning.ahead.problem_file import is_problem
from coride.roads.city import City
from coride.roads.travel import TravelTable
from coride.tables.kinds import Kind, ReadOptions, Source
from coride.tables.trips import read_trips

_WITH_POSITIONS = Kind.TRIPS, Kind.PATHS, Kind.GPS


class CorrectedFile(File):
    """A table, read as the operator settled it in the dialog."""

    options: ReadOptions

    def read(
        self, limits: Limits, city: City, travel: TravelTable, today: date, progress: Progress
    ) -> tuple[Problem, list[str]]:
        times = replace(self.options.times, day=self.options.times.day or today)
        trips = read_trips(self.path, times, progress, datum=self.options.datum, columns=self.options.columns)
        day, others = busiest_day(trips, city)
        remarks = [tr("Skipped {:,} with {}.").format(count, relay(why)) for why, count in trips.skipped.items()]
        if others:
            remarks.append(
                counted(others, "These are the trips of {1}; {0:,} is on another day.",
                        "These are the trips of {1}; {0:,} are on other days.", day)
            )  # fmt: skip
        demand = Demand(trips, city, Period(day, self.start, self.end))
        return Problem(tuple(demand.requests_ahead(travel, self.detour, limits.dwell)), travel, limits), remarks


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
        if (options := self._options()) is None:
            return File(self._path(), start, end, detour)
        file = CorrectedFile(self._path(), start, end, detour)
        file.options = options
        return file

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
