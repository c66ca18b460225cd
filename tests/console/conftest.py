import pytest
from PySide6.QtCore import QSettings

from coride.centre.commands import SetPaused
from coride.centre.local_link import LocalLink
from coride.centre.service import RealService
from coride.centre.simulation import Simulation
from coride.centre.store.folder import Store
from coride.console.language.choice import speak
from coride.console.window import MainWindow
from coride.planning.live.settings import DispatchSettings
from coride.taxibox.bridge import BridgedLink
from tests.console.at_the_desk import Operator
from tests.towns import Office, demo_scenario


@pytest.fixture
def settings(tmp_path):
    return QSettings(str(tmp_path / "console.ini"), QSettings.Format.IniFormat)


@pytest.fixture
def speaking(qapp):
    def speaking(code):
        assert not speak(code), "the tests need a Chinese font, such as fonts-wqy-microhei"

    yield speaking
    speak("en")


@pytest.fixture
def show_link(qtbot, settings):
    windows = []

    def show_link(link):
        windows.append(window := MainWindow(link, settings))
        window.resize(1366, 768)
        window.show()
        window.activateWindow()
        qtbot.waitUntil(lambda: bool(window.carpool.title.text() and window.header.city.text()), timeout=240_000)
        qtbot.waitUntil(lambda: window.map.base.is_drawn, timeout=20_000)
        return window

    yield show_link
    for window in windows:
        window.close()
        window.deleteLater()


@pytest.fixture
def open_desk(qtbot, show_link, tmp_path):
    """An operator at a real centre, whose wall clock stands still at noon until it is moved."""

    def open_desk(city, starts, prepare=lambda office: None):
        office = Office(city, tmp_path / "centre", starts)
        prepare(office)
        office.close()

        def reopen(progress):
            office.open()
            return office.service

        return Operator(qtbot, show_link(LocalLink(reopen, operator="Ann")), office)

    return open_desk


@pytest.fixture
def open_with_gateway(qtbot, show_link, tmp_path):
    """An operator at a real centre on the wall clock, whose gateway listens on free ports of loopback."""

    def open_with_gateway(city):
        (tmp_path / "gateway.toml").write_text('jt905 = "0"\njt808 = "0"\nosmand = "0"\n')
        link = BridgedLink(lambda progress: RealService(city, Store(tmp_path, durable=False)), operator="Ann")
        return Operator(qtbot, show_link(link), None)

    return open_with_gateway


@pytest.fixture
def open_window(qtbot, show_link):
    """Opens the real window on a simulation, paused after some seconds of its scenario."""

    def open_window(scenario, seconds, adjust=lambda simulation: None, paused=True):
        def prepare(progress):
            simulation = Simulation(scenario, DispatchSettings(), progress)
            simulation.skip_to(scenario.demand.start + seconds)
            adjust(simulation)
            return simulation

        link = LocalLink(prepare)
        link.send(SetPaused(paused))
        window = show_link(link)
        qtbot.waitUntil(lambda: window.snapshot.paused == paused)
        return window

    return open_window


@pytest.fixture
def window(open_window, demo, qtbot):
    window = open_window(demo_scenario(demo, minutes=30), 610)
    qtbot.waitUntil(lambda: window.carpool.sections.isVisible())
    return window
