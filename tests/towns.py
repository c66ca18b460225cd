"""Towns small enough to work out on paper, and a centre to run in them."""

from datetime import date
from zoneinfo import ZoneInfo

import numpy as np

from coride.centre.cashier import Charges
from coride.centre.centre import Centre
from coride.centre.commands import Adopt, Book, BookOffer, Enlist, Override, StopDone
from coride.centre.desk.wishes import Wish
from coride.centre.drivers import drive
from coride.centre.jobs import Booking
from coride.centre.papers import Papers
from coride.centre.scenario import Demand, Period, Scenario, simulated_fleet
from coride.centre.service import RealService
from coride.centre.store.folder import Store
from coride.centre.store.records import reading
from coride.fares.pricing import Pricing
from coride.fares.tariff import load_tariff
from coride.model.clock import ManualClock
from coride.model.geo import LatLon, Projection
from coride.model.stop import Action, Stop
from coride.model.taxi import Listing
from coride.planning.live.dispatcher import Dispatcher
from coride.planning.live.settings import DispatchSettings
from coride.roads.city import City
from coride.roads.demo import DEMO_DAY, demo_trips
from coride.roads.network import LINK, UNNAMED, Network
from coride.tables.trips import Trips

NOON = 1_382_443_200  # 2013-10-22 12:00 UTC
PROJECTION = Projection(LatLon(22.5, 60.0))


def town(points, links):
    """Links are (tail, head, metres, seconds). The tariff is 10 for 2 km, then 2.40 a km."""
    records = np.array([(*link, 0, UNNAMED, 0, 0, 0) for link in links], LINK)
    network = Network(np.arange(len(points)).astype(str), PROJECTION.to_earth(points), records)
    return City("Town", network, ZoneInfo("UTC"), "shenzhen-2012")


def street(junctions=21):
    """One two-way street, with 1 km and 100 s from each junction to the next."""
    ends = [(a, b) for a in range(junctions) for b in (a - 1, a + 1) if 0 <= b < junctions]
    return town([(1000 * x, 0) for x in range(junctions)], [(a, b, 1000, 100) for a, b in ends])


def uneven_grid(seed, side=6):
    """Each direction of each block has its own length and time, so travel is asymmetric and not metric."""
    random = np.random.default_rng(seed)
    cells = list(np.ndindex(side, side))
    ends = [
        (a, b) for a, p in enumerate(cells) for b, q in enumerate(cells) if abs(p[0] - q[0]) + abs(p[1] - q[1]) == 1
    ]
    return town(np.array(cells) * 900, [(a, b, random.integers(300, 2500), random.integers(20, 60)) for a, b in ends])


def pickup(request):
    return Stop(request, Action.PICKUP)


def dropoff(request):
    return Stop(request, Action.DROPOFF)


def trips_in(city, rows, day=date(2013, 10, 22)):
    """Rows are (id, seconds after noon, origin, destination)."""
    ids, times, origins, destinations = map(list, zip(*rows, strict=True))
    at = city.network.positions
    trips = Trips("trips", ids, NOON + np.array(times), at[origins], at[destinations], np.ones(len(ids), int))
    return Demand(trips, city, Period(day, 12 * 3600))


def demo_scenario(city, minutes=10, taxis=120, prebooked=0):
    demand = Demand(demo_trips(city), city, Period(DEMO_DAY, 8 * 3600, 8 * 3600 + minutes * 60))
    return Scenario(city, demand, simulated_fleet(city, demand, taxis, 4, seed=0), prebooked=prebooked)


class Desk:
    """A centre at noon with its dispatcher, stepped by hand."""

    def __init__(self, city, starts, travel=None, **settings):
        self.settings = DispatchSettings(**{"reposition": False, **settings})
        travel, pricing = travel or city.travel(NOON), Pricing(load_tariff(city.tariff), city.zone)
        self.clock = ManualClock(NOON)
        self.centre = Centre(city, travel, pricing, starts, self.clock, self.settings.dwell, self.settings.freeze)
        self.dispatcher = Dispatcher(travel, pricing, self.settings)
        self.jobs = self.centre.jobs

    def do(self, command, who="Ann"):
        return self.centre.apply(command, who)

    def call(self, origin, destination, *, share=True, booking=None, **wish):
        """Books a caller's wish, as the desk would. Gives the first request's id."""
        offers = self.centre.offering.offers(Wish(origin, destination, **wish))
        return self.do(BookOffer(offers.carpool if share else offers.regular, booking or Booking()))[0]

    def override(self, edit, reason=""):
        self.do(Override(preview := self.centre.previews.of(edit), reason))
        return preview

    def book(self, *requests):
        for request in requests:
            self.centre.apply(Book(request))

    def propose(self):
        return self.dispatcher.propose(self.centre.begin_batch())

    def dispatch(self):
        self.centre.apply(Adopt(self.propose()))

    def wait(self, seconds):
        self.clock.now += seconds
        drive(self.centre, self.clock.now)

    def finish(self):
        for _ in range(500):
            self.dispatch()
            self.wait(self.settings.batch)
            if not self.centre.open_requests:
                return
        raise AssertionError("some request never ends")

    def route(self, taxi):
        return [("+" if stop.boards else "-") + stop.request.id for stop in self.centre.fleet.cabs[taxi].route.stops]


class Office(Desk):
    """A real centre in a data folder, on a wall clock that is moved by hand. Every command is committed."""

    def __init__(self, city, folder, starts=(), now=NOON):
        self.city, self.folder, self.time = city, folder, now
        self.open()
        if starts:
            listings = [taxi if isinstance(taxi, Listing) else Listing(taxi) for taxi in starts]
            places = {listing.taxi.id: place for listing, place in zip(listings, starts.values(), strict=True)}
            self.do(Enlist(tuple(listings), places))

    def open(self):
        store = Store(self.folder, durable=False)
        try:
            self.service = RealService(self.city, store, wall_clock=lambda: self.time)
        except BaseException:
            store.close()
            raise
        self.centre, self.jobs, self.dispatcher = self.service.centre, self.service.centre.jobs, self.service.dispatcher
        self.settings = self.centre.settings
        self.service.commit()

    def close(self):
        self.service.close()

    def restart(self):
        self.close()
        self.open()

    def do(self, command, who="Ann"):
        result = super().do(command, who)
        self.service.commit()
        return result

    def dispatch(self):
        self.service.run_batch()

    def wait(self, seconds):
        self.time += seconds
        self.service.advance(seconds)
        self.service.commit()

    def serve(self, taxi, stops=1, **charges):
        """Waits for each stop's time, and marks it as done."""
        for _ in range(stops):
            stop, time, _ = self.centre.fleet.cabs[taxi].planned[0]
            self.wait(max(time - self.time, 0))
            self.do(StopDone(stop.key, Charges(**charges)))

    def read(self, question):
        with reading(self.folder) as records:
            return question.answer(records, Papers(records))
