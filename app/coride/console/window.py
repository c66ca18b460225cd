"""The main window: it passes each snapshot to the panels, and each of the operator's actions to the link."""

from collections.abc import Callable, Container
from concurrent.futures import Future

import numpy as np
from PySide6.QtCore import QByteArray, QSettings, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QGuiApplication, QIcon
from PySide6.QtWidgets import QLineEdit, QMainWindow, QStackedWidget, QTabBar, QToolBar

from coride.bundled import resource
from coride.centre.commands import Cancel, Order, SetPaused, SetSpeed
from coride.centre.link import Failed, Link, Starting
from coride.centre.snapshot import Selection, Snapshot
from coride.console import dialogs, theme, words
from coride.console.actions import Workspace, build_actions, colour_icons, only_outside
from coride.console.ahead.workspace import PlanAhead
from coride.console.carpool.panel import CarpoolPanel
from coride.console.docks import Docks
from coride.console.header import Header
from coride.console.map.view import MapView
from coride.console.messages import Messages
from coride.console.new_city import NewCityDialog
from coride.console.places.finder import PlaceFinder
from coride.console.places.go_to import GoTo
from coride.console.queue_panel import QueuePanel
from coride.console.start_page import StartPage
from coride.console.widgets import named
from coride.console.words import tr
from coride.model.taxi import TaxiState

SPEEDS = (1, 2, 5, 10, 20, 30, 60, 120)
_FRAME_MS = 33
_FRAMES_A_ROUND = 12
"""The map moves every frame. Text is read, not watched, so the panels take turns, each once a round."""
_ALWAYS_ENABLED = ("quit", "new_city", "dark", "keys", "about")


class MainWindow(QMainWindow):
    started = Signal()
    failed = Signal(Exception)

    def __init__(self, link: Link, settings: QSettings) -> None:
        super().__init__()
        self.setWindowTitle("coRide")
        self.setWindowIcon(QIcon(str(resource("icons", "coride.svg"))))
        self._link, self._settings = link, settings
        self.snapshot: Snapshot | None = None
        self.selection = Selection()
        self._sent: list[Future[None]] = []
        self._finder: PlaceFinder | None = None
        self.go_to: GoTo | None = None
        self._asked_speed: float | None = None
        self._frame, self._has_selected = 0, False
        self.commands = build_actions(self)
        self.start_page, self.map = StartPage(self.windowIcon()), MapView(self.commands)
        self.header, self.queue, self.messages = Header(self.commands), QueuePanel(), Messages()
        self.carpool = CarpoolPanel(self.commands)
        self.plan_ahead = PlanAhead(self.commands, link)
        self._lay_out()
        self._connect()
        self._timer = QTimer(self, interval=_FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._poll)
        self._timer.start()

    def _lay_out(self) -> None:
        self._pages = QStackedWidget()
        self._pages.addWidget(self.start_page)
        self._pages.addWidget(self.map)
        self._pages.addWidget(self.plan_ahead)
        self.tabs = named(QTabBar(drawBase=False, expanding=False), "workspaces")
        self.tabs.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        for index, name in enumerate(("dispatch", "plan_ahead")):
            self.tabs.addTab(self.commands[name].text())
            self.tabs.setTabToolTip(index, self.commands[name].toolTip())
        self.menuBar().setNativeMenuBar(False)  # which could not hold the tabs
        self.menuBar().setCornerWidget(self.tabs)
        self.setCentralWidget(self._pages)
        self._top = named(QToolBar(movable=False), "header")
        self._top.addWidget(self.header)
        self._top.toggleViewAction().setVisible(False)
        self.addToolBar(self._top)
        self._top.hide()
        panels = {"requests": self.queue, "carpool": self.carpool, "messages": self.messages}
        self.docks = Docks(self, panels, self.commands)
        geometry = self._settings.value("geometry")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            self.resize(self.screen().availableSize() * 0.92)
        system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
        self.set_theme(str(self._settings.value("theme", "dark" if system_is_dark else "light")))

    def _connect(self) -> None:
        handlers: dict[str, Callable[[], object]] = {
            "quit": self.close,
            "dispatch": lambda: self.tabs.setCurrentIndex(Workspace.DISPATCH),
            "plan_ahead": lambda: self.tabs.setCurrentIndex(Workspace.PLAN_AHEAD),
            "new_city": lambda: NewCityDialog(self).open(),
            "go_to": lambda: self.go_to.begin() if self.go_to else None,
            "find": self._find,
            "next_carpool": lambda: (self._select_next_carpool if self._is_live else self.plan_ahead.select_next)(),
            "deselect": lambda: (self._deselect if self._is_live else self.plan_ahead.deselect)(),
            "cancel": self._cancel,
            "pause": lambda: self._send(SetPaused(self.commands["pause"].isChecked())),
            "slower": lambda: self._change_speed(faster=False),
            "faster": lambda: self._change_speed(faster=True),
            "reset_layout": self.docks.reset,
            "dark": self._switch_theme,
            "keys": lambda: dialogs.show_keys(self, self.commands.values()),
            "about": lambda: dialogs.show_about(self),
        }
        for name, handler in handlers.items():
            self.commands[name].triggered.connect(handler)
        for panel in (self.queue, self.carpool, self.messages, self.map):
            panel.selected.connect(self.select)
        self.tabs.currentChanged.connect(self._show_workspace)
        self._enable(False)

    @property
    def _is_live(self) -> bool:
        return self.tabs.currentIndex() == Workspace.DISPATCH

    def _enable(self, running: bool) -> None:
        elsewhere = only_outside(Workspace(self.tabs.currentIndex()))
        self.tabs.setEnabled(running)
        for name, action in self.commands.items():
            action.setEnabled((running and name not in elsewhere) or name in _ALWAYS_ENABLED)

    def _show_workspace(self) -> None:
        if self._is_live:
            self._pages.setCurrentWidget(self.map)
            self.docks.bring_back()
            self.map.setFocus()
        else:
            self.docks.put_away()
            self._pages.setCurrentWidget(self.plan_ahead)
            self.plan_ahead.setFocus()
        self._enable(True)
        if self.snapshot is not None:
            self._show(self.snapshot, in_full=True)

    def set_theme(self, name: str) -> None:
        theme.apply(theme.THEMES.get(name, theme.LIGHT))
        self.setStyleSheet(theme.style_sheet())
        self.commands["dark"].setChecked(theme.current() is theme.DARK)
        colour_icons(self.commands.values())
        self.map.restyle()
        self.plan_ahead.restyle()

    def select(self, selection: Selection) -> None:
        self.selection, self._has_selected = selection, True
        self._link.watch(selection)
        self.queue.show_selection(selection)

    def closeEvent(self, event: QCloseEvent) -> None:
        self._timer.stop()
        self._settings.setValue("geometry", self.saveGeometry())
        if self.snapshot is not None:
            self.docks.remember(self._settings)
        self._link.close()
        self.map.stop()
        self.plan_ahead.stop()
        if self._finder is not None:
            self._finder.stop()
        event.accept()

    def _poll(self) -> None:
        match self._link.status():
            case Starting() as status:
                self.start_page.show_progress(status)
            case Failed(error):
                self._timer.stop()
                self._enable(False)
                self.start_page.show_failure(error)
                self._pages.setCurrentWidget(self.start_page)
                self.failed.emit(error)
            case Snapshot() as snapshot:
                if self.snapshot is None:
                    self._open(snapshot)
                self._show(snapshot)

    def _open(self, snapshot: Snapshot) -> None:
        self._pages.setCurrentWidget(self.map)
        self.docks.restore(self._settings)
        self._top.show()
        self._enable(True)
        self.map.show_city(snapshot.city)
        self._finder = PlaceFinder(snapshot.city)
        self.go_to = GoTo(self.map, self._finder, self._sent.append)
        self.plan_ahead.show_city(snapshot, self._finder)
        self.map.setFocus()
        name = snapshot.city.title
        self.setWindowTitle(f"{name} – coRide")
        self.messages.show_snapshot(snapshot)
        self.messages.say(
            snapshot, tr("Dispatching {:,} simulated taxis in {}.").format(len(snapshot.fleet.taxis), name)
        )
        self.started.emit()

    def _show(self, snapshot: Snapshot, *, in_full: bool = False) -> None:
        before, self.snapshot = self.snapshot, snapshot
        turns = range(_FRAMES_A_ROUND) if in_full else [self._frame % _FRAMES_A_ROUND]
        self._frame += 1
        if before is None or snapshot.paused != before.paused:
            self.commands["pause"].setChecked(snapshot.paused)
        self.header.show_clock(snapshot)
        if 4 in turns:
            self.header.show_figures(snapshot)
            self.messages.show_snapshot(snapshot)
        if self._is_live:
            newly_selected = before is None or snapshot.detail.selection != before.detail.selection
            self._show_dispatch(snapshot, [*turns, 8] if newly_selected else turns)
        else:
            self.plan_ahead.show_snapshot(snapshot, in_full=0 in turns)
        while self._sent and self._sent[0].done():
            if refusal := self._sent.pop(0).exception():
                self.messages.say(snapshot, str(refusal))

    def _show_dispatch(self, snapshot: Snapshot, turns: Container[int]) -> None:
        self.map.show_snapshot(snapshot)
        if 0 in turns:
            self.queue.show_snapshot(snapshot)
        if 4 in turns:
            self.map.show_waiting(snapshot)
        if 8 in turns:
            self.carpool.show_snapshot(snapshot)
            self.commands["cancel"].setEnabled(bool(snapshot.detail.job and snapshot.detail.job.can_be_cancelled))
        if not self._has_selected and snapshot.fleet.parties.max(initial=0) > 1:  # to begin with, a carpool to look at
            self.select(Selection(taxi=int(snapshot.fleet.parties.argmax())))

    def _send(self, command: Order) -> None:
        self._sent.append(self._link.send(command))

    def _change_speed(self, faster: bool) -> None:
        assert self.snapshot is not None
        speed = self._asked_speed or self.snapshot.speed  # two quick presses must not start from one snapshot
        above, below = [each for each in SPEEDS if each > speed], [each for each in SPEEDS if each < speed]
        self._asked_speed = min(above, default=speed) if faster else max(below, default=speed)
        self._send(SetSpeed(self._asked_speed))

    def _find(self) -> None:
        self.docks.docks["requests"].show()
        self.queue.begin_search()

    def _deselect(self) -> None:
        if isinstance(field := self.focusWidget(), QLineEdit):
            field.clear()
            self.map.setFocus()
        else:
            self.map.show_marker(None)
            self.select(Selection())

    def _select_next_carpool(self) -> None:
        assert self.snapshot is not None
        shared = np.flatnonzero(self.snapshot.fleet.states == TaxiState.SHARED).tolist()
        current = self.snapshot.detail.taxi if self.selection.taxi is None else self.selection.taxi
        if shared:
            self.select(Selection(taxi=next((taxi for taxi in shared if current is None or taxi > current), shared[0])))
        else:
            self.messages.say(self.snapshot, tr("No taxi is shared just now."))

    def _cancel(self) -> None:
        if self.snapshot is not None and (job := self.snapshot.detail.job):
            question = tr("Cancel request {}?\n{}").format(job.request.id, words.trip(job, self.snapshot.city))
            cancel = Cancel(job.request.id)
            dialogs.confirm(self, question, tr("Cancel the request"), tr("Keep it"), lambda: self._send(cancel))

    def _switch_theme(self) -> None:
        self.set_theme("dark" if self.commands["dark"].isChecked() else "light")
        self._settings.setValue("theme", theme.current().name)
