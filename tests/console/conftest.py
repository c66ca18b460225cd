import pytest
from PySide6.QtCore import QSettings

from coride.centre.commands import SetPaused
from coride.centre.local_link import LocalLink
from coride.centre.simulation import Simulation
from coride.console.window import MainWindow
from coride.planning.live.settings import DispatchSettings
from tests.towns import demo_scenario


@pytest.fixture
def settings(tmp_path):
    return QSettings(str(tmp_path / "console.ini"), QSettings.Format.IniFormat)


@pytest.fixture
def open_window(qtbot, settings):
    """Opens the real window on a real centre, paused after some seconds of its scenario."""
    windows = []

    def open_window(scenario, seconds, adjust=lambda simulation: None, paused=True):
        def prepare(progress):
            simulation = Simulation(scenario, DispatchSettings(), progress)
            simulation.skip_to(scenario.demand.start + seconds)
            adjust(simulation)
            return simulation

        link = LocalLink(prepare)
        link.send(SetPaused(paused))
        windows.append(window := MainWindow(link, settings))
        window.resize(1366, 768)
        window.show()
        window.activateWindow()
        qtbot.waitUntil(lambda: bool(window.carpool.title.text() and window.header.city.text()), timeout=240_000)
        qtbot.waitUntil(lambda: window.snapshot.paused == paused and window.map.base.is_drawn, timeout=20_000)
        return window

    yield open_window
    for window in windows:
        window.close()
        window.deleteLater()


@pytest.fixture
def window(open_window, demo, qtbot):
    window = open_window(demo_scenario(demo, minutes=30), 610)
    qtbot.waitUntil(lambda: window.carpool.title.text().startswith("Carpool"))
    return window
