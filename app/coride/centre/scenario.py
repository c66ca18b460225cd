"""What a simulation runs on: a city, recorded trips as its requests, and a fleet."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date, datetime

import numpy as np
from numpy.typing import NDArray

from coride.model.bounds import MAX_DELAY, MAX_WAIT
from coride.model.clock import DAY, moment
from coride.model.errors import InputError
from coride.model.geo import LatLon
from coride.model.local_time import days_of
from coride.model.request import Need, Request
from coride.model.taxi import Taxi
from coride.model.units import NOWHERE, Place, Seconds
from coride.roads.city import City
from coride.roads.travel import Travel
from coride.tables.trips import Trips

NOTICE: tuple[Seconds, Seconds] = 1200, 4 * 3600


@dataclass(frozen=True)
class Period:
    """From `start` up to, not including, `end`, both in wall-clock seconds after a day's midnight."""

    day: date
    start: Seconds = 0
    end: Seconds = DAY


class Demand:
    """The trips of a period, snapped to a city's junctions, in time order."""

    def __init__(self, trips: Trips, city: City, period: Period) -> None:
        self.midnight, self.start, self.end = (moment(period.day, t, city.zone) for t in (0, period.start, period.end))
        within = np.flatnonzero((trips.times >= self.start) & (trips.times < self.end))
        if not len(within):
            first, last = (datetime.fromtimestamp(time, city.zone) for time in (trips.times.min(), trips.times.max()))
            span = f"{first:%Y-%m-%d %H:%M} to {last:%Y-%m-%d %H:%M}"
            raise InputError(f"{trips.source}: no trip starts in the period asked for; its trips run from {span}")
        self._trips, self._rows = trips, within[np.argsort(trips.times[within], kind="stable")]
        self._snapper = city.snapper
        self.first_request = int(trips.times[self._rows[0]])
        self._origins = city.snapper.snap_all(trips.origins[self._rows])
        self._destinations = city.snapper.snap_all(trips.destinations[self._rows])
        if (self._origins == NOWHERE).all():
            try:
                city.snapper.snap(LatLon(*trips.origins[self._rows[0]]), "the first")
            except InputError as example:
                raise InputError(f"{trips.source}: no trip starts in {city.name}: {example}") from None

    def __len__(self) -> int:
        return len(self._rows)

    def ids(self) -> list[str]:
        return [self._trips.ids[row] for row in self._rows.tolist()]

    def earlier_destinations(self, most: int) -> list[Place]:
        """Of the trips that began before the period, the latest first."""
        before = np.flatnonzero(self._trips.times < self.start)
        latest = before[np.argsort(-self._trips.times[before], kind="stable")[:most]]
        places = self._snapper.snap_all(self._trips.destinations[latest])
        return [place for place in places.tolist() if place != NOWHERE]

    @property
    def times(self) -> NDArray[np.int64]:
        return self._trips.times[self._rows]

    def requests(
        self, travel: Travel, max_wait: Seconds, max_delay: Seconds, order: Iterable[int] | None = None
    ) -> Iterator[Request]:
        """Each is promised a pickup within `max_wait`, and to arrive at most `max_delay` after a direct trip would."""
        for request, direct in self._as_asked(travel, order):
            yield replace(
                request, pickup_by=request.ready + max_wait, due=travel.after(request.ready, direct) + max_delay
            )

    def requests_ahead(self, travel: Travel, detour: Seconds, dwell: Seconds = 0) -> Iterator[Request]:
        """With the table's own limits. One that has no deadline is due `detour` after its direct trip would end."""
        for request, direct in self._as_asked(travel):
            yield (
                replace(request, due=travel.after(request.ready, dwell + direct) + detour)
                if request.due is None
                else request
            )

    def _as_asked(self, travel: Travel, order: Iterable[int] | None = None) -> Iterator[tuple[Request, Seconds]]:
        """Each with the road seconds of its direct trip."""
        trips = self._trips
        for index in range(len(self)) if order is None else order:
            row = self._rows.item(index)
            origin, destination = self._origins.item(index), self._destinations.item(index)
            wishes = {name: int(column[row]) for name, column in trips.wishes.items() if not np.isnan(column[row])}
            request = Request(
                trips.ids[row], origin, destination, trips.times.item(row), wishes.get("pickup_by"), wishes.get("due"),
                trips.parties.item(row), wishes.get("luggage", 0),
                Need.WHEELCHAIR if wishes.get("wheelchair") else Need.NONE, bool(wishes.get("share", True)),
            )  # fmt: skip
            yield request, 0 if NOWHERE in (origin, destination) else travel.leg(origin, destination)[0]


def busiest_day(trips: Trips, city: City) -> tuple[date, int]:
    """The local date on which most trips start, and how many start on other dates."""
    days, counts = np.unique(days_of(trips.times, city.zone), return_counts=True)
    return date.fromordinal(days[counts.argmax()]), len(trips) - int(counts.max())


def listed_fleet(starts: Mapping[Taxi, LatLon], city: City) -> dict[Taxi, Place]:
    return {taxi: city.snapper.snap(position, f"taxi {taxi.id}") for taxi, position in starts.items()}


def simulated_fleet(city: City, demand: Demand, taxis: int, seats: int, seed: int) -> dict[Taxi, Place]:
    """Where the last trips before the period went, and any more at random junctions. Later trips are the future."""
    places = demand.earlier_destinations(taxis)
    places += np.random.default_rng(seed).choice(city.snapper.stopping_places, taxis - len(places)).tolist()
    ramps = {0: Need.WHEELCHAIR} if city.fictional else {}  # so that a wheelchair can be booked in the demo
    return {Taxi(f"T{n}", seats, None, ramps.get(n % 10, Need.NONE)): place for n, place in enumerate(places, 1)}


@dataclass(frozen=True)
class Scenario:
    city: City
    demand: Demand
    starts: Mapping[Taxi, Place]
    max_wait: Seconds = MAX_WAIT
    max_delay: Seconds = MAX_DELAY
    is_synthesised: bool = False
    prebooked: float = 0
    """The share of the requests that are booked ahead, each with a notice drawn from NOTICE."""

    def bookings(self, travel: Travel, seed: int) -> Iterator[tuple[Seconds, Request]]:
        """Each request with the time at which it becomes known, in that order."""
        random, count = np.random.default_rng(seed), len(self.demand)
        notices = random.integers(*NOTICE, size=count) * (random.random(count) < self.prebooked)
        known = self.demand.times - notices
        order = np.lexsort((notices == 0, known))  # within one second, those booked ahead come first
        requests = self.demand.requests(travel, self.max_wait, self.max_delay, map(int, order))
        return zip(map(int, known[order]), requests, strict=True)
