"""A remote console's link, against the real server."""

import socket
import sqlite3
import time
from contextlib import closing
from dataclasses import fields, replace
from datetime import date

import httpx
import numpy as np
import pytest

from coride.centre import commands as do
from coride.centre import questions as ask
from coride.centre.brief import Bookings, Brief
from coride.centre.commands import Refused
from coride.centre.desk.standing import Standing
from coride.centre.desk.wishes import When, Wish
from coride.centre.jobs import Booking
from coride.centre.overrides.edits import Move, Reorder, Swap, TakeOut
from coride.centre.snapshot import Selection, Snapshot
from coride.model.geo import LatLon
from coride.model.request import Request
from coride.model.stop import DROPOFF, PICKUP, StopKey
from coride.model.taxi import Listing, Taxi
from coride.planning.ahead.solvers import Solver
from coride.taxibox.address import LOOPBACK
from coride.taxibox.instructions import Delivery, TakePhoto, Text
from coride.taxibox.virtual import Box, Garage
from coride.web.remote.client import Client
from coride.web.remote.link import RemoteLink
from coride.web.wire.catalogue import QUESTIONS, Login
from tests.towns import NOON, street
from tests.web.serving import until

MEI = Booking("555 0100", "<b>陈美</b>", "Gate 2")


def call(link, origin, destination, **wish):
    offer = link.ask(ask.OffersFor(Wish(origin, destination, **wish))).result().carpool
    return link.send(do.BookOffer(offer, MEI)).result()[0]


def test_it_is_shown_just_what_the_embedded_console_is(served, clock):
    ann = served.console("Ann")
    first, second = call(ann, 1, 8), call(ann, 2, 9)
    assert ann.status().jobs[second].booking == MEI  # by the time that it is acknowledged
    standing = Standing(Wish(3, 9, When.AT, 3600), True, MEI, frozenset({0, 4}), date(2013, 10, 22))
    for command in (
        do.AddStanding(standing), do.StopDone(StopKey(first, PICKUP)), do.Cancel(call(ann, 5, 3)),
        do.Enlist((Listing(Taxi("T3", 6), "Li"),), {"T3": 7}), do.Configure({"rho": 0.8}),
    ):  # fmt: skip
        ann.send(command).result()
    for link in (ann, served.link):
        link.watch(Selection(request=second))
        until(lambda link=link: link.status().detail.carpool)
    theirs, ours = served.link.status(), ann.status()
    for name in {each.name for each in fields(Snapshot)} - {"city", "fleet"}:
        assert getattr(ours, name) == getattr(theirs, name), name
    assert (ours.fleet.listings, ours.fleet.states.tolist()) == (theirs.fleet.listings, theirs.fleet.states.tolist())
    assert ours.fleet.points == pytest.approx(theirs.fleet.points, abs=0.01)
    assert ours.city.network.fingerprint() == theirs.city.network.fingerprint()
    clock.now += 7200
    until(lambda: "B1003" not in ann.status().jobs)
    assert ann.status().jobs.keys() == served.jobs.keys()


def test_every_question_gets_the_answer_that_it_gets_in_process(served):
    ann = served.console("Ann")
    done, first, second = call(ann, 4, 6), call(ann, 1, 8), call(ann, 2, 9)
    for action in (PICKUP, DROPOFF):
        ann.send(do.StopDone(StopKey(done, action))).result()
    order = (first, PICKUP), (second, PICKUP), (second, DROPOFF), (first, DROPOFF)
    edits = Move((second,), 1), Swap(0, 1), TakeOut(first), Reorder(0, tuple(StopKey(*each) for each in order)), None
    questions = [
        *map(ask.PreviewOf, edits), ask.OffersFor(Wish(3, 7)), ask.TaxisFor((second,)), ask.SwapsFor(0),
        ask.TripsOfCaller("5550100"), ask.HistoryOf(done), ask.ReceiptOf(done), ask.StatementOf(2),
        ask.TakingsOf(date(2013, 10, 22)), ask.Manifest(), ask.AuditOf(None), ask.PastOf(1, 0, 2**31),
    ]  # fmt: skip
    assert set(map(type, questions)) == set(QUESTIONS)
    for question in questions:
        ours, theirs = ann.ask(question).result(), served.link.ask(question).result()
        if isinstance(question, ask.PastOf):
            assert ours.trips == theirs.trips and all(map(np.array_equal, ours.track, theirs.track))
        elif hasattr(ours, "html"):
            assert (ours.html(), ours.csv()) == (theirs.html(), theirs.csv())
        else:
            assert ours == theirs, question
    assert {entry.who for entry in ann.ask(ask.HistoryOf(done)).result().entries} == {"Ann", "dispatcher"}


def test_the_second_of_two_operators_is_told_what_the_first_changed(served):
    ann, bo = served.console("Ann"), served.console("Bo")
    first, second = call(ann, 1, 8), call(ann, 2, 9)
    since = until(lambda: len(bo.status().jobs) == 2 and bo.status().revision)
    ann.send(do.Override(ann.ask(ask.PreviewOf(Move((second,), 1))).result())).result()
    preview = bo.ask(ask.PreviewOf(Move((first,), 1))).result()
    with pytest.raises(Refused, match=r"since you opened it \(Ann, B1002: Override: B1002 to taxi T2"):
        bo.send(do.Override(preview, "because", since)).result()
    ann.send(do.Amend(first, MEI._replace(note="Gate 3"), None, since)).result()
    with pytest.raises(Refused, match="Ann, B1001: Changed: note"):
        bo.send(do.Amend(first, MEI._replace(name="May"), None, since)).result()
    assert (served.jobs[first].taxi, served.jobs[first].booking.note) == (0, "Gate 3")
    assert (ann.status().undo, bo.status().undo) == ("B1002 to taxi T2", "")
    bo.send(do.Override(preview, "because", since := bo.status().revision)).result()
    served.stop()
    served.start()
    with pytest.raises(Refused, match="the centre has restarted since"):
        served.do(do.Amend(first, MEI, None, since))


def test_it_says_when_it_is_cut_off_refuses_quickly_and_catches_up(served):
    ann = served.console("Ann")
    request = call(ann, 1, 8)
    ann.send(do.Answer(request, True)).result()
    ann.send(do.Hold(request)).result()
    last = ann.status().notices[-1].number
    served.stop()
    until(lambda: ann.status().cut_off)
    assert request in ann.status().jobs
    with pytest.raises(Refused, match=r"cut off from the centre\. Nothing was changed"):
        ann.send(do.Cancel(request)).result()
    served.start()
    for command in (do.Hold(request, False), do.Answer(request, True), do.Cancel(request)):
        served.do(command)
    until(lambda: not ann.status().cut_off and ann.status().jobs[request].ended)
    assert ann.status().notices[0].number > last and call(ann, 3, 9) == "B1002"


def test_a_command_whose_answer_is_lost_is_not_carried_out_twice(served, monkeypatch):
    ann, real, lost = served.console("Ann"), httpx.Client.request, []

    def lose_one_answer(client, method, path, **options):
        response = real(client, method, path, **options)
        if "BookOffer" in path and not lost:
            lost.append(response)
            raise httpx.ReadError("Connection reset by peer")
        return response

    monkeypatch.setattr(httpx.Client, "request", lose_one_answer)
    assert call(ann, 1, 8) == "B1001" and lost and list(served.jobs) == ["B1001"]


def test_a_centre_that_comes_back_with_another_map_is_not_worked_with_the_old_one(served):
    ann = served.console("Ann")
    served.stop()
    served.city = street(23)
    served.start()
    assert "another map" in str(until(lambda: getattr(ann.status(), "error", None)))


def test_a_wrong_password_and_a_viewers_command_are_refused_in_words(served):
    with closing(RemoteLink(Client(served.url, Login("Ann", "wrong")))) as link:
        assert str(until(lambda: getattr(link.status(), "error", None))) == "That name or password is wrong"
    with pytest.raises(Refused, match="needs the role dispatcher, and Vi is a viewer"):
        call(served.console("Vi"), 1, 8)


def test_a_plan_is_worked_out_at_the_console_and_leaves_out_what_was_edited_meanwhile(served):
    ann, later = served.console("Ann"), {"when": When.AT, "time": NOON + 7200}
    names = [call(ann, origin, 9, **later) for origin in (1, 2, 2)]
    ann.send(do.StartPlanning(Brief(Bookings(NOON, NOON + 9000), solvers=(Solver.TREE,)))).result()
    planning = until(lambda: (planning := ann.status().planning) and not planning.doing and planning)
    edit = served.link.ask(ask.OffersFor(Wish(5, 9, **later, replaces=names[2]))).result().carpool
    served.do(do.Amend(names[2], MEI, edit))
    ann.send(do.AcceptPlan(planning.runs[0].result)).result()
    assert set(ann.status().accepted[1].plan.carpool_of) == set(names[:2]) and served.link.status().planning is None
    ann.send(do.AddLate(1, Request("late", 3, 9, NOON + 7300))).result()
    ours, theirs = ann.status().accepted[1], served.link.status().accepted[1]
    assert (ours.plan.carpools, ours.paid, ours.plan.saved) == (theirs.plan.carpools, theirs.paid, theirs.plan.saved)
    ann.send(do.WithdrawPlan(1)).result()
    assert not ann.status().accepted


def test_saved_places_are_shared_and_a_backup_comes_to_the_console(served, tmp_path):
    ann, ada, position = served.console("Ann"), served.console("Ada"), LatLon(22.5, 60.01)
    call(ann, 1, 8)
    ann.places.save("Night rank", position)
    assert [(site.name, site.position) for site in ada.places.read()] == [("Night rank", position)]
    with pytest.raises(Refused, match="administrator"):
        ann.ask(ask.Backup(tmp_path / "copy.sqlite")).result()
    with closing(sqlite3.connect(ada.ask(ask.Backup(tmp_path / "copy.sqlite")).result())) as copy:
        assert copy.execute("SELECT id FROM requests").fetchall() == [("B1001",)]
    assert (tmp_path / "copy.sqlite").stat().st_mode & 0o077 == 0
    until(lambda: not list(served.folder.glob("*.part")))


def test_alarms_messages_and_photos_reach_a_remote_console(serve):
    served = serve(wall_clock=time.time)
    ann, device = served.console("Ann"), "100000000001"
    ann.send(do.Enlist((replace(ann.status().fleet.listings[0], device=device),))).result()
    with Garage() as garage:
        garage.add(box := Box(LatLon(22.5, 60), ann.devices.view.addresses["jt905"]._asdict()))
        garage.do(box.press_emergency)
        ann.devices.acknowledge(until(lambda: ann.devices.view.alarms)[0].id).result()
        until(lambda: not ann.devices.view.alarms)
        assert ann.devices.send(device, Text("Are you safe?")).result() is Delivery.DELIVERED
        ann.devices.send(device, TakePhoto())
        (recording,) = until(lambda: ann.devices.view.recordings)
    assert ann.devices.fetch(recording).read_bytes() == served.link.bridge.view.recordings[0].path.read_bytes()
    assert any(
        each.who == "Ann" and "acknowledged" in str(each) for each in ann.ask(ask.HistoryOf(None)).result().entries
    )


def test_a_client_that_stops_reading_holds_nobody_up(served):
    token = served.headers_of("Vi")["Authorization"]
    with closing(socket.create_connection((LOOPBACK, served.port))) as stalled:
        stalled.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1)
        stalled.sendall(f"GET /openapi.json HTTP/1.1\r\nHost: x\r\nAuthorization: {token}\r\n\r\n".encode() * 200)
        assert call(served.console("Ann"), 1, 8) == "B1001"
