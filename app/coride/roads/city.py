"""A city: its streets, its places, its clocks and its tariff."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from pathlib import Path
from zoneinfo import ZoneInfo

from coride.model.geo import Floats, LatLon
from coride.model.progress import Progress, quietly
from coride.model.units import NOWHERE, Place, Seconds
from coride.roads.label_file import stored_labels
from coride.roads.naming import PlaceNames
from coride.roads.network import Network
from coride.roads.outline import Outline
from coride.roads.pace import STEADY, Pace
from coride.roads.scenery import Landmark, Shape, Site
from coride.roads.snapping import Snapper
from coride.roads.straight_line import StraightLine
from coride.roads.travel import MAX_TABLE_JUNCTIONS, TravelTable

DEMO_TARIFF = "demo"


@dataclass(frozen=True, eq=False)
class City:
    name: str
    network: Network
    zone: ZoneInfo
    tariff: str
    """The name of a bundled tariff, or the path of a tariff file."""
    shapes: tuple[Shape, ...] = ()
    landmarks: tuple[Landmark, ...] = ()
    """Those that the map names."""
    fictional: bool = False
    sites: tuple[Site, ...] = ()
    """Addresses and named places, which can be searched for."""
    hours: tuple[int, ...] = STEADY
    """The road seconds in each hour of the day: see `roads.pace`."""
    straight_line: StraightLine | None = None
    folder: Path | None = None
    credit: str = ""

    @property
    def title(self) -> str:
        """Its name, with what anyone who reads its figures should know."""
        remark = "fictional" if self.fictional else self.straight_line
        return f"{self.name} ({remark})" if remark else self.name

    @cached_property
    def outline(self) -> Outline:
        return Outline(self.network)

    @cached_property
    def snapper(self) -> Snapper:
        return Snapper(self.network, self.outline)

    def pace(self, now: Seconds) -> Pace:
        """Its hours are on the city's clocks as they stand at `now`."""
        offset = datetime.fromtimestamp(now, self.zone).utcoffset()
        return Pace.of(self.hours, int(offset.total_seconds()) if offset else 0)

    def travel(self, now: Seconds, progress: Progress = quietly) -> TravelTable:
        network, pace = self.network, self.pace(now)
        if self.straight_line is not None:
            return TravelTable(self.straight_line.lattice(network), pace, network.points)
        if len(network) > MAX_TABLE_JUNCTIONS:
            return TravelTable(stored_labels(network, self.folder, progress), pace, network.points)
        return TravelTable(TravelTable.of(network, progress).legs, pace)

    def index_paths(self, progress: Progress = quietly) -> None:
        """Do now what a large city would otherwise do when it is first dispatched in."""
        if len(self.network) > MAX_TABLE_JUNCTIONS:
            stored_labels(self.network, self.folder, progress)

    def place_at(self, point: Floats) -> Place:
        """Where a taxi would stop for a point of the flat map, or NOWHERE."""
        return int(self.snapper.snap_all(self.network.projection.to_earth(point))[0])

    def place_name(self, place: Place) -> str:
        """A landmark, else a corner, else a street or what is nearby, else the junction's id in its source."""
        if place == NOWHERE:
            return "Off the map"
        if self.straight_line is not None:
            return str(LatLon(*self.network.positions[place]))
        return self._names.of(place)

    @cached_property
    def _names(self) -> PlaceNames:
        destinations = [landmark for landmark in self.landmarks if landmark.is_destination]
        places = self.snapper.snap_all([each.position for each in destinations]).tolist() if destinations else []
        sites = [site for site in self.sites if site.kind not in ("street", "district")]
        return PlaceNames(
            self.network, {place: each.name for place, each in zip(places, destinations, strict=True)}, sites
        )
