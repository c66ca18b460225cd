from contextlib import closing
from datetime import date

import pytest

from coride.centre import commands as do
from coride.centre.overrides import edits
from coride.centre.questions import HistoryOf
from coride.centre.store.records import reading
from coride.model.request import Request, RequestState
from coride.model.stop import DROPOFF, PICKUP, StopKey
from coride.model.taxi import Duty, Hindrance, Listing, Taxi, TaxiState
from coride.model.units import NOWHERE
from tests.towns import NOON, Office, street


@pytest.fixture
def office(tmp_path):
    starts = {Listing(Taxi("A"), device="a"): 2, Listing(Taxi("B"), device="b"): 9}
    with closing(Office(street(), tmp_path, starts)) as office:
        office.book(Request("r", 2, 8, NOON))
        yield office


def receipt(office, request):
    with reading(office.folder) as records:
        return records.receipt(request)


def test_a_jam_and_a_wandering_gps_add_nothing_to_the_distance(office):
    office.dispatch()
    office.serve(0)
    for place in (3, 2, 3, 4, 3, 4, 9):
        office.wait(300)  # reckoning runs far ahead
        office.do(do.Sight({0: place}))
        assert office.centre.fleet.positions["place"][0] == place
    assert office.jobs["r"].dropoff == office.time + 100
    office.serve(0)
    assert receipt(office, "r").metres == 6000


def test_a_fix_does_not_spoil_a_proposal_but_a_hindrance_does(office):
    proposal = office.propose()
    office.do(do.Hinder({0: Hindrance.IN_ALARM}))
    office.do(do.Adopt(proposal))
    assert office.jobs["r"].taxi is None
    proposal = office.propose()
    office.do(do.Sight({1: 7}))
    office.do(do.Adopt(proposal))
    assert office.jobs["r"].taxi == 1


def test_an_operator_may_give_work_to_a_silent_taxi_only(office):
    office.do(do.Hinder({0: Hindrance.IN_ALARM | Hindrance.HAILED, 1: Hindrance.SILENT}))
    office.dispatch()
    assert office.jobs["r"].taxi is None
    with pytest.raises(do.Refused, match="Taxi A is in alarm and hailed"):
        office.override(edits.Move(("r",), 0))
    office.override(edits.Move(("r",), 1))
    assert office.jobs["r"].taxi == 1


def test_a_late_report_does_not_touch_another_taxis_request(office):
    office.dispatch()
    assert office.do(do.FromTaxi(0, do.Lapse("r"))) == ""
    office.dispatch()
    for report in (do.Answer("r", False), do.Lapse("r"), do.NoShow("r"), do.StopDone(StopKey("r", DROPOFF))):
        assert "no longer that taxi's" in office.do(do.FromTaxi(0, report))
    office.do(do.FromTaxi(1, do.Answer("r", True)))
    office.do(do.FromTaxi(1, do.Lapse("r")))
    assert (office.jobs["r"].taxi, office.jobs["r"].state) == (1, RequestState.ASSIGNED)


def test_runs_are_of_the_taxis_that_changed(office):
    office.dispatch()
    (run,) = office.do(do.CollectRuns())
    fare = 1000 + 4 * 240 + 300  # with the fuel surcharge
    assert [(each.visit.stop.action, each.fare) for each in run.errands] == [(PICKUP, fare), (DROPOFF, fare)]
    assert office.do(do.CollectRuns()) == []
    office.serve(0, stops=2)
    assert office.do(do.CollectRuns(frozenset({1}))) == [(0, (), ("r",)), (1, (), ())]


def test_a_hail_counts_toward_rho_and_once_toward_the_takings(office):
    office.do(do.Cancel("r"))
    office.do(do.Hinder({0: Hindrance.HAILED, 1: Hindrance.HAILED}))
    for _ in range(2):
        office.dispatch()
        office.wait(600)
    assert (office.centre.occupancy.rho(), office.centre.fleet.states()[0]) == (1, TaxiState.ONE_PARTY)
    hail = do.FromTaxi(0, do.Hail(Request("hail", 2, NOWHERE, NOON), NOON + 500, 5000, 1720, 300))
    office.do(hail)
    office.restart()
    assert office.do(hail) == ""
    with reading(office.folder) as records:
        (takings,) = records.takings(date(2013, 10, 22))
    assert (takings.shift.taxi, takings.rides, takings.fares, takings.extras) == ("A", 1, 1720, 300)


def test_signing_off_ends_the_shift(office):
    office.do(do.FromTaxi(0, do.SignOn(False)))
    office.dispatch()
    assert (office.jobs["r"].taxi, [shift.taxi for shift in office.centre.roster.shifts.values()]) == (1, ["B"])


def ride(office, taxi, request):
    return [office.do(do.FromTaxi(taxi, do.StopDone(StopKey(request, action)))) for action in (PICKUP, DROPOFF)]


@pytest.mark.parametrize("meanwhile", ["moved", "held", "cancelled", "no-show", "forgotten", "restarted"])
def test_a_taxi_that_had_not_heard_of_a_change_keeps_the_party_that_it_picked_up(office, meanwhile):
    office.dispatch()
    if meanwhile in ("moved", "no-show"):
        office.override(edits.Move(("r",), 1))
    if meanwhile != "moved":
        office.do({"held": do.Hold("r"), "no-show": do.FromTaxi(1, do.NoShow("r"))}.get(meanwhile, do.Cancel("r")))
    if meanwhile == "forgotten":
        office.wait(3600)
        office.dispatch()
    if meanwhile == "restarted":
        office.restart()
    assert ride(office, 0, "r") == ["", ""]
    assert (receipt(office, "r").taxi, receipt(office, "r").fare, office.route(1)) == ("A", 1960, [])
    trip, entries = office.read(HistoryOf("r"))
    deeds = [entry.deed.name for entry in entries]
    assert (trip.state, deeds.count("BOOKED"), "REOPENED" in deeds) == (
        "completed",
        1,
        meanwhile not in ("moved", "held"),
    )
    office.wait(3600)
    office.dispatch()
    assert (office.jobs, office.centre.open_requests) == ({}, 0)


def test_no_taxi_gets_a_party_that_it_was_never_offered_or_that_rides_in_another(office):
    office.dispatch()
    assert all(ride(office, 1, "r"))
    office.override(edits.Move(("r",), 1))
    office.serve(1)
    assert all(ride(office, 0, "r"))
    assert (office.route(0), office.route(1)) == ([], ["-r"])


def test_the_other_stops_make_way_for_a_pickup_that_a_device_reports(office):
    office.book(Request("alone", 2, 4, NOON, share=False))
    for name in ("r", "alone"):
        office.override(edits.Move((name,), 0))
    assert office.route(0) == ["+alone", "-alone", "+r", "-r"]
    assert office.do(do.FromTaxi(0, do.StopDone(StopKey("r", PICKUP)))) == ""
    assert office.route(0) == ["-r", "+alone", "-alone"]


def test_rho_and_the_totals_outlive_a_restart_and_the_totals_begin_anew_at_midnight(office):
    office.dispatch()
    office.serve(0)
    office.do(do.Hinder({1: Hindrance.HAILED}))
    for _ in range(25):
        office.wait(30)
        office.dispatch()
    totals = office.centre.totals
    office.restart()
    assert (office.centre.occupancy.rho(), office.centre.totals, totals.picked_up) == (1, totals, 1)
    office.time += 12 * 3600
    office.restart()
    assert (office.centre.totals.picked_up, office.centre.totals.solo_metres) == (0, 6000)


def test_a_taxi_that_let_an_offer_lapse_and_took_the_party_after_all_gets_more_work(office):
    office.dispatch()
    office.do(do.FromTaxi(0, do.Lapse("r")))
    office.do(do.FromTaxi(0, do.StopDone(StopKey("r", PICKUP))))
    office.book(Request("next", 2, 8, NOON, NOON + 60))
    office.dispatch()
    assert office.jobs["next"].taxi == 0


def test_a_driver_is_not_to_be_told_of_a_no_show_that_they_reported(office):
    office.dispatch()
    for report in (do.Answer("r", True), do.NoShow("r")):
        office.do(do.FromTaxi(0, report))
    assert (office.jobs["r"].state, list(office.centre.ledger.notices)) == (RequestState.NO_SHOW, [])


def test_runs_that_were_collected_and_not_yet_stored_are_collected_again_after_a_reload(office):
    office.dispatch()
    office.serve(0, stops=2)
    office.centre.apply(do.CollectRuns())
    office.service.reload()
    assert office.service.centre.apply(do.CollectRuns()) == [(0, (), ("r",))]
    office.service.commit()
    office.service.reload()
    assert office.service.centre.apply(do.CollectRuns()) == []


def test_a_hail_of_a_taxi_that_was_never_on_duty_is_in_the_takings(office):
    office.do(do.Enlist((Listing(Taxi("C"), "Cy", "c", duty=Duty.OFF),)))
    for name in ("hail-1", "hail-2"):
        office.do(do.FromTaxi(2, do.Hail(Request(name, 2, 7, NOON), NOON + 500, 5000, 1720)))
        office.restart()
    with reading(office.folder) as records:
        (takings,) = records.takings(date(2013, 10, 22))
    assert (takings.shift.driver, takings.rides, takings.fares) == ("Cy", 2, 3440)
