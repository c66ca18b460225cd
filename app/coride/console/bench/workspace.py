"""The Bench workspace: which box is on the cable, and each thing that a technician does to it."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QComboBox, QTabWidget

from coride.console import dialogs, words
from coride.console.bench.cable import Cable
from coride.console.bench.readouts import SelfTestPage, TrafficPage
from coride.console.bench.settings_page import SettingsPage
from coride.console.boxes.enrol import EnrolDialog
from coride.console.fields import keep_typing_in, push_button, side_by_side
from coride.console.line import Line
from coride.console.simulator.workshop import Workshop
from coride.console.widgets import Facts, Remark, label, named
from coride.console.words import tr
from coride.console.workspace_page import WorkspacePage
from coride.taxibox.bench import Bench
from coride.taxibox.ports import Port, serial_ports


class BenchPage(WorkspacePage):
    def __init__(self, line: Line, workshop: Workshop) -> None:
        super().__init__()
        self._line, self._workshop, self.cable = line, workshop, Cable(line)
        self._found: list[Port] = []
        self.ports, self.identity, self.remark = QComboBox(editable=True), Facts(), Remark()
        self.connect_button = named(push_button(tr("Connect"), self._connect_or_let_go), "primary")
        self.reboot = push_button(tr("Reboot…"), self._ask_to_reboot)
        self.reset = push_button(tr("Factory reset…"), self._ask_to_reset)
        self.enrol = push_button(tr("Enrol into the fleet…"), self._enrol)
        self.go_live = push_button(tr("Work it as a live taxi"), self._go_live)
        self.settings, self.self_test, self.traffic = SettingsPage(line, self.cable), SelfTestPage(), TrafficPage()
        self._lay_out()
        self.cable.unplugged.connect(self._miss)
        self.cable.returned.connect(self._welcome_back)
        self.cable.failed.connect(self._complain)
        self.cable.changed.connect(self._show_state)
        workshop.added.connect(lambda: self._list(self._found))
        self._list([])
        self._show_state()

    def _lay_out(self) -> None:
        self.ports.setAccessibleName(tr("Port", "serial"))
        self.ports.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.ports.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        if entry := self.ports.lineEdit():
            entry.returnPressed.connect(self._connect)
        self.tabs = QTabWidget()
        for page, title in (
            (self.settings, tr("Settings", "of a box")),
            (self.self_test, tr("Self-test")),
            (self.traffic, tr("Traffic")),
        ):
            self.tabs.addTab(page, title)
        buttons = side_by_side(self.connect_button, push_button(tr("Look again"), self.begin))
        deeds = side_by_side(self.reboot, self.reset), self.enrol, self.go_live
        self.add_pane(label(tr("Port", "serial"), bold=True), self.ports, buttons, self.identity, *deeds, self.remark)
        self.add_pane(self.tabs, grows=self.tabs)
        self.setSizes([240, 760])
        self.setFocusProxy(self.ports)
        keep_typing_in(self)

    def begin(self) -> None:
        self._workshop.have_one(self._complain)
        self._line.work(serial_ports, self._list, self._complain)

    def show_snapshot(self, in_full: bool) -> None:
        page = self.tabs.currentWidget()
        if page is self.traffic:
            self.cable.monitor()
            self.traffic.take_from(self.cable.traffic)
        elif page is self.self_test and in_full:
            self.cable.poll(Bench.self_test, self.self_test.show_test)

    def stop(self) -> None:
        self.cable.stop()

    def _list(self, found: list[Port]) -> None:
        """What was typed or chosen stays."""
        self._found, typed = found, self.ports.currentText()
        self.ports.clear()
        for port in found:
            self.ports.addItem(f"{port.name} · {port.description}", port.name)
        for virtual in self._workshop.boxes:
            self.ports.addItem(tr("Virtual box {}").format(virtual.name), virtual.port)
        if typed:
            self.ports.setCurrentText(typed)

    def _connect_or_let_go(self) -> None:
        if self.cable.bench is None:
            self._connect()
        else:
            self.remark.say("")
            self.cable.let_go()

    def _connect(self) -> None:
        text = self.ports.currentText().strip()
        if not text or self.cable.jobs:
            return
        port = self.ports.itemData(index) if (index := self.ports.findText(text)) >= 0 else text
        if self._line.bridge:
            self._line.bridge.gateway.detach(port)
        self._tell(tr("Connecting to {}").format(text))
        self.cable.connect_to(port, partial(self._read, ""))

    def _read(self, news: str) -> None:
        self.remark.say(news)
        self.settings.read()

    def _show_state(self) -> None:
        bench, is_idle = self.cable.bench, not self.cable.jobs
        self.connect_button.setText(tr("Disconnect") if bench else tr("Connect"))
        self.connect_button.setEnabled(bench is not None or is_idle)
        for button in (self.reboot, self.reset):
            button.setEnabled(bench is not None and is_idle)
        self.enrol.setEnabled(bench is not None and is_idle and self._line.devices is not None)
        self.enrol.setToolTip("" if self._line.devices else tr("A simulated fleet has no devices"))
        self.go_live.setEnabled(self.enrol.isEnabled() and self._line.bridge is not None)
        self.go_live.setToolTip("" if self._line.bridge else tr("Only on the machine of a real centre"))
        self.identity.show_facts(_identity(bench) if bench else {})
        if bench is None:
            self.self_test.show_test(None)

    def _ask_to_reboot(self) -> None:
        self._confirm(tr("Reboot box {}?"), tr("Reboot"), Bench.reboot, tr("It has restarted."))

    def _ask_to_reset(self) -> None:
        question = tr("Erase all settings of box {}, its id included?")
        self._confirm(question, tr("Erase them"), Bench.factory_reset, tr("It has the factory’s settings."))

    def _confirm(self, question: str, verb: str, job: Callable[[Bench], None], news: str) -> None:
        if bench := self.cable.bench:
            do = partial(self.cable.do, job, lambda _: self._read(news))
            dialogs.confirm(self, question.format(bench.identity.device), verb, tr("Cancel"), do)

    def _may_join(self, bench: Bench) -> bool:
        if self.settings.form.values.get("device") != bench.identity.device:
            self._complain(tr("Its id changes at its next start, so reboot it first"))
        elif not self._workshop.is_practice and any(each.port == bench.port for each in self._workshop.boxes):
            self._complain(tr("A virtual box joins only a practice centre, since its rides are made up"))
        else:
            return True
        return False

    def _enrol(self) -> None:
        if (bench := self.cable.bench) and self._may_join(bench):
            dialog = EnrolDialog(self, self._line, bench.identity.device, str(self.settings.form.values["plate"]))
            dialog.accepted.connect(lambda: self.remark.say(tr("It is enrolled.")))
            dialog.open()

    def _go_live(self) -> None:
        if (bench := self.cable.bench) and (bridge := self._line.bridge) and self._may_join(bench):
            self.cable.let_go(partial(bridge.gateway.attach, bench.port))
            self.remark.say(tr("The gateway has its port, until it is connected here again or the centre stops."))

    def _miss(self, news: str) -> None:
        self._tell(words.relay(news))
        self.self_test.show_test(None)

    def _welcome_back(self) -> None:
        self.remark.say(tr("It was unplugged, and is back."))

    def _tell(self, news: str) -> None:
        self.remark.say(f"{news}…", "warning")

    def _complain(self, why: str) -> None:
        self.remark.complain(words.stopped(why))


def _identity(bench: Bench) -> dict[str, str]:
    identity = bench.identity
    return {
        tr("Device"): identity.device, tr("Protocol"): identity.standard, tr("Model"): identity.model,
        tr("Firmware"): identity.firmware, tr("Serial"): identity.serial_number,
    }  # fmt: skip
