"""One round of the search: take a rider and some of its partners out, put them back, and keep it or undo it."""

import math
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from coride.kernels import kernel
from coride.planning.ahead.arrays import Arrays
from coride.planning.ahead.search.carpools import OUT, Hand, end_round, remove
from coride.planning.ahead.search.insertion import NO_ROOM, cheapest_in, insert, ride_alone
from coride.planning.ahead.search.partners import NOBODY
from coride.roads.legs import leg
from coride.roads.network import Records

Riders: TypeAlias = NDArray[np.int32]

MOST_RUINED = 12
EXTRA_TAXI = 2**44
"""In metres: more than any mileage that it could save."""

# Chances, in percent.
_PARTNER_TAKEN = 10, 80
"""Each round draws one from this range. The lower it is, the farther down the list of partners the round reaches."""
_WITH_COMPANIONS = 30
_LONGEST_FIRST = 50
_OVERLOOKED = 2


@kernel
def anneal(
    arrays: Arrays, hand: Hand, partners: Records, seeds: NDArray[np.intp], temperature: float, ruined: Riders
) -> None:
    """A round around each seed rider. `ruined` is room for MOST_RUINED riders."""
    for seed in seeds:
        allowed = -temperature * math.log((1 + _die(hand, 2**30)) / 2**30)
        count = _ruin(arrays, hand, partners[seed], seed, ruined[: 2 + _die(hand, MOST_RUINED - 1)])
        _order(arrays, hand, ruined[:count])
        end_round(hand, count > 0 and _recreate(arrays, hand, partners, ruined[:count], allowed))


@kernel
def _die(hand: Hand, sides: int) -> int:
    """Knuth's linear congruential generator. Each thread has its own, so that a seed settles every round."""
    tally = hand.tally[0]
    tally["dice"] = tally["dice"] * 6364136223846793005 + 1442695040888963407
    return int((((tally["dice"] >> 33) & 0x7FFFFFFF) * sides) >> 31)


@kernel
def _ruin(arrays: Arrays, hand: Hand, partners: Records, seed: int, ruined: Riders) -> int:
    """Counts the riders that it took out, or gives 0 if that left a carpool invalid."""
    chance = _PARTNER_TAKEN[0] + _die(hand, _PARTNER_TAKEN[1] - _PARTNER_TAKEN[0])
    with_companions, count = _die(hand, 100) < _WITH_COMPANIONS, 0
    for column in range(-1, len(partners)):
        rider = seed if column < 0 else partners[column]["rider"]
        if rider == NOBODY or count == len(ruined):
            break
        if hand.marks[rider] != OUT and (rider == seed or _die(hand, 100) < chance):
            ruined[count] = rider
            taken = 1 + (_companions(hand.stops, rider, ruined[count + 1 :]) if with_companions else 0)
            for each in ruined[count : count + taken]:
                if not remove(arrays, hand, each):
                    return 0
            count += taken
    return count


@kernel
def _companions(stops: Records, rider: int, found: Riders) -> int:
    """Lists those who are in the taxi at the same time as the rider, as far as there is room, and counts them."""
    index, count = stops[2 * rider]["first"], 0
    while index != 2 * rider + 1 and count < len(found):
        if not index & 1 and index != 2 * rider and stops[index + 1]["time"] >= stops[2 * rider]["time"]:
            found[count], count = index >> 1, count + 1
        index = stops[index]["next"]
    return count


@kernel
def _order(arrays: Arrays, hand: Hand, riders: Riders) -> None:
    """At random, or the longest trips first."""
    for end in range(len(riders), 1, -1):
        other = _die(hand, end)
        riders[end - 1], riders[other] = riders[other], riders[end - 1]
    if _die(hand, 100) < _LONGEST_FIRST:
        for end in range(1, len(riders)):
            while end and _direct(arrays, hand, riders[end]) > _direct(arrays, hand, riders[end - 1]):
                riders[end], riders[end - 1] = riders[end - 1], riders[end]
                end -= 1


@kernel
def _direct(arrays: Arrays, hand: Hand, rider: int) -> int:
    return leg(arrays.legs, hand.stops[2 * rider]["place"], hand.stops[2 * rider + 1]["place"])[1]


@kernel
def _recreate(arrays: Arrays, hand: Hand, partners: Records, riders: Riders, allowed: float) -> bool:
    """Gives up as soon as the round costs more than is allowed."""
    tally = hand.tally[0]
    for rider in riders:
        alone = _direct(arrays, hand, rider) if tally["carpools"] < tally["spare_taxis"] else NO_ROOM
        partner = _best_partner(arrays, hand, partners[rider], rider, alone)
        if partner == NOBODY:
            ride_alone(arrays, hand, rider)
        elif not insert(arrays, hand, rider, hand.stops[2 * partner]["first"]):
            return False
        extra = max(tally["carpools"] - tally["spare_taxis"], 0) - max(-tally["spare_taxis"], 0)
        if tally["metres"] + EXTRA_TAXI * extra > allowed:
            return False
    return True


@kernel
def _best_partner(arrays: Arrays, hand: Hand, partners: Records, rider: int, least: int) -> int:
    """The one whose carpool the rider joins for the fewest metres, if that is under `least`."""
    best = NOBODY
    for partner in partners:
        other = partner["rider"]
        if other == NOBODY:
            break
        mark, metres = hand.marks[other], partner["metres"]
        if mark == OUT:
            continue
        if mark != partner["mark"]:
            metres = cheapest_in(arrays, hand.stops, rider, hand.stops[2 * other]["first"])[0]
            if not hand.is_noted[other]:  # a carpool that this round has changed will most likely be changed back
                partner["mark"], partner["metres"] = mark, metres
        if metres < least and _die(hand, 100) >= _OVERLOOKED:
            best, least = other, metres
    return best
