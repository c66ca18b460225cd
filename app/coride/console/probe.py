"""What Qt finds on this display, for `coride doctor`, which runs it as a process of its own."""

import json

from PySide6.QtCore import qVersion
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QApplication


def describe_display() -> None:
    application = QApplication(["coride"])
    metrics, screen = QFontMetrics(application.font()), application.primaryScreen().size()
    seen = {"qt": qVersion(), "platform": application.platformName(), "screen": [screen.width(), screen.height()]}
    print(json.dumps(seen | {"latin": metrics.inFontUcs4(ord("a")), "chinese": metrics.inFontUcs4(0x8F66)}))
