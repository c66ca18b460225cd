"""What `check.py` asks of an installed coRide. Each trial reaches something that packaging can lose."""

import itertools
import json
import random
import struct
import subprocess
import urllib.request
from pathlib import Path
from typing import NamedTuple

_PATIENCE = 900
_WITH_STREETS = 400_000
"""Bytes of a screenshot: about 300,000 without the streets, and 540,000 with them."""
_RUSH = "--from=08:00", "--to=08:10"
_PROBLEM = {
    "capacity": 4,
    "requests": [{"id": "a", "from": 0, "to": 1}, {"id": "b", "from": 0, "to": 2}],
    "distance": [[0, 4000, 5000], [4000, 0, 1500], [5000, 1500, 0]],
    "duration": [[0, 400, 500], [400, 0, 150], [500, 150, 0]],
}


class Installed(NamedTuple):
    program: Path
    folder: Path
    environment: dict

    def start(self, *arguments, **how):
        command = [self.program, *map(str, arguments)]
        return subprocess.Popen(command, cwd=self.folder, env=self.environment, encoding="utf-8", **how)

    def run(self, *arguments, statuses=(0,)):
        with self.start(*arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
            try:
                out, errors = process.communicate(timeout=_PATIENCE)
            finally:
                process.kill()
        assert process.returncode in statuses and "Traceback" not in errors, f"{arguments}: {out}\n{errors}"
        return json.loads(out) if "--json" in arguments else out

    def compiled(self):
        return {path: path.stat().st_mtime_ns for path in (self.folder / "cache").rglob("*.nb[ic]")}


def replay(coride):
    result = coride.run("replay", *_RUSH, "--json")
    assert result["served"] > 0.9 * result["requests"] > 0, result


def console(coride, *options, name="console.png"):
    """The streets are drawn on a thread of their own, so on a busy machine they come later."""
    for after in (2, 20):
        coride.run("console", "--screenshot", name, f"--after={after}", "--size=1366x768", "--http=off", *options)
        picture = (coride.folder / name).read_bytes()
        assert struct.unpack(">II", picture[16:24]) == (1366, 768)
        if len(picture) > _WITH_STREETS:
            return
    raise AssertionError(f"{name} has only {len(picture):,} bytes, so the map is probably empty")


def plan(coride):
    """The proof comes from HiGHS, in a process of its own."""
    (coride.folder / "problem.json").write_text(json.dumps(_PROBLEM), encoding="utf-8")
    result = coride.run("plan", "problem.json", "--solver=ilp", "--time-limit=120", "--json")
    assert (result["distance"], result["optimal"]) == (5500, True), result


def doctor(coride):
    """Another program may hold a port."""
    checks = coride.run("doctor", "--json", statuses=(0, 1))["checks"]
    assert {each["check"] for each in checks if each["verdict"] == "ok"} >= {"display", "compiler", "solver"}, checks


def second_start_compiles_nothing(coride):
    before = coride.compiled()
    replay(coride)
    assert before and coride.compiled() == before


def console_in_chinese(coride):
    console(coride, "--language=zh", name="console-zh.png")


def city_from_openstreetmap(coride):
    """A grid of 8 by 8 junctions in Shenzhen, with 300 trips."""
    at = {8 * row + column + 1: (22.5 + row / 200, 114 + column / 200) for row in range(8) for column in range(8)}
    streets = [range(8 * n + 1, 8 * n + 9) for n in range(8)] + [range(n + 1, 65, 8) for n in range(8)]
    nodes = "".join(f'<node id="{node}" lat="{lat}" lon="{lon}"/>' for node, (lat, lon) in at.items())
    ways = "".join(
        f'<way id="{number}"><tag k="highway" v="primary"/><tag k="name" v="{number}号路"/>'
        + "".join(f'<nd ref="{node}"/>' for node in street) + "</way>"
        for number, street in enumerate(streets, 1)
    )  # fmt: skip
    (coride.folder / "grid.osm").write_text(f'<osm version="0.6">{nodes}{ways}</osm>', encoding="utf-8")
    made = coride.run("city", "import", "grid.osm", "--out=city", "--timezone=Asia/Shanghai", "--json")
    assert made["streets"] >= 16, made
    assert "3号路" in coride.run("city", "find", "3号路", "--city=city")
    pick, eight_o_clock = random.Random(0), 1382400000
    rows = ["time,from_lat,from_lon,to_lat,to_lon"]
    for number in range(300):
        ends = itertools.chain(at[pick.choice([1, 2, 9])], at[pick.randrange(30, 65)])
        rows.append(",".join(map(str, (eight_o_clock + 5 * number, *ends))))
    (coride.folder / "trips.csv").write_text("\n".join(rows), encoding="utf-8")


def time_zones_without_the_systems(coride):
    coride = coride._replace(environment=coride.environment | {"PYTHONTZPATH": ""})
    assert coride.run("trips", "trips.csv", "--city=city", "--json")["trips"][0]["time"] == "2013-10-22T08:00:00"


def gps_records(coride):
    rows = [f"A,2013-10-22 08:{n:02}:00,{22.5 + n / 500},114,{int(2 < n < 9)}" for n in range(12)]
    (coride.folder / "gps.csv").write_text("\n".join(["taxi,time,lat,lon,occupied", *rows]), encoding="utf-8")
    assert coride.run("trips", "gps.csv", "--city=city", "--json")["read"] == 1


def plan_with_a_map(coride):
    result = coride.run("plan", "trips.csv", "--city=city", "--from=08:00", "--to=08:02", "--map=plan.html", "--json")
    assert result["distance"] < result["solo_distance"], result
    assert "leaflet" in (coride.folder / "plan.html").read_text(encoding="utf-8")


def study_on_two_processes(coride):
    coride.run("study", "trips.csv", "--city=city", "--out=study", "--workers=2", "--origins=2")
    assert "data:image/" in (coride.folder / "study" / "report.html").read_text(encoding="utf-8")


def box_on_a_serial_url(coride):
    assert coride.run("box", "test", "virtual", "--json")["passed"]


def server_and_passengers_page(coride):
    (data := coride.folder / "centre").mkdir()
    (data / "gateway.toml").write_text("jt905 = 0\njt808 = 0\nosmand = 0\n", encoding="utf-8")
    with coride.start("serve", "--data", data, "--city=city", "--http=0", stderr=subprocess.PIPE) as server:
        try:
            log = map(json.loads, server.stderr)
            url = next(line["url"] for line in log if "url" in line)
            next(line for line in log if line["message"] == "dispatching")
            get = urllib.request.build_opener(urllib.request.ProxyHandler({})).open
            for path, expected in {"/": b"app.js", "/openapi.json": b"/api/login", "/api/public/map": b"{"}.items():
                with get(url + path, timeout=_PATIENCE) as answer:
                    assert expected in answer.read(), path
        finally:
            server.terminate()
            server.communicate()


ESSENTIAL = replay, console, plan, doctor
ALL = (
    *ESSENTIAL, second_start_compiles_nothing, console_in_chinese, city_from_openstreetmap,
    time_zones_without_the_systems, gps_records, plan_with_a_map, study_on_two_processes, box_on_a_serial_url,
    server_and_passengers_page,
)  # fmt: skip
