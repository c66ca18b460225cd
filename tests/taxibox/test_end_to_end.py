"""A virtual box, a real link, and a real centre."""

import os
import sqlite3
import sys
from contextlib import closing

import pytest

from coride.centre.commands import StopDone
from coride.model.request import RequestState
from coride.model.stop import DROPOFF, PICKUP, StopKey
from coride.model.taxi import Hindrance
from coride.taxibox.bench import Bench
from coride.taxibox.bridge.logbook import Logbook
from coride.taxibox.bridge.view import Kind, LinkState
from coride.taxibox.codec.points import position_at
from coride.taxibox.codec.standard import JT808_2013, JT808_2019, JT905
from coride.taxibox.instructions import Delivery, Question, TakeAudio, TakePhoto, Text
from coride.taxibox.reports import Readings
from coride.taxibox.virtual import Box
from coride.taxibox.virtual.recordings import grey_card
from tests.taxibox.rig import ID, until


class Cab:
    """A box in a taxi of the depot, worked by hand."""

    def __init__(self, depot, garage, place=1, standard=JT905, pty=False, name="A", device=ID):
        self.garage, self.device = garage, device.zfill(standard.id_digits)
        address = depot.bridge.view.addresses["jt905" if standard is JT905 else "jt808"]
        dialling = {} if pty else address._asdict()
        self.box = Box(depot.at(place), {"device": self.device, "protocol": standard, **dialling})
        depot.enlist(name, 20, self.device)
        garage.add(self.box)
        if pty:
            depot.bridge.gateway.attach(garage.plug(self.box, pty=True))
        until(lambda: depot.is_at(depot.box(self.device).taxi, place))

    def do(self, action, *arguments):
        return self.garage.do(action, *arguments).result(10)

    @property
    def display(self):
        return self.do(self.box.display)

    def accept(self, request):
        until(lambda: request in self.box.work.offers)
        self.do(self.box.work.answer, request, True)

    def serve(self, **charges):
        self.do(self.box.instruments.move, position_at(self.display.next_stop.point), 0)
        self.do(lambda: self.box.work.serve(**charges))


needs_pty = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no pseudo-terminals")


@pytest.mark.parametrize(
    ("standard", "pty"), [(JT905, False), (JT808_2019, False), pytest.param(JT808_2013, True, marks=needs_pty)]
)
def test_three_parties_ride_and_the_money_agrees(depot, garage, standard, pty):
    cab = Cab(depot, garage, 1, standard, pty)
    for name, destination in ("a", 6), ("b", 9), ("c", 12):
        depot.book(name, 1, destination)
    for name in "abc":
        cab.accept(name)
    until(lambda: all(depot.job(name).state is RequestState.ASSIGNED for name in "abc"))
    for _ in "abc":
        cab.serve()
    until(lambda: len(depot.box(cab.device).meters.meters) == 3)
    assert depot.box(cab.device).meters.seats_left == 1
    for tolls in (0, 0, 500):
        cab.serve(tolls=tolls)
    until(lambda: len(cab.display.printed) == 3 and not cab.display.unsent)
    with depot.records() as records:
        paid = {name: records.receipt(name) for name in "abc"}
    # Alone they would pay 17.20, 24.40 and 31.60, and the whole way costs 31.60. They get half of the 41.60 between.
    assert (sum(each.fare for each in paid.values()), {each.parties for each in paid.values()}) == (7320 - 2080, {3})
    assert {each.request: each.total for each in cab.display.printed} == {name: paid[name].total for name in paid}
    assert depot.takings() == cab.display.takings == 7320 - 2080 + 3 * 300 + 500
    assert any(line.startswith("Carpool discount") for line in cab.display.printed[0].lines)
    assert any(words.startswith("Next stop") for words in cab.display.spoken)
    assert (cab.display.stops, depot.bridge.gateway.counts.get("errors", 0)) == ((), 0)


@needs_pty
def test_the_bench_takes_a_live_taxis_port_over_from_the_gateway(depot, garage):
    Cab(depot, garage, pty=True)
    (port,) = depot.bridge.gateway.cables
    depot.bridge.gateway.detach(port)
    with Bench(port) as bench:
        assert bench.identity.device == ID


def test_a_declined_or_lapsed_offer_goes_to_another_taxi(depots, garage):
    depot = depots("offer_lapses_after = 1")
    cabs = [Cab(depot, garage, place, name=f"T{place}", device=f"10000000000{place}") for place in (1, 2, 3)]
    depot.book("r", 1, 9)
    until(lambda: cabs[0].box.work.offers)
    cabs[0].do(cabs[0].box.work.answer, "r", False)
    cabs[2].accept("r")
    until(lambda: depot.job("r").state is RequestState.ASSIGNED and not cabs[1].display.stops)
    with depot.records() as records:
        trail = [str(entry) for entry in records.audit("r")]
    assert {"Declined by taxi T1", "Not answered in time by taxi T2", "Accepted by taxi T3"} <= set(trail)


def test_what_a_box_cannot_show_is_left_to_the_radio(depots, garage):
    depot = depots("[devices.100000000002]\npositions_only = true")
    cab, tracker = Cab(depot, garage), Cab(depot, garage, 15, name="B", device="100000000002")
    for request in ("x" * 65, 1, 5), ("r", 1, 6), ("far", 15, 19):
        depot.book(*request)
    until(lambda: cab.box.work.offers == ["r"] and depot.job("far").taxi == 1)
    until(lambda: sum(text.startswith("Tell taxi A of request xxx") for text in depot.notices()) == 1)
    assert (tracker.display.stops, depot.box(tracker.device).takes_orders) == ((), False)
    assert depot.box(tracker.device).kind is Kind.TRACKER


def test_a_ride_made_without_a_link_is_settled_after_a_restart(depot, garage):
    cab = Cab(depot, garage)
    depot.book("r", 1, 6)
    cab.accept("r")
    until(lambda: not cab.display.unsent)
    cab.do(cab.box.set_signal, False)
    cab.serve()
    cab.serve()
    depot.restart()
    assert (cab.display.unsent, depot.box(ID).link) == (2, LinkState.GONE)
    cab.do(cab.box.set_signal, True)
    until(lambda: cab.display.takings)
    assert (depot.takings(), cab.display.takings, cab.display.stops) == (1720 + 300, 1720 + 300, ())


def test_a_receipt_for_an_operators_drop_off_waits_for_its_box_across_a_restart(depot, garage):
    cab = Cab(depot, garage)
    depot.book("r", 1, 6)
    cab.accept("r")
    cab.do(cab.box.set_signal, False)
    for action in (PICKUP, DROPOFF):
        depot.do(StopDone(StopKey("r", action)))
    until(lambda: noted(depot, "receipt"))
    depot.restart()
    cab.do(cab.box.set_signal, True)
    until(lambda: cab.display.takings == 2020 and not cab.display.stops and not noted(depot, "receipt"))


def noted(depot, kind):
    with closing(sqlite3.connect(depot.folder / "devices.sqlite")) as logbook:
        return logbook.execute("SELECT name FROM notes WHERE kind = ?", [kind]).fetchall()


def test_a_street_hail_stops_new_work_and_is_in_the_takings_once(depot, garage):
    cab = Cab(depot, garage)
    cab.do(cab.box.work.begin_hail, 2)
    until(lambda: not cab.display.unsent)
    depot.book("r", 1, 6)
    until(lambda: depot.job("r").is_stranded)
    cab.do(cab.box.instruments.move, depot.at(6), 0)
    fare = cab.do(lambda: (cab.box.work.end_hail(tolls=200), cab.box.log.waiting[-1])[1])
    until(lambda: cab.box.work.offers)
    depot.restart()
    cab.do(cab.box.log.add, fare)
    until(lambda: not cab.display.unsent)
    assert depot.takings() == cab.display.takings == 1720 + 200


def test_alarms_stay_until_they_are_acknowledged_and_have_cleared(depot, garage):
    cab = Cab(depot, garage)

    def alarms():
        return {each.alarm: each.cleared for each in depot.bridge.view.alarms}

    cab.do(cab.box.set_power, False)
    until(lambda: alarms() == {"power lost": False})
    assert depot.box(ID).hindrance == Hindrance.NONE
    cab.do(cab.box.press_emergency)
    cab.do(cab.box.sense, Readings(alcohol=0.2))
    until(lambda: len(alarms()) == 3 and depot.box(ID).readings.alcohol == 0.2)
    for alarm in depot.bridge.view.alarms:
        depot.bridge.acknowledge(alarm.id)
    until(lambda: alarms() == {"power lost": False, "alcohol": False})
    depot.restart()
    assert Hindrance.IN_ALARM in depot.box(ID).hindrance
    cab.do(cab.box.sense, Readings(alcohol=0))
    until(lambda: alarms() == {"power lost": False} and not depot.box(ID).hindrance)


def test_words_go_both_ways_and_a_photo_comes_back(depot, garage):
    cab = Cab(depot, garage, standard=JT808_2013)
    for instruction in Text("请回公司", spoken=True), Question("q", "Free at six?"), TakePhoto():
        assert depot.bridge.send(ID, instruction).result(10) is Delivery.DELIVERED
    assert (cab.display.shown, cab.display.question.text) == (("请回公司",), "Free at six?")
    cab.do(cab.box.reply, 1)
    until(lambda: len(depot.bridge.view.talk) == 3 and depot.bridge.view.recordings)
    until(lambda: depot.bridge.view.talk[1].delivery)
    assert [(said.text, said.answers, said.delivery) for said in depot.bridge.view.talk] == [
        ("请回公司", None, Delivery.DELIVERED), ("Free at six?", None, Delivery.DELIVERED), ("No", "q", None),
    ]  # fmt: skip
    assert depot.bridge.view.recordings[0].path.read_bytes() == grey_card(1)


def test_the_talk_and_the_recordings_outlive_a_restart(depot, garage):
    cab = Cab(depot, garage)
    for instruction in Text("b"), Question("a", "Free?"), TakePhoto(), TakeAudio(1):
        depot.bridge.send(ID, instruction).result(10)
    cab.do(cab.box.reply, 0)
    until(lambda: len(depot.bridge.view.talk) == 3 and len(depot.bridge.view.recordings) == 2)
    cab.do(cab.box.set_signal, False)
    depot.bridge.send(ID, Text("Too late"))
    until(lambda: [said.delivery for said in depot.bridge.view.talk] == [Delivery.DELIVERED] * 2 + [None] * 2)
    before = depot.bridge.view
    depot.restart()
    assert depot.bridge.view.talk == (*before.talk[:3], before.talk[3]._replace(delivery=Delivery.CLOSED))
    assert (depot.bridge.view.recordings, depot.box(ID).kind) == (before.recordings, Kind.TAXIBOX)
    assert [each.mime_type for each in before.recordings] == ["image/jpeg", "audio/wav"]
    depot.close()
    os.utime(before.recordings[0].path, (0, 0))
    depot.open()
    until(lambda: depot.bridge.view.recordings == before.recordings[1:])


def test_alcohol_smoke_and_a_crash_each_send_new_work_to_a_farther_taxi(depot, garage):
    depot.enlist("far", 4)
    for number, readings in enumerate([Readings(alcohol=0.2), Readings(smoke=20), Readings(acceleration=(-6, 0, 1))]):
        cab = Cab(depot, garage, name=f"T{number}", device=f"10000000000{number}")
        cab.do(cab.box.sense, readings)
    until(lambda: {each.alarm for each in depot.bridge.view.alarms} == {"alcohol", "smoke", "crash"})
    depot.book("r", 1, 6)
    until(lambda: depot.job("r").taxi is not None)
    assert depot.job("r").taxi == 0


def test_nothing_is_acknowledged_while_it_cannot_be_stored(depot, garage, monkeypatch):
    def fail(_):
        raise sqlite3.OperationalError("database or disk is full")

    cab = Cab(depot, garage)
    with monkeypatch.context() as patch:
        patch.setattr(Logbook, "_write", fail)
        cab.do(cab.box.work.begin_hail)
        cab.do(cab.box.press_emergency)
        until(lambda: depot.bridge.view.troubles and depot.bridge.view.alarms)
        assert ("disk is full" in depot.bridge.view.troubles[0], cab.display.unsent) == (True, 1)
    until(lambda: not cab.display.unsent and not depot.bridge.view.troubles)


def test_a_driver_reports_a_no_show(depot, garage):
    cab = Cab(depot, garage)
    depot.book("a", 1, 6)
    cab.accept("a")
    cab.do(cab.box.work.no_show)
    assert cab.display.stops == ()
    until(lambda: depot.job("a").state is RequestState.NO_SHOW and not cab.display.unsent)


@pytest.mark.parametrize("where", ["centre.rides.Rides.answer", "taxibox.gateway.inbound.logged._head"])
def test_a_record_that_meets_an_unexpected_error_is_taken_when_it_comes_again(
    depot, garage, monkeypatch, caplog, where
):
    cab = Cab(depot, garage)
    cab.box.settings["reply_timeout"] = 1
    cab.do(cab.box.hang_up)
    depot.book("a", 1, 6)
    with monkeypatch.context() as patch:
        patch.setattr(f"coride.{where}", lambda *_: 1 / 0)
        cab.accept("a")
        until(lambda: any(each.exc_info and each.exc_info[0] is ZeroDivisionError for each in caplog.records))
    until(lambda: depot.job("a").state is RequestState.ASSIGNED)


def test_a_record_that_always_fails_does_not_hold_up_those_after_it(depot, garage, monkeypatch):
    cab = Cab(depot, garage)
    cab.box.settings["reply_timeout"] = 1
    cab.do(cab.box.hang_up)
    monkeypatch.setattr("coride.centre.rides.Rides.answer", lambda *_: 1 / 0)
    depot.book("a", 1, 6)
    cab.accept("a")
    cab.serve()
    until(lambda: depot.job("a").state is RequestState.ON_BOARD)
    assert any("could not be followed. An unexpected error" in notice for notice in depot.notices())
