"""A `coride` command in a process of its own, which holds up no window and can be stopped at any moment."""

import re
from collections.abc import Callable, Mapping, Sequence

from PySide6.QtCore import QObject, QProcess, QProcessEnvironment, Qt, Signal
from PySide6.QtWidgets import QProgressBar

from coride.bundled import own_command
from coride.console.language import translator
from coride.console.words import relay, tr


def open_console(*options: str, failed: Callable[[str], object]) -> bool:
    """In a window of its own, and in this one's language. True if its process has started."""
    program, *arguments = own_command()
    arguments += ["console", "--keep-open", f"--language={translator.current().code}", *options]
    has_started, _ = QProcess.startDetached(program, arguments)
    if not has_started:
        failed(_not_started(program))
    return has_started


def _not_started(program: str) -> str:
    return tr("{} could not be started.").format(program)


class Command(QObject):
    """It shows its progress on a bar. One that is stopped signals nothing more."""

    told = Signal(str)
    succeeded = Signal(str)
    """With its output."""
    failed = Signal(str)

    def __init__(self, parent: QObject, bar: QProgressBar) -> None:
        super().__init__(parent)
        self._process, self._bar, self._last_words, self._unfinished = QProcess(self), bar, "", b""
        environment = QProcessEnvironment.systemEnvironment()
        environment.insert("PYTHONIOENCODING", "utf-8")
        self._process.setProcessEnvironment(environment)
        self._process.readyReadStandardError.connect(self._read_progress)
        self._process.finished.connect(self._end)
        self._process.errorOccurred.connect(self._note_error, Qt.ConnectionType.QueuedConnection)

    @property
    def is_running(self) -> bool:
        return self._process.state() != QProcess.ProcessState.NotRunning

    def start(self, words: Sequence[str], options: Mapping[str, object], arguments: Sequence[object]) -> None:
        """An option that is empty is left out. No value can be taken for another option."""
        given = [f"--{option}={text}" for option, value in options.items() if (text := str(value).strip())]
        self._last_words, self._unfinished = "", b""
        self._bar.setRange(0, 0)
        program, *first = own_command()
        self._process.start(program, [*first, *words, "--progress-every=0.1", *given, "--", *map(str, arguments)])

    def stop(self) -> None:
        self._process.blockSignals(True)
        self._process.kill()
        self._process.waitForFinished()
        self._process.blockSignals(False)

    def _read_progress(self) -> None:
        *lines, self._unfinished = (self._unfinished + bytes(self._process.readAllStandardError().data())).split(b"\n")
        for line in (each.decode(errors="replace").strip() for each in lines):
            share = re.search(r" \((\d+)%\)$", line)
            self._last_words = line.removeprefix("coride: ")
            self._bar.setRange(0, 100 if share else 0)
            self._bar.setValue(int(share[1]) if share else 0)
            self.told.emit(f"{relay(self._last_words.removesuffix(share[0]) if share else self._last_words)}…")

    def _note_error(self, error: QProcess.ProcessError) -> None:
        """One that never started never finishes."""
        if error == QProcess.ProcessError.FailedToStart:
            self.failed.emit(_not_started(self._process.program()))

    def _end(self, status: int) -> None:
        self._read_progress()
        if self._process.exitStatus() != QProcess.ExitStatus.NormalExit:
            self.failed.emit(tr("It was cut off."))
        elif status:
            self.failed.emit(relay(self._last_words))
        else:
            self.succeeded.emit(bytes(self._process.readAllStandardOutput().data()).decode(errors="replace"))
