"""What the benchmarks share: timing a process, and printing a table."""

import os
import subprocess
import sys
import time


def table(*headings):
    print(f"\n| {' | '.join(headings)} |\n{'|---' * len(headings)}|")


def row(*cells):
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


def measured(output, *arguments):
    """Run `coride`, and give its seconds and its use of resources. It counts its parent's memory as its own."""
    began, command = time.perf_counter(), [sys.executable, "-m", "coride", *map(str, arguments)]
    with output.open("w") as file, subprocess.Popen(command, stdout=file, stderr=subprocess.DEVNULL) as process:
        usage = os.wait4(process.pid, 0)[2]
    return time.perf_counter() - began, usage
