"""A centre in a process of its own is killed again and again, while three operators work as fast as it answers."""

import json
import multiprocessing
import os
import random
import signal
import sqlite3
import threading
import time
from collections import Counter
from contextlib import closing, suppress
from itertools import count

import pytest

from coride.centre.commands import Answer, BookOffer, Override, Pin, Refused, StopDone
from coride.centre.desk.wishes import Wish
from coride.centre.jobs import Booking
from coride.centre.local_link import LocalLink
from coride.centre.questions import OffersFor, TaxisFor
from coride.centre.service import RealService
from coride.centre.snapshot import Snapshot
from coride.centre.store.folder import Store, peek
from coride.model.request import RequestState
from coride.model.stop import DROPOFF, PICKUP, StopKey
from coride.model.taxi import Taxi
from tests.centre.test_local_link import status_when
from tests.towns import uneven_grid

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="there is no SIGKILL or fork here")
CITY, KILLS, OPERATORS = uneven_grid(0), 25, 3
OPEN_AT_MOST = 24


class Operator:
    """Looks after every third request, and writes to the pipe whatever the centre acknowledges."""

    def __init__(self, link, pipe, seed, turn):
        self.link, self.pipe, self.turn = link, pipe, turn
        self.random, self.notes = random.Random(f"{seed} {turn}"), (f"{seed} {turn} {call}" for call in count())

    def work(self):
        while True:
            jobs = [job for job in self.link.status().jobs.values() if job.is_open]
            mine = [job for job in jobs if job.taxi is not None and int(job.request.id[1:]) % OPERATORS == self.turn]
            with suppress(Refused):
                if len(jobs) < OPEN_AT_MOST and (not mine or self.random.random() < 0.4):
                    self.book()
                elif mine:
                    self.move_on(self.random.choice(mine))
                else:
                    time.sleep(0.005)

    def book(self):
        if offer := self.link.ask(OffersFor(Wish(*self.random.sample(range(36), 2)))).result().carpool:
            (name,) = self.link.send(BookOffer(offer, Booking(note=(note := next(self.notes))))).result()
            self.tell("booked", name, note)

    def move_on(self, job):
        name = job.request.id
        if job.state is RequestState.ON_BOARD:
            self.link.send(StopDone(StopKey(name, DROPOFF))).result()
            self.tell("paid", name, self.link.status().jobs[name].fare)
        elif job.state is RequestState.ASSIGNED:
            self.link.send(StopDone(StopKey(name, PICKUP))).result()
            self.tell("boarded", name, job.taxi)
        elif job.pinned or self.random.random() < 0.4:
            self.link.send(Answer(name, accepts=True)).result()
            self.tell("assigned", name, job.taxi)
        elif self.random.random() < 0.5:
            self.link.send(Pin(name)).result()
            self.tell("pinned", name, job.taxi)
        elif previews := self.link.ask(TaxisFor((name,))).result():
            self.link.send(Override(previews[0], "under load")).result()
            self.tell("pinned", name, previews[0].edit.taxi)

    def tell(self, *promise):
        os.write(self.pipe, f"{json.dumps(promise)}\n".encode())


def run_centre(folder, pipe, seed):
    """Its clock is fast, so that batches and tracks are written too."""
    began, stored = time.monotonic(), peek(folder)["clock"]

    def clock():
        return stored + 300 * (time.monotonic() - began)

    link = LocalLink(lambda progress: RealService(CITY, Store(folder), wall_clock=clock))
    status_when(link, lambda status: isinstance(status, Snapshot))
    for turn in range(OPERATORS):
        threading.Thread(target=Operator(link, pipe, seed, turn).work).start()
    time.sleep(60)
    os._exit(1)


def acknowledged_until_killed(folder, seed):
    """The first kills come while it starts. The others come at, or a moment after, some acknowledgement."""
    chance, (heard, told) = random.Random(seed), os.pipe()
    process = multiprocessing.get_context("fork").Process(target=run_centre, args=(folder, told, seed))
    process.start()
    os.close(told)
    with open(heard) as pipe:  # noqa: PTH123
        try:
            lines = [pipe.readline() for _ in range(0 if seed % 8 == 7 else chance.randint(5, 40))]
            time.sleep(chance.choice([0, 0.03]) * chance.random() if lines else 0.06 * chance.random())
        finally:
            os.kill(process.pid, signal.SIGKILL)
            process.join()
        assert process.exitcode == -signal.SIGKILL
        return [json.loads(line) for line in (*lines, *pipe)]


def check_store(office, promises):
    with closing(sqlite3.connect(office.folder / "centre.sqlite")) as database:
        query = database.execute
        assert query("PRAGMA integrity_check").fetchall() == [("ok",)]
        notes, fares = (
            dict(query("SELECT request, note FROM bookings")),
            dict(query("SELECT request, fare FROM payments")),
        )
        stored = {
            "booked": notes,
            "paid": fares,
            "assigned": dict(query("SELECT id, taxi FROM requests WHERE state NOT IN ('booked', 'offered')")),
            "pinned": dict(query("SELECT id, taxi FROM requests WHERE pinned OR carpool")),
            "boarded": dict(query("SELECT id, taxi FROM requests WHERE carpool")),
        }
        assert [(what, name) for what, name, value in promises if stored[what].get(name) != value] == []
        assert len(set(notes.values())) == len(notes) == query("SELECT count(*) FROM requests").fetchone()[0]
        assert fares.keys() == {name for (name,) in query("SELECT id FROM requests WHERE state = 'completed'")}
        for deed, once_each in (("BOOKED", notes), ("PICKED_UP", stored["boarded"]), ("SETTLED", fares)):
            assert sorted(name for (name,) in query("SELECT request FROM audit WHERE deed = ?", [deed])) == sorted(
                once_each
            )


def check_routes(office):
    stops = [(taxi, stop.key) for taxi, cab in enumerate(office.centre.fleet.cabs) for stop in cab.route.stops]
    due = [
        (job.taxi, StopKey(name, action))
        for name, job in office.jobs.items()
        if job.taxi is not None
        for action in ([PICKUP, DROPOFF] if job.awaits_taxi else [DROPOFF])
    ]
    assert sorted(stops) == sorted(due)


def test_all_that_was_acknowledged_outlives_a_kill_and_nothing_is_there_twice(open_office):
    office, promises, under_way = open_office({Taxi(f"T{n}"): 4 * n for n in range(9)}, CITY), [], 0
    for seed in range(KILLS):
        office.close()
        promises += acknowledged_until_killed(office.folder, seed)
        office.time = peek(office.folder)["clock"]
        office.open()
        check_store(office, promises)
        check_routes(office)
        under_way += any(len(cab.route.aboard) > 1 for cab in office.centre.fleet.cabs)
    riding = [name for name, job in office.jobs.items() if job.taxi is not None]
    for taxi, cab in enumerate(office.centre.fleet.cabs):
        office.serve(taxi, len(cab.planned))
    check_store(office, [*promises, *(("paid", name, office.jobs[name].fare) for name in riding)])
    kinds = Counter(what for what, _, _ in promises)
    assert len(kinds) == 5 and min(kinds.values()) >= 20 and under_way and riding
