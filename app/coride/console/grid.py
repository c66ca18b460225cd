"""A read-only table whose cells are worked out as they come into view."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtWidgets import QHeaderView, QTableView

from coride.console.widgets import LEFT, RIGHT

Index = QModelIndex | QPersistentModelIndex
ROOT = QModelIndex()
_Role = Qt.ItemDataRole


class _Model(QAbstractTableModel):
    def __init__(self, headings: Sequence[str], numbers: range) -> None:
        super().__init__()
        self._headings, self._numbers = headings, numbers
        self.count = 0
        self.cells: Callable[[int], Sequence[str]] = lambda _: ()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self.count

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._headings)

    def data(self, index: Index, role: int = _Role.DisplayRole) -> object:
        if index.isValid() and role == _Role.DisplayRole:
            return self._indent(index.column()) + self.cells(index.row())[index.column()]
        return self._alignment(index.column()) if role == _Role.TextAlignmentRole else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> object:
        if orientation == Qt.Orientation.Horizontal and role == _Role.DisplayRole:
            return self._indent(section) + self._headings[section]
        return self._alignment(section) if role == _Role.TextAlignmentRole else None

    def _indent(self, column: int) -> str:
        """Keeps text clear of the edge, and of the numbers before it."""
        return "\N{EN SPACE}" if column in (0, self._numbers.stop) else ""

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        return RIGHT if column in self._numbers else LEFT


class Grid(QTableView):
    chosen = Signal(int)
    """By the operator."""

    def __init__(self, name: str, columns: Sequence[tuple[str, str]], numbers: range) -> None:
        """Each column has a heading, and a sample of its widest text. Those of `numbers` are aligned right."""
        super().__init__()
        self._model, self._is_updating = _Model([heading for heading, _ in columns], numbers), False
        self.setModel(self._model)
        shape_table(self, name, padding=8)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        for column, texts in enumerate(columns):
            self.setColumnWidth(column, max(map(self.fontMetrics().horizontalAdvance, texts)) + 18)
        self.selectionModel().selectionChanged.connect(self._choose)

    def cells(self, row: int) -> Sequence[str]:
        return self._model.cells(row)

    def show_rows(self, count: int, cells: Callable[[int], Sequence[str]], selected: int | None) -> None:
        self._is_updating = True
        if count != self._model.count:
            scrolled = self.verticalScrollBar().value()
            self._model.beginResetModel()
            self._model.count, self._model.cells = count, cells
            self._model.endResetModel()
            self.verticalScrollBar().setValue(scrolled)
        self._model.cells = cells
        if selected is None:
            self.clearSelection()
        elif not self.selectionModel().isRowSelected(selected):
            self.selectRow(selected)
        self.viewport().update()
        self._is_updating = False

    def _choose(self) -> None:
        if not self._is_updating and (rows := self.selectionModel().selectedRows()):
            self.chosen.emit(rows[0].row())


def shape_table(view: QTableView, name: str, padding: int) -> None:
    """Rows of one line each, with `padding` pixels around it."""
    view.setAccessibleName(name)
    view.setShowGrid(False)
    view.setWordWrap(False)
    view.setTabKeyNavigation(False)
    view.setSelectionMode(QTableView.SelectionMode.SingleSelection)
    view.verticalHeader().hide()
    view.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
    view.verticalHeader().setDefaultSectionSize(view.fontMetrics().height() + padding)
    view.horizontalHeader().setStretchLastSection(True)
    view.horizontalHeader().setHighlightSections(False)
