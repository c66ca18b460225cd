"""What an OpenStreetMap file has besides its roads: water and parks to draw, and places to search for."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TypeVar

import numpy as np
import shapely

from coride.model.geo import Floats, LatLon
from coride.roads.importing.found import Box
from coride.roads.importing.tags import Tags, other_names
from coride.roads.scenery import Ground, Landmark, LandmarkKind, Shape, Site

Kind = TypeVar("Kind")

LINE_KEYS = "natural", "waterway", "railway", "aeroway"
KEYS = *LINE_KEYS, "landuse", "leisure", "name", "addr:housenumber"

_AREAS = {
    Ground.WATER: "natural=water waterway=riverbank landuse=reservoir landuse=basin",
    Ground.PARK: "leisure=park leisure=garden leisure=golf_course landuse=forest landuse=grass natural=wood",
    Ground.AIRFIELD: "aeroway=aerodrome",
    Ground.BUILT: "landuse=residential landuse=commercial landuse=retail landuse=industrial",
}
_LINES = {
    Ground.RIVER: "waterway=river waterway=canal",
    Ground.RAILWAY: "railway=rail",
    Ground.RUNWAY: "aeroway=runway",
}
_LANDMARKS = {
    LandmarkKind.AIRPORT: "aeroway=aerodrome",
    LandmarkKind.DISTRICT: "place=town place=suburb place=quarter place=borough",
    LandmarkKind.STATION: "railway=station",
    LandmarkKind.HOSPITAL: "amenity=hospital",
    LandmarkKind.UNIVERSITY: "amenity=university",
    LandmarkKind.STADIUM: "leisure=stadium",
    LandmarkKind.PARK: "leisure=park",
}
_SITE_KEYS = {
    "amenity",
    "shop",
    "tourism",
    "leisure",
    "office",
    "historic",
    "building",
    "place",
    "railway",
    "aeroway",
    "landuse",
    "public_transport",
}
_TOLERANCE, _MARGIN = 2e-5, 0.03
"""In degrees: about 2 m, and about 3 km."""


def _kind_of(tags: Tags, kinds: Mapping[Kind, str]) -> Kind | None:
    said = {f"{key}={value}" for key, value in tags.items()}
    return next((kind for kind, signs in kinds.items() if not said.isdisjoint(signs.split())), None)


class Scenery:
    def __init__(self, box: Box) -> None:
        self._box = box
        self._shapes: list[Shape] = []
        self._coast: list[Floats] = []
        self._landmarks: list[Landmark] = []
        self._translated_streets: set[str] = set()
        self.sites: list[Site] = []

    def take_point(self, tags: Tags, position: Sequence[float]) -> None:
        if not self._box.holds(np.array(position)):
            return
        at, name = LatLon(*(round(float(degrees), 7) for degrees in position)), tags.get("name", "")
        street = tags.get("addr:street") or tags.get("addr:place")
        if street and "addr:housenumber" in tags:
            self.sites.append(Site(_address(tags["addr:housenumber"], street), "address", at))
        if name and not _SITE_KEYS.isdisjoint(tags):
            kind = _kind_of(tags, _LANDMARKS)
            is_metro = tags.get("station") in ("subway", "light_rail") or tags.get("subway") == "yes"
            self.sites.append(Site(name, kind or "place", at, other_names(tags)))
            if kind and not is_metro:
                self._landmarks.append(Landmark(name, kind, at))

    def take_street(self, tags: Tags, line: Floats) -> None:
        """A street's own name is in the network. This is for its names in other languages."""
        if (name := tags.get("name", "")) not in self._translated_streets and name and (others := other_names(tags)):
            self._translated_streets.add(name)
            self.sites.append(Site(name, "street", LatLon(*line[len(line) // 2].tolist()), others))

    def take_line(self, tags: Tags, line: Floats) -> None:
        if tags.get("natural") == "coastline":
            self._coast.append(line)
        elif (ground := _kind_of(tags, _LINES)) and tags.get("tunnel", "no") == "no" and "service" not in tags:
            self._shapes.append(
                Shape(ground, shapely.get_coordinates(shapely.simplify(shapely.linestrings(line), _TOLERANCE)))
            )

    def take_area(self, tags: Tags, polygons: Iterable[list[Floats]]) -> None:
        if "highway" in tags or "boundary" in tags:
            return
        parts = [shapely.Polygon(outer, holes) for outer, *holes in polygons if self._box.holds(outer).any()]
        if parts and ("name" in tags or "addr:housenumber" in tags):
            self.take_point(tags, max(parts, key=lambda part: part.area).representative_point().coords[0])
        if ground := _kind_of(tags, _AREAS):
            self._shapes += [_filled(ground, part) for part in parts]

    def landmarks(self) -> list[Landmark]:
        """The most telling kinds first, since a map has room for only some. A name that is there twice is kept once."""
        ranked = sorted(self._landmarks, key=lambda each: list(_LANDMARKS).index(each.kind))
        return list({each.name: each for each in reversed(ranked)}.values())[::-1]

    def shapes(self, junctions: Floats) -> list[Shape]:
        return [*self._shapes, *(_filled(Ground.SEA, part) for part in _sea(self._coast, junctions))]


def _address(number: str, street: str) -> str:
    is_chinese = any("\u4e00" <= character <= "\u9fff" for character in street)
    return f"{street}{number}{'号' if number.isdigit() else ''}" if is_chinese else f"{number} {street}"


def _filled(ground: Ground, polygon: shapely.Polygon) -> Shape:
    """One ring. It goes out to each hole and back the same way, which leaves the hole unfilled."""
    outer, *holes = (shapely.get_coordinates(ring) for ring in shapely.get_rings(polygon.simplify(_TOLERANCE)))
    return Shape(ground, np.vstack([outer, *(part for hole in holes for part in (hole, outer[:1]))]))


def _sea(coast: Sequence[Floats], junctions: Floats) -> Iterator[shapely.Polygon]:
    """A coastline has the sea on its right. One that the file cuts off is carried straight on to the map's edge."""
    if not coast:
        return
    frame = shapely.box(*junctions.min(axis=0) - _MARGIN, *junctions.max(axis=0) + _MARGIN)
    merged = shapely.get_parts(shapely.line_merge(shapely.MultiLineString(coast), directed=True))
    lines = [shapely.get_coordinates(part) for part in merged]
    extended = [line if (line[0] == line[-1]).all() else _carried_on(line, frame) for line in lines]
    steps = np.vstack([np.stack([line[:-1], line[1:]], axis=1) for line in lines])
    along = steps[:, 1] - steps[:, 0]
    aside = 1e-6 * along[:, ::-1] * (-1, 1) / np.maximum(np.hypot(*along.T), 1e-12)[:, None]
    wet, dry = (shapely.points(steps.mean(axis=1) + side) for side in (aside, -aside))
    pieces = shapely.polygonize([shapely.union_all([frame.exterior, *map(shapely.LineString, extended)])])
    for piece in shapely.get_parts(pieces):
        shapely.prepare(piece)
        if frame.covers(piece.representative_point()) and piece.contains(wet).sum() > 3 * piece.contains(dry).sum():
            yield piece


def _carried_on(line: Floats, frame: shapely.Polygon) -> Floats:
    onward = (line[-1] - line[0]) / np.hypot(*(line[-1] - line[0])) * frame.length
    return np.vstack([line[0] - onward, line, line[-1] + onward])
