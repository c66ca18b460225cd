import pytest
from PySide6.QtCore import QProcess

from coride.centre.local_link import LocalLink
from coride.console.open_dialog import OpenDialog
from coride.console.window import MainWindow
from coride.model.errors import InputError
from coride.model.files import cities_folder, usual_folder
from coride.roads.city_folder import save_city
from tests.towns import Office


@pytest.fixture
def stalled(qtbot, settings, tmp_path, monkeypatch, demo):
    """A window whose centre could not start, of a user who has imported one city and given up on another."""

    def prepare(progress):
        raise InputError("that folder is in use")

    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    save_city(demo, cities_folder() / "town")
    (cities_folder() / "stopped").mkdir()
    qtbot.addWidget(window := MainWindow(LocalLink(prepare), settings))
    qtbot.waitUntil(lambda: window.start_page.message.text() == "that folder is in use")
    yield window
    window.close()


def offered(qtbot, window):
    window.commands["open"].trigger()
    choices = (dialog := window.findChild(OpenDialog)).choices
    qtbot.waitUntil(lambda: choices.count() > 0)
    return dialog, [choices.item(row).text() for row in range(choices.count())]


def test_a_first_real_centre_is_started_in_an_imported_city(qtbot, stalled, monkeypatch):
    monkeypatch.setattr(QProcess, "startDetached", lambda _, arguments: started.extend(arguments) or (True, 1))
    (dialog, titles), started = offered(qtbot, stalled), []
    dialog.choices.setCurrentRow(titles.index("Larkhaven: start your centre, for real taxis"))
    dialog.start.click()
    assert started[-5:] == ["console", "--keep-open", "--language=en", "--real", f"--city={cities_folder() / 'town'}"]


def test_a_window_whose_program_is_gone_is_reported(qtbot, stalled, monkeypatch, tmp_path):
    monkeypatch.setattr("coride.console.command.own_command", lambda: [str(tmp_path / "moved")])
    dialog, _ = offered(qtbot, stalled)
    dialog.start.click()
    assert dialog.isVisible() and dialog.remark.text() == f"{tmp_path / 'moved'} could not be started."


def test_nothing_on_offer_moves_an_existing_centre_to_another_city(qtbot, stalled, demo):
    Office(demo, usual_folder(), {}).close()
    titles = offered(qtbot, stalled)[1]
    assert titles[:2] == ["Your centre, with its real taxis", "Larkhaven: try it, with a simulated fleet"]
    assert not [title for title in titles if "start your centre" in title]


def test_a_folder_that_is_no_city_is_refused(qtbot, stalled):
    (dialog := offered(qtbot, stalled)[0]).list_ways(cities_folder() / "stopped")
    qtbot.waitUntil(lambda: "not a city" in dialog.remark.text())
