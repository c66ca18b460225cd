"""What the dispatcher is given and what it gives back. Both are immutable, so they can cross threads."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from coride.model.request import Request
from coride.model.stop import Stop
from coride.model.taxi import Taxi
from coride.model.units import Metres, Money, Place, Seconds
from coride.roads.network import Records

POSITION = np.dtype(
    [
        ("place", "i8"),  # the junction that the taxi is at, or else the next that it will reach
        ("time", "i8"),  # when it got, or gets, there
        ("leaves", "i8"),  # when it can drive on
        ("odometer", "i8"),  # there
        ("target", "i8"),  # where it is driving to, or NOWHERE
    ]
)


class UnderWay(NamedTuple):
    """A carpool that has begun."""

    priced_at: Seconds
    odometer: Metres
    """At its first pickup."""
    parties: int = 0
    """All that have boarded, also those that have alighted again."""
    regular_fares: Money = 0


class TaxiRoute(NamedTuple):
    taxi: Taxi
    stops: tuple[Stop, ...] = ()
    aboard: tuple[Request, ...] = ()
    under_way: UnderWay | None = None


@dataclass(frozen=True, eq=False)
class Situation:
    now: Seconds
    routes: tuple[TaxiRoute, ...]
    positions: Records
    """A POSITION for each route."""
    waiting: tuple[Request, ...]
    """Requests that have no taxi yet."""
    arrivals: tuple[Request, ...] = ()
    """Requests booked since the last batch: all that the dispatcher ever learns of demand."""
    pinned: frozenset[str] = frozenset()
    """Requests that must stay in their taxis."""
    barred: Mapping[str, frozenset[int]] = field(default_factory=dict)
    """For some waiting requests, the routes that they must not be put into."""
    taxis: Sequence[int] | None = None
    """Each route's number in the fleet, if some taxis are left out."""

    def taxi(self, route: int) -> int:
        return route if self.taxis is None else self.taxis[route]


@dataclass(frozen=True)
class Proposal:
    """Taxis are named by their index in `situation.routes`."""

    situation: Situation
    routes: Mapping[int, tuple[Stop, ...]] = field(default_factory=dict)
    """The new stops of each taxi whose route should change."""
    moves: Mapping[int, Place] = field(default_factory=dict)
    """Where idle taxis should go and wait."""
