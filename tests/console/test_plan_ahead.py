import json
import threading
import time
from dataclasses import replace
from datetime import datetime

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt, QTime
from PySide6.QtWidgets import QApplication, QFileDialog, QLabel, QMessageBox

from coride.centre.commands import Book
from coride.centre.scenario import Scenario
from coride.console.ahead.form import Source
from coride.console.importing.dialog import ImportDialog
from coride.model.request import Request
from coride.model.taxi import Taxi
from coride.planning.ahead import planners
from coride.planning.ahead.solvers import Solver
from tests.console.at_the_desk import Operator
from tests.console.test_reports import choose
from tests.towns import NOON, demo_scenario, street, trips_in

LEFT, CTRL, Key = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ControlModifier, Qt.Key
SOON = NOON + 1900
PATIENCE = 240_000


@pytest.fixture
def ahead(open_window, qtbot):
    """At 12:00:40, three are pre-booked for 12:31:40 from junction 2."""

    def prebook(simulation):
        for name, destination in (("<b>a</b>", 12), ("b", 8), ("c", 0)):
            simulation.centre.apply(Book(Request(name, 2, destination, SOON, SOON + 300, SOON + 1500)))

    city = street()
    scenario = Scenario(city, trips_in(city, [("live", 0, 19, 20)]), {Taxi("T1"): 0, Taxi("T2"): 4, Taxi("T3"): 19})
    window = open_window(scenario, 40, prebook)
    qtbot.keyClick(window, Key.Key_F3)
    return window.workspaces.plan_ahead


def plan(ahead, qtbot):
    window = ahead.window()
    before = window.snapshot.planning
    qtbot.keyClick(window, Key.Key_F5)
    qtbot.waitUntil(
        lambda: window.snapshot.planning is not before and not window.snapshot.planning.doing, timeout=PATIENCE
    )


def answer(ahead, qtbot, text):
    box = next(box for box in ahead.findChildren(QMessageBox) if box.isVisible())
    qtbot.mouseClick(next(button for button in box.buttons() if button.text() == text), LEFT)
    ahead.window().activateWindow()
    qtbot.waitUntil(ahead.window().isActiveWindow)


def accept(ahead, qtbot):
    qtbot.mouseClick(ahead.buttons["accept"], LEFT)
    answer(ahead, qtbot, "Accept")
    qtbot.waitUntil(ahead.buttons["late"].isEnabled)


def click_map(ahead, qtbot, place):
    point = QPointF(*ahead.window().snapshot.city.network.points[place])
    qtbot.mouseClick(ahead.map.viewport(), LEFT, pos=ahead.map.box.mapViewToScene(point).toPoint())


def test_the_planners_are_compared_side_by_side(ahead, qtbot):
    assert (ahead.form.start.text(), ahead.form.found.text()) == ("12:30", "3 requests, not yet in a plan.")
    assert not ahead.buttons["accept"].isEnabled()
    plan(ahead, qtbot)
    rows = [[ahead.comparison.cells(row)[column] for column in (0, 1, 2, 4, 6)] for row in range(2)]
    assert rows == [["auto", "12.0 km", "33.3%", "2", "Optimal"], ["tree", "12.0 km", "33.3%", "2", "+0.00%"]]
    assert ahead.carpool.title.text() == "3 requests in 2 carpools"
    assert {item.name() for item in ahead.curve.listDataItems()} >= {"auto", "tree", "bound"}


def test_a_carpool_is_selected_on_the_map_the_spokes_and_the_list_alike(ahead, qtbot):
    plan(ahead, qtbot)
    click_map(ahead, qtbot, 10)
    assert ahead.carpool.summary.text().startswith("2 parties, 10.0 km against 16.0 km")
    assert ahead.map.route.snapshot.detail.ahead == tuple(range(2, 13))
    qtbot.keyClick(ahead.window(), Key.Key_G)
    alone = ahead.shown.priced.plan.carpool_of["c"]
    tip = ahead.spokes.to_screen(ahead.spokes.paths.vertices[alone][-1, :2])
    qtbot.mouseClick(ahead.spokes, LEFT, pos=QPoint(*tip.astype(int).tolist()))
    assert ahead.carpool.summary.text().startswith("One party, 2.0 km")
    qtbot.keyClick(ahead.window(), Key.Key_G)
    assert ahead.carpools.selectionModel().selectedRows()[0].row() == alone
    other = ahead.carpools.visualRect(ahead.carpools.model().index(1 - alone, 0))
    qtbot.mouseClick(ahead.carpools.viewport(), LEFT, pos=other.center())
    assert ahead.shown.selected == 1 - alone
    qtbot.keyClick(ahead.window(), Key.Key_Escape)
    assert ahead.shown.selected is None


def test_an_accepted_plan_takes_a_late_request_and_goes_to_taxis(ahead, qtbot):
    window = ahead.window()
    plan(ahead, qtbot)
    accept(ahead, qtbot)
    assert ahead.status.text() == "Plan 1 is accepted, with 3 requests in 2 carpools."
    qtbot.keyClick(window, Key.Key_L, CTRL)
    dialog = ahead.late_dialog
    assert dialog.origin.text() == "Junction 2"
    click_map(ahead, qtbot, 10)
    dialog.party.setValue(6)
    qtbot.keyClick(dialog.party, Key.Key_Return)
    qtbot.waitUntil(lambda: "it could go in 2 taxis" in dialog.fault.text())
    dialog.party.setValue(1)
    qtbot.keyClick(dialog.party, Key.Key_Return)
    qtbot.waitUntil(lambda: ahead.carpool.summary.text().startswith("3 parties, 10.0 km"))
    assert ahead.carpool.title.text().endswith("Not yet due")
    assert all(
        each.textFormat() == Qt.TextFormat.PlainText for each in ahead.findChildren(QLabel) if "<b>" in each.text()
    )
    for _ in range(7):
        window.commands["faster"].trigger()
    window.commands["pause"].trigger()
    qtbot.waitUntil(lambda: " · T" in ahead.carpool.title.text(), timeout=PATIENCE)
    assert len({window.snapshot.jobs[name].taxi for name in ("<b>a</b>", "b", "L1.1")}) == 1


def test_a_late_request_for_just_after_midnight_is_tomorrows(ahead, qtbot):
    plan(ahead, qtbot)
    accept(ahead, qtbot)
    ahead.buttons["late"].click()
    dialog = ahead.late_dialog
    qtbot.keyClicks(dialog.destination, "junction 5")
    qtbot.keyClick(dialog.destination, Key.Key_Return)
    qtbot.waitUntil(lambda: dialog.destination.text() == "Junction 5")
    dialog.ready.setTime(QTime(0, 10))
    qtbot.keyClick(dialog.ready, Key.Key_Return)
    qtbot.waitUntil(lambda: "rides alone" in ahead.status.text())
    job = ahead.window().snapshot.jobs["L1.1"]
    assert job.request.ready == NOON + 12 * 3600 + 600
    assert job.regular_fare == 1612  # 12.40 by day, and 30% more at night


def test_the_dispatch_workspace_shows_a_planned_request_and_gets_its_panels_back(ahead, qtbot):
    window = ahead.window()
    assert not window.queue.isVisible()
    plan(ahead, qtbot)
    accept(ahead, qtbot)
    qtbot.keyClick(window, Key.Key_F2)
    assert (window.queue.isVisible(), window.commands["plan"].isEnabled()) == (True, False)
    assert [job.request.id for job in window.queue.model.jobs] == ["live"]
    window.queue.filter.setCurrentText("Pre-booked")
    window.queue.view.setCurrentIndex(window.queue.model.index(window.queue.model.row_of("b")))
    qtbot.waitUntil(lambda: window.carpool.title.text() == "Carpool of plan 1 · no taxi yet")
    assert "Plan 1 is accepted" in window.messages.item(0).text()


def test_withdrawing_frees_the_requests_for_another_plan(ahead, qtbot):
    plan(ahead, qtbot)
    accept(ahead, qtbot)
    qtbot.keyClick(ahead.window(), Key.Key_F5)
    qtbot.waitUntil(lambda: "No pre-booked request is left" in ahead.status.text())
    ahead.comparison.selectRow(2)
    ahead.buttons["withdraw"].click()
    answer(ahead, qtbot, "Withdraw")
    qtbot.waitUntil(lambda: ahead.form.found.text().startswith("3 requests"))


def test_a_hub_is_typed_or_clicked(ahead, qtbot):
    form = ahead.form
    form.source.setCurrentIndex(Source.FROM_HUB)
    assert (form.hub.text(), form.found.text()[:10]) == ("Junction 2", "3 requests")
    form.source.setCurrentIndex(Source.TO_HUB)
    form.hub.setFocus()
    click_map(ahead, qtbot, 8)
    qtbot.waitUntil(lambda: form.found.text().startswith("1 request"))
    form.hub.clear()
    qtbot.keyClicks(form.hub, "Atlantis")
    qtbot.waitUntil(lambda: "no place called" in form.found.text())
    qtbot.keyClick(QApplication.activePopupWidget(), Key.Key_Escape)
    qtbot.keyClick(ahead.window(), Key.Key_F5)
    assert ahead.status.text() == "There is no place called “Atlantis”."


def test_a_problem_from_a_file_is_drawn_as_spokes_and_can_be_exported_but_not_accepted(ahead, qtbot, tmp_path):
    requests = [{"id": "a", "from": 0, "to": 1}, {"id": "six", "from": 0, "to": 1, "party": 6}]
    given = {"capacity": 4, "requests": requests, "distance": [[0, 900], [9, 0]], "duration": [[0, 90], [9, 0]]}
    (path := tmp_path / "problem.json").write_text(json.dumps(given | {"seats": 4}))
    ahead.form.source.setCurrentIndex(Source.FILE)
    ahead.form.file.path.setText(str(path))
    plan(ahead, qtbot)
    assert ahead.status.text().endswith("seats is not a known key")
    path.write_text(json.dumps(given))
    plan(ahead, qtbot)
    assert (ahead.drawings.currentWidget(), ahead.buttons["accept"].isEnabled()) == (ahead.spokes, False)
    assert ahead.carpools.cells(0)[-1].startswith("six: party of 6")
    qtbot.keyClick(ahead.window(), Key.Key_N)
    assert not ahead.grab().isNull()
    qtbot.keyClick(ahead.window(), Key.Key_E, CTRL)
    dialog = ahead.findChild(QFileDialog)
    dialog.setDirectory(str(tmp_path))
    dialog.accept()
    qtbot.waitUntil(lambda: "is written to" in ahead.status.text())
    assert "dropoff,a" in (tmp_path / "plan.csv").read_text()


def test_a_table_of_trips_is_corrected_in_the_import_dialog_and_then_planned(ahead, qtbot, tmp_path):
    ann, positions = Operator(qtbot, ahead.window(), None), street().network.positions
    rows = [",".join(map(str, [f"01/02/2024 13:0{to}", *positions[1], *positions[to]])) for to in (8, 9)]
    (path := tmp_path / "trips.csv").write_text("\n".join(["Heure,from_lat,from_lon,to_lat,to_lon", *rows, ""]))
    ahead.form.source.setCurrentIndex(Source.FILE)
    ahead.form.file.path.setText(str(path))
    ann.press("F5")
    dialog = ann.dialog(ImportDialog)
    ann.until(lambda: "it lacks time" in dialog.remark.text())
    choose(dialog, time=0)
    ann.until(lambda: "say what 01/02 means" in dialog.remark.text())
    dialog.order.setCurrentIndex(1)
    dialog.order.activated.emit(1)
    ann.until(dialog.use.isEnabled)
    dialog.use.click()
    qtbot.waitUntil(lambda: ahead.carpool.title.text() == "2 requests in 1 carpool", timeout=PATIENCE)
    ready = ahead.shown.priced.plan.problem.requests[0].ready
    assert str(datetime.fromtimestamp(ready, street().zone).date()) == "2024-02-01"
    ann.until(ahead.buttons["plan"].isEnabled)
    before = ahead.window().snapshot.planning.brief
    ann.press("F5")  # what was settled is not asked again
    ann.until(lambda: ahead.window().snapshot.planning.brief is not before)


def test_space_ticks_a_planner_and_does_not_pause(ahead, qtbot):
    (box := ahead.form.planners[Solver.ONLINE]).setFocus()
    qtbot.keyClick(box, Key.Key_Space)
    assert (box.isChecked(), ahead.window().commands["pause"].isChecked()) == (True, True)


@pytest.fixture
def endless(monkeypatch):
    """An `auto` that goes on until it is stopped."""

    def plan_for_ever(arrays, attempt):
        planners.tree(arrays, attempt)
        while True:
            time.sleep(0.01)
            attempt.check_in("Thinking")

    monkeypatch.setitem(planners.PLANNERS, Solver.AUTO, plan_for_ever)


@pytest.mark.usefixtures("endless")
def test_stop_keeps_the_best_so_far_and_closing_ends_the_planner(ahead, qtbot):
    ahead.form.time_limit.setValue(3600)
    for ending in (ahead.buttons["stop"].click, ahead.window().close):
        qtbot.keyClick(ahead.window(), Key.Key_F5)
        qtbot.waitUntil(lambda: ahead.status.text() == "auto: Thinking…", timeout=PATIENCE)
        assert not ahead.buttons["plan"].isEnabled()
        ending()
        if ahead.isVisible():
            qtbot.waitUntil(ahead.buttons["accept"].isEnabled)
            assert [entry.cells[:2] for entry in ahead.entries] == [("auto", "12.0 km")]
    assert not [thread for thread in threading.enumerate() if thread.name.startswith("coride")]


def test_a_large_plan_is_drawn_a_page_at_a_time(open_window, demo, qtbot):
    window = open_window(replace(demo_scenario(demo, minutes=70), prebooked=0.5), 30)
    qtbot.keyClick(window, Key.Key_F3)
    ahead = window.workspaces.plan_ahead
    ahead.form.planners[Solver.AUTO].setChecked(False)
    plan(ahead, qtbot)
    assert (window.width(), window.height()) == (1366, 768)
    assert list(ahead.map.graph.paths.vertices) == list(range(40))
    qtbot.keyClick(window, Key.Key_Right, Qt.KeyboardModifier.AltModifier)
    assert ahead.page_note.text().startswith("Carpools 41–80 of")
    assert list(ahead.spokes.paths.vertices) == list(range(40, 80))
