"""Every way to change the centre. It applies them one at a time, in order."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple, TypeAlias

from coride.centre.audit import DEVICE, Deed
from coride.centre.brief import Brief
from coride.centre.cashier import Charges
from coride.centre.desk.standing import Standing
from coride.centre.desk.wishes import Offer
from coride.centre.jobs import Booking
from coride.centre.overrides.edits import Preview
from coride.centre.refused import Refused as Refused
from coride.model.geo import LatLon
from coride.model.request import Request
from coride.model.stop import StopKey
from coride.model.taxi import Hindrance, Listing
from coride.model.units import Metres, Money, Place, Seconds
from coride.planning.ahead.plan_fares import PricedPlan
from coride.planning.live.situation import Proposal


@dataclass(frozen=True)
class Book:
    request: Request


@dataclass(frozen=True)
class BookOffer:
    """Its result is the ids of the new requests, one for each taxi."""

    offer: Offer
    booking: Booking = field(default_factory=Booking)
    ticket: str = ""


@dataclass(frozen=True)
class Amend:
    request: str
    booking: Booking
    offer: Offer | None = None
    """For a new trip, if more than the words have changed."""
    since: int | None = None
    """The snapshot's `revision` when the edit was begun. It is refused if another operator has changed it since."""


@dataclass(frozen=True)
class Hold:
    request: str
    held: bool = True


@dataclass(frozen=True)
class Cancel:
    request: str


@dataclass(frozen=True)
class AddStanding:
    """Its result is the standing booking's number."""

    standing: Standing


@dataclass(frozen=True)
class SkipRide:
    standing: int
    day: date
    skipped: bool = True


@dataclass(frozen=True)
class EndStanding:
    standing: int


DeskCommand: TypeAlias = Book | BookOffer | Amend | Hold | Cancel | AddStanding | SkipRide | EndStanding


@dataclass(frozen=True)
class Override:
    preview: Preview
    reason: str = ""
    """For the promises that it breaks."""
    since: int | None = None
    """As for `Amend`."""


@dataclass(frozen=True)
class Undo:
    """The sender's last override, pin or release. Its result is the title of that."""


@dataclass(frozen=True)
class Redo:
    pass


@dataclass(frozen=True)
class Pin:
    """Keep a request with the taxi that it has, or let the dispatcher move it again."""

    request: str
    pinned: bool = True


OverrideCommand: TypeAlias = Override | Undo | Redo | Pin


@dataclass(frozen=True)
class Answer:
    """A driver's, to an offer."""

    request: str
    accepts: bool


@dataclass(frozen=True)
class NoShow:
    request: str
    at_once: bool = True
    """Or else when a timer has run out, unless it has been picked up by then."""


@dataclass(frozen=True)
class StopDone:
    """Any of a taxi's stops, as of now."""

    stop: StopKey
    charges: Charges = field(default_factory=Charges)


@dataclass(frozen=True)
class ServeStop:
    """A taxi reports that its next stop is done."""

    taxi: int
    time: Seconds


@dataclass(frozen=True)
class Locate:
    taxi: int
    place: Place


DriverCommand: TypeAlias = Answer | NoShow | StopDone | ServeStop | Locate


class PastFix(NamedTuple):
    taxi: int
    start: Seconds
    end: Seconds
    position: LatLon


@dataclass(frozen=True)
class Sight:
    """Where GPS has seen taxis. Unlike `Locate`, it adds no detour to a carpool's distance: that may be noise."""

    places: Mapping[int, Place]
    past: tuple[PastFix, ...] = ()
    """Back-fill, which corrects the stored tracks."""


@dataclass(frozen=True)
class Hinder:
    """These are not stored: whoever knows of them says so again after a restart."""

    hindrances: Mapping[int, Hindrance]


@dataclass(frozen=True)
class Lapse:
    """An offer has gone unanswered. If it has been accepted since, nothing changes."""

    request: str


@dataclass(frozen=True)
class Hail:
    """A finished trip that the taxi's own meter priced. One whose id is known is not counted again."""

    request: Request
    dropoff: Seconds
    metres: Metres
    fare: Money
    extras: Money = 0


@dataclass(frozen=True)
class SignOn:
    on_duty: bool = True


@dataclass(frozen=True)
class FromTaxi:
    """Its result is why the centre could not follow the report, or "". Either way, sending it again is of no use."""

    taxi: int
    report: Answer | Lapse | StopDone | NoShow | Hail | SignOn


@dataclass(frozen=True)
class CollectRuns:
    """Its result is a `Run` for each taxi that is named, or whose requests have changed since the last collection."""

    taxis: frozenset[int] = frozenset()


@dataclass(frozen=True)
class Announce:
    """A notice for the operator. A deed goes into the audit trail too."""

    what: Deed | str
    values: tuple[object, ...] = ()
    by: str = DEVICE


DeviceCommand: TypeAlias = Sight | Hinder | FromTaxi | CollectRuns | Announce


@dataclass(frozen=True)
class Enlist:
    """Add taxis to the fleet's table, or change those of the same id."""

    listings: tuple[Listing, ...]
    places: Mapping[str, Place] = field(default_factory=dict)


@dataclass(frozen=True)
class Configure:
    """Only the settings that are named change."""

    changes: Mapping[str, object]


@dataclass(frozen=True)
class Adopt:
    """Take over as much of a solver's proposal as still fits the present."""

    proposal: Proposal


@dataclass(frozen=True)
class AcceptPlan:
    """Its carpools go to taxis as they fall due."""

    plan: PricedPlan
    is_new: bool = False
    """Whether its requests are from a file, and so have yet to be booked."""
    as_seen: Mapping[str, Request] | None = None
    """For a plan that was worked out elsewhere: its requests as they then were, so that edited ones are left out."""


@dataclass(frozen=True)
class AddLate:
    """Book a request into an accepted plan, with no change to its other carpools."""

    plan: int
    request: Request


@dataclass(frozen=True)
class WithdrawPlan:
    plan: int


PlanCommand: TypeAlias = AcceptPlan | AddLate | WithdrawPlan
Command: TypeAlias = (
    DeskCommand | OverrideCommand | DriverCommand | DeviceCommand | PlanCommand | Enlist | Configure | Adopt
)


@dataclass(frozen=True)
class StartPlanning:
    brief: Brief


@dataclass(frozen=True)
class StopPlanning:
    pass


@dataclass(frozen=True)
class SetSpeed:
    """Simulated seconds for each real one."""

    speed: float


@dataclass(frozen=True)
class SetPaused:
    paused: bool


Playback: TypeAlias = SetSpeed | SetPaused
"""These steer a simulation's clock, not the centre."""

Order: TypeAlias = Command | Playback | StartPlanning | StopPlanning
"""All that a link takes."""
