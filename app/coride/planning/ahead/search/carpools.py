"""The plan that a search works on, as linked stops, and the kernels that change it and take changes back."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coride.kernels import kernel
from coride.planning.ahead.arrays import END, STOP, Arrays
from coride.planning.ahead.driving import may_follow
from coride.roads.legs import leg
from coride.roads.network import Records

LINKED = np.dtype(
    [
        ("earliest", "i8"),
        ("limit", "i8"),
        ("time", "i8"),
        ("latest", "i8"),  # any later, and this stop or one after it is late
        ("place", "i4"),
        ("next", "i4"),
        ("first", "i4"),  # of its carpool
        ("seconds", "i4"),  # to the next stop
        ("metres", "i4"),
        ("bags", "i4"),
        ("luggage", "i4"),  # aboard on leaving
        ("seats", "i2"),
        ("load", "i2"),
    ],
    align=True,
)
"""A stop with all that makes the check of an insertion constant-time. It fills one cache line."""

TALLY = np.dtype([(name, "i8") for name in ("metres", "carpools", "spare_taxis", "noted", "dice")])
"""`metres` and `carpools` are the change in this round."""
OUT = 0


class Hand(NamedTuple):
    """One thread's part of the plan, with its notes. Threads share `stops`, but never a carpool."""

    stops: Records
    marks: NDArray[np.int32]
    """For each rider a hash of its carpool's stops, or OUT if it is in none or is another thread's."""
    tally: Records
    is_noted: NDArray[np.bool_]
    noted_stops: NDArray[np.int32]
    noted_marks: NDArray[np.int32]
    noted: Records
    """The stops that this round has touched, as they were before."""
    scratch: NDArray[np.int32]

    @classmethod
    def on(cls, stops: Records, dice: int) -> "Hand":
        tally = np.zeros(4, TALLY)  # with room behind it, so that two threads' tallies share no cache line
        tally["dice"] = dice
        marks, is_noted = np.zeros(len(stops) // 2, np.int32), np.zeros(len(stops) // 2, np.bool_)
        noted_stops, noted_marks, scratch = np.zeros((3, len(stops)), np.int32)
        return cls(stops, marks, tally, is_noted, noted_stops, noted_marks, np.zeros(len(stops), LINKED), scratch)


def linked_stops(arrays: Arrays) -> Records:
    memory = np.zeros((len(arrays.stops) + 1) * LINKED.itemsize, np.uint8)
    start = -memory.ctypes.data % LINKED.itemsize
    stops = memory[start : start + len(arrays.stops) * LINKED.itemsize].view(LINKED)
    for name in STOP.fields or ():
        stops[name] = arrays.stops[name]
    return stops


@kernel
def refresh(arrays: Arrays, hand: Hand, first: int) -> bool:
    """Time the stops from `first` on, and begin a new carpool wherever the taxi is empty. Tells if all are valid."""
    valid = True
    while first != END:
        count, on_time = _drive(arrays, hand, first)
        last = hand.stops[hand.scratch[count - 1]]
        following = last["next"]
        hand.tally[0]["metres"] -= last["metres"]
        last["next"], last["seconds"], last["metres"] = END, 0, 0
        hand.tally[0]["carpools"] += following != END
        _look_back(hand, count)
        valid, first = valid and on_time, following
    return valid


@kernel
def _drive(arrays: Arrays, hand: Hand, first: int) -> tuple[int, bool]:
    """Until the taxi is empty. Lists the stops in `scratch`, and counts them."""
    index, count, valid = first, 0, True
    time, load, luggage = hand.stops[first]["earliest"], 0, 0
    while True:
        stop, hand.scratch[count], count = hand.stops[index], index, count + 1
        time, load, luggage = max(time, stop["earliest"]), load + stop["seats"], luggage + stop["bags"]
        stop["time"], stop["load"], stop["luggage"], stop["first"] = time, load, luggage, first
        valid &= (time <= stop["limit"]) & (load <= arrays.seats) & (luggage <= arrays.trunk)
        if load == 0:
            return count, valid
        time, index = time + stop["seconds"], stop["next"]
        valid &= may_follow(arrays.board_first, stop, hand.stops[index])


@kernel
def _look_back(hand: Hand, count: int) -> None:
    latest, mark = hand.stops[hand.scratch[count - 1]]["limit"], 0
    for index in hand.scratch[:count][::-1]:
        stop = hand.stops[index]
        latest = stop["latest"] = min(latest - stop["seconds"], stop["limit"])
        mark = (mark + index + 1) * 0x5851F42D4C957F2D
    for index in hand.scratch[:count]:
        hand.marks[index >> 1] = (mark >> 32) | 1


@kernel
def join(arrays: Arrays, hand: Hand, before: int, after: int) -> None:
    """Make one stop the next of another. Either may be END."""
    if before != END:
        stop = hand.stops[before]
        hand.tally[0]["metres"] -= stop["metres"]
        place = stop["place"] if after == END else hand.stops[after]["place"]
        stop["seconds"], stop["metres"] = leg(arrays.legs, stop["place"], place)
        stop["next"] = after
        hand.tally[0]["metres"] += stop["metres"]


@kernel
def lay_out(arrays: Arrays, hand: Hand, plan: NDArray[np.int32], firsts: NDArray[np.intp]) -> None:
    for index, after in enumerate(plan):
        join(arrays, hand, index, after)
    for first in firsts:
        refresh(arrays, hand, first)


@kernel
def remove(arrays: Arrays, hand: Hand, rider: int) -> bool:
    """Tells if what is left is valid: a rider's detour may be what made the way quick enough."""
    index = hand.stops[2 * rider]["first"]
    note(hand, index)
    first = kept = END
    while index != END:
        following = hand.stops[index]["next"]
        if index >> 1 == rider:
            join(arrays, hand, index, END)
        else:
            if kept == END:
                first = index
            elif hand.stops[kept]["next"] != index:
                join(arrays, hand, kept, index)
            kept = index
        index = following
    join(arrays, hand, kept, END)
    hand.marks[rider] = OUT
    hand.tally[0]["carpools"] -= first == END
    return refresh(arrays, hand, first)


@kernel
def note(hand: Hand, first: int) -> None:
    """Remember a carpool as it is, unless this round has touched it already."""
    if not hand.is_noted[first >> 1]:
        index, count = first, hand.tally[0]["noted"]
        while index != END:
            hand.noted[count], hand.noted_stops[count] = hand.stops[index], index
            hand.noted_marks[count], hand.is_noted[index >> 1] = hand.marks[index >> 1], True
            index, count = hand.stops[index]["next"], count + 1
        hand.tally[0]["noted"] = count


@kernel
def end_round(hand: Hand, keep: bool) -> None:
    tally = hand.tally[0]
    for entry in range(tally["noted"]):
        index = hand.noted_stops[entry]
        hand.is_noted[index >> 1] = False
        if not keep:
            hand.stops[index], hand.marks[index >> 1] = hand.noted[entry], hand.noted_marks[entry]
    tally["spare_taxis"] -= tally["carpools"] if keep else 0
    tally["metres"] = tally["carpools"] = tally["noted"] = 0
