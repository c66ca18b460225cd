"""On one street, with 1 km and 100 s from each junction to the next."""

from fractions import Fraction

import pytest

from coride.centre.brief import Bookings, Hub
from coride.centre.commands import AcceptPlan, AddLate, BookOffer, Cancel, Refused, WithdrawPlan
from coride.centre.desk.wishes import When, Wish
from coride.centre.simulation import Simulation
from coride.model.request import Need, Request, RequestState
from coride.model.taxi import Taxi
from coride.planning.ahead.plan_fares import PricedPlan
from coride.planning.ahead.planners import solve
from coride.planning.ahead.problem import Limits, Problem
from coride.planning.live.settings import DispatchSettings
from tests.towns import NOON, Desk, demo_scenario, street

ONE = NOON + 3600


def ride(name, origin, destination, ready=ONE, **more):
    return Request(name, origin, destination, ready, ready + 300, ready + 100 * abs(destination - origin) + 400, **more)


def planned(centre, requests=None, solver="search", **limits):
    requests = requests or Bookings(0, 2**40).among(centre.jobs.values(), centre.city)
    plan = solve(Problem(tuple(requests), centre.travel, Limits(**limits)), solver, time_limit=60)
    return PricedPlan.of(plan, centre.pricing, Fraction(1, 2))


def carpools(desk, number=1):
    plan = desk.centre.prebookings.agenda.plans[number].view.plan
    return sorted(" ".join("-+"[stop.boards] + stop.request.id for stop in each.stops) for each in plan.carpools)


def run_until(desk, time):
    while desk.clock.now < time:
        desk.wait(30)
        desk.dispatch()


@pytest.fixture
def desk():
    """Two who share from 2, and one who goes the other way."""
    desk = Desk(street(), {Taxi("near"): 1, Taxi("far"): 18})
    desk.book(ride("a", 2, 9), ride("b", 3, 8, ONE + 100), ride("c", 17, 12))
    desk.centre.apply(AcceptPlan(planned(desk.centre)))
    return desk


def test_a_prebooking_ties_up_no_taxi_until_it_is_due():
    desk = Desk(street(), {Taxi("T"): 1})
    desk.book(ride("a", 2, 5))
    run_until(desk, ONE - 330)
    assert (desk.route(0), desk.jobs["a"].ahead, desk.jobs["a"].is_stranded) == ([], True, False)
    run_until(desk, ONE + 400)
    assert (desk.jobs["a"].pickup, desk.jobs["a"].state) == (ONE, RequestState.COMPLETED)


def test_a_prebooking_that_is_far_from_every_taxi_is_dispatched_sooner():
    desk = Desk(street(), {Taxi("T"): 20})
    desk.book(ride("a", 5, 2))
    run_until(desk, ONE + 700)
    assert desk.jobs["a"].pickup == ONE


def test_an_accepted_plans_carpools_go_to_taxis_when_due_and_are_driven_as_planned(desk):
    assert carpools(desk) == ["+a +b -b -a", "+c -c"]
    run_until(desk, ONE - 600)
    assert desk.route(0) == desk.route(1) == []
    run_until(desk, ONE - 90)
    assert (desk.route(0), desk.route(1)) == (["+a", "+b", "-b", "-a"], ["+c", "-c"])
    desk.finish()
    assert [(desk.jobs[name].pickup - ONE, desk.jobs[name].dropoff - ONE) for name in "ab"] == [(0, 700), (100, 600)]
    assert desk.centre.totals.mileage_saved == 1 - 12 / 17


def test_a_carpool_goes_to_a_taxi_with_the_seats_and_the_equipment_even_if_that_is_far():
    fleet = {Taxi("small"): 2, Taxi("van", 7): 3, Taxi("ramp", 7, equipment=Need.WHEELCHAIR): 15}
    desk = Desk(street(), fleet)
    desk.book(ride("a", 2, 9, party=4), ride("b", 2, 8, party=2, needs=Need.WHEELCHAIR))
    desk.centre.apply(AcceptPlan(planned(desk.centre, capacity=7)))
    run_until(desk, ONE + 30)
    assert [(desk.jobs[name].taxi, desk.jobs[name].pickup) for name in "ab"] == [(2, ONE)] * 2


def test_the_dispatcher_does_not_undo_a_planned_carpool():
    """With one taxi allowed, the plan has two share whom the dispatcher would part."""
    desk = Desk(street(), {Taxi("one"): 10, Taxi("two"): 10}, effort=20)
    desk.book(Request("a", 10, 16, ONE), Request("b", 10, 7, ONE), Request("live", 9, 8, ONE - 60, ONE + 900))
    desk.centre.apply(AcceptPlan(planned(desk.centre, [desk.jobs[name].request for name in "ab"], taxis=1)))
    run_until(desk, ONE + 30)
    assert desk.jobs["a"].carpool == desk.jobs["b"].carpool is not None


def test_a_late_request_joins_one_carpool_and_the_rest_stays_as_it_is(desk):
    before = desk.centre.prebookings.agenda.plans[1].entry("c")
    desk.centre.apply(AddLate(1, ride("late", 4, 7, ONE + 200)))
    desk.book(ride("unasked", 5, 6, ONE + 300), ride("elsewhen", 5, 6, ONE + 9000))
    desk.centre.apply(AddLate(1, ride("alone", 0, 1)))
    assert carpools(desk) == ["+a +b +late +unasked -unasked -late -b -a", "+alone -alone", "+c -c"]
    assert desk.centre.prebookings.agenda.plans[1].entry("c") == before
    assert [desk.jobs[name].plan for name in ("late", "unasked", "elsewhen")] == [1, 1, None]


@pytest.mark.parametrize(
    ("late", "why"),
    [
        (ride("six", 4, 7, party=6), "party of 6, but taxis seat 4; it could go in 2 taxis"),
        (ride("chair", 4, 7, needs=Need.WHEELCHAIR), "no taxi is equipped"),
        (Request("far", 0, 20, ONE, due=ONE + 60), "too far for its deadline"),
        (ride("now", 4, 7, NOON), "more than a minute from now"),
        (ride("a", 4, 7), "already a request a"),
    ],
)
def test_a_late_request_that_cannot_be_served_is_refused_with_its_reason(desk, late, why):
    with pytest.raises(Refused, match=why):
        desk.centre.apply(AddLate(1, late))
    assert len(desk.jobs) == 3


def test_cancelling_takes_a_request_out_of_its_planned_carpool(desk):
    desk.centre.apply(Cancel("a"))
    desk.centre.apply(Cancel("c"))
    assert carpools(desk) == ["+b -b"]
    run_until(desk, ONE + 700)
    assert desk.jobs["b"].state is RequestState.COMPLETED


def test_a_plan_that_has_gone_stale_is_accepted_without_those_who_have_left():
    desk = Desk(street(), {Taxi("T"): 1})
    desk.book(ride("a", 2, 9), ride("b", 3, 8, ONE + 100))
    plan = planned(desk.centre)
    desk.centre.apply(Cancel("a"))
    desk.centre.apply(AcceptPlan(plan))
    assert (carpools(desk), desk.jobs["a"].state) == (["+b -b"], RequestState.CANCELLED)
    with pytest.raises(Refused, match="nothing to accept"):
        desk.centre.apply(AcceptPlan(plan))


def test_a_plan_for_larger_taxis_than_the_fleets_is_refused_whole():
    desk = Desk(street(), {Taxi("T"): 1})
    desk.book(ride("a", 2, 9, party=3), ride("b", 2, 9, party=3), ride("c", 17, 12))
    with pytest.raises(Refused, match="No taxi of the fleet can drive carpool"):
        desk.centre.apply(AcceptPlan(planned(desk.centre, capacity=6)))
    assert [job.plan for job in desk.jobs.values()] == [None] * 3


def test_withdrawing_leaves_ordinary_prebookings(desk):
    desk.centre.apply(WithdrawPlan(1))
    assert [(job.ahead, job.plan) for job in desk.jobs.values()] == [(True, None)] * 3
    desk.finish()
    assert desk.centre.totals.picked_up == 3


def test_a_carpool_that_gets_no_taxi_is_broken_up_and_the_operator_is_told():
    desk = Desk(street(), {Taxi("T"): 2})
    desk.book(ride("a", 2, 9), ride("b", 2, 0))
    desk.centre.apply(AcceptPlan(planned(desk.centre)))
    run_until(desk, ONE + 400)
    assert (desk.jobs["b"].pickup is not None, desk.jobs["a"].pickup is not None, len(carpools(desk))) == (
        True,
        True,
        1,
    )
    assert "No taxi could take" in desk.centre.ledger.notices[-1].text


def test_a_files_requests_are_booked_with_their_plan(desk):
    plan = planned(desk.centre, [ride("f", 0, 4, ONE + 1500), ride("past", 0, 4, NOON - 600)])
    desk.centre.apply(AcceptPlan(plan, is_new=True))
    assert (carpools(desk, 2), "past" in desk.jobs) == (["+f -f"], False)
    with pytest.raises(Refused, match="already a request f"):
        desk.centre.apply(AcceptPlan(plan, is_new=True))


def test_riders_who_walk_to_a_hub_pay_no_more_than_they_were_promised():
    desk = Desk(street(), {Taxi("T"): 2})
    desk.book(ride("near", 3, 9), ride("there", 2, 9), ride("far", 5, 9))
    promised = desk.jobs["near"].regular_fare
    requests = Bookings(NOON, ONE + 1, Hub(2, radius=1100)).among(desk.jobs.values(), desk.centre.city)
    assert [(request.id, request.origin) for request in requests] == [("near", 2), ("there", 2)]
    desk.centre.apply(AcceptPlan(planned(desk.centre, requests)))
    assert (desk.jobs["near"].request.origin, desk.jobs["near"].regular_fare) == (2, promised)


def test_a_rush_hour_with_an_accepted_plan_keeps_every_promise(demo, caplog):
    simulation = Simulation(demo_scenario(demo, minutes=35, taxis=300, prebooked=0.3), DispatchSettings())
    centre, ended = simulation.centre, []
    centre.on_finished.append(ended.append)
    simulation.run_batch()
    plan = planned(centre, solver="tree")
    centre.apply(AcceptPlan(plan))
    while not simulation.finished:
        simulation.run_batch()
    served = {job.request.id: job for job in ended if job.state is RequestState.COMPLETED}
    assert len({job.request.id for job in ended}) == len(ended)
    assert all(job.request.ready <= job.pickup <= job.request.pickup_by for job in served.values())
    assert all(job.dropoff <= job.request.due for job in served.values())
    kept = [{served[each.id].carpool for each in carpool.requests} for carpool in plan.plan.carpools]
    assert len(kept) > 50
    assert all(len(numbers) == 1 for numbers in kept)
    assert not caplog.records


def test_a_plan_leaves_a_passenger_their_ticket():
    desk = Desk(street(), {Taxi("T"): 1})
    offer = desk.centre.offering.offers(Wish(2, 9, When.BY, ONE)).carpool
    (name,) = desk.centre.apply(BookOffer(offer, ticket="digest"))
    desk.centre.apply(AcceptPlan(planned(desk.centre)))
    assert (desk.jobs[name].plan, desk.jobs[name].ticket, desk.jobs[name].arrives_by) == (1, "digest", True)
