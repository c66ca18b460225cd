"""A plan's requests as arrays, to find in a few milliseconds those whom a late one might join."""

from collections.abc import Iterator
from itertools import pairwise, product
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from coride.model.geo import Floats
from coride.model.request import Request
from coride.planning.ahead.arrays import NO_LIMIT
from coride.roads.travel import TravelTable

_ORIGIN, _DESTINATION, _READY, _PICKUP_BY, _DUE = range(5)
_Rows: TypeAlias = NDArray[np.int64]
"""One request's five numbers, or five columns of them."""


class Directory:
    def __init__(self, travel: TravelTable) -> None:
        self._travel = travel
        self._rows: dict[str, tuple[int, ...]] = {}
        self._table = np.zeros((0, 5), np.int64)

    def add(self, request: Request) -> None:
        self._rows[request.id] = self._row(request)

    def likely_partners(self, request: Request) -> Iterator[str]:
        """Those with whom it could be on time in a carpool of two, by what the two would save."""
        if new := list(self._rows.values())[len(self._table) :]:
            self._table = np.vstack([self._table, new])
        me = np.array(self._row(request))
        near = np.flatnonzero((self._table[:, _READY] <= me[_DUE]) & (self._table[:, _DUE] >= me[_READY]))
        you = self._table[near].T
        orders = product([(me, you), (you, me)], repeat=2)
        shared = np.min([self._shared_metres(*boarding, *alighting) for boarding, alighting in orders], axis=0)
        saved, names = self._travel.between(you[_ORIGIN], you[_DESTINATION])[:, 1] - shared, list(self._rows)
        return (names[row] for row in near[np.argsort(-saved)[: np.isfinite(saved).sum()]].tolist())

    def _row(self, request: Request) -> tuple[int, ...]:
        limits = (NO_LIMIT if limit is None else limit for limit in (request.pickup_by, request.due))
        return request.origin, request.destination, request.ready, *limits

    def _shared_metres(self, first_in: _Rows, last_in: _Rows, first_out: _Rows, last_out: _Rows) -> Floats:
        places = first_in[_ORIGIN], last_in[_ORIGIN], first_out[_DESTINATION], last_out[_DESTINATION]
        fetch, share, finish = (self._travel.between(start, end).T for start, end in pairwise(places))
        boards = np.maximum(first_in[_READY] + fetch[0], last_in[_READY])
        on_time = (boards <= last_in[_PICKUP_BY]) & (boards + share[0] <= first_out[_DUE])
        on_time &= boards + share[0] + finish[0] <= last_out[_DUE]
        return np.where(on_time, fetch[1] + share[1] + finish[1], np.inf)
