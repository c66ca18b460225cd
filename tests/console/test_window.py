import threading
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QLabel, QMessageBox

from coride.centre.local_link import LocalLink
from coride.centre.scenario import Scenario
from coride.centre.snapshot import Selection
from coride.console import theme
from coride.console.window import MainWindow
from coride.model.request import RequestState
from coride.model.taxi import Taxi, TaxiState
from tests.towns import demo_scenario, street, trips_in

LEFT, CTRL = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def pair(open_window, qtbot):
    """Two riders in one taxi, of 34.00 and 22.00 alone, and a third whom it will fetch."""
    city = street()
    demand = trips_in(city, [("<b>a</b>", 0, 0, 12), ("b", 0, 1, 8), ("late", 110, 19, 15), ("lost", 110, 5, 5)])
    window = open_window(Scenario(city, demand, {Taxi("<i>T1"): 0, Taxi("T2"): 20}), 125)
    qtbot.waitUntil(lambda: window.carpool.title.text().startswith("Carpool"))
    return window


def click_row(qtbot, window, request):
    view = window.queue.view
    row = view.visualRect(window.queue.model.index(window.queue.model.row_of(request)))
    qtbot.mouseClick(view.viewport(), LEFT, pos=row.center())
    qtbot.waitUntil(lambda: window.snapshot.detail.selection == Selection(request=request))


def test_the_strip_and_the_carpool_panel_show_the_figures_worked_on_paper(pair):
    figures = {name: label.text() for name, label in pair.header.figures.items()}
    assert figures.items() >= {"waiting": "1", "on_board": "2", "vacant": "0", "wait": "0:50", "saved": "30%"}.items()
    assert pair.header.clock.text() == "12:02:05"
    assert pair.carpool.summary.text() == "2 parties, 12.0 km against 19.0 km alone: 37% less"
    stops = [(row.number, row.party, row.served, row.seats_taken) for row in pair.carpool.graph.rows.stops]
    assert stops == [(1, 0, True, 1), (2, 1, True, 2), (3, 1, False, 1), (4, 0, False, 0)]
    assert [line[:4] for line in pair.carpool.fares.lines()[1:]] == [
        ("<b>a</b>", "¥34.00", "¥27.32", "−20%"),
        ("b", "¥22.00", "¥17.68", "−20%"),
        ("Passengers pay", "¥56.00", "¥45.00", "−20%"),
        ("Driver gets", "¥34.00", "¥45.00", "+32%"),
    ]


def test_users_text_is_never_read_as_markup(pair):
    showing = [label for label in pair.findChildren(QLabel) if "<i>" in label.text()]
    assert showing
    assert all(label.textFormat() == Qt.TextFormat.PlainText for label in showing)


def test_an_unserved_request_is_on_top_with_its_reason_and_in_the_messages(pair, qtbot):
    assert [job.request.id for job in pair.queue.model.jobs] == ["lost", "late", "b", "<b>a</b>"]
    assert "Request lost is unserved" in pair.messages.item(1).text()
    qtbot.mouseClick(pair.messages.viewport(), LEFT, pos=pair.messages.visualItemRect(pair.messages.item(1)).center())
    qtbot.waitUntil(lambda: pair.carpool.summary.text().startswith("Starts and ends at one place"))


def test_selecting_in_one_panel_selects_in_all(pair, qtbot):
    click_row(qtbot, pair, "late")
    assert pair.carpool.title.text() == "Planned carpool · taxi T2"
    assert pair.map.route.snapshot.detail.ahead == (19, 18, 17, 16, 15)
    click_row(qtbot, pair, "b")
    graph = pair.carpool.graph
    qtbot.mouseClick(graph, LEFT, pos=graph.row_box(0).center().toPoint())
    assert pair.queue.view.currentIndex().data().startswith("<b>a</b>, On board")
    qtbot.keyClick(pair, Qt.Key.Key_Escape)
    qtbot.waitUntil(lambda: "click a taxi" in pair.carpool.summary.text())
    assert not pair.queue.view.selectedIndexes()


def test_cancelling_asks_first(pair, qtbot):
    assert not pair.commands["cancel"].isEnabled()
    click_row(qtbot, pair, "late")
    qtbot.keyClick(pair, Qt.Key.Key_Delete)
    box = pair.findChild(QMessageBox)
    assert box.defaultButton().text() == "Keep it"
    qtbot.mouseClick(next(button for button in box.buttons() if button.text() == "Cancel the request"), LEFT)
    qtbot.waitUntil(lambda: "Request late was cancelled" in pair.messages.item(0).text())
    assert pair.snapshot.jobs["late"].state is RequestState.CANCELLED


def test_the_operator_sets_the_speed_and_pauses(pair, qtbot):
    began = pair.snapshot.now
    for key in "]]]]]]]][":
        qtbot.keyClick(pair, key)
    qtbot.waitUntil(lambda: pair.header.speed.text() == "60×")
    assert (pair.snapshot.now, pair.header.date.text()) == (began, "Paused")
    qtbot.keyClick(pair, Qt.Key.Key_Space)
    qtbot.waitUntil(lambda: pair.snapshot.now > began + 40, timeout=20_000)
    qtbot.keyClick(pair, Qt.Key.Key_Space)
    qtbot.waitUntil(lambda: pair.snapshot.paused)


def test_search_by_keyboard_alone(window, qtbot):
    qtbot.keyClick(window, Qt.Key.Key_F, CTRL)
    qtbot.keyClicks(window.focusWidget(), "central station")
    model = window.queue.model
    assert model.rowCount() > 0
    assert all("Central Station" in model.index(row).data() for row in range(model.rowCount()))
    qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Return)
    qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Down)
    assert window.selection == Selection(request=model.jobs[1].request.id)
    qtbot.keyClick(window, Qt.Key.Key_F, CTRL)
    qtbot.keyClicks(window.focusWidget(), "t12")
    qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Return)
    assert window.selection == Selection(taxi=11)
    assert {job.taxi for job in model.jobs} == {11}


def test_the_selection_follows_its_request_as_the_queue_changes(window, qtbot, qtmodeltester):
    model = window.queue.model
    qtmodeltester.check(model)
    request = model.jobs[-1].request.id
    window.select(Selection(request=request))
    row = model.row_of(request)
    for choice in ("On board", "All", "Open"):  # fewer rows, more rows, fewer again
        window.queue.filter.setCurrentText(choice)
    qtbot.keyClicks(window, "]]]]]] ")
    qtbot.waitUntil(lambda: model.row_of(request) != row, timeout=20_000)
    assert window.selection.request == model.jobs[window.queue.view.currentIndex().row()].request.id == request


def test_next_carpool_steps_through_the_shared_taxis(window, qtbot):
    seen = set()
    for _ in range(3):
        qtbot.keyClick(window, Qt.Key.Key_N)
        seen.add(window.selection.taxi)
    assert window.snapshot.fleet.states[list(seen)].tolist() == [TaxiState.SHARED] * 3


def test_every_action_has_a_key_of_its_own(window):
    keys = [key.toString() for action in window.commands.values() for key in action.shortcuts()]
    assert all(action.shortcuts() for action in window.commands.values())
    assert len(set(keys)) == len(keys)
    assert "" not in keys


def test_no_stray_window_opens_beside_it(window):
    assert [each for each in QApplication.topLevelWidgets() if each.isVisible()] == [window] and window.isActiveWindow()


def test_the_window_fits_a_small_laptop_and_says_that_the_demo_is_fictional(window):
    assert (window.width(), window.height()) == (1366, 768)
    assert window.map.width() > 600
    assert window.header.city_note.text() == "Fictional demo city"


def test_the_theme_and_the_docks_are_remembered(open_window, demo, qtbot):
    first = open_window(demo_scenario(demo), 30)
    qtbot.keyClick(first, Qt.Key.Key_D, CTRL)
    qtbot.keyClick(first, Qt.Key.Key_3, CTRL)
    first.close()
    theme.apply(theme.LIGHT)
    second = open_window(demo_scenario(demo), 30)
    assert second.grab().toImage().pixelColor(1300, 700).name() == theme.DARK.panel
    assert (second.messages.isVisible(), second.commands["messages"].isChecked()) == (False, False)
    qtbot.keyClick(second, Qt.Key.Key_0, CTRL)
    assert second.messages.isVisible()


def test_the_window_works_during_a_solve_and_closing_it_stops_the_solver(open_window, demo, qtbot):
    solving, solved = threading.Event(), threading.Event()

    def never_done(simulation):
        propose = simulation.dispatcher.propose

        def over_and_over(situation, progress):
            solving.set()
            for _ in range(100_000):
                propose(situation, progress)
            solved.set()

        simulation.dispatcher.propose = over_and_over

    window = open_window(demo_scenario(demo), 300, never_done, paused=False)
    qtbot.waitUntil(solving.is_set)
    qtbot.keyClick(window, "]")
    qtbot.waitUntil(lambda: window.header.speed.text() == "2×")
    window.close()
    assert not solved.is_set()
    assert not [thread for thread in threading.enumerate() if thread.name.startswith("coride")]


def test_progress_and_then_a_failure_are_shown(qtbot, settings):
    go_on = threading.Event()

    def prepare(progress):
        progress("Counting sheep", 0.4)
        go_on.wait(30)
        raise MemoryError("no room")

    qtbot.addWidget(window := MainWindow(LocalLink(prepare), settings))
    qtbot.waitUntil(lambda: window.start_page.message.text() == "Counting sheep…")
    assert window.start_page.bar.value() == 40
    go_on.set()
    qtbot.waitUntil(lambda: "MemoryError: no room" in window.start_page.message.text())
    window.close()


def test_a_queue_that_was_left_scrolled_down_returns_to_what_is_urgent(window, qtbot):
    queue, bar = window.queue, window.queue.view.verticalScrollBar()
    queue.scrolled.setInterval(20)
    queue.view.setFocus()
    window.select(Selection(request=queue.model.jobs[-1].request.id))
    with qtbot.waitSignal(queue.scrolled.timeout):
        pass
    assert bar.value() > 0
    window.map.setFocus()
    qtbot.waitUntil(lambda: bar.value() == 0)


def test_the_manual_lists_every_key(window):
    manual = (Path(__file__).parents[2] / "docs/console.md").read_text(encoding="utf-8")
    keys = {key.toString().replace("Return", "Enter") for each in window.commands.values() for key in each.shortcuts()}
    assert not {key for key in keys if f"`{key}`" not in manual}
