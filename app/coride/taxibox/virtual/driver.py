"""A driver for a virtual box, who accepts every offer and drives to each stop as the crow flies."""

import math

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
        stop, here = box.work.next_stop, box.instruments.position
        if stop is None or last is None:
            return
        there = position_at(stop.point) or here
        (east, north), reach = offset(here, there), self._speed * max(now - last, 0)
        if (left := math.hypot(east, north)) > reach:
            box.instruments.move(moved(here, east * reach / left, north * reach / left), self._speed)
            return
        box.instruments.move(there, 0)
        if stop.dropoff or now >= stop.expected - _EARLY:
            box.work.serve()
