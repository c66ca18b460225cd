"""What a console is shown of the devices: immutable values, of one moment."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from coride.model.geo import LatLon
from coride.model.taxi import Hindrance
from coride.model.units import Seconds
from coride.taxibox.address import Address
from coride.taxibox.alarms import Alarm
from coride.taxibox.instructions import Delivery
from coride.taxibox.reports import Fix, Meters, Readings, Unknown


class LinkState(StrEnum):
    NEVER_HEARD = "never heard"
    """By this centre. Its taxi is dispatched by radio, as if it had no device."""
    CONNECTED = "connected"
    SILENT = "silent"
    GONE = "gone"


class Kind(StrEnum):
    TAXIBOX = "TaxiBox"
    TERMINAL = "Terminal"
    TRACKER = "Tracker"
    """A box or a terminal that is set to give positions only."""
    PHONE = "Phone"


class BoxStatus(NamedTuple):
    device: str
    taxi: int
    """An index into the fleet."""
    taxi_id: str
    link: LinkState = LinkState.NEVER_HEARD
    detail: str = ""
    """How it is connected, or why it is gone."""
    extension: bool = False
    takes_orders: bool = False
    fix: Fix | None = None
    off_the_map: bool = False
    skew: Seconds = 0
    readings: Readings = Readings()
    meters: Meters | None = None
    hailed: bool = False
    alarms: frozenset[Alarm] = frozenset()
    """Those that are open."""
    kind: Kind | None = None
    """As it was last heard."""

    @property
    def hindrance(self) -> Hindrance:
        return Hindrance(
            Hindrance.IN_ALARM * bool(self.alarms - {Alarm.POWER_LOST})
            + Hindrance.HAILED * self.hailed
            + Hindrance.SILENT * (self.link in (LinkState.SILENT, LinkState.GONE))
            + Hindrance.OFF_THE_MAP * self.off_the_map
        )


class OpenAlarm(NamedTuple):
    """It stays until it has both cleared at the device, and been acknowledged."""

    id: str
    device: str
    taxi_id: str
    alarm: Alarm
    time: Seconds
    position: LatLon | None
    cleared: bool = False
    acknowledged: bool = False


class Said(NamedTuple):
    """A line of the talk with a driver."""

    id: str
    device: str
    time: Seconds
    text: str
    by_driver: bool = False
    answers: str | None = None
    """The id of the question."""
    delivery: Delivery | None = None
    """Of the operator's; None while it is on its way."""


class Recording(NamedTuple):
    device: str
    time: Seconds
    mime_type: str
    path: Path


@dataclass(frozen=True, eq=False)
class BoxesView:
    boxes: Mapping[str, BoxStatus] = field(default_factory=dict)
    """By device."""
    alarms: tuple[OpenAlarm, ...] = ()
    """Oldest first, as are those that follow."""
    strangers: tuple[Unknown, ...] = ()
    talk: tuple[Said, ...] = ()
    recordings: tuple[Recording, ...] = ()
    addresses: Mapping[str, Address] = field(default_factory=dict)
    troubles: tuple[str, ...] = ()
    """Ports that are not open, and why records cannot be stored."""
