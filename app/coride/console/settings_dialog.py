"""The centre's settings, with a field for each that is declared."""

from collections.abc import Callable
from enum import StrEnum
from typing import Any, NamedTuple

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFormLayout,
    QLineEdit,
    QPushButton,
    QTabWidget,
    QWidget,
)

from coride.centre.commands import Configure
from coride.centre.settings import Declaration, Mode, declarations
from coride.console.fields import number, side_by_side
from coride.console.forms import FormDialog
from coride.console.line import Line
from coride.console.widgets import label, named, snug
from coride.console.words import relay, sentences, tr
from coride.fares.split import Sharing


class Editor(NamedTuple):
    widget: QWidget
    get: Callable[[], object]
    put: Callable[[Any], object]


class SettingsDialog(FormDialog):
    def __init__(self, parent: QWidget, line: Line) -> None:
        self.editors = {each.key: _editor(each) for each in declarations()}
        self._before = line.snapshot.settings
        self.tabs = _tabs(self.editors)
        super().__init__(parent, line, tr("Settings"), tr("Save"), {"": self.tabs}, self._changes)
        self.setMinimumWidth(620)
        for key, editor in self.editors.items():
            editor.put(getattr(self._before, key))
        defaults = self.buttons.addButton(tr("Defaults of this tab"), QDialogButtonBox.ButtonRole.ResetRole)
        defaults.clicked.connect(self._put_defaults)

    def _put_defaults(self) -> None:
        for each in declarations():
            if self.tabs.currentWidget().isAncestorOf(self.editors[each.key].widget):
                self.editors[each.key].put(each.default)

    def _changes(self) -> Configure:
        """Only what was changed here, so that a change made elsewhere meanwhile stays."""
        values = {key: editor.get() for key, editor in self.editors.items()}
        return Configure({key: value for key, value in values.items() if value != getattr(self._before, key)})


def _tabs(editors: dict[str, Editor]) -> QTabWidget:
    tabs, forms = QTabWidget(), dict[str, QFormLayout]()
    for each in declarations():
        if each.section not in forms:
            forms[each.section] = QFormLayout(page := named(QWidget(), "panel"), verticalSpacing=3)
            tabs.addTab(page, relay(each.section))
        default = tr("Default: {}.").format(_shown(each)) if _shown(each) else ""
        explanation = label(sentences(relay(each.help), default), 0.9, muted=True, wrap=True)
        explanation.setContentsMargins(0, 0, 0, 6)
        forms[each.section].addRow(relay(each.title), editors[each.key].widget)
        forms[each.section].addRow("", explanation)
    return tabs


def _shown(setting: Declaration) -> str:
    if isinstance(setting.default, StrEnum):
        return _titles().get(setting.default, setting.default.value).lower()
    if isinstance(setting.default, bool):
        return tr("on") if setting.default else tr("off")
    return f"{setting.default} {relay(setting.unit)}".strip() if isinstance(setting.default, int | str) else ""


def _editor(setting: Declaration) -> Editor:
    default = setting.default
    if isinstance(default, bool):
        return Editor(box := QCheckBox(), box.isChecked, box.setChecked)
    if isinstance(default, StrEnum):
        return _choice(list(type(default)))
    if isinstance(default, int):
        count = number(default, setting.least or 0, setting.most or 2**31 - 1, relay(setting.unit))
        return Editor(count, count.value, count.setValue)
    if isinstance(default, str):
        return Editor(text := QLineEdit(), text.text, text.setText)
    return rho_editor() if default is None else _areas()


def _titles() -> dict[StrEnum, str]:
    return {
        Mode.AUTOMATIC: tr("Automatic"),
        Mode.SUGGEST: tr("Suggest only"),
        Mode.MANUAL: tr("Manual"),
        Sharing.FARE: tr("In proportion to the fares"),
        Sharing.ORDER: tr("By drop-off order"),
        Sharing.FIXED: tr("A fixed discount"),
    }


def _choice(members: list[StrEnum]) -> Editor:
    (box := QComboBox()).addItems([_titles().get(each, each.value) for each in members])
    return Editor(box, lambda: members[box.currentIndex()], lambda value: box.setCurrentIndex(members.index(value)))


def rho_editor() -> Editor:
    """For ρ, which is None while it is counted."""
    is_fixed, share = QCheckBox(tr("Fixed at")), QDoubleSpinBox(maximum=1, singleStep=0.05, value=0.5)
    share.setEnabled(False)
    is_fixed.toggled.connect(share.setEnabled)

    def put(value: float | None) -> None:
        is_fixed.setChecked(value is not None)
        share.setValue(share.value() if value is None else value)

    return Editor(
        side_by_side(snug(is_fixed), share), lambda: round(share.value(), 2) if is_fixed.isChecked() else None, put
    )


def _areas() -> Editor:
    """They are fixed one by one on the map, and here only all let go."""
    held: list[object] = []
    count, release = label(), QPushButton(tr("Count them all again"), autoDefault=False)

    def put(areas: tuple[object, ...]) -> None:
        held[:] = areas
        count.setText(tr("{}. Right-click the map to fix one.").format(len(areas)))
        release.setEnabled(bool(areas))

    release.clicked.connect(lambda: put(()))
    return Editor(side_by_side(count, release), lambda: tuple(held), put)
