"""What a virtual box shows its driver, says aloud, and prints."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QPlainTextEdit, QScrollArea, QVBoxLayout, QWidget

from coride.centre.snapshot import Snapshot
from coride.console import theme, words
from coride.console.boxes import phrases
from coride.console.widgets import Remark, label, named
from coride.console.words import tr
from coride.model.money import format_money
from coride.taxibox.alarms import Alarm
from coride.taxibox.codec.messages.extension import StopEntry
from coride.taxibox.virtual import Display

_LINES_OF_TALK = 3


class Screen(QScrollArea):
    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.status, self.alarms, self.next_stop = Remark(), Remark(), Remark()
        self.schedule, self.meters, self.shown, self.spoken = Remark(), Remark(), Remark(), Remark()
        self.next_stop.setFont(theme.font(1.6, bold=True))
        column = QVBoxLayout(glass := named(QWidget(), "screen"))
        column.setContentsMargins(16, 12, 16, 12)
        for widget in (self.status, self.alarms, self.next_stop):
            column.addWidget(widget)
        sections = tr("Schedule"), tr("Meters"), tr("Messages"), tr("Spoken")
        for title, widget in zip(sections, (self.schedule, self.meters, self.shown, self.spoken), strict=True):
            column.addSpacing(6)
            column.addWidget(label(title, 0.9, bold=True, muted=True))
            column.addWidget(widget)
        column.addStretch(1)
        self.setWidget(glass)

    def show_display(self, display: Display, snapshot: Snapshot) -> None:
        currency, upcoming = snapshot.currency, display.next_stop
        self.status.say(_status(display, currency), "muted")
        self.alarms.complain(_alarms(display))
        idle = tr("An offer is waiting") if display.stops else tr("Hired") if display.meters.meters else tr("For hire")
        self.next_stop.say(_deed(upcoming) if upcoming else idle)
        self.schedule.say("\n".join(_stop(each, snapshot) for each in display.stops) or "–")
        meters = (phrases.meter(each.request, each.distance, each.fare, currency) for each in display.meters.meters)
        self.meters.say("\n".join([*meters, tr("Seats left: {}").format(display.meters.seats_left)]))
        self.shown.say("\n".join(display.shown[-_LINES_OF_TALK:]) or "–")
        self.spoken.say("\n".join(f"“{each}”" for each in display.spoken[-_LINES_OF_TALK:]) or "–")


class Printer(QPlainTextEdit):
    def __init__(self) -> None:
        super().__init__(readOnly=True, placeholderText=tr("Receipts come out here."))
        named(self, "choices").setAccessibleName(tr("Printed receipts"))
        self.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))

    def show_display(self, display: Display) -> None:
        """The latest on top."""
        paper = "\n\n- - - - - - - - - - - -\n\n".join("\n".join(each.lines) for each in reversed(display.printed))
        if paper != self.toPlainText():
            self.setPlainText(paper)


def _status(display: Display, currency: str) -> str:
    parts = [display.device, tr("online") if display.is_online else tr("offline")]
    parts += [tr("GPS") if display.fix else tr("no GPS"), tr("battery {}%").format(display.readings.battery)]
    parts += [tr("{} unsent").format(display.unsent)] if display.unsent else []
    return " · ".join([*parts, tr("takings {}").format(format_money(display.takings, currency))])


def _alarms(display: Display) -> str:
    names = words.listed(words.relay(each).upper() for each in sorted(display.alarms))
    is_held = display.alarms & {Alarm.EMERGENCY, Alarm.CRASH}
    return tr("{} · until an operator acknowledges, or a factory reset").format(names) if is_held else names


def _deed(stop: StopEntry) -> str:
    return (tr("Drop off {} at {}") if stop.dropoff else tr("Pick up {} at {}")).format(stop.request, stop.name)


def _stop(stop: StopEntry, snapshot: Snapshot) -> str:
    text = words.with_party(f"{words.clock(stop.expected, snapshot.city)}  {_deed(stop)}", stop.party)
    return tr("{}  (offer)").format(text) if stop.offer else text
