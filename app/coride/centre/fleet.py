"""Where each taxi is, and what it has been told to do."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from coride.centre.jobs import Carpool, Visit
from coride.model.stop import Stop, carpool_spans
from coride.model.taxi import Duty, Hindrance, Listing, Taxi, TaxiState
from coride.model.units import NOWHERE, Metres, Money, Place, Seconds
from coride.planning.live.release import Availability
from coride.planning.live.situation import POSITION, TaxiRoute, UnderWay
from coride.planning.rules import Schedule, Start, check_route
from coride.roads.legs import NO_LINK
from coride.roads.travel import Travel

_MOTION = np.dtype(
    [
        *POSITION.descr,
        ("parties", "i8"),
        ("stops", "i8"),
        # The link that it is on or has just left, for drawing it between junctions.
        ("link", "i8"),
        ("behind", "i8"),
        ("entered", "i8"),
        ("exits", "i8"),
    ]
)


@dataclass(slots=True)
class Cab:
    """A taxi at work."""

    listing: Listing
    route: TaxiRoute
    """Replaced at every change, so a solver's copy is current just if it is this very object."""
    planned: tuple[Visit, ...] = ()
    """The route's stops, with their times."""
    carpool: Carpool | None = None
    shift: int = 0
    """The one that its fares count toward: its latest."""

    @property
    def id(self) -> str:
        return self.route.taxi.id

    def carpools(self) -> list[Sequence[Visit]]:
        """The carpool under way, with its served stops, and those planned after it."""
        spans = carpool_spans(self.route.stops, len(self.route.aboard))
        carpools: list[Sequence[Visit]] = [self.planned[span] for span in spans]
        if self.carpool is not None:
            carpools[0] = (*self.carpool.served, *carpools[0])
        return carpools

    def carpool_metres(self) -> Metres:
        return sum(visits[-1].odometer - visits[0].odometer for visits in self.carpools())

    def serve(self, visit: Visit, carpool: Carpool, regular_fare: Money) -> None:
        """Strike the next stop off the route, and add it to its carpool."""
        taxi, stops, aboard, so_far = self.route
        request = visit.stop.request
        if visit.stop.boards:
            priced_at, odometer, parties, fares = so_far or UnderWay(request.ready, visit.odometer)
            aboard, so_far = (*aboard, request), UnderWay(priced_at, odometer, parties + 1, fares + regular_fare)
            carpool.regular_fares[request.id] = regular_fare
        else:
            aboard = tuple(other for other in aboard if other.id != request.id)
        carpool.served.append(visit)
        carpool.waypoints.append(visit.stop.place)
        self.route = TaxiRoute(taxi, stops[1:], aboard, so_far if aboard else None)
        self.planned, self.carpool = self.planned[1:], carpool if aboard else None


class Fleet:
    """Positions change too often to be commands: they live in one array, which the taxis' feed writes to."""

    def __init__(self, starts: Mapping[Taxi, Place]) -> None:
        self.cabs: list[Cab] = []
        self.positions = np.zeros(0, _MOTION)
        self.hindrances = np.zeros(0, np.int64)
        self.number_of: dict[str, int] = {}
        self.changed: set[int] = set()
        """The taxis that the store has yet to hear about."""
        self.enlist({Listing(taxi): place for taxi, place in starts.items()})

    def enlist(self, listings: Mapping[Listing, Place]) -> None:
        """Add taxis, or change those of the same id. Only a new one is put at its place."""
        places = []
        for listing, place in listings.items():
            taxi = self.number_of.setdefault(listing.taxi.id, len(self.cabs))
            if taxi == len(self.cabs):
                self.cabs.append(Cab(listing, TaxiRoute(listing.taxi)))
                places.append(place)
            cab = self.cabs[taxi]
            cab.listing, cab.route = listing, cab.route._replace(taxi=listing.taxi)
            self.changed.add(taxi)
        added = np.zeros(len(places), _MOTION)
        added["place"] = added["behind"] = places
        added["target"], added["link"] = NOWHERE, NO_LINK
        self.positions = np.concatenate([self.positions, added])
        self.hindrances = np.concatenate([self.hindrances, np.zeros(len(places), np.int64)])
        self.listings = tuple(cab.listing for cab in self.cabs)
        self.taxis = tuple(listing.taxi for listing in self.listings)
        self.on_duty = np.array([listing.duty is Duty.ON for listing in self.listings], np.bool_)
        self.retired = np.array([listing.duty is Duty.RETIRED for listing in self.listings], np.bool_)
        self.kinds = np.unique(
            [hash((each.seats, each.trunk, each.equipment)) for each in self.taxis], return_inverse=True
        )[1]

    @property
    def takes_work(self) -> NDArray[np.bool_]:
        return self.on_duty & ~self.hindrances.astype(np.bool_)

    @property
    def hailed(self) -> NDArray[np.bool_]:
        return (self.hindrances & Hindrance.HAILED.value).astype(np.bool_)

    def why_no_work(self, taxi: int) -> str:
        """For an operator, who can still reach a silent or distant taxi by radio. Empty if it may have some."""
        if not self.on_duty[taxi]:
            return self.cabs[taxi].listing.duty
        return (Hindrance(int(self.hindrances[taxi])) & (Hindrance.IN_ALARM | Hindrance.HAILED)).in_words()

    def put_at(self, taxi: int, place: Place, time: Seconds, driven: Metres = 0) -> None:
        """Where it is reported to be, having driven so much farther than was reckoned."""
        position = self.positions[taxi]
        position["place"] = position["behind"] = place
        position["time"] = position["leaves"] = position["entered"] = position["exits"] = time
        position["link"] = NO_LINK
        position["odometer"] += driven
        self.changed.add(taxi)

    def unsettle(self, taxi: int) -> None:
        """Make any proposal for this taxi that is on its way stale."""
        self.cabs[taxi].route = self.cabs[taxi].route._replace()

    def start(self, taxi: int, now: Seconds) -> Start:
        place, time, leaves, *_ = self.positions.item(taxi)
        return Start(place, max(time, now), max(leaves, now), self.cabs[taxi].route.aboard)

    def availability(self, now: Seconds, dwell: Seconds) -> Availability:
        free = Availability(self.positions["place"].copy(), np.maximum(self.positions["leaves"], now), self.takes_work)
        for taxi in np.flatnonzero(self.positions["stops"]).tolist():
            last = self.cabs[taxi].planned[-1]
            free.places[taxi], free.times[taxi] = last.stop.place, last.time + dwell
        return free

    def check(self, taxi: int, stops: Sequence[Stop], travel: Travel, now: Seconds, dwell: Seconds) -> Schedule:
        """Put a route for this taxi through the rule checker, from where it now is."""
        return check_route(stops, self.cabs[taxi].route.taxi, travel, start=self.start(taxi, now), dwell=dwell)

    def visits(self, taxi: int, stops: Sequence[Stop], schedule: Schedule) -> tuple[Visit, ...]:
        odometer = self.odometer(taxi)
        return tuple(map(Visit, stops, schedule.times, (odometer + metres for metres in schedule.metres)))

    def reroute(self, taxi: int, stops: Sequence[Stop], schedule: Schedule, now: Seconds) -> None:
        cab = self.cabs[taxi]
        cab.route = cab.route._replace(stops=tuple(stops))
        cab.planned = self.visits(taxi, stops, schedule)
        if cab.carpool is not None:
            cab.carpool.waypoints.append(int(self.positions["place"][taxi]))
        self.steer(taxi, now)

    def odometer(self, taxi: int) -> Metres:
        return int(self.positions["odometer"][taxi])

    def steer(self, taxi: int, not_before: Seconds, idle_to: Place = NOWHERE) -> None:
        """Point a taxi at its next stop or, if it has none, at a place to wait."""
        cab, position = self.cabs[taxi], self.positions[taxi]
        position["time"], position["leaves"] = max(position["time"], not_before), max(position["leaves"], not_before)
        position["target"] = cab.planned[0].stop.place if cab.planned else idle_to
        position["parties"], position["stops"] = len(cab.route.aboard), len(cab.planned)
        self.changed.add(taxi)

    def states(self) -> NDArray[np.int64]:
        """Each taxi's `TaxiState`."""
        at = self.positions
        tests = {
            TaxiState.SHARED: at["parties"] > 1,
            TaxiState.ONE_PARTY: (at["parties"] == 1) | self.hailed,
            TaxiState.TO_PICKUP: at["stops"] > 0,
            TaxiState.RETIRED: self.retired,
            TaxiState.OFF_DUTY: ~self.on_duty,
            TaxiState.REPOSITIONING: (at["target"] != NOWHERE) & (at["target"] != at["place"]),
        }
        return np.select(list(tests.values()), list(tests), TaxiState.VACANT)
