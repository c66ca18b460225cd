import json
import runpy
import signal
import subprocess
import sys

import pytest

from coride.planning.ahead import planners

PROBLEM = {
    "capacity": 4,
    "requests": [
        {"id": "a", "from": 0, "to": 1},
        {"id": "b", "from": 0, "to": 2},
        {"id": "c", "from": 0, "to": 2, "party": 6},
    ],
    "distance": [[0, 4000, 6000], [4000, 0, 2500], [6000, 2500, 0]],
    "duration": [[0, 400, 600], [400, 0, 250], [600, 250, 0]],
}


@pytest.fixture
def problem(tmp_path):
    (path := tmp_path / "problem.json").write_text(json.dumps(PROBLEM))
    return path


@pytest.fixture
def table(tmp_path, demo):
    """Three from the airport to the station, one of whom won't share, and one off the map."""
    airport, station = (
        "{},{}".format(*each.position)
        for kind in ("airport", "station")
        for each in demo.landmarks
        if each.kind == kind
    )
    rows = [
        f"{name},2026-03-10 08:0{n},{airport},{station},{more}"
        for n, (name, more) in enumerate({"x": "2,,", "007": "2,08:40,yes", "z": "0,,no"}.items())
    ]
    header = "id,time,from_lat,from_lon,to_lat,to_lon,luggage,due,share"
    (path := tmp_path / "trips.csv").write_text("\n".join([header, *rows, f"lost,2026-03-10 08:00,{airport},1,1,,,"]))
    return path


def test_a_problem_as_json_and_as_a_table(coride, problem):
    status, plan, _ = coride("plan", problem, "--tariff=shenzhen-2012", "--json")
    assert status == 0
    assert plan.items() >= {"distance": 6500, "solo_distance": 10_000, "optimal": True, "lower_bound": 6500}.items()
    assert (plan["solver"], plan["extra_taxis"], plan["unserved"][0]["request"]) == ("auto", 0, "c")
    assert [stop["request"] for stop in plan["carpools"][0]["stops"][2:]] == ["a", "b"]
    assert float(plan["fares"]["paid"]) < float(plan["fares"]["regular"])
    text = coride("plan", problem, "--solver=tree")[1]
    assert "6.5 km instead of 10.0 km: 35.0% saved" in text
    assert "party of 6" in text


def test_an_option_replaces_a_problems_own_limit(coride, problem):
    plan = coride("plan", problem, "--solver=search", "--capacity=6", "--taxis=1", "--json")[1]
    assert (plan["unserved"], plan["extra_taxis"]) == ([], 1)


def test_a_trip_table_keeps_its_ids_and_its_wishes_and_is_exported(coride, table, tmp_path):
    exports = [f"--{kind}={tmp_path / kind}" for kind in ("csv", "geojson", "map")]

    def groups(*options):
        plan = coride("plan", table, "--solver=search", *options, "--json")[1]
        assert plan["unserved"] == [{"request": "lost", "reason": "off the map"}]
        return sorted(sorted({stop["request"] for stop in each["stops"]}) for each in plan["carpools"])

    assert groups(*exports) == [["007", "x"], ["z"]]
    assert groups("--trunk=3") == groups("--detour=30") == [["007"], ["x"], ["z"]]
    assert "Larkhaven Airport" in (tmp_path / "csv").read_text()
    assert len(json.loads((tmp_path / "geojson").read_text())["features"]) == 9
    assert "Larkhaven (fictional)" in (tmp_path / "map").read_text()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--time-limit=0"], "--time-limit"),
        (["--time-limit=nan"], "--time-limit"),
        (["--rho=2"], "--rho"),
        (["--detour=60"], "--detour is for a trip table"),
        (["--map={}/map.html"], "--map needs a trip table"),
        (["--tariff=none"], "--tariff"),
        (["--csv={}/problem.json"], "would be overwritten"),
        (["--csv={}/out", "--geojson={}/out"], "also what --csv writes"),
    ],
)
def test_bad_options_are_refused_before_any_planning_and_write_nothing(coride, problem, monkeypatch, options, message):
    monkeypatch.setattr(planners, "pack", None)
    status, out, err = coride("plan", problem, *(option.format(problem.parent) for option in options))
    assert (status, out) == (2, "")
    assert message in err
    assert list(problem.parent.iterdir()) == [problem]


def test_ctrl_c_keeps_the_best_plan_so_far(coride, problem, monkeypatch):
    def until_stopped(arrays, attempt):
        planners.tree(arrays, attempt)
        signal.raise_signal(signal.SIGINT)
        attempt.check_in("Waiting")
        pytest.fail("it was not stopped")

    monkeypatch.setitem(planners.PLANNERS, "auto", until_stopped)
    status, plan, _ = coride("plan", problem, "--json")
    assert (status, plan["distance"], plan["optimal"]) == (0, 6500, False)
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


@pytest.mark.parametrize(("size", "optimum", "tree"), [(18, 25_405, 30_444), (64, 74_087, 99_089)])
def test_real_riders_from_penn_station(coride, shared, tmp_path, size, optimum, tree):
    made = subprocess.run(
        [sys.executable, "-B", shared / "tools/make_problem.py", "from-hub", str(size)], capture_output=True, check=True
    )
    (path := tmp_path / "hub.json").write_bytes(made.stdout)
    check = runpy.run_path(str(shared / "tools/check_plan.py"))["check"]
    plans = [coride("plan", path, f"--solver={solver}", "--time-limit=300", "--json")[1] for solver in ("auto", "tree")]
    assert [(check(json.loads(made.stdout), plan), plan["optimal"]) for plan in plans] == [
        (optimum, True),
        (tree, False),
    ]
