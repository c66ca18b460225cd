"""The Dispatch workspace: the live map and the panels around it, which all show one selection."""

from collections.abc import Container, Mapping

import numpy as np
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QLineEdit, QMainWindow

from coride.centre.snapshot import Selection
from coride.console.carpool.panel import CarpoolPanel
from coride.console.desk.desk import Desk
from coride.console.desk.side import Side
from coride.console.docks import Docks
from coride.console.line import Line
from coride.console.map.view import MapView
from coride.console.messages import Messages
from coride.console.override.overrides import Overrides
from coride.console.places.finder import PlaceFinder
from coride.console.places.go_to import GoTo
from coride.console.queue_panel import QueuePanel
from coride.console.words import tr
from coride.model.taxi import TaxiState

FRAMES_A_ROUND = 12
"""The map moves every frame. Text is read, not watched, so the panels take turns, each once a round."""


class Dispatch:
    desk: Desk
    go_to: GoTo
    """These two once the city is known."""

    def __init__(self, window: QMainWindow, line: Line, actions: Mapping[str, QAction]) -> None:
        self._window, self._line, self._actions = window, line, actions
        self._has_selected, self._shown = False, Selection()
        self.map, self.queue, self.messages = MapView(actions), QueuePanel(actions), Messages()
        self.queue.model.is_by_radio = line.is_by_radio
        self.carpool = CarpoolPanel(actions)
        self.side = Side(self.carpool, self.map)
        self.docks = Docks(window, {"requests": self.queue, "carpool": self.side, "messages": self.messages}, actions)
        self.overrides = Overrides(window, line, actions, self.side)
        self.overrides.allow_dragging(self.queue, self.map, self.carpool)
        for panel in (self.queue, self.carpool, self.messages, self.map):
            panel.selected.connect(line.select)
        line.selected.connect(self._mark)
        line.said.connect(lambda text, request: self.messages.say(line.snapshot, text, request))
        actions["reset_layout"].triggered.connect(self.docks.reset)

    def begin(self, finder: PlaceFinder) -> None:
        self.map.show_city(finder.city)
        self.go_to = GoTo(self.map, finder, self._line.follow)
        self.desk = Desk(self._window, self._line, self._actions, self.side, finder)
        self.carpool.surround(self.desk.card, self.desk.card.trail)
        self._actions["go_to"].triggered.connect(self.go_to.begin)
        self.queue.asked_about.connect(self.desk.offer_menu)
        self.map.setFocus()

    def show_snapshot(self, turns: Container[int]) -> None:
        snapshot = self._line.snapshot
        self.map.show_snapshot(snapshot)
        in_alarm = filter(None, (self._line.boxes.boxes.get(alarm.device) for alarm in self._line.boxes.alarms))
        self.map.overlay.alarms = snapshot.fleet.points[
            [box.taxi for box in in_alarm if box.taxi < len(snapshot.fleet.taxis)]
        ]
        if 0 in turns:
            self.queue.show_snapshot(snapshot)
        if 4 in turns:
            self.map.show_waiting(snapshot)
            self.overrides.show_snapshot()
        if 8 in turns or snapshot.detail.selection != self._shown:
            self._shown = snapshot.detail.selection
            self.carpool.show_snapshot(snapshot)
            self.desk.show_selection()
        if page := self.side.page:
            page.keep_fresh()
        elif not self._has_selected and snapshot.fleet.parties.max(initial=0) > 1:  # to begin with, something to see
            self._line.select(Selection(taxi=int(snapshot.fleet.parties.argmax())))

    def find(self) -> None:
        self.docks.docks["requests"].show()
        self.queue.begin_search()

    def deselect(self) -> None:
        if self.overrides.dragging.give_up():
            return
        if isinstance(field := self._window.focusWidget(), QLineEdit):
            field.clear()
            self.map.setFocus()
        elif page := self.side.page:
            page.closed.emit()
        else:
            self.map.show_marker(None)
            self._line.select(Selection())

    def select_next(self) -> None:
        shared, current = np.flatnonzero(self._line.snapshot.fleet.states == TaxiState.SHARED).tolist(), self._line.taxi
        if shared:
            following = (taxi for taxi in shared if current is None or taxi > current)
            self._line.select(Selection(taxi=next(following, shared[0])))
        else:
            self._line.say(tr("No taxi is shared just now."))

    def _mark(self, selection: Selection) -> None:
        self._has_selected = True
        self.queue.show_selection(selection)
