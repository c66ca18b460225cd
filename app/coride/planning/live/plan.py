"""The fleet's routes as integer arrays, which the kernels change in place. Times are road seconds from now."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coride.model.units import Metres, Seconds
from coride.roads.legs import Legs
from coride.roads.network import Records

NO_LIMIT = 2**30
NO_TAXI = -1
INVALID = 2**60
"""The cost of a route that breaks a rule."""
FARE_STEP: Metres = 50

STOP = np.dtype(
    [
        ("fare", "i8"),  # the party's regular fare
        ("rider", "i4"),
        ("change", "i4"),  # 1 at a pickup, -1 at a drop-off
        ("place", "i4"),
        ("earliest", "i4"),
        ("limit", "i4"),
        ("party", "i4"),
        ("luggage", "i4"),
        ("alone", "i4"),  # 1 if the party did not agree to share
        ("rate", "i4"),  # its row of `Plan.fares`
        ("holder", "i4"),  # the taxi that had it when the batch began
        # `price` fills in the rest, which make most checks of an insertion constant-time.
        ("time", "i4"),
        ("leaves", "i4"),
        ("latest", "i4"),  # any later, and this stop or one after it is late
        ("load", "i4"),  # seats taken on leaving
        ("metres", "i4"),  # from the stop before
    ],
    align=True,
)

TAXI = np.dtype(
    [
        ("cost", "i8"),
        ("stops", "i4"),
        ("seats", "i4"),
        ("trunk", "i4"),
        ("equipment", "i4"),
        # What is aboard at the start.
        ("parties", "i4"),
        ("luggage", "i4"),
        ("alone", "i4"),
        # The carpool under way, up to the start.
        ("boarded", "i4"),
        ("metres", "i4"),
        ("rate", "i4"),
        ("fares", "i8"),
    ]
)

RIDER = np.dtype([("taxi", "i8"), ("needs", "i8")])


class Plan(NamedTuple):
    taxis: Records
    routes: Records
    """`routes[taxi, 0]` is where the taxi starts; its stops follow."""
    riders: Records
    """The requests that can be moved. Those aboard or pinned are numbered after them, and appear only as stops."""
    ends: Records
    """`ends[rider]` is its pickup and its drop-off."""
    draft: Records
    """Room for one route that is being tried."""
    legs: Legs
    fares: NDArray[np.int64]
    """`fares[rate, n]` is the regular fare for n × FARE_STEP metres."""
    dwell: Seconds


class Candidates(NamedTuple):
    """The taxis that could reach rider r in time are `taxis[first[r]:first[r + 1]]`."""

    first: NDArray[np.int64]
    taxis: NDArray[np.int64]
