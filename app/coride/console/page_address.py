"""Where passengers find their page: its address, and a QR code of that."""

import io
from pathlib import Path
from urllib.parse import urlsplit

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices, QPixmap
from PySide6.QtWidgets import QDialogButtonBox, QLabel, QVBoxLayout, QWidget

from coride.console import dialogs
from coride.console.fields import button_box
from coride.console.line import Line
from coride.console.widgets import CENTRE, Dialog, Remark, label, named
from coride.console.words import tr
from coride.model.files import write_whole

_LOOPBACK = "127.0.0.1", "::1", "localhost"


def qr_code(url: str, scale: int) -> bytes:
    import segno  # slow to import

    segno.make_qr(url, error="m").save(file := io.BytesIO(), kind="png", scale=scale)
    return file.getvalue()


class PageAddressDialog(Dialog):
    def __init__(self, parent: QWidget, line: Line, served_at: str) -> None:
        super().__init__(parent, tr("The passengers’ page"))
        self.setMinimumWidth(440)
        self._line, self.url = line, line.snapshot.settings.page_address or served_at
        self.address, self.code, self.remark = label(self.url, 1.2, bold=True), QLabel(), Remark()
        self.address.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        buttons, column = button_box(self, tr("Close")), QVBoxLayout(self)
        for picture in (self.code, self.address):
            picture.setAlignment(CENTRE)
            column.addWidget(picture)
            picture.setHidden(not self.url)
        column.addWidget(self.remark)
        self.remark.say(_advice(self.url, line.snapshot.settings.phone), "warning")
        if self.url:
            (pixmap := QPixmap()).loadFromData(qr_code(self.url, 8))
            self.code.setPixmap(pixmap)
            self.visit = buttons.addButton(tr("Open it in the browser"), QDialogButtonBox.ButtonRole.ActionRole)
            named(self.visit, "primary").clicked.connect(self._visit)
            self.visit.setDefault(True)
            save = buttons.addButton(tr("Save the code…"), QDialogButtonBox.ButtonRole.ActionRole)
            save.clicked.connect(
                lambda: dialogs.choose_file(self, tr("Save"), [tr("Picture (*.png)")], self._save, "qr")
            )
        column.addWidget(buttons)

    def _visit(self) -> None:
        if not QDesktopServices.openUrl(QUrl(self.url)):
            self.remark.complain(tr("No browser would open {}.").format(self.url))

    def _save(self, path: Path) -> None:
        url, done = self.url, tr("Saved as {}.").format(path)
        self._line.work(
            lambda: write_whole(path, qr_code(url, 32)), lambda _: self.remark.say(done), self.remark.complain, self
        )


def _advice(url: str, phone: str) -> str:
    if not url:
        return tr("This console serves no page. Start it with --http HOST:PORT.")
    advice = [] if phone else [tr("The page has no call button until the centre’s phone is in the settings.")]
    if urlsplit(url).hostname in _LOOPBACK:
        advice.insert(0, tr("Only this machine can open it. For phones, start the centre with:\n--http 0.0.0.0:8640"))
    return "\n".join(advice)
