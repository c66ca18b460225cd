"""docs/python.md is a promise, so it is what is tested."""

import inspect
import json
import re
import subprocess
import sys
from datetime import datetime
from pathlib import Path

import pytest

import coride

PAGE = (Path(__file__).resolve().parents[2] / "docs/python.md").read_text(encoding="utf-8")
NAMES, RESULTS = (re.findall(r"(?m)^\| `(.+?)` \| (.+) \|$", part) for part in PAGE.split("| Result |"))
FILES = {
    "roads/nodes.csv": "id,lat,lon\na,22.5,114\nb,22.5,114.01\nc,22.5,114.02\n",
    "roads/edges.csv": "from,to,length_m,time_s\na,b,1000,100\nb,a,1000,100\nb,c,1000,100\nc,b,1000,100\n",
    "trips.csv": "time,from_lat,from_lon,to_lat,to_lon\n2024-03-01 08:00,22.5,114,22.5,114.02\n"
    "2024-03-01 08:01,22.5,114.01,22.5,114.02\n2024-03-01 08:02,,,,\n",
    "fleet.csv": "id,lat,lon\nfar,22.5,114.02\nnear,22.5,114\n",
}


@pytest.fixture
def examples(tmp_path, monkeypatch):
    """What they leave behind, and what they print."""
    monkeypatch.chdir(tmp_path)
    Path("roads").mkdir()
    for name, content in FILES.items():
        Path(name).write_text(content)
    printed = []
    names = {"print": lambda *values: printed.append(" ".join(map(str, values)))}
    exec("\n".join(re.findall(r"(?s)```python\n(.*?)```", PAGE)), names)
    return names, printed


def test_the_page_lists_every_name_with_its_arguments():
    def listed(name):
        if not inspect.isfunction(value := getattr(coride, name)):
            return name
        bare = [each.replace(annotation=each.empty) for each in inspect.signature(value).parameters.values()]
        return f"{name}{inspect.Signature(bare)}"

    assert sorted(name for name, _ in NAMES) == sorted(map(listed, [*coride.__all__, "__version__"]))


def test_the_examples_print_what_they_say_and_results_have_what_is_listed(examples):
    names, printed = examples
    assert printed == re.findall(r"(?m)^print\(.*  # (.*)$", PAGE) and len(RESULTS) == 6
    for result, has in RESULTS:
        assert [name for name in re.findall(r"`(\w+)", has) if not hasattr(names[result], name)] == []
    assert names["route"].positions == [pytest.approx((22.5, lon)) for lon in (114, 114.01, 114.02)]


def test_a_replay_is_that_of_the_command(examples):
    names, _ = examples
    replay = coride.replay_trips(names["trips"], names["city"], start="08:00", fleet="fleet.csv", taxis=1, dwell=5)
    command = "replay trips.csv --city town --from 08:00 --fleet fleet.csv --taxis 1 --dwell 5 --log log.csv --json"
    printed = json.loads(subprocess.check_output([sys.executable, "-m", "coride", *command.split()]))
    assert replay.log() == Path("log.csv").read_text() and ",far," in replay.log()
    assert replay.summary()["fleet_distance"] == printed["fleet_distance"]


def test_the_demo_needs_no_files():
    plan = coride.plan_trips(coride.demo_trips(), coride.demo_city(), start="08:00", end="08:02", solver="tree")
    assert 0 < plan.distance < plan.solo_distance


def test_bad_arguments_are_named(examples):
    city, trips = examples[0]["city"], examples[0]["trips"]
    calls = {
        "the latitude comes first": lambda: coride.route(city, (114, 22.5), (22.5, 114)),
        "no trip": lambda: coride.route(city, (22.5, 114), (22.5, 114)),
        "batch: 0 is not": lambda: coride.replay_trips(trips, city, batch=0),
        "fewer than 3 taxis": lambda: coride.replay_trips(trips, city, fleet="fleet.csv", taxis=3),
        "capacity: 2.5 is not": lambda: coride.plan_trips(trips, city, capacity=2.5),
        "is not after start": lambda: coride.plan_trips(trips, city, start="09:00", end="08:00"),
        "solver: 'best' is not one of auto": lambda: coride.plan_trips(trips, city, solver="best"),
        "capacity is missing": lambda: coride.plan_problem({}),
        "distance: -1 is not": lambda: coride.meter_fare("demo", -1, datetime(2024, 3, 1)),
        "between 0 and 1": lambda: coride.split_fare([17, 32], 40, 2),
        "not a jt905 frame": lambda: coride.decode_frame(b"\x7e\x00\x7e", "jt905"),
    }
    for message, call in calls.items():
        with pytest.raises(coride.InputError, match=message):
            call()


def test_importing_the_package_loads_nothing():
    code = "import sys, coride; print([name for name in sys.modules if name.startswith(('coride.', 'numpy'))])"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
