"""Logging in to a remote centre."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLineEdit

from coride.console import theme
from coride.console.fields import button_box
from coride.console.widgets import Remark, label, named
from coride.console.words import relay, tr
from coride.web.remote.client import Client
from coride.web.wire.catalogue import Login


class LoginDialog(QDialog):
    def __init__(self, url: str, name: str, log_in: Callable[[Login], Client]) -> None:
        """`log_in` waits, and raises if it is refused."""
        super().__init__()
        self.setWindowTitle(tr("Log in to coRide"))
        self.setMinimumWidth(420)
        theme.apply(theme.current())  # no window has done so yet, and the system's colours may be the other theme's
        self._log_in, self._worker = log_in, ThreadPoolExecutor(1, "coride-login")
        self._trying: Future[Client] | None = None
        self.client: Client | None = None
        self.name, self.password, self.remark = QLineEdit(name), QLineEdit(), Remark()
        self.password.setEchoMode(QLineEdit.EchoMode.Password)
        buttons, form = button_box(self, tr("Quit")), QFormLayout(self)
        self.confirm = named(buttons.addButton(tr("Log in"), QDialogButtonBox.ButtonRole.AcceptRole), "primary")
        rows = {tr("Centre"): label(url), tr("Name", "of an account"): self.name, tr("Password"): self.password}
        for caption, field in rows.items():
            form.addRow(caption, field)
        form.addRow(self.remark)
        form.addRow(buttons)
        self.confirm.setDefault(True)
        (self.password if name else self.name).setFocus()
        buttons.accepted.connect(self._try)
        (timer := QTimer(self, interval=30)).timeout.connect(self._collect)
        timer.start()

    def done(self, result: int) -> None:
        self._worker.shutdown(wait=bool(result))
        super().done(result)

    def _try(self) -> None:
        self.confirm.setEnabled(False)
        self.remark.say(tr("Logging in…"), "muted")
        self._trying = self._worker.submit(self._log_in, Login(self.name.text().strip(), self.password.text()))

    def _collect(self) -> None:
        if self._trying is None or not self._trying.done():
            return
        tried, self._trying = self._trying, None
        if (refusal := tried.exception()) is None:
            self.client = tried.result()
            self.accept()
            return
        self.confirm.setEnabled(True)
        self.remark.complain(relay(refusal))
        self.password.selectAll()
