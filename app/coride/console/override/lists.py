"""The three lists from which an edit is put together: the parties, the ranked taxis, and the stops in order."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from coride.centre.jobs import Job, Visit
from coride.centre.overrides.edits import Edit, Move, Preview, Swap
from coride.centre.snapshot import Snapshot
from coride.console import words
from coride.console.fields import STEPS
from coride.console.override.preview import mileage_change
from coride.console.widgets import fit_rows, named
from coride.console.words import tr
from coride.model.stop import StopKey

_NUMBER = Qt.ItemDataRole.UserRole


class _List(QListWidget):
    changed = Signal()

    def __init__(self, name: str) -> None:
        super().__init__()
        named(self, "choices").setAccessibleName(name)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def _fill(self, items: Sequence[QListWidgetItem], most_rows: int) -> None:
        self.blockSignals(True)
        self.clear()
        for number, item in enumerate(items):
            item.setData(_NUMBER, number)
            self.addItem(item)
        self.setCurrentRow(0)
        self.blockSignals(False)
        fit_rows(self, most_rows)


class Parties(_List):
    def __init__(self) -> None:
        super().__init__(tr("Parties to move"))
        self._requests: list[str] = []
        self.itemChanged.connect(self.changed)

    @property
    def ticked(self) -> tuple[str, ...]:
        rows = enumerate(self._requests)
        return tuple(name for row, name in rows if self.item(row).checkState() == Qt.CheckState.Checked)

    def show_jobs(self, jobs: Sequence[Job], ticked: Sequence[str], snapshot: Snapshot) -> None:
        self._requests = [job.request.id for job in jobs]
        items = [QListWidgetItem(f"{job.request.id} · {words.trip(job, snapshot.city)}") for job in jobs]
        for name, item in zip(self._requests, items, strict=True):
            item.setCheckState(Qt.CheckState.Checked if name in ticked else Qt.CheckState.Unchecked)
        self._fill(items, 4)


class Suggestions(_List):
    def __init__(self) -> None:
        super().__init__(tr("Taxis, the best first"))
        self._edits: list[Edit] = []
        self.currentRowChanged.connect(self.changed)

    @property
    def edit_chosen(self) -> Edit | None:
        return self._edits[self.currentRow()] if self.currentRow() >= 0 else None

    def show_previews(self, previews: Sequence[Preview], snapshot: Snapshot) -> None:
        self._edits = [preview.edit for preview in previews]
        self._fill([QListWidgetItem(_suggestion(preview, snapshot)) for preview in previews], 5)

    def mark(self, edit: Edit) -> None:
        """One that the operator chose elsewhere need not be among them."""
        self.blockSignals(True)
        self.setCurrentRow(self._edits.index(edit) if edit in self._edits else -1)
        self.blockSignals(False)


class Stops(_List):
    def __init__(self) -> None:
        super().__init__(tr("Stops"))
        self._keys: list[StopKey] = []
        self.setDragDropMode(QListWidget.DragDropMode.InternalMove)
        self._texts: list[str] = []
        self.model().rowsMoved.connect(self.changed)
        self.changed.connect(self._number)

    @property
    def order(self) -> tuple[StopKey, ...]:
        return tuple(self._keys[self.item(row).data(_NUMBER)] for row in range(self.count()))

    def show_route(self, route: Sequence[Visit], snapshot: Snapshot) -> None:
        self._keys = [visit.stop.key for visit in route]
        self._texts = [
            (tr("Pick up {} · {}") if stop.boards else tr("Drop off {} · {}")).format(
                stop.request.id, words.place(stop.place, snapshot.city)
            )
            for stop, _, _ in route
        ]
        self._fill([QListWidgetItem(text) for text in self._texts], 8)
        self._number()

    def _number(self) -> None:
        """As on the map."""
        for row in range(self.count()):
            self.item(row).setText(f"{row + 1}  {self._texts[self.item(row).data(_NUMBER)]}")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        step, row = STEPS.get(Qt.Key(event.key())), self.currentRow()
        if step is None or not event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            super().keyPressEvent(event)
        elif 0 <= row + step < self.count():
            self.insertItem(row + step, self.takeItem(row))
            self.setCurrentRow(row + step)
            self.changed.emit()


def _suggestion(preview: Preview, snapshot: Snapshot) -> str:
    edit = preview.edit
    assert isinstance(edit, Move | Swap)
    taxi = words.taxi_id(edit.taxi if isinstance(edit, Move) else edit.other, snapshot)
    parts = [tr("{} with {}").format(taxi, edit.joining) if isinstance(edit, Move) and edit.joining else taxi]
    parts.append(mileage_change(preview.metres))
    if ride := next((rider.after for rider in preview.riders if rider.after), None):
        parts.append(tr("pickup {}").format(words.clock(ride.pickup, snapshot.city)))
    if preview.impossible or preview.broken:
        parts.append(tr("impossible") if preview.impossible else tr("late"))
    return " · ".join(parts)
