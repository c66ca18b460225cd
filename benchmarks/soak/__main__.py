"""A whole shift: python -m benchmarks.soak [--hours 24]

A real centre runs in a process of its own, on a fast clock. Passengers use its API, virtual boxes its gateway, and an
operator a remote console, while it is killed and restarted. It exits with 1 if a check fails, as --sabotage shows.
"""

import argparse
import asyncio
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

import numpy as np

from benchmarks.measuring import row, table
from benchmarks.soak.checks import CHECKS
from benchmarks.soak.memory import growth
from benchmarks.soak.shift import Shift, Terms
from coride.model.money import format_money

_FEWEST_HOURS_FOR_MEMORY, _MEASURED = 12, 1 / 3


def arguments():
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("hours", "speed", "taxis", "an_hour", "kills", "seed"):
        parser.add_argument(
            f"--{name.replace('_', '-')}", type=Terms.__annotations__[name], default=getattr(Terms(), name)
        )
    faults = "forget: each kill loses the last ten minutes; leak: ended requests stay in memory"
    parser.add_argument("--sabotage", choices=("forget", "leak"), help=faults)
    parser.add_argument("--keep", type=Path, metavar="DIR", help="a new folder for the centre's data, log and memory")
    given = vars(parser.parse_args())
    return given.pop("keep"), Terms(**given)


def tell(shift, books):
    table("What happened", "")
    outages, outcomes = shift.premises.outages, Counter(row["state"] for row in books.requests)
    row("kills", f"{len(outages)}, each back within {max(outages, default=0):.1f} s")
    for name, count in (*sorted(shift.witnesses.counts.items()), *outcomes.most_common()):
        row(name, f"{count:,}")
    row("ends taken back, for a party that had boarded", len(books.reopenings))
    row("rides that were shared", f"{sum(each['parties'] > 1 for each in books.payments):,}")
    row("on the boxes' meters", format_money(sum(shift.witnesses.meters.values())))
    row("in the centre's payments", format_money(sum(each["total"] for each in books.payments)))


def memory_complaints(shift, books):
    start = shift.ends - _MEASURED * (shift.ends - shift.began)
    rides = sum(start <= each["dropoff"] <= shift.ends for each in books.payments)
    grown = growth(np.loadtxt(shift.premises.memory), start, shift.ends, rides)
    row("hours since the last restart", f"{(shift.ends - shift.undisturbed_from) / 3600:.1f}")
    row(
        f"resident, and its slope in the last {grown.hours:g} h",
        f"{grown.megabytes:.1f} MB, {grown.megabytes_an_hour:+.2f} MB/h",
    )
    row("Python's blocks, and their slope", f"{grown.blocks:,}, {grown.blocks_a_request:+.2f} a ride")
    return list(grown.complaints)


def main():
    (kept, terms), began = arguments(), time.perf_counter()
    with tempfile.TemporaryDirectory() as scratch:
        shift = Shift(terms, kept.resolve() if kept else Path(scratch))
        books = asyncio.run(shift.run())
        tell(shift, books)
        verdicts = {check.__name__.replace("_", " "): list(check(shift.witnesses, books)) for check in CHECKS}
        if terms.hours >= _FEWEST_HOURS_FOR_MEMORY:
            verdicts["memory has levelled off"] = memory_complaints(shift, books)
    row("the run took", f"{(time.perf_counter() - began) / 60:.1f} min")
    table("Check", "")
    for name, complaints in verdicts.items():
        row(name, f"FAILS, {len(complaints)} times: {'; '.join(complaints[:5])}" if complaints else "holds")
    return any(verdicts.values())


if __name__ == "__main__":
    sys.exit(main())
