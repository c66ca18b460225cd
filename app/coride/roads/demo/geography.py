"""The demo city's bones: its river, main roads, railway and airport, in metres from its centre."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import ArrayLike
from scipy.interpolate import make_interp_spline
from shapely import LineString, Point, Polygon, affinity
from shapely.geometry.base import BaseGeometry

from coride.model.geo import Floats
from coride.roads.network import RoadClass


class Road(NamedTuple):
    name: str
    road_class: RoadClass
    line: LineString
    one_way: bool = False


# Each leaves the centre on a bearing, anticlockwise from east, and has a suburb of this radius at its far end.
_AVENUES = [
    ("Harbour Avenue", 14, 900),
    ("Northgate Avenue", 56, 750),
    ("College Avenue", 99, 600),
    ("Kingsway", 141, 850),
    ("Western Avenue", 170, 950),
    ("Foundry Road", 226, 850),
    ("Southgate Avenue", 272, 600),
    ("Airport Road", 316, 0),
]
_RIVER = [(-9500, -700), (-6500, -1300), (-4300, -750), (-2500, -850), (-1100, -350), (200, -620), (1500, -950),
          (2900, -650), (4400, -350), (6200, -800), (9500, -500)]  # fmt: skip
_RAILWAY = [(-9500, 3300), (-5500, 2150), (-2600, 1250), (-900, 1600), (500, 1620), (2600, 1650), (5500, 3000),
            (9500, 3900)]  # fmt: skip
_AIRPORT_TILT = 18


@dataclass(frozen=True)
class Geography:
    river: Polygon
    railway: LineString
    roads: list[Road]
    town: BaseGeometry
    """The land on which side streets may be laid."""
    terminal: Point
    airfield: Polygon
    runways: list[LineString]
    buildings: list[Polygon]
    station: Point
    suburbs: list[tuple[float, ...]]
    """Their centres."""


def lay_out(random: np.random.Generator) -> Geography:
    course = curve(_RIVER + random.normal(0, 45, (len(_RIVER), 2)))
    railway = curve(_RAILWAY)
    ring = blob((0, 0), 4000, 2900, 0.035, random)
    wall = blob((0, 0), 1400, 1200, 0.03, random)
    avenues = [_avenue(bearing, wall, ring, suburb or 250, random) for _, bearing, suburb in _AVENUES]
    suburbs = [
        blob(line.interpolate(-0.9 * radius).coords[0], 1.15 * radius, radius, 0.1, random)
        for line, (_, _, radius) in zip(avenues, _AVENUES, strict=True)
        if radius
    ]
    built = shapely.union_all([ring, *suburbs])
    gate = Point(avenues[-1].coords[-1])
    terminal = affinity.translate(gate, 1150, -120)
    roads = [
        Road("Ring Road", RoadClass.MOTORWAY, LineString(ring.exterior)),
        Road("Old Wall Boulevard", RoadClass.PRIMARY, LineString(wall.exterior)),
        *(Road(name, RoadClass.PRIMARY, line) for (name, _, _), line in zip(_AVENUES, avenues, strict=True)),
        Road(
            "Airport Road", RoadClass.PRIMARY, curve([gate.coords[0], (gate.x + 450, gate.y - 210), terminal.coords[0]])
        ),
        Road("Park Circle", RoadClass.SECONDARY, LineString(blob((0, 0), 2700, 2150, 0.04, random).exterior)),
        *_through_roads(avenues),
        *_quays(course, ring),
    ]
    town = built - course.buffer(185) - ring.exterior.buffer(55) - railway.buffer(35)
    station = railway.interpolate(railway.project(Point(330, 1620)))
    hall = shapely.box(station.x - 190, station.y - 70, station.x + 190, station.y + 45)
    field, runways, buildings = _airport(terminal)
    centres = [suburb.centroid.coords[0] for suburb in suburbs]
    return Geography(
        _banks(course), railway, roads, town - hall, terminal, field, runways, [hall, *buildings], station, centres
    )


def curve(through: ArrayLike, step: float = 120) -> LineString:
    """A smooth line through some points."""
    points = np.asarray(through, dtype=np.float64)
    along = np.append(0, np.hypot(*np.diff(points, axis=0).T).cumsum())
    spline = make_interp_spline(along, points, k=min(3, len(points) - 1))
    return LineString(spline(np.linspace(0, along[-1], int(along[-1] / step) + 2)))


def blob(centre: ArrayLike, wide: float, high: float, roughness: float, random: np.random.Generator) -> Polygon:
    """An ellipse with an uneven edge."""
    angles = np.linspace(0, 2 * math.pi, max(24, int((wide + high) / 50)), endpoint=False)
    waves = sum(np.cos(count * angles + random.uniform(0, 2 * math.pi)) * 2 / count for count in (3, 4, 5))
    outline = np.column_stack([wide * np.cos(angles), high * np.sin(angles)]) * (1 + roughness * np.c_[waves])
    return Polygon(outline + np.asarray(centre))


def _heading(degrees: float) -> Floats:
    return np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))])


def _avenue(bearing: float, wall: Polygon, ring: Polygon, suburb: float, random: np.random.Generator) -> LineString:
    to_ring = (LineString(np.outer([0, 9000], _heading(bearing))) & ring).length
    radii = np.linspace(1000, to_ring + 1.5 * suburb, 4)
    line = curve([radius * _heading(bearing + random.uniform(-2.5, 2.5)) for radius in radii])
    return LineString(shapely.get_coordinates(line - wall.buffer(-3)))


def _through_roads(avenues: list[LineString]) -> list[Road]:
    """Inside the old wall, two pairs of avenues meet across the centre."""
    ends = [line.coords[0] for line in avenues]
    return [
        Road("High Street", RoadClass.PRIMARY, curve([ends[4], (0, 250), ends[0]])),
        Road("Bridge Street", RoadClass.PRIMARY, curve([ends[2], (-40, 0), ends[6]])),
    ]


def _quays(course: LineString, ring: Polygon) -> list[Road]:
    sides = {"North Quay": 190, "South Quay": -190}
    lines = {name: course.offset_curve(offset) & ring.buffer(20) for name, offset in sides.items()}
    return [
        Road(name, RoadClass.SECONDARY, LineString(shapely.get_coordinates(line.simplify(6))))
        for name, line in lines.items()
    ]


def _banks(course: LineString) -> Polygon:
    """The river widens on its way east, and opens into an estuary past the ring road."""
    points = shapely.get_coordinates(course)
    along = np.gradient(points, axis=0)
    across = along[:, ::-1] * (-1, 1) / np.c_[np.hypot(*along.T)]
    half_width = np.interp(points[:, 0], [-9500, 0, 4300, 5200, 6500, 9500], [55, 105, 135, 190, 420, 1100])
    return Polygon([*(points + across * np.c_[half_width]), *(points - across * np.c_[half_width])[::-1]])


def _airport(terminal: Point) -> tuple[Polygon, list[LineString], list[Polygon]]:
    def placed(*points: tuple[float, float]) -> Floats:
        east, north = _heading(_AIRPORT_TILT), _heading(_AIRPORT_TILT + 90)
        return np.array([np.add(terminal.coords[0], x * east + y * north) for x, y in points])

    field = Polygon(placed((-1050, -330), (-500, -40), (1500, -40), (1900, -400), (1900, -1000), (-1050, -1000)))
    runways = [LineString(placed((-850, -780), (1700, -780))), LineString(placed((-300, -480), (1450, -480)))]
    pier = placed((-280, -60), (420, -60), (420, -280), (360, -280), (360, -150), (100, -150), (100, -280), (40, -280),
                  (40, -150), (-220, -150), (-220, -280), (-280, -280))  # fmt: skip
    return field, runways, [Polygon(pier)]
