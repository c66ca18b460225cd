import sys
import threading
from contextlib import contextmanager

from PySide6.QtCore import QTimer
from PySide6.QtGui import QGuiApplication

from coride.centre.commands import SetPaused
from coride.console.error_dialog import Errors
from coride.console.error_log import logging_errors


@contextmanager
def watched(window, path):
    with logging_errors(path, (errors := Errors()).met.emit) as errors.log:
        errors.show_over(window, window.failed)
        yield errors.dialog


def fail(*_):
    raise RuntimeError("<b>no such stop</b>")


def test_a_panel_that_fails_at_every_frame_is_shown_once_and_dispatch_goes_on(qtbot, window, tmp_path):
    log, answers, began = tmp_path / "logs" / "coride.log", [], window.snapshot.now
    with watched(window, log) as dialog:
        window.header.show_clock = fail
        qtbot.waitUntil(dialog.isVisible)
        dialog.copy.click()
        assert dialog.outcome.text().startswith("Dispatch goes on")
        assert str(log) in dialog.where.text()
        assert not dialog.isModal()
        dialog.reject()
        window.line.send(SetPaused(False), answers.append)
        qtbot.waitUntil(lambda: bool(answers) and window.snapshot.now > began)
        qtbot.waitUntil(lambda: "100 times" in log.read_text("utf-8"), timeout=60_000)
        assert not dialog.isVisible()
        del window.header.show_clock
    for text, times in ((QGuiApplication.clipboard().text(), 1), (log.read_text("utf-8"), 11)):
        assert text.count("RuntimeError: <b>no such stop</b>") == times
        assert "in fail" in text


def test_errors_of_other_threads_are_shown_though_the_log_cannot_be_written(qtbot, window, tmp_path):
    (tmp_path / "logs").write_text("a file, where a folder should be")
    hooks = sys.excepthook, threading.excepthook
    with watched(window, tmp_path / "logs" / "coride.log") as dialog:
        (thread := threading.Thread(target=fail, name="coride-web")).start()
        thread.join()
        QTimer.singleShot(0, lambda: 1 / 0)
        qtbot.waitUntil(lambda: "ZeroDivisionError" in dialog.reports.toPlainText())
        assert "on coride-web" in dialog.reports.toPlainText()
        assert "cannot be written" in dialog.where.text()
        window.failed.emit(RuntimeError())
        assert dialog.outcome.text().startswith("Dispatch has stopped")
    assert (sys.excepthook, threading.excepthook) == hooks
