"""The light and dark themes. Every colour of the console is named here."""

from dataclasses import dataclass
from string import Template

from PySide6.QtGui import QColor, QFont, QPalette
from PySide6.QtWidgets import QApplication

from coride.bundled import resource
from coride.centre.jobs import Job
from coride.model.request import RequestState
from coride.model.taxi import TaxiState
from coride.roads.network import RoadClass
from coride.roads.scenery import Ground


@dataclass(frozen=True, eq=False)
class Theme:
    name: str
    window: str
    panel: str
    line: str
    text: str
    muted: str
    accent: str
    selected: str
    good: str
    warning: str
    bad: str
    land: str
    grounds: dict[Ground, str]
    roads: dict[RoadClass, str]
    road_edge: str
    far_street: str
    taxis: dict[TaxiState, str]
    parties: tuple[str, ...]
    """Told apart by their letters as well."""

    def party(self, index: int) -> QColor:
        return QColor(self.parties[index % len(self.parties)])

    def job(self, job: Job) -> QColor:
        colours = {
            RequestState.BOOKED: self.bad if job.is_stranded else self.muted,
            RequestState.OFFERED: self.bad,
            RequestState.ASSIGNED: self.warning,
            RequestState.ON_BOARD: self.accent,
            RequestState.COMPLETED: self.good,
            RequestState.UNSERVED: self.bad,
        }
        return QColor(colours.get(job.state, self.muted))


LIGHT = Theme(
    name="light",
    window="#eef0f3", panel="#ffffff", line="#d5d9e0", text="#1c2430", muted="#5d6878",
    accent="#1d5fd0", selected="#dfeafd", good="#157347", warning="#9c5c00", bad="#c62f3b",
    land="#f4f4ee",
    grounds={
        Ground.BUILT: "#e4e2db", Ground.PARK: "#cbe3c0", Ground.AIRFIELD: "#e0e4e2", Ground.WATER: "#a9d0ec",
        Ground.SEA: "#a9d0ec", Ground.RIVER: "#a9d0ec",
        Ground.BUILDING: "#c4bfb7", Ground.RUNWAY: "#b6bcc4", Ground.RAILWAY: "#939aa5",
    },
    roads={
        RoadClass.STREET: "#ffffff", RoadClass.SECONDARY: "#ffffff",
        RoadClass.PRIMARY: "#fdf0c4", RoadClass.MOTORWAY: "#f8d49a",
    },
    road_edge="#c9c6bd", far_street="#c9c6bd",
    taxis={
        TaxiState.VACANT: "#17875a", TaxiState.REPOSITIONING: "#17875a", TaxiState.TO_PICKUP: "#d98200",
        TaxiState.ONE_PARTY: "#2b7de0", TaxiState.SHARED: "#7040c8", TaxiState.OFF_DUTY: "#8a93a1",
    },
    parties=("#1d5fd0", "#c2500a", "#12805c", "#b02f86", "#6a45c4", "#7d6a00", "#0b7c99", "#b8333c"),
)  # fmt: skip

DARK = Theme(
    name="dark",
    window="#14181f", panel="#1c212a", line="#313946", text="#e3e8ef", muted="#98a3b3",
    accent="#6aa9ff", selected="#253853", good="#55cf96", warning="#f0b24f", bad="#ff7d85",
    land="#14191f",
    grounds={
        Ground.BUILT: "#1f262f", Ground.PARK: "#1b3127", Ground.AIRFIELD: "#1f272e", Ground.WATER: "#17344f",
        Ground.SEA: "#17344f", Ground.RIVER: "#17344f",
        Ground.BUILDING: "#434c59", Ground.RUNWAY: "#3d4653", Ground.RAILWAY: "#5b6573",
    },
    roads={
        RoadClass.STREET: "#333c49", RoadClass.SECONDARY: "#424d5d",
        RoadClass.PRIMARY: "#586170", RoadClass.MOTORWAY: "#756b56",
    },
    road_edge="#14181f", far_street="#333c49",
    taxis={
        TaxiState.VACANT: "#4cd495", TaxiState.REPOSITIONING: "#4cd495", TaxiState.TO_PICKUP: "#f5b342",
        TaxiState.ONE_PARTY: "#5aa7ff", TaxiState.SHARED: "#b592ff", TaxiState.OFF_DUTY: "#7d8898",
    },
    parties=("#6aa9ff", "#ff9d5c", "#55cf96", "#f283cb", "#b79cff", "#e3cb55", "#53cbe6", "#ff8a8f"),
)  # fmt: skip

THEMES = {theme.name: theme for theme in (LIGHT, DARK)}
_current = LIGHT


def current() -> Theme:
    return _current


def apply(theme: Theme) -> None:
    """To the whole application. Widgets that paint themselves ask for `current()` as they do."""
    global _current
    _current = theme
    role = QPalette.ColorRole
    palette = QPalette(QColor(theme.window))
    for colour, roles in (
        (theme.text, (role.WindowText, role.Text, role.ButtonText, role.ToolTipText, role.HighlightedText)),
        (theme.panel, (role.Base, role.Button, role.ToolTipBase)),
        (theme.muted, (role.PlaceholderText,)),
        (theme.selected, (role.Highlight,)),
        (theme.accent, (role.Link, role.Accent)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(theme.muted))
    QApplication.setPalette(palette)


def style_sheet() -> str:
    sheet = Template(resource("console.qss").read_text(encoding="utf-8"))
    return sheet.substitute(vars(_current), icons=resource("icons").as_posix())


def font(scale: float = 1, *, bold: bool = False) -> QFont:
    """Relative to the user's own font, so that a larger system font enlarges everything."""
    scaled = QApplication.font()
    scaled.setPointSizeF(scaled.pointSizeF() * scale)
    scaled.setBold(bold)
    return scaled
