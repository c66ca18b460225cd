"""Everything that an operator can do, as data: its menu, its key and its icon."""

from collections.abc import Iterable
from enum import IntEnum
from functools import partial
from typing import NamedTuple

import qtawesome
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow

from coride.console import theme
from coride.console.words import tr


class Workspace(IntEnum):
    DISPATCH = 0
    PLAN_AHEAD = 1


class Spec(NamedTuple):
    id: str
    title: str
    keys: str
    """Separated by spaces."""
    icon: str = ""
    checkable: bool = False
    workspace: Workspace | None = None
    """The only one in which it works, if any."""


def _menus() -> dict[str, list[Spec | None]]:
    """None is a separator."""
    live, ahead = (partial(Spec, workspace=workspace) for workspace in Workspace)
    return {
        tr("&File"): [Spec("new_city", tr("New city…"), "Ctrl+N"), None, Spec("quit", tr("Quit"), "Ctrl+Q")],
        tr("&Dispatch"): [
            live("find", tr("Find a request or taxi"), "Ctrl+F /"),
            Spec("next_carpool", tr("Next carpool"), "N"),
            live("earlier", tr("Show parties that have alighted"), "E", checkable=True),
            Spec("deselect", tr("Clear the selection"), "Esc"),
            None,
            live("cancel", tr("Cancel the request…"), "Del"),
        ],
        tr("&Plan"): [
            ahead("plan", tr("Plan"), "F5"),
            ahead("stop", tr("Stop, and keep the best so far"), "Shift+F5"),
            None,
            ahead("accept", tr("Accept the plan…"), "Ctrl+Return"),
            ahead("late", tr("Add a late request…"), "Ctrl+L"),
            ahead("withdraw", tr("Withdraw the plan…"), "Ctrl+Backspace"),
            ahead("export", tr("Export the plan…"), "Ctrl+E"),
            None,
            ahead("next_drawing", tr("Map, spokes or list"), "G"),
            ahead("earlier_page", tr("Earlier carpools"), "Alt+Left", "mdi6.chevron-left"),
            ahead("later_page", tr("Later carpools"), "Alt+Right", "mdi6.chevron-right"),
        ],
        tr("&Simulation"): [
            Spec("pause", tr("Pause"), "Space", "mdi6.pause", checkable=True),
            Spec("slower", tr("Slower"), "[", "mdi6.rewind"),
            Spec("faster", tr("Faster"), "]", "mdi6.fast-forward"),
        ],
        tr("&Map"): [
            live("go_to", tr("Go to a place"), "Ctrl+G"),
            Spec("zoom_in", tr("Zoom in"), "+ =", "mdi6.plus"),
            Spec("zoom_out", tr("Zoom out"), "-", "mdi6.minus"),
            Spec("whole_city", tr("Show the whole city"), "0", "mdi6.fit-to-screen-outline"),
            Spec("zoom_selection", tr("Zoom to the selection"), "Z", "mdi6.map-marker-path"),
            live("follow", tr("Follow the selected taxi"), "F", "mdi6.crosshairs-gps", checkable=True),
            None,
            live("legend", tr("Legend"), "L", checkable=True),
        ],
        tr("&View"): [
            Spec("dispatch", tr("Dispatch"), "F2"),
            Spec("plan_ahead", tr("Plan ahead"), "F3"),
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
            action.setToolTip(f"{spec.title} ({keys_of(action)})")
            action.setData(spec.icon)
            menu.addAction(action)
    return actions


def only_outside(workspace: Workspace) -> set[str]:
    """The actions that do not work in it."""
    specs = (spec for menu in _menus().values() for spec in menu if spec)
    return {spec.id for spec in specs if spec.workspace not in (None, workspace)}


def keys_of(action: QAction) -> str:
    return tr(" or ").join(key.toString(QKeySequence.SequenceFormat.NativeText) for key in action.shortcuts())


def colour_icons(actions: Iterable[QAction]) -> None:
    for action in actions:
        if name := action.data():
            when_on = "mdi6.play" if name == "mdi6.pause" else name
            action.setIcon(qtawesome.icon(name, on=when_on, color=theme.current().text))
