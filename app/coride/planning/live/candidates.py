"""Which taxis are worth trying for each rider: those that could reach it in time."""

from collections.abc import Iterable, Mapping

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import KDTree

from coride.kernels import kernel
from coride.model.geo import Floats
from coride.planning.live.plan import NO_TAXI, Candidates, Plan
from coride.roads.legs import leg
from coride.roads.outline import Indexes
from coride.roads.travel import TravelTable

NEAREST_BUSY, NEAREST_IDLE = 48, 8
"""Without a real table, only so many are asked about. The idle are of each kind, so that none is missed."""
_FARTHER_PAIRS = 30_000


def find_candidates(plan: Plan, travel: TravelTable) -> Candidates:
    if travel.points is None:
        pickups = plan.ends[: len(plan.riders), 0]
        reaches = np.empty((len(plan.taxis), len(pickups)), np.bool_)
        _mark_reach(plan, pickups["place"].copy(), pickups["limit"].copy(), reaches)
        riders, taxis = np.divmod(np.flatnonzero(reaches.T), len(plan.taxis))
    else:
        riders, taxis = _in_reach(plan, travel, np.arange(len(plan.riders)), NEAREST_IDLE)
    return Candidates(np.searchsorted(riders, np.arange(len(plan.riders) + 1)), taxis)


def look_farther(plan: Plan, travel: TravelTable) -> Candidates:
    """For those who are left without a taxi. Beside a motorway, say, the nearest taxis may all be the wrong ones."""
    left = np.flatnonzero(plan.riders["taxi"] == NO_TAXI)
    riders, taxis = _in_reach(plan, travel, left, max(_FARTHER_PAIRS // max(len(left), 1), NEAREST_IDLE))
    return Candidates(np.searchsorted(riders, np.arange(len(plan.riders) + 1)), taxis)


def barring(candidates: Candidates, barred: Mapping[int, Iterable[int]]) -> Candidates:
    """Without these taxis for these riders."""
    if not barred:
        return candidates
    first, allowed = candidates.first, np.ones(len(candidates.taxis), np.bool_)
    for rider, taxis in barred.items():
        own = slice(first[rider], first[rider + 1])
        allowed[own] = ~np.isin(candidates.taxis[own], list(taxis))
    return Candidates(np.append(0, np.cumsum(allowed))[first], candidates.taxis[allowed])


def _in_reach(plan: Plan, travel: TravelTable, riders: Indexes, idle: int) -> tuple[Indexes, Indexes]:
    assert travel.points is not None
    pickups, starts, taxis = plan.ends[riders, 0], plan.routes[:, 0], plan.taxis
    kinds = taxis["seats"] + (taxis["equipment"].astype(np.int64) << 16) + (taxis["trunk"].astype(np.int64) << 32)
    near = nearest_taxis(
        travel.points[starts["place"]], kinds, taxis["stops"] > 0, travel.points[pickups["place"]], idle
    )
    seconds = travel.between(starts["place"][near], pickups["place"][:, None])[..., 0]
    rows, columns = np.nonzero(starts["time"][near] + seconds <= pickups["limit"][:, None])
    return riders[rows], near[rows, columns]


def nearest_taxis(
    points: Floats, kinds: NDArray[np.integer], is_busy: NDArray[np.bool_], riders: Floats, idle: int = NEAREST_IDLE
) -> Indexes:
    """A row for each rider, as the crow flies."""
    groups = [(np.flatnonzero(~is_busy & (kinds == kind)), idle) for kind in np.unique(kinds[~is_busy])]
    columns = [np.zeros((len(riders), 0), np.intp)]
    for taxis, most in [(np.flatnonzero(is_busy), NEAREST_BUSY), *groups]:
        if len(taxis) and len(riders):
            tree = KDTree(points[taxis], balanced_tree=False)
            columns.append(taxis[tree.query(riders, list(range(1, min(most, len(taxis)) + 1)))[1]])
    return np.hstack(columns)


@kernel
def _mark_reach(plan: Plan, origins: NDArray[np.int32], limits: NDArray[np.int32], reaches: NDArray[np.bool_]) -> None:
    """Every pair of a taxi and a rider, so it reads only narrow arrays, and those in order."""
    for taxi in range(len(plan.taxis)):
        place, time = plan.routes[taxi, 0]["place"], plan.routes[taxi, 0]["time"]
        for rider in range(len(origins)):
            reaches[taxi, rider] = time + leg(plan.legs, place, origins[rider])[0] <= limits[rider]
