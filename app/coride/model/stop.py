"""The stops that routes and carpools are made of."""

from collections.abc import Container, Iterable, Iterator, Sequence
from enum import StrEnum
from typing import NamedTuple

from coride.model.request import Request
from coride.model.units import Place, Seconds


class Action(StrEnum):
    PICKUP = "pickup"
    DROPOFF = "dropoff"


PICKUP, DROPOFF = Action.PICKUP, Action.DROPOFF
"""For loops over every stop of a fleet: on Python 3.11, looking a member up in its enum costs more than their work."""


class StopKey(NamedTuple):
    """Names a stop, whatever its request has been changed to."""

    request: str
    action: Action


class Stop(NamedTuple):
    request: Request
    action: Action

    @property
    def key(self) -> StopKey:
        return StopKey(self.request.id, self.action)

    @property
    def boards(self) -> bool:
        return self.action is PICKUP

    @property
    def place(self) -> Place:
        return self.request.origin if self.action is PICKUP else self.request.destination

    @property
    def limit(self) -> Seconds | None:
        """The latest time that was promised for this stop."""
        return self.request.pickup_by if self.action is PICKUP else self.request.due


def riding_alone(request: Request) -> list[Stop]:
    return [Stop(request, PICKUP), Stop(request, DROPOFF)]


def without(stops: Iterable[Stop], requests: Container[str]) -> tuple[Stop, ...]:
    return tuple(stop for stop in stops if stop.request.id not in requests)


def carpool_spans(stops: Sequence[Stop], aboard: int = 0) -> Iterator[slice]:
    """Cut a route into carpools: wherever its taxi, which starts with `aboard` parties, is empty."""
    first = 0
    for index, stop in enumerate(stops):
        aboard += 1 if stop.boards else -1
        if aboard == 0:
            yield slice(first, index + 1)
            first = index + 1
