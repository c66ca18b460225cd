"""Runs the console as a program."""

import os
import signal
import sys
from collections.abc import Callable
from contextlib import ExitStack, closing
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import platformdirs
from PySide6.QtCore import QBuffer, QMessageLogContext, QSettings, QTimer, QtMsgType, qInstallMessageHandler
from PySide6.QtWidgets import QApplication

from coride.centre.link import Link
from coride.centre.local_link import LocalLink
from coride.console import dialogs
from coride.console.error_dialog import Errors
from coride.console.error_log import logging_errors
from coride.console.language.choice import chosen, speak
from coride.console.theme import style_sheet
from coride.model.errors import InputError
from coride.model.files import log_file, replacing
from coride.model.memory import freeze_loaded
from coride.web.server import Server

if TYPE_CHECKING:
    from coride.console.window import MainWindow

SWITCH_INTERVAL = 0.001
"""The centre's threads run Python too, and by default each could keep the window waiting 5 ms at every turn."""


class Screenshot(NamedTuple):
    path: Path
    after: float
    """Seconds from when dispatch begins."""


def run_console(
    connect: Callable[[], Link | None],
    explain_no_window: Callable[[str], str],
    theme: str | None = None,
    size: tuple[int, int] | None = None,
    screenshot: Screenshot | None = None,
    server: Server | None = None,
    language: str | None = None,
    keep_open: bool = False,
) -> int:
    """Show the window until it is closed, and give the exit status. Raises InputError if the centre's input is bad."""
    application = _start_qt(explain_no_window)
    sys.setswitchinterval(SWITCH_INTERVAL)
    settings = QSettings(str(platformdirs.user_config_path("coride") / "console.ini"), QSettings.Format.IniFormat)
    no_font = speak(chosen(settings, language))
    with logging_errors(log_file(), (errors := Errors()).met.emit) as errors.log:
        if (link := connect()) is None:
            return 0
        with closing(link):
            from coride.console.window import MainWindow  # while the centre works out its travel times

            window = MainWindow(link, settings)
            errors.show_over(window, window.failed)
            window.started.connect(freeze_loaded)
            if server and isinstance(link, LocalLink):
                window.office.served_at = server.url
                window.started.connect(lambda: server.start(link, on_demand=True))
            if no_font:
                window.started.connect(lambda: dialogs.tell(window, no_font))
            if theme:
                window.set_theme(theme)
            if size:
                window.resize(*size)
            return _Run(application, window, screenshot, keep_open).until_closed()


def logging_in(url: str, name: str, password: str | None, trust: Path | None) -> Link | None:
    """With a name and a password, nothing is asked. None if the operator gives up."""
    from coride.console.login import LoginDialog
    from coride.web.remote.client import Client
    from coride.web.remote.link import RemoteLink
    from coride.web.wire.catalogue import Login

    def log_in(login: Login) -> Client:
        with ExitStack() as on_failure:
            (client := on_failure.enter_context(closing(Client(url, login, trust)))).log_in()
            on_failure.pop_all()
        return client

    if name and password:
        return RemoteLink(Client(url, Login(name, password), trust))
    dialog = LoginDialog(url, name, log_in)
    dialog.setStyleSheet(style_sheet())
    dialog.exec()
    return RemoteLink(dialog.client) if dialog.client else None


def _start_qt(explain_no_window: Callable[[str], str]) -> QApplication:
    """Qt aborts when it cannot reach a display, but it passes its last words through here first."""
    heard: list[str] = []

    def listen(kind: QtMsgType, _context: QMessageLogContext, message: str) -> None:
        heard.append(message)
        if kind == QtMsgType.QtFatalMsg:
            print(f"coride: {explain_no_window(heard[0].strip())}", file=sys.stderr, flush=True)
            os._exit(2)

    qInstallMessageHandler(listen)
    application = QApplication(["coride"])
    qInstallMessageHandler(None)
    application.setApplicationName("coRide")
    application.setStyle("Fusion")
    return application


class _Run:
    def __init__(
        self, application: QApplication, window: "MainWindow", screenshot: Screenshot | None, keep_open: bool
    ) -> None:
        self._application, self._window, self._screenshot = application, window, screenshot
        self._keep_open = keep_open
        self._error: Exception | None = None
        self._picture = QBuffer()

    def until_closed(self) -> int:
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: QTimer.singleShot(0, self._quit))
        (pulse := QTimer(self._window, interval=200)).timeout.connect(lambda: None)  # signals need Python to run
        pulse.start()
        self._window.failed.connect(self._fail)
        if shot := self._screenshot:
            self._window.started.connect(lambda: QTimer.singleShot(max(round(shot.after * 1000), 500), self._shoot))
        self._window.show()
        self._application.exec()
        if isinstance(self._error, InputError):
            raise self._error
        if shot and self._picture.size():
            with replacing(shot.path) as file:
                file.write(self._picture.data().data())
        return 1 if self._error else 0

    def _fail(self, error: Exception) -> None:
        self._error = error
        if (isinstance(error, InputError) and not self._keep_open) or self._screenshot:
            self._quit()

    def _shoot(self) -> None:
        self._window.grab().save(self._picture, "PNG")
        self._quit()

    def _quit(self) -> None:
        self._window.close()
        self._application.exit()
