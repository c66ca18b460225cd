import io
import sys
from contextlib import closing

import pytest

from coride.model.taxi import Listing, Taxi
from coride.tables.fleet import read_listings
from coride.taxibox.gateway import Gateway
from coride.taxibox.reports import Fix
from coride.taxibox.virtual import Box, Garage
from tests.taxibox.rig import ANY_PORTS, HERE, ID, Centre
from tests.towns import Office, street

POSITION = "7e0200001c013800000001000700000001000000020157fa6006cb8080002800640010260105083000657e"


def test_decode_gives_a_frames_fields(coride):
    status, frame, _ = coride("box", "decode", POSITION, "--protocol", "jt808", "--json")
    (position,) = frame["positions"]
    assert (status, frame["message"], frame["device"], frame["serial"]) == (0, "0x0200", "013800000001", 7)
    assert (position["lat"], position["lon"], position["alarms"]) == (22.542944, 114.0, ["emergency"])


def test_decode_takes_hex_as_logs_print_it(coride):
    spaced = [f"0x{byte:02X}," for byte in bytes.fromhex(POSITION)[1:-1]]
    status, out, _ = coride("box", "decode", *spaced, "--protocol", "jt808")
    assert (status, "22.542944" in out) == (0, True)


@pytest.mark.parametrize(
    ("digits", "cause"),
    [("7e02zz", "'z' is not"), ("7e020", "whole bytes"), (POSITION[:-4] + "007e", "check byte is 00")],
)
def test_decode_says_what_is_wrong(coride, digits, cause):
    status, _, err = coride("box", "decode", digits, "--protocol", "jt808")
    assert (status, cause in err) == (2, True)


def test_simulated_boxes_sign_in_and_list_their_taxis(coride, tmp_path):
    with Gateway(centre := Centre(), ANY_PORTS) as gateway:
        gateway.enrol(f"{number:020}" for number in (7, 8))
        status, figures, _ = coride(
            "box", "simulate", "--count", 3, "--protocol", "jt808-2019", "--device", 7, "--at", "22.5,114.1",
            "--gateway", gateway.addresses["jt808"], "--seconds", 0.7, "--fleet-out", tmp_path / "fleet.csv", "--json",
        )  # fmt: skip
    assert (status, figures["boxes"], figures["signed_in"]) == (0, 3, 2)
    assert {fix.position for fix in centre.of(Fix)} == {(22.5, 114.1)}
    assert [listing.device for listing in read_listings(tmp_path / "fleet.csv")] == [f"{n:020}" for n in (7, 8, 9)]


@pytest.fixture
def bench():
    with Garage() as garage:
        garage.add(box := Box(HERE, {"apn_password": "secret"}))
        yield box, garage.plug(box, pty=sys.platform != "win32")


def test_a_profile_goes_from_one_box_to_the_next(coride, bench, tmp_path):
    box, port = bench
    assert coride("box", "set", port, "seats=6", "plate=B 1")[1].endswith("Written, and read back.\n")
    status, out, _ = coride("box", "settings", port, "--save", tmp_path / "p.toml")
    assert (status, "secret" in out, box.settings["plate"]) == (0, False, "B 1")
    _, result, _ = coride("box", "set", "virtual", "--profile", tmp_path / "p.toml", "volume=1", "--dry-run", "--json")
    assert result["changes"] == {"apn_password": ["", "••••"], "seats": ["4", "6"], "volume": ["6", "1"]}
    assert coride("box", "set", port, "seats")[0] == 2


def test_a_reset_asks_first(coride, bench, monkeypatch):
    box, port = bench
    monkeypatch.setattr(sys, "stdin", io.StringIO("n\n"))
    assert (coride("box", "reset", port)[0], box.settings["apn_password"]) == (1, "secret")
    assert (coride("box", "reset", port, "--yes")[0], box.settings["apn_password"]) == (0, "")


def test_the_other_bench_commands(coride, bench):
    box, port = bench
    assert "virtual" in coride("box", "ports")[1]
    assert coride("box", "identify", port, "--json")[1]["device"] == ID
    assert "up   0x0F48 identity" in coride("box", "monitor", port, "--seconds", 0)[1]
    assert coride("box", "test", port)[0] == 0
    box.set_gps(False)
    status, result, _ = coride("box", "test", port, "--json")
    assert (status, result["checks"]["GPS"]) == (1, {"passed": False, "detail": "no fix"})


def test_a_box_is_enrolled_into_one_taxi(coride, bench, tmp_path, monkeypatch):
    monkeypatch.setattr("coride.cli.inputs.chosen_city", lambda _: street())
    with closing(Office(street(), tmp_path, {Listing(Taxi("A"), "Li"): 0})) as office:
        assert "another centre is running" in coride("box", "enrol", bench[1], "--taxi", "A", "--data", tmp_path)[2]
        office.close()
        assert coride("box", "enrol", bench[1], "--taxi", "A", "--data", tmp_path)[0] == 0
        assert "in two taxis" in coride("box", "enrol", bench[1], "--taxi", "B", "--data", tmp_path)[2]
        office.open()
        assert office.centre.fleet.listings == (Listing(Taxi("A"), "Li", ID),)
