"""The TaxiBoxes workspace: every enrolled device, those that wait to be, and all about the chosen one."""

from collections.abc import Callable, Collection

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QLineEdit, QPushButton, QTabWidget

from coride.console import words
from coride.console.boxes import phrases
from coride.console.boxes.enrol import EnrolDialog
from coride.console.boxes.recordings import Recordings
from coride.console.boxes.talk import Talk
from coride.console.fields import keep_typing_in, side_by_side
from coride.console.grid import Grid
from coride.console.line import Line
from coride.console.simulator.practice import PracticeOffer
from coride.console.widgets import Facts, Remark, label, narrow
from coride.console.words import tr
from coride.console.workspace_page import WorkspacePage
from coride.taxibox.bridge.view import BoxStatus, Kind, LinkState
from coride.taxibox.reports import Unknown


def _filters() -> dict[str, Callable[[BoxStatus], object]]:
    return {
        tr("All"): lambda _: True,
        tr("In alarm"): lambda box: box.alarms,
        tr("Not connected"): lambda box: box.link is not LinkState.CONNECTED,
        tr("Hailed"): lambda box: box.hailed,
    }


class Boxes(WorkspacePage):
    opened = Signal(int)
    """A taxi, to be looked at in Dispatch."""

    def __init__(self, line: Line) -> None:
        super().__init__()
        self._line, self.device = line, ""
        self._listed: list[BoxStatus] = []
        self._unknown: tuple[Unknown, ...] = ()
        self._build_list()
        self._build_detail()
        self.setSizes([550, 450])
        self.setFocusProxy(self.grid)
        keep_typing_in(self.detail)

    def _build_list(self) -> None:
        self.search = QLineEdit(placeholderText=tr("Taxi or device"), clearButtonEnabled=True)
        self.filter, self.gateway, self.troubles = QComboBox(), Remark(), Remark()
        self.filter.addItems(list(_filters()))
        columns = [
            (tr("Taxi"), "M" * 7),
            (tr("Device"), "0" * 13),
            (tr("Link"), words.relay(LinkState.NEVER_HEARD)),
            (tr("Kind"), words.relay(Kind.TERMINAL)),
        ]
        columns += [(tr("Battery"), ""), (tr("Seats left"), ""), (tr("Alarms"), "")]
        self.grid, self.stranger = Grid(tr("Devices"), columns, range(4, 6)), QComboBox()
        self.stranger.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.stranger.setMinimumContentsLength(32)
        self.approve, self.dismiss = QPushButton(tr("Enrol…")), QPushButton(tr("Dismiss"))
        self.strangers = side_by_side(label(tr("Turned away:"), bold=True), self.stranger, self.approve, self.dismiss)
        parts = side_by_side(self.search, self.filter), self.strangers, self.grid, self.troubles, self.gateway
        self.add_pane(*([] if self._line.devices else [PracticeOffer()]), *parts, grows=self.grid)
        for signal in (self.search.textChanged, self.filter.currentIndexChanged):
            signal.connect(lambda: self.show_snapshot(True))
        self.search.returnPressed.connect(lambda: self._choose(0) if self._listed else None)
        self.grid.chosen.connect(self._choose)
        self.grid.activated.connect(lambda index: self.opened.emit(self._listed[index.row()].taxi))
        self.approve.clicked.connect(self._approve)
        self.dismiss.clicked.connect(self._dismiss)

    def _build_detail(self) -> None:
        self.title, self.alarms, self.no_work = narrow(label("", 1.2, bold=True)), Remark(), Remark()
        self.facts, self.end_hail = Facts(), QPushButton(tr("The street hail is over"))
        self.talk, self.recordings, self.tabs = Talk(self._line), Recordings(self._line), QTabWidget()
        self.tabs.addTab(self.talk, tr("Messages"))
        self.tabs.addTab(self.recordings, tr("Photos and audio"))
        parts = self.title, self.alarms, self.no_work, self.facts, self.end_hail, self.tabs
        self.detail = self.add_pane(*parts, grows=self.tabs)
        self.end_hail.clicked.connect(self._end_hail)

    def show_snapshot(self, in_full: bool) -> None:
        if in_full:
            self._show_list()
            self._show_gateway()
            self._show_box(self._line.boxes.boxes.get(self.device))

    def show_device(self, device: str) -> None:
        self.device = device
        self.search.clear()
        self.filter.setCurrentIndex(0)
        self.show_snapshot(True)

    def find_text(self) -> bool:
        self.search.setFocus()
        return True

    def deselect(self) -> None:
        self.search.clear()
        self.grid.setFocus()

    def _choose(self, row: int) -> None:
        self.device = self._listed[row].device
        self.show_snapshot(True)

    def _show_list(self) -> None:
        passes, wanted = _filters()[self.filter.currentText()], self.search.text().strip().casefold()
        boxes = filter(passes, self._line.boxes.boxes.values())
        self._listed = listed = [
            box for box in boxes if not wanted or wanted in f"{box.taxi_id} {box.device}".casefold()
        ]
        self.device = self.device or (listed[0].device if listed else "")
        row = next((row for row, box in enumerate(listed) if box.device == self.device), None)
        self.grid.show_rows(len(listed), lambda row: _cells(listed[row]), row)

    def _show_gateway(self) -> None:
        view = self._line.boxes
        ports = ", ".join(f"{name} {address}" for name, address in view.addresses.items()) or tr("no port")
        state = words.sentences(_census(view.boxes.values()), tr("Listening on {}.").format(ports))
        self.gateway.say(state if self._line.devices else "", "muted")
        self.troubles.complain("\n".join(words.sentence(words.relay(each)) for each in view.troubles))
        self.strangers.setVisible(bool(view.strangers))
        if [each.device for each in view.strangers] != [each.device for each in self._unknown]:
            chosen, self._unknown = self._stranger(), view.strangers
            self.stranger.clear()
            self.stranger.addItems(
                [words.dotted(each.device, each.plate, words.relay(each.link)) for each in self._unknown]
            )
            devices = [each.device for each in self._unknown]
            self.stranger.setCurrentIndex(devices.index(chosen.device) if chosen and chosen.device in devices else 0)

    def _show_box(self, box: BoxStatus | None) -> None:
        snapshot = self._line.snapshot
        self.title.setText(tr("Taxi {} · device {}").format(box.taxi_id, box.device) if box else tr("No device"))
        alarms = (phrases.alarm(each, snapshot) for each in self._line.boxes.alarms if each.device == self.device)
        self.alarms.complain("\n".join(alarms))
        self.no_work.say(phrases.no_work(box) if box else "", "warning")
        self.end_hail.setVisible(bool(box and box.hailed))
        self.tabs.setEnabled(box is not None and box.kind is not Kind.PHONE)
        self.facts.show_facts(self._facts(box) if box else {})
        self.talk.show_device(self.device)
        self.recordings.show_device(self.device)

    def _facts(self, box: BoxStatus) -> dict[str, str]:
        snapshot, meters = self._line.snapshot, box.meters.meters if box.meters else ()
        running = (phrases.meter(each.request, each.distance, each.fare, snapshot.currency) for each in meters)
        skew = tr("; its clock is off by {} s").format(box.skew) if box.skew else ""
        facts = {tr("Link"): phrases.link(box) + skew, tr("Last fix"): phrases.fix(box, snapshot)}
        if box.kind is Kind.PHONE:
            return facts | {tr("Battery"): _battery(box) or "–", tr("Messages"): tr("A phone takes none")}
        return facts | phrases.readings(box.readings) | {tr("Meters"): "\n".join(running) or "–"}

    def _end_hail(self) -> None:
        if devices := self._line.devices:
            self._line.see_to(devices.end_hail(self.device))

    def _stranger(self) -> Unknown | None:
        return self._unknown[index] if (index := self.stranger.currentIndex()) >= 0 else None

    def _approve(self) -> None:
        if stranger := self._stranger():
            EnrolDialog(self, self._line, stranger.device, stranger.plate).open()

    def _dismiss(self) -> None:
        if (devices := self._line.devices) and (stranger := self._stranger()):
            self._line.see_to(devices.dismiss(stranger.device))


def _census(boxes: Collection[BoxStatus]) -> str:
    if not boxes:
        return tr("No taxi has a device yet. One that calls appears here, to be enrolled.")
    return tr("{:,} of {:,} connected.").format(sum(box.link is LinkState.CONNECTED for box in boxes), len(boxes))


def _battery(box: BoxStatus) -> str:
    return "" if box.readings.battery is None else f"{box.readings.battery}%"


def _cells(box: BoxStatus) -> list[str]:
    seats = str(box.meters.seats_left) if box.meters else ""
    return [
        box.taxi_id,
        box.device,
        words.relay(box.link),
        phrases.kind(box),
        _battery(box),
        seats,
        phrases.alarms(box),
    ]
