"""What the benchmarks share: timing a process, and printing a table."""

import os
import subprocess
import sys
import time
from importlib.machinery import PathFinder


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


def _replace_window(subclass_of):
    """Have the console use `subclass_of(MainWindow)`. Nothing is imported early, since the order is what is timed."""

    class Finder:
        def find_spec(self, name, path, _target):
            if name != "coride.console.window":
                return None
            spec = PathFinder.find_spec(name, path)
            load = spec.loader.exec_module

            def load_and_replace(module):
                load(module)
                module.MainWindow = subclass_of(module.MainWindow)

            spec.loader.exec_module = load_and_replace
            return spec

    sys.meta_path.insert(0, Finder())


def run_console(subclass_of, *arguments):
    from coride.cli import main

    _replace_window(subclass_of)
    sys.argv = ["coride", "console", "--size", "1366x768", *arguments]
    main()
