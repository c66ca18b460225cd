"""Each rider's best partners, by what the two would save in a carpool of their own.

A rider is compared only with those who are ready at about the same time, so the work grows in proportion to the riders.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coride.kernels import kernel
from coride.planning.ahead.arrays import NO_LIMIT, Arrays
from coride.roads.legs import leg
from coride.roads.network import Record, Records

PARTNERS = 40
NOBODY = -1
_FEWEST_COMPARED, _MOST_COMPARED = 300, 8000
"""Of the riders who are ready before one, and of those after it."""
_PAIRS_A_SECOND = 60_000_000
_NO_SAVING = -NO_LIMIT

TRIP = np.dtype(
    [
        ("ready", "i8"),
        ("pickup_by", "i8"),
        ("due", "i8"),
        *((name, "i4") for name in ("seconds", "metres", "seats", "bags")),
    ]
)
PARTNER = np.dtype([("rider", "i4"), ("mark", "i4"), ("metres", "i4")])
"""With a memo: what it costs to join the partner's carpool, for as long as that carpool has this mark."""


class DirectTrips(NamedTuple):
    """The riders, in `ready` order."""

    origins: NDArray[np.int32]
    destinations: NDArray[np.int32]
    details: Records
    first: NDArray[np.intp]
    last: NDArray[np.intp]
    """A rider can overlap only with those from `first` up to `last`."""

    @classmethod
    def of(cls, arrays: Arrays, thread_seconds: float) -> "DirectTrips":
        """When time is short, each rider is compared only with those who are ready nearest to it."""
        reach = int(np.clip(thread_seconds * _PAIRS_A_SECOND / arrays.riders / 2, _FEWEST_COMPARED, _MOST_COMPARED))
        pickups, dropoffs, (seconds, metres) = arrays.stops[::2], arrays.stops[1::2], arrays.direct().T
        details, riders = np.zeros(arrays.riders, TRIP), np.arange(arrays.riders)
        ready, due = pickups["earliest"], dropoffs["limit"]
        details["ready"], details["due"], details["seconds"], details["metres"] = ready, due, seconds, metres
        details["pickup_by"] = np.minimum(pickups["limit"], due - seconds)
        details["seats"], details["bags"] = pickups["seats"], pickups["bags"]
        first = np.maximum(np.searchsorted(np.maximum.accumulate(due), ready), riders - reach)
        last = np.minimum(np.searchsorted(ready, due, side="right"), riders + reach)
        return cls(pickups["place"].copy(), dropoffs["place"].copy(), details, first, last)


@kernel
def find_partners(
    arrays: Arrays, trips: DirectTrips, riders: NDArray[np.intp], partners: Records, savings: NDArray[np.int64]
) -> None:
    """Fill these riders' rows of `partners`, the best first. `savings` is room for one row."""
    for rider in riders:
        row, me = partners[rider], trips.details[rider]
        savings[:] = _NO_SAVING
        for other in range(trips.first[rider], trips.last[rider]):
            you = trips.details[other]
            if _could_meet(arrays, trips, rider, other) and other != rider and _have_room(arrays, me, you):
                saving = me["metres"] + you["metres"] - _shared_metres(arrays, trips, rider, other)
                if saving > savings[-1]:
                    _rank(row, savings, other, saving)


@kernel
def _could_meet(arrays: Arrays, trips: DirectTrips, rider: int, other: int) -> bool:
    """Whether either can fetch the other and still be on time. It has no branch, since most pairs fail it."""
    me, you = trips.details[rider], trips.details[other]
    origin, there = trips.origins[rider], trips.origins[other]
    you_board = max(me["ready"] + leg(arrays.legs, origin, there)[0], you["ready"])
    i_board = max(you["ready"] + leg(arrays.legs_to, origin, there)[0], me["ready"])
    i_arrive = you_board + leg(arrays.legs_to, trips.destinations[rider], there)[0]
    you_arrive = i_board + leg(arrays.legs, origin, trips.destinations[other])[0]
    i_fetch = (you_board <= you["pickup_by"]) & (i_arrive <= me["due"])
    return bool(i_fetch | ((i_board <= me["pickup_by"]) & (you_arrive <= you["due"])))


@kernel
def _have_room(arrays: Arrays, me: Record, you: Record) -> bool:
    return bool(me["seats"] + you["seats"] <= arrays.seats and me["bags"] + you["bags"] <= arrays.trunk)


@kernel
def _shared_metres(arrays: Arrays, trips: DirectTrips, rider: int, other: int) -> int:
    """The shortest of the four orders that is on time. It reads only the first rider's rows, which stay in cache."""
    legs, legs_to = arrays.legs, arrays.legs_to
    origin, destination, me = trips.origins[rider], trips.destinations[rider], trips.details[rider]
    there, beyond, you = trips.origins[other], trips.destinations[other], trips.details[other]
    mine, yours = leg(legs, origin, destination), (you["seconds"], you["metres"])
    me_then_you, you_then_me = leg(legs, destination, beyond), leg(legs_to, destination, beyond)
    fetch_you, fetch_me = leg(legs, origin, there), leg(legs_to, origin, there)
    return min(
        _in_order(me, you, me, you, fetch_you, leg(legs_to, destination, there), me_then_you),
        _in_order(me, you, you, me, fetch_you, yours, you_then_me),
        _in_order(you, me, me, you, fetch_me, mine, me_then_you),
        _in_order(you, me, you, me, fetch_me, leg(legs, origin, beyond), you_then_me),
    )


@kernel
def _in_order(
    first_in: Record, last_in: Record, first_out: Record, last_out: Record,
    fetch: tuple[int, int], share: tuple[int, int], finish: tuple[int, int],
) -> int:  # fmt: skip
    boards = max(first_in["ready"] + fetch[0], last_in["ready"])
    alights = boards + share[0]
    on_time = (
        (boards <= last_in["pickup_by"]) & (alights <= first_out["due"]) & (alights + finish[0] <= last_out["due"])
    )
    return fetch[1] + share[1] + finish[1] if on_time else 2 * NO_LIMIT


@kernel
def _rank(row: Records, savings: NDArray[np.int64], other: int, saving: int) -> None:
    place = len(savings) - 1
    while place and savings[place - 1] < saving:
        savings[place], row[place]["rider"] = savings[place - 1], row[place - 1]["rider"]
        place -= 1
    savings[place], row[place]["rider"] = saving, other
