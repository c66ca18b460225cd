"""The photos and audio that a box is asked for."""

from concurrent.futures import Future
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices, QImage, QPixmap
from PySide6.QtWidgets import QLabel, QListWidget, QVBoxLayout, QWidget

from coride.console import words
from coride.console.fields import push_button, side_by_side
from coride.console.line import Line
from coride.console.widgets import CENTRE, Remark, named, show_log
from coride.console.words import tr
from coride.taxibox.bridge.view import Recording
from coride.taxibox.instructions import Delivery, TakeAudio, TakePhoto

_PHOTO = 320, 240


class Recordings(QWidget):
    def __init__(self, line: Line) -> None:
        super().__init__()
        self._line, self._device = line, ""
        self._recordings: list[Recording] = []
        self.lines, self.photo, self.remark = named(QListWidget(), "choices"), QLabel(alignment=CENTRE), Remark()
        self.lines.setAccessibleName(tr("Photos and audio"))
        self.take_photo = push_button(tr("Take a photo"), partial(self._order, TakePhoto()))
        self.take_audio = push_button(tr("Record {} s").format(TakeAudio.seconds), partial(self._order, TakeAudio()))
        self.lines.currentRowChanged.connect(self._show_photo)
        self.lines.itemActivated.connect(self._open)
        column = QVBoxLayout(self)
        buttons = side_by_side(self.take_photo, self.take_audio)
        for widget in (side_by_side(self.lines, self.photo), self.remark, buttons):
            column.addWidget(widget)

    def show_device(self, device: str) -> None:
        if device != self._device:
            self._device = device
            self.remark.say("")
        if (recordings := [each for each in self._line.boxes.recordings if each.device == device]) != self._recordings:
            self._recordings, snapshot = recordings, self._line.snapshot
            kinds = {"image": tr("Photo"), "audio": tr("Audio")}
            names = [kinds.get(each.mime_type.partition("/")[0], tr("File")) for each in recordings]
            times = (words.moment(each.time, snapshot, seconds=True) for each in recordings)
            show_log(self.lines, [f"{time}  {name}" for time, name in zip(times, names, strict=True)])
            self.lines.setCurrentRow(len(recordings) - 1)
            self.remark.say(tr("Enter opens one in the system’s own viewer or player.") if recordings else "", "muted")

    def _order(self, instruction: TakePhoto | TakeAudio) -> None:
        if devices := self._line.devices:
            self.remark.say(tr("Asking the box…"), "muted")
            outcome: Future[Any] = devices.send(self._device, instruction)
            self._line.follow(outcome, partial(self._show_delivery, self._device), self.remark.complain)

    def _show_delivery(self, device: str, delivery: Delivery | None) -> None:
        if device != self._device:
            return
        if delivery is not None and delivery is not Delivery.DELIVERED:
            self.remark.complain(words.sentence(words.relay(delivery)))
        elif self.remark.text() == tr("Asking the box…"):
            self.remark.say(tr("The box has been asked. It appears here once it has come."), "muted")

    def _show_photo(self, row: int) -> None:
        self.photo.clear()
        if row >= 0 and (recording := self._recordings[row]).mime_type.startswith("image/"):
            self._line.work(
                lambda: _read_photo(self._fetch(recording)), partial(self._put_photo, recording), self.remark.complain
            )

    def _put_photo(self, recording: Recording, image: QImage) -> None:
        if (row := self.lines.currentRow()) >= 0 and self._recordings[row] == recording:
            self.photo.setText(tr("It cannot be shown.")) if image.isNull() else self.photo.setPixmap(QPixmap(image))

    def _open(self) -> None:
        self._line.work(
            partial(self._fetch, self._recordings[self.lines.currentRow()]), self._hand_over, self.remark.complain
        )

    def _fetch(self, recording: Recording) -> Path:
        """For a worker thread."""
        return devices.fetch(recording) if (devices := self._line.devices) else recording.path

    def _hand_over(self, path: Path) -> None:
        if not QDesktopServices.openUrl(QUrl.fromLocalFile(path)):
            self.remark.complain(tr("No program would open {}.").format(path))


def _read_photo(path: Path) -> QImage:
    image, aspect = QImage(path), Qt.AspectRatioMode.KeepAspectRatio
    return image if image.isNull() else image.scaled(*_PHOTO, aspect, Qt.TransformationMode.SmoothTransformation)
