"""One run: everyone at work, the centre killed now and then, and an end that waits for the last rider."""

import asyncio
from contextlib import AsyncExitStack, closing, suppress
from datetime import date, datetime, timedelta
from random import Random
from typing import NamedTuple

import httpx

from benchmarks.soak import drivers
from benchmarks.soak.books import read_books
from benchmarks.soak.clock import HOUR, MINUTE, FastClock
from benchmarks.soak.demand import Demand
from benchmarks.soak.dispatch_desk import Operator
from benchmarks.soak.passengers import Passenger
from benchmarks.soak.premises import LOGIN, Premises
from benchmarks.soak.witnesses import Witnesses
from coride.centre.link import Starting
from coride.model.clock import moment
from coride.roads.demo import demo_city
from coride.taxibox.virtual import Garage
from coride.web.remote.client import Client
from coride.web.remote.link import RemoteLink

_DAY, _START = date(2026, 3, 10), 5 * HOUR
_KILLED_WITHIN, _LONGEST_END = 0.4, 3 * HOUR
"""The share of the shift in which the kills fall, and how long the last riders are waited for."""


class Terms(NamedTuple):
    hours: float = 24
    speed: float = 90
    taxis: int = 50
    an_hour: float = 110
    kills: int = 6
    seed: int = 0
    sabotage: str | None = None


class Shift:
    def __init__(self, terms, folder):
        self.terms, self.witnesses, self.premises = terms, Witnesses(), Premises(folder, terms.sabotage)
        self._random, self._city, self._cache = Random(terms.seed), demo_city(), folder / "cache"
        self._demand, self._travelling = Demand(self._city, self._random), set()

    async def run(self):
        """Gives the centre's books."""
        async with AsyncExitStack() as held:
            await self._open(held)
            self.began = self._clock()
            self.ends, self._is_over = self.began + self.terms.hours * HOUR, False
            async with asyncio.TaskGroup() as self._tasks:
                for job in (self._drive, self._operate, self._kill, self._bring_passengers):
                    self._tasks.create_task(job())
            first, last = (datetime.fromtimestamp(time, self._city.zone).date() for time in (self.began, self._clock()))
            days = [first + timedelta(days) for days in range((last - first).days + 1)]
            return read_books(self.premises, self._link, days)

    async def _open(self, held):
        terms, premises, start = self.terms, self.premises, moment(_DAY, _START, self._city.zone)
        places = dict(enumerate(self._random.choices(self._demand.places, k=terms.taxis), 1))
        premises.furnish(self._city, {drivers.listing(taxi): at for taxi, at in places.items()}, start, terms.speed)
        self._clock = FastClock.starting(start, terms.speed)
        self._world = self._clock, self._demand, self.witnesses, self._random
        held.callback(premises.kill)
        await premises.start(self._clock)
        self._drivers = [drivers.Driver(*each, premises.ports, *self._world) for each in places.items()]
        self._garage = held.enter_context(Garage())
        self._garage.add(*(driver.box for driver in self._drivers))
        self._link = held.enter_context(closing(RemoteLink(Client(premises.url, LOGIN), self._cache)))
        self._operator = Operator(self._link, *self._world)
        self._http = await held.enter_async_context(httpx.AsyncClient(base_url=premises.url, trust_env=False))
        while isinstance(self._link.status(), Starting):
            await asyncio.sleep(0.1)

    @property
    def _is_on(self):
        return self._clock() < self.ends

    async def _drive(self):
        while not self._is_over:
            await asyncio.wrap_future(self._garage.do(lambda: [each.drive(self._is_on) for each in self._drivers]))
            await self._clock.sleep(5)

    async def _operate(self):
        while not self._is_over:
            await asyncio.to_thread(self._operator.work, self._is_on)

    async def _kill(self):
        between = _KILLED_WITHIN * (self.ends - self.began) / max(self.terms.kills, 1)
        for kill in range(self.terms.kills):
            await self._clock.sleep(self.began + between * (kill + self._random.uniform(0.5, 1)) - self._clock())
            await self.premises.kill_and_restart()
        self.undisturbed_from = self._clock()

    async def _bring_passengers(self):
        comes = self.began
        while (comes := comes + self._demand.pause(comes, self.terms.an_hour)) < self.ends:
            await self._clock.sleep(comes - self._clock())
            self._travelling.add(task := self._tasks.create_task(Passenger(self._http, *self._world).travel()))
            task.add_done_callback(self._travelling.discard)
        with suppress(TimeoutError):
            async with asyncio.timeout(self._clock.real(_LONGEST_END)):
                await self._see_all_home()
        self._is_over = True
        for task in self._travelling:
            task.cancel()

    async def _see_all_home(self):
        """And then a while longer, for the last receipts to be printed."""
        while self._travelling or not all(each.is_done for each in (self._operator, *self._drivers)):
            await self._clock.sleep(MINUTE)
        await asyncio.sleep(2)
