from fractions import Fraction

import numpy as np

from coride.fares.occupancy import WINDOW, Occupancy

POINTS = np.array([(0, 0), (5000, 0), (10_000, 0)])
PLACES = np.array([0, 0, 0, 0, 1, 1, 1, 1, 1, 2])
OCCUPIED = np.array([1, 1, 1, 0, 1, 0, 0, 0, 0, 1], bool)


def watch(occupancy, start, end, occupied):
    for time in range(start, end + 1, 30):
        occupancy.observe(time, PLACES, occupied)


def test_rho_is_the_occupied_share_of_the_area_or_else_of_the_fleet():
    watch(occupancy := Occupancy(POINTS), 0, WINDOW, OCCUPIED)
    assert [occupancy.rho(place) for place in (0, 1, 2, None)] == [Fraction(n, 100) for n in (75, 20, 50, 50)]


def test_what_is_older_than_the_window_does_not_count():
    watch(occupancy := Occupancy(POINTS), 0, WINDOW, OCCUPIED)
    watch(occupancy, WINDOW + 30, 2 * WINDOW, np.ones(10, bool))
    assert occupancy.rho(1) == 1


def test_a_fleet_that_starts_empty_does_not_leave_its_first_riders_nothing():
    occupancy = Occupancy(POINTS)
    assert occupancy.rho(0) == Fraction(1, 2)
    watch(occupancy, 0, WINDOW // 2, np.zeros(10, bool))
    assert occupancy.rho(0) == Fraction(1, 4)
