"""File ▸ Open: this user's centre, an imported city or a practice centre, each in a window of its own."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from PySide6.QtWidgets import QDialogButtonBox, QListWidget, QVBoxLayout, QWidget

from coride.centre.store.folder import peek
from coride.console import dialogs
from coride.console.command import open_console
from coride.console.fields import button_box
from coride.console.line import Line
from coride.console.simulator.practice import practice_options
from coride.console.widgets import Dialog, Remark, label, named
from coride.console.words import tr
from coride.model.errors import InputError
from coride.model.files import cities_folder, usual_folder
from coride.roads.city_folder import city_name

_Role = QDialogButtonBox.ButtonRole


class Way(NamedTuple):
    title: str
    options: Sequence[str]
    """Of `coride console`."""


class OpenDialog(Dialog):
    def __init__(self, parent: QWidget, line: Line, city: Path | None = None) -> None:
        """With a city, it lists only that one."""
        super().__init__(parent, tr("Open a city or a centre"))
        self.setMinimumSize(520, 300)
        self._line, self._ways = line, list[Way]()
        self.choices, self.remark = named(QListWidget(), "choices"), Remark()
        self.choices.setAccessibleName(tr("Open a city or a centre"))
        buttons = button_box(self, tr("Close"))
        self.start = named(buttons.addButton(tr("Open it in a new window"), _Role.ActionRole), "primary")
        self.start.setDefault(True)
        self.start.clicked.connect(self._open)
        self.choices.itemDoubleClicked.connect(self._open)
        buttons.addButton(tr("Another city…"), _Role.ActionRole).clicked.connect(self._browse)
        hint = label(tr("A city is imported with File ▸ New city. This window goes on as it is."), muted=True)
        column = QVBoxLayout(self)
        for part in (self.choices, self.remark, hint, buttons):
            column.addWidget(part)
        self.list_ways(city)

    def list_ways(self, city: Path | None) -> None:
        self._line.work(lambda: _ways(city), self._show, self.remark.complain, self)

    def _show(self, ways: list[Way]) -> None:
        self._ways = ways
        self.remark.say("")
        self.choices.clear()
        self.choices.addItems([way.title for way in ways])
        self.choices.setCurrentRow(0)
        self.choices.setFocus()

    def _browse(self) -> None:
        kinds = [tr("An imported city (city.json)")]
        dialogs.choose_file(self, tr("Choose a city"), kinds, lambda file: self.list_ways(file.parent))

    def _open(self) -> None:
        if self._ways and open_console(*self._ways[self.choices.currentRow()].options, failed=self.remark.complain):
            self.accept()


def _ways(city: Path | None) -> list[Way]:
    """A user who has a centre is offered no second one: `--real --city` would move the first to that city."""
    has_centre = bool(peek(usual_folder()))
    ways = [Way(tr("Your centre, with its real taxis"), ["--real"])] if has_centre and not city else []
    for folder, name in ({city: city_name(city)} if city else _imported_cities()).items():
        ways.append(Way(tr("{}: try it, with a simulated fleet").format(name), [f"--city={folder}"]))
        if not has_centre:
            ways.append(Way(tr("{}: start your centre, for real taxis").format(name), ["--real", f"--city={folder}"]))
    if not city:
        ways.append(Way(tr("The practice centre, for virtual boxes"), practice_options()))
        ways.append(Way(tr("The demo"), []))
    return ways


def _imported_cities() -> dict[Path, str]:
    names = {}
    for folder in sorted(cities_folder().glob("*")):
        with suppress(InputError):  # an import that was stopped
            names[folder] = city_name(folder)
    return names
