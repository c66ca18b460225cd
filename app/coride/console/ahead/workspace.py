"""The workspace: it passes the centre's plans to the panels, and the operator's decisions to the link."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from PySide6.QtCore import QPoint
from PySide6.QtGui import QAction

from coride.centre.brief import File
from coride.centre.commands import AcceptPlan, StartPlanning, StopPlanning, WithdrawPlan
from coride.centre.link import Link
from coride.centre.snapshot import Detail, Selection, Snapshot
from coride.console import dialogs, words
from coride.console.ahead import phrases
from coride.console.ahead.comparison import Entry, entries
from coride.console.ahead.export import export, export_kinds
from coride.console.ahead.form import BriefForm
from coride.console.ahead.late_dialog import LateDialog
from coride.console.ahead.panels import Panels
from coride.console.ahead.shown import PAGE, Shown
from coride.console.carpool.sheet import Scene
from coride.console.line import Line
from coride.console.places.finder import PlaceFinder
from coride.console.widgets import named
from coride.console.words import tr
from coride.model.errors import InputError
from coride.model.units import Place
from coride.planning.ahead.solvers import Solver


class PlanAhead(Panels):
    def __init__(self, line: Line, link: Link, actions: Mapping[str, QAction], finder: PlaceFinder) -> None:
        super().__init__(actions)
        self._actions, self._finder, self._windows_line = actions, finder, line
        self._line = Line(link)
        """Its own, so that refusals are said in its status line."""
        self._line.snapshot = line.snapshot
        self.form = BriefForm(self._line, finder)
        self.form_area.setWidget(named(self.form, "panel"))
        self.setFocusProxy(self.form.source)
        self.entries: list[Entry] = []
        self.shown: Shown | None = None
        self.late_dialog: LateDialog | None = None
        self._key: Solver | int | None = None
        """The plan that the operator has chosen. With none, the best is shown."""
        self._request: str | None = None
        self._page = 0
        self._said: tuple[str, str] | None = None
        """What the status line says until the next choice, and its tone."""
        self._connect()
        self.map.show_city(finder.city)
        self.curve.show_planning(line.snapshot.planning)
        self._show_plan()

    def _connect(self) -> None:
        handlers: dict[str, Callable[[], object]] = {
            "plan": self._plan,
            "stop": lambda: self._line.send(StopPlanning()),
            "accept": self._accept,
            "late": self._add_late,
            "withdraw": self._withdraw,
            "export": self._export,
            "next_drawing": lambda: self.drawings.setCurrentIndex((self.drawings.currentIndex() + 1) % 3),
            "earlier_page": lambda: self._turn(-1),
            "later_page": lambda: self._turn(1),
        }
        for name, handler in handlers.items():
            self._actions[name].triggered.connect(handler)
        for signal in (self.map.chosen, self.spokes.chosen, self.carpools.request_chosen):
            signal.connect(self.select)
        self.carpool.selected.connect(lambda selection: self.select(selection.request))
        self.comparison.chosen.connect(lambda row: self._choose(self.entries[row].key))
        self.map.place_clicked.connect(self._take_place)
        self.form.hub.focused.connect(lambda: setattr(self.map, "picks_places", True))
        self._line.said.connect(lambda why: self._tell(why, "bad"))

    @property
    def _snapshot(self) -> Snapshot:
        return self._line.snapshot

    def restyle(self) -> None:
        self.map.restyle()
        self.curve.restyle()

    def stop(self) -> None:
        self.map.stop()
        self._line.close()

    def show_snapshot(self, in_full: bool) -> None:
        before, snapshot = self._snapshot, self._windows_line.snapshot
        self._line.snapshot = snapshot
        self.map.keep_drawing()
        if snapshot.planning is not before.planning:
            self.curve.show_planning(snapshot.planning)
        has_news = self._hear(before)
        self._line.finish(self._line.answered())
        if in_full:
            self.form.show_snapshot(snapshot)
        if in_full or has_news or snapshot.planning is not before.planning:
            self._refresh()

    def select(self, request: str | None) -> None:
        self._request, self._page = request, self.shown.page.start // PAGE if self.shown else 0
        self._refresh()

    def _turn(self, pages: int) -> None:
        if self.shown is not None:
            self._request, self._page = None, self.shown.page.start // PAGE + pages
            self._refresh()

    def select_next(self) -> None:
        if (shown := self.shown) and shown.carpools:
            self.select(
                shown.first_request(
                    shown.page.start if shown.selected is None else (shown.selected + 1) % len(shown.carpools)
                )
            )

    def deselect(self) -> None:
        self.map.picks_places = self.late_dialog is not None
        self.select(None)

    def _hear(self, before: Snapshot) -> bool:
        """Of the centre's notices. Gives whether there were any."""
        snapshot = self._snapshot
        last = before.notices[-1].number if before.notices else 0
        if news := [words.notice(notice) for notice in snapshot.notices if notice.number > last]:
            self._said = words.sentences(*news[-2:]), ""
        self._key = max(snapshot.accepted.keys() - before.accepted.keys(), default=self._key)
        return bool(news)

    def _refresh(self) -> None:
        snapshot, self.entries = self._snapshot, entries(self._snapshot)
        entry, planning = self._entry(), snapshot.planning
        is_accepted, is_running = entry is not None and isinstance(entry.key, int), bool(planning and planning.doing)
        self._choose_shown(entry, is_in_city=is_accepted or bool(planning and planning.is_in_city))
        self.comparison.show_rows(
            len(self.entries), lambda row: self.entries[row].cells, entry and self.entries.index(entry)
        )
        self.carpools.show_plan(self.shown, snapshot if is_accepted else None)
        self._show_carpool(is_accepted)
        self.status.say(*(self._said or phrases.status(planning, None if is_accepted else self.shown)))
        self._enable(is_accepted, is_running)

    def _choose_shown(self, entry: Entry | None, is_in_city: bool) -> None:
        city, priced = self._snapshot.city if is_in_city else None, entry.priced if entry else None
        if (shown := Shown(priced, city, self._request, self._page) if priced else None) != self.shown:
            self.shown = shown
            self._show_plan()

    def _enable(self, is_accepted: bool, is_running: bool) -> None:
        shown = self.shown
        enabled = {
            "plan": not is_running,
            "stop": is_running,
            "accept": shown and shown.city and shown.carpools and not is_accepted and not is_running,
            "late": is_accepted,
            "withdraw": is_accepted,
            "export": shown,
            "earlier_page": shown and shown.page.start > 0,
            "later_page": shown and shown.page.stop < len(shown.carpools),
        }
        for name, is_enabled in enabled.items():
            self._actions[name].setEnabled(bool(is_enabled))

    def _entry(self) -> Entry | None:
        finished = {entry.key: (entry, entry.priced.plan) for entry in self.entries if entry.priced}
        if self._key in finished:
            return finished[self._key][0]
        ranked = sorted(
            finished.values(), key=lambda pair: (isinstance(pair[0].key, int), pair[1].extra_taxis, pair[1].distance)
        )
        return ranked[0][0] if ranked else None

    def _show_plan(self) -> None:
        self.map.show_plan(self.shown, self._snapshot)
        self.spokes.show_plan(self.shown)
        self.page_note.setText(phrases.page(self.shown))
        self.pager.setVisible(bool(self.page_note.text()))
        has_positions = self.shown is None or self.shown.city is not None
        if not has_positions and self.drawings.currentWidget() is self.map:
            self.drawings.setCurrentWidget(self.spokes)
        self.drawings.setTabEnabled(0, has_positions)

    def _show_carpool(self, is_accepted: bool) -> None:
        snapshot, shown = self._snapshot, self.shown
        scene = Scene(
            shown.city if shown else None,
            snapshot.currency,
            snapshot.now,
            shown.detail if shown else Detail(Selection()),
        )
        self.carpool.show_scene(scene, *phrases.headline(shown, snapshot if is_accepted else None))

    def _choose(self, key: Solver | int | None) -> None:
        self._key, self._said = key, None
        self._refresh()

    def _tell(self, text: str, tone: str = "") -> None:
        self._said = text, tone
        self._refresh()

    def _plan(self) -> None:
        self._key = self._request = self._said = None
        self._page, self.map.picks_places = 0, False
        try:
            self.form.hand_in(lambda brief: self._line.send(StartPlanning(brief)))
        except InputError as error:
            self._said = words.relay(error), "bad"
        self._refresh()

    def _accept(self) -> None:
        if (shown := self.shown) and (planning := self._snapshot.planning):
            accept = AcceptPlan(shown.priced, is_new=isinstance(planning.brief.source, File))
            dialogs.confirm(
                self,
                phrases.accepting(shown, planning),
                tr("Accept", "a plan"),
                tr("Not now"),
                lambda: self._line.send(accept),
            )

    def _withdraw(self) -> None:
        if (entry := self._entry()) and isinstance(number := entry.key, int):
            question = tr("Withdraw plan {}?\nCarpools that have a taxi go on. The other requests stay pre-booked.")
            dialogs.confirm(
                self,
                question.format(number),
                tr("Withdraw"),
                tr("Keep it"),
                lambda: self._line.send(WithdrawPlan(number)),
            )

    def _export(self) -> None:
        def write(shown: Shown, path: Path) -> None:
            self._line.work(partial(export, shown, path), self._tell)

        if shown := self.shown:
            dialogs.choose_file(self, tr("Export the plan"), export_kinds(shown), partial(write, shown), "plan")

    def _add_late(self) -> None:
        if self.late_dialog is None and (entry := self._entry()) and isinstance(entry.key, int):
            self.late_dialog = LateDialog(self, self._line, self._finder, entry.key)
            self.late_dialog.finished.connect(self._end_late)
            self.map.picks_places = True
            self.drawings.setCurrentWidget(self.map)
            self.late_dialog.show()
            self.late_dialog.move(self.mapToGlobal(self.form_area.geometry().center()) - QPoint(110, 100))

    def _end_late(self, was_added: int) -> None:
        if was_added and self.late_dialog:
            self._request = self.late_dialog.request
        self.late_dialog, self.map.picks_places = None, False

    def _take_place(self, place: Place) -> None:
        if self.late_dialog is not None:
            self.late_dialog.take_place(place)
        else:
            self.form.hub.set_place(place)
            self.map.picks_places = False
