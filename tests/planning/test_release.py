from dataclasses import replace

import numpy as np
import pytest

from coride.model.request import Need, Request
from coride.model.stop import riding_alone
from coride.model.taxi import Taxi
from coride.planning.live.release import Availability, Release
from tests.towns import NOON, street, uneven_grid


def test_a_prebooking_can_wait_while_three_taxis_have_over_three_minutes_to_spare():
    release = Release([Taxi(str(n)) for n in range(12)], street().travel(NOON), 0)
    stops, places = riding_alone(Request("r", 0, 5, NOON)), np.array([2, 2, 2] + [20] * 9)
    free = Availability(places, np.full(12, NOON), np.ones(12, bool))
    assert [release.can_wait(stops, NOON + 200 + spare, free) for spare in (180, 181)] == [False, True]
    free.takes_work[0] = False
    assert not release.can_wait(stops, NOON + 1000, free)


@pytest.mark.parametrize("seed", range(3))
def test_whether_it_can_wait_does_not_depend_on_the_order_of_the_fleet(seed):
    random = np.random.default_rng(seed)
    travel = replace(uneven_grid(seed), hours=tuple(random.integers(1500, 3600, 24).tolist())).travel(NOON)
    taxis = [Taxi(str(n), int(random.choice([4, 4, 6])), None, Need(int(n % 7 == 0))) for n in range(60)]
    answers = set()
    for _ in range(200):
        request = Request("r", 3, 30, NOON, party=int(random.integers(1, 7)), needs=Need(int(random.random() < 0.2)))
        free = Availability(random.integers(36, size=60), NOON + random.integers(900, size=60), random.random(60) < 0.8)
        start, stops = NOON + int(random.integers(200, 1200)), riding_alone(request)
        backward = Release(taxis[::-1], travel, 0).can_wait(stops, start, Availability(*(each[::-1] for each in free)))
        assert Release(taxis, travel, 0).can_wait(stops, start, free) == backward
        answers.add(backward)
    assert answers == {True, False}
