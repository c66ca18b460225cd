"""Reading, cleaning and the default study: python -m benchmarks.study [--only PART] [--out DIR]

Each row is a whole `coride` process, start-up included.
"""

import argparse
import json
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from benchmarks import generating
from benchmarks.manhattan import DATA, SHARED, coride, import_city
from benchmarks.measuring import measured, row, table

RAW_DAY, SHENZHEN = DATA / "yellow_2015-12-01.csv.gz", SHARED / "data" / "shenzhen"
REAL = SHENZHEN / "trips.csv"
SHENZHEN_DAY = "2013-10-22"
"""The files have no date. This is a Tuesday."""


def apart(function, *arguments):
    """In another process, or the memory that it takes would be counted as that of the next command."""
    with ProcessPoolExecutor(1) as pool:
        return pool.submit(function, *arguments).result()


def reading(folder, asked):
    table("Run", "Trips", "Whole run", "Memory")
    for run in range(1, 4):
        seconds, usage = measured(folder / "read.json", "trips", RAW_DAY, "--json")
        trips = json.loads((folder / "read.json").read_text())["read"]
        row(run, f"{trips:,}", f"{seconds:.1f} s", f"{usage.ru_maxrss / 1024:,.0f} MB")


def cleaning(folder, asked):
    table("Records", "File", "Whole run", "CPU", "For a million", "Memory", "Trips", "Jumps found", "Jumps made")
    for millions in asked.millions:
        jumps = apart(generating.gps_records, path := folder / "gps.csv", millions * 10**6)
        seconds, usage = measured(folder / "gps.json", "trips", path, "--json")
        found = json.loads((folder / "gps.json").read_text())
        row(
            f"{millions} million", f"{path.stat().st_size / 1e9:.1f} GB", f"{seconds:.1f} s",
            f"{usage.ru_utime + usage.ru_stime:.0f} s", f"{seconds / millions:.2f} s",
            f"{usage.ru_maxrss / 1024:,.0f} MB", f"{found['read']:,}", f"{found['skipped']['an impossible jump']:,}",
            f"{jumps:,}",
        )  # fmt: skip


def study(name, out, asked, *arguments):
    workers = [f"--workers={asked.workers}"] if asked.workers else []
    out.mkdir(parents=True)  # not one that is there, in which the study would resume
    seconds, usage = measured(out / "printed.txt", "study", *arguments, *workers, "--title", name, "--out", out)
    if not (out / "report.html").exists():
        sys.exit(f"The study of {name} failed")
    row(name, f"{seconds:.0f} s", f"{usage.ru_utime + usage.ru_stime:.0f} s", f"{usage.ru_maxrss / 1024:,.0f} MB")


def manhattan(folder, asked):
    coride("city", "calibrate", RAW_DAY, "--city", city := import_city(folder / "city"))
    table("Study", "Whole run", "CPU", "Largest process")
    study("Manhattan", (asked.out or folder) / "manhattan", asked, RAW_DAY, "--city", city)


def shenzhen(folder, asked):
    """Its trips are few, so every origin is planned."""
    table("Study", "Whole run", "CPU", "Largest process")
    study("Shenzhen, 125 real taxis", (asked.out or folder) / "shenzhen", asked, REAL, *_straight(), "--origins=1000")


def synthesised(folder, asked):
    apart(generating.shenzhen_demand, SHENZHEN / "cell-counts.csv.gz", REAL, SHENZHEN_DAY, path := folder / "day.csv")
    table("Study", "Whole run", "CPU", "Largest process")
    out, options = (asked.out or folder) / "synthesised", ["--origins=60", "--skip=fleet-size"]
    study("Shenzhen, synthesised demand", out, asked, path, *_straight(), *options)


def _straight():
    kmh = apart(generating.mean_speed, REAL, SHENZHEN_DAY)
    return "--straight-line", f"--road-speed={kmh:.0f}", "--timezone=Asia/Shanghai", f"--date={SHENZHEN_DAY}"


def main():
    parts = {part.__name__: part for part in (reading, cleaning, manhattan, shenzhen, synthesised)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=parts, action="append")
    parser.add_argument("--millions", type=int, nargs="+", default=[5, 15, 50])
    parser.add_argument("--workers", type=int)
    parser.add_argument("--out", type=Path, help="keep the reports in this folder")
    asked = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        for name in asked.only or parts:
            parts[name](Path(folder), asked)


if __name__ == "__main__":
    main()
