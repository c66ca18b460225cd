"""A request's life at the centre, and the carpool in which it rides."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from coride.fares.split import Terms
from coride.model.request import Reason, Request, RequestState
from coride.model.stop import Stop
from coride.model.units import Metres, Money, Place, Seconds


class Booking(NamedTuple):
    """What a caller said that the planners have no use for. It is personal, and is kept only for a time."""

    phone: str = ""
    name: str = ""
    note: str = ""
    origin: str = ""
    destination: str = ""
    """These two as the caller named them: an address is finer than the junction at which a taxi stops."""


class Job(NamedTuple):
    """A request and what has become of it. Each change makes a new one, so snapshots can share them."""

    request: Request
    state: RequestState
    direct_seconds: Seconds = 0
    direct_metres: Metres = 0
    regular_fare: Money = 0
    """τᵢ."""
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
    booking: Booking = Booking()
    ceiling: Money | None = None
    """The most that its share of the split may be, where that is less than τᵢ."""
    pinned: bool = False
    """To its taxi or, if an operator took it out of one, out of that."""
    barred: frozenset[int] = frozenset()
    """The taxis that declined it, or that it was taken out of."""
    held: bool = False
    suggested: int | None = None
    """The taxi that the dispatcher would give it, were it allowed to."""
    no_show_at: Seconds | None = None
    arrives_by: bool = False
    """Whether the caller named its `due`, from which its `ready` was worked out."""
    ticket: str = ""
    """A digest of the token with which its passenger follows it, if they booked it themselves."""

    @property
    def is_open(self) -> bool:
        return self.ended is None

    @property
    def is_stranded(self) -> bool:
        """Still without a taxi, and not just because it is new."""
        return self.passed_over and self.state is RequestState.BOOKED and not self.held

    @property
    def can_be_cancelled(self) -> bool:
        return self.state is RequestState.BOOKED or self.awaits_taxi

    @property
    def awaits_taxi(self) -> bool:
        """It has one, which has yet to pick it up."""
        return self.state in (RequestState.OFFERED, RequestState.ASSIGNED)

    @property
    def most_fare(self) -> Money:
        return self.regular_fare if self.ceiling is None else min(self.ceiling, self.regular_fare)

    @property
    def lateness(self) -> Seconds:
        """By how much its promise is, or will be, broken."""
        request = self.request
        ends = (self.pickup if self.carpool is None else None, request.pickup_by), (self.dropoff, request.due)
        return max([0, *(time - limit for time, limit in ends if time is not None and limit is not None)])

    def without_taxi(self) -> "Job":
        return self._replace(state=RequestState.BOOKED, taxi=None, pickup=None, dropoff=None, no_show_at=None)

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
    terms: Terms = field(default_factory=Terms)

    def ends_with(self, request: Request) -> bool:
        """Whether this party's drop-off left the taxi empty."""
        return 2 * len(self.paid) == len(self.served) and self.served[-1].stop.request.id == request.id
