"""From a situation to the kernels' arrays, and from those back to routes."""

from array import array
from collections.abc import Container, Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from coride.fares.meter import Rate
from coride.fares.pricing import RATES_KEPT, Pricing
from coride.model.request import Request
from coride.model.stop import DROPOFF, PICKUP, Stop
from coride.model.units import Metres, Seconds
from coride.planning.live.plan import FARE_STEP, NO_LIMIT, NO_TAXI, RIDER, STOP, TAXI, Plan
from coride.planning.live.situation import Situation
from coride.roads.network import Records
from coride.roads.travel import TravelTable

LONGEST_CARPOOL: Metres = 300_000
_SPARE_STOPS = 12
"""How many stops a batch can add to the longest route."""
_NEVER = 2**62
_FIELDS = "origin", "destination", "ready", "pickup_by", "due", "party", "luggage", "alone", "fare", "rate"
_REQUEST = np.dtype([(name, "i8") for name in _FIELDS])


class Packer:
    """Remembers what it has worked out about each request, since most are seen in many batches."""

    def __init__(self, travel: TravelTable, pricing: Pricing, dwell: Seconds) -> None:
        self._travel, self._pricing, self._dwell = travel, pricing, dwell
        self._rates: dict[Rate, int] = {}
        self._fares = np.zeros((0, LONGEST_CARPOOL // FARE_STEP + 1), np.int64)
        self._rate_from = lru_cache(maxsize=RATES_KEPT)(self._rate_number)
        self._known: dict[str, tuple[Request, bytes]] = {}

    def pack(self, situation: Situation) -> "Packed":
        routes = situation.routes
        movable = [(request, NO_TAXI) for request in situation.waiting]
        to_fetch = [
            (request, taxi) for taxi, route in enumerate(routes) for request, action in route.stops if action is PICKUP
        ]
        movable += [pair for pair in to_fetch if pair[0].id not in situation.pinned]
        movable.sort(key=lambda pair: pair[0].origin)  # neighbours in turn read the same part of the travel table
        requests = [request for request, _ in movable] + [each for route in routes for each in route.aboard]
        requests += [request for request, _ in to_fetch if request.id in situation.pinned]
        riders = np.array([(taxi, request.needs) for request, taxi in movable], RIDER)
        ends = self._ends(requests, situation.now)
        ends["holder"][: len(riders), 0] = riders["taxi"]
        taxis = self._taxis(situation)
        stops = _routes(situation, requests, taxis, ends)
        for name in ("time", "leaves"):
            stops[name][:, 0] = self._from_now(situation.positions[name], situation.now).clip(0)
        draft = np.zeros(stops.shape[1], STOP)
        return Packed(Plan(taxis, stops, riders, ends, draft, self._travel.legs, self._fares, self._dwell), requests)

    def _ends(self, requests: Sequence[Request], now: Seconds) -> Records:
        known, self._known = self._known, {}
        for request in requests:
            entry = known.get(request.id)
            self._known[request.id] = entry if entry and entry[0] is request else (request, self._row(request))
        rows = np.frombuffer(b"".join([row for _, row in self._known.values()]), _REQUEST)
        ends = np.zeros((len(rows), 2), STOP)
        ends["rider"], ends["change"], ends["holder"] = np.arange(len(rows))[:, None], (1, -1), NO_TAXI
        for name in ("fare", "rate", "party", "luggage", "alone"):
            ends[name] = rows[name][:, None]
        ends["place"] = np.column_stack([rows["origin"], rows["destination"]])
        ends["limit"] = self._from_now(np.column_stack([rows["pickup_by"], rows["due"]]), now).clip(-NO_LIMIT, NO_LIMIT)
        ends["earliest"][:, 0] = self._from_now(rows["ready"], now).clip(0, NO_LIMIT)
        return ends

    def _from_now(self, times: NDArray[np.int64], now: Seconds) -> NDArray[np.int64]:
        """In road seconds."""
        return self._travel.pace.road_times(times) - self._travel.pace.road_times(now)

    def _row(self, request: Request) -> bytes:
        fare = self._pricing.regular_fare(request, self._travel.leg(request.origin, request.destination)[1])
        limits = (_NEVER if limit is None else limit for limit in (request.pickup_by, request.due))
        load = request.party, request.luggage, not request.share
        row = request.origin, request.destination, request.ready, *limits, *load, fare, self._rate_at(request.ready)
        return array("q", row).tobytes()

    def _taxis(self, situation: Situation) -> Records:
        routes = situation.routes
        taxis = np.zeros(len(routes), TAXI)
        taxis["stops"] = [len(route.stops) for route in routes]
        taxis["seats"] = [route.taxi.seats for route in routes]
        taxis["trunk"] = [NO_LIMIT if route.taxi.trunk is None else route.taxi.trunk for route in routes]
        taxis["equipment"] = [route.taxi.equipment for route in routes]
        begun = {taxi: route.under_way for taxi, route in enumerate(routes) if route.under_way}
        if busy := list(begun):
            priced_at, odometer, taxis["boarded"][busy], taxis["fares"][busy] = zip(*begun.values(), strict=True)
            taxis["rate"][busy] = list(map(self._rate_at, priced_at))
            taxis["metres"][busy] = situation.positions["odometer"][busy] - odometer
        return taxis

    def _rate_at(self, time: Seconds) -> int:
        return self._rate_from(self._pricing.steady_since(time))

    def _rate_number(self, time: Seconds) -> int:
        rate = self._pricing.rate(time)
        if rate not in self._rates:
            self._rates[rate] = len(self._rates)
            self._fares = np.vstack([self._fares, _fares_by_step(rate)])
        return self._rates[rate]


@lru_cache(maxsize=16)
def _fares_by_step(rate: Rate) -> NDArray[np.int64]:
    """Thousands of sums in decimals, which batches and quotes share."""
    return np.array([rate.regular_fare(metres) for metres in range(0, LONGEST_CARPOOL + 1, FARE_STEP)], np.int64)


def _routes(situation: Situation, requests: Sequence[Request], taxis: Records, ends: Records) -> Records:
    """Lay out every route, and fill in what each taxi has aboard at its start."""
    routes = situation.routes
    packed = np.zeros((len(routes), 1 + taxis["stops"].max(initial=0) + _SPARE_STOPS), STOP)
    starts, stops = packed[:, 0], packed[:, 1:]
    starts["place"] = situation.positions["place"]
    number = {request.id: 2 * rider for rider, request in enumerate(requests)}
    order = [number[request.id] + (action is DROPOFF) for route in routes for request, action in route.stops]
    stops[np.arange(stops.shape[1]) < taxis["stops"][:, None]] = ends.ravel()[order]
    # A route ends empty, so what it starts with is what it sets down more than it takes on.
    stops = stops[:, : taxis["stops"].max(initial=0)]
    leaving = -stops["change"]
    taxis["parties"], starts["load"] = leaving.sum(axis=1), (leaving * stops["party"]).sum(axis=1)
    taxis["luggage"], taxis["alone"] = (leaving * stops["luggage"]).sum(axis=1), (leaving * stops["alone"]).sum(axis=1)
    return packed


class Packed:
    """A `Plan`, with the key to its riders' numbers."""

    def __init__(self, plan: Plan, requests: Sequence[Request]) -> None:
        self.plan, self._requests = plan, requests
        self._before = self._codes()

    def riders_named(self, requests: Container[str]) -> dict[int, str]:
        movable = self._requests[: len(self.plan.riders)]
        return {rider: request.id for rider, request in enumerate(movable) if request.id in requests}

    def changed_routes(self) -> dict[int, tuple[Stop, ...]]:
        codes = self._codes()
        changed = np.flatnonzero((codes != self._before).any(axis=1))
        return {taxi: tuple(self._stop(code) for code in codes[taxi].tolist() if code) for taxi in changed.tolist()}

    def _codes(self) -> NDArray[np.int64]:
        """Each stop as ±(rider + 1), and 0 past a route's end."""
        stops = self.plan.routes[:, 1:]
        in_use = np.arange(stops.shape[1]) < self.plan.taxis["stops"][:, None]
        return np.where(in_use, (stops["rider"] + 1) * stops["change"], 0)

    def _stop(self, code: int) -> Stop:
        return Stop(self._requests[abs(code) - 1], PICKUP if code > 0 else DROPOFF)
