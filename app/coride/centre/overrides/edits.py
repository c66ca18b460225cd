"""What an operator can ask of the routes, and what is shown before it is done."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from coride.centre.cashier import Ride
from coride.model.stop import StopKey
from coride.model.units import Metres, Money, Place
from coride.planning.rules import Violation


@dataclass(frozen=True)
class Move:
    """Requests into a taxi, each where it costs the least. Part of a carpool splits it, and a whole one merges."""

    requests: tuple[str, ...]
    taxi: int
    joining: str | None = None
    """A request of that taxi, in whose carpool they must ride."""


@dataclass(frozen=True)
class Swap:
    """Two taxis exchange all the parties that they have yet to pick up."""

    taxi: int
    other: int


@dataclass(frozen=True)
class TakeOut:
    """Back into the queue, for any other taxi."""

    request: str


@dataclass(frozen=True)
class Reorder:
    taxi: int
    stops: tuple[StopKey, ...]


Edit: TypeAlias = Move | Swap | TakeOut | Reorder


class RiderChange(NamedTuple):
    """A ride is None where the request has no taxi."""

    request: str
    before: Ride | None
    after: Ride | None


@dataclass(frozen=True)
class Preview:
    edit: Edit
    title: str
    routes: Mapping[int, tuple[StopKey, ...]]
    """Of each taxi that it touches, as they would be."""
    metres: Metres
    """How much more those taxis would drive, empty driving included."""
    owed: Money
    """How much more the operator would owe their drivers."""
    riders: tuple[RiderChange, ...]
    """Those that the edit is about come first."""
    impossible: tuple[Violation, ...]
    broken: tuple[Violation, ...]
    """Promises. With a reason, the edit can be forced."""
    way: tuple[Place, ...] = ()
    """The junctions that the first of the taxis would pass."""
