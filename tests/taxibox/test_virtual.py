"""The virtual box against the gateway, without sockets, on a clock that moves when it is set."""

import io
import wave
from collections import deque
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PySide6.QtGui import QImage

from coride.model.errors import InputError
from coride.taxibox.codec.catalogue import MESSAGES, encode
from coride.taxibox.codec.frames import Frame, pack
from coride.taxibox.codec.messages.extension import SetSchedule
from coride.taxibox.codec.standard import JT905, Standard
from coride.taxibox.gateway.connection import Connection
from coride.taxibox.instructions import Delivery, EndAlarm, Receipt, Schedule, TakeAudio, TakePhoto, Text
from coride.taxibox.reports import AlarmChanged, Fix, Media, OfferAnswered, Readings, StopDone
from coride.taxibox.virtual import Box, Driver
from coride.taxibox.virtual.connectors import Connectors
from tests.taxibox.rig import HERE, ID, NOON, Rig, east, trip

every_standard = pytest.mark.parametrize("standard", Standard)


class Air:
    """Carries bytes between a box and the rig's gateway. It loses a frame wherever `losses` says so."""

    def __init__(self, rig, standard=JT905, driver=None):
        self.rig, self.standard, self.driver, self.flying, self.losses = rig, standard, driver, deque(), deque()
        own = {"device": ID.zfill(standard.id_digits), "protocol": standard, "host": "gateway"}
        self.box = Box(HERE, own, lambda: rig.now)
        self.connectors = Connectors(self.box)
        self.wait(1)

    def dial(self):
        connection = Connection(
            self.rig.roster, self.standard, "air", lambda data: self.carry(self.receive, data), lambda: self.lose()
        )
        self.rig.callers.append(connection)
        self.receive, self.lose = self.connectors.dialled(
            lambda data: self.carry(connection.receive, data), lambda: connection.close("hung up")
        )

    def carry(self, to, data):
        if not (self.losses and self.losses.popleft()):
            self.flying.append((to, data))

    def wait(self, seconds):
        for _ in range(seconds):
            self.rig.wait(1)
            self.box.tick()
            if self.box.to_dial():
                self.dial()
            if self.driver:
                self.driver.drive(self.box)
            while self.flying:
                to, data = self.flying.popleft()
                to(data)


@every_standard
@settings(max_examples=15)
@given(st.lists(st.booleans(), max_size=40))
def test_whichever_frames_are_lost_each_record_comes_once_and_in_order(standard, losses):
    air = Air(rig := Rig(), standard, Driver())
    air.losses += losses
    rig.schedule(Schedule(1, trip("r", 100, 300, offer=True)), standard)
    rig.send(Receipt("r", 1700), standard)
    while len(rig.centre.of(StopDone)) < 2 or not air.box.work.printed or air.box.log.waiting:
        air.wait(1)
        assert rig.now < NOON + 3600
    deeds = [getattr(record, "action", "answer") for record in rig.centre.of(StopDone | OfferAnswered)]
    assert (deeds, rig.centre.of(StopDone)[1].distance) == (["answer", "pickup", "dropoff"], 200)
    assert (air.box.work.takings, rig.desk.counts["errors"]) == (1700, 0)


@every_standard
def test_positions_and_a_passing_alarm_are_filled_in_after_a_gap(rig, standard):
    air = Air(rig, standard)
    air.box.set_signal(False)
    air.box.sense(Readings(smoke=20))
    air.box.sense(Readings(smoke=0))
    air.wait(1800)
    air.box.instruments.move(east(500), 0)
    air.box.set_signal(True)
    air.wait(5)
    times = sorted(fix.time for fix in rig.centre.of(Fix))
    assert max(later - earlier for earlier, later in pairwise(times)) <= 30
    assert [fix for fix in rig.centre.of(Fix) if not fix.backfill][-1].position == pytest.approx(east(500), abs=1e-5)
    assert [(each.alarm, each.raised) for each in rig.centre.of(AlarmChanged)] == [("smoke", True), ("smoke", False)]


@every_standard
def test_a_crash_is_held_until_the_centre_ends_it(rig, standard):
    air = Air(rig, standard)
    for acceleration in (-6, 0, 1), (0, 0, 1):
        air.box.sense(Readings(acceleration=acceleration))
        air.wait(40)
    assert [(each.alarm, each.raised) for each in rig.centre.of(AlarmChanged)] == [("crash", True)]
    rig.send(EndAlarm(), standard)
    air.wait(1)
    assert not rig.centre.of(AlarmChanged)[1].raised


@every_standard
def test_photos_and_audio_are_files_that_open(rig, standard):
    air = Air(rig, standard)
    outcomes = [rig.send(each, standard) for each in (TakePhoto(), TakeAudio(2))]
    air.wait(1)
    photo, audio = rig.centre.of(Media)
    image = QImage.fromData(photo.data)
    assert (image.size().toTuple(), image.pixelColor(84, 84).red()) == ((320, 240), 80)
    with wave.open(io.BytesIO(audio.data)) as sound:
        assert sound.getnframes() == 2 * sound.getframerate()
    assert {outcome.result(0) for outcome in outcomes} == {Delivery.DELIVERED}


@every_standard
def test_a_long_schedule_arrives_and_a_late_one_does_no_harm(rig, standard):
    air = Air(rig, standard)
    rig.schedule(Schedule(7, tuple(stop for number in range(16) for stop in trip(f"request {number}"))), standard)
    air.wait(1)
    air.receive(pack(encode(SetSchedule(version=6, stops=()), standard, air.box.device, 9)[0]))
    assert len(air.box.display().stops) == 32


def test_a_repeated_message_is_shown_once(rig):
    air = Air(rig)
    air.losses += [False, True]
    outcome = rig.send(Text("Call the office"))
    air.wait(11)
    assert (outcome.result(0), air.box.display().shown) == (Delivery.DELIVERED, ("Call the office",))


def test_without_gps_it_sends_no_fix_and_without_power_it_runs_down(rig):
    air = Air(rig)
    air.box.set_gps(False)
    air.box.set_power(False)
    air.box.sense(Readings(battery=2))
    air.wait(100)
    assert (len(rig.centre.of(Fix)), air.box.is_online) == (1, True)
    air.wait(30)
    assert not air.box.is_online


def test_the_display_offers_nothing_that_makes_no_sense(rig):
    work = Air(rig).box.work
    for action in work.serve, work.end_hail, lambda: work.answer("r", True), lambda: work.begin_hail(5):
        with pytest.raises(InputError):
            action()


@given(st.sampled_from(Standard), st.sampled_from(MESSAGES), st.binary(max_size=40))
def test_no_frame_harms_a_box(standard, message, body):
    air = Air(Rig(), standard, Driver())
    air.receive(pack(Frame(standard, message.ids.get(standard, 0x8FFF), air.box.device, 1, body)))
    air.wait(3)
    assert air.box.is_online or message.__name__ == "Control"
