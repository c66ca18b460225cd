"""The bench, on virtual boxes behind real pseudo-terminals and sockets."""

import os
import socket
import sys
from contextlib import ExitStack

import pytest

from coride.model.errors import InputError
from coride.taxibox.bench import Bench, read_profile, save_profile
from coride.taxibox.codec.messages.control import SetParameters
from coride.taxibox.codec.standard import JT905, Standard
from coride.taxibox.gateway import Gateway
from coride.taxibox.loop import allow_sockets
from coride.taxibox.ports import Port
from coride.taxibox.reports import Readings
from coride.taxibox.settings import DEFAULTS, Change
from coride.taxibox.virtual import Box, Garage
from coride.taxibox.virtual.connectors import Connectors
from tests.taxibox.rig import ANY_PORTS, HERE, ID, Centre, until

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no pseudo-terminals")


def plugged(garage, box=None, **settings):
    garage.add(box := box or Box(HERE, settings))
    return box, garage.plug(box, pty=True)


@pytest.mark.parametrize("standard", Standard)
def test_settings_are_written_and_read_back(garage, standard):
    box, port = plugged(garage, protocol=standard, device=ID.zfill(standard.id_digits))
    with Bench(port) as bench:
        edits = {"port": " 7001", "plate": "粤B7K21", "seats": 4}
        changes = [Change("plate", "", "粤B7K21"), Change("port", 6905, 7001)]
        assert (bench.preview(edits), box.settings["port"]) == (changes, 6905)
        assert (bench.write(edits), bench.write(edits)) == (changes, [])
        assert bench.read() == box.settings
        assert (bench.identity.standard, box.settings["port"], box.settings["plate"]) == (standard, 7001, "粤B7K21")


@pytest.mark.parametrize(
    ("edits", "cause"),
    [
        ({"seats": 5, "port": 70000}, "port: '70000' is not a whole number from 1 to 65535"),
        ({"prot": 1}, "did you mean port"),
        ({"protocol": "jt808-2019"}, "needs an id of 20 digits"),
    ],
)
def test_a_bad_edit_writes_nothing(garage, edits, cause):
    box, port = plugged(garage)
    with Bench(port) as bench, pytest.raises(InputError, match=cause):
        bench.write(edits)
    assert box.settings == DEFAULTS


def test_a_setting_that_does_not_hold_is_named(garage):
    box, port = plugged(garage)

    def forget(traffic):
        if traffic.frame.goes_up:
            box.settings["volume"] = 6

    with Bench(port, watch=forget) as bench, pytest.raises(InputError, match=r"did not keep volume$"):
        bench.write({"volume": 2, "seats": 6})


def test_a_new_id_holds_from_the_reboot_and_a_reset_undoes_all(garage):
    box, port = plugged(garage)
    garage.do(box.press_emergency)
    with Bench(port) as bench:
        bench.write({"protocol": "jt808-2019", "device": "7".zfill(20), "seats": 6})
        assert bench.identity.device == ID
        bench.reboot()
        assert (bench.identity.device, bench.read()["seats"]) == ("7".zfill(20), 6)
        assert box.instruments.alarms == {"emergency"}
        bench.factory_reset()
        assert (bench.identity.standard, bench.read(), box.instruments.alarms) == (JT905, DEFAULTS, set())


def test_the_self_test_names_what_fails(garage):
    box, port = plugged(garage)
    with Bench(port) as bench:
        assert (bench.self_test().passed, bench.self_test().position) == (True, HERE)
        garage.do(box.set_gps, False)
        garage.do(box.sense, Readings(smoke=12.5)).result()
        tested = bench.self_test()
    assert [check.part for check in tested.checks if not check.passed] == ["GPS", "smoke sensor"]
    assert (tested.readings.smoke, tested.position) == (12.5, None)


def test_the_first_query_is_retried_through_boot_noise(garage, monkeypatch):
    def plug(connectors, write):
        really_plug(connectors, write)
        if write:
            connectors.box.reboot()
            write(b"\x00\xffrst:0x1 (POWERON_RESET)~ boot ~\r\n")

    really_plug = Connectors.plug
    monkeypatch.setattr(Connectors, "plug", plug)
    garage.add(box := Box(HERE))
    with Bench(garage.plug(box)) as bench:
        assert bench.identity.device == ID


def test_a_box_pulled_in_mid_write_is_found_under_another_name(garage):
    with Garage() as first:
        box, port = plugged(first)
        present, told = [Port(port)], []
        decoy, *others = (plugged(garage, device="100000000002")[1], plugged(garage, Box(HERE))[1])
        present += map(Port, others)  # it has the same serial number, but was there all along

        def pull(traffic):
            if traffic.frame.id == SetParameters.ids[JT905] and not told:
                first.close()
                present[:1] = Port(decoy), Port(again)

        again = plugged(garage, box)[1]
        with Bench(port, told.append, pull, ports=lambda: present) as bench:
            assert bench.write({"seats": 6}) == [Change("seats", 4, 6)]
            assert (bench.port, box.settings["seats"]) == (again, 6)
    assert told == [f"{port}: the box was unplugged. Waiting for it to come back"]


def test_a_box_that_stays_away_is_given_up():
    with Garage() as garage, Bench(plugged(garage)[1], ports=list, replug_patience=0.1) as bench:
        garage.close()
        with pytest.raises(InputError, match="has not come back"):
            bench.read()


def test_ports_that_are_held_missing_or_mute(garage, tmp_path):
    port = plugged(garage)[1]
    with Bench(port), pytest.raises(InputError, match="Port in use"):
        Bench(port)
    with pytest.raises(InputError, match="no such port"):
        Bench(str(tmp_path / "ttyUSB9"))
    ends = os.openpty()
    with pytest.raises(InputError, match="no answer in"):
        Bench(os.ttyname(ends[1]), patience=0.1)
    for end in ends:
        os.close(end)


@pytest.mark.skipif(sys.platform != "linux", reason="only there does the bench poll")
@pytest.mark.parametrize("pty", [False, True])
def test_a_port_works_beside_a_thousand_connections(garage, pty):
    garage.add(box := Box(HERE))
    port = garage.plug(box, pty)
    with ExitStack() as held:
        for _ in range(min(allow_sockets(1100), 1100)):
            held.enter_context(socket.socket())
        assert held.enter_context(Bench(port)).write({"seats": 6}) == [Change("seats", 4, 6)]


def test_the_monitor_shows_both_directions_of_the_air(garage):
    with Gateway(Centre(), ANY_PORTS) as gateway:
        gateway.enrol([ID])
        box, port = plugged(garage, **gateway.addresses["jt905"]._asdict())
        until(lambda: box.is_online)
        seen = []

        def watch(traffic):
            seen.append(traffic.described)
            if [each["name"] for each in seen] == ["identify", "identity"] * 2:
                garage.do(box.press_emergency)
            if seen[-1]["name"] == "platform reply" and any("positions" in each for each in seen):
                bench.stop()

        bench = Bench(port, watch=watch)
        with bench:
            bench.monitor(10)
    assert ["emergency"] in [each["positions"][0]["alarms"] for each in seen if each["name"] == "located"]


def test_a_profile_holds_what_boxes_share(tmp_path):
    save_profile(path := tmp_path / "fleet.toml", {**DEFAULTS, "apn_password": 'a "b" \\', "plate": "X"})
    assert read_profile(path) == {
        name: value for name, value in DEFAULTS.items() if name not in ("device", "plate")
    } | {"apn_password": 'a "b" \\'}
    assert path.stat().st_mode & 0o077 == 0
    for content, cause in ("plate = 'X'", "each box's own"), ("seats = true", "seats: 'True'"), ("", "no settings"):
        path.write_text(content)
        with pytest.raises(InputError, match=f"fleet.toml: .*{cause}"):
            read_profile(path)
