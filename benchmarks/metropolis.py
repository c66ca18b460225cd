"""A city of Shenzhen's size: python -m benchmarks.metropolis [--minutes N]

Chengdu's roads, with up to 14,453 taxis and 30,000 synthesised requests an hour. Each row is a process of its own.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from benchmarks.manhattan import SHARED, coride
from benchmarks.measuring import row, table

TAXIS, AN_HOUR = 14_453, 30_000
MAP = SHARED / "data" / "osm" / "chengdu.osm.pbf"
RUNS = [
    ("A tenth", 0.1, 4, {}),
    ("A third", 1 / 3, 4, {}),
    ("Full size", 1, 4, {}),
    ("Full size, insertion alone", 1, 4, {"effort": 0, "reposition": False}),
    ("Full size, one seat", 1, 1, {}),
]


def import_chengdu(folder):
    coride("city", "import", MAP, "--out", folder, "--timezone=Asia/Shanghai", "--tariff=shenzhen-2012")
    return folder


def choices(city, minutes, share=1, seats=4):
    from coride.cli.inputs import Choices

    return Choices(
        city=Path(city), trips=None, rate=round(AN_HOUR * share), date=None, day_first=None, fleet=None,
        period=(8 * 3600, 8 * 3600 + 60 * minutes), taxis=round(TAXIS * share), capacity=seats,
        max_wait=300, max_delay=600,
    )  # fmt: skip


def measure(city, minutes, number):
    """Before each batch, three of its requests are quoted for."""
    from coride.centre.desk.wishes import Wish
    from coride.centre.simulation import Simulation
    from coride.model.memory import freeze_loaded
    from coride.model.progress import quietly
    from coride.planning.live.settings import DispatchSettings

    _, share, seats, settings = RUNS[number]
    simulation = Simulation(choices(city, minutes, share, seats).scenario(quietly), DispatchSettings(**settings))
    centre, batches, quotes = simulation.centre, [], []
    freeze_loaded()
    for _ in range(2 * minutes + 1):
        simulation.advance(30)
        wishes = [Wish(request.origin, request.destination) for request in centre.ledger.arrivals[:3]]
        quotes += [timed(centre.offering.offers, wish) for wish in wishes]
        batches.append(timed(simulation.run_batch))
    while not simulation.finished:
        simulation.run_batch()
    peak = next(line for line in Path("/proc/self/status").read_text().splitlines() if line.startswith("VmHWM"))
    return [
        f"{len(centre.fleet.cabs):,}",
        f"{centre.totals.served_share:.1%}",
        f"{centre.fleet.positions['odometer'].sum() / centre.totals.solo_metres:.3f}",
        *(f"{np.percentile(batches, percent):.2f} s" for percent in (50, 95)),
        f"{np.percentile(quotes, 95) * 1000:.0f} ms",
        f"{int(peak.split()[1]) / 1024:,.0f} MB",
    ]


def timed(function, *arguments):
    began = time.perf_counter()
    function(*arguments)
    return time.perf_counter() - began


def in_a_process(code):
    return subprocess.run([sys.executable, "-c", code], stdout=subprocess.PIPE, text=True, check=True).stdout


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--minutes", type=int, default=60)
    minutes = parser.parse_args().minutes
    with tempfile.TemporaryDirectory() as folder:
        city = str(Path(folder) / "city")
        import_chengdu(Path(folder) / "first")  # so that the kernels are compiled
        print(f"Importing took {timed(import_chengdu, city):.1f} s.")
        opening = (
            f"import coride.roads.city_folder as folder, pathlib; folder.open_city(pathlib.Path({city!r})).travel(0)"
        )
        print(f"A process that reopens it, ready to route, took {timed(in_a_process, opening):.1f} s.")
        table(
            "Run",
            "Taxis",
            "Served",
            "Fleet ÷ solo distance",
            "Batch, median",
            "Batch, p95",
            "Quote, p95",
            "Peak memory",
        )
        for number, (name, *_) in enumerate(RUNS):
            code = (
                f"import json, benchmarks.metropolis as m; print(json.dumps(m.measure({city!r}, {minutes}, {number})))"
            )
            row(name, *json.loads(in_a_process(code)))


if __name__ == "__main__":
    main()
