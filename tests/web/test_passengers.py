"""On one street, where a junction is 1 km and 100 s from the next."""

import json
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from coride.centre.commands import Amend, Answer, Configure, Enlist, Hold, StopDone
from coride.centre.jobs import Booking
from coride.centre.questions import HistoryOf
from coride.model.geo import LatLon
from coride.model.stop import DROPOFF, PICKUP, StopKey
from coride.model.taxi import Duty, Listing, Taxi
from coride.roads.saved_places import save_place
from coride.web.access.limits import Rate
from tests.towns import NOON
from tests.web.serving import bearing


def test_a_quote_has_both_options_as_worked_on_paper_and_names_no_taxi(served):
    quote = served.quote(1, 8).json()
    times = {"pickup": NOON + 100, "arrival": NOON + 800, "taxis": 1, "is_delayed": False}
    assert quote["regular"] == {"fare": "25.00", "latest": NOON + 1000, **times}
    assert quote["carpool"] == {"fare": "25.00", "latest": NOON + 1300, **times}


def test_a_pickup_time_and_a_deadline_are_both_kept(served):
    later = served.quote(1, 8, pickup=NOON + 7200, deadline=NOON + 8000).json()["carpool"]
    assert (later["pickup"], later["latest"]) == (NOON + 7200, NOON + 8000)
    assert served.quote(1, 8, deadline=NOON + 820).json()["carpool"]["latest"] == NOON + 820


@pytest.mark.parametrize(
    ("trip", "code"),
    [
        ({"deadline": NOON + 300}, "deadline"),
        ({"deadline": NOON + 750}, "no_taxi"),
        ({"pickup": NOON - 3600}, "time"),
        ({"pickup": NOON + 31 * 86_400}, "time"),
        ({"wheelchair": True}, "needs"),
        ({"party": 0}, "invalid"),
    ],
)
def test_a_trip_that_cannot_be_booked_says_why(served, trip, code):
    assert served.quote(1, 8, **trip).json()["code"] == code


def test_a_ride_is_followed_to_its_receipt_also_across_a_restart(served):
    mei = served.book(1, 8, name="Mei")
    assert [(ride["state"], ride["plate"]) for ride in served.rides(mei)] == [("booked", "")]
    served.do(Answer("B1001", accepts=True))
    served.stop()
    served.start()
    (ride,) = served.rides(mei)
    assert (ride["plate"], ride["pickup"], ride["taxi_at"]) == (
        "T1",
        NOON + 100,
        pytest.approx(list(served.spot(0).values())[:2]),
    )
    assert served.http.get("/api/public/booking/receipts", headers=mei).status_code == 404
    served.do(StopDone(StopKey("B1001", PICKUP)))
    assert served.http.post("/api/public/booking/cancel", headers=mei).json()["code"] == "too_late"
    served.do(StopDone(StopKey("B1001", DROPOFF)))
    (receipt,) = served.http.get("/api/public/booking/receipts", headers=mei).json()
    assert (receipt["facts"]["Passenger"], receipt["total"]["Amount"], served.rides(mei)[0]["taxi_at"]) == (
        "Mei",
        "25.00",
        None,
    )
    assert str(served.link.ask(HistoryOf("B1001")).result().entries[0].who) == "passenger"


def test_a_token_still_opens_a_booking_that_was_edited_held_and_resumed(served):
    mei = served.book(1, 8)
    for command in (Amend("B1001", Booking("1")), Hold("B1001"), Hold("B1001", False)):
        served.do(command)
    assert served.rides(mei)[0]["request"] == "B1001"


def test_a_token_opens_only_its_own_booking_and_is_not_stored(served):
    mei, li = served.book(1, 8), served.book(2, 9, "555 0200")
    for _ in range(2):
        assert served.http.post("/api/public/booking/cancel", headers=li).status_code == 204
    assert [[(ride["request"], ride["state"]) for ride in served.rides(each)] for each in (mei, li)] == [
        [("B1001", "booked")], [("B1002", "cancelled")],
    ]  # fmt: skip
    for guess in ("B1001", served.jobs["B1001"].ticket, mei["Authorization"][7:-1]):
        assert served.http.get("/api/public/booking", headers=bearing(guess)).status_code == 401
    stored = b"".join(path.read_bytes() for path in served.folder.glob("centre.sqlite*"))
    assert b"555 0200" in stored and mei["Authorization"][7:].encode() not in stored


def test_nothing_public_tells_of_the_other_rider_or_shows_the_taxi_while_she_is_in_it(served):
    save_place(served.city, "Mei's home", LatLon(*served.city.network.positions[1].tolist()))
    mei = served.book(1, 8, "555 0100", name="Mei Secret", note="blue door")
    li = served.book(2, 9, "555 0200")
    for request in ("B1001", "B1002"):
        served.do(Answer(request, accepts=True))
    assert [bool(served.rides(each)[0]["taxi_at"]) for each in (mei, li)] == [True, False]
    served.do(StopDone(StopKey("B1001", PICKUP)))
    assert [(served.rides(each)[0]["plate"], bool(served.rides(each)[0]["taxi_at"])) for each in (mei, li)] == [
        ("T1", True), ("T1", False),
    ]  # fmt: skip
    seen = [served.http.get(f"/api/public/{path}", headers=li).text for path in ("booking", "taxis", "places?text=mei")]
    assert json.loads(seen[1])["areas"] == [] and len(json.loads(seen[1])["vacant"]) == 1
    for stop in (StopKey("B1002", PICKUP), StopKey("B1001", DROPOFF), StopKey("B1002", DROPOFF)):
        served.do(StopDone(stop))
    seen += [served.http.get("/api/public/booking/receipts", headers=li).text, served.quote(3, 7).text]
    hers = ["Mei", "0100", "blue door", "B1001", *(f"{served.spot(end)['lon']:.4f}"[:-1] for end in (1, 8))]
    assert [word for word in (*hers, "Junction 1", "Junction 8") if word in " ".join(seen)] == []


def test_a_taxi_that_stands_where_it_set_a_rider_down_has_no_icon(served):
    served.book(1, 8)
    for action in (PICKUP, DROPOFF):
        served.do(StopDone(StopKey("B1001", action)))
    taxis = served.http.get("/api/public/taxis").json()
    assert (taxis["all_vacant"], [lon for _, lon in taxis["vacant"]]) == (
        2,
        [pytest.approx(served.spot(4)["lon"], abs=1e-3)],
    )


def test_a_clients_name_for_a_place_never_stands_alone(served):
    trip = {"origin": served.spot(1, "The airport"), "destination": served.spot(8, "Junction 8")}
    served.approve(served.http.post("/api/public/quotes", json=trip).json()["quote"])
    assert served.jobs["B1001"].booking[3:] == ("The airport (Junction 1)", "Junction 8")


def test_busy_taxis_are_counted_by_area_and_those_off_duty_are_not_shown(serve):
    served = serve(starts=(2, 2, 2, 2, 2))
    served.do(Enlist((Listing(Taxi("T5"), duty=Duty.OFF),)))
    for number, party in enumerate((4, 4, 3), 1):
        served.approve(served.quote(2, 9, party=party).json()["quote"], f"555 010{number}")
        served.do(StopDone(StopKey(f"B100{number}", PICKUP)))
    taxis = served.http.get("/api/public/taxis").json()
    assert [(area["seats_left"], area["full"]) for area in taxis["areas"]] == [(1, 2)]
    assert (len(taxis["vacant"]), taxis["all_vacant"]) == (1, 1)


def test_an_approval_sent_many_times_books_once_even_after_a_restart(served):
    quote = served.quote(1, 8).json()["quote"]
    with ThreadPoolExecutor(6) as senders:
        tokens = set(senders.map(lambda _: served.approve(quote).json()["token"], range(6)))
    served.stop()
    served.start()
    assert tokens == {served.approve(quote).json()["token"]} and list(served.jobs) == ["B1001"]


def test_a_quote_expires_and_its_price_cannot_be_named(serve):
    served = serve(quote_seconds=0.5)
    quote = served.quote(1, 8).json()["quote"]
    assert served.approve(quote, fare="1.00").status_code == 422
    time.sleep(0.6)
    assert [served.approve(each).json()["code"] for each in (quote, "made up")] == ["expired"] * 2
    assert not served.jobs


def test_a_number_has_three_open_bookings_and_an_address_a_rate(serve):
    served = serve(bookings=Rate(5, 3600))

    def codes(*phones):
        return [served.approve(served.quote(1, 8).json()["quote"], phone).json().get("code") for phone in phones]

    first = served.book(1, 8, "555 010 0100")
    assert codes("5550100100", "+1 555 010 0100", "555-010-0100", "12") == [None, None, "open_bookings", "phone"]
    served.http.post("/api/public/booking/cancel", headers=first)
    assert codes("555 010 0100", "555 0200", "555 0300") == [None, None, "too_many"]


def test_the_page_may_load_nothing_from_elsewhere_and_has_the_centres_phone(served):
    served.do(Configure({"phone": "+86 755 0000", "company": "Mill Cabs"}))
    assert served.http.get("/").headers["Content-Security-Policy"].startswith("default-src 'self';")
    assert served.http.get("/api/public/centre").json()["phone"] == "+86 755 0000"
    assert len(served.http.get("/api/public/map").json()["roads"][0]) == 20
    assert [served.http.get(path).status_code for path in ("/page/%2e%2e/console.qss", "/docs")] == [404, 404]


@pytest.mark.parametrize("where", ["coride.web.passengers.quoting._wish", "coride.centre.desk.offers.Offering.offers"])
def test_an_unexpected_error_refuses_one_request_and_is_logged(served, monkeypatch, caplog, where):
    with monkeypatch.context() as patch:
        patch.setattr(where, lambda *_: 1 / 0)
        response = served.quote(1, 8)
    assert (response.status_code, response.json()["code"]) == (500, "unexpected")
    assert [each.exc_info[0] for each in caplog.records if each.levelname == "ERROR"] == [ZeroDivisionError]
    assert served.rides(served.book(1, 8))
