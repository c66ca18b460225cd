"""Kernels that put a rider into the route where it adds the least cost, and take it out again."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coride.kernels import kernel
from coride.planning.live.plan import INVALID, NO_TAXI, Candidates, Plan
from coride.planning.live.routes import METRES_A_SECOND, copy_stops, drive, price, refresh


class Insertion(NamedTuple):
    added_cost: int
    taxi: int
    pickup_after: int
    dropoff_after: int
    """Both count the slots of the route as it is before the insertion."""


@kernel
def refresh_all(plan: Plan) -> None:
    for taxi in range(len(plan.taxis)):
        refresh(plan, taxi)


@kernel
def insert_each(plan: Plan, candidates: Candidates, riders: NDArray[np.intp]) -> None:
    """Those that fit nowhere are left as they are."""
    for rider in riders:
        best = Insertion(INVALID, NO_TAXI, 0, 0)
        for taxi in candidates.taxis[candidates.first[rider] : candidates.first[rider + 1]]:
            best = cheapest_in_taxi(plan, rider, taxi, best)
        if best.taxi != NO_TAXI:
            insert(plan, rider, best)


@kernel
def cheapest_in_taxi(plan: Plan, rider: int, taxi: int, best: Insertion) -> Insertion:
    """The cheapest insertion into this taxi's route, or `best` if there is none cheaper."""
    route, state, pickup = plan.routes[taxi], plan.taxis[taxi], plan.ends[rider, 0]
    if (
        state["stops"] + 2 >= len(route)
        or state["cost"] == INVALID
        or plan.riders[rider]["needs"] & ~state["equipment"]
    ):
        return best
    for slot in range(state["stops"] + 1):
        before = route[slot]
        if before["time"] > pickup["limit"]:
            break
        if before["load"] + pickup["party"] <= state["seats"]:
            time, metres = drive(plan, before["place"], before["time"], before["leaves"], pickup)
            if time > pickup["limit"]:
                break  # by way of more stops it can only be later
            best = _cheapest_dropoff(plan, rider, taxi, slot, time, metres, best)
    return best


@kernel
def _cheapest_dropoff(
    plan: Plan, rider: int, taxi: int, pickup_after: int, time: int, added: int, best: Insertion
) -> Insertion:
    """Carry the rider along the route from its pickup, and try to let it out after each stop."""
    route, state, dropoff = plan.routes[taxi], plan.taxis[taxi], plan.ends[rider, 1]
    here = plan.ends[rider, 0]["place"]
    for slot in range(pickup_after, state["stops"] + 1):
        arrival, metres = drive(plan, here, time, time + plan.dwell, dropoff)
        so_far = added + METRES_A_SECOND * arrival
        if arrival > dropoff["limit"]:
            break
        if slot == state["stops"]:
            return _better(plan, rider, Insertion(so_far + metres, taxi, pickup_after, slot), best)
        after = route[slot + 1]
        rejoins, onward = drive(plan, dropoff["place"], arrival, arrival + plan.dwell, after)
        if rejoins <= after["latest"]:
            detour = metres + onward - after["metres"]
            best = _better(plan, rider, Insertion(so_far + detour, taxi, pickup_after, slot), best)
        time, metres = drive(plan, here, time, time + plan.dwell, after)
        here, added = after["place"], added + metres - after["metres"]
        if time > after["latest"] or after["load"] + dropoff["party"] > state["seats"]:
            break
        if added + METRES_A_SECOND * arrival >= best.added_cost:
            break  # going on can make neither part smaller
    return best


@kernel
def _better(plan: Plan, rider: int, estimate: Insertion, best: Insertion) -> Insertion:
    """The estimate leaves out the delay to others, so only one that beats the best is worth checking in full."""
    if estimate.added_cost >= best.added_cost:
        return best
    taxi = estimate.taxi
    cost = price(plan, taxi, plan.draft, _draft(plan, rider, estimate))
    added = cost - plan.taxis[taxi]["cost"]
    if cost == INVALID or added >= best.added_cost:
        return best
    return Insertion(added, taxi, estimate.pickup_after, estimate.dropoff_after)


@kernel
def _draft(plan: Plan, rider: int, insertion: Insertion) -> int:
    """Write the route as it would be into `plan.draft`, and count its stops."""
    route, stops = plan.routes[insertion.taxi], plan.taxis[insertion.taxi]["stops"]
    for slot in range(stops + 1):
        plan.draft[slot + (slot > insertion.pickup_after) + (slot > insertion.dropoff_after)] = route[slot]
    plan.draft[insertion.pickup_after + 1] = plan.ends[rider, 0]
    plan.draft[insertion.dropoff_after + 2] = plan.ends[rider, 1]
    return int(stops + 2)


@kernel
def insert(plan: Plan, rider: int, insertion: Insertion) -> None:
    taxi, stops = insertion.taxi, _draft(plan, rider, insertion)
    copy_stops(plan.draft, plan.routes[taxi], stops)
    plan.taxis[taxi]["stops"], plan.riders[rider]["taxi"] = stops, taxi
    refresh(plan, taxi)


@kernel
def draft_without(plan: Plan, rider: int) -> int:
    """Write the rider's route, less the rider, into `plan.draft`, and give its cost."""
    taxi = plan.riders[rider]["taxi"]
    route, stops = plan.routes[taxi], 0
    plan.draft[0] = route[0]
    for slot in range(1, plan.taxis[taxi]["stops"] + 1):
        if route[slot]["rider"] != rider:
            stops += 1
            plan.draft[stops] = route[slot]
    return price(plan, taxi, plan.draft, stops)


@kernel
def remove(plan: Plan, rider: int) -> bool:
    """Refused if what is left would break a rule, as when this rider is what gives the carpool its benefit."""
    if draft_without(plan, rider) == INVALID:
        return False
    taxi = plan.riders[rider]["taxi"]
    plan.taxis[taxi]["stops"] -= 2
    copy_stops(plan.draft, plan.routes[taxi], plan.taxis[taxi]["stops"])
    plan.riders[rider]["taxi"] = NO_TAXI
    refresh(plan, taxi)
    return True
