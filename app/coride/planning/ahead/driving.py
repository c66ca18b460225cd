"""Kernels that time and check a carpool. They mirror `planning.rules`, which has the last word."""

import numpy as np
from numpy.typing import NDArray

from coride.kernels import kernel
from coride.planning.ahead.arrays import END, Arrays, Successors, firsts_of
from coride.roads.legs import leg
from coride.roads.network import Record


@kernel
def may_follow(board_first: bool, before: Record, after: Record) -> bool:
    """At one place people alight before others board. With `board_first`, nobody boards once anyone has alighted."""
    if before["seats"] > 0:
        return bool(after["seats"] > 0 or before["place"] != after["place"])
    return bool(after["seats"] < 0 or not board_first)


@kernel
def is_valid_carpool(arrays: Arrays, carpool: NDArray[np.int32]) -> bool:
    """For stops among which each pickup is known to come before its drop-off."""
    before = arrays.stops[carpool[0]]
    time, seats, bags = before["earliest"], before["seats"], before["bags"]
    for index in carpool[1:]:
        stop = arrays.stops[index]
        if seats == 0 or not may_follow(arrays.board_first, before, stop):
            return False
        time = max(time + leg(arrays.legs, before["place"], stop["place"])[0], stop["earliest"])
        before, seats, bags = stop, seats + stop["seats"], bags + stop["bags"]
        if time > stop["limit"] or seats > arrays.seats or bags > arrays.trunk:
            return False
    return bool(seats == 0)


def is_valid_plan(arrays: Arrays, plan: Successors) -> bool:
    if plan.shape != arrays.stops.shape or not ((plan >= END) & (plan < len(plan))).all():
        return False
    if np.bincount(plan[plan != END]).max(initial=0) > 1:
        return False
    scratch, first_of = np.full((2, len(plan)), END, np.int32)
    return _all_valid(arrays, plan, firsts_of(plan), scratch, first_of) and bool((first_of != END).all())


@kernel
def _all_valid(
    arrays: Arrays, plan: Successors, firsts: NDArray[np.intp], scratch: NDArray[np.int32], first_of: NDArray[np.int32]
) -> bool:
    for first in firsts:
        stop, count = first, 0
        while stop != END:
            if stop & 1 and first_of[stop - 1] != first:
                return False
            first_of[stop], scratch[count] = first, stop
            stop, count = plan[stop], count + 1
        if not is_valid_carpool(arrays, scratch[:count]):
            return False
    return True
