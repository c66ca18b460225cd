"""The live dispatcher on Manhattan beside its baselines: python -m benchmarks.replay [--from --to --taxis]

Each row is a whole `coride replay` process, start-up and reading included, and its log is checked independently.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.manhattan import FLEET, REQUESTS, SHARED, coride, import_city
from benchmarks.measuring import measured, row, table

METHODS = {
    "coRide": (4, []),
    "No re-optimisation": (4, ["--effort=0"]),
    "Insertion alone": (4, ["--effort=0", "--no-reposition"]),
    "No sharing (one seat)": (1, []),
}


def measure(city, log, period, seats, options):
    common, output = [*period, f"--capacity={seats}"], log.with_suffix(".json")
    seconds, usage = measured(
        output, "replay", REQUESTS, "--city", city, "--fleet", FLEET, "--log", log, "--json", *common, *options
    )
    summary = json.loads(output.read_text())
    checked = subprocess.run(
        [sys.executable, SHARED / "tools" / "check_replay.py", log, *common], capture_output=True, text=True
    )
    return [
        f"{summary['served'] / summary['requests']:.1%}",
        f"{summary['fleet_distance'] / summary['solo_distance']:.3f}",
        f"{summary['mean_wait']:.0f} s",
        f"{summary['mean_delay']:.0f} s",
        f"{summary['batch_seconds']['p95']:.2f} s",
        f"{seconds:.1f} s",
        f"{usage.ru_maxrss / 1024:,.0f} MB",
        "passes" if checked.returncode == 0 else checked.stderr.strip(),
    ]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--from", dest="start", default="08:00")
    parser.add_argument("--to", dest="end", default="09:00")
    parser.add_argument("--taxis", default="1500")
    parser.add_argument("--no-baselines", action="store_true")
    asked = parser.parse_args()
    period = ["--from", asked.start, "--to", asked.end, "--taxis", asked.taxis]
    table(
        "Method",
        "Served",
        "Fleet ÷ solo distance",
        "Mean wait",
        "Mean delay",
        "Batch, p95",
        "Whole run",
        "Memory",
        "Checker",
    )
    with tempfile.TemporaryDirectory() as folder:
        city = import_city(Path(folder) / "city")
        coride("replay", "--from=03:00", "--to=03:10")  # so that the kernels are compiled
        for name, (seats, options) in list(METHODS.items())[: 1 if asked.no_baselines else None]:
            row(name, *measure(city, Path(folder) / "log.csv", period, seats, options))


if __name__ == "__main__":
    main()
