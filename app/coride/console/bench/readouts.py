"""The two pages on which the bench only listens: the self-test, and the traffic."""

import html
from collections import deque

from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QCheckBox, QPlainTextEdit, QVBoxLayout, QWidget

from coride.console import theme, words
from coride.console.boxes import phrases
from coride.console.widgets import Facts, Remark, label, named
from coride.console.words import relay, tr
from coride.taxibox.bench import SelfTest, Traffic

_FRAMES_KEPT, _FRAMES_A_TURN = 2000, 50


class SelfTestPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.verdict, self.checks, self.readings = Remark(), Facts(), Facts()
        column = QVBoxLayout(self)
        for widget in (self.verdict, self.checks, label(tr("Live readings"), bold=True), self.readings):
            column.addWidget(widget)
        column.addStretch(1)

    def show_test(self, test: SelfTest | None) -> None:
        checks = test.checks if test else ()
        failed = words.listed(relay(check.part) for check in checks if not check.passed)
        verdict = tr("Failed: {}.").format(failed) if failed else tr("Every part passes.")
        self.verdict.say(verdict if test else "", "bad" if failed else "good")
        marks = {relay(each.part): (tr("ok") if each.passed else tr("FAILED"), relay(each.detail)) for each in checks}
        self.checks.show_facts({part: words.dotted(*mark) for part, mark in marks.items()})
        self.readings.show_facts(phrases.readings(test.readings) if test else {})


class TrafficPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.frames, self.is_held = named(QPlainTextEdit(readOnly=True), "choices"), QCheckBox(tr("Hold still"))
        self.frames.setPlaceholderText(tr("The box’s frames appear here: with the bench, and with its gateway."))
        self.frames.setAccessibleName(tr("Frames"))
        self.frames.setMaximumBlockCount(_FRAMES_KEPT)
        self.frames.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        column = QVBoxLayout(self)
        column.addWidget(self.frames)
        column.addWidget(self.is_held)

    def take_from(self, traffic: deque[Traffic]) -> None:
        for _ in range(0 if self.is_held.isChecked() else min(len(traffic), _FRAMES_A_TURN)):
            head, fields = map(html.escape, traffic.popleft().in_words())
            self.frames.appendHtml(f'<b>{head}</b> <span style="color: {theme.current().muted}">{fields}</span>')
