"""A tour of every workspace and dialog, in both languages: nothing is cut off, and in Chinese nothing is English.

With CORIDE_PICTURES set to a folder, each sight is also saved there, to be looked at.
"""

import os
import subprocess
from dataclasses import replace
from datetime import date
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QApplication, QHBoxLayout, QLabel, QPushButton, QWidget

from coride.bundled import own_command
from coride.centre.commands import AddStanding
from coride.centre.desk.standing import Standing
from coride.centre.desk.wishes import When, Wish
from coride.centre.jobs import Booking
from coride.centre.snapshot import Selection
from coride.console import words
from coride.console.ahead.form import Source
from coride.console.boxes.enrol import EnrolDialog
from coride.console.error_dialog import ErrorDialog
from coride.console.login import LoginDialog
from coride.model.taxi import Listing, Taxi
from coride.planning.ahead.solvers import Solver
from coride.roads.demo import demo_trips
from tests.console.at_the_desk import Operator
from tests.console.screening import clipped, english, latin_words
from tests.towns import demo_scenario, street

NAMES = latin_words(
    "coRide TaxiBox OsmAnd Language English Zhang Ann jt osmand Ctrl Alt Shift Esc Del Ins Tab Enter Space mg"
)
SIZES = {"light": (1366, 768), "dark": (1920, 1080)}


@pytest.fixture(params=["en", "zh"])
def language(request, speaking):
    speaking(request.param)
    return request.param


@pytest.fixture
def elided(monkeypatch):
    """Each text that a panel paints itself, with whether it has had to be shortened."""
    texts, shorten = {}, QFontMetrics.elidedText

    def noting(metrics, text, *how):
        shown = shorten(metrics, text, *how)
        texts[text] = texts.get(text) or shown != text
        return shown

    monkeypatch.setattr(QFontMetrics, "elidedText", noting)
    return texts


class Tour:
    def __init__(self, ann, language):
        self.ann, self.window, self.language, self.faults = ann, ann.window, language, {}
        city = ann.window.snapshot.city
        names = [city.title, *city.network.street_names, *(each.name for each in (*city.landmarks, *city.sites))]
        self.known = NAMES | latin_words(" ".join(names))

    def look(self, name, dialog=None, *, known="", but=()):
        """At the window in both sizes and themes, or at a dialog over it."""
        for theme, size in SIZES.items():
            self.window.set_theme(theme)
            self.window.resize(*size)
            self.ann.qtbot.wait(60)
            top = dialog or self.window
            faults = clipped(top) + ["too large"] * (top.width() > size[0] or top.height() > size[1])
            faults += english(top, self.known | latin_words(known), but) if self.language == "zh" else []
            self.faults |= {f"{name}, {theme}": faults} if faults else {}
            if folder := os.environ.get("CORIDE_PICTURES"):
                self.ann.qtbot.wait(500)
                top.grab().save(str(Path(folder) / f"{self.language}-{theme}-{name}.png"))

    def go(self, command):
        self.ann.until(self.window.commands[command].isEnabled)
        self.window.commands[command].trigger()

    def open(self, command, is_ready=lambda dialog: True):
        self.go(command)
        dialog = self.ann.dialog()
        self.ann.until(lambda: is_ready(dialog))
        return dialog

    def visit(self, command, is_ready=lambda dialog: True, known=""):
        self.leave(command, self.open(command, is_ready), known)

    def leave(self, name, dialog, known=""):
        self.look(name, dialog, known=known)
        dialog.reject()
        self.ann.dialog_closed()

    def tabs(self, name, tabs, dialog=None, **exceptions):
        for index in range(tabs.count()):
            tabs.setCurrentIndex(index)
            self.look(f"{name}-{index}", dialog, **exceptions)

    def end(self):
        assert not self.faults, "\n".join(f"{name}: {faults}" for name, faults in self.faults.items())


def test_the_demo_and_planning_ahead(language, open_window, demo, qtbot):
    window = open_window(replace(demo_scenario(demo, minutes=70), prebooked=0.3), 610)
    tour, ahead = Tour(ann := Operator(qtbot, window, None), language), window.workspaces.plan_ahead
    tour.look("dispatch")
    tour.visit("keys", known="Backspace Left Right Return")
    tour.visit("about", known="et al Carpooling Service for Large Scale Taxicab Networks model translated")
    tour.visit("new_city")
    tour.visit("fix_rho")
    tour.go("plan_ahead")
    for source in reversed(Source):
        ahead.form.source.setCurrentIndex(source)
        tour.look(f"ahead-form-{source}")
    ahead.form.planners[Solver.AUTO].setChecked(False)
    tour.go("plan")
    qtbot.waitUntil(window.commands["accept"].isEnabled, timeout=240_000)
    tour.look("ahead-plan")
    tour.go("next_carpool")
    tour.tabs("ahead", ahead.drawings)
    tour.look("accept", question := tour.open("accept"))
    next(each for each in question.buttons() if each is not question.defaultButton()).click()
    tour.go("late")
    ann.until(lambda: ahead.late_dialog)
    tour.leave("late", ahead.late_dialog)
    tour.look("ahead-accepted")
    tour.end()


def test_the_desk_and_its_papers(language, open_desk, elided):
    def prepare(office):
        for origin, destination in (1, 8), (2, 9):
            office.call(origin, destination, booking=Booking("138 0013 8000", "王芳", "北门"), luggage=1)
        office.serve(0, 4)
        office.call(10, 18, party=2, luggage=1, booking=Booking("139 0013 9000", "李明", "东门"))
        office.call(11, 19)
        wish = Wish(1, 8, When.BY, 9 * 3600)
        office.do(AddStanding(Standing(wish, True, Booking("138", "王芳"), frozenset(range(7)), date(2013, 1, 1))))

    taxis = {Listing(Taxi("粤B12345"), "张伟"): 0, Taxi("T2"): 20, Taxi("T3", seats=1): 7}
    ann = open_desk(street(), taxis, prepare)
    tour, window, form = Tour(ann, language), ann.window, ann.booking.form
    tour.known |= {"Junction", "Street"}  # the records keep the names of places as they were
    window.select(Selection(request="B1003"))
    ann.until(lambda: ann.card.trip)
    tour.look("request")
    for command in ("move", "split", "swap", "reorder", "take_out"):
        tour.go(command)
        ann.until(lambda: ann.override.preview)
        tour.look(command)
        ann.override.closed.emit()
    for command in ("cancel", "no_show", "picked_up", "locate", "standings", "page"):
        tour.visit(command)
    tour.go("edit")
    tour.look("edit")
    form.timing.kind.setCurrentIndex(2)
    ann.until(lambda: ann.booking.cards.offers)
    tour.look("edit-later")
    ann.booking.closed.emit()
    tour.go("return_trip")
    for day in form.timing.weekdays:
        day.setChecked(True)
    ann.until(lambda: ann.booking.cards.offers)
    tour.look("weekly")
    ann.booking.closed.emit()
    window.select(Selection(request="B1001"))
    for command in ("receipt", "manifest", "audit"):
        tour.visit(command, lambda dialog: dialog.paper)
    tour.look("takings", takings := tour.open("takings", lambda dialog: dialog.paper))
    takings.shift.setCurrentIndex(1)
    takings.shift.activated.emit(1)
    ann.until(lambda: takings.paper)
    tour.leave("statement", takings)
    tour.tabs("settings", (dialog := tour.open("settings")).tabs, dialog)
    dialog.reject()
    tour.go("fleet")
    window.workspaces.fleet.show_taxi(0)
    ann.until(lambda: window.workspaces.fleet.past.past)
    tour.look("fleet")
    tour.visit("add_taxi")
    (login := LoginDialog("https://dispatch.example:8640", "", None)).setParent(window, Qt.WindowType.Dialog)
    for name, dialog in {"login": login, "error": ErrorDialog(window, Path("/log"))}.items():
        dialog.show()
        tour.leave(name, dialog)
    tour.end()
    assert elided.keys() >= {"B1003 ×2", "粤B12345 → T2"} and not [text for text, is_cut in elided.items() if is_cut]


def test_the_devices(language, open_with_gateway, demo):
    ann = open_with_gateway(demo)
    tour, window = Tour(ann, language), ann.window
    simulator, bench = window.workspaces.simulator, window.workspaces.bench
    tour.look("empty")
    tour.go("simulator")
    ann.until(lambda: any(box.fix for box in window.line.boxes.boxes.values()))
    ann.press("Ctrl+B", "Return")
    tour.look("booking")
    for place in ("old town", "university"):
        ann.type(place)
        ann.press("Return")
    ann.until(lambda: ann.booking.cards.offers)
    tour.look("quotes")
    ann.press("Return")
    ann.until(lambda: ann.page is None)
    tour.go("simulator")
    for button in (simulator.controls.accept, simulator.controls.board, simulator.controls.emergency):
        ann.until(button.isEnabled)
        button.click()
    ann.until(window.alarm_bar.isVisible)
    tour.look("simulator", but=[simulator.screen_of_box.shown, simulator.screen_of_box.spoken])
    tour.go("show_alarm")
    tour.look("alarm")
    window.select(Selection(request="B1001"))
    tour.visit("dropped_off")
    tour.go("boxes")
    tour.tabs("boxes", window.workspaces.boxes.tabs)
    (enrol := EnrolDialog(window, window.line, "013800138000", "")).open()
    tour.leave("enrol", enrol)
    tour.go("bench")
    bench.ports.setCurrentText(words.tr("Virtual box {}").format("V1"))
    bench.connect_button.click()
    ann.until(lambda: bench.settings.form.values and not bench.cable.jobs)
    bench.settings.form.fill({"heartbeat": "0", "volume": "3"})
    bench.tabs.setCurrentWidget(bench.self_test)
    ann.until(lambda: bench.self_test.checks.values)
    tour.tabs("bench", bench.tabs, known=str(bench.cable.bench.identity), but=[bench.traffic.frames])
    tour.end()


@pytest.fixture(scope="module")
def studied(demo, tmp_path_factory):
    """A file with no dates and one bad row, and what a study of it prints."""
    trips, folder = demo_trips(demo), tmp_path_factory.mktemp("study")
    ends = zip(trips.origins[:3].tolist() * 8, trips.destinations.tolist(), strict=False)
    rows = [f"08:{n:02},{a[0]},{a[1]},{b[0]},{b[1]}" for n, (a, b) in enumerate(ends)]
    lines = ["时间,起点纬度,起点经度,终点纬度,终点经度", *rows, "?,0,0,0,0", ""]
    (path := folder / "trips.csv").write_text("\n".join(lines), encoding="utf-8")
    options = "--json", "--date=2026-03-10", "--skip=running-time", "--workers=1", f"--out={folder / 'out'}"
    return path, subprocess.run([*own_command(), "study", *options, path], capture_output=True, check=True).stdout


def test_a_study(language, window, qtbot, studied):
    tour, reports = Tour(ann := Operator(qtbot, window, None), language), window.workspaces.reports
    path, findings = studied
    tour.go("reports")
    tour.look("reports")
    reports.read(path)
    ann.until(lambda: ann.dialog().remark.objectName() == "bad")
    tour.look("import-undated", dialog := ann.dialog())
    dialog.has_day.setChecked(True)
    ann.until(dialog.save.isEnabled)
    tour.tabs("import", dialog.tabs, dialog)
    dialog.use.click()
    reports.form.folder.setText("/study")
    reports.command.succeeded.emit(findings.decode())
    tour.tabs("findings", reports.results.tabs, known="Demo city")
    if language == "zh":
        charts = reports.results.findings.charts
        texts = [text for chart in charts for text in (chart.settings, chart.x, chart.y, *chart.lines)]
        assert not [text for text in map(words.relay, texts) if latin_words(text) - tour.known]
    tour.end()


def test_the_screening_finds_what_is_cut_off_covered_or_english(qtbot):
    qtbot.addWidget(top := QWidget())
    row, cut, wrapped = (
        QHBoxLayout(top),
        QPushButton("确认报警并通知司机"),
        QLabel("很长的一句话。" * 20, wordWrap=True),
    )
    cut.setFixedWidth(40)
    wrapped.setFixedSize(100, 20)
    for widget in (cut, wrapped):
        row.addWidget(widget)
    top.show()
    QApplication.processEvents()
    (stray := QLabel("Left in English, over the button and out of the window", top)).move(cut.pos())
    stray.resize(1000, 20)
    stray.show()
    assert {fault.partition(":")[0] for fault in clipped(top)} == {"cut off", "sticks out", "overlap"}
    assert all(f"cut off: {[each.text()]}" in clipped(top) for each in (cut, wrapped))
    assert english(top, NAMES) == [stray.text()]


def test_the_screening_lets_a_new_text_be_laid_out(qtbot):
    qtbot.addWidget(top := QWidget())
    QHBoxLayout(top).addWidget(panel := QWidget(), alignment=Qt.AlignmentFlag.AlignLeft)
    QHBoxLayout(panel).addWidget(button := QPushButton("Move"))
    top.resize(600, 100)
    top.show()
    QApplication.processEvents()
    button.setText("Its track and its requests")
    assert button.width() < button.sizeHint().width()
    assert not clipped(top)
