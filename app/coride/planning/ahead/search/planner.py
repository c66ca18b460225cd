"""The `search` planner: deals the plan's carpools out to threads, lets each anneal its own, and deals again."""

import os
import time
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial

import numpy as np
from numpy.typing import NDArray

from coride.planning.ahead.arrays import END, Arrays, firsts_of
from coride.planning.ahead.attempt import Attempt
from coride.planning.ahead.search.carpools import OUT, Hand, lay_out, linked_stops
from coride.planning.ahead.search.partners import NOBODY, PARTNER, PARTNERS, DirectTrips, find_partners
from coride.planning.ahead.search.rounds import MOST_RUINED, anneal
from coride.roads.network import Records

HOT, COLD = 0.14, 0.007
"""The first and the last temperature, as shares of the mean direct trip."""
HOT_FOR_TAXIS = 3.0
"""While the plan needs extra taxis. Saving one often takes a long way round through worse mileage."""
SWEEPS_A_RIDER = 40
"""A sweep is a round for each rider. The search ends after this many times as many sweeps as there are riders."""
_MOST_THREADS, _RIDERS_A_THREAD = 8, 60
_ROUNDS_AT_ONCE, _RIDERS_AT_ONCE = 2000, 200
"""A kernel cannot be interrupted, so each call gets only milliseconds of work."""
_FINDING_PARTNERS = 0.25
"""The most of the time that it may take."""
_GRACE = 0.1
"""The clock drives the cooling only once it is this far ahead of the rounds. Until then a seed settles the result."""


def search(arrays: Arrays, attempt: Attempt) -> None:
    with searching(arrays, attempt) as searcher:
        searcher.run(attempt.seconds_left)


@contextmanager
def searching(arrays: Arrays, attempt: Attempt) -> Iterator["Search"]:
    threads = max(min(os.cpu_count() or 1, _MOST_THREADS, arrays.riders // _RIDERS_A_THREAD), 1)
    pool = ThreadPoolExecutor(threads, "coride-search")
    try:
        yield Search(arrays, attempt, pool, threads)
    finally:
        pool.shutdown(cancel_futures=True)


class Search:
    def __init__(self, arrays: Arrays, attempt: Attempt, pool: Executor, threads: int) -> None:
        self._arrays, self._attempt, self.threads = arrays, attempt, threads
        # One thread is the caller's own. A rehearsal has just one, so its compiling can be watched and stopped.
        self._map: Callable[..., Iterator[None]] = pool.map if threads > 1 else map
        self._random = np.random.default_rng(attempt.seed)
        self._stops, (seconds, metres) = linked_stops(arrays), arrays.direct().T
        pickups, dropoffs = self._stops[::2], self._stops[1::2]
        pickups["limit"] = np.minimum(pickups["limit"], dropoffs["limit"] - seconds)
        self._mean_trip = float(metres.mean())
        # Riders take their turns by half hour and by neighbourhood, so that each finds its legs in the cache.
        self._tour = np.lexsort((dropoffs["place"], pickups["place"] // 64, pickups["earliest"] // 1800))
        self._partners = self._find_partners()

    def run(self, seconds: float) -> None:
        for _ in self.steps(seconds, self.threads):
            self._attempt.check_in("Searching")

    def steps(self, seconds: float, threads: int) -> Generator[None]:
        """Anneal the attempt's best plan from hot to cold, pausing every few milliseconds."""
        began, best = time.monotonic(), self._attempt.best
        hands = [Hand.on(self._stops, int(self._random.integers(2**62))) for _ in range(threads)]
        lay_out(self._arrays, hands[0], best, firsts_of(best))
        sweeps = min(SWEEPS_A_RIDER * self._arrays.riders, self._attempt.most_sweeps)
        rounds, most_rounds, cooled = 0, sweeps * self._arrays.riders, 0.0
        try:
            while cooled < 1:
                tours, hot = self._deal(hands), HOT_FOR_TAXIS if self._attempt.extra_taxis else HOT
                for start in range(0, max(map(len, tours)), _ROUNDS_AT_ONCE):
                    seeds = [tour[start : start + _ROUNDS_AT_ONCE] for tour in tours]
                    list(self._map(partial(self._anneal, hot * (COLD / hot) ** cooled), hands, seeds))
                    rounds += sum(map(len, seeds))
                    by_the_clock = ((time.monotonic() - began) / max(seconds, 1e-6) - _GRACE) / (1 - _GRACE)
                    if (cooled := max(rounds / most_rounds, by_the_clock)) >= 1:
                        break
                    yield
                self._attempt.offer(self._stops["next"])
        finally:
            self._attempt.offer(self._stops["next"])

    def _anneal(self, temperature: float, hand: Hand, seeds: NDArray[np.intp]) -> None:
        ruined = np.empty(MOST_RUINED, np.int32)
        anneal(self._arrays, hand, self._partners, seeds, temperature * self._mean_trip, ruined)

    def _find_partners(self) -> Records:
        trips = DirectTrips.of(self._arrays, _FINDING_PARTNERS * self._attempt.seconds_left * self.threads)
        partners = np.zeros((self._arrays.riders, PARTNERS), PARTNER)
        partners["rider"] = NOBODY

        def find(riders: NDArray[np.intp]) -> None:
            find_partners(self._arrays, trips, riders, partners, np.empty(PARTNERS, np.int64))

        for _ in self._map(find, np.array_split(self._tour, len(self._tour) // _RIDERS_AT_ONCE + 2)):
            self._attempt.check_in("Finding partners")
        return partners

    def _deal(self, hands: list[Hand]) -> list[NDArray[np.intp]]:
        """Share out the carpools and the spare taxis, and give each hand's seeds for one sweep."""
        marks, owners = np.bitwise_or.reduce([hand.marks for hand in hands]), self._owners(len(hands))
        spare_taxis = self._arrays.taxis - int((self._stops["next"] == END).sum())
        for number, hand in enumerate(hands):
            hand.marks[:] = np.where(owners == number, marks, OUT)
            hand.tally["spare_taxis"] = (spare_taxis + number) // len(hands)
        tours = [self._tour[owners[self._tour] == number] for number in range(len(hands))]
        length = max(len(self._tour) // len(hands), min(10 * len(self._tour), _ROUNDS_AT_ONCE))
        return [np.resize(tour, length if len(tour) else 0) for tour in tours]

    def _owners(self, hands: int) -> NDArray[np.intp]:
        """Carpools that head toward a random place go to one hand, and those that head away to another.

        Partners travel the same way, so few are parted, and the next deal parts others.
        """
        away, place = self._arrays.legs[self._random.integers(len(self._arrays.legs)), :, 1], self._stops["place"]
        first = self._stops["first"][::2]
        heading = away[place[first + 1]] - away[place[first]] + self._random.random(len(place))[first]
        return np.asarray(np.searchsorted(np.quantile(heading, np.arange(1, hands) / hands), heading))
