"""A driver for a virtual box, who accepts every offer and drives to each stop as the crow flies."""

import math

from coride.model.geo import LatLon
from coride.taxibox.codec.points import position_at
from coride.taxibox.distance import moved, offset
from coride.taxibox.virtual.box import Box

_EARLY = 60
"""Seconds before its time from which a party is ready to board."""


class Driver:
    def __init__(self, speed: float = 10) -> None:
        self._speed = speed
        self._last: float | None = None

    def drive(self, box: Box) -> None:
        now, last = box.now(), self._last
        self._last = now
        if box.questions and box.questions[0].choices:
            box.reply(0)
        if not box.work.stops or box.work.is_hailed:
            box.instruments.speed = 0
            return
        for request in box.work.offers:
            box.work.answer(request, accepts=True)
        if (stop := box.work.next_stop) is None or last is None:
            return
        has_arrived = approach(box, position_at(stop.point) or box.instruments.position, self._speed, now - last)
        if has_arrived and (stop.dropoff or now >= stop.expected - _EARLY):
            box.work.serve()


def approach(box: Box, there: LatLon, speed: float, seconds: float) -> bool:
    """Gives whether it is there."""
    here = box.instruments.position
    (east, north), reach = offset(here, there), speed * max(seconds, 0)
    if (left := math.hypot(east, north)) > reach:
        box.instruments.move(moved(here, east * reach / left, north * reach / left), speed)
        return False
    box.instruments.move(there, 0)
    return True
