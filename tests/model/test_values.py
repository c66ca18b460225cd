from datetime import date
from decimal import Decimal
from fractions import Fraction
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given
from hypothesis import strategies as st

from coride.model.clock import format_duration, moment, next_moment, parse_time_of_day, time_zone
from coride.model.errors import InputError
from coride.model.files import replacing
from coride.model.geo import LatLon, Projection
from coride.model.money import apportion, format_money, parse_money, round_money
from coride.model.shares import format_share


@given(st.integers(0, 10**12))
def test_money_reads_back_as_written(amount):
    assert parse_money(format_money(amount)) == amount


@pytest.mark.parametrize("text", ["", "abc", "-1", "1.234", "1e3", "nan", "9" * 40])
def test_what_is_not_whole_cents_is_refused(text):
    with pytest.raises(InputError, match="not an amount"):
        parse_money(text)


def test_halves_round_upward():
    assert [round_money(x) for x in (Fraction(1, 2), Decimal("1.5"), Decimal("2.49"), Fraction(5, 2))] == [1, 2, 2, 3]


@given(st.integers(0, 10**6), st.lists(st.integers(1, 10**4), min_size=1, max_size=9))
def test_parts_add_up_and_are_each_within_a_cent(total, weights):
    parts = apportion(total, weights)
    assert sum(parts) == total
    assert all(
        abs(part - Fraction(total * weight, sum(weights))) < 1 for part, weight in zip(parts, weights, strict=True)
    )


def test_nearly_all_is_not_shown_as_all():
    assert [format_share(share) for share in (0.9876, 0.9999, 1)] == ["98.8%", "99.9%", "100.0%"]


def test_times_of_day():
    assert [parse_time_of_day(text) for text in ("8:00", "08:00:30", "26:00")] == [28_800, 28_830, 93_600]
    assert [format_duration(seconds) for seconds in (161, 59.6, 3725, -5)] == ["2:41", "1:00", "1:02:05", "−0:05"]
    for text in ("8", "08:60", "49:00"):
        with pytest.raises(InputError):
            parse_time_of_day(text)


def test_the_day_on_which_the_clocks_go_back_has_25_hours():
    day, zone = date(2015, 11, 1), ZoneInfo("America/New_York")
    assert moment(day, 86_400, zone) - moment(day, 0, zone) == 25 * 3600


@pytest.mark.parametrize("name", ["Mars/Olympus", "America", "../x", ""])
def test_an_unknown_zone_is_named(name):
    with pytest.raises(InputError, match="not a time zone"):
        time_zone(name)


def test_the_flat_map_holds_across_the_date_line():
    projection = Projection(LatLon(0, 179.99))
    assert projection.to_map((0, -179.99)).tolist() == pytest.approx([2223.9, 0])
    assert projection.to_earth((2223.9, 0)).tolist() == pytest.approx([0, -179.99])


def test_a_failed_write_leaves_the_old_file(tmp_path):
    (path := tmp_path / "log.csv").write_text("old")
    with pytest.raises(KeyboardInterrupt), replacing(path) as file:
        file.write(b"new")
        raise KeyboardInterrupt
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("log.csv", "old")]


def test_the_next_such_time_of_day():
    zone = time_zone("America/New_York")
    five_to_midnight = moment(date(2015, 12, 1), 23 * 3600 + 55 * 60, zone)
    assert next_moment(five_to_midnight, 600, zone) - five_to_midnight == 900
    assert next_moment(five_to_midnight, 23 * 3600 + 58 * 60, zone) - five_to_midnight == 180
