"""Groups a day's trips into origins, each a planning problem of its own, and draws a sample of them."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coride.model.geo import Floats
from coride.model.units import Metres
from coride.study.ground import Placed
from coride.study.settings import StudySettings


class Origin(NamedTuple):
    trips: Placed
    weight: float = 1
    """How many like it this one stands for."""


def cells_of(points: Floats, size: Metres) -> NDArray[np.intp]:
    """Numbered from 0."""
    east, north = np.floor(points / size).astype(np.int64).T
    return np.unique(east * 2**32 + north, return_inverse=True)[1]


def busiest_places(places: NDArray[np.int64], cells: NDArray[np.intp]) -> NDArray[np.int64]:
    """For each cell."""
    distinct, firsts, counts = np.unique(places, return_index=True, return_counts=True)
    order = np.lexsort((-counts, cells[firsts]))
    return distinct[order][np.unique(cells[firsts][order], return_index=True)[1]]


def origins_of(trips: Placed, points: Floats, settings: StudySettings) -> list[Placed]:
    """The trips of one cell in one window, moved to the cell's busiest pickup place."""
    cells, moved = cells_of(points[trips["origin"]], settings.cell), trips.copy()
    moved["origin"] = busiest_places(trips["origin"], cells)[cells]
    keys = trips["start"] // settings.window * (cells.max() + 1) + cells
    order = np.argsort(keys, kind="stable")
    return np.split(moved[order], np.flatnonzero(np.diff(keys[order])) + 1)


def sample_of(origins: list[Placed], most_an_hour: int, random: np.random.Generator) -> list[Origin]:
    """Each hour's are ranked by size and taken at even steps from a random start, so that all sizes are drawn."""
    by_hour: dict[int, list[Placed]] = {}
    for trips in sorted(origins, key=len):
        by_hour.setdefault(int(trips["hour"][0]), []).append(trips)
    sample = []
    for _, ranked in sorted(by_hour.items()):
        count = min(most_an_hour, len(ranked))
        step = len(ranked) / count
        sample += [Origin(ranked[int(at)], step) for at in (np.arange(count) + random.random()) * step]
    return sample
