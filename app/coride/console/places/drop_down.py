"""The list under a field. Unlike Qt's popups it grabs nothing, so the first click beside it still reaches the map."""

from collections.abc import Sequence

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QListWidget, QWidget

from coride.console.widgets import fit_rows, named

_LEAST_WIDTH, _MOST_ROWS = 380, 12


class DropDown(QListWidget):
    def __init__(self, field: QWidget) -> None:
        super().__init__(field)
        self._field = field
        named(self, "choices").setWindowFlags(Qt.WindowType.ToolTip)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    @property
    def marked(self) -> int:
        """-1 for none."""
        return self.currentRow() if self.isVisible() else -1

    def offer(self, lines: Sequence[str]) -> None:
        self.clear()
        self.addItems(lines)
        self.ensurePolished()
        fit_rows(self, _MOST_ROWS)
        self.setFixedWidth(max(self._field.width(), _LEAST_WIDTH))
        corner, screen = self._field.mapToGlobal(QPoint(0, self._field.height())), self._field.screen().geometry()
        is_low = corner.y() + self.height() > screen.bottom()
        top = corner.y() - self._field.height() - self.height() if is_low else corner.y()
        self.move(min(corner.x(), screen.right() - self.width()), top)
        self.setVisible(bool(lines))

    def step(self, rows: int) -> None:
        start = self.currentRow() if rows > 0 else max(self.currentRow(), 0)
        self.setCurrentRow((start + rows) % self.count())
