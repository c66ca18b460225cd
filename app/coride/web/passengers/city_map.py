"""The city's own roads and scenery, for the page to draw without the internet."""

import gzip
import json

import numpy as np

from coride.model.geo import Floats
from coride.roads.city import City
from coride.roads.network import UNNAMED, RoadClass
from coride.roads.scenery import Ground

_STEP = 2
"""Metres in one unit of a line."""


def map_of(city: City) -> bytes:
    """Gzipped JSON. A line is x, y, and then the steps to each next point."""
    projection, links = city.network.projection, city.network.graph.links
    east, north = projection.to_earth([(1000, 0), (0, 1000)]) - projection.origin
    ends = np.sort(np.column_stack([links["tail"], links["head"]]), axis=1)
    one_way_each = np.sort(np.unique(ends, axis=0, return_index=True)[1])
    roads: dict[int, list[list[int]]] = {int(each): [] for each in RoadClass}
    first, points = city.outline.first, city.outline.points
    for link in one_way_each.tolist():
        line = _line(points[first[link] : first[link + 1]])
        roads[int(links["road_class"][link])].append([int(links["name"][link]), *line])
    shapes = sorted(city.shapes, key=lambda shape: list(Ground).index(shape.ground))
    content = {
        "origin": projection.origin, "degrees_a_metre": [north[0] / 1000, east[1] / 1000], "step": _STEP,
        "bounds": [*city.network.points.min(axis=0).tolist(), *city.network.points.max(axis=0).tolist()],
        "roads": list(roads.values()), "street_names": city.network.street_names, "unnamed": UNNAMED,
        "grounds": [[shape.ground, _line(projection.to_map(shape.positions))] for shape in shapes],
        "landmarks": [[each.name, each.kind, *each.position] for each in city.landmarks],
    }  # fmt: skip
    return gzip.compress(json.dumps(content, separators=(",", ":"), ensure_ascii=False).encode(), 6, mtime=0)


def _line(points: Floats) -> list[int]:
    return list(np.diff(np.rint(points / _STEP).astype(int), axis=0, prepend=[[0, 0]]).ravel().tolist())
