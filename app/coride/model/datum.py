"""How a file or a device gives its positions. It imports nothing heavy, so that a command line can list the choices."""

from enum import StrEnum
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from coride.model.geo import Floats


class Datum(StrEnum):
    WGS84 = "wgs84"
    GCJ02 = "gcj02"

    def to_wgs84(self, positions: "Floats") -> "Floats":
        from coride.model.gcj02 import from_gcj02

        return from_gcj02(positions) if self is Datum.GCJ02 else positions
