"""The `tree` planner (§7.4): Prim's rule, skipping the links that would break a limit."""

import heapq

import numpy as np

from coride.planning.ahead.arrays import NO_LIMIT, Arrays
from coride.planning.ahead.attempt import Attempt
from coride.planning.ahead.paper.branches import NOBODY, can_attach, nearest_child
from coride.planning.ahead.paper.forest import ORIGIN, Forest, growing


def tree(arrays: Arrays, attempt: Attempt) -> None:
    with growing(arrays, attempt) as forest:
        prim = _Prim(forest)
        while len(forest.parents) < arrays.riders:
            prim.step()
            attempt.check_in("Growing the tree")


class _Prim:
    """Each rider in the tree keeps one link on the heap: its lightest valid one, when that was last looked for."""

    def __init__(self, forest: Forest) -> None:
        self._forest, direct = forest, forest.arrays.direct()[:, 1]
        self._from_origin = np.argsort(direct, kind="stable")[::-1].tolist()
        self._links: list[tuple[int, int, int]] = []
        # While there are taxis, a link that is heavier than its rider's link from the origin is never taken.
        self._under = direct.copy() if forest.arrays.taxis >= len(direct) else np.full_like(direct, NO_LIMIT)

    def step(self) -> None:
        forest = self._forest
        while self._from_origin[-1] in forest.parents:
            self._from_origin.pop()
        nearest = self._from_origin[-1]
        has_taxi = forest.taxis < forest.arrays.taxis
        if not self._links or (has_taxi and forest.weight(ORIGIN, nearest) <= self._links[0][0]):
            self._attach(nearest, ORIGIN)  # with no link left, even if that takes an extra taxi (§7.4.6)
            return
        _, child, parent = heapq.heappop(self._links)
        if child not in forest.parents and can_attach(forest.arrays, forest.branches, parent, child):
            self._attach(child, parent)
        self._look_from(parent)

    def _attach(self, child: int, parent: int) -> None:
        self._forest.attach(child, parent)
        self._look_from(child)

    def _look_from(self, parent: int) -> None:
        weight, child = nearest_child(self._forest.arrays, self._forest.branches, parent, self._under)
        if child != NOBODY:
            heapq.heappush(self._links, (weight, child, parent))
