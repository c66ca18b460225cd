"""The table of taxis and drivers. An edited cell goes to the centre, and shows what the centre has taken."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from enum import StrEnum
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtWidgets import (
    QComboBox,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from coride.centre.snapshot import FleetView
from coride.console import words
from coride.console.fields import keep_typing_in
from coride.console.grid import ROOT, Index, shape_table
from coride.console.widgets import LEFT
from coride.console.words import relay, tr
from coride.model.bounds import MOST_SEATS
from coride.model.datum import Datum
from coride.model.errors import InputError
from coride.model.request import Need
from coride.model.taxi import Duty, Listing
from coride.tables.fleet import LONGEST_NAME
from coride.tables.wishes import MAX_LUGGAGE

_Role = Qt.ItemDataRole


class Column(NamedTuple):
    heading: str
    sample: str
    text: Callable[[Listing], str]
    edited: Callable[[Listing, str], Listing] | None = None
    """Raises InputError."""
    choices: Sequence[str] = ()


def columns() -> list[Column]:
    yes, no = tr("yes"), tr("no")
    return [
        Column(tr("Taxi"), "M" * 7, lambda row: row.taxi.id),
        Column(tr("Driver"), "M" * 10, lambda row: row.driver, lambda row, text: replace(row, driver=text)),
        _choice(tr("State"), "duty", {relay(each): each for each in Duty}),
        Column(
            tr("Seats"), "", lambda row: str(row.taxi.seats),
            lambda row, text: _with(row, seats=_count(text, 1, MOST_SEATS)),
        ),
        Column(
            tr("Trunk"), "", lambda row: "" if row.taxi.trunk is None else str(row.taxi.trunk),
            lambda row, text: _with(row, trunk=_count(text, 0, MAX_LUGGAGE) if text else None),
        ),
        Column(
            tr("Wheelchair"), "", lambda row: yes if row.taxi.equipment else no,
            lambda row, text: _with(row, equipment=Need.WHEELCHAIR if text == yes else Need.NONE), (no, yes),
        ),
        Column(tr("Device"), "0" * 12, lambda row: row.device, lambda row, text: replace(row, device=text)),
        _choice(tr("Its datum"), "datum", {"WGS-84": Datum.WGS84, "GCJ-02": Datum.GCJ02}),
    ]  # fmt: skip


def _choice(heading: str, field: str, meanings: dict[str, Any]) -> Column:
    texts: dict[StrEnum, str] = {value: text for text, value in meanings.items()}
    return Column(
        heading, max(meanings, key=len) + "MM", lambda row: texts[getattr(row, field)],
        lambda row, text: replace(row, **{field: meanings[text]}), list(meanings),
    )  # fmt: skip


def _with(listing: Listing, **changes: Any) -> Listing:
    return replace(listing, taxi=replace(listing.taxi, **changes))


def _count(text: str, least: int, most: int) -> int:
    if not (text.isdecimal() and least <= int(text) <= most):
        raise InputError(tr("“{}” is not a whole number from {} to {}.").format(text, least, most))
    return int(text)


class FleetModel(QAbstractTableModel):
    """The last column says what each taxi is doing now."""

    edited = Signal(Listing)
    refused = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.columns, self._search = columns(), ""
        self._fleet: FleetView | None = None
        self.listings: list[Listing] = []
        """By taxi, with the edits that the centre has yet to answer."""
        self.taxis: list[int] = []
        """Of each row."""

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.taxis)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns) + 1

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> object:
        if orientation == Qt.Orientation.Horizontal and role == _Role.DisplayRole:
            return self.columns[section].heading if section < len(self.columns) else tr("Now", "what a taxi is doing")
        return LEFT if role == _Role.TextAlignmentRole else None

    def data(self, index: Index, role: int = _Role.DisplayRole) -> str | None:
        if not index.isValid() or self._fleet is None or role not in (_Role.DisplayRole, _Role.EditRole):
            return None
        taxi = self.taxis[index.row()]
        if index.column() == len(self.columns):
            return words.taxi_state(self._fleet.states[taxi])
        return self.columns[index.column()].text(self.listings[taxi])

    def flags(self, index: Index) -> Qt.ItemFlag:
        is_editable = 0 <= index.column() < len(self.columns) and self.columns[index.column()].edited
        return super().flags(index) | (Qt.ItemFlag.ItemIsEditable if is_editable else Qt.ItemFlag.NoItemFlags)

    def setData(self, index: Index, value: object, role: int = _Role.EditRole) -> bool:
        taxi, edited = self.taxis[index.row()], self.columns[index.column()].edited
        assert edited is not None
        try:
            listing = edited(self.listings[taxi], str(value).strip())
        except InputError as error:
            self.refused.emit(str(error))
            return False
        if listing != self.listings[taxi]:
            self.listings[taxi] = listing
            self.edited.emit(listing)
        return True

    def show_fleet(self, fleet: FleetView, *, afresh: bool = False) -> None:
        """`afresh` drops an edit that the centre has refused."""
        before, self._fleet = self._fleet, fleet
        if afresh or before is None or before.listings is not fleet.listings:
            has_grown, self.listings = len(fleet.listings) != len(self.listings), list(fleet.listings)
            if has_grown:
                self.search(self._search)

    def search(self, text: str) -> None:
        self._search, wanted = text, text.strip().casefold()
        self.beginResetModel()
        self.taxis = [
            taxi
            for taxi, row in enumerate(self.listings)
            if wanted in f"{row.taxi.id} {row.driver} {row.device} {relay(row.duty)}".casefold()
        ]
        self.endResetModel()


class _Editors(QStyledItemDelegate):
    def __init__(self, model: FleetModel) -> None:
        super().__init__(model)
        self._columns = model.columns

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        if not (choices := self._columns[index.column()].choices):
            return QLineEdit(parent, maxLength=LONGEST_NAME)
        (box := QComboBox(parent)).addItems(choices)
        box.view().pressed.connect(lambda chosen: self._take(box, chosen.row()))
        return box

    def _take(self, box: QComboBox, row: int) -> None:
        """A click in the list counts at once. With keys, Enter does."""
        box.setCurrentIndex(row)
        self.commitData.emit(box)


def table_of(model: FleetModel) -> QTableView:
    view = QTableView()
    view.setModel(model)
    shape_table(view, tr("Fleet"), padding=10)
    view.setItemDelegate(_Editors(model))
    view.activated.connect(lambda index: view.edit(index) if index.flags() & Qt.ItemFlag.ItemIsEditable else None)
    view.setEditTriggers(QTableView.EditTrigger.AnyKeyPressed)
    keep_typing_in(view)
    for index, column in enumerate(model.columns):
        view.setColumnWidth(index, max(map(view.fontMetrics().horizontalAdvance, (column.heading, column.sample))) + 14)
    return view
