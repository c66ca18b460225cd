"""Ruin and recreate on the live plan: take a few nearby riders out, put them back, keep it if it is better.

Better means one more rider served, or else less cost. A round that cannot place every rider it took out is undone,
so nobody who has a taxi ever loses it.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coride.kernels import kernel
from coride.planning.live.insertion import Insertion, cheapest_in_taxi, insert, remove
from coride.planning.live.plan import INVALID, NO_TAXI, STOP, TAXI, Candidates, Plan
from coride.planning.live.routes import copy_stops
from coride.roads.network import Records

MOST_RUINED = 8
"""Riders taken out in one round."""
DICE = 3 * MOST_RUINED + 1
"""Random numbers that a round may use."""
SHORTLIST = 6
"""A rider is put back into one of this many taxis that suited it best, or into a route that the round has touched."""


class Journal(NamedTuple):
    """A round's notes: the riders that it moves, and the routes that it touches as they were before."""

    riders: NDArray[np.int64]
    touched: NDArray[np.int64]
    taxis: Records
    routes: Records
    shortlists: NDArray[np.int64]
    """`shortlists[rider]` is rows of (added cost, taxi), the cheapest first. They last for the whole batch."""

    @classmethod
    def for_plan(cls, plan: Plan) -> "Journal":
        most = 2 * MOST_RUINED
        routes = np.zeros((most, plan.routes.shape[1]), STOP)
        shortlists = np.full((len(plan.riders), SHORTLIST, 2), (INVALID, NO_TAXI))
        return cls(np.zeros(MOST_RUINED, np.int64), np.zeros(most, np.int64), np.zeros(most, TAXI), routes, shortlists)


@kernel
def draw_up_shortlists(plan: Plan, candidates: Candidates, journal: Journal, riders: NDArray[np.intp]) -> None:
    for rider in riders:
        shortlist = journal.shortlists[rider]
        for taxi in candidates.taxis[candidates.first[rider] : candidates.first[rider + 1]]:
            if taxi != plan.riders[rider]["taxi"]:
                found = cheapest_in_taxi(plan, rider, taxi, Insertion(shortlist[-1, 0], NO_TAXI, 0, 0))
                if found.taxi != NO_TAXI:
                    _rank(shortlist, found)


@kernel
def _rank(shortlist: NDArray[np.int64], found: Insertion) -> None:
    row = len(shortlist) - 1
    while row and shortlist[row - 1, 0] > found.added_cost:
        shortlist[row, 0], shortlist[row, 1] = shortlist[row - 1, 0], shortlist[row - 1, 1]
        row -= 1
    shortlist[row, 0], shortlist[row, 1] = found.added_cost, found.taxi


@kernel
def reoptimise(
    plan: Plan, candidates: Candidates, journal: Journal, seeds: NDArray[np.intp], dice: NDArray[np.int64]
) -> None:
    """One round around each seed rider, with a row of random numbers for each."""
    for index, seed in enumerate(seeds):
        if candidates.first[seed] < candidates.first[seed + 1]:
            _round(plan, candidates, journal, seed, dice[index])


@kernel
def _round(plan: Plan, candidates: Candidates, journal: Journal, seed: int, roll: NDArray[np.int64]) -> None:
    gains_a_rider = plan.riders[seed]["taxi"] == NO_TAXI
    ruined, touched = _ruin(plan, candidates, journal, seed, roll)
    allowance = INVALID // 2 if gains_a_rider else _cost_saved(plan, journal, touched)
    for index in range(ruined):
        best = _cheapest_return(plan, journal, touched, journal.riders[index], allowance)
        if best.taxi == NO_TAXI:
            _undo(plan, journal, touched, seed if gains_a_rider else -1)
            return
        touched = _note(plan, journal, touched, best.taxi)
        insert(plan, journal.riders[index], best)
        allowance -= best.added_cost


@kernel
def _cheapest_return(plan: Plan, journal: Journal, touched: int, rider: int, under: int) -> Insertion:
    best = Insertion(under, NO_TAXI, 0, 0)
    for taxi in journal.touched[:touched]:
        best = cheapest_in_taxi(plan, rider, taxi, best)
    for taxi in journal.shortlists[rider, :, 1]:
        if taxi != NO_TAXI:
            best = cheapest_in_taxi(plan, rider, taxi, best)
    return best


@kernel
def _ruin(plan: Plan, candidates: Candidates, journal: Journal, seed: int, roll: NDArray[np.int64]) -> tuple[int, int]:
    """Take out the seed, and riders of taxis that could reach it. Counts the riders and the routes noted."""
    touched = 0
    if plan.riders[seed]["taxi"] != NO_TAXI:
        touched = _note(plan, journal, touched, plan.riders[seed]["taxi"])
        if not remove(plan, seed):
            return 0, 0
    journal.riders[0], ruined, wanted = seed, 1, 1 + roll[0] % MOST_RUINED
    first, choices = candidates.first[seed], candidates.first[seed + 1] - candidates.first[seed]
    for die in roll[1:]:
        if ruined == wanted:
            break
        taxi = candidates.taxis[first + die % choices]
        rider = _a_waiting_rider(plan, taxi, die // choices)
        if rider >= 0:
            noted = _note(plan, journal, touched, taxi)
            if remove(plan, rider):
                journal.riders[ruined], ruined, touched = rider, ruined + 1, noted
    return ruined, touched


@kernel
def _a_waiting_rider(plan: Plan, taxi: int, die: int) -> int:
    """One of those whom the taxi has yet to pick up, or -1."""
    stops = plan.taxis[taxi]["stops"]
    for step in range(stops):
        rider = plan.routes[taxi, 1 + (die + step) % stops]["rider"]
        if rider < len(plan.riders):
            return int(rider)
    return -1


@kernel
def _note(plan: Plan, journal: Journal, touched: int, taxi: int) -> int:
    for entry in range(touched):
        if journal.touched[entry] == taxi:
            return touched
    journal.touched[touched], journal.taxis[touched] = taxi, plan.taxis[taxi]
    copy_stops(plan.routes[taxi], journal.routes[touched], plan.taxis[taxi]["stops"])
    return touched + 1


@kernel
def _cost_saved(plan: Plan, journal: Journal, touched: int) -> int:
    saved = 0
    for entry in range(touched):
        saved += min(journal.taxis[entry]["cost"], INVALID // 16) - plan.taxis[journal.touched[entry]]["cost"]
    return saved


@kernel
def _undo(plan: Plan, journal: Journal, touched: int, unplaced: int) -> None:
    if unplaced >= 0:
        plan.riders[unplaced]["taxi"] = NO_TAXI
    for entry in range(touched):
        taxi, route, stops = journal.touched[entry], journal.routes[entry], journal.taxis[entry]["stops"]
        plan.taxis[taxi] = journal.taxis[entry]
        copy_stops(route, plan.routes[taxi], stops)
        for slot in range(1, stops + 1):
            if route[slot]["rider"] < len(plan.riders):
                plan.riders[route[slot]["rider"]]["taxi"] = taxi
