from fractions import Fraction

import pytest

from coride.centre.batches import REMEMBERED
from coride.centre.commands import Adopt, Book, Cancel, Refused
from coride.centre.snapshot import Selection
from coride.centre.views import Views
from coride.model.request import Reason, Request, RequestState
from coride.model.taxi import Taxi, TaxiState
from coride.planning.live.situation import Proposal
from tests.towns import NOON, Desk, dropoff, pickup, street

A = Request("a", 0, 12, NOON, NOON + 300)  # 34.00 alone
B = Request("b", 1, 8, NOON, NOON + 300)  # 22.00 alone


@pytest.fixture
def desk():
    return Desk(street(), {Taxi("T1"): 0, Taxi("T2"): 20})


def test_a_request_goes_from_booked_to_completed(desk):
    desk.book(B)
    states = [desk.jobs["b"].state]
    for step in (desk.dispatch, lambda: desk.wait(100), lambda: desk.wait(700)):
        step()
        states.append(desk.jobs["b"].state)
    assert states == ["booked", "assigned", "on board", "completed"]
    assert (desk.jobs["b"].pickup, desk.jobs["b"].dropoff, desk.jobs["b"].fare) == (NOON + 100, NOON + 800, 2200)


def test_a_carpool_settles_at_the_rho_that_it_began_with(desk):
    desk.book(A, B)
    desk.finish()
    totals = desk.centre.totals
    # B = 22.00, and half of it goes 34 : 22.
    assert (desk.centre.carpools[1].rho, desk.jobs["a"].fare, desk.jobs["b"].fare) == (Fraction(1, 2), 2732, 1768)
    assert (totals.mean_wait, totals.served_share, totals.mileage_saved) == (50, 1, 1 - 12 / 19)


def test_a_fare_once_paid_is_final(desk):
    desk.book(A, B)
    desk.dispatch()
    desk.wait(800)
    desk.book(Request("c", 9, 12, NOON + 800, NOON + 1000))  # 12.40 alone
    desk.finish()
    parties = Views(desk.centre).detail(Selection(request="a")).carpool.parties
    assert [party.fare for party in parties] == [desk.jobs[name].fare for name in "abc"] == [2545, 1768, 928]


def test_a_request_that_no_taxi_can_reach_is_given_up_when_its_time_runs_out(desk):
    desk.book(Request("far", 10, 12, NOON, NOON + 60))
    desk.dispatch()
    assert desk.jobs["far"].is_stranded
    desk.finish()
    assert (desk.jobs["far"].reason, desk.jobs["far"].ended) == (Reason.NO_TAXI, NOON + 60)


def test_cancelling_removes_the_stops_and_the_mileage(desk):
    desk.book(A, B)
    desk.dispatch()
    desk.centre.apply(Cancel("a"))
    assert (desk.route(0), desk.jobs["a"].state, desk.centre.totals.mileage_saved) == (["+b", "-b"], "cancelled", 0)


def test_what_cannot_be_done_is_refused_with_its_reason(desk):
    desk.book(A)
    desk.dispatch()
    desk.wait(10)
    for command, reason in ((Cancel("a"), "it is on board"), (Cancel("z"), "no request z"), (Book(A), "already")):
        with pytest.raises(Refused, match=reason):
            desk.centre.apply(command)


def test_a_cancellation_made_during_a_solve_wins_and_the_rest_of_the_proposal_stands(desk):
    desk.book(A, B, Request("c", 19, 15, NOON, NOON + 300))
    proposal = desk.propose()
    desk.centre.apply(Cancel("a"))
    desk.centre.apply(Adopt(proposal))
    assert (desk.route(0), desk.route(1), desk.jobs["b"].state) == ([], ["+c", "-c"], RequestState.BOOKED)
    desk.dispatch()
    assert desk.route(0) == ["+b", "-b"]


def test_a_handover_is_dropped_whole_if_one_of_its_taxis_has_moved_on(desk):
    patient = Request("p", 1, 8, NOON)
    desk.book(patient)
    desk.dispatch()
    handover = Proposal(desk.centre.begin_batch(), {0: (), 1: (pickup(patient), dropoff(patient))})
    desk.wait(100)
    desk.centre.apply(Adopt(handover))
    assert (desk.route(0), desk.route(1)) == (["-p"], [])


def test_a_route_that_breaks_a_rule_is_never_adopted(desk, caplog):
    desk.book(A)
    desk.centre.apply(Adopt(Proposal(desk.centre.begin_batch(), {1: (pickup(A), dropoff(A))})))
    assert desk.route(1) == []
    assert "request a is picked up 1700 s late" in caplog.text


def test_what_is_finished_is_forgotten_in_time(desk):
    desk.book(A, B)
    desk.finish()
    desk.wait(REMEMBERED + 1)
    desk.dispatch()
    assert (desk.jobs, desk.centre.carpools) == ({}, {})


def test_the_views_show_a_taxi_between_junctions_and_the_way_that_it_really_went(desk):
    views = Views(desk.centre)
    desk.book(A)
    desk.dispatch()
    desk.wait(150)
    fleet, points = views.fleet(), desk.centre.city.network.points
    assert fleet.points[0].tolist() == pytest.approx(((points[1] + points[2]) / 2).tolist())
    assert (fleet.headings[0], fleet.states.tolist()) == (90, [TaxiState.ONE_PARTY, TaxiState.VACANT])
    desk.book(Request("back", 1, 12, NOON + 150, NOON + 300))
    desk.dispatch()
    desk.wait(200)
    detail = views.detail(Selection(taxi=0))
    assert (detail.driven, detail.ahead) == ((0, 1, 2, 1, 2), tuple(range(2, 13)))
    assert (detail.carpool.served, detail.carpool.metres, detail.carpool.solo_metres) == (2, 14_000, 23_000)
