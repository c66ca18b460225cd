"""Sends idle taxis to where they are likeliest to be missed, judging only by the requests seen so far.

The city is cut into zones. A taxi that is free in one zone covers those near it. The requests that a zone can expect
to lose fall off exponentially with its cover, and a taxi moves if that saves enough of them to be worth the drive.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from coride.kernels import kernel
from coride.model.geo import Floats
from coride.model.units import Place, Seconds
from coride.planning.live.zones import Zones
from coride.roads.travel import TravelTable

COVER_RADIUS: Seconds = 330
MEMORY: Seconds = 600
"""The weight of a request falls to 1/e in this time."""
HORIZON: Seconds = 800
"""A busy taxi counts as cover at its last stop: the later it gets there the less, and after this long not at all."""
RIVALRY = 0.05
"""How much each recent request near a taxi thins out the cover that it gives."""
WORTH_A_SECOND = 0.001
"""The recent requests that a move must save for each second of driving."""
SETTING_OFF: Seconds = 120
"""Added to every drive, so that taxis are not shuffled between neighbouring zones for next to nothing."""


class Repositioning:
    def __init__(self, travel: TravelTable) -> None:
        centres, self._zone_of = Zones.of(travel)
        self._seconds = travel.between(centres[:, None], centres)[..., 0].astype(np.float64)
        self._reach = np.clip(1 - self._seconds / COVER_RADIUS, 0, 1)
        self._demand = np.zeros(len(centres))
        self._ranks = centres.copy()
        """Where to wait in each zone: where its latest request came from, since people do board there."""
        self._last_seen: Seconds | None = None

    @property
    def has_seen_demand(self) -> bool:
        return bool(self._demand.any())

    def observe(self, now: Seconds, origins: Sequence[Place]) -> None:
        if self._last_seen is not None:
            self._demand *= np.exp((self._last_seen - now) / MEMORY)
        self._last_seen = now
        zones = self._zone_of[list(origins)]
        np.add.at(self._demand, zones, 1)
        self._ranks[zones] = origins

    def moves(self, free_at: NDArray[np.integer], free_in: NDArray[np.integer], idle: list[int]) -> dict[int, Place]:
        """Given where and how soon each taxi will be free, new places for some of the idle ones."""
        zones, size = self._zone_of[free_at], len(self._demand)
        supply = np.bincount(zones, np.clip(1 - free_in / HORIZON, 0, 1), size)
        # cover[a, b]: how much of a taxi in zone a is at the service of zone b.
        cover = self._reach / (1 + RIVALRY * (self._reach * self._demand[:, None]).sum(axis=0))
        at_risk, left_by_a_taxi = self._demand * np.exp(-(cover * supply[:, None]).sum(axis=0)), np.exp(-cover)
        idle_in, worth, moves = np.bincount(zones[idle], minlength=size), np.empty((2, size)), dict[int, Place]()
        in_turn = np.array(idle, np.intp)[np.argsort(zones[idle], kind="stable")]
        next_in = np.cumsum(idle_in) - idle_in
        for _ in idle:
            source, target = _best_move(self._seconds, left_by_a_taxi, at_risk, idle_in, worth)
            if source < 0:
                break
            at_risk *= left_by_a_taxi[target] / left_by_a_taxi[source]
            idle_in[source] -= 1
            moves[int(in_turn[next_in[source]])] = int(self._ranks[target])
            next_in[source] += 1
        return moves


@kernel
def _best_move(
    seconds: Floats, left_by_a_taxi: Floats, at_risk: Floats, idle_in: NDArray[np.intp], worth: Floats
) -> tuple[int, int]:
    """The zones between which one idle taxi does the most good, or (-1, -1) if no move is worth its drive."""
    gain, loss = worth[0], worth[1]
    for zone in range(len(at_risk)):
        gain[zone], loss[zone] = _worth_of_a_taxi(left_by_a_taxi[zone], at_risk)
    best, move = WORTH_A_SECOND, (-1, -1)
    for source in range(len(at_risk)):
        if idle_in[source]:
            for target in range(len(at_risk)):
                score = (gain[target] - loss[source]) / (seconds[source, target] + SETTING_OFF)
                if score > best:
                    best, move = score, (source, target)
    return move


@kernel
def _worth_of_a_taxi(left: Floats, at_risk: Floats) -> tuple[float, float]:
    """The requests that one more taxi in a zone would save, and those that one fewer would lose."""
    gain = loss = 0.0
    for zone in range(len(at_risk)):
        if left[zone] < 1:
            gain += at_risk[zone] * (1 - left[zone])
            loss += at_risk[zone] * (1 / left[zone] - 1)
    return gain, loss
