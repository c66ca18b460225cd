"""A carpool on a stock terminal: an order or a question for each party, and the stops as text."""

from dataclasses import dataclass

from coride.model.geo import LatLon
from coride.model.stop import DROPOFF, PICKUP, Action
from coride.taxibox.codec.meaning import SCHEMES
from coride.taxibox.codec.messages.business import AwardOrder, CancelOrder, OfferOrder, OrderDetails
from coride.taxibox.codec.standard import JT905
from coride.taxibox.codec.times import time_digits
from coride.taxibox.gateway import phrases
from coride.taxibox.gateway.outbox import Outbox
from coride.taxibox.gateway.wording import Listener, number_for
from coride.taxibox.instructions import Question, Schedule, ScheduledStop, Text
from coride.taxibox.reports import OfferAnswered, Record, StopDone

_REMEMBERED = 16
"""Orders that are no longer scheduled, for a terminal's late answers."""


@dataclass(frozen=True, kw_only=True)
class Prompt(Question):
    """Asks what the standards have no message for: whether a stop is done or, with no `action`, an offer taken."""

    request: str
    action: Action | None


@dataclass(slots=True)
class _Order:
    request: str
    version: int
    """Of the schedule that brought it, which tells a second offer of one request from the first."""
    ended: bool = False


class Orders:
    def __init__(self, device: str, outbox: Outbox) -> None:
        self._device, self._outbox = device, outbox
        self._stops: tuple[ScheduledStop, ...] = ()
        self._known: dict[int, _Order] = {}
        self._told: dict[str, bool] = {}
        """The requests that the terminal was sent, and whether only as offers."""
        self._listed: list[tuple[str, Action, bool]] | None = None
        self._prompted: str | None = None

    def learn(self, schedule: Schedule) -> None:
        for request in {stop.request for stop in schedule.stops} - {stop.request for stop in self._stops}:
            self._known.pop(number_for(request), None)
            self._known[number_for(request)] = _Order(request, schedule.version)
        self._stops = schedule.stops
        if len(self._known) > _REMEMBERED:
            current = {number_for(stop.request) for stop in self._stops}
            for number in [number for number in self._known if number not in current][:-_REMEMBERED]:
                del self._known[number]

    def request_of(self, order_id: int) -> str | None:
        return self._known[order_id].request if order_id in self._known else None

    @property
    def next_stop(self) -> ScheduledStop | None:
        return next((stop for stop in self._stops if not stop.offer), None)

    @property
    def is_anyone_aboard(self) -> bool:
        waiting = {stop.request for stop in self._stops if stop.action is PICKUP}
        return any(stop.request not in waiting for stop in self._stops)

    def answered(self, request: str, accepted: bool, time: int) -> list[Record]:
        order = self._known.get(number_for(request)) or _Order(request, 0)
        order.ended = not accepted
        key = f"{self._device}/offer/{order.version}/{int(accepted)}/{request}"
        return [OfferAnswered(self._device, key, time, request, accepted)]

    def done(self, request: str, action: Action, time: int, position: LatLon | None = None) -> list[Record]:
        """With the pickup first, if the terminal never told of it."""
        actions = [action]
        if action is DROPOFF and any(stop.request == request and stop.action is PICKUP for stop in self._stops):
            actions.insert(0, PICKUP)
        if action is DROPOFF and (order := self._known.get(number_for(request))):
            order.ended = True
        device = self._device
        return [StopDone(device, f"{device}/{each}/{request}", time, request, each, position) for each in actions]

    def withhold(self) -> None:
        for slot in ("prompt", *(("order", request) for request in self._told)):
            self._outbox.drop(slot)

    def deliver(self, listener: Listener, afresh: bool) -> None:
        trips: dict[str, list[ScheduledStop]] = {}
        for stop in self._stops:
            trips.setdefault(stop.request, []).append(stop)
        for request in [request for request in self._told if request not in trips]:
            self._take_back(request, self._told.pop(request), listener)
        for request, stops in trips.items():
            if afresh or self._told.get(request) != stops[0].offer:
                self._told[request] = stops[0].offer
                self._give(stops, listener)
        listed = [(stop.request, stop.action, stop.offer) for stop in self._stops]
        if afresh or listed != self._listed:
            self._listed = listed
            self._outbox.put("schedule", Text(phrases.listing(self._stops, listener.quirks.zone)))
        self._prompt(listener, afresh)

    def _give(self, stops: list[ScheduledStop], listener: Listener) -> None:
        first, words = stops[0], phrases.trip(stops)
        slot, number = ("order", first.request), number_for(first.request)
        time = time_digits(int(first.expected), listener.quirks.zone)
        if listener.standard is JT905 and first.offer:
            self._outbox.put(slot, OfferOrder(order_id=number, pickup_time=time, text=words))
        elif listener.standard is JT905:
            self._outbox.put(slot, AwardOrder(order_id=number, details=_details(stops, time, words, listener)))
        elif first.offer:
            choices = "Accept", "Decline"
            self._outbox.put(
                slot, Prompt(first.request, f"Offer: {words}", choices, request=first.request, action=None)
            )
        else:
            self._outbox.drop(slot)

    def _take_back(self, request: str, offer: bool, listener: Listener) -> None:
        number = number_for(request)
        if listener.standard is not JT905 or (number in self._known and self._known[number].ended):
            self._outbox.drop(("order", request))
        else:
            self._outbox.put(("order", request), (AwardOrder if offer else CancelOrder)(order_id=number))

    def _prompt(self, listener: Listener, afresh: bool) -> None:
        stop = self.next_stop
        if stop is None or (listener.standard is JT905 and stop.action is DROPOFF):  # completing the order tells that
            self._prompted = None
            self._outbox.drop("prompt")
        elif (name := f"{stop.action}/{stop.request}") != self._prompted or afresh:
            self._prompted = name
            prompt = Prompt(name, f"Next: {phrases.task(stop)}", ("Done",), request=stop.request, action=stop.action)
            self._outbox.put("prompt", prompt)


def _details(stops: list[ScheduledStop], time: str, words: str, listener: Listener) -> OrderDetails:
    """The fields have no sign, so a place to the south or the west is left as not given."""
    scale = SCHEMES[JT905].units_a_degree
    places = {
        stop.action: [round(degrees * scale) for degrees in listener.quirks.from_wgs84(stop.position)]
        for stop in stops
        if min(stop.position) >= 0
    }
    (from_lat, from_lon), (to_lat, to_lon) = places.get(PICKUP, (0, 0)), places.get(DROPOFF, (0, 0))
    return OrderDetails(
        pickup_time=time,
        pickup_lon=from_lon,
        pickup_lat=from_lat,
        destination_lon=to_lon,
        destination_lat=to_lat,
        text=words,
    )
