"""What release 0.1 stored opens whole. A sample is never made anew: a later format adds a folder beside it.

The city folder's samples are in tests/roads, and the centre's database and settings in tests/centre/store.
"""

import json
import shutil
from contextlib import closing
from datetime import date
from pathlib import Path

import pytest
from playwright.sync_api import expect
from PySide6.QtCore import Qt

from coride.centre.store.backups import restore_backup
from coride.centre.store.records import reading
from coride.cli.inputs import Choices
from coride.cli.opening import Opening
from coride.console import theme
from coride.console.language.choice import chosen
from coride.model.datum import Datum
from coride.model.progress import quietly
from coride.model.request import Need
from coride.model.taxi import Duty, Listing, Taxi
from coride.study.findings import Findings
from coride.tables.fleet import read_listings
from coride.taxibox.bench import read_profile
from coride.taxibox.bridge.setup import read_setup
from coride.web.access.accounts import read_accounts
from tests.cli.conftest import coride
from tests.console.conftest import open_desk, settings, show_link
from tests.taxibox.depot import Depot
from tests.towns import NOON, street
from tests.web.serving import Served
from tests.web.test_page import open_page

__all__ = ["coride", "open_desk", "open_page", "settings", "show_link"]
SAMPLES = Path(__file__).parent / "samples" / "0.1"


def test_operators_can_still_log_in():
    ((name, account),) = read_accounts(SAMPLES).items()
    assert (name, account.role, account.admits("correct horse")) == ("陈美", "administrator", True)


def test_the_gateways_file():
    setup = read_setup(SAMPLES)
    assert (setup.jt905, setup.jt808, setup.osmand) == (("0.0.0.0", 7905), ("127.0.0.1", 7808), None)
    assert (setup.serial, setup.silent_after, setup.offer_lapses_after) == (("/dev/ttyUSB0",), 120, 45)
    habits = [(str(each.zone), each.phone_speed, each.positions_only) for each in (setup, setup.habits_of("taxi7"))]
    assert (setup.keep_days, habits) == (14, [("Europe/Monaco", "km/h", False), ("UTC", "m/s", True)])


def test_the_devices_talk_alarms_and_recordings(tmp_path):
    shutil.copy(SAMPLES / "devices.sqlite", tmp_path)
    (photo,) = Path(shutil.copytree(SAMPLES / "recordings", tmp_path / "recordings")).iterdir()
    with closing(Depot(street(), tmp_path, "keep_days = 36500\n")) as depot:
        depot.enlist("A", 1, "100000000001")
        view = depot.bridge.view
    assert [(said.text, said.answers) for said in view.talk] == [("请回公司", None), ("Free?", None), ("Yes", "q")]
    assert [(alarm.taxi_id, alarm.alarm, alarm.acknowledged) for alarm in view.alarms] == [("A", "emergency", False)]
    assert [(each.mime_type, each.path) for each in view.recordings] == [("image/jpeg", photo)]


def test_a_bench_profile():
    values = read_profile(SAMPLES / "profile.toml")
    assert (len(values), values["protocol"], values["apn"], values["per_km"]) == (19, "jt905", "CMIOT", 240)


def test_a_tariff(coride):
    """12 km on a Saturday night: (4 + 11 × 2 + 2 × 0.50) × 1.5, and 3 + 1 + 2 on top."""
    ride = "--distance=12000", "--at=2013-10-26 23:00", "--waiting=120", "--bags=2"
    result = coride("fare", "meter", "--tariff", SAMPLES / "tariff.toml", *ride, "--json")[1]
    assert (result["regular"], result["fare"]) == ("40.50", "46.50")


def test_an_exported_fleet():
    assert list(read_listings(SAMPLES / "fleet.csv")) == [
        Listing(Taxi("粤B·7K21", 7, 3, Need.WHEELCHAIR), "Li Wei", "013800138000", Datum.GCJ02),
        Listing(Taxi("T2"), duty=Duty.RETIRED),
    ]


def test_a_problem_gives_a_plan_with_every_key_that_it_had(coride):
    then = json.loads((SAMPLES / "plan.json").read_text(encoding="utf-8"))
    now = coride("plan", SAMPLES / "problem.json", "--solver=ilp", "--time-limit=120", "--json")[1]
    for plan in (then, now):  # what may differ: the time taken, the wording, and who boards first at one place
        del plan["seconds"], plan["unserved"][0]["reason"]
        plan["carpools"][0]["stops"].sort(key=lambda stop: (stop["request"], stop["action"]))
    assert {key: now[key] for key in then} == then


def test_a_studys_findings():
    stored = (SAMPLES / "findings.json").read_bytes()
    assert Findings.model_validate_json(stored).model_dump(mode="json", exclude_unset=True) == json.loads(stored)


def test_a_kept_simulation_goes_on(tmp_path):
    """It names no map, so this also holds the demo city's streets where they are."""
    shutil.copytree(SAMPLES / "simulation", folder := tmp_path / "data")
    unused = Choices(
        city=None, trips=None, date=None, day_first=None, period=(0, 1), fleet=None, taxis=None, capacity=1,
        max_wait=0, max_delay=0,
    )  # fmt: skip
    opening = Opening(choices=unused, simulating=(), data=folder, real=False, settings={}, lead_in=None)
    with closing(opening.service(quietly)) as simulation:
        assert (simulation.is_resumed, simulation.centre.now) == (True, 1773130320)
        assert len(simulation.centre.fleet.listings) == 3
        simulation.skip_to(simulation.centre.now + 1800)
        simulation.commit()
    with reading(folder) as records:
        assert sum(each.rides for each in records.takings(date(2026, 3, 10))) >= 2 + 4


def test_a_backup_is_restored_and_the_passengers_browser_finds_its_booking_there(tmp_path, open_page):
    restore_backup(tmp_path, Path(shutil.copy(SAMPLES / "backup.sqlite", tmp_path / "copy.sqlite")))
    for name in ("operators.json", "gateway.toml"):
        assert (tmp_path / name).read_bytes() == (SAMPLES / name).read_bytes()
    assert (tmp_path / "devices.sqlite").is_file()
    stored = json.loads((SAMPLES / "browser.json").read_text(encoding="utf-8"))
    with closing(Served(street(), tmp_path, wall_clock=lambda: NOON)) as served:
        assert served.jobs["B1001"].booking.name == "陈美"
        items = [{"name": name, "value": value} for name, value in stored.items()]
        page = open_page(served, storage_state={"origins": [{"origin": served.url, "localStorage": items}]})
        expect(page.locator("#rides")).to_contain_text("B1001")
        page.on("dialog", lambda question: question.accept())
        page.get_by_role("button", name="Cancel").first.tap()
        expect(page.locator("#rides")).to_contain_text("ancelled")
        page.close()


@pytest.fixture
def remembered(tmp_path):
    shutil.copy(SAMPLES / "console.ini", tmp_path)


def test_the_consoles_layout_theme_and_language(remembered, settings, open_desk):
    window = open_desk(street(), {Taxi("T1"): 0}).window
    docks = window.docks.docks
    assert window.dockWidgetArea(docks["requests"]) == Qt.DockWidgetArea.RightDockWidgetArea
    assert (docks["messages"].isHidden(), theme.current().name, chosen(settings)) == (True, "dark", "zh")
