"""Kernels that find where in a carpool a rider adds the least mileage, and put it there."""

from typing import TypeAlias

from coride.kernels import kernel
from coride.planning.ahead.arrays import END, Arrays
from coride.planning.ahead.driving import may_follow
from coride.planning.ahead.search.carpools import Hand, join, note, refresh
from coride.roads.legs import leg
from coride.roads.network import Record, Records

NO_ROOM = 2**31 - 1


Insertion: TypeAlias = tuple[int, int, int]
"""The metres added, the stop before the pickup (END at the very front), and the stop before the drop-off."""


@kernel
def cheapest_in(arrays: Arrays, stops: Records, rider: int, first: int) -> Insertion:
    pickup, best = stops[2 * rider], (NO_ROOM, END, END)
    if pickup["earliest"] <= stops[first]["latest"] and not _queues_behind(pickup, stops[first]):
        best = _cheapest_dropoff(arrays, stops, rider, END, first, pickup["earliest"], 0, best)
    index = first
    while stops[index]["next"] != END and stops[index]["time"] <= pickup["limit"]:
        before = stops[index]
        if _has_room(arrays, before, pickup) and _may_board_between(before, pickup, stops[before["next"]]):
            seconds, metres = leg(arrays.legs_to, pickup["place"], before["place"])
            time = max(before["time"] + seconds, pickup["earliest"])
            if time > pickup["limit"]:
                break  # by way of more stops it can only be later
            if may_follow(arrays.board_first, before, pickup):
                added = metres - before["metres"]
                best = _cheapest_dropoff(arrays, stops, rider, index, before["next"], time, added, best)
        index = before["next"]
    return best


@kernel
def _queues_behind(pickup: Record, other: Record) -> bool:
    """At one place parties board in `ready` order. No other order is better, so no other is tried."""
    both_board = (pickup["place"] == other["place"]) & (pickup["seats"] > 0) & (other["seats"] > 0)
    return bool(both_board & (other["earliest"] < pickup["earliest"]))


@kernel
def _may_board_between(before: Record, pickup: Record, after: Record) -> bool:
    in_turn = not (_queues_behind(pickup, after) or _queues_behind(before, pickup))
    return bool(pickup["earliest"] <= after["latest"] and in_turn)


@kernel
def _has_room(arrays: Arrays, stop: Record, pickup: Record) -> bool:
    return bool((stop["load"] + pickup["seats"] <= arrays.seats) & (stop["luggage"] + pickup["bags"] <= arrays.trunk))


@kernel
def _cheapest_dropoff(
    arrays: Arrays, stops: Records, rider: int, pickup_after: int, index: int, time: int, added: int, best: Insertion
) -> Insertion:
    """Carry the rider along from its pickup, which comes just before stop `index`, and try to let it out after each."""
    pickup, dropoff = stops[2 * rider], stops[2 * rider + 1]
    seconds, metres = leg(arrays.legs, pickup["place"], stops[index]["place"])
    if time + seconds > stops[index]["latest"]:
        return best
    if pickup_after != END:
        detour = added + _detour(arrays, stops, pickup, dropoff, index, time)
        if detour < best[0]:
            best = detour, pickup_after, 2 * rider
    if not may_follow(arrays.board_first, pickup, stops[index]):
        return best
    added += metres
    while index != END and added < best[0] and _has_room(arrays, stops[index], pickup):
        stop = stops[index]
        time = max(time + seconds, stop["earliest"])
        if time > dropoff["limit"]:
            break
        detour = added - stop["metres"] + _detour(arrays, stops, stop, dropoff, stop["next"], time)
        if detour < best[0]:
            best = detour, pickup_after, index
        index, seconds = stop["next"], stop["seconds"]
    return best


@kernel
def _detour(arrays: Arrays, stops: Records, before: Record, dropoff: Record, after: int, time: int) -> int:
    """The metres from one stop to the next by way of a drop-off."""
    seconds, metres = leg(arrays.legs_to, dropoff["place"], before["place"])
    time = max(time + seconds, dropoff["earliest"])
    if time > dropoff["limit"] or not may_follow(arrays.board_first, before, dropoff):
        return 2 * NO_ROOM
    if after == END:
        return metres
    seconds, onward = leg(arrays.legs, dropoff["place"], stops[after]["place"])
    on_time = time + seconds <= stops[after]["latest"] and may_follow(arrays.board_first, dropoff, stops[after])
    return metres + onward if on_time else 2 * NO_ROOM


@kernel
def insert(arrays: Arrays, hand: Hand, rider: int, first: int) -> bool:
    """At its cheapest place in a carpool. Tells if the result is valid."""
    metres, pickup_after, dropoff_after = cheapest_in(arrays, hand.stops, rider, first)
    if metres == NO_ROOM:
        return False
    pickup, dropoff = 2 * rider, 2 * rider + 1
    note(hand, first)
    join(arrays, hand, pickup, first if pickup_after == END else hand.stops[pickup_after]["next"])
    join(arrays, hand, pickup_after, pickup)
    join(arrays, hand, dropoff, hand.stops[dropoff_after]["next"])
    join(arrays, hand, dropoff_after, dropoff)
    return refresh(arrays, hand, pickup if pickup_after == END else first)


@kernel
def ride_alone(arrays: Arrays, hand: Hand, rider: int) -> bool:
    join(arrays, hand, 2 * rider, 2 * rider + 1)
    hand.tally[0]["carpools"] += 1
    return refresh(arrays, hand, 2 * rider)
