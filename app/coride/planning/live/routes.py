"""Kernels that time, check and price one route. They mirror `planning.rules`, which has the last word."""

from coride.kernels import kernel
from coride.model.units import Metres, Place, Seconds
from coride.planning.live.plan import FARE_STEP, INVALID, NO_LIMIT, NO_TAXI, Plan
from coride.roads.legs import leg
from coride.roads.network import Record, Records

# A route's cost is its metres, plus these.
METRES_A_SECOND = 2
"""For each second until each drop-off. Riders who are home sooner free seats and leave slack for the next ones."""
SWITCH_METRES = 100
"""A request changes taxi only for a gain worth troubling two drivers for."""


@kernel
def drive(plan: Plan, here: Place, time: Seconds, leaves: Seconds, stop: Record) -> tuple[Seconds, Metres]:
    """When a stop is served from `here`, and the metres to get there."""
    if stop["place"] == here:
        return max(time, stop["earliest"]), 0
    seconds, metres = leg(plan.legs, here, stop["place"])
    return max(leaves + seconds, stop["earliest"]), metres


@kernel
def price(plan: Plan, taxi: int, route: Records, stops: int) -> int:
    """The cost of a route for this taxi, or INVALID. Fills in each stop's time and load either way."""
    state = plan.taxis[taxi]
    cost, valid = 0, _has_room(state, route, stops)
    for slot in range(1, stops + 1):
        before, stop = route[slot - 1], route[slot]
        stop["time"], stop["metres"] = drive(plan, before["place"], before["time"], before["leaves"], stop)
        stop["leaves"] = stop["time"] + plan.dwell
        valid &= stop["time"] <= stop["limit"]
        cost += stop["metres"] + (METRES_A_SECOND * stop["time"] if stop["change"] < 0 else 0)
        cost += SWITCH_METRES if stop["holder"] not in (NO_TAXI, taxi) else 0
    return cost if valid and _all_have_benefit(plan, state, route, stops) else INVALID


@kernel
def _has_room(state: Record, route: Records, stops: int) -> bool:
    parties, luggage, alone, room = state["parties"], state["luggage"], state["alone"], True
    for slot in range(1, stops + 1):
        before, stop = route[slot - 1], route[slot]
        stop["load"] = before["load"] + stop["change"] * stop["party"]
        parties += stop["change"]
        luggage += stop["change"] * stop["luggage"]
        alone += stop["change"] * stop["alone"]
        room &= stop["load"] <= state["seats"] and luggage <= state["trunk"] and (alone == 0 or parties == 1)
        room &= not (before["change"] > 0 > stop["change"] and before["place"] == stop["place"])  # alight first
    return room


@kernel
def _all_have_benefit(plan: Plan, state: Record, route: Records, stops: int) -> bool:
    """Whether B ≥ 0 in each carpool. Distances are rounded up, so what passes here passes on the meter too."""
    parties, boarded = state["parties"], state["boarded"]
    metres, fares, rate = state["metres"], state["fares"], state["rate"]
    for slot in range(1, stops + 1):
        stop = route[slot]
        metres += stop["metres"]
        if parties == 0:
            metres, boarded, fares, rate = 0, 0, 0, stop["rate"]
        parties += stop["change"]
        if stop["change"] > 0:
            boarded, fares = boarded + 1, fares + stop["fare"]
        elif parties == 0 and boarded > 1:
            steps = -(-metres // FARE_STEP)
            if steps >= plan.fares.shape[1] or plan.fares[rate, steps] > fares:
                return False
    return True


@kernel
def refresh(plan: Plan, taxi: int) -> None:
    """Bring a taxi's cost, and all that is stored at its stops, up to date with its route."""
    route, stops = plan.routes[taxi], plan.taxis[taxi]["stops"]
    plan.taxis[taxi]["cost"] = price(plan, taxi, route, stops)
    latest = NO_LIMIT
    for slot in range(stops, 0, -1):
        latest = route[slot]["latest"] = min(latest, route[slot]["limit"])
        if route[slot - 1]["place"] != route[slot]["place"]:
            latest -= plan.dwell + leg(plan.legs, route[slot - 1]["place"], route[slot]["place"])[0]


@kernel
def copy_stops(source: Records, target: Records, stops: int) -> None:
    for slot in range(stops + 1):
        target[slot] = source[slot]
