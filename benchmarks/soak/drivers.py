"""Virtual TaxiBoxes on TCP, with drivers who decline, overlook offers, lose the signal and take street hails."""

from benchmarks.soak.clock import HOUR, MINUTE
from coride.model.geo import LatLon
from coride.model.taxi import Listing, Taxi
from coride.taxibox.codec.points import position_at
from coride.taxibox.codec.standard import JT905, Standard
from coride.taxibox.virtual import Box
from coride.taxibox.virtual.driver import approach

_SPEED, _EARLY, _WAITS = 7, MINUTE, 3 * MINUTE
_DECLINE, _OVERLOOK, _TOLL = 0.08, 0.02, 0.1
_BETWEEN_DROPS, _BETWEEN_HAILS, _BETWEEN_ALARMS = 2 * HOUR, 4 * HOUR, 48 * HOUR


def listing(number):
    standard = _standard(number)
    return Listing(Taxi(f"T{number}"), f"Driver {number}", str(10**11 + number).zfill(standard.id_digits))


def _standard(number):
    return list(Standard)[number % len(Standard)]


class Driver:
    """For the garage's thread. Out of reach of the centre, a driver goes on with what the box last showed."""

    def __init__(self, number, place, ports, clock, demand, witnesses, random):
        self._clock, self._demand, self._witnesses, self._random = clock, demand, witnesses, random
        standard, self._taxi = _standard(number), listing(number).taxi.id
        settings = {"device": listing(number).device, "protocol": standard, "host": "127.0.0.1"}
        settings |= {"port": ports["jt905" if standard is JT905 else "jt808"], "reply_timeout": MINUTE}
        self.box = Box(self._position(place), settings, clock)
        self._printed = witnesses.printed[self._taxi] = {}
        self._last, self._signal_at, self._hailed_to = clock(), 0, None
        self._overlooked, self._waiting = set(), (None, 0)

    @property
    def is_done(self):
        return self.box.is_online and not (self.box.work.stops or self.box.log.waiting or self._hailed_to)

    def drive(self, meets_trouble):
        box, now = self.box, self._clock()
        seconds, self._last = now - self._last, now
        if not box.has_signal and now >= self._signal_at:
            box.set_signal(True)
        if meets_trouble:
            self._meet_trouble(now, seconds)
        self._answer_offers()
        if self._hailed_to:
            if approach(box, self._hailed_to, _SPEED, seconds):
                self._hailed_to = box.work.end_hail(self._tolls())
        elif (stop := box.work.next_stop) is None:
            box.instruments.speed = 0
        elif approach(box, position_at(stop.point), _SPEED, seconds) and stop.request in self._witnesses.parties:
            self._make(stop, now)
        if box.work.takings != self._witnesses.meters.get(self._taxi):
            self._printed |= {receipt.request: receipt.total for receipt in box.work.printed}
            self._witnesses.meters[self._taxi] = box.work.takings

    def _meet_trouble(self, now, seconds):
        box, random, counts = self.box, self._random, self._witnesses.counts
        if box.is_online and random.random() < seconds / _BETWEEN_DROPS:
            counts["links dropped"] += 1
            self._signal_at = now + random.expovariate(1 / (4 * MINUTE))
            box.set_signal(False)
        if not (box.work.stops or self._hailed_to) and random.random() < seconds / _BETWEEN_HAILS:
            counts["street hails"] += 1
            self._hailed_to = self._position(random.choice(self._demand.places))
            box.work.begin_hail()
        if random.random() < seconds / _BETWEEN_ALARMS:
            counts["alarms"] += 1
            box.press_emergency()

    def _answer_offers(self):
        offers, counts = self.box.work.offers, self._witnesses.counts
        self._overlooked.intersection_update(offers)
        for request in (each for each in offers if each not in self._overlooked):
            if (chance := self._random.random()) < _OVERLOOK:
                counts["offers overlooked"] += 1
                self._overlooked.add(request)
            else:
                self.box.work.answer(request, accepts := chance < 1 - _DECLINE)
                counts["offers accepted" if accepts else "offers declined"] += 1

    def _make(self, stop, now):
        work, party = self.box.work, self._witnesses.parties[stop.request]
        if stop.dropoff:
            party.tolls = self._tolls() if party.tolls is None else party.tolls
            work.serve(tolls=party.tolls)
        elif now < stop.expected - _EARLY:
            return
        elif self._witnesses.leave_kerb(stop.request, self._taxi):
            work.serve()
        elif self._waiting[0] != stop.request:
            self._waiting = stop.request, now + _WAITS
        elif now >= self._waiting[1]:
            work.no_show()

    def _tolls(self):
        return self._random.randrange(100, 900) if self._random.random() < _TOLL else 0

    def _position(self, place):
        return LatLon(*self._demand.city.network.positions[place].tolist())
