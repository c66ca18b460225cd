"""Who wants a taxi, and when."""

from datetime import datetime
from itertools import count

import numpy as np

from benchmarks.soak.clock import HOUR

_RUSH_HOURS, _RUSH = (7, 8, 17, 18), 2
_RADIUS, _SHORTEST = 3500, 800


class Demand:
    def __init__(self, city, random):
        self.city, self._random, self._phones = city, random, count(5_550_000_000)
        places = city.snapper.stopping_places
        self.places = places[np.hypot(*city.network.points[places].T) < _RADIUS].tolist()

    def pause(self, now, an_hour):
        is_rush = datetime.fromtimestamp(now, self.city.zone).hour in _RUSH_HOURS
        return self._random.expovariate(an_hour * (_RUSH if is_rush else 1) / HOUR)

    def trip(self):
        while True:
            ends = self._random.sample(self.places, 2)
            if np.hypot(*np.subtract(*self.city.network.points[ends])) > _SHORTEST:
                return ends

    def phone(self):
        return str(next(self._phones))
