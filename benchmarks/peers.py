"""VROOM and PyVRP on a planning problem: python -m benchmarks.peers PEER PROBLEM.json SECONDS

Each prints its carpools as lists of [request index, boards]. The models favour the peers wherever there is a choice:

- A taxi starts and ends at a free depot, so empty driving costs nothing, and the cost is the distance alone.
- Pickup windows are tightened to the latest time that still meets the deadline.
- A route is cut into carpools wherever it is empty, and those empty legs are not charged.
- With shipments, the rule that all board before anyone alights is not asked of them.
- At a hub PyVRP also gets its own strongest model: a depot at the hub, and one client a request, with release times.
"""

import json
import sys
from datetime import timedelta
from pathlib import Path

import numpy as np


def with_free_depot(problem):
    """The distance and duration matrices, with one more place that is no way from anywhere."""
    return (np.pad(np.array(problem[name]), (0, 1)) for name in ("distance", "duration"))


def windows(problem):
    """Each request with its ready time, latest pickup and deadline, counted from the first."""
    first = min(request["ready"] for request in problem["requests"])
    for request in problem["requests"]:
        due = request["due"] - first
        yield request, request["ready"] - first, due - problem["duration"][request["from"]][request["to"]], due


def vroom_shipments(problem, seconds):
    import vroom

    distance, duration = (matrix.astype(np.uint32) for matrix in with_free_depot(problem))
    depot, model = len(distance) - 1, vroom.Input()
    model.set_durations_matrix("car", duration)
    model.set_costs_matrix("car", distance)
    for number, (request, ready, latest, due) in enumerate(windows(problem)):
        model.add_vehicle(vroom.Vehicle(number, start=depot, end=depot, capacity=[problem["capacity"]]))
        pickup = vroom.ShipmentStep(number, request["from"], time_windows=[vroom.TimeWindow(ready, latest)])
        dropoff = vroom.ShipmentStep(number, request["to"], time_windows=[vroom.TimeWindow(ready, due)])
        model.add_job(vroom.Shipment(pickup, dropoff, amount=[1]))
    steps = model.solve(exploration_level=5, nb_threads=2, timeout=timedelta(seconds=seconds)).routes
    steps = steps[steps["type"].isin(["pickup", "delivery"])]
    return [
        [(int(step.id), step.type == "pickup") for step in route.itertuples()]
        for _, route in steps.groupby("vehicle_id")
    ]


def pyvrp_routes(problem, seconds, distance, duration, depot, **visits):
    import pyvrp

    data = pyvrp.ProblemData(
        locations=[pyvrp.Location(0, 0) for _ in distance],
        depots=[pyvrp.Depot(depot), pyvrp.Depot(len(distance) - 1)],
        vehicle_types=[pyvrp.VehicleType(len(problem["requests"]), [problem["capacity"]], 0, 1)],
        distance_matrices=[distance],
        duration_matrices=[duration],
        **{"clients": [], **visits},
    )
    best = pyvrp.solve(data, pyvrp.stop.MaxRuntime(seconds)).best
    return [[step for step in route if not step.is_depot()] for route in best.routes() if route.is_feasible()]


def pyvrp_shipments(problem, seconds):
    import pyvrp

    distance, duration = with_free_depot(problem)
    shipments = [
        pyvrp.Shipment(request["from"], request["to"], ready, latest, 0, ready, due, amount=[1])
        for request, ready, latest, due in windows(problem)
    ]
    routes = pyvrp_routes(problem, seconds, distance, duration, len(distance) - 1, shipments=shipments)
    return [[(step.idx, step.is_pickup()) for step in route] for route in routes]


def pyvrp_depot(problem, seconds):
    """To a hub is from it with direction and time reversed."""
    import pyvrp

    distance, duration = with_free_depot(problem)
    requests, outward = problem["requests"], len({request["from"] for request in problem["requests"]}) == 1
    end = max(due for *_, due in windows(problem))
    clients = [
        pyvrp.Client(request["to"], [1], tw_early=ready, tw_late=due, release_time=ready)
        if outward
        else pyvrp.Client(request["from"], [1], tw_early=end - due, tw_late=end - ready, release_time=end - due)
        for request, ready, _, due in windows(problem)
    ]
    matrices = (distance, duration) if outward else (distance.T.copy(), duration.T.copy())
    routes = pyvrp_routes(problem, seconds, *matrices, requests[0]["from" if outward else "to"], clients=clients)
    orders = ([step.idx for step in route][:: 1 if outward else -1] for route in routes)
    return [[(rider, boards) for boards in (True, False) for rider in order] for order in orders]


PEERS = {"VROOM": vroom_shipments, "PyVRP, shipments": pyvrp_shipments, "PyVRP, hub as depot": pyvrp_depot}


def carpools(routes, requests):
    """Cut at each empty leg. A request that the peer left out rides alone."""
    served = {rider for route in routes for rider, _ in route}
    for route in [*routes, *([(rider, True), (rider, False)] for rider in range(requests) if rider not in served)]:
        aboard, stops = 0, []
        for rider, boards in route:
            aboard += 1 if boards else -1
            stops.append((rider, boards))
            if not aboard:
                yield stops
                stops = []


if __name__ == "__main__":
    peer, path, limit = sys.argv[1:]
    given = json.loads(Path(path).read_text())
    print(json.dumps(list(carpools(PEERS[peer](given, float(limit)), len(given["requests"])))))
