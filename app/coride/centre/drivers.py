"""Simulated drivers: they follow the fastest path to each stop, take the time that it says, and never decline."""

import numpy as np
from numpy.typing import NDArray

from coride.centre.audit import DRIVER
from coride.centre.centre import Centre
from coride.centre.commands import ServeStop
from coride.kernels import kernel
from coride.model.units import NOWHERE
from coride.roads.legs import Legs, hop, leg
from coride.roads.network import Graph, Records
from coride.roads.pace import Pace, later_by


def drive(centre: Centre, until: float) -> None:
    """Move every taxi on, serving the stops that it reaches by then."""
    positions = centre.fleet.positions
    moving = np.flatnonzero(positions["target"] != NOWHERE)
    while True:
        reckon(centre, until, moving)
        at = positions[moving]
        arrived = moving[(at["place"] == at["target"]) & (at["time"] <= until) & (at["stops"] > 0)]
        moving = np.array([taxi for taxi in arrived.tolist() if _serve(centre, taxi, until)], np.intp)
        if not len(moving):
            return


def reckon(centre: Centre, until: float, taxis: NDArray[np.intp]) -> None:
    """Move taxis on toward their next stops, and no farther."""
    graph, travel = centre.city.network.graph, centre.travel
    _drive_to_targets(graph, travel.legs, travel.pace, centre.fleet.positions, taxis, float(until))


def _serve(centre: Centre, taxi: int, until: float) -> bool:
    stop, position = centre.fleet.cabs[taxi].planned[0].stop, centre.fleet.positions[taxi]
    time = max(int(position["time"]), stop.request.ready)
    if time > until or (stop.boards and centre.jobs[stop.request.id].no_show_at):
        return False
    position["leaves"] = centre.travel.after(time, centre.dwell)
    centre.apply(ServeStop(taxi, time), DRIVER)
    return True


@kernel
def _drive_to_targets(
    graph: Graph, legs: Legs, pace: Pace, positions: Records, taxis: NDArray[np.intp], until: float
) -> None:
    """A taxi that is at a junction just as the time is up stays there, where it can still be diverted."""
    for taxi in taxis:
        at = positions[taxi]
        while at["target"] not in (NOWHERE, at["place"]) and at["leaves"] < until:
            onward, at["link"] = hop(legs, graph, at["place"], at["target"])
            whole, rest = leg(legs, at["place"], at["target"]), leg(legs, onward, at["target"])
            at["behind"], at["entered"], at["place"] = at["place"], at["leaves"], onward
            at["time"] = at["leaves"] = at["exits"] = later_by(
                pace.marks, pace.offset, at["entered"], whole[0] - rest[0]
            )
            at["odometer"] += whole[1] - rest[1]
