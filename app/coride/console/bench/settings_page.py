"""Reads a box's settings, shows what would differ, writes that and reads it back; and keeps a profile at hand."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QVBoxLayout, QWidget

from coride.console import dialogs, words
from coride.console.bench.cable import Cable
from coride.console.bench.settings_form import SettingsForm
from coride.console.fields import push_button, side_by_side
from coride.console.line import Line
from coride.console.widgets import Remark, named
from coride.console.words import relay, tr
from coride.model.errors import InputError
from coride.taxibox.bench import Bench, read_profile, save_profile
from coride.taxibox.settings import SETTINGS, Change, Value, Values, edited


class SettingsPage(QWidget):
    def __init__(self, line: Line, cable: Cable) -> None:
        super().__init__()
        self._line, self._cable = line, cable
        self._profile: dict[str, Value] = {}
        """It is laid over each box that is read, until it is put away."""
        self.form, self.difference, self.remark, self.in_hand = SettingsForm(), Remark(), Remark(), Remark()
        self.write = named(push_button(tr("Write and verify"), self._write), "primary")
        self.again = push_button(tr("Read again"), self.read)
        self.load = push_button(tr("Use a profile…"), self._load_or_put_away)
        self.save = push_button(tr("Save as a profile…"), self._ask_where)
        column = QVBoxLayout(self)
        column.addWidget(self.form, 1)
        for widget in (
            self.in_hand,
            self.difference,
            self.remark,
            side_by_side(self.write, self.again, self.load, self.save),
        ):
            column.addWidget(widget)
        self.form.changed.connect(self._show_state)
        cable.changed.connect(self._follow_cable)
        self._show_state()

    def read(self, news: str = "") -> None:
        self._cable.do(Bench.read, partial(self._take, news))

    def use_profile(self, path: Path) -> None:
        self._line.work(partial(read_profile, path), partial(self._take_profile, path), self._complain)

    def save_as(self, path: Path) -> None:
        values, done = edited(self.form.values, self.form.edits), tr("Saved as {}.").format(path)
        self._line.work(partial(save_profile, path, values), lambda _: self.remark.say(done), self._complain)

    def _take(self, news: str, values: Values) -> None:
        self.form.show_values(values, None if news else self._profile)
        self.remark.say(news, "good")

    def _follow_cable(self) -> None:
        if self._cable.bench is None and self.form.values:
            self.form.show_values({})
            self.remark.say("")
        self._show_state()

    def _show_state(self) -> None:
        is_ready, changes, is_valid = bool(self.form.values) and not self._cable.jobs, [], True
        try:
            changes = self.form.changes()
            idle = tr("Nothing differs.") if self.form.values else tr("Connect a box, or a virtual one, to read it.")
            self.difference.say(tr("; ").join(map(_shown, changes)) or idle, "warning" if changes else "muted")
        except InputError as error:
            self.difference.complain(words.stopped(relay(error)))
            is_valid = False
        self.write.setEnabled(is_ready and bool(changes))
        self.again.setEnabled(is_ready)
        self.save.setEnabled(is_ready and is_valid)
        self.load.setText(tr("Put the profile away") if self._profile else tr("Use a profile…"))

    def _write(self) -> None:
        edits = self.form.edits
        self._cable.do(lambda bench: bench.write(edits), self._written)

    def _written(self, changes: list[Change]) -> None:
        news = tr("Written, and read back: {}.").format(words.listed(relay(change.name) for change in changes))
        needs_reboot = any(change.name in ("device", "protocol") for change in changes)
        self.read(
            words.sentences(news, tr("A new id or protocol holds from the next reboot.")) if needs_reboot else news
        )

    def _load_or_put_away(self) -> None:
        if self._profile:
            self._profile = {}
            self.in_hand.say("")
            self.form.show_values(self.form.values)
        else:
            dialogs.choose_file(self, tr("Use a profile"), [tr("Profile (*.toml)")], self.use_profile)

    def _take_profile(self, path: Path, profile: dict[str, Value]) -> None:
        self._profile = profile
        self.in_hand.say(tr("Profile {} is laid over each box that is connected.").format(path.name), "muted")
        self.remark.say("")
        self.form.fill(profile)

    def _ask_where(self) -> None:
        dialogs.choose_file(self, tr("Save as a profile"), [tr("Profile (*.toml)")], self.save_as, "fleet")

    def _complain(self, why: str) -> None:
        self.remark.complain(words.stopped(why))


def _shown(change: Change) -> str:
    old, new = (SETTINGS[change.name].shown(value) or tr("empty") for value in change[1:])
    return words.labelled(relay(change.name), f"{old} → {new}")
