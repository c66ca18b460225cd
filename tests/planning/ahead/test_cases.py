"""Problems that can be worked on paper, through every planner."""

import pytest

from coride.model.request import Reason
from coride.planning.ahead.plan import BrokenRules, checked_carpool
from coride.planning.ahead.planners import solve
from coride.planning.ahead.problem_file import parse_problem
from coride.planning.ahead.solvers import Solver

pytestmark = pytest.mark.usefixtures("no_process")
every_planner = pytest.mark.parametrize("solver", Solver)


def along(marks, *requests, **limits):
    """Places on one road. A request is (id, from, to) and then any other keys."""
    apart = [[abs(a - b) for b in marks] for a in marks]
    listed = [{"id": name, "from": a, "to": b, **dict(*more)} for name, a, b, *more in requests]
    return parse_problem({"capacity": 4, "requests": listed, "distance": apart, "duration": apart, **limits})


def written(plan):
    return sorted(" ".join("-+"[stop.boards] + stop.request.id for stop in carpool.stops) for carpool in plan.carpools)


@every_planner
def test_the_papers_travel_periods(solver):
    """§7.4.4, in half units: starts 2, 2 and 3 with legs 3, 1 and 0.5 arrive at 7.5, which meets a deadline of 8."""
    others = ("c", 0, 1, {"ready": 4}), ("e", 0, 3, {"ready": 4, "due": 16})
    (carpool,) = solve(along([0, 6, 8, 9], *others, ("d", 0, 2, {"ready": 6})), solver).carpools
    assert carpool.times[-3:] == (12, 14, 15)
    assert len(solve(along([0, 6, 8, 9], *others, ("d", 0, 2, {"ready": 8})), solver).carpools) == 2


@every_planner
def test_the_papers_trunk(solver):
    """§7.4.5: two requests with luggage 4 each never share a trunk of 5."""
    riders = ("b", 0, 2, {"luggage": 4}), ("c", 0, 1, {"luggage": 4})
    assert written(solve(along([0, 10, 11], *riders, trunk=5), solver)) == ["+b -b", "+c -c"]
    assert solve(along([0, 10, 11], *riders, trunk=8), solver).distance == 11


@every_planner
def test_the_papers_limits_on_taxis_and_seats(solver):
    """Figures 22 and 24: one taxi makes riders share who would rather not, and one seat parts those who would."""
    apart, near = along([0, -3, 4], ("c", 0, 1), ("b", 0, 2), taxis=1), ([0, 3, 4], ("c", 0, 1), ("b", 0, 2))
    assert solve(apart, solver).distance == 10
    plan = solve(along(*near, capacity=1, taxis=1), solver)
    assert (plan.distance, plan.extra_taxis) == (7, 1)


@every_planner
def test_an_earlier_dropoff_waits_for_a_later_starter(solver):
    """As printed, equations 8 and 9 would let these two share."""
    problem = along([0, 10, 11], ("early", 0, 1, {"due": 12}), ("late", 0, 2, {"ready": 5}))
    assert written(solve(problem, solver)) == ["+early -early", "+late -late"]


@pytest.mark.parametrize("solver", ["tree", "online"])
def test_the_tree_checks_the_order_that_is_driven_and_not_its_own_paths(solver):
    """c hangs from a, 12 from the origin along the tree; but the taxi goes to b first, and would be there at 14."""
    metres = [[0, 10, 11, 13], [10, 0, 1, 2], [11, 1, 0, 3], [13, 2, 3, 0]]
    requests = [{"id": name, "from": 0, "to": place, "due": 13} for place, name in enumerate("abc", 1)]
    problem = parse_problem({"capacity": 4, "requests": requests, "distance": metres, "duration": metres})
    assert written(solve(problem, solver)) == ["+a +b -a -b", "+c -c"]


def test_online_swaps_the_longest_link_for_one_to_the_new_request():
    """Figure 26: h hung from the origin by 10, and is 2 from the newcomer k."""
    problem = along([0, 10, 8], ("h", 0, 1), ("k", 0, 2, {"ready": 1}))
    assert solve(problem, "online").distance == 10
    assert [stop.request.id for stop in solve(problem, "online").carpools[0].stops[2:]] == ["k", "h"]


@every_planner
def test_a_request_that_cannot_ride_alone_gets_its_own_reason_and_fails_no_other(solver):
    problem = along(
        [0, 600, 900],
        ("far", 0, 2, {"due": 800}), ("six", 0, 1, {"party": 6}), ("bags", 0, 1, {"luggage": 3}), ("still", 1, 1),
        ("muddled", 0, 1, {"ready": 9, "pickup_by": 5}), ("dwelling", 0, 1, {"due": 605}), ("a", 0, 1), ("b", 0, 2),
        trunk=2, dwell=10,
    )  # fmt: skip
    plan = solve(problem, solver)
    assert {each.request.id: each.explanation for each in plan.unserved} == {
        "far": "too far for its deadline: even alone it would arrive 1:50 late",
        "six": "party of 6, but taxis seat 4; it could go in 2 taxis",
        "bags": "luggage of 3, but trunks hold 2",
        "still": Reason.SAME_PLACE,
        "muddled": "to be picked up before it is ready",
        "dwelling": "too far for its deadline: even alone it would arrive 0:05 late",
    }
    assert (plan.distance, plan.solo_distance) == (900, 1500)


@every_planner
def test_no_requests_or_one(solver):
    assert solve(along([0, 5]), solver).summary().items() >= {"carpools": [], "distance": 0, "optimal": True}.items()
    assert solve(along([0, 5], ("a", 0, 1)), solver).lower_bound == 5


@every_planner
def test_nobody_sits_in_a_waiting_taxi_for_an_hour(solver):
    """A 6-minute trip that may start at 07:00 and is due at 08:30, with a partner who is ready at 08:10."""
    hour = 3600
    problem = along(
        [0, 60, 360], ("a", 0, 2, {"ready": 7 * hour, "due": 8.5 * hour}), ("b", 1, 2, {"ready": 8 * hour + 600})
    )
    (carpool,) = solve(problem, solver).carpools
    assert carpool.times[-1] - carpool.times[0] == 360


def test_a_later_start_keeps_every_promise():
    problem = along([0, 60, 360], ("a", 0, 2, {"pickup_by": 100}), ("b", 1, 2, {"ready": 500}))
    assert solve(problem).carpools[0].times == (100, 500, 800, 800)


def test_an_automatic_plan_is_accepted_when_entered_by_hand_and_a_changed_one_is_not():
    problem = along([0, 6, 8, 9], ("a", 0, 1, {"due": 6}), ("b", 0, 2), ("c", 0, 3))
    (carpool,) = solve(problem).carpools
    assert checked_carpool(problem, carpool.stops) == carpool
    with pytest.raises(BrokenRules, match="request a arrives 6 s late"):
        checked_carpool(problem, [*carpool.stops[:3], *carpool.stops[:2:-1]])


@pytest.mark.parametrize("solver", ["exact", "ilp"])
def test_two_who_could_not_share_by_themselves_can_with_a_third(solver):
    """Going by way of a third stop can be quicker than going directly."""
    seconds = [[0, 1, 2, 3], [99, 0, 1, 99], [99, 99, 0, 1], [99, 99, 99, 0]]
    requests = [{"id": str(place), "from": 0, "to": place, "due": 3} for place in (1, 2, 3)]
    problem = parse_problem({"capacity": 3, "requests": requests, "distance": seconds, "duration": seconds})
    assert written(solve(problem, solver))[0].endswith("-1 -2 -3")


@every_planner
def test_a_huge_number_may_stand_for_no_road(solver):
    metres = [[0, 5, 6], [2**31 - 1, 0, 2**31 - 1], [2**31 - 1, 1, 0]]
    requests = [{"id": "a", "from": 0, "to": 1}, {"id": "b", "from": 0, "to": 2}]
    given = {"capacity": 4, "dwell": 30, "requests": requests, "distance": metres, "duration": metres}
    assert solve(parse_problem(given), solver).distance == (11 if solver in ("tree", "online") else 7)
