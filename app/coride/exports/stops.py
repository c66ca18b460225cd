"""A plan's stops in words, as every export lists them."""

from collections.abc import Iterator
from datetime import datetime
from typing import NamedTuple

from coride.model.money import format_money
from coride.model.units import Metres, Place, Seconds
from coride.planning.ahead.plan_fares import PricedPlan
from coride.roads.city import City


class StopLine(NamedTuple):
    carpool: int
    stop: int
    """Both count from 1."""
    action: str
    request: str
    party: int
    time: str | Seconds
    place: str | Place
    """Without a city, these two are the problem's own numbers."""
    lat: float | None
    lon: float | None
    metres: Metres
    """From the carpool's first stop."""
    regular_fare: str | None
    fare: str | None
    """These two are on the drop-off's line alone, so that a column adds up."""


def stop_lines(priced: PricedPlan, index: int, city: City | None) -> Iterator[StopLine]:
    carpool, fares = priced.plan.carpools[index], priced.fares_in(index)
    for number, (stop, time, metres) in enumerate(zip(*carpool, strict=True), 1):
        request = stop.request
        regular, fare = (None, None) if stop.boards else map(format_money, fares[request.id])
        line = StopLine(
            index + 1, number, stop.action.value, request.id, request.party, time, stop.place,
            None, None, metres, regular, fare,
        )  # fmt: skip
        if city is not None:
            lat, lon = city.network.positions[stop.place].round(6).tolist()
            local = datetime.fromtimestamp(time, city.zone).replace(tzinfo=None).isoformat()
            line = line._replace(time=local, place=city.place_name(stop.place), lat=lat, lon=lon)
        yield line
