"""Puts the demo city together."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import shapely
from shapely import LineString, Polygon

from coride.model.geo import Floats, LatLon
from coride.roads.city import City
from coride.roads.demo.city import larkhaven
from coride.roads.demo.geography import Geography, blob, lay_out
from coride.roads.demo.junctions import build_network
from coride.roads.demo.projection import PROJECTION
from coride.roads.demo.streets import side_streets
from coride.roads.network import Network
from coride.roads.scenery import Ground, Landmark, LandmarkKind, Shape

_PARKS = {
    "Queen’s Park": (-1850, 480, 330),
    "Botanic Garden": (1850, 950, 270),
    "The Common": (-700, -1650, 330),
    "Lark Meadows": (3250, -1300, 300),
    "Beacon Hill": (1000, 2480, 260),
    "": (420, 650, 120),
}
_DISTRICTS = {
    "Old Town": (-450, 650),
    "Exchange": (650, -60),
    "Eastfield": (3150, 300),
    "Westbrook": (-3250, 0),
    "Southbank": (750, -1700),
    "Ironside": (-2400, -1600),
    "Highgrove": (-1300, 2350),
}
_SUBURBS = {0: "Saltmarsh", 1: "Northgate", 3: "Kingsmead", 4: "Weston", 5: "Millbrook", 6: "Southgate"}
_DESTINATIONS = {
    "General Hospital": (LandmarkKind.HOSPITAL, -1750, -1250),
    "University": (LandmarkKind.UNIVERSITY, -550, 2250),
    "City Stadium": (LandmarkKind.STADIUM, 2150, -1550),
}


def generate(seed: int) -> City:
    random = np.random.default_rng(seed)
    geography = lay_out(random)
    parks = [blob((x, y), radius * 1.15, radius * 0.85, 0.08, random) for x, y, radius in _PARKS.values()]
    network = build_network([*geography.roads, *side_streets(geography, parks, random)], PROJECTION, random)
    shapes = tuple(
        Shape(ground, PROJECTION.to_earth(shapely.get_coordinates(getattr(outline, "exterior", outline))))
        for ground, outline in _scenery(geography, parks, network, random)
    )
    landmarks = tuple(
        Landmark(name, kind, LatLon(*PROJECTION.to_earth(point).tolist()))
        for name, kind, point in _landmarks(geography, PROJECTION.to_map(network.positions))
    )
    return replace(larkhaven(network), shapes=shapes, landmarks=landmarks)


def _scenery(
    geography: Geography, parks: list[Polygon], network: Network, random: np.random.Generator
) -> Iterator[tuple[Ground, Polygon | LineString]]:
    points = PROJECTION.to_map(network.positions)
    pairs = np.unique(np.sort(np.column_stack([network.links["tail"], network.links["head"]]), axis=1), axis=0)
    blocks = shapely.get_parts(shapely.polygonize(shapely.linestrings(points[pairs])))
    built = shapely.union_all(shapely.make_valid(blocks)).buffer(70).simplify(12)
    yield from ((Ground.BUILT, part) for part in shapely.get_parts(built))
    for park in parks:  # a park fills its blocks, right up to the streets around it
        green = blocks[shapely.area(shapely.intersection(shapely.make_valid(blocks), park)) > shapely.area(blocks) / 4]
        yield from ((Ground.PARK, block) for block in green)
    for x, y, radius in [(-5600, -2900, 900), (-4700, 3900, 1100), (4800, 4100, 800), (1500, -4300, 900)]:
        woods = blob((x, y), radius * 1.4, radius * 0.7, 0.14, random) - built.buffer(60)
        yield from ((Ground.PARK, part) for part in shapely.get_parts(woods))
    yield Ground.AIRFIELD, geography.airfield
    yield Ground.WATER, geography.river
    yield Ground.WATER, blob(np.add(parks[0].centroid.coords[0], (40, -130)), 150, 60, 0.12, random)
    yield from ((Ground.BUILDING, building) for building in geography.buildings)
    yield from ((Ground.RUNWAY, runway) for runway in geography.runways)
    yield Ground.RAILWAY, geography.railway


def _landmarks(geography: Geography, junctions: Floats) -> Iterator[tuple[str, LandmarkKind, tuple[float, ...]]]:
    def nearest_junction(x: float, y: float) -> tuple[float, ...]:
        return tuple(junctions[np.hypot(*(junctions - (x, y)).T).argmin()])

    yield "Larkhaven Airport", LandmarkKind.AIRPORT, geography.terminal.coords[0]
    yield "Central Station", LandmarkKind.STATION, nearest_junction(geography.station.x, geography.station.y - 90)
    yield from ((name, kind, nearest_junction(x, y)) for name, (kind, x, y) in _DESTINATIONS.items())
    yield from ((name, LandmarkKind.DISTRICT, point) for name, point in _DISTRICTS.items())
    yield from ((name, LandmarkKind.DISTRICT, geography.suburbs[index]) for index, name in _SUBURBS.items())
    yield from ((name, LandmarkKind.PARK, (x, y)) for name, (x, y, _) in _PARKS.items() if name)
    yield (
        "River Lark",
        LandmarkKind.WATER,
        (geography.river & LineString([(4900, -9000), (4900, 9000)])).centroid.coords[0],
    )
