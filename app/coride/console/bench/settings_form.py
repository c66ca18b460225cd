"""A box's settings: each as the box has it, as it is to be, and what is wrong with that."""

from collections.abc import Mapping
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QLabel, QLineEdit, QScrollArea, QWidget

from coride.console.widgets import Remark, label, named
from coride.console.words import relay, tr
from coride.model.errors import InputError
from coride.taxibox.settings import SETTINGS, Change, Setting, Value, Values, Whole, difference, edited


class _Row(NamedTuple):
    present: QLabel
    wanted: QLineEdit
    note: Remark


class SettingsForm(QScrollArea):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.values: Values = {}
        self.rows = {name: _Row(label(), QLineEdit(maxLength=200), Remark()) for name in SETTINGS}
        grid = QGridLayout(page := named(QWidget(), "panel"))
        grid.setVerticalSpacing(3)
        grid.setHorizontalSpacing(14)
        grid.setColumnStretch(3, 1)
        for column, heading in enumerate((tr("Setting"), tr("On the box"), tr("To write"))):
            grid.addWidget(label(heading, muted=True), 0, column)
        for number, (name, row) in enumerate(self.rows.items(), 1):
            row.wanted.setAccessibleName(relay(name))
            row.wanted.setFixedWidth(190)
            row.wanted.setEchoMode(QLineEdit.EchoMode.Password if SETTINGS[name].secret else QLineEdit.EchoMode.Normal)
            row.wanted.textChanged.connect(self._review)
            row.present.setFixedWidth(170)
            for column, widget in enumerate((label(relay(name)), *row)):
                grid.addWidget(widget, number, column)
        grid.setRowStretch(len(self.rows) + 1, 1)
        self.setWidget(page)
        self.show_values({})

    @property
    def edits(self) -> dict[str, str]:
        texts = {name: row.wanted.text() for name, row in self.rows.items()}
        return {name: text for name, text in texts.items() if self.values and text != str(self.values[name])}

    def changes(self) -> list[Change]:
        """Raises InputError."""
        return difference(self.values, edited(self.values, self.edits))

    def show_values(self, values: Values, profile: Mapping[str, Value] | None = None) -> None:
        self.values = values
        for name, row in self.rows.items():
            row.present.setText(SETTINGS[name].shown(values.get(name)))
            row.wanted.setEnabled(bool(values))
        self.fill({**dict.fromkeys(SETTINGS, ""), **values, **(profile or {})})

    def fill(self, values: Mapping[str, Value]) -> None:
        for name, value in values.items():
            self.rows[name].wanted.blockSignals(True)
            self.rows[name].wanted.setText(str(value))
            self.rows[name].wanted.blockSignals(False)
        self._review()

    def _review(self) -> None:
        edits = self.edits
        for name, row in self.rows.items():
            row.note.say(*_note(SETTINGS[name], edits.get(name), self.values.get(name)))
        self.changed.emit()


def _note(setting: Setting, text: str | None, present: Value | None) -> tuple[str, str]:
    unit = setting.allowed.unit if isinstance(setting.allowed, Whole) else ""
    about = tr("{} ({})").format(relay(setting.help), relay(unit)) if unit else relay(setting.help)
    try:
        if text is None or setting.parse(text) == present:
            return about, "muted"
    except InputError:
        return tr("It must be {}.").format(relay(setting.allowed)), "bad"
    return tr("Differs. {}").format(about), "warning"
