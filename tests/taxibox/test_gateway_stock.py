"""Terminals that know only the standards."""

import random

import pytest

from coride.model.stop import DROPOFF, PICKUP
from coride.taxibox.codec.messages import business, media
from coride.taxibox.codec.messages.session import Result
from coride.taxibox.codec.messages.talk import Answer, Ask, ShowText
from coride.taxibox.codec.standard import JT808_2013, JT808_2019, JT905, Standard
from coride.taxibox.instructions import Question, Receipt, Schedule, TakeAudio
from coride.taxibox.reports import HailBegun, Media, MeterRecord, OfferAnswered, Replied, ShiftChanged, StopDone
from tests.taxibox.rig import HERE, NOON, trip

PHOTO = b"\xff\xd8\xff" + random.Random(1).randbytes(4000)


def only(messages):
    (message,) = messages.values()
    return message


def stops_done(rig):
    return [(stop.request, stop.action) for stop in rig.centre.of(StopDone)]


def test_jt905_rides_by_orders(rig):
    terminal = rig.terminal()
    rig.schedule(Schedule(1, trip("a", offer=True)))
    order = only(terminal.take(business.OfferOrder)).order_id
    terminal.send(business.GrabOrder(order_id=order))
    assert [(answer.request, answer.accepted) for answer in rig.centre.of(OfferAnswered)] == [("a", True)]
    rig.schedule(Schedule(2, trip("a")))
    details = only(terminal.take(business.AwardOrder)).details
    assert (details.pickup_lat / 600_000, details.pickup_lon / 600_000) == pytest.approx(HERE)
    terminal.send(terminal.position(hired=True))
    assert stops_done(rig) == [("a", PICKUP)]
    terminal.send(business.OrderCompleted(order_id=order))
    assert stops_done(rig) == [("a", PICKUP), ("a", DROPOFF)]
    rig.schedule(Schedule(3))
    assert terminal.take(business.CancelOrder) == {}


def test_a_meter_that_starts_after_a_marked_pickup_does_not_board_the_next_party(rig):
    terminal, (_, dropoff) = rig.terminal(), trip("a")
    rig.schedule(Schedule(1, (*trip("b"), dropoff)))
    terminal.send(terminal.position(hired=True))
    assert (stops_done(rig), rig.centre.of(HailBegun)) == ([], [])


@pytest.mark.parametrize(("offer", "ending"), [(True, business.AwardOrder), (False, business.CancelOrder)])
def test_an_order_that_leaves_the_schedule_is_taken_back(rig, offer, ending):
    terminal = rig.terminal()
    rig.schedule(Schedule(1, trip("a", offer=offer)))
    order = only(terminal.take(business.AboutOrder)).order_id
    rig.schedule(Schedule(2))
    assert only(terminal.take(business.AboutOrder)) == ending(order_id=order)


def test_an_order_that_was_never_offered_cannot_be_grabbed(rig):
    assert rig.terminal().results(business.GrabOrder(order_id=5)) == [Result.FAILED]


def test_jt808_rides_by_questions(rig):
    terminal, (pickup, dropoff) = rig.terminal(JT808_2013), trip("a")
    for version, stops in enumerate([trip("a", offer=True), (pickup, dropoff), (dropoff,)]):
        rig.schedule(Schedule(version, stops), JT808_2013)
        (serial,) = terminal.take(Ask)
        terminal.send(Answer(question=serial, choice=1))
    assert rig.centre.of(OfferAnswered)[0].accepted
    assert stops_done(rig) == [("a", PICKUP), ("a", DROPOFF)]


def test_the_schedule_and_a_receipt_come_as_text(rig):
    terminal = rig.terminal()
    rig.schedule(Schedule(1, trip("a")))
    rig.send(Receipt("a", 1320, ("Saved 3.80",)))
    texts = [text.text for text in terminal.take(ShowText).values()]
    assert "1. 12:00 pick up 1 at 0 m east\n2. 12:00 drop off 1 at 1000 m east" in texts
    assert "Fare 13.20\nSaved 3.80" in texts


@pytest.mark.parametrize("standard", Standard)
def test_a_question_is_answered(rig, standard):
    terminal = rig.terminal(standard)
    rig.send(Question("q1", "Can you stay late?", ("Yes", "No")), standard)
    ((serial, ask),) = terminal.take(Ask).items()
    terminal.send(Answer(question=ask.question_id or serial, choice=ask.choices[1].id))
    assert [(reply.question, reply.text) for reply in rig.centre.of(Replied)] == [("q1", "No")]


def test_a_street_hail_whose_meter_record_is_sent_twice_is_counted_once(rig):
    terminal = rig.terminal()
    terminal.send(terminal.position(hired=True))
    ends = {"start": terminal.place(), "end": terminal.place(), "boarded": "2601042350", "alighted_hhmm": 10}
    record = business.Metered(**ends, trip_id=1, trip_number=12, distance=61, fare=229, surcharge=30)
    assert terminal.results(record) == rig.terminal().results(record) == [0]
    (kept,) = rig.centre.of(MeterRecord)
    assert (kept.hailed, kept.distance, kept.fare, kept.extras, kept.time - kept.began) == (True, 6100, 2290, 300, 1200)
    assert len(rig.centre.of(HailBegun)) == 1


def test_shifts_come_from_sign_on_and_from_the_drivers_card(rig):
    terminal = rig.terminal()
    terminal.send(business.SignOn(position=terminal.place(), driver="D17", began="202601051200"))
    rig.terminal(JT808_2013).send(business.DriverCard(state=business.CARD_OUT, time="260105120000"))
    shifts = [(shift.on_duty, shift.driver, shift.time) for shift in rig.centre.of(ShiftChanged)]
    assert shifts == [(True, "D17", NOON), (False, "", NOON)]


def photo_pieces(terminal):
    if terminal.standard is not JT905:
        return terminal.wires(
            media.MediaData(media_id=9, media_type=0, format=0, position=terminal.place(), data=PHOTO)
        )
    file = bytes(127) + PHOTO
    pieces = (
        media.ImagePiece(asked_by=0, media_id=at, channel=1, size=len(file), offset=at, data=file[at : at + 1100])
        for at in range(0, len(file), 1100)
    )
    return [terminal.wires(piece)[0] for piece in pieces]


@pytest.mark.parametrize("standard", Standard)
def test_a_photo_in_repeated_and_disordered_pieces_is_byte_identical(rig, standard):
    terminal = rig.terminal(standard)
    pieces, budget = photo_pieces(terminal), rig.desk.budget.left
    for index in (2, 0, 2, 3, 0, 1, 1, 3):
        assert terminal.say(pieces[index])[0].result == 0
    assert [(photo.mime_type, photo.data) for photo in rig.centre.of(Media)] == [("image/jpeg", PHOTO)]
    assert rig.desk.budget.left == budget


def test_missing_pieces_are_asked_for(rig):
    terminal = rig.terminal(JT808_2019)
    terminal.say(b"".join(photo_pieces(terminal)[::2]))
    rig.wait(5)
    assert terminal.frames()[0].body.hex() == "00000009" + "02" + "0002" + "0004"


def test_audio_from_jt905_is_searched_for_and_fetched(rig):
    terminal = rig.terminal()
    rig.send(TakeAudio(20))
    ((serial, search),) = terminal.take(media.FindAudio).items()
    assert (search.start, search.end) == ("260105115940", "260105120000")
    terminal.send(media.AudioFound(reply_serial=serial, size=4, media_ids=(77,)))
    assert only(terminal.take(media.FetchFile)).media_id == 77
