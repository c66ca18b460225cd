"""The console on a week of records: python -m benchmarks.store [--keep DIR] [--prepare]

It needs a display (Xvfb will do) and 16 GB of disk. Each run is `coride console --data DIR` in a process of its own,
on Chengdu's roads, with the database dropped from the system's cache first.
"""

import argparse
import json
import os
import random
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from functools import partial
from pathlib import Path

from benchmarks.manhattan import coride
from benchmarks.measuring import row, run_console, table

RUNS, CALLS, BETWEEN_CALLS = 3, 200, 50
DATABASE = "centre.sqlite"


def prepare(folder):
    """Whatever an earlier run has kept is used again."""
    from benchmarks import metropolis, week
    from coride.centre.service import RealService
    from coride.centre.store.folder import Store
    from coride.roads.city_folder import open_city

    def empty(city, data):
        with closing(RealService(open_city(city), Store(data), facts={"city": str(city)})) as service:
            service.commit()

    city = folder / "city"
    for name, make in {
        "city": metropolis.import_chengdu,
        "empty": lambda data: empty(city, data),
        "present": lambda data: week.simulate(city, data),
        "week": lambda data: week.with_a_week_before(folder / "present", data),
    }.items():
        if not (folder / name).exists():
            with tempfile.TemporaryDirectory(dir=folder) as draft:
                make(Path(draft) / name)
                (Path(draft) / name).rename(folder / name)


def phones(folder):
    """Of random trips, so that a caller is asked for as often as they ring."""
    with closing(sqlite3.connect(folder / DATABASE)) as database:
        (last,) = database.execute("SELECT max(rowid) FROM bookings").fetchone()
        rows = random.Random(0).sample(range(1, last + 1), CALLS)
        return [database.execute("SELECT phone FROM bookings WHERE rowid = ?", [each]).fetchone()[0] for each in rows]


def watched(numbers, window_class):
    """A window that tells when it has painted the fleet, and then takes calls."""
    from PySide6.QtCore import QTimer, Signal
    from PySide6.QtWidgets import QApplication

    from coride.centre.questions import TripsOfCaller

    result = {"seconds": [], "trips": []}

    class Window(window_class):
        answered = Signal(object)

        def __init__(self, link, *more):
            super().__init__(link, *more)
            self.asks = link.ask
            self.answered.connect(self.hear)
            self.started.connect(lambda: QTimer.singleShot(0, self.begin))

        def begin(self):
            self.repaint()
            result["opened"] = time.time()
            self.take_call()

        def take_call(self):
            if not numbers:
                print(json.dumps(result))
                self.close()
                return QApplication.exit()
            self.asked = time.perf_counter()
            return self.asks(TripsOfCaller(numbers.pop())).add_done_callback(self.answered.emit)

        def hear(self, answer):
            result["seconds"].append(time.perf_counter() - self.asked)
            result["trips"].append(len(answer.result()))
            QTimer.singleShot(BETWEEN_CALLS, self.take_call)

    return Window


def console(folder, numbers):
    run_console(partial(watched, numbers), "--data", folder)


def measure(folder, numbers):
    with (folder / DATABASE).open("rb") as file:
        os.fsync(file.fileno())
        os.posix_fadvise(file.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)
    code = f"import benchmarks.store as store; store.console({str(folder)!r}, {numbers!r})"
    with tempfile.TemporaryDirectory() as home:
        began, apart = time.time(), os.environ | {"XDG_CONFIG_HOME": home}
        result = json.loads(subprocess.check_output([sys.executable, "-c", code], env=apart))
    return result["opened"] - began, result["seconds"], result["trips"]


def report(folder):
    import numpy as np

    from benchmarks.week import counts

    table(
        "Store", "Size", "Requests", "Open", "Audit entries", "Rows of tracks", f"Opening, {RUNS} runs",
        "Caller, median", "p95", "Slowest", "Trips found, mean",
    )  # fmt: skip
    numbers = phones(folder / "week")
    measure(folder / "empty", numbers[:1])  # so that the kernels are compiled
    for title, name in (("Empty", "empty"), ("The fleet at work", "present"), ("With a week before", "week")):
        held = [
            f"{(folder / name / DATABASE).stat().st_size / 2**20:,.0f} MB",
            *map("{:,}".format, counts(folder / name)),
        ]
        openings, seconds, trips = zip(*(measure(folder / name, numbers) for _ in range(RUNS)), strict=True)
        calls = (f"{1000 * each:.0f} ms" for each in np.percentile(seconds, [50, 95, 100]))
        row(title, *held, ", ".join(f"{each:.1f}" for each in openings) + " s", *calls, f"{np.mean(trips):.0f}")
    table("On the week", "Whole process")
    with tempfile.TemporaryDirectory(dir=folder) as scratch:
        for command in (["takings", "--out", f"{scratch}/day.csv"], ["backup", f"{scratch}/copy.sqlite"]):
            began = time.perf_counter()
            coride("centre", *command, "--data", folder / "week")
            row(f"`coride centre {command[0]}`", f"{time.perf_counter() - began:.1f} s")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--keep", type=Path, metavar="DIR", help="keep the city and the stores here, for the next run")
    parser.add_argument("--prepare", action="store_true", help="only make them")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        (folder := (options.keep or Path(scratch)).resolve()).mkdir(exist_ok=True)
        prepare(folder)
        if not options.prepare:
            report(folder)


if __name__ == "__main__":
    main()
