"""The one rule checker. Every route passes through it before a taxi is given it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from coride.model.request import Request
from coride.model.stop import Stop
from coride.model.taxi import Taxi
from coride.model.units import Metres, Place, Seconds
from coride.roads.travel import Travel


class Rule(StrEnum):
    """Each reads as a sentence about a request, with the amount by which it is broken."""

    NOT_ABOARD = "is dropped off before it is picked up"
    PICKED_UP_TWICE = "is picked up twice"
    NEVER_DROPPED_OFF = "is never dropped off"
    SEATS = "has no seat for {} of its party"
    TRUNK = "has no room for {} of its bags"
    ALIGHT_FIRST = "alights after others have boarded at the same stop"
    LATE_PICKUP = "is picked up {} s late"
    LATE_DROPOFF = "arrives {} s late"
    BOARD_FIRST = "boards after someone has alighted"
    RIDES_ALONE = "did not agree to share"
    NEEDS = "needs equipment that the taxi lacks"


PROMISES = Rule.LATE_PICKUP, Rule.LATE_DROPOFF
"""The rules that traffic can break, and that an operator may."""


class Violation(NamedTuple):
    rule: Rule
    request: str
    amount: int = 0

    def __str__(self) -> str:
        return f"request {self.request} {self.rule.format(self.amount)}"


class Start(NamedTuple):
    """Where and when a taxi can first follow a new route."""

    place: Place
    time: Seconds
    leaves: Seconds
    """Later than `time` while the taxi dwells at a stop that it has just served."""
    aboard: tuple[Request, ...] = ()


@dataclass(frozen=True, slots=True)
class Schedule:
    times: tuple[Seconds, ...]
    """When each stop is served."""
    metres: tuple[Metres, ...]
    """How far each stop is from the start."""
    violations: tuple[Violation, ...]


def check_route(
    stops: Sequence[Stop],
    taxi: Taxi,
    travel: Travel,
    *,
    start: Start | None = None,
    dwell: Seconds = 0,
    board_first: bool = False,
) -> Schedule:
    """Time a route, and name each rule that it breaks, for whom and by how much.

    With no `start`, the taxi is at the first stop when that party is ready. `board_first` is for problems with one
    origin or one destination, where everyone in a carpool boards before anyone alights.
    """
    if start is None:
        if not stops:
            return Schedule((), (), ())
        start = Start(stops[0].place, stops[0].request.ready, stops[0].request.ready)
    times, metres = _drive(stops, travel, start, dwell)
    violations = (
        *_late_stops(stops, times),
        *_boarding_faults(stops, taxi, start.aboard),
        *_order_faults(stops, len(start.aboard), board_first),
    )
    return Schedule(tuple(times), tuple(metres), violations)


def _drive(stops: Sequence[Stop], travel: Travel, start: Start, dwell: Seconds) -> tuple[list[Seconds], list[Metres]]:
    here, time, leaves, driven = start.place, start.time, start.leaves, 0
    times, metres = [], []
    for stop in stops:
        if (place := stop.place) != here:
            seconds, length = travel.leg(here, place)
            here, time, driven = place, travel.after(leaves, seconds), driven + length
        if stop.boards:
            time = max(time, stop.request.ready)
        leaves = travel.after(time, dwell) if dwell else time
        times.append(time)
        metres.append(driven)
    return times, metres


def _late_stops(stops: Sequence[Stop], times: Sequence[Seconds]) -> Iterator[Violation]:
    for stop, time in zip(stops, times, strict=True):
        if (limit := stop.limit) is not None and time > limit:
            yield Violation(Rule.LATE_PICKUP if stop.boards else Rule.LATE_DROPOFF, stop.request.id, time - limit)


def _boarding_faults(stops: Sequence[Stop], taxi: Taxi, at_start: Sequence[Request]) -> Iterator[Violation]:
    aboard = {request.id: request for request in at_start}
    seen = set(aboard)
    for stop in stops:
        request = stop.request
        if not stop.boards:
            if aboard.pop(request.id, None) is None:
                yield Violation(Rule.NOT_ABOARD, request.id)
        elif request.id in seen:
            yield Violation(Rule.PICKED_UP_TWICE, request.id)
        else:
            seen.add(request.id)
            aboard[request.id] = request
            yield from _room_faults(request, list(aboard.values()), taxi)
    yield from (Violation(Rule.NEVER_DROPPED_OFF, name) for name in aboard)


def _room_faults(boarding: Request, aboard: Sequence[Request], taxi: Taxi) -> Iterator[Violation]:
    if (short := sum(request.party for request in aboard) - taxi.seats) > 0:
        yield Violation(Rule.SEATS, boarding.id, short)
    if taxi.trunk is not None and (short := sum(request.luggage for request in aboard) - taxi.trunk) > 0:
        yield Violation(Rule.TRUNK, boarding.id, short)
    if boarding.needs not in taxi.equipment:
        yield Violation(Rule.NEEDS, boarding.id)
    if len(aboard) > 1:
        yield from (Violation(Rule.RIDES_ALONE, request.id) for request in aboard if not request.share)


def _order_faults(stops: Sequence[Stop], aboard: int, board_first: bool) -> Iterator[Violation]:
    previous = None
    for stop in stops:
        if previous is not None and previous.action is not stop.action:
            if previous.boards and previous.place == stop.place:
                yield Violation(Rule.ALIGHT_FIRST, stop.request.id)
            elif board_first and stop.boards and aboard:
                yield Violation(Rule.BOARD_FIRST, stop.request.id)
        aboard += 1 if stop.boards else -1
        previous = stop
