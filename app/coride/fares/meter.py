"""The taximeter: what one party pays for riding alone."""

import math
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from itertools import pairwise

from coride.fares.tariff import DistanceCharge, FlagFall, LongTrip, Tariff
from coride.model.money import round_money
from coride.model.units import Metres, Money, Seconds


@dataclass(frozen=True)
class Rate:
    """The part of a tariff that is in force at some hour and makes up the regular fare τ."""

    flag_fall: FlagFall
    distance: DistanceCharge
    percent: Decimal
    long_trips: tuple[LongTrip, ...]

    @classmethod
    def at(cls, tariff: Tariff, local_time: datetime) -> "Rate":
        percent = sum((extra.percent for extra in tariff.percentages if extra.holds(local_time)), Decimal(0))
        bands = sorted((band for band in tariff.long_trips if band.holds(local_time)), key=lambda b: b.beyond_metres)
        return cls(tariff.flag_fall, tariff.distance, percent, tuple(bands))

    def regular_fare(self, metres: Metres | Decimal) -> Money:
        price = self.flag_fall.price + self._distance_charge(metres)
        marks = [*(min(band.beyond_metres, metres) for band in self.long_trips), metres]
        for band, (start, end) in zip(self.long_trips, pairwise(marks), strict=True):
            price += (self._distance_charge(end) - self._distance_charge(start)) * band.percent / 100
        return round_money(price * (100 + self.percent))

    def _distance_charge(self, metres: Metres | Decimal) -> Decimal:
        units = max(metres - self.flag_fall.metres, Decimal(0)) / self.distance.per_metres
        return self.distance.price * (math.ceil(units) if self.distance.stepped else units)


def extras(tariff: Tariff, local_time: datetime, *, waiting: Seconds = 0, bags: int = 0) -> list[tuple[str, Money]]:
    """The named charges that stay outside the split: each party pays them as it would alone."""
    prices = [(charge.name, charge.price) for charge in tariff.surcharges if charge.holds(local_time)]
    prices += [("Waiting", tariff.waiting_per_minute * waiting / 60), ("Large bags", tariff.large_bag * bags)]
    return [(name, round_money(price * 100)) for name, price in prices if price]
