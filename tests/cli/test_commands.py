import subprocess
import sys

import pytest

SPLIT = ["fare", "split", "--solo", "17,32,45", "--route", "52"]
METER = ["fare", "meter", "--at", "2013-10-22 12:00"]
TRIP = "id,time,from_lat,from_lon,to_lat,to_lon\n1,2015-12-01 08:00,40.75,-73.99,40.76,-73.98\n"


def test_fare_split(coride):
    status, result, _ = coride(*SPLIT, "--rho", "0.5", "--json")
    assert (status, result["benefit"], result["driver"]) == (0, "42.00", "73.00")
    assert result["fares"] == ["13.20", "24.85", "34.95"]
    assert "13.50 instead of 17.00" in coride(*SPLIT, "--rho", "0.5", "--by", "order")[1]


def test_fare_split_with_a_fixed_discount(coride):
    whole_way = coride(*SPLIT, "--by", "fixed", "--json")[1]
    assert (whole_way["fares"], whole_way["driver_gain"]) == (["10.20", "19.20", "27.00"], "4.40")
    partly = coride(*SPLIT, "--by", "fixed", "--shared", "1,1,2/3", "--rate", "0.4", "--json")[1]
    assert (partly["fares"], partly["owed"]) == (["6.80", "12.80", "27.00"], "5.40")


def test_replay_with_requests_booked_ahead(coride):
    def mean_wait(*more):
        return coride("replay", "--from=05:00", "--to=05:10", "--taxis=60", *more, "--json")[1]["mean_wait"]

    assert mean_wait("--prebooked=1") < mean_wait()


def test_fare_meter(coride):
    assert coride(*METER, "--tariff", "shenzhen-2012", "--distance", 30_000, "--json")[1]["fare"] == "83.80"
    assert coride(*METER, "--tariff", "new-york-2015", "--distance", 3379.6, "--json")[1]["fare"] == "8.30"


def test_trips(coride, tmp_path):
    (path := tmp_path / "trips.csv").write_text(TRIP.replace("2015-12-01 08:00", "1448974800") + "2,,,,,\n")
    assert coride("trips", path, "--timezone", "America/New_York", "--json")[1] == {
        "read": 1,
        "skipped": {"no time": 1},
        "trips": [{"time": "2015-12-01T08:00:00", "from": [40.75, -73.99], "to": [40.76, -73.98], "party": 1}],
    }


def test_import_says_what_it_dropped_and_route_follows_one_way_streets(coride, tmp_path):
    (tmp_path / "nodes.csv").write_text("id,lat,lon\n1,1,1\n2,1,1.01\n3,1.01,1\nisland,2,2\n")
    (tmp_path / "edges.csv").write_text("from,to,length_m,time_s\n1,2,1100,100\n2,3,1600,150\n3,1,1100,0\n")
    _, result, warnings = coride("city", "import", tmp_path, "--out", tmp_path / "city", "--json")
    assert (result["junctions"], result["dropped"]) == (3, {"junctions": 1, "links": 0})
    assert "no --timezone" in warnings
    route = coride("city", "route", "--city", tmp_path / "city", "--from=1,1.01", "--to=1,1", "--json")
    assert route == (0, {"distance": 2700, "duration": 151}, "")


def test_replay_defaults_to_the_demo_city(coride):
    status, table, _ = coride("replay", "--from", "03:00", "--to", "03:20", "--taxis", 80)
    assert status == 0
    assert "Larkhaven (fictional)" in table
    assert "Served" in table


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ([*SPLIT, "--rho", "1.5"], "--rho: '1.5' is not a share between 0 and 1"),
        ([*SPLIT, "--rho", "nan"], "--rho: 'nan' is not a share"),
        (SPLIT, "--rho is missing"),
        ([*SPLIT, "--by", "fixed", "--rho", "0.5"], "--rho does not go with --by fixed"),
        ([*SPLIT, "--rho", "0.5", "--rate", "0.5"], "--rate does not go with --by fare"),
        ([*SPLIT, "--by", "fixed", "--shared", "1,1"], "--shared: it has 2 parts, but --solo has 3 fares"),
        ([*SPLIT, "--by", "fixed", "--rate", "60"], "--rate: '60' is not a share"),
        (["replay", "--prebooked", "25"], "--prebooked: '25' is not a share"),
        (["fare", "split", "--solo", "17,,45", "--route", "52", "--rho", "1"], "--solo: '' is not an amount"),
        ([*METER, "--tariff", "paris", "--distance", "1"], "no tariff 'paris'"),
        ([*METER, "--tariff", "demo", "--distance", "nan"], "--distance"),
        (["city", "route", "--from=36,-40", "--to=36.00001,-40"], "no trip"),
        (["city", "route", "--from=-40,36", "--to=36,-40"], "swapped"),
        (["city", "route", "--from=36", "--to=36,-40"], "--from: '36' is not a position"),
        (["city", "import", "nowhere", "--out", "city"], "nowhere: cannot be read"),
        (["replay", "--city", "."], "not a city"),
        (["replay", "missing.csv"], "missing.csv: cannot be read"),
        (["replay", "trips.csv"], "trips.csv: no trip starts in Larkhaven"),
        (["replay", "trips.csv", "--from", "09:00"], "its trips run from 2015-12-01 08:00"),
        (["replay", "trips.csv", "--log", "trips.csv"], "would be overwritten"),
        (["replay", "--log", "trips.csv/log.csv"], "cannot be written"),
        (["replay", "--from", "09:00", "--to", "08:00"], "not after"),
        (["replay", "--fleet", "fleet.csv", "--taxis", "2"], "fleet.csv: it lists 1 taxis, fewer than the 2"),
        (["replay", "--fleet", "fleet.csv"], "fleet.csv: taxi T1 (1.00000, 2.00000) is off the map"),
    ],
)
def test_bad_input_exits_2_with_one_line(coride, tmp_path, monkeypatch, arguments, complaint):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "trips.csv").write_text(TRIP)
    (tmp_path / "fleet.csv").write_text("id,lat,lon\nT1,1,2\n")
    status, out, err = coride(*arguments)
    assert (status, out) == (2, "")
    assert complaint in err.splitlines()[-1]


def test_commands_other_than_the_console_do_not_import_qt():
    command = [sys.executable, "-X", "importtime", "-m", "coride", "replay", "--from=03:00", "--to=03:05"]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert "numba" in imports
    assert "PySide6" not in imports
