"""Passengers, who know the centre only by its public routes, as the page does."""

import asyncio
from contextlib import suppress

import httpx

from benchmarks.soak.clock import MINUTE
from benchmarks.soak.witnesses import Party
from coride.model.money import parse_money

_PRE_BOOK, _SHARE, _CANCEL, _STAY_AWAY = 0.1, 0.8, 0.08, 0.03
_PARTIES = {1: 70, 2: 20, 3: 8, 6: 2}


class Passenger:
    def __init__(self, http, clock, demand, witnesses, random):
        self._http, self._clock, self._demand, self._witnesses, self._random = http, clock, demand, witnesses, random
        self._phone = demand.phone()
        address = ".".join(map(str, (127, *int(self._phone).to_bytes(5)[2:])))
        self._headers = {"X-Forwarded-For": address}  # as a proxy on loopback would say

    async def travel(self):
        if await self._book():
            rides, chance = await self._look(), self._random.random()
            for ride in rides:
                self._witnesses.parties[ride["request"]] = Party(self._phone, is_there=chance > _STAY_AWAY)
            if len(rides) == 1 and chance > 1 - _CANCEL:
                await self._clock.sleep(self._random.uniform(0, 5 * MINUTE))
                await self._cancel(rides[0]["request"])
            while not all(self._witnesses.is_over(ride["request"], ride["state"]) for ride in rides):
                await self._clock.sleep(self._random.uniform(2 * MINUTE, 4 * MINUTE))
                rides = await self._look()
            await self._take_receipts(rides)

    async def _book(self):
        random, counts = self._random, self._witnesses.counts
        ends = self._demand.city.network.positions[self._demand.trip()].tolist()
        trip = {end: {"lat": lat, "lon": lon} for end, (lat, lon) in zip(("origin", "destination"), ends, strict=True)}
        trip["party"] = random.choices(list(_PARTIES), _PARTIES.values())[0]
        if random.random() < _PRE_BOOK:
            trip["pickup"] = int(self._clock() + random.uniform(10 * MINUTE, 40 * MINUTE))
        quote, option = await self._call("POST", "quotes", trip), "carpool" if random.random() < _SHARE else "regular"
        if not (offer := quote.json().get(option)):
            counts["passengers offered no taxi"] += 1
            return False
        approval = {"quote": quote.json()["quote"], "option": option, "phone": self._phone}
        if (booking := await self._call("POST", "bookings", approval)).is_error:
            counts["approvals refused"] += 1
            return False
        counts["bookings by passengers"] += 1
        self._witnesses.ceilings[self._phone] = parse_money(offer["fare"])
        self._headers["Authorization"] = f"Bearer {booking.json()['token']}"
        return True

    async def _look(self):
        """Nothing, if the centre no longer knows the booking. The checks then find it missing."""
        rides = (await self._call("GET", "booking")).json().get("rides", [])
        for ride in rides:
            self._witnesses.see(ride["request"], ride["state"])
        return rides

    async def _cancel(self, request):
        if self._witnesses.leave_kerb(request):
            self._witnesses.parties[request].was_cancelled = (await self._call("POST", "booking/cancel")).is_success

    async def _take_receipts(self, rides):
        if paid := [ride for ride in rides if ride["state"] == "completed"]:
            receipts = await self._call("GET", "booking/receipts")
            for ride, receipt in zip(paid, receipts.json() if receipts.is_success else (), strict=False):
                party = self._witnesses.parties[ride["request"]]
                party.shown_fare, party.receipt = parse_money(ride["fare"]), receipt

    async def _call(self, method, path, body=None):
        """Again and again while the centre is away. An approval too: the API says that it books once."""
        while True:
            with suppress(httpx.TransportError):
                response = await self._http.request(method, f"/api/public/{path}", json=body, headers=self._headers)
                if response.status_code != 503:
                    return response
            await asyncio.sleep(self._random.uniform(0.5, 1.5))
