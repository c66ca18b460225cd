"""A request's life at the centre, and the carpool in which it rides."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from coride.model.request import Reason, Request, RequestState
from coride.model.stop import Stop
from coride.model.units import Metres, Money, Place, Seconds


class Job(NamedTuple):
    """A request and what has become of it. Each change makes a new one, so snapshots can share them."""

    request: Request
    state: RequestState
    direct_seconds: Seconds = 0
    direct_metres: Metres = 0
    regular_fare: Money = 0
    """τᵢ, which is also the ceiling of its share of the split."""
    taxi: int | None = None
    """An index into the fleet."""
    pickup: Seconds | None = None
    dropoff: Seconds | None = None
    """Expected until they happen."""
    carpool: int | None = None
    fare: Money | None = None
    """Its share of the split, final from its drop-off."""
    reason: Reason | None = None
    passed_over: bool = False
    """Whether a batch has failed to find it a taxi."""
    ended: Seconds | None = None
    """When it was completed, cancelled or given up on."""
    ahead: bool = False
    """Whether it is pre-booked, and not yet due to be dispatched."""
    plan: int | None = None
    """The accepted plan that it is in. Once it has a taxi, it is pinned to that one."""

    @property
    def is_open(self) -> bool:
        return self.ended is None

    @property
    def is_stranded(self) -> bool:
        """Still without a taxi, and not just because it is new."""
        return self.passed_over and self.state is RequestState.BOOKED

    @property
    def can_be_cancelled(self) -> bool:
        return self.state in (RequestState.BOOKED, RequestState.ASSIGNED)

    @property
    def last_chance(self) -> Seconds | None:
        """The latest pickup that keeps its promise."""
        pickup_by, due = self.request.pickup_by, self.request.due
        if due is None:
            return pickup_by
        return due - self.direct_seconds if pickup_by is None else min(pickup_by, due - self.direct_seconds)


class Visit(NamedTuple):
    """A stop that is served or planned."""

    stop: Stop
    time: Seconds
    odometer: Metres


@dataclass
class Carpool:
    """One that has begun."""

    number: int
    taxi: int
    rho: Fraction
    served: list[Visit] = field(default_factory=list)
    waypoints: list[Place] = field(default_factory=list)
    """Its stops, and where it was diverted. Between two of these it took the fastest path."""
    regular_fares: dict[str, Money] = field(default_factory=dict)
    """Of the requests that have boarded."""
    paid: dict[str, Money] = field(default_factory=dict)
    """By the requests that have alighted."""

    def ends_with(self, request: Request) -> bool:
        """Whether this party's drop-off left the taxi empty."""
        return 2 * len(self.paid) == len(self.served) and self.served[-1].stop.request.id == request.id
