"""Quotes under load: python -m benchmarks.server [CITY]

`coride serve` runs Chengdu with 14,453 simulated taxis and 30,000 requests an hour. Passengers ask for 50 quotes a
second, at random moments, whether or not the earlier ones have been answered. CITY is Chengdu, if already imported.
"""

import asyncio
import multiprocessing
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack, closing, suppress
from pathlib import Path

import httpx
import numpy as np

from benchmarks import metropolis
from benchmarks.measuring import row, table
from coride.centre.link import Starting
from coride.centre.snapshot import Selection, Snapshot
from coride.roads.city_folder import open_city
from coride.web.access.accounts import Account, write_accounts
from coride.web.access.roles import Role
from coride.web.remote import city_cache
from coride.web.remote.client import Client
from coride.web.remote.link import RemoteLink
from coride.web.wire.catalogue import Login

A_SECOND, SECONDS, CONSOLES, PASSENGERS = 50, 90, 5, 200
LOGIN = Login("Ann", "for the benchmark")


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def clock_of(url):
    while True:
        with suppress(httpx.HTTPError, KeyError):
            return httpx.get(f"{url}/health", trust_env=False).json()["now"]
        time.sleep(0.2)


def trips_in(city, count, random):
    """Between junctions 1 to 15 km apart."""
    ends = random.choice(city.snapper.stopping_places, (20 * count, 2))
    metres = np.hypot(*(city.network.points[ends[:, 0]] - city.network.points[ends[:, 1]]).T)
    spots = city.network.positions[ends[(metres > 1000) & (metres < 15_000)][:count]].tolist()
    return [{"origin": {"lat": a[0], "lon": a[1]}, "destination": {"lat": b[0], "lon": b[1]}} for a, b in spots]


async def quote_all(url, trips, moments):
    """Each is timed from when it was due to be sent. A proxy on loopback may say whose it is, as this does."""

    async def quote(number, trip, moment):
        await asyncio.sleep(began + moment - time.perf_counter())
        whose = {"X-Forwarded-For": f"127.0.1.{number % PASSENGERS}"}
        response = await client.post("/api/public/quotes", json=trip, headers=whose)
        return time.perf_counter() - began - moment, response.status_code

    async with httpx.AsyncClient(base_url=url, trust_env=False, timeout=60) as client:
        began = time.perf_counter() + 0.5
        return await asyncio.gather(*map(quote, range(len(trips)), trips, moments))


def connected(url):
    link = RemoteLink(Client(url, LOGIN))
    while isinstance(link.status(), Starting):
        time.sleep(0.1)
    assert isinstance(link.status(), Snapshot), link.status()
    return link


def consoles(url, cache, pipe):
    """Real links, each with a request selected. When asked, gives the longest gap in the news of any."""
    with ExitStack() as held:
        city_cache.cache_folder = lambda: cache
        links = [held.enter_context(closing(connected(url))) for _ in range(CONSOLES)]
        pipe.send("ready")
        heard, longest = dict.fromkeys(links, (None, time.perf_counter())), 0
        while True:
            if pipe.poll(0.02):
                if not pipe.recv():
                    return
                pipe.send(longest)
                longest = 0
            for link in links:
                if (snapshot := link.status()) is not heard[link][0]:
                    longest = max(longest, time.perf_counter() - heard[link][1])
                    heard[link] = snapshot, time.perf_counter()
                    if not (snapshot.detail.job and snapshot.detail.job.is_open):
                        link.watch(
                            Selection(next(name for name, job in reversed(snapshot.jobs.items()) if job.carpool))
                        )


def stall(url, held):
    """A console that asks for everything again and again, and reads none of it."""
    token = httpx.post(f"{url}/api/login", json=vars(LOGIN), trust_env=False).json()["token"]
    line = held.enter_context(socket.create_connection(("127.0.0.1", httpx.URL(url).port)))
    head = f"POST /api/watch HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer {token}\r\nContent-Type: application/json\r\n"
    line.sendall(f"{head}Content-Length: 2\r\n\r\n{{}}".encode() * 100)


def phase(name, url, city, random, longest_gap=lambda: None):
    moments = np.cumsum(random.exponential(1 / A_SECOND, A_SECOND * SECONDS))
    trips = trips_in(city, len(moments), random)
    longest_gap()
    clock, began = clock_of(url), time.perf_counter()
    seconds, statuses = np.array(asyncio.run(quote_all(url, trips, moments))).T
    pace, gap = (clock_of(url) - clock) / (time.perf_counter() - began), longest_gap()
    spread = (f"{1000 * each:.0f} ms" for each in np.percentile(seconds, (50, 95, 100)))
    counts = f"{np.count_nonzero(statuses == 200):,} of {len(statuses):,}"
    row(name, counts, *spread, f"{pace:.1%}", "" if gap is None else f"{gap:.2f} s")


def main():
    random, spawning = np.random.default_rng(0), multiprocessing.get_context("spawn")
    with ExitStack() as held:
        folder = Path(held.enter_context(tempfile.TemporaryDirectory()))
        city = Path(sys.argv[1]) if len(sys.argv) > 1 else metropolis.import_chengdu(folder / "city")
        write_accounts(folder / "data", {LOGIN.name: Account.of(Role.DISPATCHER, LOGIN.password)})
        options = f"--data={folder / 'data'}", f"--city={city}", f"--http={(port := free_port())}"
        size = f"--simulate={metropolis.TAXIS}", f"--rate={metropolis.AN_HOUR}"
        command = [sys.executable, "-m", "coride", "serve", *options, *size]
        held.callback(held.enter_context(subprocess.Popen(command, stderr=subprocess.DEVNULL)).terminate)
        url, city = f"http://127.0.0.1:{port}", open_city(city)
        clock_of(url)
        table("Beside the quotes", "Quoted", "Median", "p95", "Longest", "The centre's pace", "Longest gap in the news")
        phase("Nothing", url, city, random)
        ours, theirs = spawning.Pipe()
        (watching := spawning.Process(target=consoles, args=(url, folder / "cache", theirs))).start()
        theirs.close()
        held.callback(watching.join)
        held.callback(ours.send, False)
        ours.recv()

        def longest_gap():
            ours.send(True)
            return ours.recv()

        phase(f"{CONSOLES} consoles", url, city, random, longest_gap)
        stall(url, held)
        phase(f"{CONSOLES} consoles, and one that has stalled", url, city, random, longest_gap)


if __name__ == "__main__":
    main()
