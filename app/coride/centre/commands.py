"""Every way to change the centre. It applies them one at a time, in order."""

from dataclasses import dataclass
from typing import TypeAlias

from coride.model.request import Request
from coride.model.units import Seconds
from coride.planning.live.situation import Proposal


@dataclass(frozen=True)
class Book:
    request: Request


@dataclass(frozen=True)
class Cancel:
    request: str


@dataclass(frozen=True)
class ServeStop:
    """A taxi reports that its next stop is done."""

    taxi: int
    time: Seconds


@dataclass(frozen=True)
class Adopt:
    """Take over as much of a solver's proposal as still fits the present."""

    proposal: Proposal


Command: TypeAlias = Book | Cancel | ServeStop | Adopt


@dataclass(frozen=True)
class SetSpeed:
    """Simulated seconds for each real one."""

    speed: float


@dataclass(frozen=True)
class SetPaused:
    paused: bool


Playback: TypeAlias = SetSpeed | SetPaused
"""These steer a simulation's clock, not the centre."""


class Refused(Exception):
    """A command that was not carried out, with the reason for the operator."""
