"""The centre from outside: its folder and ports, and starting and killing its process."""

import asyncio
import json
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, closing, suppress
from pathlib import Path

import httpx

from benchmarks.soak.clock import MINUTE
from coride.centre.commands import Enlist
from coride.centre.service import RealService
from coride.centre.store.database import companions, copy_database
from coride.centre.store.folder import Store
from coride.model.files import DATABASE
from coride.web.access.accounts import Account, write_accounts
from coride.web.access.roles import Role
from coride.web.wire.catalogue import Login

LOGIN = Login("Ann", "for the benchmark")


class Premises:
    def __init__(self, folder, sabotage):
        self.data, self.log, self.memory = folder / "data", folder / "centre.log", folder / "memory.txt"
        self.ports = _free_ports("http", "jt905", "jt808")
        self.url, self._sabotage = f"http://127.0.0.1:{self.ports['http']}", sabotage
        self._process, self._clock, self.outages = None, None, []

    def furnish(self, city, places, start, speed):
        """Timeouts run on the machine's clock, so those that drivers would notice are shortened to match."""
        write_accounts(self.data, {LOGIN.name: Account.of(Role.DISPATCHER, LOGIN.password)})
        setup = {name: self.ports[name] for name in ("jt905", "jt808")} | {"osmand": "off"}
        setup |= {"silent_after": 3 * MINUTE / speed, "offer_lapses_after": 2 * MINUTE / speed}
        (self.data / "gateway.toml").write_text("".join(f"{key} = {each!r}\n" for key, each in setup.items()))
        with closing(RealService(city, Store(self.data), wall_clock=lambda: start)) as service:
            service.centre.apply(Enlist(tuple(places), {each.taxi.id: place for each, place in places.items()}))
            service.commit()

    async def start(self, clock):
        self._clock, arguments = clock, [str(self.data), self.ports["http"], clock, self._sabotage == "leak"]
        command, root = (
            [sys.executable, "-m", "benchmarks.soak.centre", json.dumps(arguments)],
            Path(__file__).parents[2],
        )
        with self.log.open("a") as log, self.memory.open("w") as memory:
            self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=memory, stderr=log, cwd=root)
        async with httpx.AsyncClient(trust_env=False) as http, asyncio.timeout(300):
            while self._process.poll() is None:
                with suppress(httpx.HTTPError):
                    if (await http.get(f"{self.url}/health")).is_success:
                        return
                await asyncio.sleep(0.1)
        raise RuntimeError(f"the centre has not started: {self.log.read_text()}")

    async def kill_and_restart(self):
        if self._sabotage == "forget":
            copy_database(self.data / DATABASE, stale := self.data.with_name("stale.sqlite"))
            await self._clock.sleep(10 * MINUTE)
        began = time.monotonic()
        self.kill()
        if self._sabotage == "forget":
            for path in companions(stale.replace(self.data / DATABASE)):
                path.unlink(missing_ok=True)
        await self.start(self._clock)
        self.outages.append(time.monotonic() - began)

    def kill(self):
        if self._process:
            with self._process:
                self._process.kill()


def _free_ports(*names):
    with ExitStack() as held:
        return {name: held.enter_context(socket.create_server(("127.0.0.1", 0))).getsockname()[1] for name in names}
