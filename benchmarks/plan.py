"""The planners beside VROOM and PyVRP: python -m benchmarks.plan [--start HH:MM] [--hub LAT,LON] [--only PART]

It needs the `benchmark` extra. Each figure is from a process of its own, and each plan is checked independently.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from importlib import import_module
from pathlib import Path

import numpy as np

from benchmarks.manhattan import REQUESTS, SHARED, coride, import_city
from benchmarks.measuring import measured, row, table
from benchmarks.peers import PEERS

PROOFS = [("from-hub", 18, 1), ("from-hub", 64, 15)]
RACES = [("from-hub", 500), ("city", 1000), ("to-hub", 200), ("city", 200)]
OUR_SECONDS, PEERS_SECONDS = 2, 20
PERIODS = [("08:00", "09:00", 60), ("08:00", "09:00", 15), ("06:00", "12:00", None), ("00:00", "24:00", None)]
SECONDS_A_REQUEST = 15 / 19_499
"""For the longer periods: the same time for each request as the second run has."""


def tool(name):
    sys.path.insert(0, str(SHARED / "tools"))
    return import_module(name)


class Problems:
    def __init__(self, folder, start, hub):
        self._path, self._start, self._hub = folder / "problem.json", start, hub

    def make(self, kind, size):
        self._problem = tool("make_problem").problem(kind, size, self._start, hub=self._hub)
        self._path.write_text(json.dumps(self._problem))

    def ours(self, solver, seconds):
        plan = json.loads(coride("plan", self._path, "--solver", solver, "--time-limit", seconds, "--json"))
        tool("check_plan").check(self._problem, plan)
        return plan

    def peers(self, peer):
        """Its metres, and the seconds that it really took."""
        began, checker = time.perf_counter(), tool("check_plan")
        command = [sys.executable, "-m", "benchmarks.peers", peer, self._path, str(PEERS_SECONDS)]
        carpools = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)
        requests, served = {request["id"]: request for request in self._problem["requests"]}, set()
        ids, actions = list(requests), {True: "pickup", False: "dropoff"}
        stops = ([{"request": ids[n], "action": actions[boards]} for n, boards in each] for each in carpools)
        metres = sum(checker.carpool_distance(self._problem, requests, each, served) for each in stops)
        assert len(served) == len(requests)
        return metres, time.perf_counter() - began


def proofs(problems):
    table("Problem", "Limit", "`auto`", "`ilp`", "`tree`", "`online`")
    for kind, size, seconds in PROOFS:
        problems.make(kind, size)
        plans = [problems.ours(solver, seconds) for solver in ("auto", "ilp", "tree", "online")]
        proven = [f", proven in {plan['seconds']:.2f} s" if plan["optimal"] else "" for plan in plans]
        row(
            f"{kind} {size}",
            f"{seconds} s",
            *(f"{p['distance']:,}{note}" for p, note in zip(plans, proven, strict=True)),
        )


def races(problems):
    table(
        "Problem", f"`auto`, {OUR_SECONDS} s", *PEERS, "Against the best peer", f"`exact`, {PEERS_SECONDS} s", "`tree`"
    )
    for kind, size in RACES:
        problems.make(kind, size)
        ours, exact = problems.ours("auto", OUR_SECONDS), problems.ours("exact", PEERS_SECONDS)
        assert ours["seconds"] <= OUR_SECONDS
        theirs = {peer: problems.peers(peer) for peer in PEERS if kind != "city" or "hub" not in peer}
        cells = (f"{theirs[peer][0]:,} ({theirs[peer][1]:.0f} s)" if peer in theirs else "" for peer in PEERS)
        lead = ours["distance"] / min(metres for metres, _ in theirs.values()) - 1
        bound = f"{'optimum' if exact['optimal'] else 'bound'} {exact['lower_bound']:,}" if exact["lower_bound"] else ""
        tree = problems.ours("tree", OUR_SECONDS)["distance"]
        row(f"{kind} {size}", f"{ours['distance']:,}", *cells, f"{lead:+.2%}", bound, f"{tree:,}")


def periods(folder):
    """All are run before any is checked, which takes much memory."""
    city, manhattan, runs = import_city(folder / "city"), tool("manhattan"), []
    rows = manhattan.requests()
    for number, (start, end, seconds) in enumerate(PERIODS):
        within = rows[(rows[:, 1] >= manhattan.seconds(start)) & (rows[:, 1] < manhattan.seconds(end))]
        limit, output = seconds or round(SECONDS_A_REQUEST * len(within)), folder / f"plan-{number}.json"
        options = ["--city", city, "--from", start, "--to", end, "--detour=300", f"--time-limit={limit}", "--json"]
        runs.append((f"{start}–{end}", within, limit, output, *measured(output, "plan", REQUESTS, *options)))
    duration, distance = manhattan.travel(np.arange(len(manhattan.NODES)))
    table("Period", "Requests", "Limit", "Mileage saved", "Planning", "Whole run", "CPU", "Peak memory")
    for period, within, limit, output, whole, usage in runs:
        requests = [
            {"id": str(name), "from": a, "to": b, "ready": ready, "due": ready + int(duration[a, b]) + 300}
            for name, ready, a, b in within.tolist()
        ]
        problem = {"capacity": 4, "requests": requests, "distance": distance, "duration": duration}
        plan = json.loads(output.read_text())
        saved = 1 - tool("check_plan").check(problem, plan) / plan["solo_distance"]
        times = (f"{each:.1f} s" for each in (plan["seconds"], whole, usage.ru_utime + usage.ru_stime))
        row(period, f"{len(requests):,}", f"{limit} s", f"{saved:.2%}", *times, f"{usage.ru_maxrss / 1024:,.0f} MB")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--start", default="08:00", help="the time of each problem's first request")
    parser.add_argument("--hub", default="40.7506,-73.9935", help="Penn Station by default")
    parser.add_argument("--only", choices=["proofs", "races", "periods"], action="append")
    asked = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        problems = Problems(Path(folder), asked.start, tuple(map(float, asked.hub.split(","))))
        parts = {"proofs": (proofs, problems), "races": (races, problems), "periods": (periods, Path(folder))}
        for part, argument in (parts[name] for name in asked.only or parts):
            part(argument)


if __name__ == "__main__":
    main()
