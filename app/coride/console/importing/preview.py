"""A file's first rows, under a choice of what each column is."""

from collections.abc import Iterable, Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QTableWidget, QTableWidgetItem

from coride.console.words import relay, tr
from coride.tables.kinds import COLUMNS, Kind
from coride.tables.layout import Layout

_MOST_COLUMNS, _WIDEST, _LONGEST = 200, 190, 100


def _title(layout: Layout, position: int) -> str:
    title = layout.title(position)
    return title if title in (layout.header or ()) else relay(title)


class Cells(QTableWidget):
    """Read-only, and plain text."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setAccessibleName(name)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setMaximumSectionSize(_WIDEST)

    def show_cells(self, titles: Sequence[object], rows: Iterable[Sequence[object]]) -> None:
        self.setRowCount(0)
        self.setColumnCount(min(len(titles), _MOST_COLUMNS))
        self.setHorizontalHeaderLabels([str(title)[:_LONGEST] for title in titles[:_MOST_COLUMNS]])
        for number, row in enumerate(rows):
            self.insertRow(number)
            for column, cell in enumerate(row[: self.columnCount()]):
                self.setItem(number, column, QTableWidgetItem(str(cell)[:_LONGEST]))
        self.resizeColumnsToContents()


class Preview(Cells):
    corrected = Signal()

    def __init__(self, kinds: Sequence[Kind]) -> None:
        super().__init__(tr("The file’s first rows"))
        self._names = list(dict.fromkeys(column.name for kind in kinds for column in COLUMNS[kind]))
        self.choices: list[QComboBox] = []
        self._corrections: dict[str, int | None] = {}
        self._positions: dict[str, int] = {}
        self._titles: list[str] = []

    @property
    def corrections(self) -> str:
        """As `--columns` takes them."""
        return ",".join(f"{name}={'' if at is None else at + 1}" for name, at in self._corrections.items())

    def show_layout(self, layout: Layout) -> None:
        if (titles := [_title(layout, position) for position in range(layout.width)]) != self._titles:
            self._titles = titles
            self.show_cells(titles, [(), *layout.sample])
            self.setRowHeight(0, self.rowHeight(0) + 8)
            self.choices = [self._add_choice(position) for position in range(self.columnCount())]
        self._positions = layout.positions | {name: at for name, at in self._corrections.items() if at is not None}
        names = {position: name for name, position in self._positions.items()}
        for position, choice in enumerate(self.choices):
            choice.setCurrentIndex(self._names.index(names[position]) + 1 if position in names else 0)

    def _add_choice(self, position: int) -> QComboBox:
        choice = QComboBox(maxVisibleItems=len(self._names) + 1)
        choice.setAccessibleName(tr("What column {} is").format(position + 1))
        choice.addItems(["–", *map(relay, self._names)])
        choice.activated.connect(partial(self._correct, position))
        self.setCellWidget(0, position, choice)
        self.setColumnWidth(position, max(self.columnWidth(position), choice.sizeHint().width()))
        return choice

    def _correct(self, position: int, index: int) -> None:
        self._corrections |= {
            name: None for name, at in (self._positions | self._corrections).items() if at == position
        }
        if index:
            self._corrections[self._names[index - 1]] = position
        self.corrected.emit()
