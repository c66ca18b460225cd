"""A city: its streets, its clocks and its tariff."""

from dataclasses import dataclass
from functools import cached_property
from zoneinfo import ZoneInfo

from coride.model.units import NOWHERE, Place
from coride.roads.network import UNNAMED, Network
from coride.roads.scenery import Landmark, Shape
from coride.roads.snapping import Snapper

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
    fictional: bool = False

    @cached_property
    def snapper(self) -> Snapper:
        return Snapper(self.network)

    def place_name(self, place: Place) -> str:
        """A landmark, else a corner, else the junction's id in its source."""
        if place == NOWHERE:
            return "Off the map"
        return self._place_names.get(place) or f"Junction {self.network.ids[place]}"

    @cached_property
    def _place_names(self) -> dict[Place, str]:
        streets: dict[Place, dict[str, None]] = {}
        named = self.network.links[self.network.links["name"] != UNNAMED]
        for tail, head, name in named[["tail", "head", "name"]].tolist():
            for junction in (tail, head):
                streets.setdefault(junction, {})[self.network.street_names[name]] = None
        names = {junction: " & ".join(list(corner)[:2]) for junction, corner in streets.items()}
        destinations = (landmark for landmark in self.landmarks if landmark.is_destination)
        return names | {self.snapper.snap(landmark.position): landmark.name for landmark in destinations}
