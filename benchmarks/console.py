"""How smooth the console is while it dispatches: python -m benchmarks.console [--chengdu [CITY]]

The scene is Manhattan's rush hour, or 14,453 taxis in Chengdu. It needs a display (Xvfb will do). The gaps
between the map's paints are timed with the simulation paused, as the baseline, and then with it running.
"""

import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from PySide6.QtCore import QEvent, QEventLoop, QObject, QSettings, QTimer
from PySide6.QtWidgets import QApplication

from benchmarks import metropolis
from benchmarks.manhattan import FLEET, REQUESTS, import_city
from coride.centre.commands import SetPaused
from coride.centre.local_link import LocalLink
from coride.centre.simulation import Simulation
from coride.centre.snapshot import Selection
from coride.cli.inputs import Choices
from coride.console.application import SWITCH_INTERVAL
from coride.console.window import MainWindow
from coride.model.memory import freeze_loaded
from coride.model.taxi import TaxiState
from coride.planning.live.settings import DispatchSettings

SECONDS, SPEED = 15, 20


class Paints(QObject):
    def __init__(self):
        super().__init__()
        self.times = []

    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint:
            self.times.append(time.perf_counter())
        return False


def manhattan(folder):
    return Choices(
        city=import_city(folder), trips=REQUESTS, date=None, day_first=None, period=(8 * 3600, 10 * 3600),
        fleet=FLEET, taxis=1500, capacity=4, max_wait=300, max_delay=600, seed=0,
    )  # fmt: skip


def chengdu(folder):
    """One that was imported before may be named after --chengdu."""
    return sys.argv[2] if len(sys.argv) > 2 else metropolis.import_chengdu(folder)


class Cruising(Simulation):
    """No taxi stands: after each batch, those with nowhere to go are sent to a random place."""

    def end_batch(self, proposal):
        super().end_batch(proposal)
        fleet, random = self.centre.fleet, np.random.default_rng(self.batch_ends)
        for taxi in np.flatnonzero(fleet.states() == TaxiState.VACANT).tolist():
            fleet.steer(taxi, self.centre.now, idle_to=int(random.choice(self.centre.city.snapper.stopping_places)))


def rush_hour(choices):
    def prepare(progress):
        simulation = Cruising(choices.scenario(progress), DispatchSettings(), progress)
        freeze_loaded()
        simulation.skip_to(simulation.batch_ends + 900)
        return simulation

    return LocalLink(prepare, SPEED)


def frame_gaps(window, move, seconds=SECONDS):
    paints, loop, hand = Paints(), QEventLoop(), QTimer(interval=33)
    window.map.viewport().installEventFilter(paints)
    hand.timeout.connect(lambda: move(np.sin(time.perf_counter() * 2)))
    hand.start()
    QTimer.singleShot(seconds * 1000, loop.quit)
    loop.exec()
    hand.stop()
    return np.diff(paints.times) * 1000


def states(window):
    box = window.map.box

    def pan(swing):
        box.translateBy((90 * swing, 90 * swing))

    def nothing(*_):
        pass

    def preview_an_override():
        waiting = (job for job in window.snapshot.jobs.values() if job.awaits_taxi)
        window.select(Selection(request=max(waiting, key=lambda job: job.pickup).request.id))
        window.commands["move"].triggered.emit()
        window.commands["areas"].setChecked(True)

    return [
        ("Still, paused", True, nothing, nothing),
        ("Still, dispatching", False, nothing, nothing),
        ("Panning, dispatching", False, pan, nothing),
        ("Zooming, dispatching", False, lambda swing: box.scaleBy((1 + swing / 25,) * 2), nothing),
        ("Panning, with ρ by area and a preview", False, pan, preview_an_override),
    ]


def main():
    application = QApplication([])
    application.setStyle("Fusion")
    sys.setswitchinterval(SWITCH_INTERVAL)
    with tempfile.TemporaryDirectory() as folder:
        city = Path(folder) / "city"
        is_large = "--chengdu" in sys.argv
        link = rush_hour(metropolis.choices(chengdu(city), 120) if is_large else manhattan(city))
        window = MainWindow(link, QSettings(f"{folder}/console.ini", QSettings.Format.IniFormat))
        window.resize(1920, 1080)
        window.show()
        starting = QEventLoop()
        window.started.connect(starting.quit)
        starting.exec()
        box = window.map.box
        box.scaleBy((1, 1) if is_large else (0.4, 0.4))
        frame_gaps(window, lambda swing: None, seconds=8)  # until the first picture of the city is drawn
        print("| The map | Frames a second | Gap, p95 | Longest gap | Taxis under way |\n|---|---|---|---|---|")
        for name, paused, move, prepare in states(window):
            link.send(SetPaused(paused))
            prepare()
            gaps, moving = frame_gaps(window, move), np.mean(window.snapshot.fleet.states != TaxiState.VACANT)
            figures = f"{1000 / gaps.mean():.0f} | {np.percentile(gaps, 95):.0f} ms | {gaps.max():.0f} ms"
            print(f"| {name} | {figures} | {moving:.1%} |")
        began = time.perf_counter()
        window.close()
        print(f"\nClosing took {time.perf_counter() - began:.2f} s.")


if __name__ == "__main__":
    main()
