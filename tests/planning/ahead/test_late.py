from contextlib import suppress
from dataclasses import replace

from coride.model.request import Request
from coride.planning.ahead.directory import Directory
from coride.planning.ahead.late import additions
from coride.planning.ahead.plan import BrokenRules, checked_carpool
from coride.planning.ahead.planners import solve
from coride.planning.ahead.problem_file import parse_problem
from coride.roads.travel import TravelTable
from tests.problems import random_problem
from tests.towns import dropoff, pickup, street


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


def test_the_directory_ranks_partners_by_their_saving_and_leaves_out_those_who_would_be_late():
    directory, late = Directory(TravelTable.of(street().network)), Request("late", 2, 12, 0, due=1100)
    assert list(directory.likely_partners(late)) == []
    for name, origin, destination, ready in (
        ("part", 4, 6, 0),
        ("all", 1, 13, -100),
        ("back", 12, 2, 0),
        ("after", 2, 12, 500),
    ):
        directory.add(Request(name, origin, destination, ready, due=ready + 1300))
    assert list(directory.likely_partners(late)) == ["all", "part"]
