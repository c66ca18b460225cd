import csv
import json

import numpy as np
import pytest

from coride.model.gcj02 import from_gcj02, to_gcj02
from tests.maps import osm, position

STREET = {"highway": "residential", "maxspeed": "36"}


def at(x, y):
    return "{:.7f},{:.7f}".format(*position(x, y))


@pytest.fixture
def city(coride, tmp_path):
    """3 km of Main Street, at 10 m/s, with a side street at each end."""
    nodes = {1: (0, 0), 2: (3000, 0), 3: (0, 100), 4: (3000, 100)}
    ways = {
        n: (ends, STREET | {"name": name})
        for n, (ends, name) in enumerate([([1, 2], "Main Street"), ([1, 3], "Elm Road"), ([2, 4], "Oak Road")], 1)
    }
    status, made, _ = coride(
        "city", "import", osm(tmp_path / "mill-town.osm", nodes, ways), "--out", tmp_path / "city", "--json"
    )
    assert (status, made["name"], made["streets"]) == (0, "Mill-town", 3)
    return tmp_path / "city"


def test_a_place_is_saved_and_found(coride, city):
    assert coride("city", "save", "=Depot, east", f"--at={at(2900, 20)}", "--city", city)[0] == 0
    assert "\n\"'=Depot" in (city / "saved-places.csv").read_text("utf-8-sig")
    found = [
        coride("city", "find", text, "--city", city, "--json")[1]["places"][0]["name"]
        for text in ("depot", "mian st & oak")
    ]
    assert found == ["=Depot, east", "Main Street & Oak Road"]
    assert "off the map" in coride("city", "save", "Moon", "--at=1,1", "--city", city)[2]
    (city / "saved-places.csv").write_text(f"name,lat,lon\n,{at(0, 0)}")
    assert "row 2: name '' is empty" in coride("city", "find", "depot", "--city", city)[2]


def test_calibrating_changes_routes_and_promises_until_the_roads_change(coride, city, tmp_path):
    rows = [
        f"2024-03-0{1 + n % 5} {hour}:{n % 40:02}:00,{at(0, 0)},{at(3000, 0)},{hour}:{n % 40 + minutes:02}:00"
        for n in range(400)
        for hour, minutes in (("03", 5), ("08", 10))
    ]
    (trips := tmp_path / "trips.csv").write_text("\n".join(["time,from_lat,from_lon,to_lat,to_lon,end_time", *rows]))

    def seconds(hour):
        return coride(
            "city", "route", "--city", city, f"--from={at(0, 0)}", f"--to={at(3000, 0)}", "--at", hour, "--json"
        )[1]["duration"]

    assert seconds("08:00") == pytest.approx(300, abs=4)
    assert coride("city", "calibrate", trips, "--city", city, "--json")[1]["median_error"]["after"] < 0.05
    assert (seconds("03:00"), seconds("08:00")) == pytest.approx((300, 600), rel=0.05)
    coride(
        "replay", trips, "--city", city, "--date=2024-03-01", "--from=08:00", "--to=08:01", "--log", tmp_path / "log"
    )
    served = next(csv.DictReader((tmp_path / "log").read_text().splitlines()))
    assert int(served["dropoff_s"]) - int(served["pickup_s"]) == pytest.approx(600, rel=0.05)
    (source := tmp_path / "mill-town.osm").write_text(source.read_text().replace('v="36"', 'v="72"'))
    assert "calibrate` again" in coride("city", "import", source, "--out", city)[2]
    assert seconds("08:00") == pytest.approx(150, abs=4)


def test_a_mixed_fleet_serves_each_need(coride, city, tmp_path):
    fleet = [
        "id,lat,lon,seats,trunk,wheelchair",
        f"small,{at(0, 0)},,1,",
        f"van,{at(0, 0)},7,,no",
        f"ramp,{at(0, 0)},2,0,yes",
    ]
    wishes = {"six": "6,0,", "chair": "1,0,yes", "eight": "8,0,", "chair and bags": "1,3,yes"}
    trips = ["id,time,from_lat,from_lon,to_lat,to_lon,party,luggage,wheelchair"]
    trips += [f"{name},2024-03-01 08:00,{at(0, 0)},{at(3000, 0)},{more}" for name, more in wishes.items()]
    for name, lines in (("fleet", fleet), ("trips", trips)):
        (tmp_path / name).write_text("\n".join(lines))
    options = "--city", city, "--fleet", tmp_path / "fleet", "--from=08:00", "--log", tmp_path / "log"
    assert coride("replay", tmp_path / "trips", *options, "--json")[1]["served"] == 2
    assert [row["taxi"] for row in csv.DictReader((tmp_path / "log").read_text().splitlines())] == [
        "van",
        "ramp",
        "",
        "",
    ]
    (tmp_path / "fleet").write_text("\n".join(fleet).replace(",7,", ",many,"))
    assert "row 3: seats 'many' is not a whole number" in coride("replay", tmp_path / "trips", *options)[2]


def test_a_city_with_no_trips_gets_synthesised_ones_and_says_so(coride, city):
    def replay(end):
        options = "--date=2024-03-01", "--from=08:00", f"--to={end}", "--taxis=10", "--rate=60", "--log", city / "log"
        summary = coride("replay", "--city", city, *options, "--json")[1]
        rows = csv.DictReader((city / "log").read_text().splitlines())
        return summary, [(row["request"], row["pickup_s"]) for row in rows if "0" < row["pickup_s"] < "30600"]

    (summary, early_pickups), (_, with_an_earlier_end) = replay("09:00"), replay("08:30")
    assert (summary["synthesised"], summary["requests"]) == (True, 60)
    assert early_pickups == with_an_earlier_end != []


def test_straight_lines_say_so_in_every_output(coride, tmp_path):
    rows = [f"2024-03-01 08:0{n},{at(100 * n, 0)},{at(5000, 0)}" for n in range(3)]
    (trips := tmp_path / "trips.csv").write_text("\n".join(["time,from_lat,from_lon,to_lat,to_lon", *rows]))
    options, said = (
        (trips, "--straight-line", "--detour-factor=1.2", "--road-speed=30", "--from=08:00"),
        "1.2 at 30 km/h",
    )
    status, plan, err = coride(
        "plan", *options, *(f"--{kind}={tmp_path / kind}" for kind in ("csv", "geojson", "map")), "--json"
    )
    assert (status, plan["distance"], plan["solo_distance"]) == (0, 6000, 17_640)
    replayed = coride("replay", *options, "--taxis=30", "--log", tmp_path / "log", "--json")[1]
    header, *log = (tmp_path / "log").read_text().splitlines()
    assert header == "request,taxi,pickup_s,dropoff_s,travel"
    assert replayed["served"] == sum(said in row for row in log) == 3
    outputs = [err, plan["city"], replayed["city"], coride("plan", *options)[1], coride("replay", *options)[1]]
    assert all(
        said in text for text in [*outputs, *((tmp_path / kind).read_text() for kind in ("csv", "geojson", "map"))]
    )
    assert json.loads((tmp_path / "geojson").read_text())["features"]


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["replay", "--straight-line"], "needs a table of trips"),
        (["replay", "--road-speed=30"], "--road-speed is for --straight-line"),
        (["replay", "x.csv", "--straight-line", "--detour-factor=nan"], "--detour-factor: nan is not from 1 to 5"),
        (["replay", "--rate=500000"], "at most 3,000,000"),
        (["city", "import", "x.osm", "--out=x", "--bbox=43.7,107.4,43.8,107.5"], "each longitude comes before"),
        (["city", "import", "x.osm", "--out=x"], "x.osm: cannot be read"),
    ],
)
def test_bad_choices(coride, arguments, complaint, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, _, err = coride(*arguments)
    assert (status, complaint in err) == (2, True)


def test_gcj02_can_be_declared_for_a_file(coride, tmp_path):
    ends = np.array([(22.5444302, 114.0397861), (22.5490608, 114.0363794)])
    row = ",".join(map(str, to_gcj02(ends).ravel()))
    (path := tmp_path / "trips.csv").write_text(f"time,from_lat,from_lon,to_lat,to_lon\n2024-03-01 08:00,{row}")
    (trip,) = coride("trips", path, "--datum=gcj02", "--json")[1]["trips"]
    assert np.array([trip["from"], trip["to"]]) == pytest.approx(ends, abs=1e-7)


def test_gcj02_against_a_published_pair_and_abroad():
    assert to_gcj02(np.array([39.915, 116.404])) == pytest.approx((39.916404, 116.410244), abs=1e-6)
    assert from_gcj02(np.array([43.73, 7.42])).tolist() == [43.73, 7.42]


def test_manhattans_trip_times_are_learnt_to_within_19_percent(coride, shared, tmp_path):
    data = shared / "data" / "manhattan"
    coride("city", "import", data / "roads", "--out", tmp_path, "--timezone=America/New_York")
    learnt = coride("city", "calibrate", data / "yellow_2015-12-01.csv.gz", "--city", tmp_path, "--json")[1]
    assert learnt["tested_on"] > 50_000
    assert learnt["median_error"]["after"] <= 0.19 < learnt["median_error"]["hours_alone"]
