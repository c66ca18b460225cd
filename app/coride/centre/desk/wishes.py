"""What a caller asks for, and what the centre offers for it."""

from enum import StrEnum
from typing import NamedTuple

from coride.model.request import Need, Reason, Request
from coride.model.units import Money, Place, Seconds


class When(StrEnum):
    NOW = "now"
    AT = "at"
    BY = "arrive by"


class Wish(NamedTuple):
    origin: Place
    destination: Place
    when: When = When.NOW
    time: Seconds = 0
    party: int = 1
    luggage: int = 0
    needs: Need = Need.NONE
    replaces: str = ""
    """The request that is being edited, whose own seats are not in its way."""
    deadline: Seconds | None = None
    """For a party that names both its pickup and its latest arrival."""


class Part(NamedTuple):
    """One taxi's share of a party. The request holds the promised times, and has no id yet."""

    request: Request
    ceiling: Money
    extras: Money
    pickup: Seconds
    arrival: Seconds
    taxi: int | None = None
    """None for a pre-booking, which gets one when it is due."""
    partners: int = 0


class Offer(NamedTuple):
    parts: tuple[Part, ...]
    """More than one for a party that no one taxi can take."""
    is_delayed: bool = False
    """Whether no taxi can come within the usual wait."""
    arrives_by: bool = False

    @property
    def fare(self) -> Money:
        """The most that the caller will pay, surcharges included."""
        return sum(part.ceiling + part.extras for part in self.parts)

    @property
    def pickup(self) -> Seconds:
        return max(part.pickup for part in self.parts)

    @property
    def arrival(self) -> Seconds:
        return max(part.arrival for part in self.parts)

    @property
    def due(self) -> Seconds:
        return max(part.request.due or part.arrival for part in self.parts)


class Offers(NamedTuple):
    regular: Offer | None
    carpool: Offer | None
    reason: Reason | None = None
    """Why there is neither."""
