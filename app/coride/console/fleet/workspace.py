"""The Fleet workspace: it sends the table's edits and files to the centre, and shows the chosen taxi's past."""

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QLineEdit

from coride.centre.commands import Enlist
from coride.console import dialogs
from coride.console.fields import action_button, side_by_side
from coride.console.fleet.new_taxi import NewTaxiDialog
from coride.console.fleet.past import PastPanel
from coride.console.fleet.table import FleetModel, table_of
from coride.console.importing.dialog import ImportDialog
from coride.console.line import Line
from coride.console.places.finder import PlaceFinder
from coride.console.widgets import Remark
from coride.console.words import tr
from coride.console.workspace_page import WorkspacePage
from coride.model.files import write_whole
from coride.model.taxi import Listing
from coride.roads.city import City
from coride.tables.fleet import listings_as_csv, read_listings
from coride.tables.kinds import Kind, ReadOptions


class Fleet(WorkspacePage):
    def __init__(self, line: Line, actions: Mapping[str, QAction], finder: PlaceFinder) -> None:
        super().__init__()
        self._line, self.model, self.remark = line, FleetModel(), Remark()
        self.search = QLineEdit(placeholderText=tr("Taxi, driver, device or state"), clearButtonEnabled=True)
        self.table, self.past = table_of(self.model), PastPanel(line, actions)
        self._lay_out(actions)
        self.search.textChanged.connect(self.model.search)
        self.search.returnPressed.connect(lambda: self.show_taxi(self.model.taxis[0]) if self.model.taxis else None)
        self.table.selectionModel().currentRowChanged.connect(self._choose)
        self.model.edited.connect(lambda listing: self._enlist(Enlist((listing,))))
        self.model.refused.connect(self._refuse)
        actions["add_taxi"].triggered.connect(lambda: self._add(finder))
        kinds = [tr("Table (*.csv)"), tr("All files (*)")]
        actions["import_fleet"].triggered.connect(
            lambda: dialogs.choose_file(self, tr("Import taxis"), kinds, self.preview)
        )
        actions["export_fleet"].triggered.connect(
            lambda: dialogs.choose_file(self, tr("Export the fleet"), kinds[:1], self.write, "fleet")
        )

    def _lay_out(self, actions: Mapping[str, QAction]) -> None:
        buttons = (action_button(actions[name]) for name in ("add_taxi", "import_fleet", "export_fleet"))
        self.add_pane(side_by_side(self.search, *buttons), self.table, self.remark, grows=self.table)
        self.addWidget(self.past)
        self.setSizes([580, 420])
        self.setFocusProxy(self.table)

    def begin(self) -> None:
        """Its map is drawn only once somebody looks at it."""
        if self.past.map.base is None:
            self.past.begin()
        self.model.show_fleet(self._line.snapshot.fleet)
        if self.past.taxi is not None:
            self.past.show_taxi(self.past.taxi)
        self._say_size()

    def show_snapshot(self, in_full: bool) -> None:
        self.past.map.keep_drawing()
        self.model.show_fleet(self._line.snapshot.fleet)
        if in_full:
            self.table.viewport().update()

    def find_text(self) -> bool:
        self.search.setFocus(Qt.FocusReason.ShortcutFocusReason)
        return True

    def restyle(self) -> None:
        self.past.map.restyle()

    def stop(self) -> None:
        self.past.map.stop()

    def select_next(self) -> None:
        if taxis := self.model.taxis:
            self.show_taxi(taxis[(self.table.currentIndex().row() + 1) % len(taxis)])

    def deselect(self) -> None:
        self.search.clear()
        self.table.setFocus()

    def show_taxi(self, taxi: int) -> None:
        if taxi not in self.model.taxis:
            self.search.clear()
        self.table.setCurrentIndex(self.model.index(self.model.taxis.index(taxi), 0))
        self.table.setFocus(Qt.FocusReason.OtherFocusReason)

    def preview(self, path: Path) -> None:
        dialog = ImportDialog(self, self._line, path, [Kind.FLEET])
        dialog.imported.connect(lambda source: self.read(path, source.options))
        dialog.open()

    def read(self, path: Path, options: ReadOptions | None = None) -> None:
        snapshot = self._line.snapshot
        enlisting = partial(_enlisting, path, options or ReadOptions(), snapshot.fleet.listings, snapshot.city)
        self.remark.say(tr("Reading {}…").format(path), "muted")
        self._line.work(enlisting, self._confirm, self._refuse)

    def write(self, path: Path) -> None:
        listings, done = self._line.snapshot.fleet.listings, tr("Saved as {}.").format(path)
        self._line.work(
            lambda: write_whole(path, listings_as_csv(listings)), lambda _: self.remark.say(done), self._refuse
        )

    def _confirm(self, enlist: Enlist) -> None:
        known = {each.taxi.id: each for each in self._line.snapshot.fleet.listings}
        new = sum(each.taxi.id not in known for each in enlist.listings)
        changed = sum(known.get(each.taxi.id, each) != each for each in enlist.listings)
        question = tr("Taxis in the file: {:,}. New: {:,}. Different: {:,}. Those that it leaves out stay as they are.")
        self._say_size()
        answers = {tr("Import"): lambda: self._enlist(enlist)}
        dialogs.choose(self, question.format(len(enlist.listings), new, changed), answers, tr("Cancel"))

    def _add(self, finder: PlaceFinder) -> None:
        dialog = NewTaxiDialog(self, self._line, finder)
        dialog.accepted.connect(self._show_newest)
        dialog.open()

    def _show_newest(self) -> None:
        self._say_size()
        self.show_taxi(len(self.model.listings) - 1)

    def _enlist(self, enlist: Enlist) -> None:
        self._line.send(enlist, lambda _: self._say_size(), self._refuse)

    def _choose(self, index: QModelIndex) -> None:
        if index.isValid():
            self.past.show_taxi(self.model.taxis[index.row()])

    def _say_size(self) -> None:
        if count := len(self._line.snapshot.fleet.listings):
            text = tr("Taxis: {:,}. Type in any cell but the id to change it. An empty trunk has no limit.")
        else:
            text = tr("There are no taxis yet. Add one, or import a table with the columns id, driver and seats.")
        self.remark.say(text.format(count), "muted")

    def _refuse(self, why: str) -> None:
        self.model.show_fleet(self._line.snapshot.fleet, afresh=True)
        self.remark.complain(why)


def _enlisting(path: Path, options: ReadOptions, known: Sequence[Listing], city: City) -> Enlist:
    starts = read_listings(path, known, options.datum, options.columns)
    placed = {listing.taxi.id: start for listing, start in starts.items() if start is not None}
    places = {name: city.snapper.snap(start, f"{path}: taxi {name}") for name, start in placed.items()}
    return Enlist(tuple(starts), places)
