"""The main window: it lays the workspaces out, and passes each snapshot to the one on show."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QByteArray, QSettings, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QGuiApplication, QIcon
from PySide6.QtWidgets import QMainWindow, QMenu, QSizePolicy, QStackedWidget, QTabBar, QToolBar, QWidget

from coride.bundled import resource
from coride.centre.commands import SetPaused, SetSpeed
from coride.centre.link import Failed, Link, Starting
from coride.centre.snapshot import Selection, Snapshot
from coride.console import dialogs, theme, words
from coride.console.actions import Workspace, build_actions, colour_icons, only_outside
from coride.console.boxes.alarm_bar import AlarmBar
from coride.console.desk.advice import has_taxis
from coride.console.dispatch import FRAMES_A_ROUND, Dispatch
from coride.console.fields import side_by_side
from coride.console.header import Header
from coride.console.language.choice import offer_languages
from coride.console.line import Line
from coride.console.new_city import NewCityDialog
from coride.console.office import Office
from coride.console.open_dialog import OpenDialog
from coride.console.places.finder import PlaceFinder
from coride.console.start_page import StartPage
from coride.console.widgets import Remark, named
from coride.console.words import tr
from coride.console.workspace_page import WorkspacePage
from coride.console.workspaces import Workspaces

SPEEDS = (1, 2, 5, 10, 20, 30, 60, 120)
_FRAME_MS = 33
_ALWAYS_ENABLED = ("quit", "new_city", "open", "dark", "keys", "about")
_TABS = "dispatch", "plan_ahead", "fleet", "boxes", "bench", "simulator", "reports"
_PLAYBACK = "pause", "slower", "faster"


class MainWindow(QMainWindow):
    started = Signal()
    failed = Signal(Exception)

    def __init__(self, link: Link, settings: QSettings) -> None:
        super().__init__()
        self.setWindowTitle("coRide")
        self.setWindowIcon(QIcon(str(resource("icons", "coride.svg"))))
        self._link, self._settings, self.line = link, settings, Line(link)
        self.snapshot: Snapshot | None = None
        self._finder: PlaceFinder | None = None
        self._asked_speed: float | None = None
        self._frame, self._has_failed = 0, False
        self.commands = build_actions(self)
        self.start_page, self.header, self.fault = StartPage(self.windowIcon()), Header(self.commands), Remark()
        self.dispatch, self._pages = Dispatch(self, self.line, self.commands), QStackedWidget()
        self.workspaces = Workspaces(self._pages, link, self.line, self.commands)
        self.map, self.queue, self.carpool = self.dispatch.map, self.dispatch.queue, self.dispatch.carpool
        self.messages, self.docks = self.dispatch.messages, self.dispatch.docks
        self.office = Office(self, self.line, self.commands, self.map)
        self.alarm_bar = AlarmBar(self.line, self.commands)
        self._lay_out()
        self._connect()
        self._timer = QTimer(self, interval=_FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._poll)
        self._timer.start()

    def _lay_out(self) -> None:
        self._pages.setMinimumWidth(320)  # or a wide page that is hidden would squeeze the docks
        for page in (self.start_page, self.map):
            self._pages.addWidget(page)
        self.tabs = named(QTabBar(drawBase=False, expanding=False), "workspaces")
        self.tabs.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        for index, name in enumerate(_TABS):
            self.tabs.addTab(self.commands[name].text())
            self.tabs.setTabToolTip(index, self.commands[name].toolTip())
        self.menuBar().setNativeMenuBar(False)  # which could not hold the tabs
        self.menuBar().setCornerWidget(self.tabs)
        self.setCentralWidget(self._pages)
        self._top, self._banner = (
            self._add_bar(self.header, "header"),
            self._add_bar(side_by_side(self.fault), "banner"),
        )
        self.fault.setFixedHeight(2 * self.fault.fontMetrics().height() + 14)  # a bar cannot tell how it will wrap
        self._alarms = self._add_bar(self.alarm_bar, "alarms")
        geometry = self._settings.value("geometry")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            self.resize(self.screen().availableSize() * 0.92)
        system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
        self.set_theme(str(self._settings.value("theme", "dark" if system_is_dark else "light")))

    def _add_bar(self, content: QWidget, name: str) -> QToolBar:
        bar = named(QToolBar(movable=False), name)
        content.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        bar.addWidget(content)
        bar.toggleViewAction().setVisible(False)
        self.addToolBar(bar)
        self.addToolBarBreak()
        bar.hide()
        return bar

    def _connect(self) -> None:
        handlers: dict[str, Callable[[], object]] = {
            "quit": self._quit,
            "new_city": self._import_city,
            "open": lambda: self._offer_to_open(None),
            "book": lambda: self.tabs.setCurrentIndex(Workspace.DISPATCH),
            "find": self._find,
            "next_carpool": lambda: (self._page or self.dispatch).select_next(),
            "deselect": lambda: (self._page or self.dispatch).deselect(),
            "taxi_past": self._show_past,
            "taxi_box": self._show_box,
            "show_alarm": self._show_alarm,
            "pause": lambda: self.line.send(SetPaused(self.commands["pause"].isChecked())),
            "slower": lambda: self._change_speed(faster=False),
            "faster": lambda: self._change_speed(faster=True),
            "dark": self._switch_theme,
            "keys": lambda: dialogs.show_keys(self, self._menus()),
            "about": lambda: dialogs.show_about(self),
        }
        for name, handler in handlers.items():
            self.commands[name].triggered.connect(handler)
        for index, name in enumerate(_TABS):
            self.commands[name].triggered.connect(lambda _=False, index=index: self.tabs.setCurrentIndex(index))
        self.tabs.currentChanged.connect(self._show_workspace)
        self.workspaces.opened.connect(self._show_on_map)
        offer_languages(self._menu_of("dark"), self, self._settings)
        self._enable(False)

    @property
    def workspace(self) -> Workspace:
        return Workspace(self.tabs.currentIndex())

    @property
    def _page(self) -> WorkspacePage | None:
        return self.workspaces.page(self.workspace)

    @property
    def selection(self) -> Selection:
        return self.line.selection

    def select(self, selection: Selection) -> None:
        self.line.select(selection)

    def set_theme(self, name: str) -> None:
        theme.apply(theme.THEMES.get(name, theme.LIGHT))
        self.setStyleSheet(theme.style_sheet())
        self.commands["dark"].setChecked(theme.current() is theme.DARK)
        colour_icons(self.commands.values())
        self.map.restyle()
        for page in self.workspaces.built:
            page.restyle()

    def closeEvent(self, event: QCloseEvent) -> None:
        if event.spontaneous() and self._open_jobs():
            event.ignore()
            self._quit()
            return
        self._timer.stop()
        self._settings.setValue("geometry", self.saveGeometry())
        for page in self.workspaces.built:
            page.stop()
        self.line.close()
        self.alarm_bar.siren.stop()
        self.map.stop()
        if self._finder is not None:
            self.docks.remember(self._settings)
            self._finder.stop()
        event.accept()

    def _open_jobs(self) -> int:
        """Of a real centre that is running."""
        is_running = self._timer.isActive() and not (self._has_failed or self.line.remote)
        is_real = self.snapshot is not None and self.snapshot.is_real and is_running
        return sum(job.is_open for job in self.line.snapshot.jobs.values()) if is_real else 0

    def _quit(self) -> None:
        if jobs := self._open_jobs():
            question = tr(
                "Stop the centre, with {:,} open requests? They are kept, but nothing is dispatched meanwhile."
            )
            dialogs.confirm(self, question.format(jobs), tr("Stop it"), tr("Go on"), self.close)
        else:
            self.close()

    def _import_city(self) -> None:
        (dialog := NewCityDialog(self)).wanted.connect(self._offer_to_open)
        dialog.open()

    def _offer_to_open(self, city: Path | None) -> None:
        OpenDialog(self, self.line, city).open()

    def _menus(self) -> list[QMenu]:
        menus = self.menuBar().findChildren(QMenu, options=Qt.FindChildOption.FindDirectChildrenOnly)
        return [menu for menu in menus if menu.title() and menu.menuAction().isVisible()]

    def _menu_of(self, command: str) -> QMenu:
        return next(menu for menu in self._menus() if self.commands[command] in menu.actions())

    def _enable(self, running: bool) -> None:
        elsewhere = only_outside(self.workspace)
        self.tabs.setEnabled(running)
        for name, action in self.commands.items():
            action.setEnabled((running and name not in elsewhere) or name in _ALWAYS_ENABLED)

    def _show_workspace(self) -> None:
        page = self._page or self.map
        if page is not self.map:
            self.docks.put_away()
        self._pages.setCurrentWidget(page)
        if isinstance(page, WorkspacePage):
            page.begin()
        else:
            self.docks.bring_back()
        page.setFocus()
        if page is self.map and (form := self.dispatch.side.page):
            form.resume()
        self._enable(True)
        self._show(self.line.snapshot, in_full=True)

    def _poll(self) -> None:
        answered = self.line.answered()  # before the status, so that the snapshot already shows what they did
        try:
            match self._link.status():
                case Starting() as status:
                    self.start_page.show_progress(status)
                case Failed(error) if not self._has_failed:
                    self._show_failure(error)
                case Snapshot() as snapshot:
                    self.line.snapshot, is_first = snapshot, self.snapshot is None
                    if is_first:
                        self._open(snapshot)
                    self._show(snapshot, in_full=is_first or any(errand.is_command for errand in answered))
        finally:  # a panel that keeps failing must not keep the operator from hearing of a booking
            self.line.finish(answered)

    def _show_failure(self, error: Exception) -> None:
        self._has_failed = True
        self._enable(False)
        self.start_page.show_failure(error)
        self._pages.setCurrentWidget(self.start_page)
        self.failed.emit(error)

    def _open(self, snapshot: Snapshot) -> None:
        self._pages.setCurrentWidget(self.map)
        self.docks.restore(self._settings)
        self._top.show()
        self._enable(True)
        remote = self.line.remote
        self._finder = self.workspaces.finder = PlaceFinder(snapshot.city, remote.places if remote else None)
        self.dispatch.begin(self._finder)
        self.dispatch.go_to.menu_opened.connect(self.office.add_to_menu)
        if self.line.devices:
            self.line.work(self.alarm_bar.siren.prepare, self.alarm_bar.siren.use)
        if snapshot.is_real:
            self._hide_playback()
        seat = tr("{} at {}").format(remote.operator, remote.url) if remote else "coRide"
        self.setWindowTitle(f"{snapshot.city.title} – {seat}")
        self.messages.show_snapshot(snapshot)
        self.line.say(_greeting(snapshot))
        self.started.emit()

    def _hide_playback(self) -> None:
        for action in (self._menu_of("pause").menuAction(), *(self.commands[name] for name in _PLAYBACK)):
            action.setVisible(False)
        for control in self.header.playback:
            control.hide()

    def _show(self, snapshot: Snapshot, *, in_full: bool = False) -> None:
        before, self.snapshot = self.snapshot, snapshot
        turns = range(FRAMES_A_ROUND) if in_full else [self._frame % FRAMES_A_ROUND]
        self._frame += 1
        self.alarm_bar.show_alarms()  # first, so that no fault in another panel can hide one
        self._alarms.setVisible(self.alarm_bar.alarm is not None)
        if before is None or snapshot.paused != before.paused:
            self.commands["pause"].setChecked(snapshot.paused)
        self.header.show_clock(snapshot)
        if 4 in turns:
            self.header.show_figures(snapshot)
            self.messages.show_snapshot(snapshot)
            self.fault.say(_trouble(snapshot))
            self._banner.setVisible(bool(self.fault.text()))
        if page := self._page:
            page.show_snapshot(in_full=0 in turns)
        else:
            self.dispatch.show_snapshot(turns)

    def _change_speed(self, faster: bool) -> None:
        speed = self._asked_speed or self.line.snapshot.speed  # two quick presses must not start from one snapshot
        above, below = [each for each in SPEEDS if each > speed], [each for each in SPEEDS if each < speed]
        self._asked_speed = min(above, default=speed) if faster else max(below, default=speed)
        self.line.send(SetSpeed(self._asked_speed))

    def _find(self) -> None:
        if not ((page := self._page) and page.find_text()):
            self.tabs.setCurrentIndex(Workspace.DISPATCH)
            self.dispatch.find()

    def _show_past(self) -> None:
        if (taxi := self.line.taxi) is not None:
            self.tabs.setCurrentIndex(Workspace.FLEET)
            self.workspaces.fleet.show_taxi(taxi)

    def _show_box(self) -> None:
        if box := self.line.box_of(self.line.taxi):
            self.tabs.setCurrentIndex(Workspace.BOXES)
            self.workspaces.boxes.show_device(box.device)
            self.workspaces.boxes.talk.setFocus()

    def _show_alarm(self) -> None:
        if (alarm := self.alarm_bar.alarm) and (box := self.line.boxes.boxes.get(alarm.device)):
            self._show_on_map(Selection(taxi=box.taxi))

    def _show_on_map(self, selection: Selection) -> None:
        self.tabs.setCurrentIndex(Workspace.DISPATCH)
        self.select(selection)

    def _switch_theme(self) -> None:
        self.set_theme("dark" if self.commands["dark"].isChecked() else "light")
        self._settings.setValue("theme", theme.current().name)


def _trouble(snapshot: Snapshot) -> str:
    if snapshot.cut_off:
        text = tr("Cut off from the centre. All is shown as it was at {}. {}")
        return text.format(words.clock(snapshot.now, snapshot.city, seconds=True), snapshot.cut_off)
    return snapshot.fault and tr("Dispatch stands still until it can be stored. {}.").format(snapshot.fault)


def _greeting(snapshot: Snapshot) -> str:
    if not has_taxis(snapshot):
        return tr("No taxi is on duty. Add some, or import them, in Fleet (F4).") + (
            tr(" Or try a virtual box, in Simulator (F11).") if snapshot.city.fictional else ""
        )
    text = tr("Dispatching {:,} taxis in {}.") if snapshot.is_real else tr("Dispatching {:,} simulated taxis in {}.")
    return text.format(len(snapshot.fleet.taxis), snapshot.city.title)
