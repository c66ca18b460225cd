"""The main window: it passes each snapshot to the panels, and each of the operator's actions to the link."""

from collections.abc import Callable
from concurrent.futures import Future

import numpy as np
from PySide6.QtCore import QByteArray, QSettings, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QGuiApplication, QIcon
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QToolBar

from coride.bundled import resource
from coride.centre.commands import Cancel, Command, Playback, SetPaused, SetSpeed
from coride.centre.link import Failed, Link, Starting
from coride.centre.snapshot import Selection, Snapshot
from coride.console import dialogs, theme, words
from coride.console.actions import build_actions, colour_icons
from coride.console.carpool.panel import CarpoolPanel
from coride.console.docks import Docks
from coride.console.header import Header
from coride.console.map.view import MapView
from coride.console.messages import Messages
from coride.console.queue_panel import QueuePanel
from coride.console.start_page import StartPage
from coride.console.widgets import named
from coride.console.words import tr
from coride.model.taxi import TaxiState

SPEEDS = (1, 2, 5, 10, 20, 30, 60, 120)
_FRAME_MS = 33
_FRAMES_A_ROUND = 12
"""The map moves every frame. Text is read, not watched, so the panels take turns, each once a round."""
_ALWAYS_ENABLED = ("quit", "dark", "keys", "about")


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
        self._asked_speed: float | None = None
        self._frame, self._has_selected = 0, False
        self.commands = build_actions(self)
        self.start_page, self.map = StartPage(self.windowIcon()), MapView(self.commands)
        self.header, self.queue, self.messages = Header(self.commands), QueuePanel(), Messages()
        self.carpool = CarpoolPanel(self.commands)
        self._lay_out()
        self._connect()
        self._timer = QTimer(self, interval=_FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._poll)
        self._timer.start()

    def _lay_out(self) -> None:
        self._pages = QStackedWidget()
        self._pages.addWidget(self.start_page)
        self._pages.addWidget(self.map)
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
            "find": self._find,
            "next_carpool": self._select_next_carpool,
            "deselect": self._deselect,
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
        self._enable(False)

    def _enable(self, running: bool) -> None:
        for name, action in self.commands.items():
            action.setEnabled(running or name in _ALWAYS_ENABLED)

    def set_theme(self, name: str) -> None:
        theme.apply(theme.THEMES.get(name, theme.LIGHT))
        self.setStyleSheet(theme.style_sheet())
        self.commands["dark"].setChecked(theme.current() is theme.DARK)
        colour_icons(self.commands.values())
        self.map.restyle()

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
        self.map.setFocus()
        name = tr("{} (fictional)").format(snapshot.city.name) if snapshot.city.fictional else snapshot.city.name
        self.setWindowTitle(f"{name} – coRide")
        self.messages.show_snapshot(snapshot)
        self.messages.say(
            snapshot, tr("Dispatching {:,} simulated taxis in {}.").format(len(snapshot.fleet.taxis), name)
        )
        self.started.emit()

    def _show(self, snapshot: Snapshot) -> None:
        newly_selected = self.snapshot is None or snapshot.detail.selection != self.snapshot.detail.selection
        if self.snapshot is None or snapshot.paused != self.snapshot.paused:
            self.commands["pause"].setChecked(snapshot.paused)
        self.snapshot, turn = snapshot, self._frame % _FRAMES_A_ROUND
        self._frame += 1
        self.header.show_clock(snapshot)
        self.map.show_snapshot(snapshot)
        if turn == 0:
            self.queue.show_snapshot(snapshot)
        if turn == 4:
            self.header.show_figures(snapshot)
            self.map.show_waiting(snapshot)
            self.messages.show_snapshot(snapshot)
        if turn == 8 or newly_selected:
            self.carpool.show_snapshot(snapshot)
            self.commands["cancel"].setEnabled(bool(snapshot.detail.job and snapshot.detail.job.can_be_cancelled))
        if not self._has_selected and snapshot.fleet.parties.max(initial=0) > 1:  # to begin with, a carpool to look at
            self.select(Selection(taxi=int(snapshot.fleet.parties.argmax())))
        while self._sent and self._sent[0].done():
            if refusal := self._sent.pop(0).exception():
                self.messages.say(snapshot, str(refusal))

    def _send(self, command: Command | Playback) -> None:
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
        if self.queue.search.hasFocus():
            self.queue.search.clear()
            self.map.setFocus()
        else:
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
