"""Everything that an operator can do, as data: its menu, its key and its icon."""

from collections.abc import Iterable
from enum import IntEnum
from functools import partial
from typing import NamedTuple

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow

from coride.console.icons import icon
from coride.console.words import tr


class Workspace(IntEnum):
    DISPATCH = 0
    PLAN_AHEAD = 1
    FLEET = 2
    BOXES = 3
    BENCH = 4
    SIMULATOR = 5
    REPORTS = 6


class Spec(NamedTuple):
    id: str
    title: str
    keys: str
    """Separated by spaces."""
    icon: str = ""
    checkable: bool = False
    workspace: Workspace | None = None
    """The only one in which it works, if any."""
    is_on_selection: bool = False
    """Whether it depends on what is selected."""
    short: str = ""
    """For a button."""


def _menus() -> dict[str, list[Spec | None]]:
    """None is a separator."""
    live, ahead, fleet = (partial(Spec, workspace=workspace) for workspace in list(Workspace)[:3])
    chosen = partial(live, is_on_selection=True)
    return {
        tr("&File"): [
            Spec("new_city", tr("New city…"), "Ctrl+N"),
            Spec("open", tr("Open a city or a centre…"), "Ctrl+Shift+N"),
            None,
            Spec("takings", tr("Takings and statements…"), "Ctrl+T"),
            Spec("manifest", tr("Manifest of open jobs…"), "Ctrl+M"),
            Spec("audit", tr("The centre’s audit trail…"), "Ctrl+Shift+T"),
            Spec("page", tr("The passengers’ page…"), "Ctrl+Shift+P"),
            Spec("backup", tr("Back up…"), "Ctrl+Shift+B"),
            None,
            Spec("add_trips", tr("Add a file to the study…"), "Ctrl+O", workspace=Workspace.REPORTS),
            Spec("run_study", tr("Run the study"), "Ctrl+Shift+Return", workspace=Workspace.REPORTS),
            Spec("stop_study", tr("Stop the study"), "Ctrl+.", workspace=Workspace.REPORTS),
            Spec("open_report", tr("Open the report"), "Ctrl+Shift+O", workspace=Workspace.REPORTS),
            None,
            Spec("settings", tr("Settings…"), "Ctrl+,"),
            Spec("quit", tr("Quit"), "Ctrl+Q"),
        ],
        tr("&Request"): [
            Spec("book", tr("New booking"), "B Ctrl+B"),
            live("reopen", tr("Reopen the closed form"), "Shift+B"),
            Spec("standings", tr("Standing bookings…"), "W"),
            None,
            chosen("edit", tr("Edit…"), "C"),
            chosen("hold", tr("Hold"), "Ctrl+H"),
            chosen("cancel", tr("Cancel the request…"), "Del", short=tr("Cancel", "a request")),
            chosen("no_show", tr("No-show…"), "X"),
            chosen("rebook", tr("Rebook…"), "R"),
            chosen("return_trip", tr("Return trip…"), "Shift+R"),
            None,
            chosen("driver_accepts", tr("The driver accepts"), "Ctrl+K", short=tr("Accepts")),
            chosen("driver_declines", tr("The driver declines"), "Ctrl+Shift+K", short=tr("Declines")),
            chosen("picked_up", tr("Picked up"), "Ctrl+U"),
            chosen("dropped_off", tr("Dropped off…"), "D"),
            chosen("receipt", tr("Receipt…"), "Ctrl+P"),
        ],
        tr("&Override"): [
            live("undo", tr("Undo"), "Ctrl+Z"),
            live("redo", tr("Redo"), "Ctrl+Shift+Z Ctrl+Y"),
            None,
            chosen("move", tr("Choose a taxi…"), "M"),
            chosen("take_suggestion", tr("Take the suggested taxi…"), "Y", short=tr("Take it")),
            chosen("take_out", tr("Take out of its taxi…"), "T"),
            chosen("pin", tr("Pin"), "P"),
            None,
            chosen("reorder", tr("Reorder the stops…"), "O", short=tr("Reorder")),
            chosen("split", tr("Split the carpool…"), "S", short=tr("Split")),
            chosen("merge", tr("Merge into a carpool…"), "Shift+M", short=tr("Merge")),
            chosen("swap", tr("Swap the taxi…"), "Shift+S", short=tr("Swap")),
        ],
        tr("&Dispatch"): [
            live("automatic", tr("Automatic"), "Alt+1", checkable=True),
            live("suggest", tr("Suggest only"), "Alt+2", checkable=True),
            live("manual", tr("Manual"), "Alt+3", checkable=True),
            None,
            Spec("find", tr("Find a request, caller or taxi"), "Ctrl+F /"),
            Spec("next_carpool", tr("Next carpool"), "N"),
            live("earlier", tr("Show parties that have alighted"), "E", checkable=True),
            Spec("deselect", tr("Clear the selection"), "Esc"),
        ],
        tr("&Taxis"): [
            chosen("locate", tr("Say where the taxi is…"), "Shift+L", short=tr("Where it is")),
            chosen("taxi_past", tr("The taxi’s track and requests"), "Shift+T", short=tr("Track and requests")),
            chosen("taxi_box", tr("The taxi’s box, and messages"), "Shift+X", short=tr("Its box")),
            None,
            Spec("acknowledge", tr("Acknowledge the alarm"), "F12"),
            Spec("show_alarm", tr("Show the taxi in alarm"), "Shift+F12"),
            None,
            fleet("add_taxi", tr("Add a taxi…"), "Ins"),
            fleet("import_fleet", tr("Import…"), "Ctrl+I"),
            fleet("export_fleet", tr("Export…"), "Ctrl+Shift+E"),
        ],
        tr("&Plan"): [
            ahead("plan", tr("Plan", "the verb"), "F5"),
            ahead("stop", tr("Stop, and keep the best so far"), "Shift+F5"),
            None,
            ahead("accept", tr("Accept the plan…"), "Ctrl+Return"),
            ahead("late", tr("Add a late request…"), "Ctrl+L"),
            ahead("withdraw", tr("Withdraw the plan…"), "Ctrl+Backspace"),
            ahead("export", tr("Export the plan…"), "Ctrl+E"),
            None,
            ahead("next_drawing", tr("Map, spokes or list"), "G"),
            ahead("earlier_page", tr("Earlier carpools"), "Alt+Left", "back"),
            ahead("later_page", tr("Later carpools"), "Alt+Right", "onward"),
        ],
        tr("&Simulation"): [
            Spec("pause", tr("Pause"), "Space", "pause", checkable=True),
            Spec("slower", tr("Slower"), "[", "slower"),
            Spec("faster", tr("Faster"), "]", "faster"),
        ],
        tr("&Map"): [
            live("go_to", tr("Go to a place"), "Ctrl+G"),
            Spec("zoom_in", tr("Zoom in"), "+ =", "plus"),
            Spec("zoom_out", tr("Zoom out"), "-", "minus"),
            Spec("whole_city", tr("Show the whole city"), "0", "frame"),
            Spec("zoom_selection", tr("Zoom to the selection"), "Z", "route"),
            live("follow", tr("Follow the selected taxi"), "F", "sights", checkable=True),
            None,
            live("legend", tr("Legend"), "L", checkable=True),
            live("areas", tr("ρ by area"), "Ctrl+R", "grid", checkable=True),
            live("fix_rho", tr("Fix ρ in the map’s middle…"), "Ctrl+Shift+R"),
        ],
        tr("&View"): [
            Spec("dispatch", tr("Dispatch"), "F2"),
            Spec("plan_ahead", tr("Plan ahead"), "F3"),
            Spec("fleet", tr("Fleet"), "F4"),
            Spec("boxes", tr("TaxiBoxes"), "F8"),
            Spec("bench", tr("Bench"), "F9"),
            Spec("simulator", tr("Simulator"), "F11"),
            Spec("reports", tr("Reports"), "F10"),
            None,
            live("requests", tr("Requests"), "Ctrl+1", checkable=True),
            live("carpool", tr("Carpool"), "Ctrl+2", checkable=True),
            live("messages", tr("Messages"), "Ctrl+3", checkable=True),
            live("reset_layout", tr("Reset the layout"), "Ctrl+0"),
            None,
            Spec("dark", tr("Dark theme"), "Ctrl+D", checkable=True),
        ],
        tr("&Help"): [Spec("keys", tr("Keys"), "F1"), Spec("about", tr("About coRide"), "Shift+F1")],
    }


def build_actions(window: QMainWindow) -> dict[str, QAction]:
    actions = {}
    for title, specs in _menus().items():
        menu = window.menuBar().addMenu(title)
        for spec in specs:
            if spec is None:
                menu.addSeparator()
                continue
            action = actions[spec.id] = QAction(spec.title, window, checkable=spec.checkable, iconVisibleInMenu=False)
            action.setShortcuts([QKeySequence(key) for key in spec.keys.split()])
            retitle(action, spec.title)
            action.setIconText(spec.short or spec.title.rstrip("…"))
            action.setData(spec.icon)
            menu.addAction(action)
    return actions


def retitle(action: QAction, title: str) -> None:
    action.setText(title)
    action.setIconText(title)
    action.setToolTip(f"{title} ({keys_of(action)})")


def _specs() -> list[Spec]:
    return [spec for menu in _menus().values() for spec in menu if spec]


def only_outside(workspace: Workspace) -> set[str]:
    """The actions that do not work in it."""
    return {spec.id for spec in _specs() if spec.workspace not in (None, workspace)}


def on_selection() -> list[str]:
    return [spec.id for spec in _specs() if spec.is_on_selection]


def keys_of(action: QAction) -> str:
    return tr(" or ").join(key.toString(QKeySequence.SequenceFormat.NativeText) for key in action.shortcuts())


def colour_icons(actions: Iterable[QAction]) -> None:
    for action in actions:
        if name := action.data():
            action.setIcon(icon(name))
