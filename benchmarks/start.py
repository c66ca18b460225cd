"""How soon coRide is of use: python -m benchmarks.start

It needs a display (Xvfb will do). Each run is a process of its own, and the first of each kind, which may have to
compile, is not counted. The baselines are the least that Python, and Python with a window, can do.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

from benchmarks.manhattan import import_city
from benchmarks.measuring import row, run_console, table

RUNS = 7
EMPTY_WINDOW = """
import time
from PySide6.QtWidgets import QApplication, QWidget
application, window = QApplication([]), QWidget()
window.show(), application.processEvents(), window.repaint()
print(time.time())
"""


def watched(window_class):
    """It is usable once the streets and the fleet are painted, and a new booking's form is open."""
    from PySide6.QtCore import QTimer
    from PySide6.QtWidgets import QApplication

    class Window(window_class):
        def __init__(self, *given):
            super().__init__(*given)
            self.started.connect(lambda: QTimer.singleShot(0, self.commands["book"].trigger))
            self.started.connect(self.look)

        def look(self):
            if not (self.map.base.is_drawn and self.dispatch.side.page):
                return QTimer.singleShot(5, self.look)
            self.repaint()
            print(time.time())
            self.close()
            return QApplication.exit()

    return Window


def console(*arguments):
    run_console(watched, *arguments)


def until_printed(code):
    began = time.time()
    return float(subprocess.check_output([sys.executable, "-c", code])) - began


def until_usable(*arguments):
    return until_printed(f"import benchmarks.start as start; start.console(*{tuple(map(str, arguments))!r})")


def until_ended(*arguments):
    began = time.perf_counter()
    subprocess.run([sys.executable, *arguments], stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - began


def main():
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["XDG_CONFIG_HOME"] = scratch
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or Python would compile every module at every start
        city = import_city(Path(scratch) / "city")
        table("Start", f"Median of {RUNS}", "Slowest")
        for title, measure in {
            "Baseline: Python alone": partial(until_ended, "-c", ""),
            "`coride --help`": partial(until_ended, "-m", "coride", "--help"),
            "Baseline: an empty Qt window": partial(until_printed, EMPTY_WINDOW),
            "The console on the demo city": until_usable,
            "The same in Chinese": partial(until_usable, "--language", "zh"),
            "A real centre in Manhattan": partial(until_usable, "--city", city, "--data", f"{city}-data"),
        }.items():
            _, *seconds = (measure() for _ in range(RUNS + 1))
            row(title, f"{statistics.median(seconds):.2f} s", f"{max(seconds):.2f} s")


if __name__ == "__main__":
    main()
