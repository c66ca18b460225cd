"""What OpenStreetMap's tags say of a way, for a taxi."""

import re
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

from coride.roads.network import RoadClass

Tags: TypeAlias = Mapping[str, str]

_HIGHWAYS = {
    "motorway": (RoadClass.MOTORWAY, 90),
    "motorway_link": (RoadClass.MOTORWAY, 45),
    "trunk": (RoadClass.PRIMARY, 60),
    "trunk_link": (RoadClass.PRIMARY, 40),
    "primary": (RoadClass.PRIMARY, 45),
    "primary_link": (RoadClass.PRIMARY, 30),
    "secondary": (RoadClass.SECONDARY, 40),
    "secondary_link": (RoadClass.SECONDARY, 30),
    "tertiary": (RoadClass.SECONDARY, 35),
    "tertiary_link": (RoadClass.SECONDARY, 25),
    "unclassified": (RoadClass.STREET, 25),
    "residential": (RoadClass.STREET, 25),
    "road": (RoadClass.STREET, 25),
    "living_street": (RoadClass.STREET, 10),
    "service": (RoadClass.STREET, 15),
}
"""Each with its class, and its km/h where no limit is tagged."""
MODES = "taxi", "psv", "motorcar", "motor_vehicle", "vehicle"
"""What a taxi is, from the most specific."""
_BARRED = {"no", "private", "agricultural", "forestry", "delivery", "emergency", "military", "permit", "bus"}
_NOT_THROUGH = {"parking_aisle", "driveway", "drive-through", "emergency_access"}
_BARRIERS = {"bollard", "block", "bus_trap", "chain", "cycle_barrier", "jersey_barrier", "kissing_gate", "turnstile"}
_ZONES = {"urban": 50, "rural": 80, "living_street": 10, "walk": 6}


class Road(NamedTuple):
    road_class: RoadClass
    forward_kmh: float
    backward_kmh: float
    """0 against a one-way street."""
    no_stopping: bool
    name: str


def road(tags: Tags) -> Road | str:
    """Or else why a taxi cannot use it."""
    if (kind := tags.get("highway", "")) not in _HIGHWAYS or tags.get("area") == "yes":
        return "not for cars"
    if tags.get("service") in _NOT_THROUGH:
        return "driveways and car parks"
    if _access(tags) in _BARRED:
        return "closed to taxis"
    if not any(directions := _directions(tags)):
        return "one-way by the time of day"
    road_class, usual = _HIGHWAYS[kind]
    limits = (
        _kmh(tags.get(f"maxspeed:{way}", "")) or _kmh(tags.get("maxspeed", "")) for way in ("forward", "backward")
    )
    forward, backward = ((limit or usual) * is_open for limit, is_open in zip(limits, directions, strict=True))
    is_apart = tags.get("tunnel", "no") not in ("no", "building_passage") or tags.get("bridge", "no") != "no"
    no_stopping = is_apart or tags.get("motorroad") == "yes"
    # Spelt in two ways that look alike, one street would have a corner with itself.
    name = " ".join(unicodedata.normalize("NFC", tags.get("name") or tags.get("ref", "")).split())
    return Road(road_class, forward, backward, no_stopping, name)


def blocks_taxis(tags: Tags) -> bool:
    """Of a node."""
    access = _access(tags)
    return "barrier" in tags and (access in _BARRED or (access is None and tags["barrier"] in _BARRIERS))


def other_names(tags: Tags) -> str:
    keys = "name:en", "name:zh", "name:zh-Hans", "int_name", "alt_name", "short_name", "official_name"
    return "|".join(dict.fromkeys(tags[key] for key in keys if tags.get(key, tags.get("name")) != tags.get("name")))


def _access(tags: Tags) -> str | None:
    return next((tags[key] for key in (*MODES, "access") if key in tags), None)


def _directions(tags: Tags) -> tuple[bool, bool]:
    implied = tags.get("junction") in ("roundabout", "circular") or tags["highway"] == "motorway"
    keys = (*(f"oneway:{mode}" for mode in MODES), "oneway")
    one_way = next((tags[key].lower() for key in keys if key in tags), "yes" if implied else "no")
    if one_way == "reversible":
        return False, False
    return one_way not in ("-1", "reverse"), one_way not in ("yes", "true", "1")


def _kmh(limit: str) -> float | None:
    """Of several limits, the lowest."""
    numbers = [float(n) * (1.609 if mph else 1) for n, mph in re.findall(r"(\d{1,3}(?:\.\d+)?)\s*(mph)?", limit)]
    return min((kmh for kmh in numbers if kmh >= 3), default=_ZONES.get(limit.rpartition(":")[2]))
