"""What concerns the centre as a whole: its papers, its backup, its settings, and ρ by area."""

from collections.abc import Callable, Mapping
from datetime import datetime
from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDoubleSpinBox, QMenu, QWidget

from coride.centre.commands import Configure, Locate
from coride.centre.questions import AuditOf, Backup, Manifest
from coride.centre.settings import FixedArea
from coride.console import dialogs, words
from coride.console.forms import FormDialog
from coride.console.line import Line
from coride.console.map.view import MapView
from coride.console.page_address import PageAddressDialog
from coride.console.papers.takings import TakingsDialog
from coride.console.papers.viewer import PaperDialog
from coride.console.settings_dialog import SettingsDialog, rho_editor
from coride.console.widgets import label
from coride.console.words import tr
from coride.fares.occupancy import AREA_SIDE, Area
from coride.model.geo import Floats


class Office:
    def __init__(self, window: QWidget, line: Line, actions: Mapping[str, QAction], view: MapView) -> None:
        self._window, self._line, self._view, self._show_areas = window, line, view, actions["areas"]
        self.served_at = line.remote.url if line.remote else ""
        handlers: dict[str, Callable[[], object]] = {
            "takings": lambda: TakingsDialog(window, line).open(),
            "manifest": lambda: PaperDialog(window, line, Manifest()).open(),
            "audit": lambda: PaperDialog(window, line, AuditOf(None)).open(),
            "page": lambda: PageAddressDialog(window, line, self.served_at).open(),
            "backup": self._ask_where_to_back_up,
            "settings": lambda: SettingsDialog(window, line).open(),
            "fix_rho": lambda: self.fix_rho(view.areas.area_at(view.middle)),
        }
        for name, handler in handlers.items():
            actions[name].triggered.connect(handler)

    def add_to_menu(self, menu: QMenu, point: Floats) -> None:
        """Of a point of the map."""
        line, snapshot = self._line, self._line.snapshot
        menu.addSeparator()
        if area := self._view.areas.area_at(point):
            text = tr("ρ is {:.2f} here. Fix it…").format(float(area.rho))
            menu.addAction(text).triggered.connect(lambda: self.fix_rho(area))
        if (taxi := line.taxi) is not None:
            place = snapshot.city.place_at(point)
            text = words.literal(tr("Taxi {} is here").format(words.taxi_id(taxi, snapshot)))
            menu.addAction(text).triggered.connect(lambda: line.send(Locate(taxi, place)))

    def fix_rho(self, area: Area | None) -> None:
        if area is None:
            self._line.say(tr("There are no roads in the middle of the map, and so no ρ."))
            return
        editor, city = rho_editor(), self._line.snapshot.city
        editor.put(float(area.rho))
        hint = tr("In the square around {}, for carpools that have yet to begin. Untick it to count ρ again.")
        rows = {"": label(hint.format(words.place(area.place, city)), wrap=True), "ρ": editor.widget}
        self._show_areas.setChecked(True)
        dialog = FormDialog(
            self._window, self._line, tr("Fix ρ"), tr("Save"), rows, lambda: self._fixing(area, editor.get())
        )
        dialog.open()
        if share := dialog.findChild(QDoubleSpinBox):
            share.setFocus()
            share.selectAll()

    def back_up(self, path: Path) -> None:
        self._line.say(tr("Backing up to {}…").format(path))
        tell = partial(dialogs.tell, self._window)
        self._line.ask(Backup(path), lambda to: tell(tr("The centre is backed up in {}.").format(to)), tell)

    def _fixing(self, area: Area, rho: object) -> Configure:
        snapshot = self._line.snapshot
        network = snapshot.city.network

        def is_here(fixed: FixedArea) -> bool:
            place = snapshot.city.snapper.snap_all((fixed.lat, fixed.lon))[0]
            return bool(np.all(network.points[place] // AREA_SIDE * AREA_SIDE == area.corner))

        others = [each.model_dump() for each in snapshot.settings.rho_areas if not is_here(each)]
        lat, lon = network.positions[area.place].round(6).tolist()
        return Configure({"rho_areas": others if rho is None else [*others, {"lat": lat, "lon": lon, "rho": rho}]})

    def _ask_where_to_back_up(self) -> None:
        snapshot = self._line.snapshot
        name = f"coride-{datetime.fromtimestamp(snapshot.now, snapshot.city.zone):%Y-%m-%d-%H%M}"
        dialogs.choose_file(self._window, tr("Back up the centre"), [tr("Backup (*.sqlite)")], self.back_up, name)
