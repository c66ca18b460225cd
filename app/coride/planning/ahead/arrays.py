"""A problem as integer arrays. Rider r's pickup is stop 2r, and its drop-off stop 2r + 1."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

NO_LIMIT = 2**50
END = -1

STOP = np.dtype(
    [
        ("earliest", "i8"),
        ("limit", "i8"),
        ("place", "i4"),
        ("seats", "i4"),  # taken at a pickup; negative at a drop-off
        ("bags", "i4"),
    ],
    align=True,
)

Successors: TypeAlias = NDArray[np.int32]
"""How planners write a plan: for each stop the next of its carpool, or END."""


class Arrays(NamedTuple):
    """Only riders who can ride alone. One who won't share takes every seat."""

    stops: NDArray[Any]
    legs: NDArray[np.int32]
    """`legs[a, b]` is (seconds, metres), with the dwell at a included."""
    legs_to: NDArray[np.int32]
    """`legs_to[b, a]` is the same, so that the ways into one place also lie together in memory."""
    seats: int
    trunk: int
    taxis: int
    board_first: bool

    @property
    def riders(self) -> int:
        return len(self.stops) // 2

    @property
    def has_one_origin(self) -> bool:
        return self.board_first and len(np.unique(self.stops["place"][::2])) == 1

    @property
    def has_one_destination(self) -> bool:
        return self.board_first and len(np.unique(self.stops["place"][1::2])) == 1

    def direct(self) -> NDArray[np.int64]:
        """Each rider's (seconds, metres) alone."""
        return np.asarray(self.legs[self.stops["place"][::2], self.stops["place"][1::2]], np.int64)

    def mirrored(self) -> "Arrays":
        """With direction and time reversed, so that one origin becomes one destination. See `mirror`."""
        stops = self.stops[np.arange(len(self.stops)) ^ 1]
        stops["earliest"], stops["limit"] = -stops["limit"], -stops["earliest"]
        stops["seats"], stops["bags"] = -stops["seats"], -stops["bags"]
        return self._replace(stops=stops, legs=self.legs_to, legs_to=self.legs)

    def with_one_origin(self) -> "Arrays":
        """Mirrored if that gives it one origin, and else itself."""
        return self.mirrored() if self.has_one_destination and not self.has_one_origin else self

    def measure(self, plan: Successors) -> tuple[int, int]:
        """Its extra taxis and its metres. Of two plans, the one with the smaller pair is the better."""
        going_on, place = np.flatnonzero(plan != END), self.stops["place"]
        metres = self.legs[place[going_on], place[plan[going_on]], 1].sum(dtype=np.int64)
        return max(len(plan) - len(going_on) - self.taxis, 0), int(metres)


def link(riders: int, carpools: Iterable[Sequence[int]] = ()) -> Successors:
    """Riders who are in none of the carpools ride alone."""
    plan = np.full(2 * riders, END, np.int32)
    plan[::2] = np.arange(1, 2 * riders, 2)
    for stops in carpools:
        for stop, after in pairwise([*stops, END]):
            plan[stop] = after
    return plan


def firsts_of(plan: Successors) -> NDArray[np.intp]:
    """The first stop of each carpool."""
    return np.flatnonzero(np.bincount(plan[plan != END], minlength=len(plan)) == 0)


def carpools_of(plan: Successors) -> Iterator[list[int]]:
    """Of a plan that is known to be valid."""
    successors = plan.tolist()
    for first in firsts_of(plan).tolist():
        stops = [first]
        while successors[stops[-1]] != END:
            stops.append(successors[stops[-1]])
        yield stops


def mirror(plan: Successors) -> Successors:
    """A plan of the mirrored problem as one of the problem, or the other way round."""
    going_on, mirrored = np.flatnonzero(plan != END), np.full_like(plan, END)
    mirrored[plan[going_on] ^ 1] = going_on ^ 1
    return mirrored
