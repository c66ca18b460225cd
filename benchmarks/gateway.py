"""A real centre and its gateway under a fleet of virtual boxes, on loopback: python -m benchmarks.gateway [BOXES]

The centre runs in a process of its own, which is killed at the end, in mid-traffic. What the boxes had seen
acknowledged by then is looked for in its files.
"""

import multiprocessing
import os
import random
import resource
import sqlite3
import statistics
import sys
import tempfile
import time
from collections import deque
from contextlib import closing
from pathlib import Path

from benchmarks.measuring import row, table
from coride.centre.commands import Book, Enlist
from coride.centre.service import RealService
from coride.centre.snapshot import Snapshot
from coride.centre.store.folder import Store
from coride.model.geo import LatLon
from coride.model.memory import freeze_loaded
from coride.model.request import Request
from coride.model.taxi import Listing, Taxi
from coride.roads.demo import demo_city
from coride.taxibox.bridge import BridgedLink
from coride.taxibox.codec.messages.extension import FareLogged, Logged
from coride.taxibox.virtual import Box, Garage

FLEET, BASELINE_FLEET, SECONDS = 14_453, 100, 60
TRIPS_A_SECOND = 540_000 / 86_400 / FLEET
"""For each taxi, as in Shenzhen. Half are booked, and half hailed."""
HAIL_LASTS, PRESSES_A_SECOND, FRAME = 10, 4, 1 / 30
SWITCH_INTERVAL = 0.001
"""As the console sets it."""


def device_of(number):
    return str(100_000_000_001 + number)


def run_centre(folder, count, pipe):
    """Books trips, and looks at the view as often as a console does. It acknowledges each alarm that it sees there."""
    sys.setswitchinterval(SWITCH_INTERVAL)
    city, chance, seen = demo_city(), random.Random(1), {}
    places = city.snapper.stopping_places.tolist()
    (folder / "gateway.toml").write_text('jt905 = 0\njt808 = "off"\nosmand = "off"')
    link = BridgedLink(lambda _: RealService(city, Store(folder)))
    link.send(Enlist(tuple(Listing(Taxi(f"T{n}"), device=device_of(n)) for n in range(count)))).result()
    while not isinstance(link.status(), Snapshot) or len(link.bridge.view.boxes) < count:
        time.sleep(FRAME)
    freeze_loaded()
    pipe.send((link.bridge.view.addresses["jt905"], city.network.positions[places].tolist()))
    while True:
        for alarm in link.bridge.view.alarms:
            if alarm.device not in seen:
                seen[alarm.device] = time.time()
                link.bridge.acknowledge(alarm.id)
        if chance.random() < FRAME * link.bridge.gateway.counts["connections"] * TRIPS_A_SECOND / 2:
            now = int(time.time())
            link.send(Book(Request(f"r{time.time_ns()}", *chance.sample(places, 2), now, now + 600)))
        if pipe.poll(FRAME) and pipe.recv():
            usage = resource.getrusage(resource.RUSAGE_SELF)
            pipe.send((seen, link.bridge.gateway.counts, usage.ru_utime + usage.ru_stime, usage.ru_maxrss))


class Load:
    def __init__(self, garage, pipe):
        self.garage, self.pipe, self.chance = garage, pipe, random.Random(2)
        self.address, self.positions = pipe.recv()
        self.boxes, self.hails, self.pressed, self.acknowledged = [], deque(), {}, []

    def add(self, count):
        boxes = [
            Box(LatLon(*self.chance.choice(self.positions)), {"device": device_of(n), **self.address._asdict()})
            for n in range(len(self.boxes), count)
        ]
        for box in boxes:
            box.log.waiting = _Noting(box, self.acknowledged)
        self.boxes += boxes
        freeze_loaded()
        self.garage.add(*boxes, driven=True)

    def reconnect(self):
        for has_signal in (False, True):
            self.garage.do(lambda on=has_signal: [box.set_signal(on) for box in self.boxes]).result()

    def hasten(self):
        def every_three_seconds():
            for box in self.boxes:
                box.settings["report_interval"] = 3

        self.garage.do(every_three_seconds).result()
        time.sleep(30)  # each takes it up at its next report

    def phase(self, title, begin=None, seconds=SECONDS):
        _, before, cpu_before, _ = self.ask()
        began, presses, all_in = time.monotonic(), [], None
        if begin:
            begin()
        while time.monotonic() < began + seconds:
            time.sleep(self.chance.expovariate(PRESSES_A_SECOND))
            presses += self.garage.do(self._stir).result()
            if all_in is None and all(box.is_online for box in self.boxes):
                all_in = time.monotonic() - began
        _, after, cpu, peak = self.ask()
        lasted = time.monotonic() - began
        while not (seen := self.ask()[0]).keys() >= set(presses) and time.monotonic() < began + lasted + 60:
            time.sleep(0.5)
        delays = sorted(seen.get(device, float("inf")) - self.pressed[device] for device in presses)
        row(
            title, f"{after['connections']:,}", "" if not begin else f"{all_in:.1f} s" if all_in else "never",
            f"{(after.get('fixes', 0) - before.get('fixes', 0)) / lasted:,.0f}", len(delays),
            f"{statistics.median(delays):.2f} s", f"{delays[-1]:.2f} s", f"{(cpu - cpu_before) / lasted:.0%}",
            f"{peak / 1024:,.0f} MB", f"{os.getloadavg()[0]:.1f}",
        )  # fmt: skip

    def ask(self):
        self.pipe.send(True)
        return self.pipe.recv()

    def _stir(self):
        """Begins and ends hails, and presses the button of a box that is signed in."""
        while self.hails and self.hails[0][0] < time.time():
            self.hails.popleft()[1].work.end_hail()
        box = self.chance.choice(self.boxes)
        is_hailed = self.chance.random() < len(self.boxes) * TRIPS_A_SECOND / 2 / PRESSES_A_SECOND
        if is_hailed and not (box.work.stops or box.work.is_hired):
            box.work.begin_hail()
            self.hails.append((time.time() + HAIL_LASTS, box))
        fit = (box for box in self.chance.sample(self.boxes, 50) if box.is_online and box.device not in self.pressed)
        if (box := next(fit, None)) is None:
            return []
        self.pressed[box.device] = time.time()
        box.press_emergency()
        return [box.device]


class _Noting(deque):
    """A box's queue, which notes each record as it is struck off: that is, acknowledged."""

    def __init__(self, box, acknowledged):
        super().__init__()
        self._box, self._acknowledged = box, acknowledged

    def popleft(self):
        if isinstance(record := super().popleft(), Logged):
            self._acknowledged.append((f"{self._box.device}/log/{record.log:08x}/{record.entry}", record))
        return record


def audit(folder, acknowledged):
    with closing(sqlite3.connect(folder / "devices.sqlite")) as logbook:
        stored = {key for (key,) in logbook.execute("SELECT key FROM records")}
    with closing(sqlite3.connect(folder / "centre.sqlite")) as centre:
        (paid,) = centre.execute("SELECT count(*) FROM payments WHERE request LIKE 'hail-%'").fetchone()
    table("Records acknowledged", "Missing after the kill", "Hails' fares acknowledged", "Hails in the takings")
    fares = sum(isinstance(record, FareLogged) for _, record in acknowledged)
    row(f"{len(acknowledged):,}", sum(key not in stored for key, _ in acknowledged), fares, paid)


def main(count=FLEET):
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe()
    with tempfile.TemporaryDirectory() as folder, Garage() as garage:
        (centre := context.Process(target=run_centre, args=(Path(folder), count, theirs))).start()
        try:
            load = Load(garage, ours)
            table(
                "Phase", "Connections", "All signed in after", "Fixes a second", "Emergencies", "Median delay",
                "Longest", "Centre's CPU", "Its peak memory", "Load average",
            )  # fmt: skip
            load.phase(f"Baseline: {BASELINE_FLEET} boxes", lambda: load.add(BASELINE_FLEET), 15)
            load.phase("All connect at once", lambda: load.add(count), 30)
            load.phase("Each reports every 30 s")
            load.phase("All reconnect at once", load.reconnect, 30)
            load.hasten()
            load.phase("Each reports every 3 s")
            garage.do(lambda: [box.work.begin_hail() for box in load.boxes[::10] if not box.work.is_hired]).result()
            time.sleep(0.3)  # so that the kill finds records on their way
        finally:
            centre.kill()
            centre.join()
        time.sleep(1)
        audit(Path(folder), garage.do(load.acknowledged.copy).result())


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
