"""The `exact` and `auto` planners: a quick search for a plan to beat, and then a proof."""

import time
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from functools import partial

import numpy as np

from coride.planning.ahead.arrays import END, Arrays, Successors, link, mirror
from coride.planning.ahead.attempt import Attempt
from coride.planning.ahead.exact.listing import MOST_RIDERS, OutOfReach, list_carpools
from coride.planning.ahead.exact.proof import Proof
from coride.planning.ahead.following import follow
from coride.planning.ahead.search.planner import Search, searching

_QUICK_SEARCH, _AUTO_LISTING = 0.1, 0.3
"""Shares of the time that is left."""
_SECONDS_A_RIDER = 0.004


def exact(arrays: Arrays, attempt: Attempt) -> None:
    """The proof gets all the time that it can use."""
    with _after_a_quick_search(arrays, attempt) as search:
        if carpools := _Carpools.listed(arrays, attempt, attempt.seconds_left):
            carpools.prove()
        else:
            attempt.note = "There are too many valid carpools to list, so this is the search's plan."
            search.run(attempt.seconds_left)


def auto(arrays: Arrays, attempt: Attempt) -> None:
    """The listing gets only part of the time, and the search goes on beside the proof."""
    with _after_a_quick_search(arrays, attempt) as search:
        if carpools := _Carpools.listed(arrays, attempt, _AUTO_LISTING * attempt.seconds_left):
            with closing(search.steps(attempt.seconds_left, max(search.threads - 1, 1))) as meanwhile:
                carpools.prove(meanwhile)
        else:
            search.run(attempt.seconds_left)


@contextmanager
def _after_a_quick_search(arrays: Arrays, attempt: Attempt) -> Iterator[Search]:
    with searching(arrays, attempt) as search:
        if arrays.riders <= MOST_RIDERS:
            search.run(min(_QUICK_SEARCH * attempt.seconds_left, _SECONDS_A_RIDER * arrays.riders))
        yield search


class _Carpools:
    def __init__(self, arrays: Arrays, attempt: Attempt, seconds: float) -> None:
        self._arrays, self._attempt = arrays, attempt
        # From one origin, a carpool's riders must all be chosen before its first leg shows whether they can share.
        # Backward, each next rider is tried on the way, and there are far fewer labels.
        self._mirrored = arrays.has_one_origin
        check_in, deadline = partial(attempt.check_in, "Listing the valid carpools"), time.monotonic() + seconds
        self._listing = list_carpools(arrays.mirrored() if self._mirrored else arrays, check_in, deadline)

    @classmethod
    def listed(cls, arrays: Arrays, attempt: Attempt, seconds: float) -> "_Carpools | None":
        try:
            return cls(arrays, attempt, seconds)
        except OutOfReach:
            return None

    def prove(self, meanwhile: Iterable[None] = ()) -> None:
        arrays, attempt, (stops, metres) = self._arrays, self._attempt, self._listing
        is_pickup = stops & 1 == 0  # END is odd
        members = np.full((len(stops), stops.shape[1] // 2), arrays.riders, np.int16)
        members[np.arange(members.shape[1]) < is_pickup.sum(axis=1)[:, None]] = stops[is_pickup] >> 1
        best = int((attempt.best == END).sum()), attempt.distance
        proof = Proof(arrays.riders, members, metres, arrays.taxis, *best)
        follow(proof, self._plan, attempt, f"Choosing among {len(stops):,} carpools", meanwhile)

    def _plan(self, chosen: list[int]) -> Successors:
        plan = link(self._arrays.riders, (row[row != END].tolist() for row in self._listing.stops[chosen]))
        return mirror(plan) if self._mirrored else plan
