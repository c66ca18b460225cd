"""Kernels that extend part-driven carpools by one stop, and keep only those that no other outdoes.

Two labels that have served the same stops and stand at the same one have the same future. If one got there no later
and no longer, the other is dropped. Nothing here assumes the triangle inequality, for times or for distances.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coride.kernels import kernel
from coride.planning.ahead.arrays import Arrays
from coride.planning.ahead.driving import may_follow
from coride.roads.legs import leg
from coride.roads.network import Record, Records

ROOT = 0
LABEL = np.dtype(
    [("time", "i8"), ("metres", "i8"), ("parent", "i4"), ("key", "u4"), ("stop", "i4"), ("aboard", "i4")], align=True
)
"""A carpool so far: its parent's stops, and then `stop`. It is complete when no party is `aboard`."""


class Labels(NamedTuple):
    all: Records
    used: NDArray[np.int64]
    """One number: how many are in use. They lie in layers, by their number of stops."""
    slots: NDArray[np.int32]
    """A hash table of the newest layer. A slot that names an older label is free."""
    keys: NDArray[np.int64]
    """A random number for each stop, from which a set of stops gets its hash."""
    least: NDArray[np.int32]
    """The least seconds between two places, by any way round."""
    one_destination: bool
    served: NDArray[np.bool_]
    aboard: NDArray[np.int32]
    """These two describe the label that is being extended: its stops, and the drop-offs that it has yet to make."""


@kernel
def shorten_by_way_of(least: NDArray[np.int32], first: int, last: int) -> None:
    """These places' turns of Floyd and Warshall's algorithm."""
    for via in range(first, last):
        onward = least[via]
        for row in least:
            there = row[via]
            for end in range(len(row)):
                row[end] = min(row[end], there + onward[end])


@kernel
def extend(arrays: Arrays, labels: Labels, first: int, last: int, layer: int) -> bool:
    """Add the children of these labels to the layer that begins at `layer`. Tells if there was room."""
    for parent in range(first, last):
        if labels.used[0] + len(arrays.stops) > len(labels.all):
            return False
        if parent == ROOT or labels.all[parent]["aboard"]:
            key, seats, bags = _recall(arrays, labels, parent)
            aboard = labels.aboard[: labels.all[parent]["aboard"]]
            for dropoff in aboard:
                # With one destination the taxi never comes back to it, so nobody's turn can be skipped.
                if not labels.one_destination or _is_first_of(arrays, dropoff, aboard):
                    _try(arrays, labels, parent, dropoff, key, layer)
            if seats < arrays.seats:
                for pickup in range(0, len(arrays.stops), 2):
                    stop = arrays.stops[pickup]
                    has_room = seats + stop["seats"] <= arrays.seats and bags + stop["bags"] <= arrays.trunk
                    if has_room and not labels.served[pickup]:
                        _try(arrays, labels, parent, pickup, key, layer)
            _forget(labels, parent)
    return True


@kernel
def _recall(arrays: Arrays, labels: Labels, label: int) -> tuple[int, int, int]:
    """Fill in `served` and `aboard`, and give the hash of the stops, and the seats and the trunk space taken."""
    key = seats = bags = parties = 0
    while label != ROOT:
        index = labels.all[label]["stop"]
        labels.served[index] = True
        if not index & 1 and not labels.served[index + 1]:
            labels.aboard[parties], parties = index + 1, parties + 1
        key ^= labels.keys[index]
        seats, bags = seats + arrays.stops[index]["seats"], bags + arrays.stops[index]["bags"]
        label = labels.all[label]["parent"]
    return key, seats, bags


@kernel
def _forget(labels: Labels, label: int) -> None:
    while label != ROOT:
        labels.served[labels.all[label]["stop"]] = False
        label = labels.all[label]["parent"]


@kernel
def _is_first_of(arrays: Arrays, stop: int, stops: NDArray[np.int32]) -> bool:
    is_first = True
    for other in stops:
        is_first &= not _comes_first(arrays, other, stop)
    return is_first


@kernel
def _comes_first(arrays: Arrays, one: int, other: int) -> bool:
    """Pickups at one place, or drop-offs, are served by their limits. If any order is on time, that one is."""
    return bool((arrays.stops[one]["limit"], one) < (arrays.stops[other]["limit"], other))


@kernel
def _try(arrays: Arrays, labels: Labels, parent: int, index: int, key: int, layer: int) -> None:
    label, stop = labels.all[parent], arrays.stops[index]
    time, metres = stop["earliest"], 0
    if parent != ROOT:
        before = arrays.stops[label["stop"]]
        seconds, length = leg(arrays.legs, before["place"], stop["place"])
        time, metres = max(label["time"] + seconds, time), label["metres"] + length
        if time > stop["limit"] or not may_follow(arrays.board_first, before, stop):
            return
        queues = before["place"] == stop["place"] and label["stop"] & 1 == index & 1
        if queues and not _comes_first(arrays, label["stop"], index):
            return
    if _all_can_arrive(arrays, labels, label["aboard"], index, time):
        child = labels.all[labels.used[0]]
        child["parent"], child["stop"], child["metres"] = parent, index, metres
        child["aboard"] = label["aboard"] + (-1 if index & 1 else 1)
        # When and where a complete carpool ends does not matter.
        child["time"] = time if child["aboard"] else 0
        child["key"] = (key ^ labels.keys[index]) + (labels.keys[index] >> 32 if child["aboard"] else 0)
        _keep_unless_outdone(labels, child, layer)


@kernel
def _all_can_arrive(arrays: Arrays, labels: Labels, parties: int, index: int, time: int) -> bool:
    onward = labels.least[arrays.stops[index]["place"]]
    for dropoff in labels.aboard[:parties]:
        if time + onward[arrays.stops[dropoff]["place"]] > arrays.stops[dropoff]["limit"]:
            return False
    return bool(time + onward[arrays.stops[index | 1]["place"]] <= arrays.stops[index | 1]["limit"])


@kernel
def _keep_unless_outdone(labels: Labels, child: Record, layer: int) -> None:
    """`child` is the first unused label. A rival that it outdoes has no children yet, so it can take its place."""
    mask = len(labels.slots) - 1
    slot = child["key"] & mask
    while labels.slots[slot] >= layer:
        rival = labels.all[labels.slots[slot]]
        if rival["key"] == child["key"] and _same_state(labels, labels.slots[slot], child):
            if rival["time"] <= child["time"] and rival["metres"] <= child["metres"]:
                return
            if child["time"] <= rival["time"] and child["metres"] <= rival["metres"]:
                labels.all[labels.slots[slot]] = child
                return
        slot = (slot + 1) & mask
    labels.slots[slot] = labels.used[0]
    labels.used[0] += 1


@kernel
def _same_state(labels: Labels, rival: int, child: Record) -> bool:
    """Stop by stop: a proof must not rest on a hash."""
    if child["aboard"] and labels.all[rival]["stop"] != child["stop"]:
        return False
    while rival != ROOT:
        index = labels.all[rival]["stop"]
        if index != child["stop"] and not labels.served[index]:
            return False
        rival = labels.all[rival]["parent"]
    return True
