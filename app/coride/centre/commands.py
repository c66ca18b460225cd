"""Every way to change the centre. It applies them one at a time, in order."""

from dataclasses import dataclass
from typing import TypeAlias

from coride.centre.brief import Brief
from coride.model.request import Request
from coride.model.units import Seconds
from coride.planning.ahead.plan_fares import PricedPlan
from coride.planning.live.situation import Proposal


@dataclass(frozen=True)
class Book:
    request: Request


@dataclass(frozen=True)
class Cancel:
    request: str


@dataclass(frozen=True)
class Pin:
    """Keep a request with the taxi that it has, or let the dispatcher move it again."""

    request: str
    pinned: bool = True


@dataclass(frozen=True)
class ServeStop:
    """A taxi reports that its next stop is done."""

    taxi: int
    time: Seconds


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


@dataclass(frozen=True)
class AddLate:
    """Book a request into an accepted plan, with no change to its other carpools."""

    plan: int
    request: Request


@dataclass(frozen=True)
class WithdrawPlan:
    plan: int


Command: TypeAlias = Book | Cancel | Pin | ServeStop | Adopt | AcceptPlan | AddLate | WithdrawPlan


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


class Refused(Exception):
    """A command that was not carried out, with the reason for the operator."""
