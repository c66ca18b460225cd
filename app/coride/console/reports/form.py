"""What to study, as the options of `coride study`."""

from dataclasses import replace
from pathlib import Path

import platformdirs
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit, QListWidget, QWidget

from coride.console.fields import number, typed_path
from coride.console.reports.made_up import made_up_file
from coride.console.widgets import fit_rows, label, named
from coride.console.words import relay, tr
from coride.model.bounds import MOST_SEATS
from coride.model.errors import InputError
from coride.roads.city import City
from coride.roads.straight_line import StraightLine
from coride.study.settings import Part, StudySettings
from coride.tables.kinds import ReadOptions, Source

_USUAL = StudySettings()


class StudyForm(QWidget):
    def __init__(self, city: City) -> None:
        super().__init__()
        self._city, self.sources = city, list[Source]()
        self.files, self.roads = named(QListWidget(), "choices"), QComboBox()
        self.files.setAccessibleName(tr("Files"))
        self.roads.addItems([*(() if city.straight_line else (city.name,)), tr("Straight lines")])
        self.roads.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.seats, self.taxis = number(_USUAL.point.seats, 1, MOST_SEATS), number(_USUAL.point.taxis, 1, 10_000)
        self.detour = number(_USUAL.point.detour // 60, 0, 120, tr("min"))
        self.served = number(round(100 * _USUAL.served), 1, 100, "%")
        self.folder = QLineEdit(str(platformdirs.user_documents_path() / "coride-study"))
        self.parts = {part: QCheckBox(question) for part, question in _questions().items()}
        self.taxis.setToolTip(tr("For the trips that start within 500 m and 15 minutes of each other"))
        self.served.setToolTip(tr("The share of the requests that the fleet is sized to serve"))
        form = QFormLayout(self, horizontalSpacing=10, verticalSpacing=5)
        form.setContentsMargins(0, 0, 0, 0)
        rows = {
            tr("Roads"): self.roads, tr("Seats"): self.seats, tr("Taxis at an origin"): self.taxis,
            tr("Detour"): self.detour, tr("Share to serve"): self.served, tr("Keep it in"): self.folder,
        }  # fmt: skip
        for caption, field in rows.items():
            form.addRow(caption, field)
        form.addRow(label(tr("Also find out"), bold=True))
        for box in self.parts.values():
            box.setChecked(True)
            form.addRow(box)
        self._list_files()

    @property
    def out(self) -> Path:
        return typed_path(self.folder).absolute()

    def add(self, source: Source) -> None:
        """It takes the place of made-up trips. Raises InputError."""
        others = [each for each in self.sources if each.layout.path not in (source.layout.path, made_up_file())]
        if others and _settled(others[0].options) != _settled(source.options):
            raise InputError(tr("A study reads all its files alike. This one has other corrections or another date."))
        self.sources = [*others, source]
        self._list_files()

    def remove(self) -> None:
        """The chosen file, or else the last."""
        if self.sources:
            del self.sources[self.files.currentRow()]
            self._list_files()

    def command(self) -> tuple[list[str], dict[str, object], list[Path]]:
        """Its words and flags, its options and its files. Raises InputError."""
        if not (self.sources and self.folder.text().strip()):
            raise InputError(tr("Add a file of trips or GPS records, and name a folder for the report."))
        reading, words = self.sources[0].options, ["study", "--json"]
        words += [f"--skip={part}" for part, box in self.parts.items() if not box.isChecked()]
        words += {None: [], True: ["--day-first"], False: ["--month-first"]}[reading.times.day_first]
        options: dict[str, object] = {
            "out": self.out, "date": reading.times.day or "", "datum": reading.datum, "columns": reading.columns,
            "capacity": self.seats.value(), "taxis": self.taxis.value(), "detour": 60 * self.detour.value(),
            "served": self.served.value() / 100, "tariff": self._city.tariff,
        }  # fmt: skip
        if any(source.layout.path == made_up_file() for source in self.sources):
            options["title"] = "What carpooling would save on made-up trips"
        if self.roads.currentIndex() == self.roads.count() - 1:
            line = self._city.straight_line or StraightLine()
            words.append("--straight-line")
            options |= {"timezone": self._city.zone, "detour-factor": line.detour_factor, "road-speed": line.kmh}
        else:
            options["city"] = self._city.folder or ""
        return words, options, [source.layout.path.absolute() for source in self.sources]

    def _list_files(self) -> None:
        self.files.clear()
        self.files.addItems([f"{source.layout.path.name} ({relay(source.kind)})" for source in self.sources])
        self.files.setHidden(not self.sources)
        fit_rows(self.files, 5)


def _questions() -> dict[Part, str]:
    return {
        Part.SWEEPS: tr("How seats, taxis and detours matter"),
        Part.NOTICE: tr("What booking ahead adds"),
        Part.UNGROUPED: tr("The saving from door to door"),
        Part.RUNNING_TIME: tr("How fast the planners are"),
        Part.FLEET_SIZE: tr("How many taxis are needed"),
    }


def _settled(options: ReadOptions) -> ReadOptions:
    """The order in which corrections were made does not matter."""
    return replace(options, columns=",".join(sorted(options.columns.split(","))))
