import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from coride.model.errors import InputError
from coride.roads.calibration import TRIP, calibrate
from coride.roads.pace import Pace, later_by
from tests.towns import street

paces = st.builds(Pace.of, st.lists(st.integers(600, 3600), min_size=24, max_size=24), st.integers(-50_000, 50_000))
times, drives = st.integers(0, 2 * 10**9), st.integers(0, 200_000)


@given(paces, times, drives, drives)
def test_a_drive_takes_as_long_in_parts_as_whole_and_never_less_than_its_road_seconds(pace, time, first, second):
    whole = later_by(*pace, time, first + second)
    assert later_by(*pace, later_by(*pace, time, first), second) == whole >= time + first + second
    assert pace.road_times(whole) - pace.road_times(time) == first + second
    assert later_by(*pace, time + 1, first + second) >= whole


def recorded(count):
    """East of junction 10 the street is twice as slow as its source says, and at 08:00 all is 1.5 times slower."""
    random, trips = np.random.default_rng(0), np.zeros(count, TRIP)
    trips["origin"], trips["destination"] = random.integers(21, size=(2, count))
    trips["hour"] = random.choice([3, 8], count)
    trips["start"] = trips["hour"] * 3600
    clock = np.concatenate([np.arange(11) * 100, 1000 + np.arange(1, 11) * 200])
    true = abs(clock[trips["origin"]] - clock[trips["destination"]]) * np.where(trips["hour"] == 8, 1.5, 1)
    trips["seconds"] = true * random.lognormal(0, 0.03, count)
    trips["seconds"][::50] = 40_000  # meters left running
    return trips


def test_calibration_finds_the_slow_streets_and_the_slow_hours():
    learnt = calibrate(street(), recorded(3000))
    assert learnt.link_seconds[[4, 30]] == pytest.approx([100, 200], rel=0.06)
    assert (learnt.hours[3], learnt.hours[8]) == pytest.approx((3600, 2400), rel=0.02)
    assert learnt.errors.after < 0.06 < learnt.errors.hours_alone < learnt.errors.before


@pytest.mark.parametrize("count", [0, 30])
def test_too_few_trips_are_refused(count):
    with pytest.raises(InputError, match="it takes 50"):
        calibrate(street(), recorded(count))
