"""What a handler is given beside its message."""

import hashlib
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from coride.model.geo import LatLon
from coride.taxibox.codec.frames import Frame
from coride.taxibox.codec.meaning import whereabouts
from coride.taxibox.codec.messages.extension import Point
from coride.taxibox.codec.messages.positions import Position
from coride.taxibox.codec.points import on_earth, position_at
from coride.taxibox.gateway.device import Device
from coride.taxibox.reports import Record


class UnknownSubject(Exception):
    """The message is well formed, but is about nothing that we know."""


@dataclass(slots=True)
class Heard:
    device: Device
    frame: Frame
    extension: bool
    completes: Hashable | None = None
    """The upload that may be let go once the records are stored."""

    @property
    def now(self) -> int:
        return int(self.device.desk.now())

    def key(self, *parts: object) -> str:
        return "/".join(map(str, (self.device.name, *parts)))

    def place(self, position: Position) -> LatLon | None:
        where = whereabouts(position, self.frame.standard)
        place = on_earth(where.lat, where.lon) if where.fixed else None
        return place and self.device.quirks.to_wgs84(place, where.offset)

    def place_at(self, point: Point) -> LatLon | None:
        place = position_at(point)
        return place and self.device.quirks.to_wgs84(place)


Handler: TypeAlias = Callable[[Any, Heard], Sequence[Record]]


def digest(data: bytes) -> str:
    return hashlib.blake2b(data, digest_size=12).hexdigest()
