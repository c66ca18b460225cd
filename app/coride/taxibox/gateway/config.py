"""What an operator may set about the gateway."""

from dataclasses import dataclass, field
from datetime import tzinfo
from typing import NamedTuple

import numpy as np

from coride.model.datum import Datum
from coride.model.gcj02 import to_gcj02
from coride.model.geo import LatLon
from coride.taxibox.address import LOOPBACK, Address
from coride.taxibox.codec.channel import Patience
from coride.taxibox.codec.points import on_earth
from coride.taxibox.codec.times import CHINA
from coride.taxibox.gateway.filters import FILTERS, Filter

KNOT = 1852 / 3600


class Quirks(NamedTuple):
    """What a device cannot tell us itself."""

    zone: tzinfo = CHINA
    """Of the times in its frames."""
    speed_unit: float = KNOT
    """Of a phone's query or form, in metres a second. The OsmAnd app and GPSLogger need 1."""
    datum: Datum = Datum.WGS84
    """Of the positions that it sends and expects."""

    def to_wgs84(self, position: LatLon, offset: bool = False) -> LatLon:
        """`offset`: the device itself says that this one is GCJ-02. What is no position is left for the filters."""
        if (offset or self.datum is Datum.GCJ02) and on_earth(*position):
            return LatLon(*Datum.GCJ02.to_wgs84(np.array(position)).tolist())
        return position

    def from_wgs84(self, position: LatLon) -> LatLon:
        return LatLon(*to_gcj02(np.array(position)).tolist()) if self.datum is Datum.GCJ02 else position


@dataclass(frozen=True)
class Config:
    """An address of None is not listened on, and port 0 takes any free one. Durations are in seconds."""

    jt905: Address | None = field(default=Address(LOOPBACK, 6905))
    jt808: Address | None = field(default=Address(LOOPBACK, 6808))
    osmand: Address | None = field(default=Address(LOOPBACK, 5055))
    silent_after: float = 90
    closed_after: float = 300
    stranger_closed_after: float = 30
    """For a connection that has not shown itself to be an enrolled device."""
    max_connections: int = 50_000
    patience: Patience = field(default=Patience())
    filters: tuple[Filter, ...] = FILTERS
