from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QInputDialog, QMenu

from coride.console.new_city import NewCityDialog
from coride.roads.city_folder import open_city
from tests.maps import osm
from tests.towns import demo_scenario

CTRL, Key = Qt.KeyboardModifier.ControlModifier, Qt.Key


@pytest.fixture
def window(open_window, demo, tmp_path):
    return open_window(demo_scenario(replace(demo, folder=tmp_path)), 30)


def go_to(window, qtbot, text):
    qtbot.keyClick(window, Key.Key_G, CTRL)
    qtbot.keyClicks(window.focusWidget(), text)
    qtbot.keyClick(window.dispatch.go_to, Key.Key_Return)
    qtbot.waitUntil(lambda: window.map.overlay.marker is not None)
    return window.map.overlay.marker


def test_a_mistyped_place_is_found_and_the_map_goes_there(window, qtbot):
    point, name = go_to(window, qtbot, "centrl staton")
    assert name == "Central Station"
    assert window.map.box.viewRect().center().toTuple() == pytest.approx(point, abs=1)


def test_matches_are_listed_as_one_types_and_chosen_with_the_arrows(window, qtbot):
    qtbot.keyClick(window, Key.Key_G, CTRL)
    qtbot.keyClicks(window.dispatch.go_to, "elm")
    qtbot.waitUntil(lambda: len(window.dispatch.go_to.matches) > 2 and window.dispatch.go_to.choices.isVisible())
    field = window.dispatch.go_to
    qtbot.keyClick(field, Key.Key_Down)
    qtbot.keyClick(field, Key.Key_Down)
    wanted = field.matches[1]
    qtbot.keyClick(field, Key.Key_Return)
    assert window.map.overlay.marker[1] == wanted.name != window.dispatch.go_to.matches[0].name


def test_a_point_of_the_map_has_a_name_and_can_be_saved(window, qtbot, tmp_path):
    qtbot.mouseClick(window.map.viewport(), Qt.MouseButton.RightButton)
    name, _, save, *_ = (menu := window.map.findChild(QMenu)).actions()
    assert "Junction" not in name.text()
    menu.close()
    save.trigger()
    (dialog := window.map.findChild(QInputDialog)).setTextValue("Night rank")
    dialog.accept()
    qtbot.waitUntil((tmp_path / "saved-places.csv").exists)
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    assert go_to(window, qtbot, "night")[1] == "Night rank"


def test_a_new_city_is_imported_after_a_mistake_is_mended(window, qtbot, tmp_path):
    source = osm(tmp_path / "hamlet.osm", {1: (0, 0), 2: (300, 0)}, {1: ([1, 2], {"highway": "residential"})})
    qtbot.keyClick(window, Key.Key_N, CTRL)
    dialog = window.findChild(NewCityDialog)
    dialog.source.setText(str(source))
    assert (dialog.name.text(), dialog.folder.text()[-6:]) == ("Hamlet", "hamlet")
    dialog.folder.setText(str(tmp_path / "new"))
    dialog.tariff.setCurrentText("shenzhen-2017")
    for zone, outcome in (("Mars/Olympus", "is not a time zone"), ("Europe/Monaco", "Kept: 2 junctions")):
        dialog.zone.setCurrentText(zone)
        dialog.start.click()
        assert dialog.bar.isVisible()
        qtbot.waitUntil(lambda: not dialog.bar.isVisible(), timeout=120_000)
        assert outcome in dialog.message.text()
    city = open_city(tmp_path / "new")
    assert (city.zone.key, city.tariff, dialog.open_city.isVisible()) == ("Europe/Monaco", "shenzhen-2017", True)
    dialog.reject()
