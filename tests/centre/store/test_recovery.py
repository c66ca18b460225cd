"""A centre is closed and opened again. On one street, with 1 km and 100 s from each junction to the next."""

import sqlite3
from contextlib import closing
from dataclasses import replace
from datetime import date
from fractions import Fraction

import pytest

from coride.centre.audit import Deed
from coride.centre.commands import (
    AcceptPlan,
    AddLate,
    AddStanding,
    Amend,
    Answer,
    Book,
    Cancel,
    Configure,
    EndStanding,
    Enlist,
    Hold,
    NoShow,
    Pin,
    Refused,
    SkipRide,
    WithdrawPlan,
)
from coride.centre.desk.standing import Standing
from coride.centre.desk.wishes import When, Wish
from coride.centre.jobs import Booking
from coride.centre.overrides.edits import Move, TakeOut
from coride.centre.questions import HistoryOf, ReceiptOf, TripsOfCaller
from coride.centre.simulation import Simulation
from coride.centre.store.folder import Store
from coride.centre.store.records import reading
from coride.model.clock import DAY
from coride.model.datum import Datum
from coride.model.errors import InputError
from coride.model.request import Need, RequestState
from coride.model.taxi import Duty, Listing, Taxi
from coride.planning.live.settings import DispatchSettings
from tests.centre.test_prebookings import ONE, carpools, planned, ride
from tests.towns import NOON, demo_scenario, street, town

MEI = Booking("+86 138 0013 8000", "陈美", "Gate 2\nring twice", "12 Mill Lane", "The clinic")
BLOCKS = [(a, b) for a in range(21) for b in (a - 1, a + 1) if 0 <= b < 21]
TUESDAY, WEDNESDAY, THURSDAY = (date(2013, 10, day) for day in (22, 23, 24))


@pytest.fixture
def office(open_office):
    return open_office({Taxi("T0"): 0, Taxi("T1"): 4, Taxi("T2"): 18})


def open_jobs(office):
    return {name: job for name, job in office.jobs.items() if job.is_open}


def test_every_kind_of_open_request_comes_back_as_it_was(office):
    aboard, accepted = office.call(0, 12, booking=MEI), office.call(1, 8, party=2, luggage=1)
    office.do(Answer(accepted, accepts=True))
    office.serve(0)
    office.do(NoShow(accepted, at_once=False))
    office.override(Move((office.call(4, 9),), 1))
    office.override(TakeOut(taken_out := office.call(18, 15, share=False)))
    office.do(Hold(office.call(17, 20)))
    office.call(3, 7, when=When.AT, time=NOON + 7200)
    office.do(Amend(aboard, MEI._replace(note="Gate 3")))
    before, routes = open_jobs(office), [office.route(taxi) for taxi in range(3)]
    agenda = dict(office.centre.prebookings.agenda.unplanned)
    office.restart()
    assert len(before) == 6 and open_jobs(office) == before
    assert [office.route(taxi) for taxi in range(3)] == routes
    assert (list(office.centre.ledger.waiting), office.centre.prebookings.agenda.unplanned) == ([taken_out], agenda)


def test_pins_holds_and_declines_still_bind_the_dispatcher(office):
    office.call(0, 12)
    office.override(Move((pinned := office.call(1, 8),), 1), "the caller asked for this driver")
    office.do(Hold(held := office.call(18, 15)))
    office.do(Answer(declined := office.call(19, 16), accepts=False))
    office.restart()
    office.dispatch()
    assert [office.jobs[name].taxi for name in (pinned, held, declined)] == [1, None, None]
    office.do(Pin(pinned, False))
    office.do(Hold(held, False))
    office.restart()
    assert (office.jobs[pinned].pinned, office.jobs[held].taxi) == (False, 2)


@pytest.mark.parametrize("sharing", ["fare", "order", "fixed"])
def test_a_carpool_goes_on_to_the_same_receipts_on_the_terms_that_it_began_with(open_office, tmp_path, sharing):
    def receipts(office, between_stops):
        office.do(Configure({"sharing": sharing, "rho": 0.7}))
        names = [office.call(0, 12), office.call(1, 8), office.call(2, 10)]
        for _ in range(6):
            office.serve(0)
            office.do(Configure({"sharing": "order", "rho": 0.1, "shared_percent": 90}))
            office.wait(40)
            between_stops(office)
        with reading(office.folder) as records:
            return [records.receipt(name) for name in names]

    steady = receipts(open_office({Taxi("T"): 0}), lambda office: None)
    assert receipts(open_office({Taxi("T"): 0}, folder="other"), lambda office: office.restart()) == steady
    assert {(each.parties, each.rho, each.terms.sharing) for each in steady} == {(3, Fraction(7, 10), sharing)}


def test_what_has_ended_stays_ended_and_its_number_is_not_given_out_again(office):
    paid, cancelled = office.call(0, 3, booking=MEI), office.call(18, 15)
    office.serve(0, 2)
    office.do(Cancel(cancelled))
    receipt = office.read(ReceiptOf(paid))
    office.restart()
    assert (office.jobs, office.read(ReceiptOf(paid))) == ({}, receipt)
    assert office.call(3, 6) == "B1003"
    with pytest.raises(Refused, match="is over"):
        office.do(Cancel(paid))
    with pytest.raises(Refused, match="already a request"):
        office.do(Book(ride(cancelled, 1, 2)))


def test_the_fleet_and_its_shifts_come_back(office):
    van = Listing(Taxi("粤B·7K21", 7, 3, Need.WHEELCHAIR), "Li Wei", "013800138000", Datum.GCJ02)
    office.do(
        Enlist((van, Listing(Taxi("T1"), duty=Duty.OFF), Listing(Taxi("T2"), duty=Duty.RETIRED)), {"粤B·7K21": 9})
    )
    listings, shifts = office.centre.fleet.listings, office.centre.roster.shifts
    office.restart()
    assert (office.centre.fleet.listings, office.centre.roster.shifts) == (listings, shifts)
    assert office.centre.fleet.positions["place"].tolist() == [0, 4, 18, 9]
    assert office.jobs[office.call(8, 2, party=6, needs=Need.WHEELCHAIR)].taxi == 3


def test_a_standing_booking_books_each_ride_once_and_remembers_its_skips(office):
    commute = Standing(Wish(2, 9, When.AT, 18 * 3600, party=2), True, MEI, frozenset(range(5)), TUESDAY)
    number = office.do(AddStanding(commute))
    office.do(EndStanding(office.do(AddStanding(replace(commute, first=THURSDAY)))))
    office.do(SkipRide(number, WEDNESDAY))
    before = office.centre.standings.all
    office.restart()
    assert office.centre.standings.all == before
    for _ in range(4):
        office.wait(DAY // 2)
        office.dispatch()
        office.restart()
    assert [trip.id for trip in office.read(TripsOfCaller(MEI.phone))] == ["W1-131024", "W1-131022"]


def test_an_accepted_plan_is_still_driven_as_planned(office):
    office.book(ride("a", 2, 9), ride("b", 3, 8, ONE + 100), ride("c", 17, 12), ride("d", 16, 13, ONE + 100))
    office.do(AcceptPlan(planned(office.centre)))
    office.do(Cancel("d"))
    office.restart()
    office.do(AddLate(1, ride("e", 10, 11, ONE + 7200)))
    office.restart()
    assert carpools(office) == ["+a +b -b -a", "+c -c", "+e -e"]
    office.wait(3600 - 280)
    office.dispatch()
    office.do(WithdrawPlan(1))
    office.restart()
    assert sorted(map(office.route, range(3))) == [[], ["+a", "+b", "-b", "-a"], ["+c", "-c"]]
    agenda = office.centre.prebookings.agenda
    assert (office.jobs["a"].pinned, list(agenda.unplanned), agenda.plans, agenda.last_number) == (True, ["e"], {}, 1)


def test_a_planned_carpool_that_slower_roads_have_broken_loses_no_rider(office):
    office.book(ride("a", 2, 9), ride("b", 3, 8, ONE + 100), ride("c", 17, 16))
    office.do(AcceptPlan(planned(office.centre)))
    office.city = town([(1000 * x, 0) for x in range(21)], [(a, b, 1000, 200) for a, b in BLOCKS])
    for _ in range(2):
        office.restart()
        assert (carpools(office), sorted(office.centre.prebookings.agenda.unplanned)) == (["+c -c"], ["a", "b"])


def test_after_an_outage_riders_aboard_go_on_and_the_trail_has_the_time_of_the_start(office):
    name = office.call(0, 12)
    office.serve(0)
    office.time += 7200
    office.restart()
    office.dispatch()
    office.serve(0)
    assert (office.jobs[name].state, office.jobs[name].fare) == (RequestState.COMPLETED, 3400)
    starts = [entry.time for entry in office.read(HistoryOf(None)).entries if entry.deed is Deed.STARTED]
    assert starts == [NOON, NOON + 7200]


def test_the_operator_is_told_once_of_a_clock_that_is_behind_the_records(office):
    office.time -= 8 * 3600
    office.restart()
    office.wait(30)
    (notice,) = office.centre.ledger.notices
    assert "clock is 8:00:00 behind" in notice.text.format(*notice.values) and office.centre.now == NOON


def test_places_outlive_a_new_import_of_the_map(office):
    office.call(0, 12)
    second = office.call(2, 8)
    office.serve(0)
    office.city = town([(1000 * (20 - x), 0) for x in range(21)], [(a, b, 1000, 100) for a, b in BLOCKS])
    office.restart()
    assert office.centre.fleet.positions["place"].tolist() == [20, 16, 2]
    assert (office.jobs[second].request.origin, office.jobs[second].request.destination) == (18, 12)
    for _ in range(3):
        office.serve(0)
        office.restart()
    assert not office.centre.open_requests


def test_a_map_that_lacks_a_taxis_place_is_refused_and_loses_nothing(office):
    name = office.call(0, 3)
    office.city = street(5)
    with pytest.raises(InputError, match=r"taxi T2.*is this its city"):
        office.restart()
    office.city = street()
    office.open()
    assert office.jobs[name].taxi == 0


def test_text_that_is_not_valid_unicode_is_stored_as_far_as_it_goes(office):
    name = office.call(0, 3, booking=Booking("5550100", "Zoë \ud83d", "a\0b"))
    office.restart()
    assert office.jobs[name].booking[:3] == ("5550100", "Zoë ?", "a\0b")


def test_a_simulation_goes_on_and_books_and_settles_each_request_once(demo, tmp_path):
    scenario, is_finished = demo_scenario(demo, minutes=7, taxis=40, prebooked=0.25), False
    while not is_finished:
        with closing(Simulation(scenario, DispatchSettings(), store=Store(tmp_path, durable=False))) as simulation:
            for _ in range(12):
                simulation.run_batch()
            is_finished = simulation.finished
    with closing(sqlite3.connect(tmp_path / "centre.sqlite")) as database:
        booked = [name for (name,) in database.execute("SELECT request FROM audit WHERE deed = 'BOOKED'")]
        rides = database.execute("SELECT pickup <= pickup_by FROM requests WHERE state = 'completed'").fetchall()
        (paid,) = database.execute("SELECT count(*) FROM payments").fetchone()
        rows = [
            row for table in ("requests", "payments", "taxis") for row in database.execute(f"SELECT * FROM {table}")
        ]
    assert sorted(booked) == sorted(scenario.demand.ids())
    assert paid > 50 and rides == [(True,)] * paid
    assert not any(isinstance(cell, bytes) for row in rows for cell in row)  # as numpy's integers would be stored
