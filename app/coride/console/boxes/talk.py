"""Words to and from one driver."""

import uuid
from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit, QListWidget, QVBoxLayout, QWidget

from coride.console import words
from coride.console.fields import push_button, side_by_side
from coride.console.line import Line
from coride.console.widgets import Remark, named, show_log
from coride.console.words import tr
from coride.model.errors import InputError
from coride.taxibox.bridge.view import Said
from coride.taxibox.instructions import MAX_TEXT, Question, Text


class Talk(QWidget):
    def __init__(self, line: Line) -> None:
        super().__init__()
        self._line, self._device = line, ""
        self._said: list[Said] = []
        self.lines, self.remark = named(QListWidget(), "choices"), Remark()
        self.lines.setAccessibleName(tr("Messages to and from the driver"))
        self.lines.setWordWrap(True)
        self.lines.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.entry = QLineEdit(maxLength=MAX_TEXT, placeholderText=tr("A message for the driver"))
        self.send = push_button(tr("Send (Enter)"), partial(self._say, Text))
        self.speak = push_button(tr("Send and speak"), partial(self._say, partial(Text, spoken=True)))
        self.ask = push_button(tr("Ask yes or no"), partial(self._say, _question))
        self.entry.returnPressed.connect(self.send.click)
        column = QVBoxLayout(self)
        for widget in (self.lines, self.remark, self.entry, side_by_side(self.send, self.speak, self.ask)):
            column.addWidget(widget)
        self.setFocusProxy(self.entry)

    def show_device(self, device: str) -> None:
        if device != self._device:  # what was typed for one driver must not go to another
            self._device = device
            self.entry.clear()
            self.remark.say("")
        if (said := [each for each in self._line.boxes.talk if each.device == device]) != self._said:
            self._said = said
            show_log(self.lines, [self._text(each) for each in said])

    def _text(self, said: Said) -> str:
        time = words.moment(said.time, self._line.snapshot, seconds=True)
        if said.by_driver:
            return tr("{}  Driver: {}").format(time, said.text)
        return f"{time}  {said.text}  ({words.relay(said.delivery) if said.delivery else tr('on its way')})"

    def _say(self, kind: Callable[[str], Text | Question]) -> None:
        try:
            if devices := self._line.devices:
                outcome: Future[Any] = devices.send(self._device, kind(text := self.entry.text()))
                self._line.follow(outcome, failed=partial(self._give_back, self._device, text))
            self.entry.clear()
            self.remark.say("")
        except InputError as error:
            self.remark.complain(words.sentence(words.relay(error)))

    def _give_back(self, device: str, text: str, why: str) -> None:
        self.remark.complain(why)
        if device == self._device and not self.entry.text():
            self.entry.setText(text)


def _question(text: str) -> Question:
    return Question(uuid.uuid4().hex, text, (tr("Yes"), tr("No")))
