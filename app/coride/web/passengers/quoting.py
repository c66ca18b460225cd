"""Quotes for the public. Each is kept here, so a client can approve its price but never name one."""

import secrets
import time
from collections import OrderedDict
from typing import NamedTuple

from coride.centre.audit import PASSENGER
from coride.centre.desk.wishes import Offer, Offers, When, Wish
from coride.centre.questions import OffersFor
from coride.centre.snapshot import Snapshot
from coride.model.clock import DAY
from coride.model.money import format_money
from coride.model.request import Need
from coride.model.units import Place
from coride.roads.city import City
from coride.web.access.limits import Limits
from coride.web.counter import Counter
from coride.web.denial import Denial
from coride.web.passengers.shapes import Option, Quote, Trip

FARTHEST_AHEAD, _GRACE = 30 * DAY, 300


class Quoted(NamedTuple):
    offers: Offers
    origin: str
    destination: str
    expires: float


class Quoting:
    def __init__(self, counter: Counter, limits: Limits) -> None:
        self._counter, self._limits, self._waiting = counter, limits, 0
        self._open: OrderedDict[str, Quoted] = OrderedDict()

    async def quote(self, trip: Trip) -> Quote:
        if self._waiting >= self._limits.waiting_quotes:
            raise Denial(503, "busy", "The centre is very busy. Try again in a moment.", 2)
        wish, self._waiting = _wish(trip, self._counter.snapshot), self._waiting + 1
        try:
            offers = await self._counter.ask(OffersFor(wish), PASSENGER)
        finally:
            self._waiting -= 1
        if offers.reason:
            raise Denial(409, offers.reason.name.lower(), f"It cannot be booked: {offers.reason}.")
        self._expire()
        name, seconds = secrets.token_urlsafe(24), self._limits.quote_seconds
        city = self._counter.snapshot.city
        ends = _named(trip.origin.name, wish.origin, city), _named(trip.destination.name, wish.destination, city)
        self._open[name] = Quoted(offers, *ends, time.monotonic() + seconds)
        return Quote(quote=name, seconds=seconds, regular=_option(offers.regular), carpool=_option(offers.carpool))

    def find(self, name: str) -> Quoted:
        self._expire()
        if name not in self._open:
            raise expired()
        return self._open[name]

    def _expire(self) -> None:
        while self._open and next(iter(self._open.values())).expires <= time.monotonic():
            self._open.popitem(last=False)


def expired() -> Denial:
    return Denial(410, "expired", "That quote has run out. Ask for a new one.")


def _wish(trip: Trip, snapshot: Snapshot) -> Wish:
    for moment in filter(None, (trip.pickup, trip.deadline)):
        if not snapshot.now - _GRACE <= moment <= snapshot.now + FARTHEST_AHEAD:
            raise Denial(400, "time", f"A time must be from now to {FARTHEST_AHEAD // DAY} days ahead.")
    ends = [(end.lat, end.lon) for end in (trip.origin, trip.destination)]
    origin, destination = snapshot.city.snapper.snap_all(ends).tolist()
    when, needs = When.AT if trip.pickup else When.NOW, Need.WHEELCHAIR if trip.wheelchair else Need.NONE
    return Wish(origin, destination, when, trip.pickup or 0, trip.party, trip.luggage, needs, deadline=trip.deadline)


def _named(given: str, place: Place, city: City) -> str:
    """A client can call a place anything, so operators and drivers are told the map's name for it too."""
    own = city.place_name(place)[:90]
    return own if given in own else f"{given[:100]} ({own})"


def _option(offer: Offer | None) -> Option | None:
    return offer and Option(
        fare=format_money(offer.fare), pickup=offer.pickup, arrival=offer.arrival, latest=offer.due,
        taxis=len(offer.parts), is_delayed=offer.is_delayed,
    )  # fmt: skip
