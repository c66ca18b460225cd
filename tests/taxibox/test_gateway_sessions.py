import json
import time
import weakref
from concurrent.futures import Future

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from coride.taxibox.codec.catalogue import MESSAGES, calls_for_reply, decode, encode
from coride.taxibox.codec.frames import Frame, pack, unpack
from coride.taxibox.codec.messages.extension import HailLogged, Point, SetSchedule
from coride.taxibox.codec.messages.session import AskTime, Authenticate, Heartbeat, Register, Result
from coride.taxibox.codec.messages.talk import ShowText
from coride.taxibox.codec.standard import JT808_2013, JT808_2019, JT905, Standard
from coride.taxibox.gateway.config import Config
from coride.taxibox.gateway.desk import Desk
from coride.taxibox.gateway.keeper import Keeper
from coride.taxibox.instructions import Delivery, Schedule, Text
from coride.taxibox.reports import Connected, Fix, Gone, HailBegun, Record, Silent, Unknown
from tests.taxibox.rig import ID, NOON, Rig, east, trip

REGISTER = Register(maker="m", model="m", terminal_id="t", plate="粤B7K21")
HAIL = HailLogged(log=7, entry=1, time=NOON, point=Point(), party=2)


def presence(rig):
    return [type(news) for news in rig.centre.of(Connected | Silent | Gone)]


def test_an_unknown_device_is_shown_once_and_gets_in_when_it_is_enrolled(rig):
    rig.roster.enrol({})
    for _ in range(3):
        stranger = rig.dial(JT808_2013)
        assert (stranger.results(REGISTER), stranger.connection.closed) == ([4], True)
    assert rig.centre.heard == [Unknown(ID, "jt808-2013 from 127.0.0.1", "粤B7K21")]
    rig.enrol()
    rig.terminal(JT808_2013)
    assert presence(rig) == [Connected]


def test_a_device_that_is_struck_off_is_disconnected(rig):
    terminal, outcome = rig.terminal(), rig.send(Text("Hello"))
    rig.roster.enrol({})
    assert (terminal.connection.closed, outcome.result(0)) == (True, Delivery.NOT_ENROLLED)


def test_jt808_is_not_heard_until_it_authenticates(rig):
    terminal = rig.dial(JT808_2013)
    assert terminal.results(terminal.position()) == terminal.results(Authenticate(token="guess")) == [Result.FAILED]
    rig.wait(30)
    assert (rig.centre.heard, terminal.connection.closed) == ([], True)


def test_a_plate_that_is_not_gbk_still_registers(rig):
    (frame,) = encode(REGISTER, JT808_2013, ID, 0)
    assert rig.dial(JT808_2013).results(pack(frame._replace(body=frame.body[:37] + b"\xff\xfe7K21\x81"))) == [0]


def test_the_time_is_given_in_utc(rig):
    assert rig.terminal(JT808_2019).say(AskTime())[0].utc == "260105040000"


@pytest.mark.parametrize(("junk", "chunk"), [(b"", 1), (b"", 10_000), (b"AT+CSQ\r\n\x7e\x7d\x00", 7)])
def test_frames_are_read_however_they_arrive(rig, junk, chunk):
    terminal = rig.terminal()
    stream = junk.join(terminal.wires(terminal.position(east(n), NOON + n))[0] for n in range(5))
    for at in range(0, len(stream), chunk):
        terminal.send(stream[at : at + chunk])
    assert len(rig.centre.of(Fix)) == 5


def test_a_reply_whose_check_byte_is_7d_or_7e_is_escaped(rig):
    terminal, endings = rig.terminal(), set()
    terminal.frames()
    for serial in range(256):
        rig.roster.devices[ID].outbox.serials.following = 0
        terminal.send(pack(Frame(JT905, 2, ID, serial)))
        endings.add(terminal.unread[-3:].hex())
        assert [decode(frame).reply_serial for frame in terminal.frames()] == [serial]
    assert {"7d017e", "7d027e"} <= endings


def test_frames_still_work_after_a_handler_fails(rig, monkeypatch):
    terminal = rig.terminal(extension=True)
    monkeypatch.setattr(rig.centre, "keep", lambda record: 1 / 0)
    replies = terminal.say(terminal.wires(HAIL)[0] + terminal.wires(terminal.position())[0])
    assert [reply.reply_id for reply in replies] == [0x0200]
    assert (len(rig.centre.of(Fix)), rig.desk.counts["errors"]) == (1, 1)


@pytest.mark.parametrize(("standard", "result"), [(JT905, Result.FAILED), (JT808_2013, Result.UNSUPPORTED)])
def test_an_unsupported_message_is_answered_so_and_a_short_one_as_malformed(rig, standard, result):
    terminal = rig.terminal(standard)
    assert terminal.results(pack(Frame(standard, 0x0EEE, ID, 5, b"?"))) == terminal.results(HAIL) == [result]
    assert terminal.results(pack(Frame(standard, 0x0200, ID, 6, b"short"))) == [Result.MALFORMED]


def test_no_public_frame_does_harm_and_each_that_calls_for_a_reply_gets_one(shared):
    for line in (shared / "taxibox" / "frames.jsonl").read_text(encoding="utf-8").splitlines():
        sample, rig = json.loads(line), Rig()
        frame = unpack(bytes.fromhex(sample["hex"]), Standard(sample["protocol"].removesuffix("-2014")))
        terminal = rig.terminal(frame.standard)
        replies = terminal.say(pack(frame._replace(device=terminal.device)))
        assert bool(replies) == (frame.goes_up and calls_for_reply(frame)), sample
        assert rig.desk.counts["errors"] == 0, sample
        if frame.id in (0x0900, 0x0B10):
            assert replies[0].result == (Result.FAILED if frame.standard is JT905 else Result.UNSUPPORTED)


@settings(max_examples=300)
@given(st.sampled_from(MESSAGES), st.booleans(), st.binary(max_size=40) | st.binary(min_size=60, max_size=160))
def test_no_body_does_harm(message, extension, body):
    for standard, number in message.ids.items():
        rig = Rig()
        terminal = rig.terminal(standard, extension)
        terminal.send(pack(Frame(standard, number, terminal.device, 9, body)))
        assert rig.desk.counts["errors"] == 0


def test_a_new_connection_wins_and_the_old_ones_close_changes_nothing(rig):
    old, new = rig.terminal(), rig.terminal()
    assert old.connection.closed
    old.connection.close("the link was closed")
    rig.send(Text("Hello"))
    assert (len(old.take(ShowText)), len(new.take(ShowText))) == (0, 1)
    assert presence(rig) == [Connected, Connected]


def test_silence_is_told_and_in_the_end_closes_the_connection(rig):
    terminal = rig.terminal()
    rig.wait(89)
    assert presence(rig) == [Connected]
    rig.wait(1)
    terminal.send(Heartbeat())
    rig.wait(300)
    assert presence(rig) == [Connected, Silent, Connected, Silent, Gone]
    assert terminal.connection.closed


def test_a_record_is_acknowledged_only_when_it_is_stored_and_is_kept_once(rig):
    terminal, rig.centre.slow = rig.terminal(extension=True), True
    assert terminal.say(HAIL) == terminal.say(HAIL) == []
    rig.centre.storing.pop().set_result(None)
    assert [decode(frame).result for frame in terminal.frames()] == [0, 0]
    assert rig.terminal(extension=True).results(HAIL) == [0]
    assert len(rig.centre.of(HailBegun)) == 1


def test_an_unanswered_message_is_repeated_with_its_serial_and_outlives_the_connection(rig):
    terminal, sent = rig.terminal(), {}
    terminal.frames()
    outcome = rig.send(Text("Call the office"))
    for second in range(91):
        for frame in terminal.frames():
            sent[second] = frame
        rig.wait(1)
    assert (list(sent), len(set(sent.values())), terminal.connection.closed) == ([0, 10, 30], 1, True)
    assert not outcome.done()
    assert list(rig.terminal().take(ShowText)) == [sent[0].serial]
    assert outcome.result(0) is Delivery.DELIVERED


def test_messages_for_an_absent_device_are_limited_in_number_and_age(rig):
    *waiting, extra = (rig.send(Text("Hello")) for _ in range(101))
    assert extra.result(0) is Delivery.TOO_MANY
    rig.wait(600)
    assert {outcome.result(0) for outcome in waiting} == {Delivery.EXPIRED}


def test_only_the_current_schedule_reaches_a_box_and_again_when_it_comes_back(rig):
    for version in (1, 3, 2):
        rig.schedule(Schedule(version, trip(f"r{version}")))
    for _ in range(2):
        (schedule,) = rig.terminal(extension=True).take(SetSchedule).values()
        assert (schedule.version, schedule.stops[0].request) == (3, "r3")


def test_a_schedule_and_each_next_stop_are_spoken_once(rig):
    terminal, (pickup, dropoff) = rig.terminal(extension=True), trip("a")
    spoken = []
    for version, stops in enumerate([(pickup, dropoff), (pickup, dropoff), (dropoff,)]):
        rig.schedule(Schedule(version, stops))
        spoken += [text.text for text in terminal.take(ShowText).values()]
    assert spoken == [
        "Schedule: pick up 1 at 0 m east, then drop off 1 at 1000 m east.",
        "Next stop: pick up 1 at 0 m east.",
        "Next stop: drop off 1 at 1000 m east.",
    ]


def test_a_stored_record_is_remembered_by_its_key_alone():
    class Sink:
        def keep(self, record):
            futures.add(future := Future())
            waiting.append(future)
            return future

    futures, waiting, told = weakref.WeakSet(), [], []
    keeper = Keeper(Desk(Sink(), Config(), time.time, time.monotonic, lambda function: function()))
    keeper.keep([Record("7", "a", 0)], told.append)
    waiting.pop().set_result(None)
    keeper.keep([Record("7", "a", 0)], told.append)
    assert (told, waiting, len(futures)) == ([True, True], [], 0)
