from contextlib import suppress
from dataclasses import replace

from coride.planning.ahead.late import additions
from coride.planning.ahead.plan import BrokenRules, checked_carpool
from coride.planning.ahead.planners import solve
from coride.planning.ahead.problem_file import parse_problem
from tests.problems import random_problem
from tests.towns import dropoff, pickup


def test_the_additions_are_just_the_valid_insertions_and_the_cheapest_comes_first():
    found = 0
    for seed in range(150):
        problem = parse_problem(random_problem(seed))
        *others, late = problem.requests
        carpools = dict(enumerate(solve(replace(problem, requests=tuple(others)), "tree").carpools))
        valid = []
        for key, (stops, _, _) in carpools.items():
            for i in range(len(stops)):
                for j in range(max(i, 1), len(stops) + 1):
                    with suppress(BrokenRules):
                        joined = [*stops[:i], pickup(late), *stops[i:j], dropoff(late), *stops[j:]]
                        valid.append(checked_carpool(problem, joined).distance - carpools[key].distance)
        assert [addition.added for addition in additions(problem, carpools, late)] == sorted(valid), seed
        found += bool(valid)
    assert found > 40
