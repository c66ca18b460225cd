"""What the gateway tells the centre. Times are Unix times, and positions are WGS-84."""

from concurrent.futures import Future
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol, TypeAlias

from coride.model.geo import LatLon
from coride.model.stop import Action
from coride.model.units import Metres, Money, Seconds
from coride.taxibox.alarms import Alarm


class Connected(NamedTuple):
    """Also when a silent device is heard again."""

    device: str
    extension: bool
    link: str
    """For the operator to read, such as "jt905 from 10.0.0.7"."""
    takes_orders: bool = True
    """A phone does not."""


class Silent(NamedTuple):
    device: str


class Gone(NamedTuple):
    device: str
    reason: str


class Unknown(NamedTuple):
    """A device that is not enrolled has tried to get in."""

    device: str
    link: str
    plate: str = ""


class Fix(NamedTuple):
    device: str
    time: float
    position: LatLon
    heading: float | None
    speed: float | None
    """Metres a second."""
    backfill: bool = False
    """It belongs in the track, but is not where the taxi is now."""


class Skewed(NamedTuple):
    """The device's clock is this far ahead, and its times are being corrected. 0 when it is right again."""

    device: str
    seconds: Seconds


class Readings(NamedTuple):
    alcohol: float | None = None
    """mg in a litre of air."""
    smoke: float | None = None
    """Percent of light obscured in a metre."""
    acceleration: tuple[float, float, float] | None = None
    """Forward, left and up, in g."""
    battery: int | None = None
    """Percent."""


class Sensors(NamedTuple):
    device: str
    readings: Readings


class Meter(NamedTuple):
    request: str | None
    """None for a street hail."""
    distance: Metres
    waiting: Seconds
    fare: Money


class Meters(NamedTuple):
    device: str
    seats_left: int
    meters: tuple[Meter, ...]


News: TypeAlias = Connected | Silent | Gone | Unknown | Fix | Skewed | Sensors | Meters
"""What the next report makes good if it is lost."""


@dataclass(frozen=True)
class Record:
    """What must not be lost. The same record always has the same `key`, and no other has it."""

    device: str
    key: str
    time: Seconds


@dataclass(frozen=True)
class AlarmChanged(Record):
    alarm: Alarm
    raised: bool
    position: LatLon | None


@dataclass(frozen=True)
class OfferAnswered(Record):
    request: str
    accepted: bool


@dataclass(frozen=True)
class StopDone(Record):
    request: str
    action: Action
    position: LatLon | None = None
    waiting: Seconds = 0
    tolls: Money = 0
    distance: Metres = 0


@dataclass(frozen=True)
class NoShow(Record):
    request: str


@dataclass(frozen=True)
class HailBegun(Record):
    position: LatLon | None
    party: int = 1


@dataclass(frozen=True)
class MeterRecord(Record):
    """A trip that the taxi's own meter priced: a street hail, or an order on a stock terminal."""

    began: Seconds
    origin: LatLon | None
    destination: LatLon | None
    distance: Metres
    waiting: Seconds
    fare: Money
    extras: Money
    """Tolls and surcharges, on top of the fare."""
    hailed: bool = True
    request: str | None = None
    """None for a street hail, and for an order that this run of the gateway has not seen."""


@dataclass(frozen=True)
class ReceiptPrinted(Record):
    request: str
    total: Money


@dataclass(frozen=True)
class ShiftChanged(Record):
    on_duty: bool
    driver: str


@dataclass(frozen=True)
class Replied(Record):
    question: str | None
    """None if an earlier run of the gateway asked it."""
    choice: int
    text: str


@dataclass(frozen=True)
class Media(Record):
    mime_type: str
    data: bytes


class Sink(Protocol):
    """The centre, as the gateway sees it. Both are called on the gateway's thread, and must not block."""

    def tell(self, news: News, /) -> None: ...

    def keep(self, record: Record, /) -> Future[Any]:
        """The device is acknowledged once the future has a result. If it fails, the device sends the record again."""
