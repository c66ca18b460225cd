"""A tariff on a city's clocks."""

from datetime import datetime, tzinfo
from functools import lru_cache

from coride.fares.meter import Rate, extras
from coride.fares.split import Terms
from coride.fares.tariff import Tariff
from coride.model.request import Request
from coride.model.units import Metres, Money, Seconds


class Pricing:
    """A party is priced at the rate of its `ready` time, and a carpool at the rate of its first party."""

    def __init__(self, tariff: Tariff, zone: tzinfo) -> None:
        self.tariff = tariff
        self.terms = Terms()
        """For the carpools that have not begun."""
        self._zone = zone
        self.rate = lru_cache(maxsize=8192)(self._rate)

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
