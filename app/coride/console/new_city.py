"""File ▸ New city. The import runs as `coride city import` in a process, which can be stopped at any moment."""

import re
import zoneinfo
from pathlib import Path

from PySide6.QtCore import Qt, QTimeZone, Signal
from PySide6.QtWidgets import (
    QComboBox,
    QDialogButtonBox,
    QFormLayout,
    QLayout,
    QLineEdit,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from coride.console import dialogs
from coride.console.command import Command
from coride.console.fields import button_box, searchable_choice, side_by_side, typed_path
from coride.console.widgets import Dialog, Remark, named
from coride.console.words import labelled, relay, tr
from coride.fares.tariff import bundled_tariffs
from coride.model.files import cities_folder

_Role = QDialogButtonBox.ButtonRole


class NewCityDialog(Dialog):
    wanted = Signal(Path)
    """The folder of the city that was imported, if it is to be opened."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("New city"))
        self.source = QLineEdit(placeholderText=tr(".osm.pbf, .osm, .graphml, or a folder with nodes.csv"))
        self.box = QLineEdit(placeholderText=tr("All of it, or WEST,SOUTH,EAST,NORTH in degrees"))
        self.name, self.folder = QLineEdit(), QLineEdit()
        self.zone, self.tariff = searchable_choice(), QComboBox(editable=True)
        self.zone.addItems(sorted(zoneinfo.available_timezones()))
        self.zone.setCurrentText(bytes(QTimeZone.systemTimeZoneId().data()).decode())
        self.tariff.addItems([name for name in bundled_tariffs() if name != "demo"])
        self.bar, self.message = QProgressBar(textVisible=False), Remark()
        self._command = Command(self, self.bar)
        self._lay_out()
        self.source.textChanged.connect(self._suggest_name)
        self.name.textChanged.connect(self._suggest_folder)
        self._command.told.connect(self.message.say)
        self._command.succeeded.connect(self._show_report)
        self._command.failed.connect(self._show_failure)

    def _lay_out(self) -> None:
        self._fields = QWidget()
        self._fields.setMinimumWidth(620)
        (browse := QPushButton(tr("Choose…"), autoDefault=False)).clicked.connect(self._browse)
        rows = {
            tr("Map", "a file"): side_by_side(self.source, browse),
            tr("Part of it"): self.box,
            tr("Name", "of a city"): self.name,
            tr("Time zone"): self.zone,
            tr("Tariff, or its file"): self.tariff,
            tr("Keep it in"): self.folder,
        }
        form = QFormLayout(self._fields)
        form.setContentsMargins(0, 0, 0, 0)
        for caption, field in rows.items():
            form.addRow(caption, field)
        buttons = button_box(self, tr("Close"))
        self.start = named(buttons.addButton(tr("Import"), _Role.ActionRole), "primary")
        self.open_city = named(buttons.addButton(tr("Open it…"), _Role.ActionRole), "primary")
        self.start.setDefault(True)
        self.start.clicked.connect(self._import)
        self.open_city.clicked.connect(self._open)
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        whole = QVBoxLayout(self)
        whole.setSizeConstraint(QLayout.SizeConstraint.SetMinimumSize)
        for widget in (self._fields, self.bar, self.message, buttons):
            whole.addWidget(widget)
        self.bar.hide()
        self.open_city.hide()

    def done(self, result: int) -> None:
        """An import that is stopped leaves each file as it was, or whole."""
        self._command.stop()
        super().done(result)

    def _browse(self) -> None:
        def take(path: Path) -> None:
            self.source.setText(str(path.parent if path.suffix.lower() == ".csv" else path))

        kinds = [tr("Maps (*.pbf *.osm *.graphml *.gz *.bz2 nodes.csv)"), tr("All files (*)")]
        dialogs.choose_file(self, tr("Choose a map"), kinds, take)

    def _suggest_name(self, source: str) -> None:
        if not self.name.isModified():
            self.name.setText(Path(source).name.split(".")[0].removesuffix("-latest").title())

    def _suggest_folder(self, name: str) -> None:
        if not self.folder.isModified():
            self.folder.setText(str(cities_folder() / re.sub(r"\W+", "-", name.lower())))

    def _import(self) -> None:
        if not (self.source.text().strip() and self.folder.text().strip()):
            self.message.complain(tr("Choose a map, and a folder to keep the city in."))
            return
        given = {"out": typed_path(self.folder), "name": self.name.text(), "bbox": self.box.text()}
        given |= {"timezone": self.zone.currentText(), "tariff": self.tariff.currentText()}
        self._command.start(["city", "import"], given, [typed_path(self.source)])
        self._set_busy(True)
        self.message.say(tr("Starting…"))

    def _show_failure(self, why: str) -> None:
        self._set_busy(False)
        self.message.complain(why)

    def _show_report(self, report: str) -> None:
        self._set_busy(False)
        rows = ([relay(cell) for cell in re.split(" {2,}", line.strip(), maxsplit=1)] for line in report.splitlines())
        self.message.say("\n".join(labelled(*cells) if len(cells) > 1 else cells[0] for cells in rows))
        self._fields.setEnabled(False)
        self.start.hide()
        self.open_city.show()
        self.open_city.setFocus()

    def _set_busy(self, is_busy: bool) -> None:
        self._fields.setEnabled(not is_busy)
        self.start.setEnabled(not is_busy)
        self.bar.setVisible(is_busy)

    def _open(self) -> None:
        self.accept()
        self.wanted.emit(typed_path(self.folder).absolute())
