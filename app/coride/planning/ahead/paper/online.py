"""The `online` planner (§7.5): adds one request at a time to the tree, in `ready` order."""

from itertools import pairwise

import numpy as np

from coride.planning.ahead.arrays import NO_LIMIT, Arrays
from coride.planning.ahead.attempt import Attempt
from coride.planning.ahead.paper.branches import NOBODY, find_close, nearest_parent
from coride.planning.ahead.paper.forest import ORIGIN, Forest, growing

CLOSE_VERTICES = 6


def online(arrays: Arrays, attempt: Attempt) -> None:
    with growing(arrays, attempt) as forest:
        for rider in range(arrays.riders):
            attempt.check_in("Adding requests")
            add(forest, rider)


def add(forest: Forest, rider: int) -> None:
    """In time linear in the tree's size."""
    arrays, from_origin = forest.arrays, forest.weight(ORIGIN, rider)
    parent = nearest_parent(arrays, forest.branches, rider, from_origin if forest.taxis < arrays.taxis else NO_LIMIT)
    forest.attach(rider, ORIGIN if parent == NOBODY else parent)
    close = np.empty((CLOSE_VERTICES, 2), np.int64)
    find_close(arrays, forest.branches, rider, close)
    # The origin is a vertex like any other.
    for _, other in sorted([*close.tolist(), [from_origin, ORIGIN]])[:CLOSE_VERTICES]:
        if other != NOBODY:
            _swap_longest_link(forest, rider, other)


def _swap_longest_link(forest: Forest, rider: int, other: int) -> None:
    """On the path between the two, for the direct link. What hung from the longest link is turned round."""
    mine, theirs = forest.path_up(rider), [] if other == ORIGIN else forest.path_up(other)
    while mine and theirs and mine[-1] == theirs[-1]:
        del mine[-1], theirs[-1]
    longest = max(mine + theirs, key=lambda child: forest.weight(forest.parents[child], child))
    chain = [other, *mine] if longest in mine else [rider, *theirs]
    if forest.weight(chain[0], chain[1]) < forest.weight(forest.parents[longest], longest):
        forest.try_to_move({child: parent for parent, child in pairwise(chain[: chain.index(longest) + 1])})
