"""Small random planning problems, and a brute force that shares no code with the planners."""

import math
from functools import cache, partial
from itertools import combinations

import numpy as np


def random_problem(seed, most=5):
    """As JSON has it. Travel is asymmetric and, in two of three, obeys no triangle inequality."""
    random = np.random.default_rng(seed)

    def sometimes(value):
        return int(value) if random.random() < 0.5 else None

    places, count, shape = random.integers(2, 8), random.integers(2, most + 1), random.integers(5)
    duration, distance = random.integers(0, 30, (2, places, places))
    if random.random() < 1 / 3:
        points = random.integers(0, 20, (places, 2))
        duration = distance = abs(points[:, None] - points).sum(axis=2)
    requests = []
    for number in range(count):
        start, end = random.choice(places, 2, replace=random.random() < 0.1).tolist()
        start, end = 0 if shape in (0, 2) else start, 1 if shape in (1, 2) else end
        ready = int(random.integers(25))
        requests.append({
            "id": f"r{number}", "from": start, "to": end, "ready": ready,
            "pickup_by": sometimes(ready + random.integers(-1, 40)),
            "due": sometimes(ready + duration[start, end] + random.integers(-2, 70)),
            "party": int(random.choice([1, 1, 1, 2, 3])), "luggage": int(random.integers(3)),
            "share": bool(random.random() < 0.9),
        })  # fmt: skip
    limits = {"trunk": sometimes(random.integers(1, 6)), "taxis": sometimes(random.integers(1, 4))}
    limits |= {"capacity": int(random.integers(2, 6)), "dwell": sometimes(random.integers(6))}
    problem = {**limits, "requests": list(map(_given, requests))}
    return _given(problem) | {"distance": distance.tolist(), "duration": duration.tolist()}


def _given(keys):
    return {key: value for key, value in keys.items() if value is not None}


def shortest_carpool(problem, group):
    """Its metres, by trying every order."""
    requests = problem["requests"]
    one_end = any(len({request[end] for request in requests}) == 1 for end in ("from", "to"))

    def shortest(waiting, aboard, here, time, just):
        """From a taxi's state on. `just` is what was last done: "in", "out", or None before the first stop."""
        if not aboard and just:
            return math.inf if waiting else 0
        best = math.inf
        for rider in waiting | aboard:
            request, boards = requests[rider], rider in waiting
            place = request["from" if boards else "to"]
            moves = just is not None and place != here
            at = time + (problem.get("dwell", 0) + problem["duration"][here][place] if moves else 0)
            at = max(at, request.get("ready", 0))
            inside = [requests[each] for each in aboard ^ {rider}]
            if (
                at <= request.get("pickup_by" if boards else "due", math.inf)
                and sum(each.get("party", 1) for each in inside) <= problem["capacity"]
                and sum(each.get("luggage", 0) for each in inside) <= problem.get("trunk", math.inf)
                and (len(inside) < 2 or all(each.get("share", True) for each in inside))
                and not (boards and just == "out" and one_end)
                and not (not boards and just == "in" and not moves)
            ):
                rest = shortest(waiting - {rider}, aboard ^ {rider}, place, at, "in" if boards else "out")
                best = min(best, rest + (problem["distance"][here][place] if moves else 0))
        return best

    return shortest(group, frozenset(), None, -math.inf, None)


def brute_force(problem):
    """The extra taxis and the metres of the best plan, by trying every way to group the requests."""
    carpool = cache(partial(shortest_carpool, problem))

    def plans(riders):
        if not riders:
            yield 0, 0
            return
        first, *others = riders
        for size in range(len(riders)):
            for group in combinations(others, size):
                if (metres := carpool(frozenset((first, *group)))) < math.inf:
                    for taxis, rest in plans([rider for rider in others if rider not in group]):
                        yield taxis + 1, metres + rest

    served = [rider for rider in range(len(problem["requests"])) if carpool(frozenset([rider])) < math.inf]
    return min((max(taxis - problem.get("taxis", math.inf), 0), metres) for taxis, metres in plans(served))
