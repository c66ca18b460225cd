from datetime import datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given
from hypothesis import strategies as st

from coride.fares.meter import Rate, extras
from coride.fares.pricing import Pricing
from coride.fares.tariff import bundled_tariffs, load_tariff
from coride.model.errors import InputError
from coride.model.request import Request
from tests.towns import NOON

MILE = Decimal("1609.344")


def fare(name, metres, at, **more):
    tariff, time = load_tariff(name), datetime.fromisoformat(at)
    return Rate.at(tariff, time).regular_fare(metres) + sum(price for _, price in extras(tariff, time, **more))


@pytest.mark.parametrize(
    ("name", "metres", "at", "cents"),
    [
        ("shenzhen-2012", 10_000, "2013-10-22 12:00", 3220),
        ("shenzhen-2012", 10_000, "2013-10-22 23:30", 4096),
        ("shenzhen-2012", 30_000, "2013-10-22 12:00", 8380),
        ("shenzhen-2012", 30_000, "2013-10-22 05:59", 10_336),  # 77.2 × 1.3 + 3: no long-trip charge at night
        ("shenzhen-2012", 10_000, "2013-10-22 06:00", 3220),
        ("shenzhen-2012", 10_000, "2013-10-22 23:00", 4096),
        ("shenzhen-2012", 0, "2013-10-22 12:00", 1300),
        ("shenzhen-2017", 60_000, "2019-01-15 12:00", 19_690),  # 10 + 58 × 2.6 + 25 × 0.78 + 10 × 1.56 + 1
        ("new-york-2015", MILE * Decimal("2.1"), "2015-12-01 12:00", 830),
        ("new-york-2015", MILE * 2, "2015-12-01 12:00", 780),  # the eleventh fifth has not begun
        ("new-york-2015", MILE * 2, "2015-12-01 16:00", 880),
        ("new-york-2015", MILE * 2, "2015-12-05 16:00", 780),  # a Saturday
        ("new-york-2015", MILE * 2, "2015-12-01 20:00", 830),
    ],
)
def test_worked_fares(name, metres, at, cents):
    assert fare(name, metres, at) == cents


def test_waiting_and_bags_are_not_raised_at_night():
    assert fare("shenzhen-2012", 10_000, "2013-10-22 23:30", waiting=150, bags=2) == 4096 + 200 + 100


@given(st.sampled_from(list(bundled_tariffs())), st.integers(0, 200_000), st.integers(0, 5000), st.integers(0, 23))
def test_going_farther_never_costs_less(name, metres, more, hour):
    rate = Rate.at(load_tariff(name), datetime(2020, 1, 1, hour))
    assert rate.regular_fare(metres) <= rate.regular_fare(metres + more)


def test_night_is_judged_on_the_citys_clocks():
    pricing = Pricing(load_tariff("shenzhen-2012"), ZoneInfo("Asia/Shanghai"))
    assert pricing.regular_fare(Request("a", 0, 1, ready=NOON + 3 * 3600), 10_000) == 3796  # 23:00 there


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("large_bag", "large_bags", "large_bags is not a known key"),
        ("price = 2.40", "price = -2.40", "distance.price is wrong"),
        ('to = "06:00"', 'to = "6"', "percentage.1.to is wrong: '6' is not a time"),
        ('currency = "¥"', "", "currency is missing"),
        ("[[surcharge]]", "[[surcharge", "not valid TOML"),
    ],
)
def test_a_fault_in_a_tariff_file_is_named(tmp_path, old, new, complaint):
    text = bundled_tariffs()["shenzhen-2012"].read_text(encoding="utf-8")
    (path := tmp_path / "mine.toml").write_text(text.replace(old, new), encoding="utf-8")
    with pytest.raises(InputError, match=f"mine.toml: {complaint}"):
        load_tariff(path)


def test_a_copy_saved_by_notepad_is_the_same_tariff(tmp_path):
    text = bundled_tariffs()["shenzhen-2012"].read_text(encoding="utf-8")
    (path := tmp_path / "mine.toml").write_text(text, encoding="utf-16", newline="\r\n")
    assert load_tariff(path) == load_tariff("shenzhen-2012")


@pytest.mark.parametrize("night_from", [23 * 3600, 23 * 3600 + 600, 23 * 3600 + 7])
def test_a_remembered_rate_changes_at_the_very_second_of_its_tariff(night_from):
    tariff, zone = load_tariff("shenzhen-2012"), ZoneInfo("Asia/Kathmandu")
    nights = tuple(each.model_copy(update={"start": night_from}) for each in tariff.percentages)
    pricing = Pricing(tariff.model_copy(update={"percentages": nights}), zone)
    change = int(datetime(2013, 10, 22, tzinfo=zone).timestamp()) + night_from
    assert [pricing.rate(change + seconds).percent for seconds in (-900, -1, 0, 1)] == [0, 0, 30, 30]
