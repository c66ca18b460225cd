from dataclasses import replace

import numpy as np
import pytest

from coride.model.request import Need, Reason, Request
from coride.model.taxi import Taxi
from coride.model.units import NOWHERE
from coride.planning.rules import Rule, Start, check_route
from coride.planning.screening import Screening
from coride.roads.travel import TravelTable
from tests.towns import dropoff, pickup, street

A, B, TAXI = Request("a", 0, 4), Request("b", 1, 3), Taxi("T", seats=4, trunk=5)


@pytest.fixture(scope="module")
def travel():
    return TravelTable.of(street().network)


def nested(a, b):
    return [pickup(a), pickup(b), dropoff(b), dropoff(a)]


def test_a_route_is_timed_with_waiting_and_dwell(travel):
    schedule = check_route(nested(A, replace(B, ready=500)), TAXI, travel, dwell=10)
    assert (schedule.times, schedule.metres, schedule.violations) == ((0, 500, 710, 820), (0, 1000, 3000, 4000), ())


def test_the_papers_three_starters_arrive_at_seven_and_a_half():
    legs = np.zeros((4, 4, 2), np.int32)
    legs[0, 1], legs[1, 2], legs[2, 3] = 30, 10, 5
    riders = [Request(str(end), 0, end, ready=ready, due=80) for end, ready in ((1, 20), (2, 20), (3, 30))]
    schedule = check_route([*map(pickup, riders), *map(dropoff, riders)], TAXI, TravelTable(legs), board_first=True)
    assert (schedule.times[-1], schedule.violations) == (75, ())


@pytest.mark.parametrize(
    ("stops", "broken"),
    [
        (nested(replace(A, party=3), replace(B, party=3)), [(Rule.SEATS, "b", 2)]),
        (nested(replace(A, luggage=4), replace(B, luggage=4)), [(Rule.TRUNK, "b", 3)]),
        (
            nested(replace(A, due=390), replace(B, pickup_by=60)),
            [(Rule.LATE_PICKUP, "b", 40), (Rule.LATE_DROPOFF, "a", 10)],
        ),
        (nested(replace(A, due=400), replace(B, pickup_by=100)), []),
        (nested(replace(A, share=False), B), [(Rule.RIDES_ALONE, "a", 0)]),
        (nested(A, replace(B, needs=Need.WHEELCHAIR)), [(Rule.NEEDS, "b", 0)]),
        ([dropoff(A), pickup(B)], [(Rule.NOT_ABOARD, "a", 0), (Rule.NEVER_DROPPED_OFF, "b", 0)]),
        ([pickup(A), pickup(A), dropoff(A)], [(Rule.PICKED_UP_TWICE, "a", 0)]),
        ([pickup(A), pickup(C := Request("c", 4, 6)), dropoff(A), dropoff(C)], [(Rule.ALIGHT_FIRST, "a", 0)]),
    ],
)
def test_each_broken_rule_is_named_for_whom_and_by_how_much(travel, stops, broken):
    assert list(check_route(stops, TAXI, travel).violations) == broken


def test_from_one_origin_all_board_before_anyone_alights(travel):
    b, c = Request("b", 0, 1), Request("c", 0, 2)
    stops = [pickup(A), pickup(b), dropoff(b), pickup(c), dropoff(c), dropoff(A)]
    assert check_route(stops, TAXI, travel).violations == ()
    assert list(map(str, check_route(stops, TAXI, travel, board_first=True).violations)) == [
        "request c boards after someone has alighted"
    ]


def test_riders_already_aboard_take_seats(travel):
    aboard = replace(A, party=4)
    schedule = check_route([pickup(B), dropoff(B), dropoff(aboard)], TAXI, travel, start=Start(0, 50, 60, (aboard,)))
    assert (schedule.times[0], schedule.violations) == (160, ((Rule.SEATS, "b", 1),))


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({}, None),
        ({"party": 6, "luggage": 1}, None),
        ({"party": 7}, Reason.PARTY),
        ({"luggage": 6}, Reason.LUGGAGE),
        ({"needs": Need.WHEELCHAIR}, Reason.NEEDS),
        ({"due": 399}, Reason.DEADLINE),
        ({"destination": 0}, Reason.SAME_PLACE),
        ({"origin": NOWHERE}, Reason.OFF_MAP),
    ],
)
def test_each_hopeless_request_has_its_own_reason(travel, change, reason):
    assert Screening([TAXI, Taxi("van", seats=6, trunk=2)], travel).refusal(replace(A, **change)) == reason
