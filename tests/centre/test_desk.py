"""On one street with 1 km and 100 s a block, where a fare is 10 for 2 km and then 2.40 a km, plus 3 for fuel."""

from dataclasses import replace
from datetime import date, timedelta
from zoneinfo import ZoneInfo

import pytest

from coride.centre.commands import (
    AddStanding,
    Adopt,
    Amend,
    Answer,
    BookOffer,
    Cancel,
    Configure,
    EndStanding,
    Enlist,
    Hold,
    NoShow,
    Pin,
    Refused,
    SkipRide,
)
from coride.centre.desk.standing import Standing
from coride.centre.desk.wishes import When, Wish
from coride.centre.jobs import Booking
from coride.model.clock import DAY, moment, next_moment
from coride.model.request import Need, Reason, Request, RequestState
from coride.model.taxi import Duty, Listing, Taxi
from tests.towns import NOON, Desk, street

TUESDAY = date(2013, 10, 22)


@pytest.fixture
def desk():
    return Desk(street(), {Taxi("T0"): 0, Taxi("T1"): 3})


def offers(desk, *wish, **more):
    return desk.centre.offering.offers(Wish(*wish, **more))


def test_a_call_gets_its_taxi_at_once_and_the_quote_comes_true(desk):
    first = desk.call(0, 12)
    regular, carpool, _ = offers(desk, 1, 8)
    assert (regular.fare, regular.pickup - NOON, regular.arrival - NOON) == (2500, 200, 900)
    assert (carpool.fare, carpool.pickup - NOON, carpool.parts[0].partners) == (2500 - round(1100 * 22 / 56), 100, 1)
    (second,) = desk.do(BookOffer(carpool))
    assert desk.route(0) == [f"+{first}", f"+{second}", f"-{second}", f"-{first}"]
    desk.finish()
    assert (desk.jobs[second].fare + 300, desk.jobs[second].dropoff) == (carpool.fare, carpool.arrival)


def test_nobody_pays_over_their_ceiling_when_the_partner_cancels(desk):
    first, second = desk.call(1, 12), desk.call(1, 8)
    ceiling = desk.jobs[second].ceiling
    receipts = []
    desk.centre.cashier.on_settled.append(receipts.append)
    desk.do(Cancel(first))
    desk.finish()
    assert desk.jobs[second].fare == ceiling < 2200
    assert (receipts[0].discount, receipts[0].owed) == (0, 2200 - ceiling)


def test_a_party_of_six_is_offered_two_taxis(desk):
    offer = offers(desk, 1, 8, party=6, luggage=3).regular
    assert [(part.request.party, part.request.luggage, part.taxi) for part in offer.parts] == [(3, 1, 0), (3, 2, 1)]
    assert offer.fare == 2 * 2500 + 3 * 50
    assert [desk.jobs[name].taxi for name in desk.do(BookOffer(offer))] == [0, 1]


def test_each_wish_that_cannot_be_met_has_its_own_reason(desk):
    wishes = {
        Reason.NEEDS: {"needs": Need.WHEELCHAIR},
        Reason.PARTY: {"party": 40},
        Reason.DEADLINE: {"when": When.BY, "time": NOON + 600},
        Reason.NO_TAXI: {"when": When.BY, "time": NOON + 750},
    }
    assert {why: offers(desk, 1, 8, **wish) for why, wish in wishes.items()} == {
        why: (None, None, why) for why in wishes
    }
    assert offers(desk, 1, 1).reason is Reason.SAME_PLACE


def test_when_no_taxi_is_near_a_longer_wait_is_offered_and_kept(desk):
    offer = offers(desk, 15, 18).regular
    assert offer.is_delayed and offer.pickup == NOON + 1200
    desk.wait(40)
    (name,) = desk.do(BookOffer(offer))
    desk.finish()
    assert desk.jobs[name].state is RequestState.COMPLETED and not desk.jobs[name].lateness


def test_no_new_trip_is_quoted_for_a_party_that_has_boarded_meanwhile(desk):
    name = desk.call(0, 12)
    desk.wait(10)
    with pytest.raises(Refused, match="it is on board"):
        offers(desk, 0, 8, replaces=name)


def test_a_quote_that_has_run_out_is_refused(desk):
    offer = offers(desk, 1, 8).regular
    desk.wait(301)
    with pytest.raises(Refused, match="run out"):
        desk.do(BookOffer(offer))
    assert not desk.jobs


def test_to_arrive_by_a_time_nobody_sits_in_a_taxi_for_an_hour(desk):
    name = desk.call(1, 5, share=False, when=When.BY, time=NOON + 5400)
    desk.finish()
    job = desk.jobs[name]
    assert job.dropoff - job.pickup == 400 and NOON + 5400 - 360 <= job.dropoff <= NOON + 5400


def test_just_before_midnight_ten_past_is_tomorrow_at_the_night_rate(desk):
    desk.clock.now = NOON + 11 * 3600 + 55 * 60
    offer = offers(desk, 0, 10, When.AT, next_moment(desk.clock.now, 600, desk.centre.city.zone)).regular
    assert (offer.pickup - desk.clock.now, offer.fare) == (900, 4096)


def test_editing_the_words_keeps_the_taxi_and_editing_the_trip_plans_it_anew(desk):
    name = desk.call(1, 8, party=4)
    stale, before = desk.propose(), desk.jobs[name]
    desk.do(Amend(name, Booking(note="side door")))
    assert desk.jobs[name] == before._replace(booking=Booking(note="side door"))
    desk.do(Amend(name, Booking(), offers(desk, 0, 9, party=4, replaces=name).carpool))
    desk.do(Adopt(stale))
    assert (desk.jobs[name].taxi, desk.jobs[name].regular_fare, desk.route(1)) == (0, 2680, [])
    assert desk.centre.totals.solo_metres == desk.centre.totals.carpool_metres == 9000


def test_an_edit_never_undoes_a_pin(desk):
    name = desk.call(1, 8)
    elsewhere = offers(desk, 5, 9, replaces=name).carpool
    desk.do(Pin(name))
    with pytest.raises(Refused, match="pinned to taxi T0"):
        desk.do(Amend(name, Booking(), elsewhere))
    desk.do(Amend(name, Booking(), offers(desk, 5, 9, replaces=name).carpool))
    assert (desk.jobs[name].taxi, desk.jobs[name].pinned, desk.jobs[name].pickup) == (0, True, NOON + 500)


def test_a_request_on_hold_frees_its_taxi_and_does_not_expire(desk):
    name = desk.call(1, 8)
    desk.do(Hold(name))
    desk.wait(3600)
    desk.dispatch()
    assert (desk.route(0), desk.jobs[name].state) == ([], RequestState.BOOKED)
    desk.do(Hold(name, False))
    assert (desk.jobs[name].pickup, desk.jobs[name].lateness) == (NOON + 3700, 0)


def test_a_rider_who_never_appears_while_another_is_aboard():
    desk = Desk(street(), {Taxi("T"): 0})
    aboard, absent = desk.call(0, 12), desk.call(1, 8)
    desk.do(NoShow(absent, at_once=False))
    desk.wait(279)
    desk.dispatch()
    assert desk.route(0) == [f"+{absent}", f"-{absent}", f"-{aboard}"]
    desk.wait(1)
    desk.finish()
    assert desk.jobs[absent].state is RequestState.NO_SHOW
    assert (desk.jobs[aboard].fare, desk.jobs[aboard].dropoff) == (3400, NOON + 1380)


@pytest.mark.parametrize("effort", [0, 2])
def test_a_request_that_a_driver_declines_never_goes_back_to_that_taxi(effort):
    desk = Desk(street(), {Taxi("T0"): 0, Taxi("T1"): 3}, effort=effort)
    name, other = desk.call(1, 8), desk.call(1, 9)
    desk.do(Answer(name, accepts=False))
    desk.finish()
    assert (desk.jobs[name].taxi, desk.jobs[name].state) == (1, RequestState.COMPLETED)
    assert desk.jobs[other].state is RequestState.COMPLETED


def test_a_taxi_off_duty_finishes_its_stops_and_gets_no_more(desk):
    first = desk.call(0, 12)
    desk.do(Enlist((Listing(Taxi("T0"), duty=Duty.OFF),)))
    desk.book(Request("b", 1, 8, NOON, NOON + 600))
    desk.finish()
    assert (desk.jobs[first].taxi, desk.jobs["b"].taxi) == (0, 1)


@pytest.mark.parametrize(
    ("listings", "why"),
    [
        ([Listing(Taxi("T0", seats=2))], "has no seat for 1 of its party"),
        ([Listing(Taxi("T0"), duty=Duty.RETIRED)], "still has stops"),
        ([Listing(Taxi("A"), device="1"), Listing(Taxi("B"), device="1")], "Device 1 would be in two"),
        ([Listing(Taxi("A")), Listing(Taxi(" "))], "needs an id"),
    ],
)
def test_a_change_to_the_fleet_that_makes_no_sense_is_refused_whole(desk, listings, why):
    desk.call(1, 8, party=3)
    before = desk.centre.fleet.listings
    with pytest.raises(Refused, match=why):
        desk.do(Enlist(tuple(listings)))
    assert desk.centre.fleet.listings == before


def test_a_taxi_that_is_added_can_be_booked_at_once(desk):
    desk.do(Enlist((Listing(Taxi("Van", 6, None, Need.WHEELCHAIR)),), {"Van": 2}))
    assert desk.jobs[desk.call(1, 8, party=6, needs=Need.WHEELCHAIR)].taxi == 2


@pytest.mark.parametrize(("mode", "suggested"), [("suggest", 0), ("manual", None)])
def test_unless_dispatch_is_automatic_no_request_is_given_a_taxi(desk, mode, suggested):
    desk.book(Request("a", 1, 8, NOON, NOON + 600))
    on_its_way = desk.propose()
    desk.do(Configure({"mode": mode}))
    desk.do(Adopt(on_its_way))
    called = desk.call(0, 5)
    desk.dispatch()
    assert [(desk.jobs[name].taxi, desk.jobs[name].suggested) for name in ("a", called)] == [(None, suggested)] * 2


@pytest.mark.parametrize(
    ("settings", "fares"),
    [
        ({"rho": 1}, (3400 - 1336, 2200 - 864)),
        ({"rho": 0.5, "sharing": "order"}, (3400 - 733, 2200 - 367)),
        ({"sharing": "fixed"}, (round(3400 * (1 - 0.4 * 7 / 12)), 1320)),
        ({"rho": 1, "rho_areas": [{"lat": 22.5, "lon": 60.0, "rho": 0}]}, (3400, 2200)),
    ],
)
def test_a_carpool_keeps_the_terms_that_it_began_on(desk, settings, fares):
    desk.do(Configure(settings))
    names = desk.call(0, 12), desk.call(1, 8)
    desk.wait(1)
    desk.do(Configure({"rho": 0.1, "sharing": "fare", "rho_areas": []}))
    desk.finish()
    assert tuple(desk.jobs[name].fare for name in names) == fares


def test_a_setting_that_is_unknown_or_out_of_range_is_refused_by_name(desk):
    for changes, why in ({"bach": 5}, "bach is not a known key"), ({"rho": 1.5}, "rho is wrong"):
        with pytest.raises(Refused, match=why):
            desk.do(Configure(changes))


def commuter(days, first=TUESDAY):
    return Standing(Wish(1, 8, When.AT, 8 * 3600), True, Booking(name="Li"), frozenset(days), first)


def live(desk, days):
    for _ in range(days * 24):
        desk.clock.now += 3600
        desk.centre.standings.book_due()


def test_a_standing_booking_books_each_ride_a_day_ahead_but_for_those_skipped(desk):
    number = desk.do(AddStanding(commuter({0, 1, 2, 3, 4})))
    assert list(desk.jobs) == ["W1-131023"] and desk.jobs["W1-131023"].booking.name == "Li"
    for day in (23, 25, 28):
        desk.do(SkipRide(number, date(2013, 10, day)))
    desk.do(SkipRide(number, date(2013, 10, 28), skipped=False))
    live(desk, 6)
    assert {name: job.is_open for name, job in desk.jobs.items()} == {
        "W1-131023": False, "W1-131024": True, "W1-131028": True, "W1-131029": True
    }  # fmt: skip
    desk.do(EndStanding(number))
    live(desk, 3)
    assert len(desk.jobs) == 4 and not desk.jobs["W1-131029"].is_open


def test_a_standing_booking_keeps_its_time_of_day_when_the_clocks_change():
    city = replace(street(), zone=ZoneInfo("Europe/Berlin"))
    desk = Desk(city, {Taxi("T"): 0})
    desk.do(AddStanding(commuter({5, 6})))
    live(desk, 5)
    saturday, sunday = (job.request.ready for job in desk.jobs.values())
    assert (saturday, sunday - saturday) == (moment(TUESDAY + timedelta(4), 8 * 3600, city.zone), DAY + 3600)
