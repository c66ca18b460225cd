"""An alarm's sound. Many desktops have turned Qt's bell off, so a tone also goes to the system's own player."""

import io
import math
import shutil
import tempfile
import wave
from pathlib import Path

from PySide6.QtCore import QObject, QProcess
from PySide6.QtWidgets import QApplication

_PLAYERS = "paplay", "pw-play", "aplay", "afplay"
_RATE, _PITCHES, _NOTE_SECONDS = 8000, (960, 720, 960, 720), 0.22


class Siren(QObject):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._process, self._folder = QProcess(self), tempfile.TemporaryDirectory(prefix="coride-")
        self._process.setStandardErrorFile(QProcess.nullDevice())

    def prepare(self) -> tuple[str, Path] | None:
        """For a worker thread."""
        if (player := next(filter(None, map(shutil.which, _PLAYERS)), None)) is None:
            return None
        (path := Path(self._folder.name) / "alarm.wav").write_bytes(two_tones())
        return player, path

    def use(self, player: tuple[str, Path] | None) -> None:
        if player:
            self._process.setProgram(player[0])
            self._process.setArguments([str(player[1])])

    def sound(self) -> None:
        QApplication.beep()
        if self._process.program() and self._process.state() == QProcess.ProcessState.NotRunning:
            self._process.start()

    def stop(self) -> None:
        self._process.kill()
        self._process.waitForFinished()
        self._folder.cleanup()


def two_tones() -> bytes:
    ticks = range(round(_RATE * _NOTE_SECONDS))
    samples = (128 + round(110 * math.sin(2 * math.pi * pitch * tick / _RATE)) for pitch in _PITCHES for tick in ticks)
    with wave.open(file := io.BytesIO(), "wb") as sound:
        sound.setparams((1, 1, _RATE, 0, "NONE", ""))
        sound.writeframes(bytes(samples))
    return file.getvalue()
