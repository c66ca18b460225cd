"""The demo city's side streets. Each quarter between main roads has a grid of its own, as if built at its own time."""

import math
from collections.abc import Iterator
from itertools import cycle

import numpy as np
import shapely
from shapely import LineString, Polygon

from coride.model.geo import Floats
from coride.roads.demo.geography import Geography, Road
from coride.roads.network import RoadClass

_DOWNTOWN = 1500
_WORDS = """
Abbey Acorn Alder Anchor Arbour Ash Aspen Baker Barley Beacon Beech Bell Birch Bramble Brewer Brook Canal Candle
Carter Castle Cedar Chalk Chapel Cherry Chestnut Clover Cooper Copper Corn Crane Crown Curlew Dock Dove Draper Dyer
Elm Falcon Fern Ferry Finch Flint Forge Fountain Garden Glover Granary Grove Harvest Hazel Heath Heron Holly Iris Ivy
Juniper Kestrel Kiln Lantern Laurel Lime Linden Lock Maple Market Mason Meadow Mill Mint Mulberry Myrtle Oak Olive
Orchard Osprey Pearl Pine Plover Poplar Potter Quarry Raven Reed Robin Rope Rose Rowan Saddler Salt Silver Slate
Spring Spruce Swan Swift Tanner Thistle Tower Union Vine Walnut Weaver Well Willow Wool Wren Yew
"""
_KINDS = ["Street", "Lane", "Road", "Row", "Way", "Terrace", "Drive", "Walk"]


def side_streets(geography: Geography, parks: list[Polygon], random: np.random.Generator) -> Iterator[Road]:
    names = cycle([f"{word} {kind}" for kind in _KINDS for word in random.permutation(_WORDS.split())])
    main_roads = [road.line for road in geography.roads]
    land = geography.town - shapely.union_all(parks) - shapely.union_all(shapely.buffer(main_roads, 4, quad_segs=1))
    quarters = [part for part in shapely.get_parts(land) if part.area > 40_000]
    verges = shapely.union_all(shapely.buffer(main_roads, 45, quad_segs=2))
    for quarter in sorted(quarters, key=lambda part: math.hypot(*part.centroid.coords[0])):
        # Streets run on a little, so that they cross the main roads that bound their quarter.
        reach, beside_main_road = quarter.buffer(12), verges & quarter.buffer(50)
        for index, line, downtown in _grid(quarter, random):
            name = next(names)
            for piece in shapely.get_parts(line & reach):
                if piece.length > 90 and (piece & beside_main_road).length < max(150, 0.3 * piece.length):
                    yield Road(name, RoadClass.STREET, piece.reverse() if index % 2 else piece, one_way=downtown)


def _grid(quarter: Polygon, random: np.random.Generator) -> Iterator[tuple[int, LineString, bool]]:
    """Tight and straight downtown; farther out, the blocks grow and the streets bend."""
    centre = np.array(quarter.centroid.coords[0])
    out = math.hypot(*centre)
    block = float(np.interp(out, [600, 2200, 4500], [115, 150, 185]))
    bend = float(np.interp(out, [1300, 2500, 4500], [0, 22, 50]))
    angle = math.atan2(centre[1], centre[0]) + random.normal(0, 0.12) if out > 1150 else random.normal(0.08, 0.1)
    size = quarter.length / 4
    along, across = np.arange(-size, size, block * 1.3), np.arange(-size, size, block * 0.9)
    if min(len(along), len(across)) < 2:
        return
    u, v = np.meshgrid(
        along + random.normal(0, block / 12, len(along)), across + random.normal(0, block / 16, len(across))
    )
    phase = random.uniform(0, 2 * math.pi, 2)
    u, v = u + bend * np.sin(v / 230 + phase[0]), v + bend * np.sin(u / 260 + phase[1])
    corners: Floats = centre + np.stack([u, v], axis=-1) @ _rotation(angle)
    for lines in (corners, corners.swapaxes(0, 1)):
        for index, line in enumerate(map(LineString, lines)):
            if line.intersects(quarter):
                yield index, line, out < _DOWNTOWN


def _rotation(angle: float) -> Floats:
    return np.array([[math.cos(angle), math.sin(angle)], [-math.sin(angle), math.cos(angle)]])
