"""Which centre `coride console` opens. There is no window and no thread: the centre is opened, stored and closed."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from coride.centre.store.folder import peek
from coride.model.progress import quietly

SAMPLE_CITY = Path(__file__).parents[1] / "roads" / "samples" / "format-2"
BRIEFLY = "--taxis", 5, "--from", "08:00", "--to", "08:02"


@pytest.fixture
def opened(coride, monkeypatch, tmp_path, demo):
    """Runs the command, and gives the service that it opened, or else its error."""
    services = []

    def open_centre(prepare, speed, operator):
        with closing(prepare(quietly)) as service:
            service.run_batch()
            services.append(service)

    def run(*arguments):
        status, _, err = coride(*arguments)
        return err if status == 2 else services.pop()

    monkeypatch.setattr("coride.console.application.run_console", lambda connect, *_: connect())
    monkeypatch.setattr("coride.taxibox.bridge.BridgedLink", open_centre)
    monkeypatch.setattr("coride.cli.opening.freeze_loaded", lambda: None)
    monkeypatch.setattr("coride.cli.console._DEMO_LEAD_IN", 30)
    monkeypatch.setattr("coride.roads.demo.demo_city", lambda: demo)
    monkeypatch.setattr("platformdirs.user_data_path", lambda name: tmp_path / "home" / name)
    monkeypatch.chdir(tmp_path)
    shutil.copytree(SAMPLE_CITY, "city")
    return run


def test_a_simulation_that_has_no_folder_leaves_nothing_behind(opened, tmp_path):
    service = opened("console", *BRIEFLY)
    assert service.kind == "simulated" and not service.store.folder.exists() and not (tmp_path / "home").exists()


def test_a_city_and_a_folder_are_a_real_centre_which_remembers_its_city(opened):
    assert opened("console", "--city", "city", "--data", "ours").kind == "real"
    again = opened("console", "--data", "ours")
    assert (again.kind, again.is_resumed, again.centre.city.folder) == ("real", True, Path("city").resolve())
    Path("city").rename("moved")
    assert "city" in opened("console", "--data", "ours")
    opened("console", "--data", "ours", "--city", "moved")
    assert opened("console", "--data", "ours").centre.city.folder.name == "moved"


def test_coride_alone_opens_the_demo_until_there_is_a_real_centre(opened):
    assert "--real needs --city the first time" in opened("console", "--real")
    assert "ctiy" in opened("console", "--real", "--city", "ctiy")
    assert opened().kind == "simulated"
    first = opened("console", "--real", "--city", "city")
    assert (opened().store.folder, first.store.folder.parts[-3:]) == (first.store.folder, ("home", "coride", "centre"))


def test_a_simulation_goes_on_from_its_folder(opened):
    assert not opened("console", "--data", "demo", *BRIEFLY).is_resumed
    again = opened("console", "--data", "demo")
    assert (again.kind, again.is_resumed, len(again.centre.fleet.cabs)) == ("simulated", True, 5)
    assert opened("console", "--data", "demo", *BRIEFLY).is_resumed
    assert "holds another simulation" in opened("console", "--data", "demo", "--taxis", 6)


def test_a_simulations_choices_as_version_1_stores_them(opened):
    opened("console", "--data", "demo", *BRIEFLY)
    stored = """{"city":null,"trips":null,"date":null,"day_first":null,"period":[28800,28920],"datum":"wgs84",
        "straight_line":null,"timezone":null,"tariff":null,"rate":null,"seed":0,"fleet":null,"taxis":5,"capacity":4,
        "max_wait":0,"max_delay":0,"prebooked":0.25}"""
    with closing(sqlite3.connect("demo/centre.sqlite")) as database, database:
        assert database.execute("UPDATE facts SET value = ? WHERE name = 'choices'", [stored]).rowcount
    assert opened("console", "--data", "demo", *BRIEFLY).is_resumed


def test_simulated_and_real_never_mix(opened):
    opened("console", "--data", "demo", *BRIEFLY)
    opened("console", "--data", "ours", "--city", "city")
    opened("console", "--data", "practice", "--real")
    before = {name: peek(Path(name)) for name in ("demo", "ours", "practice")}
    assert "holds a simulation" in opened("console", "--data", "demo", "--real")
    assert "holds a real centre" in opened("console", "--data", "ours", "--taxis", 5)
    assert "--trips is for a simulation" in opened("console", "--data", "ours", "--real", "--trips", "trips.csv")
    assert "is in the demo city" in opened("console", "--data", "practice", "--city", "city")
    assert {name: peek(Path(name)) for name in before} == before


@pytest.mark.parametrize("kind", [("--city", "city"), BRIEFLY])
def test_options_hold_for_one_run_in_place_of_the_folders_settings(opened, kind):
    Path("data").mkdir()
    Path("data/settings.toml").write_text('max_wait = 420\nbatch = 10\nsharing = "order"')
    settings = opened("console", "--data", "data", *kind, "--batch", 30).centre.settings
    assert (settings.max_wait, settings.batch, settings.sharing) == (420, 30, "order")
    assert opened("console", "--data", "data").centre.settings.batch == 10


def test_a_file_is_no_data_folder(opened):
    assert "city.json: it is a file, not a folder" in opened("console", "--data", "city/city.json", *BRIEFLY)
