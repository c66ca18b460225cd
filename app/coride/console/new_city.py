"""File ▸ New city. The import runs as `coride city import` in a process, which can be stopped at any moment."""

import re
import sys
import zoneinfo
from pathlib import Path

import platformdirs
from PySide6.QtCore import QProcess, Qt, QTimeZone
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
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
from coride.console.command import CORIDE, Command
from coride.console.fields import button_box, side_by_side
from coride.console.widgets import label, named
from coride.console.words import tr
from coride.fares.tariff import bundled_tariffs

_Role = QDialogButtonBox.ButtonRole


class NewCityDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("New city"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.source = QLineEdit(placeholderText=tr(".osm.pbf, .osm, .graphml, or a folder with nodes.csv"))
        self.box = QLineEdit(placeholderText=tr("All of it, or WEST,SOUTH,EAST,NORTH in degrees"))
        self.name, self.folder = QLineEdit(), QLineEdit()
        self.zone, self.tariff = QComboBox(editable=True), QComboBox(editable=True)
        self.zone.addItems(sorted(zoneinfo.available_timezones()))
        self.zone.setCurrentText(bytes(QTimeZone.systemTimeZoneId().data()).decode())
        self.tariff.addItems([name for name in bundled_tariffs() if name != "demo"])
        self.bar, self.message = QProgressBar(textVisible=False), label(wrap=True)
        self._command = Command(self, self.bar)
        self._lay_out()
        self.source.textChanged.connect(self._suggest_name)
        self.name.textChanged.connect(self._suggest_folder)
        self._command.told.connect(self._say)
        self._command.succeeded.connect(self._show_report)
        self._command.failed.connect(self._show_failure)

    def _lay_out(self) -> None:
        self._fields = QWidget()
        self._fields.setMinimumWidth(620)
        (browse := QPushButton(tr("Choose…"), autoDefault=False)).clicked.connect(self._browse)
        if completer := self.zone.completer():
            completer.setFilterMode(Qt.MatchFlag.MatchContains)
            completer.setCompletionMode(completer.CompletionMode.PopupCompletion)
        rows = {
            tr("Map"): side_by_side(self.source, browse),
            tr("Part of it"): self.box,
            tr("Name"): self.name,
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
        self.open_city = named(buttons.addButton(tr("Open it in a new window"), _Role.ActionRole), "primary")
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
            self.folder.setText(
                str(platformdirs.user_data_path("coride") / "cities" / re.sub(r"\W+", "-", name.lower()))
            )

    def _import(self) -> None:
        if not (self.source.text().strip() and self.folder.text().strip()):
            self._say(tr("Choose a map, and a folder to keep the city in."), is_bad=True)
            return
        given = {"out": self.folder.text(), "name": self.name.text(), "bbox": self.box.text()}
        given |= {"timezone": self.zone.currentText(), "tariff": self.tariff.currentText()}
        self._command.start(["city", "import"], given, [self.source.text().strip()])
        self._set_busy(True)
        self._say(tr("Starting…"))

    def _show_failure(self, why: str) -> None:
        self._set_busy(False)
        self._say(why, is_bad=True)

    def _show_report(self, report: str) -> None:
        self._set_busy(False)
        self._say("\n".join(re.sub(r"(?<=\w) {2,}", ": ", line.strip(), count=1) for line in report.splitlines()))
        self._fields.setEnabled(False)
        self.start.hide()
        self.open_city.show()
        self.open_city.setFocus()

    def _set_busy(self, is_busy: bool) -> None:
        self._fields.setEnabled(not is_busy)
        self.start.setEnabled(not is_busy)
        self.bar.setVisible(is_busy)

    def _say(self, text: str, *, is_bad: bool = False) -> None:
        self.message.setText(text)
        self.message.style().polish(named(self.message, "bad" if is_bad else ""))

    def _open(self) -> None:
        QProcess.startDetached(sys.executable, [*CORIDE, "console", f"--city={self.folder.text().strip()}"])
        self.accept()
