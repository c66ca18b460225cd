import time
from datetime import timedelta, timezone

import numpy as np
import pytest

from coride.model.clock import DAY
from coride.model.datum import Datum
from coride.model.gcj02 import to_gcj02
from coride.model.geo import LatLon
from coride.taxibox.alarms import Alarm
from coride.taxibox.codec.messages.extension import SetSchedule
from coride.taxibox.codec.messages.positions import Backfill, Batch, Item, Located, Report
from coride.taxibox.codec.points import position_at
from coride.taxibox.codec.standard import JT808_2013, JT905, Standard
from coride.taxibox.distance import metres_between
from coride.taxibox.instructions import Schedule
from coride.taxibox.reports import AlarmChanged, Fix, Sensors, Skewed
from tests.taxibox.rig import HERE, NOON, east, trip

SHIFTED = LatLon(*to_gcj02(np.array(HERE)).tolist())


def moves(rig):
    """Where the taxi has been put, in metres from its start."""
    return [round(metres_between(HERE, fix.position)) for fix in rig.centre.of(Fix) if not fix.backfill]


def drive(rig, terminal, *places):
    for metres in places:
        rig.wait(10)
        terminal.send(terminal.position(east(metres)))


def alarms(rig):
    return [(change.alarm, change.raised) for change in rig.centre.of(AlarmChanged)]


@pytest.mark.parametrize("standard", Standard)
def test_a_position_is_acknowledged_and_told(rig, standard):
    terminal = rig.terminal(standard)
    assert terminal.results(terminal.position()) == [0]
    (fix,) = rig.centre.of(Fix)
    assert (fix.time, fix.heading, fix.speed, fix.position) == (NOON, 90, 10, pytest.approx(HERE))


def test_after_a_fix_dated_ten_years_ahead_the_taxi_keeps_moving(rig):
    terminal = rig.terminal()
    terminal.send(terminal.position(east(50), NOON + 3650 * DAY))
    drive(rig, terminal, 100, 200)
    assert moves(rig) == [100, 200]
    assert (rig.centre.of(Skewed), rig.desk.counts["filtered: future"]) == ([], 1)


def test_fixes_in_the_order_30_10_20_leave_the_taxi_at_30(rig):
    terminal = rig.terminal()
    rig.wait(30)
    for second in (30, 10, 20, 30):
        terminal.send(terminal.position(east(10 * second), NOON + second))
    assert moves(rig) == [300]
    assert [fix.time - NOON for fix in rig.centre.of(Fix) if fix.backfill] == [10, 20]


def test_one_fix_30_km_away_is_dropped(rig):
    drive(rig, rig.terminal(), 0, 100, 30_000, 300)
    assert moves(rig) == [0, 100, 300]


def test_a_wrong_first_fix_does_not_strand_the_taxi(rig):
    drive(rig, rig.terminal(), 30_000, 100, 200, 300, 400)
    assert moves(rig)[1:] == [300, 400]


@pytest.mark.skipif(not hasattr(time, "tzset"), reason="the process's zone cannot be set here")
def test_times_follow_the_devices_zone_and_not_the_servers(rig, monkeypatch):
    zone = timezone(timedelta(hours=-3))
    rig.enrol(zone=zone)
    terminal = rig.terminal()
    with monkeypatch.context() as patch:
        patch.setenv("TZ", "EST5")
        time.tzset()
        terminal.send(terminal.position(zone=zone))
    time.tzset()
    assert [fix.time for fix in rig.centre.of(Fix)] == [NOON]


@pytest.mark.parametrize("ahead", [8 * 3600, -8 * 3600, 120])
def test_a_skewed_clock_is_flagged_and_corrected_until_it_is_right(rig, ahead):
    terminal = rig.terminal()
    for metres in (0, 100, 200):
        rig.wait(30)
        terminal.send(terminal.position(east(metres), rig.now + ahead))
    drive(rig, terminal, 300)
    assert [skewed.seconds for skewed in rig.centre.of(Skewed)] == [ahead, 0]
    assert [fix.time - NOON for fix in rig.centre.of(Fix) if not fix.backfill] == [60, 90, 100]


@pytest.mark.parametrize(
    "extras", [{"items": (Item(id=1, value=b"1"), Item(id=0xE8, value=b"12"))}, {"tail": b"\x01\x09x"}]
)
def test_a_position_is_kept_whatever_its_items(rig, extras):
    terminal = rig.terminal(extension=True)
    assert terminal.results(Located(report=Report(position=terminal.place(), **extras))) == [0]
    assert (moves(rig), rig.centre.of(Sensors)) == ([0], [])


@pytest.mark.parametrize("standard", [JT905, JT808_2013])
def test_back_fill_joins_the_track_once_and_does_not_move_the_taxi(rig, standard):
    terminal = rig.terminal(standard)
    terminal.send(terminal.position())
    past = tuple(terminal.place(east(ago), NOON - ago) for ago in range(30, 900, 30))
    reports = tuple(Report(position=position) for position in past)
    batch = Backfill(positions=past) if standard is JT905 else Batch(count=len(past), backfill=1, reports=reports)
    assert terminal.results(batch) == terminal.results(batch) == [0]
    assert (moves(rig), len(rig.centre.of(Fix))) == ([0], 1 + len(past))


def test_a_declared_datum_is_converted_both_ways(rig):
    rig.enrol(datum=Datum.GCJ02)
    terminal = rig.terminal(extension=True)
    rig.schedule(Schedule(1, trip("a")))
    (schedule,) = terminal.take(SetSchedule).values()
    terminal.send(terminal.position(SHIFTED, alarms=[Alarm.EMERGENCY]))
    assert metres_between(HERE, SHIFTED) > 500
    assert metres_between(position_at(schedule.stops[0].point), SHIFTED) < 1
    assert metres_between(rig.centre.of(AlarmChanged)[0].position, HERE) < 1
    assert moves(rig) == [0]


def test_a_position_that_calls_itself_offset_is_converted(rig):
    terminal = rig.terminal(JT808_2013)
    terminal.send(terminal.position(SHIFTED, offset=True))
    assert moves(rig) == [0]


def test_an_emergency_is_raised_once_even_without_a_fix_and_an_old_position_does_not_clear_it(rig):
    terminal = rig.terminal()
    for _ in range(2):
        rig.wait(5)
        terminal.send(terminal.position(alarms=[Alarm.EMERGENCY], fixed=False))
    terminal.send(terminal.position(time=NOON))
    assert alarms(rig) == [(Alarm.EMERGENCY, True)]
    drive(rig, terminal, 0)
    assert alarms(rig)[1:] == [(Alarm.EMERGENCY, False)]


def test_a_late_repeat_of_an_ended_emergency_does_not_hide_the_next(rig):
    terminal = rig.terminal()
    terminal.send(first := terminal.wires(terminal.position(alarms=[Alarm.EMERGENCY]))[0])
    drive(rig, terminal, 0)
    terminal.send(first)
    rig.wait(1)
    terminal.send(terminal.position(alarms=[Alarm.EMERGENCY]))
    assert [raised for _, raised in alarms(rig)] == [True, False, True]


def test_an_alarm_that_could_not_be_stored_is_offered_again(rig):
    terminal, rig.centre.slow = rig.terminal(), True
    assert terminal.say(wire := terminal.wires(terminal.position(alarms=[Alarm.EMERGENCY]))[0]) == []
    rig.centre.storing.pop().set_exception(OSError("disk full"))
    rig.centre.slow = False
    assert terminal.frames() == []
    assert terminal.results(wire) == [0]
    first, second = rig.centre.of(AlarmChanged)
    assert first == second


@pytest.mark.parametrize(("extension", "raised"), [(True, [(Alarm.SMOKE, True)]), (False, [])])
def test_vendors_items_mean_something_only_from_a_taxibox(rig, extension, raised):
    terminal = rig.terminal(extension=extension)
    terminal.send(terminal.position(items=(Item(id=0xE9, value=b"\x02"),)))
    assert alarms(rig) == raised
