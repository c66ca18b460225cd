"""Decides when what was booked ahead must be dispatched, and finds a taxi for a planned carpool."""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coride.model.stop import Stop
from coride.model.taxi import Taxi
from coride.model.units import Seconds
from coride.planning.rules import Schedule, check_route
from coride.roads.travel import TravelTable

LEAD: Seconds = 300
"""What is booked ahead is dispatched this long before its pickup. Any sooner would keep a taxi from other work."""
LOOK_AHEAD: Seconds = 1800
LOOK_EVERY: Seconds = 120
"""It goes as soon as LOOK_AHEAD before, if hardly any suitable taxi could still reach it after the next look."""
_FEW_TAXIS, _SPARE = 3, 3 * LOOK_EVERY // 2
_MOST_TRIED = 20


class Availability(NamedTuple):
    """Where and when each taxi could set off, once it has served the stops that it has."""

    places: NDArray[np.int64]
    times: NDArray[np.int64]
    takes_work: NDArray[np.bool_]


class Release:
    def __init__(self, taxis: Sequence[Taxi], travel: TravelTable, dwell: Seconds) -> None:
        kinds = [taxi.kind for taxi in taxis]
        self._kinds = {kind: number for number, kind in enumerate(dict.fromkeys(kinds))}
        self._kind_of = np.array([self._kinds[kind] for kind in kinds], np.intp)
        commonest = np.bincount(self._kind_of, minlength=1).argmax()
        self._sample = np.flatnonzero(self._kind_of == commonest)[:_MOST_TRIED].tolist()
        self._sample_kind = kinds[self._sample[0]] if kinds else None
        self._travel, self._dwell = travel, dwell

    def suitable(self, stops: Sequence[Stop]) -> NDArray[np.bool_]:
        """Which taxis have the seats, the trunk and the equipment."""
        return np.array([self._suits(stops, kind) for kind in self._kinds], np.bool_)[self._kind_of]

    def can_wait(self, stops: Sequence[Stop], start: Seconds, free: Availability) -> bool:
        """A handful of taxis usually settles it, and spares asking about a whole fleet for each pre-booking."""
        if len(list(islice(self._some_in_time(stops, start, free), _FEW_TAXIS))) == _FEW_TAXIS:
            return True
        spare = self._reach(stops, start, free)[1]
        return bool(np.count_nonzero(spare > _SPARE) >= min(_FEW_TAXIS, len(spare) // 4 + 1))

    def choose(
        self, stops: Sequence[Stop], start: Seconds, free: Availability, check: Callable[[int], Schedule]
    ) -> tuple[int, Schedule] | None:
        """The nearest taxi that is there by `start`, or else the first to get there that keeps every promise.

        `check` times a taxi's route with these stops added.
        """
        taxis, spare, metres = self._reach(stops, start, free)
        for taxi in taxis[np.lexsort((metres, np.maximum(-spare, 0)))[:_MOST_TRIED]].tolist():
            if not (schedule := check(taxi)).violations:
                return taxi, schedule
        return None

    def _suits(self, stops: Sequence[Stop], kind: Taxi) -> bool:
        return not check_route(stops, kind, self._travel, dwell=self._dwell).violations

    def _some_in_time(self, stops: Sequence[Stop], start: Seconds, free: Availability) -> Iterator[int]:
        """Of the first few taxis of the commonest kind."""
        travel, pickup = self._travel, stops[0].place
        if self._sample_kind and self._suits(stops, self._sample_kind):
            for taxi in self._sample:
                if free.takes_work.item(taxi):
                    seconds, _ = travel.leg(free.places.item(taxi), pickup)
                    if travel.after(free.times.item(taxi), seconds + _SPARE + 1) <= start:
                        yield taxi

    def _reach(self, stops: Sequence[Stop], start: Seconds, free: Availability) -> tuple[NDArray[np.int64], ...]:
        """The suitable taxis, the seconds that each has to spare, and the metres that it must come."""
        taxis = np.flatnonzero(self.suitable(stops) & free.takes_work)
        seconds, metres = self._travel.between(free.places[taxis], stops[0].place).T
        pace = self._travel.pace
        return taxis, pace.road_times(start) - pace.road_times(free.times[taxis]) - seconds, metres
