"""Taking calls. Unless a test says otherwise, the mouse is never touched."""

from datetime import date

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QMessageBox, QWidget

from coride.centre.commands import Book, Cancel, Configure, StopDone
from coride.centre.desk.wishes import When
from coride.centre.jobs import Booking
from coride.console import words
from coride.console.desk.standings import StandingsDialog
from coride.model.request import Need, Request, RequestState
from coride.model.stop import PICKUP, StopKey
from coride.model.taxi import Taxi
from tests.towns import NOON, street

CITY = street()
TAXIS = {Taxi("T1", equipment=Need.WHEELCHAIR): 0, Taxi("T2"): 4}
MEI = Booking("555 0100", "Mei", "Blue door", "Home", "Work")


def at(junction):
    return "{:.6f}, {:.6f}".format(*CITY.network.positions[junction])


def type_trip(ann, origin, destination):
    """From the phone field on."""
    ann.press("Tab", "Tab")
    for place in (origin, destination):
        ann.type(at(place))
        ann.press("Tab")


def book(ann):
    ann.until(ann.booking.confirm.isEnabled)
    ann.press("Return")
    ann.until(lambda: ann.page is None)


@pytest.fixture
def ann(open_desk):
    return open_desk(CITY, TAXIS)


@pytest.fixture
def with_mei(open_desk):
    """B1001 is from junction 1 to 8, in T1."""
    ann = open_desk(CITY, TAXIS, lambda office: office.call(1, 8, booking=MEI))
    ann.find("B1001")
    return ann


def test_a_call_is_booked_by_name_of_place_without_waiting_for_the_search(open_desk, demo):
    ann = open_desk(demo, {Taxi("T1"): int(demo.snapper.stopping_places[0])})
    ann.press("B")
    ann.type("555 0100")
    ann.press("Return")
    for place in ("central statoin", "airport"):
        ann.type(place)
        ann.press("Return")
    book(ann)
    assert ann.jobs["B1001"].booking == Booking("555 0100", "", "", "Central Station", "Larkhaven Airport")
    assert ann.message.startswith("Booked B1001: taxi T1 comes at ")


def test_every_field_is_reached_by_tab_and_the_quotes_are_those_worked_on_paper(ann):
    ann.press("B")
    ann.type("555 0100")
    ann.press("Tab")
    ann.type("Bo Wu")  # B and W are also commands
    for place in (1, 8):
        ann.press("Tab")
        ann.type(at(place))
    ann.press("Tab", "Tab", "Up", "Tab", "Up", "Up", "Up", "Tab", "Space", "Tab")
    ann.type("Blue door")
    ann.press("Tab", "Left")
    ann.until(ann.booking.confirm.isEnabled)
    regular, carpool = ann.booking.cards.cards
    assert (regular.fare, regular.taxi) == ("¥26.50", "Taxi T1")  # 22.00 for 7 km, 3.00 for fuel, and 0.50 a bag
    assert [time for _, time in regular.times] == ["12:01", "12:13", "12:16"]
    assert (carpool.beside_fare, carpool.times[2][1]) == ("at most", "12:21")
    book(ann)
    job = ann.jobs["B1001"]
    assert job.request == Request("B1001", 1, 8, NOON, NOON + 300, NOON + 1000, 2, 3, Need.WHEELCHAIR, share=False)
    assert (job.booking[:3], job.taxi) == (("555 0100", "Bo Wu", "Blue door"), 0)


def test_enter_twice_books_once_and_never_a_quote_that_was_not_shown(ann):
    ann.press("B")
    type_trip(ann, 1, 8)
    ann.until(ann.booking.confirm.isEnabled)
    ann.press("Tab")
    ann.type("6")
    ann.press("Return")
    ann.until(lambda: ann.booking.cards.cards[1].taxi == "2 taxis: 3 + 3")
    assert not ann.jobs
    ann.press("Return", "Return")
    ann.until(lambda: ann.page is None)
    assert [(name, job.request.party) for name, job in ann.jobs.items()] == [("B1001", 3), ("B1002", 3)]


def test_a_quote_is_renewed_while_the_caller_thinks(ann):
    ann.press("B")
    type_trip(ann, 1, 8)
    ann.until(ann.booking.confirm.isEnabled)
    ann.wait(600)
    ann.until(lambda: ann.booking.cards.cards[1].times[0][1] == "12:11")
    book(ann)
    assert ann.jobs["B1001"].request.ready == NOON + 600


@pytest.mark.parametrize(("downs", "time", "ready"), [(1, "1430", 9000), (2, "1430", 7680), (1, "0900", 21 * 3600)])
def test_at_a_time_or_to_arrive_by_one_and_an_earlier_time_is_tomorrows(ann, downs, time, ready):
    ann.press("B")
    type_trip(ann, 1, 8)
    ann.press(*["Down"] * downs, "Tab")
    ann.type(time)
    book(ann)
    assert (ann.jobs["B1001"].request.ready - NOON, ann.jobs["B1001"].ahead) == (ready, True)


def test_a_place_can_be_clicked_on_the_map(ann):
    ann.press("B")
    for junction in (3, 12):
        ann.click(ann.on_map(CITY.network.points[junction]))
        ann.qtbot.wait(20)
    book(ann)
    assert (ann.jobs["B1001"].request.origin, ann.jobs["B1001"].request.destination) == (3, 12)


def test_a_known_callers_name_places_and_last_trip_are_offered(open_desk):
    ann = open_desk(CITY, TAXIS, lambda office: office.do(Cancel(office.call(1, 8, booking=MEI, party=2))))
    form = ann.booking.form
    ann.press("B")
    ann.type("5550100")
    ann.until(lambda: form.name.text() == "Mei")
    assert form.last_trips.item(0).text().startswith("Home → Work")
    assert [match.name for match in form.origin.usual] == ["Home", "Work"]
    ann.press("Down", "Return")
    book(ann)
    job = ann.jobs["B1002"]
    assert (job.request.origin, job.request.destination, job.request.party, job.booking.name) == (1, 8, 2, "Mei")


def test_one_callers_name_does_not_stay_for_the_next(with_mei):
    ann = with_mei
    ann.press("B")
    ann.type("5550100")
    ann.until(lambda: ann.booking.form.name.text() == "Mei")
    ann.type("9")
    assert ann.booking.form.name.text() == ""


def test_a_form_that_was_closed_by_mistake_comes_back(ann):
    ann.press("B")
    ann.type("555 0199")
    ann.press("Esc")
    assert ann.page is None
    ann.command("Shift+B", "reopen")
    assert (ann.page, ann.booking.form.phone.text()) == (ann.booking, "555 0199")


def test_a_trip_that_cannot_be_booked_says_why_and_what_would_help(open_desk):
    ann = open_desk(CITY, {Taxi("T2"): 4})
    ann.press("B")
    type_trip(ann, 1, 8)
    ann.press("Tab", "Tab", "Tab", "Space")
    ann.until(lambda: ann.booking.remark.text().startswith("No taxi is equipped for it. Put a taxi that"))
    assert not ann.booking.confirm.isEnabled()


@pytest.mark.parametrize("is_stored", [False, True])
def test_an_unserved_request_says_why_and_when_it_could_be_served_and_is_rebooked(open_desk, is_stored):
    ann = open_desk(CITY, TAXIS, lambda office: office.do(Book(Request("far", 20, 10, NOON, NOON + 60))))
    ann.wait(90)
    ann.until(lambda: ann.jobs["far"].reason)
    if is_stored:
        ann.wait(3600)
        ann.until(lambda: not ann.jobs)
    ann.find("far")
    ann.until(lambda: ann.card.help.text().startswith("Rebooked now, it would be picked up at "))
    assert "No taxi could come in time." in ann.window.carpool.summary.text() + ann.card.facts.text()
    ann.command("R", "rebook")
    ann.until(lambda: "longer than usual" in ann.booking.remark.text())
    book(ann)
    assert (ann.jobs["B1001"].request.origin, ann.jobs["B1001"].awaits_taxi) == (20, True)


def test_editing_the_words_keeps_the_promise_and_editing_the_trip_quotes_anew(with_mei):
    ann, promised = with_mei, with_mei.jobs["B1001"].request
    ann.wait(20)
    ann.command("C", "edit")
    ann.press("End")
    ann.type("7")
    book(ann)
    assert (ann.jobs["B1001"].booking, ann.jobs["B1001"].request) == (MEI._replace(phone="555 01007"), promised)
    ann.command("C", "edit")
    ann.press("Tab", "Tab", "Tab")
    ann.type(at(12))
    ann.press("Return")
    book(ann)
    assert (ann.jobs["B1001"].request.destination, ann.jobs["B1001"].request.ready) == (12, NOON + 20)
    ann.until(lambda: "Ann: Changed: destination" in ann.card.trail.entries.text())


def test_an_edit_shows_the_promise_keeps_a_time_to_arrive_by_and_is_not_taken_for_a_new_booking(open_desk):
    ann = open_desk(CITY, TAXIS, lambda office: office.call(1, 8, when=When.BY, time=NOON + 7200))
    ann.find("B1001")
    ann.until(lambda: "Asked to arrive by 14:00, for at most ¥25.00" in ann.card.facts.text())
    ann.command("C", "edit")
    assert ann.booking.cards.cards[1][::3] == ("¥25.00", "As promised")
    ann.press("Ctrl+B")
    ann.dialog(QMessageBox)
    ann.press("Return")
    ann.dialog_closed()
    ann.booking.form.destination.set_place(20)
    book(ann)
    assert (ann.jobs["B1001"].request.due, ann.jobs["B1001"].arrives_by) == (NOON + 7200, True)


def test_a_new_trip_for_the_same_taxi_does_not_call_that_taxi_off(with_mei):
    ann = with_mei
    ann.command("Ctrl+K", "driver_accepts")
    ann.until(lambda: "Ann: Accepted by taxi T1" in ann.card.trail.entries.text())
    ann.command("C", "edit")
    ann.booking.form.destination.set_place(12)
    book(ann)
    assert [words.notice(each) for each in ann.window.snapshot.notices] == [
        "Tell taxi T1 that the trip of request B1001 has changed."
    ]


def test_a_request_that_is_picked_up_while_it_is_edited_still_takes_its_new_words(with_mei):
    ann = with_mei
    ann.command("C", "edit")
    ann.booking.form.destination.set_place(12)
    ann.window.line.send(StopDone(StopKey("B1001", PICKUP)))
    ann.until(lambda: "its trip stays as it is" in ann.booking.remark.text())
    ann.booking.form.name.setText("May")
    book(ann)
    assert (ann.jobs["B1001"].booking, ann.jobs["B1001"].request.destination) == (MEI._replace(name="May"), 8)


def test_a_request_that_nobody_gave_a_taxi_in_manual_dispatch_says_so(open_desk):
    ann = open_desk(CITY, TAXIS, lambda office: (office.do(Configure({"mode": "manual"})), office.call(0, 8)))
    ann.wait(400)
    ann.until(lambda: "No operator gave it a taxi in time" in ann.message)


def test_a_real_centre_with_open_jobs_asks_before_it_quits(with_mei):
    with_mei.press("Ctrl+Q")
    assert "1 open" in with_mei.dialog(QMessageBox).text()
    with_mei.press("Return")
    assert with_mei.window.isVisible()


def test_hold_and_resume(with_mei):
    ann = with_mei
    ann.command("Ctrl+H", "hold")
    ann.until(lambda: ann.card.buttons[0].text() == "Resume")
    assert (ann.jobs["B1001"].held, ann.jobs["B1001"].taxi) == (True, None)
    ann.press("Ctrl+H")
    ann.until(lambda: ann.jobs["B1001"].taxi == 0)


def test_a_no_show_is_given_up_on_when_its_timer_runs_out(with_mei):
    ann = with_mei
    ann.command("X", "no_show")
    ann.dialog(QMessageBox)
    ann.press("Return")
    ann.until(lambda: "A no-show at 12:04:40" in ann.card.cautions.text())
    ann.wait(300)
    ann.until(lambda: ann.message == "Request B1001 did not show up.   Home → Work")
    assert ann.jobs["B1001"].state is RequestState.NO_SHOW


def test_a_declined_request_goes_to_another_taxi(with_mei):
    ann = with_mei
    ann.command("Ctrl+Shift+K", "driver_declines")
    ann.until(lambda: ann.jobs["B1001"].barred == {0})
    ann.until(lambda: "Ann: Declined by taxi T1" in ann.card.trail.entries.text())


def test_the_return_trip_goes_the_other_way_later(with_mei):
    ann = with_mei
    ann.command("Shift+R", "return_trip")
    book(ann)
    job = ann.jobs["B1002"]
    assert (job.request.origin, job.request.destination, job.request.ready) == (8, 1, NOON + 7200)
    assert job.booking == Booking("555 0100", "Mei", "", "Work", "Home")


def test_a_standing_booking_is_made_one_ride_is_skipped_and_it_is_ended(ann):
    ann.press("B")
    type_trip(ann, 1, 8)
    ann.press("Down", "Tab")
    ann.type("0730")
    while ann.window.focusWidget() is not ann.booking.form.timing.weekdays[2]:
        ann.press("Tab")
    ann.press("Space", "Tab", "Space")
    assert ann.booking.confirm.text() == "Book it every We Th (Enter)"
    book(ann)
    assert ann.window.snapshot.standings[1].days == {2, 3}
    assert ann.jobs["W1-131023"].ahead
    ann.press("W")
    dialog = ann.dialog(StandingsDialog)
    ann.press("Tab", "Tab", "Space")
    ann.dialog(QMessageBox)
    ann.press("Return")
    ann.until(lambda: dialog.rides.item(0).text().endswith("2013-10-23 07:30, skipped"))
    assert ann.window.snapshot.standings[1].skipped == {date(2013, 10, 23)}
    assert ann.jobs["W1-131023"].state is RequestState.CANCELLED
    dialog.end.click()
    next(button for button in ann.dialog(QMessageBox).buttons() if button.text() == "End it").click()
    ann.until(lambda: not ann.window.snapshot.standings and not dialog.rides.count())


def test_a_request_is_found_by_its_callers_number(with_mei):
    ann = with_mei
    ann.press("Ctrl+F")
    ann.type("5550100")
    assert [job.request.id for job in ann.window.queue.model.jobs] == ["B1001"]


def test_names_and_notes_stay_text(open_desk):
    markup = "<b>Mei</b> & <img src=x>"
    taxis = {Taxi("<i>T&1"): 0}
    ann = open_desk(CITY, taxis, lambda office: office.call(1, 8, booking=Booking(*[markup] * 5)))
    ann.find("B1001")
    ann.command("P", "pin")
    ann.until(lambda: ann.card.cautions.text().endswith("Pinned to taxi <i>T&1."))
    assert ann.card.facts.text().count(markup) == 5
    labels = [label for label in ann.window.findChildren(QLabel) if "<" in label.text()]
    assert len(labels) >= 4 and {label.textFormat() for label in labels} == {Qt.TextFormat.PlainText}
    tips = [each.toolTip() for each in (*ann.window.findChildren(QWidget), *ann.window.commands.values())]
    assert not [tip for tip in tips if "<" in tip]
