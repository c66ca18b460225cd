"""The fleet as anyone in the street may see it: vacant taxis without names, and the others only as counts."""

import time
from collections import Counter

import numpy as np
from numpy.typing import NDArray

from coride.centre.snapshot import Snapshot
from coride.fares.occupancy import AREA_SIDE
from coride.model.geo import Floats, LatLon
from coride.model.request import RequestState
from coride.model.taxi import Duty, TaxiState
from coride.web.passengers.shapes import AreaCount, Taxis

FEWEST_COUNTED = 3
"""An area with fewer busy taxis is left out: one or two could be followed from count to count."""
MOST_VACANT, MOST_AREAS = 150, 100
_VACANT_FOR, _COUNTS_FOR, _VAGUE_BY = 5, 60, 100
"""Seconds, seconds and metres."""
_STILL_THERE, _COMPLETED = 400, RequestState.COMPLETED


class Street:
    def __init__(self) -> None:
        self._vacant: Floats = np.empty((0, 2))
        self._areas: list[tuple[Floats, AreaCount]] = []
        self._all_vacant, self._busy = 0, (0, 0)
        self._vacant_until = self._counts_until = 0.0

    def around(self, middle: LatLon | None, snapshot: Snapshot) -> Taxis:
        """By distance, so that their order says nothing either."""
        self._renew(snapshot)
        projection = snapshot.city.network.projection
        point = projection.to_map(middle or projection.origin)
        nearest = self._vacant[np.argsort(np.hypot(*(self._vacant - point).T))[:MOST_VACANT]]
        areas = sorted(self._areas, key=lambda area: float(np.hypot(*(area[0] - point))))[:MOST_AREAS]
        return Taxis(
            vacant=projection.to_earth(nearest).round(5).tolist(), areas=[count for _, count in areas],
            all_vacant=self._all_vacant, all_seats_left=self._busy[0], all_full=self._busy[1],
        )  # fmt: skip

    def _renew(self, snapshot: Snapshot) -> None:
        now, fleet = time.monotonic(), snapshot.fleet
        if now >= self._vacant_until:
            is_vacant = fleet.states <= TaxiState.REPOSITIONING
            points = np.rint(fleet.points[is_vacant & ~_is_at_a_drop_off(snapshot)] / _VAGUE_BY) * _VAGUE_BY
            self._all_vacant = int(is_vacant.sum())
            self._vacant_until, self._vacant = now + _VACANT_FOR, points[np.lexsort(points.T)]
        if now >= self._counts_until:
            self._counts_until = now + _COUNTS_FOR
            self._count(snapshot)

    def _count(self, snapshot: Snapshot) -> None:
        fleet, has_room = snapshot.fleet, _has_room(snapshot)
        busy = np.flatnonzero((fleet.states >= TaxiState.TO_PICKUP) & (fleet.states <= TaxiState.SHARED)).tolist()
        busy = [taxi for taxi in busy if fleet.listings[taxi].duty is Duty.ON]
        squares = [(x, y) for x, y in (fleet.points[busy] // AREA_SIDE).tolist()]
        roomy = Counter(square for square, taxi in zip(squares, busy, strict=True) if has_room[taxi])
        self._busy, self._areas = (roomy.total(), len(busy) - roomy.total()), []
        for square, taxis in sorted(Counter(squares).items()):
            if taxis >= FEWEST_COUNTED:
                point = (np.array(square) + 0.5) * AREA_SIDE
                lat, lon = snapshot.city.network.projection.to_earth(point).round(5).tolist()
                self._areas.append(
                    (point, AreaCount(lat=lat, lon=lon, seats_left=roomy[square], full=taxis - roomy[square]))
                )


def _is_at_a_drop_off(snapshot: Snapshot) -> NDArray[np.bool_]:
    """Its icon would show where a rider has just gone."""
    rides = [(job.taxi, job.request.destination) for job in snapshot.jobs.values() if job.state is _COMPLETED]
    taxis, places = np.array(rides, np.intp).reshape(-1, 2).T
    away = np.hypot(*(snapshot.fleet.points[taxis] - snapshot.city.network.points[places]).T)
    return np.isin(np.arange(len(snapshot.fleet.taxis)), taxis[away < _STILL_THERE])


def _has_room(snapshot: Snapshot) -> list[bool]:
    fleet = snapshot.fleet
    left = [taxi.seats for taxi in fleet.taxis]
    for job in snapshot.jobs.values():
        if job.state is RequestState.ON_BOARD and job.taxi is not None:
            left[job.taxi] -= job.request.party if job.request.share else left[job.taxi]
    is_hailed = (fleet.states == TaxiState.ONE_PARTY) & (fleet.parties == 0)
    return [seats > 0 and not hailed for seats, hailed in zip(left, is_hailed.tolist(), strict=True)]
