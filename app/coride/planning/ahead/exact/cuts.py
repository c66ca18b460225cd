"""Inequalities that every plan obeys and a fractional one may not.

Take a group of riders, and count a carpool once for each `size` of them, or part of that, that it holds. The whole
group then counts at least its own number over `size`, rounded up: five riders need two taxis of four, where a
fractional plan makes do with one and a quarter. As a row, each side is subtracted from its number of riders, so that
most coefficients are zero and none is negative.
"""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from coride.model.geo import Floats

Members: TypeAlias = NDArray[np.int16]
"""A row of riders for each carpool, filled up with the number of riders."""

LARGEST_GROUP, LARGEST_SIZE = 33, 6
_SEEDS = 200
_WORTH_CUTTING = 0.03
_CUTS_A_RIDER = 3
"""In one round, for each size."""


class Cuts(NamedTuple):
    groups: NDArray[np.uint8]
    """1 where a rider (row) is in a cut's group. The last row, for the filling of `Members`, is 0."""
    sizes: NDArray[np.int64]

    @classmethod
    def none(cls, riders: int) -> "Cuts":
        return cls(np.zeros((riders + 1, 0), np.uint8), np.zeros(0, np.int64))

    @property
    def limits(self) -> Floats:
        return self._rounded(self.groups.sum(axis=0)).astype(np.float64)

    def coefficients(self, members: Members) -> NDArray[np.float32]:
        """A row for each carpool."""
        held = np.zeros((len(members), len(self.sizes)), np.uint8)
        for riders in members.T:
            held += self.groups[riders]
        return self._rounded(held)

    def only(self, which: NDArray[np.bool_]) -> "Cuts":
        return Cuts(np.ascontiguousarray(self.groups[:, which]), self.sizes[which])

    def joined(self, other: "Cuts") -> "Cuts":
        return Cuts(np.hstack([self.groups, other.groups]), np.append(self.sizes, other.sizes))

    def _rounded(self, riders: NDArray[np.integer]) -> NDArray[np.float32]:
        return np.floor(riders.astype(np.float32) * (1 - 1 / self.sizes + 1e-4).astype(np.float32))


def broken_cuts(holds: NDArray[np.uint8], shares: Floats, random: np.random.Generator) -> Cuts:
    """`holds` is 1 where a rider (row) is in a carpool of the fractional plan, which uses `shares` of each."""
    riders, cuts = np.flatnonzero(holds.any(axis=1)), Cuts.none(len(holds))
    for size in range(2, min(int(holds.sum(axis=0).max(initial=0)), LARGEST_SIZE) + 1):
        found = dict(_grow_groups(holds[riders].astype(np.float32), shares.astype(np.float32), size, random))
        uses = np.zeros(len(holds) + 1, np.uint8)
        for group in sorted(found, key=found.__getitem__, reverse=True):
            if uses[riders[list(group)]].mean() < _CUTS_A_RIDER:
                column = np.zeros_like(uses)
                column[riders[list(group)]] = 1
                cuts, uses = cuts.joined(Cuts(column[:, None], np.array([size]))), uses + column
    return cuts


def _grow_groups(
    holds: NDArray[np.float32], shares: NDArray[np.float32], size: int, random: np.random.Generator
) -> Iterator[tuple[tuple[int, ...], float]]:
    """Each seed rider's group takes in whoever adds the least to its count. Gives the broken ones, with a merit."""
    seeds = np.arange(_SEEDS)
    groups, held = np.zeros((_SEEDS, len(holds)), np.bool_), np.zeros((_SEEDS, len(shares)), np.float32)
    for members in range(1, min(LARGEST_GROUP, len(holds)) + 1):
        added = ((held % size == 0) * shares) @ holds.T + 0.15 * random.random(groups.shape, np.float32) + 9 * groups
        newcomers = added.argmin(axis=1)
        groups[seeds, newcomers] = True
        held += holds[newcomers]
        short = -(-members // size) - np.ceil(held / size) @ shares
        for seed in np.flatnonzero(short > _WORTH_CUTTING):
            yield tuple(np.flatnonzero(groups[seed]).tolist()), float(short[seed]) / members**0.5
