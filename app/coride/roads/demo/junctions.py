"""Turns the demo city's drawn roads into a network that can be driven."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy.spatial import KDTree

from coride.model.geo import Floats, Projection
from coride.roads.demo.geography import Road
from coride.roads.network import LINK, Network, Records, RoadClass

_KM_AN_HOUR = {RoadClass.STREET: 22, RoadClass.SECONDARY: 32, RoadClass.PRIMARY: 40, RoadClass.MOTORWAY: 75}
_ONE_JUNCTION = 38
"""Corners closer than this, in metres, are merged."""
_SEGMENT = np.dtype([*LINK.descr, ("one_way", "?")])


def build_network(roads: Sequence[Road], projection: Projection, random: np.random.Generator) -> Network:
    names = tuple(dict.fromkeys(road.name for road in roads))
    ends, owners = _cut_at_crossings(roads)
    segments = np.zeros(len(ends), _SEGMENT)
    for field, values in {
        "road_class": [road.road_class for road in roads],
        "name": [names.index(road.name) for road in roads],
        "one_way": [road.one_way for road in roads],
    }.items():
        segments[field] = np.array(values)[owners]
    points, junctions = _merge_corners(ends.reshape(-1, 2), segments["road_class"].repeat(2))
    segments["tail"], segments["head"] = junctions.reshape(-1, 2).T
    segments = _tidied(segments, random)
    metres = np.hypot(*(points[segments["head"]] - points[segments["tail"]]).T)
    speeds = np.array([_KM_AN_HOUR[road_class] for road_class in RoadClass])[segments["road_class"]] / 3.6
    segments["metres"], segments["seconds"] = np.rint(metres), np.ceil(metres / speeds)
    network = Network(np.arange(1, len(points) + 1).astype(str), projection.to_earth(points), _links(segments), names)
    # A one-way street that would trap a taxi is opened both ways.
    parts = network.components()
    segments["one_way"] &= parts[segments["tail"]] == parts[segments["head"]]
    return replace(network, links=_links(segments)).connected()


def _cut_at_crossings(roads: Sequence[Road]) -> tuple[Floats, NDArray[np.intp]]:
    """Straight pieces that meet only at their ends, each pointing along its road, and the road that each is of."""
    lines = np.array([road.line for road in roads])
    noded = shapely.union_all(lines, grid_size=0.5)
    corners, part = shapely.get_coordinates(shapely.get_parts(noded), return_index=True)
    ends = np.stack([corners[:-1], corners[1:]], axis=1)[part[:-1] == part[1:]]
    owners = shapely.STRtree(lines).nearest(shapely.points(ends.mean(axis=1)))
    first, second = (shapely.line_locate_point(lines[owners], shapely.points(ends[:, end])) for end in (0, 1))
    return np.where((first > second)[:, None, None], ends[:, ::-1], ends), owners


def _merge_corners(corners: Floats, rank: NDArray[np.int32]) -> tuple[Floats, NDArray[np.intp]]:
    """Corners on bigger roads stay put and take in those around them, so the main roads keep their lines."""
    tree, keeper = KDTree(corners), np.full(len(corners), -1)
    for corner in np.argsort(-rank, kind="stable").tolist():
        if keeper[corner] < 0:
            near = np.array(tree.query_ball_point(corners[corner], _ONE_JUNCTION))
            keeper[near[keeper[near] < 0]] = corner
    kept, junctions = np.unique(keeper, return_inverse=True)
    return corners[kept], junctions


def _tidied(segments: Records, random: np.random.Generator) -> Records:
    """No doubled pieces and no stubs, and here and there a missing block, as in any real grid."""
    segments = segments[np.argsort(-segments["road_class"], kind="stable")]
    pairs = np.sort(np.column_stack([segments["tail"], segments["head"]]), axis=1)
    segments = segments[np.unique(pairs, axis=0, return_index=True)[1]]
    missing = (
        (segments["road_class"] == RoadClass.STREET) & ~segments["one_way"] & (random.random(len(segments)) < 0.07)
    )
    segments = segments[(segments["tail"] != segments["head"]) & ~missing]
    degree = np.bincount(np.concatenate([segments["tail"], segments["head"]]))
    stub = (degree[segments["tail"]] == 1) | (degree[segments["head"]] == 1)
    return np.delete(segments, stub & (segments["road_class"] == RoadClass.STREET))


def _links(segments: Records) -> Records:
    onward = segments[[name for name, *_ in LINK.descr]].astype(LINK)
    back = onward[~segments["one_way"]]
    back["tail"], back["head"] = back["head"].copy(), back["tail"].copy()
    return np.concatenate([onward, back])
