"""A tariff on a city's clocks."""

import math
from datetime import datetime, tzinfo
from functools import lru_cache

from coride.fares.meter import Rate, extras
from coride.fares.split import Terms
from coride.fares.tariff import Tariff
from coride.model.local_time import QUARTER
from coride.model.request import Request
from coride.model.units import Metres, Money, Seconds

RATES_KEPT = 2048


class Pricing:
    """A party is priced at the rate of its `ready` time, and a carpool at the rate of its first party."""

    def __init__(self, tariff: Tariff, zone: tzinfo) -> None:
        self.tariff = tariff
        self.terms = Terms()
        """For the carpools that have not begun."""
        self._zone = zone
        changes = (time for each in (*tariff.percentages, *tariff.long_trips) for time in (each.start, each.end))
        self._steady_for = math.gcd(QUARTER, *changes)
        self._rate_from = lru_cache(maxsize=RATES_KEPT)(self._rate)

    def rate(self, time: Seconds) -> Rate:
        return self._rate_from(self.steady_since(time))

    def steady_since(self, time: Seconds) -> Seconds:
        """The rate is the same for all times that give the same answer, which makes that a key to remember it by."""
        return time - time % self._steady_for

    def regular_fare(self, request: Request, metres: Metres) -> Money:
        return self.rate(request.ready).regular_fare(metres)

    def extras(self, request: Request) -> Money:
        return sum(price for _, price in self.named_extras(request))

    def named_extras(self, request: Request, waiting: Seconds = 0) -> list[tuple[str, Money]]:
        return extras(self.tariff, self._local(request.ready), waiting=waiting, bags=request.luggage)

    def _rate(self, time: Seconds) -> Rate:
        return Rate.at(self.tariff, self._local(time))

    def _local(self, time: Seconds) -> datetime:
        return datetime.fromtimestamp(time, self._zone)
