"""The spanning tree of §7.4 and §7.5, whose subtrees under the origin are the taxis.

A vertex is a rider. Its link from the origin weighs its direct trip, and a link between two riders the distance between
their origins plus that between their destinations. With one origin these are just the paper's weights. With many, the
origin is a virtual one, and a rider's pickup and drop-off hang under those of its parent. A taxi makes its pickups
depth-first and then its drop-offs depth-first, so each pickup is before its drop-off.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

import numpy as np

from coride.model.counts import count_of
from coride.planning.ahead.arrays import END, Arrays, Successors, link, mirror
from coride.planning.ahead.attempt import Attempt
from coride.planning.ahead.paper.branches import Branches, is_valid_order, write_stops

ORIGIN = -1


class Forest:
    def __init__(self, arrays: Arrays) -> None:
        self.arrays, self.branches = arrays, Branches.none(arrays)
        self.parents: dict[int, int] = {}
        self._children: dict[int, list[int]] = {}
        self._direct = arrays.direct()[:, 1].tolist()
        self._places = arrays.stops["place"].reshape(-1, 2).tolist()
        self.taxis = 0

    def weight(self, parent: int, child: int) -> int:
        if parent == ORIGIN:
            return int(self._direct[child])
        (a, b), (c, d), legs = self._places[parent], self._places[child], self.arrays.legs
        return legs.item(a, c, 1) + legs.item(b, d, 1)

    def path_up(self, rider: int) -> list[int]:
        """From a rider to the first of its taxi."""
        path = [rider]
        while self.parents[path[-1]] != ORIGIN:
            path.append(self.parents[path[-1]])
        return path

    def attach(self, rider: int, parent: int) -> None:
        self._children[rider] = []
        self._hang(rider, parent)
        self._record(self.path_up(rider)[-1])

    def try_to_move(self, new_parents: Mapping[int, int]) -> bool:
        """Give some riders other parents, unless a taxi would then break a limit."""
        old_parents, taxis = {rider: self.parents[rider] for rider in new_parents}, self.taxis
        touched = {*new_parents, *new_parents.values(), *old_parents.values()} - {ORIGIN}
        old_children = {rider: self._children[rider].copy() for rider in touched}
        for rider, parent in new_parents.items():
            self._unhang(rider)
            self._hang(rider, parent)
        roots = {self.path_up(rider)[-1] for rider in touched}
        orders = (np.array(self._depth_first(root), np.int32) for root in roots)
        within_taxis = self.taxis <= max(self.arrays.taxis, taxis)
        if within_taxis and all(is_valid_order(self.arrays, order, self.branches.stops) for order in orders):
            for root in roots:
                self._record(root)
            return True
        self.parents |= old_parents
        self._children |= old_children
        self.taxis = taxis
        return False

    def plan(self) -> Successors:
        """Riders who are not in the tree yet ride alone."""
        roots = (root for root, parent in self.parents.items() if parent == ORIGIN)
        return link(self.arrays.riders, map(self._stops, roots))

    def _stops(self, root: int) -> list[int]:
        order = np.array(self._depth_first(root), np.int32)
        write_stops(self.arrays, order, self.branches.stops)
        return list(self.branches.stops[: 2 * len(order)].tolist())

    def _hang(self, rider: int, parent: int) -> None:
        self.parents[rider] = parent
        if parent == ORIGIN:
            self.taxis += 1
        else:
            self._children[parent].append(rider)

    def _unhang(self, rider: int) -> None:
        if (parent := self.parents[rider]) == ORIGIN:
            self.taxis -= 1
        else:
            self._children[parent].remove(rider)

    def _depth_first(self, root: int) -> list[int]:
        order, stack = [], [root]
        while stack:
            order.append(stack.pop())
            stack += reversed(self._children[order[-1]])
        return order

    def _record(self, root: int) -> None:
        """Write a taxi's order where the kernels can read it."""
        order, riders = self._depth_first(root), self.branches.riders
        last: dict[int, int] = {}
        for rider, after in zip(reversed(order), [END, *reversed(order)], strict=False):
            last[rider] = last[self._children[rider][-1]] if self._children[rider] else rider
            riders[rider] = root, after, last[rider]


@contextmanager
def growing(arrays: Arrays, attempt: Attempt) -> Iterator[Forest]:
    """A tree whose plan is handed in, finished or not."""
    forest = Forest(arrays.with_one_origin())
    try:
        yield forest
    finally:
        if left := arrays.riders - len(forest.parents):
            alone = "It rides alone" if left == 1 else "They ride alone"
            attempt.note = f"It was cut short with {count_of(left, 'request')} still to place. {alone}."
        attempt.offer(forest.plan() if forest.arrays is arrays else mirror(forest.plan()), even_if_worse=True)
