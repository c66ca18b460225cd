"""At a hub such as an airport: how near the trips' far ends lie, and how much route they share (§3.3)."""

from itertools import pairwise, takewhile

import numpy as np
from pydantic import BaseModel
from scipy.spatial import KDTree

from coride.model.geo import LatLon
from coride.model.units import Metres, Place
from coride.study.ground import Ground, Placed
from coride.study.origins import busiest_places, cells_of
from coride.study.pooling import middle
from coride.study.settings import StudySettings

MOST_TRIPS = 1000
_MOST_HUBS = 10


class Spread(BaseModel):
    """One entry for each trip."""

    far_ends: list[tuple[float, float]]
    nearest: list[float]
    """In a straight line to the nearest other far end."""
    shared: list[Metres]
    """Empty where there are no roads."""


class Hubs(BaseModel):
    name: str
    position: tuple[float, float]
    leaving: Spread
    arriving: Spread
    others: list[tuple[LatLon, int]]
    """The likeliest hubs, each with its number of pickups."""


def likely_hubs(ground: Ground, trips: Placed, cell: Metres) -> dict[Place, int]:
    """The cells whose trips go the farthest in all, as an airport's do, each with its number of trips."""
    cells = cells_of(ground.city.network.points[trips["origin"]], cell)
    ranked = np.argsort(-np.bincount(cells, trips["metres"]), kind="stable")[:_MOST_HUBS]
    places, counts = busiest_places(trips["origin"], cells)[ranked], np.bincount(cells)[ranked]
    return dict(zip(places.tolist(), counts.tolist(), strict=True))


def hub_of(ground: Ground, trips: Placed, settings: StudySettings) -> Place:
    if settings.hub:
        return ground.city.snapper.snap(LatLon(*settings.hub), "--hub")
    return next(iter(likely_hubs(ground, trips, settings.cell)))


def at_hub(ground: Ground, trips: Placed, hub: Place, radius: Metres, end: str = "origin") -> Placed:
    """Those with this end near it and the other not, moved onto it."""
    points = ground.city.network.points
    is_near = np.hypot(*(points - points[hub]).T) <= radius
    near = trips[is_near[trips[end]] & (is_near[trips["origin"]] != is_near[trips["destination"]])]
    near[end] = hub
    return np.asarray(near)


def study_hubs(ground: Ground, trips: Placed, settings: StudySettings) -> Hubs:
    hub, positions = hub_of(ground, trips, settings), ground.city.network.positions
    leaving, arriving = (
        middle(at_hub(ground, trips, hub, settings.cell, end), MOST_TRIPS) for end in ("origin", "destination")
    )
    others = [(LatLon(*positions[at]), count) for at, count in likely_hubs(ground, trips, settings.cell).items()]
    return Hubs(
        name=ground.city.place_name(hub), position=positions[hub].tolist(), others=others,
        leaving=_spread(ground, leaving, "destination"), arriving=_spread(ground, arriving, "origin"),
    )  # fmt: skip


def _spread(ground: Ground, trips: Placed, far_end: str) -> Spread:
    if len(trips) < 2:
        return Spread(far_ends=[], nearest=[], shared=[])
    network = ground.city.network
    points = network.points[trips[far_end]]
    nearest = np.asarray(KDTree(points).query(points, 2)[0])[:, 1]
    shared = [] if ground.city.straight_line else _shared_routes(ground, trips, far_end == "destination")
    return Spread(far_ends=network.positions[trips[far_end]].tolist(), nearest=nearest.tolist(), shared=shared)


def _shared_routes(ground: Ground, trips: Placed, is_leaving: bool) -> list[Metres]:
    """Along fastest paths. Sorted from the hub outward, a path shares the most with one that is next to it."""
    travel, graph, outward = ground.travel(int(trips["start"][0])), ground.city.network.graph, 1 if is_leaving else -1
    paths = sorted(travel.path(graph, *ends)[::outward] for ends in trips[["origin", "destination"]].tolist())
    with_next = []
    for one, other in pairwise(paths):
        common = [place for place, _ in takewhile(lambda pair: pair[0] == pair[1], zip(one, other, strict=False))]
        with_next.append(travel.leg(*(common[0], common[-1])[::outward])[1])
    return list(map(max, [0, *with_next], [*with_next, 0]))
