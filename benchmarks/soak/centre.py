"""The centre's process: what `coride serve` puts together, on the run's clock. It ends when its parent does."""

import json
import logging
import select
import sys
from contextlib import closing
from pathlib import Path

import psutil

from benchmarks.soak.clock import MINUTE, FastClock
from coride.centre.service import RealService
from coride.centre.store.folder import Store
from coride.model.memory import freeze_loaded
from coride.roads.demo import demo_city
from coride.taxibox.address import LOOPBACK, Address
from coride.taxibox.bridge import BridgedLink
from coride.web.server import Server


def serve(folder, port, clock, leaks):
    """Every five minutes it prints the time, its resident bytes, and the blocks that Python has allocated."""
    leaked = []

    def prepare(_):
        service = RealService(demo_city(), Store(folder), wall_clock=clock)
        if leaks:
            service.centre.on_finished.append(leaked.append)
        freeze_loaded()
        return service

    with closing(BridgedLink(prepare, tick=0.1)) as link, closing(Server(Address(LOOPBACK, port))) as server:
        server.start(link)
        while not select.select([sys.stdin], [], [], clock.real(5 * MINUTE))[0]:
            print(clock(), psutil.Process().memory_info().rss, sys.getallocatedblocks(), flush=True)


if __name__ == "__main__":
    logging.basicConfig(format="%(levelname)s %(name)s: %(message)s")
    folder, port, clock, leaks = json.loads(sys.argv[1])
    serve(Path(folder), port, FastClock(*clock), leaks)
