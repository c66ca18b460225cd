"""Every set of riders that can be one carpool, each with its shortest valid order."""

import math
import time
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coride.planning.ahead.arrays import END, Arrays
from coride.planning.ahead.exact.labels import LABEL, ROOT, Labels, extend, shorten_by_way_of
from coride.roads.network import Records

MOST_RIDERS = 2000
MOST_LABELS = 12_000_000
"""Of 32 bytes each."""
_STEPS_AT_ONCE = 1_000_000


class OutOfReach(Exception):
    """There are too many valid carpools to list."""


class Listing(NamedTuple):
    stops: NDArray[np.int16]
    """A row for each carpool, filled up with END."""
    metres: NDArray[np.int64]


def list_carpools(arrays: Arrays, check_in: Callable[[], None], deadline: float = math.inf) -> Listing:
    """Gives up as soon as it sees that it would pass the deadline, on the monotonic clock."""
    if arrays.riders > MOST_RIDERS:
        raise OutOfReach
    labels = _no_labels(arrays, _least_seconds(arrays, check_in, deadline))
    first, layer, complete = ROOT, ROOT + 1, []
    while first < layer:
        _extend_layer(arrays, labels, range(first, layer), check_in, deadline)
        first, layer = layer, int(labels.used[0])
        complete.append(first + np.flatnonzero(labels.all["aboard"][first:layer] == 0))
    layers = {stops: ends for stops, ends in enumerate(complete, 1) if len(ends)}
    ends = np.concatenate(complete)
    if len(ends) * max(layers) > 4 * MOST_LABELS:
        raise OutOfReach
    rows = [_stops_of(labels.all, ends, stops, max(layers), check_in) for stops, ends in layers.items()]
    return Listing(np.concatenate(rows), labels.all["metres"][ends])


def _portions(work: range, size: int, check_in: Callable[[], None], deadline: float) -> Iterator[range]:
    began = time.monotonic()
    for done in range(0, len(work), size):
        now = time.monotonic()
        if now > deadline or (done > 3 * size and (now - began) * len(work) / done > 2 * (deadline - began)):
            raise OutOfReach
        yield work[done : done + size]
        check_in()


def _least_seconds(arrays: Arrays, check_in: Callable[[], None], deadline: float) -> NDArray[np.int32]:
    least, places = arrays.legs[:, :, 0].copy(), len(arrays.legs)
    for some in _portions(range(places), 10 * _STEPS_AT_ONCE // places**2 + 1, check_in, deadline):
        shorten_by_way_of(least, some.start, some.stop)
    return least


def _no_labels(arrays: Arrays, least: NDArray[np.int32]) -> Labels:
    """Pages of zeros cost nothing until they are written to."""
    stops = len(arrays.stops)
    keys = np.random.default_rng(0).integers(2**62, size=stops)
    slots = np.zeros(2 ** MOST_LABELS.bit_length(), np.int32)
    notes = np.zeros(stops, np.bool_), np.zeros(stops, np.int32)
    return Labels(
        np.zeros(MOST_LABELS, LABEL), np.ones(1, np.int64), slots, keys, least, arrays.has_one_destination, *notes
    )


def _extend_layer(arrays: Arrays, labels: Labels, layer: range, check_in: Callable[[], None], deadline: float) -> None:
    for some in _portions(layer, _STEPS_AT_ONCE // len(arrays.stops), check_in, deadline):
        has_room = extend(arrays, labels, some.start, some.stop, layer.stop)
        # The first labels of a layer have the most children, so only a forecast far beyond the limit is trusted.
        forecast = (labels.used[0] - layer.stop) * len(layer) / (some.stop - layer.start)
        if not has_room or forecast > 5 * MOST_LABELS:
            raise OutOfReach


def _stops_of(
    labels: Records, ends: NDArray[np.intp], stops: int, width: int, check_in: Callable[[], None]
) -> NDArray[np.int16]:
    rows = np.full((len(ends), width), END, np.int16)
    for column in reversed(range(stops)):
        rows[:, column], ends = labels["stop"][ends], labels["parent"][ends]
        check_in()
    return rows
