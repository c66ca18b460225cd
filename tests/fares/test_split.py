from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from coride.fares.split import Sharing, discount_fare, shared_parts, split_fare
from coride.model.request import Request
from tests.towns import dropoff, pickup

REGULAR, ROUTE, HALF = [1700, 3200, 4500], 5200, Fraction(1, 2)

carpools = st.tuples(
    st.lists(st.integers(0, 50_000), min_size=1, max_size=12),
    st.integers(0, 100_000),
    st.fractions(0, 1, max_denominator=1000),
    st.sampled_from([Sharing.FARE, Sharing.ORDER]),
)


@pytest.mark.parametrize(("by", "fares"), [(Sharing.FARE, (1320, 2485, 3495)), (Sharing.ORDER, (1350, 2500, 3450))])
def test_the_worked_example(by, fares):
    split = split_fare(REGULAR, ROUTE, HALF, by)
    assert (split.benefit, split.driver, split.fares) == (4200, 7300, fares)


def test_the_ends_of_rho():
    assert round(1 - split_fare(REGULAR, ROUTE, Fraction(1)).driver / sum(REGULAR), 3) == 0.447
    assert round(split_fare(REGULAR, ROUTE, Fraction(0)).driver_gain / ROUTE, 3) == 0.808


def test_a_part_is_capped_at_its_fare_and_the_rest_goes_to_the_others():
    # Of 60.00 the last party would get 30.00. It can take 3.00; the other 57.00 goes 1 : 2.
    assert split_fare([5000, 5000, 300], 4300, Fraction(1), Sharing.ORDER).fares == (3100, 1200, 0)


def test_a_fixed_discount_is_for_the_part_of_each_ride_that_is_shared():
    a, b, c = (Request(name, 0, 1) for name in "abc")
    stops = [pickup(a), pickup(b), dropoff(b), pickup(c), dropoff(a), dropoff(c)]
    shared = shared_parts(stops, [0, 1000, 4000, 6000, 8000, 12_000])
    assert shared == [1, Fraction(5, 8), Fraction(1, 3)]
    split = discount_fare([1001, 2400, 1960], 5000, shared, Fraction(3, 5))
    assert (split.fares, split.owed) == ((601, 1800, 1699), 900)


def test_with_no_benefit_each_pays_its_own_fare_and_the_operator_owes_the_rest():
    split = split_fare([1000, 1000], 2600, HALF)
    assert (split.benefit, split.fares, split.owed, split.driver_gain) == (-600, (1000, 1000), 600, 0)


@given(carpools)
def test_the_parts_add_up(carpool):
    regular, route, rho, _ = carpool
    split = split_fare(*carpool)
    discount = sum(regular) - sum(split.fares)
    assert abs(discount - rho * max(split.benefit, 0)) <= HALF
    assert discount + split.driver_gain - split.owed == split.benefit
    assert sum(split.fares) + split.owed == route + split.driver_gain


@given(carpools)
def test_nobody_pays_more_than_their_regular_fare_or_less_than_nothing(carpool):
    assert all(0 <= fare <= regular for fare, regular in zip(split_fare(*carpool).fares, carpool[0], strict=True))
