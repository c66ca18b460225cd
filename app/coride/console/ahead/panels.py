"""The workspace's panels and their places."""

from collections.abc import Mapping

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QAction, QKeyEvent
from PySide6.QtWidgets import (
    QAbstractButton,
    QComboBox,
    QHBoxLayout,
    QScrollArea,
    QSizePolicy,
    QSplitter,
    QTabWidget,
    QWidget,
)

from coride.console.ahead.carpool_list import CarpoolList
from coride.console.ahead.comparison import comparison_grid
from coride.console.ahead.curve import MileageCurve
from coride.console.ahead.plan_map import PlanMap
from coride.console.ahead.spokes import Spokes
from coride.console.carpool.panel import CarpoolPanel
from coride.console.fields import action_button, side_by_side, stacked, tool_button
from coride.console.widgets import RIGHT, Remark, label, named
from coride.console.words import tr
from coride.console.workspace_page import WorkspacePage

_ACROSS, _DOWN = Qt.Orientation.Horizontal, Qt.Orientation.Vertical
_TAKE_SPACE = QAbstractButton, QComboBox


class Panels(WorkspacePage):
    def __init__(self, actions: Mapping[str, QAction]) -> None:
        super().__init__()
        self.form_area = QScrollArea(widgetResizable=True)
        self.form_area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.form_area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.map, self.spokes, self.carpools = PlanMap(actions), Spokes(), CarpoolList()
        self.drawings = QTabWidget(documentMode=True)
        for drawing, title in ((self.map, tr("Map")), (self.spokes, tr("Spokes")), (self.carpools, tr("List"))):
            self.drawings.addTab(drawing, title)
        self.page_note = label("", 0.92, muted=True)
        self.page_note.setAlignment(RIGHT)
        self.page_note.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 42)
        self.pager = side_by_side(
            self.page_note, tool_button(actions["earlier_page"]), tool_button(actions["later_page"])
        )
        self.drawings.setCornerWidget(self.pager)
        self.carpool, self.comparison, self.curve = CarpoolPanel(actions), comparison_grid(), MileageCurve()
        self.status = Remark()
        self.status.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        titles = {"plan": "", "stop": tr("Stop"), "accept": tr("Accept…"), "late": tr("Late request…")}
        titles |= {"withdraw": tr("Withdraw…"), "export": tr("Export…")}
        self.buttons = {name: action_button(actions[name], title) for name, title in titles.items()}
        above = _split(_ACROSS, (self.drawings, 700, 2), (self.carpool, 370, 1))
        below = _split(_ACROSS, (self.comparison, 620, 1), (self.curve, 450, 1))
        results = _split(_DOWN, (above, 450, 3), (named(stacked(self._action_row(), below), "panel"), 220, 1))
        _fill(self, (self._side(), 250, 0), (results, 1100, 1))

    def _side(self) -> QWidget:
        buttons = side_by_side(named(self.buttons["plan"], "primary"), self.buttons["stop"])
        buttons.setContentsMargins(12, 6, 12, 10)
        side = named(stacked(self.form_area, buttons), "panel")
        side.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * 32)
        return side

    def _action_row(self) -> QWidget:
        row = QHBoxLayout(holder := QWidget())
        row.setContentsMargins(10, 6, 10, 4)
        row.addWidget(self.status, 1)
        row.addStretch(0)
        for name in ("late", "withdraw", "export"):
            row.addWidget(self.buttons[name])
        row.addWidget(named(self.buttons["accept"], "primary"))
        holder.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        return holder

    def event(self, event: QEvent) -> bool:
        """Space ticks a box or presses a button here, where elsewhere it pauses the simulation."""
        is_space = isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Space
        if is_space and event.type() == QEvent.Type.ShortcutOverride and isinstance(self.focusWidget(), _TAKE_SPACE):
            event.accept()
            return True
        return super().event(event)


def _split(orientation: Qt.Orientation, *parts: tuple[QWidget, int, int]) -> QSplitter:
    return _fill(QSplitter(orientation, handleWidth=1, childrenCollapsible=False), *parts)


def _fill(splitter: QSplitter, *parts: tuple[QWidget, int, int]) -> QSplitter:
    """Each part has its size at first, and its share of any more room."""
    for index, (widget, _, stretch) in enumerate(parts):
        splitter.addWidget(widget)
        splitter.setStretchFactor(index, stretch)
    splitter.setSizes([size for _, size, _ in parts])
    return splitter
