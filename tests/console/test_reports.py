import shutil

import pytest
from PySide6.QtWidgets import QMessageBox, QProgressBar

from coride.console.command import Command
from coride.console.importing.dialog import ImportDialog
from coride.console.reports.plot import ChartPlot
from coride.roads.demo import demo_trips
from coride.study.findings import Chart
from coride.study.settings import Part
from coride.tables.kinds import recognise
from coride.tables.trips import trips_of
from tests.console.at_the_desk import Operator


@pytest.fixture
def ann(qtbot, window):
    (ann := Operator(qtbot, window, None)).press("F10")
    return ann


def choose(dialog, **positions):
    for name, position in positions.items():
        choice = dialog.preview.choices[position]
        choice.setCurrentText(name)
        choice.activated.emit(choice.currentIndex())


def test_a_file_is_corrected_in_the_dialog_and_then_studied(ann, demo, tmp_path):
    trips, reports = demo_trips(demo), ann.window.workspaces.reports
    rows = [
        f"08:{n:02},{a[1]},{a[0]},{b[0]},{b[1]}"
        for n, a, b in zip(range(12), trips.origins[:1].tolist() * 12, trips.destinations.tolist(), strict=False)
    ]
    (path := tmp_path / "trips.csv").write_text("\n".join(["Heure,x,from_lat,to_lat,to_lon", *rows, "=1,0,0,0,0", ""]))
    reports.read(path)
    dialog = ann.dialog(ImportDialog)
    ann.until(lambda: "it lacks time, from_lon" in dialog.remark.text())
    assert [choice.currentText() for choice in dialog.preview.choices] == ["–", "–", "from_lat", "to_lat", "to_lon"]
    choose(dialog, time=0, from_lon=1)
    ann.until(lambda: "has no date: tick" in dialog.remark.text())
    assert not dialog.use.isEnabled()
    dialog.has_day.setChecked(True)
    ann.until(lambda: "12 trips. Skipped 1 with no time." in dialog.remark.text())
    assert [dialog.skipped.item(0, column).text() for column in range(3)] == ["14", "no time", "=1"]
    dialog.write(path)
    ann.until(lambda: "Choose another name" in dialog.remark.text())
    dialog.write(tmp_path / "skipped.csv")
    ann.until(lambda: "Saved as" in dialog.remark.text())
    assert (tmp_path / "skipped.csv").read_text().splitlines()[1] == "14,no time,'=1,0,0,0,0"
    dialog.use.click()
    ann.dialog_closed()

    reports.form.folder.setText(str(tmp_path / "out"))
    for part in Part:
        reports.form.parts[part].setChecked(False)
    ann.press("Ctrl+Shift+Return")
    assert reports.command.is_running and reports.stop_button.isVisible()
    ann.press("Ctrl+.")
    assert not reports.command.is_running and reports.remark.text().startswith("Stopped")
    ann.press("Ctrl+Shift+Return")
    ann.qtbot.waitUntil(lambda: not reports.command.is_running, timeout=240_000)
    assert reports.results.about.text().startswith("12 trips of "), reports.remark.text()
    assert [item.name() for item in reports.results.plot.listDataItems()] == ["tree", "online", "search"]
    assert (tmp_path / "out/report.html").exists()


def test_made_up_trips_are_called_so_and_give_way_to_a_file(ann, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    form = ann.window.workspaces.reports.form
    ann.window.workspaces.reports.try_button.click()
    ann.until(lambda: len(form.sources) == 1)
    assert "made-up" in form.command()[1]["title"] and len(trips_of(form.sources[0])) > 1000
    own = shutil.copy(form.sources[0].layout.path, tmp_path / "own.csv")
    form.add(recognise(own, form.sources[0].options))
    assert form.command()[2] == [own] and "title" not in form.command()[1]


def test_a_study_with_no_file_and_a_file_that_is_gone_say_so(ann, tmp_path):
    ann.press("Ctrl+Shift+Return")
    assert ann.window.workspaces.reports.remark.text().startswith("Add a file")
    ann.window.workspaces.reports.read(tmp_path / "gone.csv")
    dialog = ann.dialog(ImportDialog)
    ann.until(lambda: "cannot be read" in dialog.remark.text())


def test_a_fleet_list_is_corrected_in_the_same_dialog(ann, tmp_path):
    (path := tmp_path / "fleet.csv").write_text("Voiture;Places\nX1;6\nX2;4\n")
    ann.press("F4")
    ann.window.workspaces.fleet.preview(path)
    dialog = ann.dialog(ImportDialog)
    ann.until(lambda: "it lacks id" in dialog.remark.text())
    choose(dialog, id=0, seats=1)
    ann.until(lambda: dialog.remark.text() == "It lists 2 taxis.")
    dialog.use.click()
    assert ann.dialog(QMessageBox).text().startswith("Taxis in the file: 2. New: 2.")


def test_a_command_that_cannot_be_started_says_so(qtbot, monkeypatch, tmp_path):
    monkeypatch.setattr("coride.console.command.own_command", lambda: [str(tmp_path / "gone")])
    qtbot.addWidget(bar := QProgressBar())
    with qtbot.waitSignal((command := Command(bar, bar)).failed) as failure:
        command.start(["study"], {}, [])
    assert failure.args[0].endswith("gone could not be started.")


def test_a_chart_over_whole_numbers_has_only_whole_ticks(qtbot):
    def ticks(*xs):
        plot.show_chart(Chart(name="", title="", settings="", x="", y="", lines={"tree": [(x, 1) for x in xs]}))
        return {tick for _, level in plot.getAxis("bottom").tickValues(min(xs), max(xs), 800) for tick in level}

    qtbot.addWidget(plot := ChartPlot())
    assert ticks(8, 9) == {8, 9}
    assert {0, 10, 20} <= ticks(0, 23) <= set(range(24))
    assert 0.5 in ticks(0, 0.25, 1)


def test_closing_the_window_stops_the_reading_of_a_file_in_any_workspace(ann, tmp_path):
    (path := tmp_path / "fleet.csv").write_text("id,seats\nX1,6\n")
    ann.press("F4")
    ann.window.workspaces.fleet.preview(path)
    with ann.qtbot.waitSignal(ann.dialog(ImportDialog).rejected):
        ann.window.close()
