"""Phones and bare frames, through the gateway and into a real centre."""

import socket
import sqlite3
import time
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from coride.model.datum import Datum
from coride.model.errors import InputError
from coride.model.gcj02 import to_gcj02
from coride.model.geo import Projection
from coride.model.taxi import Hindrance, Listing, Taxi
from coride.roads.network import Network
from coride.taxibox.bridge.setup import read_setup
from coride.taxibox.bridge.view import Kind, LinkState
from coride.taxibox.codec.catalogue import encode
from coride.taxibox.codec.frames import pack
from coride.taxibox.codec.meaning import Whereabouts, position_of
from coride.taxibox.codec.messages.positions import Located, Report
from coride.taxibox.codec.standard import JT905
from coride.taxibox.codec.times import CHINA, time_digits
from coride.taxibox.distance import moved
from tests.taxibox.rig import HERE, ID, until
from tests.towns import Office, street


def test_a_phone_moves_its_taxi_and_so_decides_who_is_nearest(depot):
    depot.enlist("A", 5)
    depot.enlist("B", 20, "phone")
    assert depot.phone("phone", depot.at(2)) == 200
    until(lambda: depot.is_at(1, 2))
    depot.book("r", 1, 4)
    assert (until(lambda: depot.job("r").taxi), depot.box("phone").kind) == (1, Kind.PHONE)


def test_back_fill_mends_one_taxis_track_even_if_it_is_sparse(depots, tmp_path):
    began = int(time.time()) // 30 * 30 - 600
    with closing(Office(street(), tmp_path, {Taxi("A"): 0, Listing(Taxi("B"), device="phone"): 0}, began)) as office:
        for _ in range(8):
            office.wait(30)
    depot = depots()

    def track(taxi):
        with depot.records() as records:
            return depot.city.snapper.snap_all(records.track(taxi, began + 1, began + 241).positions).tolist()

    for place, seconds in (1, 25), (2, 85), (3, 145):
        depot.phone("phone", depot.at(place), timestamp=began + seconds)
    until(lambda: 3 in track(1))
    assert (track(0), track(1), depot.is_at(1, 0)) == ([0] * 8, [1, 1, 2, 2, 3, 3, 3, 0], True)


def test_a_moving_terminal_is_put_at_the_junction_ahead_of_it(depot):
    depot.enlist("A", 0, ID)
    between = moved(depot.at(7), 250, 0)
    position = position_of(Whereabouts(*between, 10, 90, True, False), set(), time_digits(int(time.time())), JT905)
    with socket.create_connection(depot.bridge.view.addresses["jt905"]) as terminal:
        terminal.sendall(pack(encode(Located(report=Report(position=position)), JT905, ID, 1)[0]))
        until(lambda: depot.is_at(0, 8))
        assert (depot.box(ID).link, depot.box(ID).detail) == (LinkState.CONNECTED, "jt905 from 127.0.0.1")
    until(lambda: depot.box(ID).link is LinkState.GONE)


def test_a_taxi_listed_as_gcj02_is_converted(depots):
    flat = street().network
    network = Network(flat.ids, Projection(HERE).to_earth(flat.points), flat.links)
    depot = depots(city=replace(street(), network=network))
    depot.enlist("A", 0, "shifted", datum=Datum.GCJ02)
    depot.enlist("B", 0, "unlisted")
    for device in ("shifted", "unlisted"):
        depot.phone(device, to_gcj02(np.array(depot.at(7))).tolist())
    until(lambda: depot.is_at(0, 7) and depot.box("unlisted").off_the_map)
    assert (depot.is_at(1, 0), depot.box("unlisted").hindrance) == (True, Hindrance.OFF_THE_MAP)


def test_an_unknown_device_waits_for_approval(depot):
    depot.enlist("A", 0, driver="Li")
    assert [depot.phone(device, depot.at(3)) for device in ("new", "other")] == [400, 400]
    until(lambda: [stranger.device for stranger in depot.bridge.view.strangers] == ["new", "other"])
    depot.bridge.approve("new", "A").result(10)
    depot.bridge.dismiss("other")
    until(lambda: not depot.bridge.view.strangers and depot.phone("new", depot.at(3)) == 200)
    until(lambda: depot.is_at(0, 3))
    assert depot.link.status().fleet.listings == (Listing(Taxi("A"), "Li", "new"),)
    assert "Device new (OsmAnd from 127.0.0.1) is in no taxi, and was turned away." in depot.notices()


def test_a_silent_taxi_gets_no_work_but_one_never_heard_is_left_to_the_radio(depots):
    depot = depots("silent_after = 0.1")
    depot.enlist("near", 1, "quiet")
    depot.enlist("far", 9, "unused")
    depot.phone("quiet", depot.at(1))
    until(lambda: depot.box("quiet").link is LinkState.SILENT)
    depot.book("r", 1, 4)
    assert until(lambda: depot.job("r").taxi) == 1


def test_an_alarm_stops_work_and_outlives_a_restart_until_it_is_acknowledged(depot):
    depot.enlist("A", 1, "phone")
    assert depot.phone("phone", depot.at(1), alarm="sos", timestamp=(pressed := int(time.time()))) == 200
    until(lambda: "Taxi A: emergency alarm." in depot.notices())
    depot.restart()
    depot.book("r", 1, 4)
    depot.phone("phone", depot.at(1))
    until(lambda: depot.job("r").is_stranded and depot.box("phone").hindrance == Hindrance.IN_ALARM)
    (alarm,) = depot.bridge.view.alarms
    assert (alarm.taxi_id, alarm.alarm, alarm.position) == ("A", "emergency", depot.at(1))
    depot.bridge.acknowledge(alarm.id)
    until(lambda: depot.job("r").taxi == 0)
    assert depot.phone("phone", depot.at(1), alarm="sos", timestamp=pressed) == 200  # a repeat
    assert depot.bridge.view.alarms == ()
    with depot.records() as records:
        logged = [(entry.who, entry.deed.name) for entry in records.audit(None) if "ALARM" in entry.deed.name]
    assert logged == [("device", "ALARM_RAISED"), ("device", "ALARM_CLEARED"), ("Ann", "ALARM_ACKNOWLEDGED")]


def test_a_logbook_of_the_first_format_opens(depot):
    depot.enlist("A", 1, "phone")
    depot.close()
    (path := depot.folder / "devices.sqlite").unlink()
    with closing(sqlite3.connect(path)) as logbook:
        logbook.executescript((Path(__file__).parent / "samples" / "devices-1.sql").read_text())
    depot.open()
    assert depot.bridge.view.alarms == (("phone/smoke", "phone", "A", "smoke", 1767585600, (22.5, 60), False, True),)
    assert depot.box("phone").hindrance == Hindrance.IN_ALARM | Hindrance.HAILED | Hindrance.SILENT
    assert depot.bridge.view.talk == (("q", "phone", 4000000000, "Free?", False, None, "the gateway is closed"),)
    assert depot.bridge.view.recordings == (("phone", 1767585600, "image/jpeg", depot.folder / "recordings/a.jpg"),)


def test_a_port_in_use_is_named_and_the_rest_goes_on(depot):
    depot.close()
    with socket.create_server(("127.0.0.1", 0)) as holder:
        port = holder.getsockname()[1]
        (depot.folder / "gateway.toml").write_text(f'jt905 = {port}\njt808 = "off"\nosmand = 0')
        depot.open()
    assert list(depot.bridge.view.addresses) == ["osmand"]
    assert depot.bridge.view.troubles[0].startswith(f"cannot listen on 127.0.0.1:{port}: ")
    until(lambda: any(f"127.0.0.1:{port}" in text and "gateway.toml" in text for text in depot.notices()))


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("gateway.toml", "jt905 = 'a b'", "jt905 is wrong: 'a b' is not an address"),
        ("gateway.toml", "[devices.x]\nzone = 'Mars'", "devices.x.zone is wrong: 'Mars' is not a time zone"),
        ("gateway.toml", "osmond = 1", "osmond is not a known key"),
        ("devices.sqlite", "junk" * 100, "move it aside"),
    ],
)
def test_a_bad_file_stops_the_start_and_frees_the_folder(depot, name, content, cause):
    depot.close()
    good = (depot.folder / name).read_bytes()
    (depot.folder / name).write_text(content)
    depot.open()
    depot.close()
    assert isinstance(error := depot.link.status().error, InputError)
    assert name in str(error) and cause in str(error)
    (depot.folder / name).write_bytes(good)
    depot.open()
    assert depot.link.status().is_real


def test_the_gateway_keeps_to_loopback_until_told_and_a_device_may_differ(tmp_path):
    usual = read_setup(tmp_path)
    assert {usual.jt905.host, usual.jt808.host, usual.osmand.host} == {"127.0.0.1"}
    assert usual.quirks_of(Listing(Taxi("A"), device="x")).zone == CHINA
    (tmp_path / "gateway.toml").write_text('zone = "Europe/Oslo"\n[devices.x]\nphone_speed = "m/s"')
    assert read_setup(tmp_path).quirks_of(Listing(Taxi("A"), device="x"))[:2] == (ZoneInfo("Europe/Oslo"), 1)
