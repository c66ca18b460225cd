"""What the window asks of a workspace that fills it."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLayout, QSplitter, QVBoxLayout, QWidget

from coride.console.widgets import named


class WorkspacePage(QSplitter):
    def __init__(self) -> None:
        super().__init__(childrenCollapsible=False, handleWidth=1)

    def add_pane(self, *parts: QWidget | QLayout, grows: QWidget | None = None) -> QWidget:
        """A column. Its spare height goes to `grows`, or else below it all."""
        pane = named(QWidget(), "panel")
        pane.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        column = QVBoxLayout(pane)
        for part in parts:
            column.addLayout(part) if isinstance(part, QLayout) else column.addWidget(part, int(part is grows))
        if grows is None:
            column.addStretch(1)
        self.addWidget(pane)
        return pane

    def begin(self) -> None:
        """Each time that it comes to the front."""

    def show_snapshot(self, in_full: bool) -> None:
        """Every frame, while it is in front. Text needs renewing only when `in_full`."""

    def find_text(self) -> bool:
        """Puts the focus in its search, if it has one."""
        return False

    def select_next(self) -> None:
        pass

    def deselect(self) -> None:
        pass

    def restyle(self) -> None:
        pass

    def stop(self) -> None:
        """The window is closing."""
