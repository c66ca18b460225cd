"""What has changed at a centre since a console last asked."""

import base64
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from coride.centre.desk.standing import Standing
from coride.centre.jobs import Job
from coride.centre.ledger import Notice
from coride.centre.settings import Settings
from coride.centre.snapshot import Detail, FleetView, Selection
from coride.centre.totals import Totals
from coride.fares.occupancy import Area
from coride.model.taxi import Listing, Taxi
from coride.taxibox.address import Address
from coride.taxibox.bridge.view import BoxStatus, OpenAlarm, Recording, Said
from coride.taxibox.reports import Unknown
from coride.web.wire.plans import PlanSheet

MOTION = np.dtype([("points", "<f4", 2), ("headings", "<i2"), ("states", "u1"), ("parties", "u1"), ("links", "<i4")])

PARTS: dict[str, Any] = {
    "currency": str, "now": float, "totals": Totals, "rho": Fraction, "losses": tuple[Job, ...], "speed": float,
    "paused": bool, "finished": bool, "notices": tuple[Notice, ...], "dwell": int, "is_synthesised": bool,
    "is_real": bool, "settings": Settings, "areas": tuple[Area, ...], "standings": dict[int, Standing], "fault": str,
    "revision": int,
}  # fmt: skip
"""Of a snapshot. Each is sent whole, when it has changed."""
DEVICE_PARTS: dict[str, Any] = {
    "alarms": tuple[OpenAlarm, ...], "strangers": tuple[Unknown, ...], "talk": tuple[Said, ...],
    "recordings": tuple[Recording, ...], "addresses": dict[str, Address], "troubles": tuple[str, ...],
}  # fmt: skip
TABLES: dict[str, Any] = {"jobs": Job, "listings": Listing, "boxes": BoxStatus, "accepted": PlanSheet}
"""Sent row by row."""


@dataclass(frozen=True)
class Watch:
    run: str = ""
    """These two are from the last answer. Without them, everything is sent."""
    version: int = 0
    selection: Selection = field(default_factory=Selection)


class Own(NamedTuple):
    detail: Detail
    undo: str
    redo: str


def motion_text(fleet: FleetView) -> bytes:
    records = np.empty(len(fleet.taxis), MOTION)
    for name in MOTION.names or ():
        records[name] = getattr(fleet, name)
    return base64.b64encode(records.tobytes())


def fleet_of(motion: str, listings: tuple[Listing, ...], taxis: tuple[Taxi, ...]) -> FleetView:
    at = np.frombuffer(base64.b64decode(motion), MOTION)
    states, parties, links = (at[name].astype(np.int64) for name in ("states", "parties", "links"))
    return FleetView(
        taxis, at["points"].astype(np.float64), at["headings"].astype(np.float64), states, parties, links, listings
    )
