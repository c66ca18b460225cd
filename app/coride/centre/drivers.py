"""Simulated drivers: they follow the fastest path to each stop, take the time that it says, and never decline."""

import numpy as np
from numpy.typing import NDArray

from coride.centre.centre import Centre
from coride.centre.commands import ServeStop
from coride.kernels import kernel
from coride.model.units import NOWHERE
from coride.roads.network import Graph, Records
from coride.roads.travel import Legs, next_link


def drive(centre: Centre, until: float) -> None:
    """Move every taxi on, serving the stops that it reaches by then."""
    positions = centre.fleet.positions
    moving = np.flatnonzero(positions["target"] != NOWHERE)
    while True:
        _drive_to_targets(centre.city.network.graph, centre.travel.legs, positions, moving, float(until))
        at = positions[moving]
        arrived = moving[(at["place"] == at["target"]) & (at["time"] <= until) & (at["stops"] > 0)]
        moving = np.array([taxi for taxi in arrived.tolist() if _serve(centre, taxi, until)], np.intp)
        if not len(moving):
            return


def _serve(centre: Centre, taxi: int, until: float) -> bool:
    stop, position = centre.fleet.cabs[taxi].planned[0].stop, centre.fleet.positions[taxi]
    time = max(int(position["time"]), stop.request.ready)
    if time > until:
        return False
    position["leaves"] = time + centre.dwell
    centre.apply(ServeStop(taxi, time))
    return True


@kernel
def _drive_to_targets(graph: Graph, legs: Legs, positions: Records, taxis: NDArray[np.intp], until: float) -> None:
    """A taxi that is at a junction just as the time is up stays there, where it can still be diverted."""
    for taxi in taxis:
        at = positions[taxi]
        while at["target"] not in (NOWHERE, at["place"]) and at["leaves"] < until:
            link = graph.links[next_link(graph, legs, at["place"], at["target"])]
            at["behind"], at["entered"] = at["place"], at["leaves"]
            at["time"] = at["leaves"] = at["exits"] = at["entered"] + link["seconds"]
            at["place"] = link["head"]
            at["odometer"] += link["metres"]
