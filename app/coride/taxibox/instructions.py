"""What the centre sends to a device. Positions are WGS-84."""

from dataclasses import dataclass
from enum import StrEnum
from typing import TypeAlias

from coride.model.errors import InputError
from coride.model.geo import LatLon
from coride.model.stop import Action
from coride.model.units import Money, Seconds

MAX_REQUEST_ID, MAX_TEXT, MAX_CHOICES, MAX_AUDIO_SECONDS = 64, 2000, 10, 120


def _require(holds: object, complaint: str) -> None:
    if not holds:
        raise InputError(complaint)


def _require_fare(request: str, amount: Money) -> None:
    fits = 0 < len(request.encode(errors="replace")) <= MAX_REQUEST_ID and "\0" not in request
    _require(fits, f"a request's id has from 1 to {MAX_REQUEST_ID} bytes, unlike {request[:80]!r}")
    _require(0 <= amount < 2**32, f"request {request}: a box cannot show a fare of {amount} cents")


@dataclass(frozen=True)
class ScheduledStop:
    request: str
    action: Action
    position: LatLon
    name: str
    expected: Seconds
    party: int = 1
    fare: Money = 0
    offer: bool = False

    def __post_init__(self) -> None:
        _require_fare(self.request, self.fare)
        _require(abs(self.position.lat) <= 90 and abs(self.position.lon) <= 180, f"{self.position} is not on Earth")
        _require(0 <= self.expected < 2**32, f"request {self.request}: {self.expected} is not a Unix time")
        _require(0 < self.party < 256, f"request {self.request}: a party has from 1 to 255 people")


@dataclass(frozen=True)
class Schedule:
    version: int
    """Rises with every change. It may start again when the gateway does."""
    stops: tuple[ScheduledStop, ...] = ()

    def __post_init__(self) -> None:
        _require(0 <= self.version < 2**64, f"{self.version} is not a schedule's version")


@dataclass(frozen=True)
class Receipt:
    request: str
    total: Money
    lines: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        _require_fare(self.request, self.total)


@dataclass(frozen=True)
class Text:
    text: str
    shown: bool = True
    spoken: bool = False
    urgent: bool = False

    def __post_init__(self) -> None:
        _require(self.text.strip() and len(self.text) <= MAX_TEXT, f"a message has from 1 to {MAX_TEXT:,} characters")


@dataclass(frozen=True)
class Question:
    id: str
    text: str
    choices: tuple[str, ...] = ("Yes", "No")

    def __post_init__(self) -> None:
        _require(self.text.strip() and len(self.text) <= MAX_TEXT, f"a question has from 1 to {MAX_TEXT:,} characters")
        _require(0 < len(self.choices) <= MAX_CHOICES, f"a question has from 1 to {MAX_CHOICES} answers")


@dataclass(frozen=True)
class TakePhoto:
    camera: int = 1

    def __post_init__(self) -> None:
        _require(0 <= self.camera < 256, "cameras are numbered from 0 to 255")


@dataclass(frozen=True)
class TakeAudio:
    seconds: Seconds = 10

    def __post_init__(self) -> None:
        _require(0 < self.seconds <= MAX_AUDIO_SECONDS, f"a recording lasts from 1 to {MAX_AUDIO_SECONDS} seconds")


@dataclass(frozen=True)
class EndAlarm:
    """The operator has dealt with the emergency or the crash. A device holds those alarms until it hears this."""


OperatorInstruction: TypeAlias = Text | Question | TakePhoto | TakeAudio
Instruction: TypeAlias = OperatorInstruction | Receipt | EndAlarm


class Delivery(StrEnum):
    DELIVERED = "delivered"
    REFUSED = "refused by the device"
    EXPIRED = "not delivered in time"
    TOO_MANY = "too many are waiting for this device"
    NOT_ENROLLED = "the device is not enrolled"
    CLOSED = "the gateway is closed"
