"""The city and the tariff that all of a study's tasks stand on, and a day's trips on that map."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from coride.fares.pricing import Pricing
from coride.fares.tariff import Tariff
from coride.model.local_time import hours_of
from coride.model.request import Request
from coride.model.units import NOWHERE, Seconds
from coride.roads.city import City
from coride.roads.travel import TravelTable
from coride.tables.gps.rides import Rides

Placed: TypeAlias = NDArray[Any]
"""Trips between junctions, in time order."""
PLACED = np.dtype(
    [
        *((name, "i8") for name in ("start", "end", "origin", "destination", "party", "hour")),
        ("direct_end", "i8"),  # when it would end by the map's travel times
        ("metres", "i8"),
        ("is_timed", "?"),  # whether `end` was recorded, or is just `direct_end`
    ]
)
LONGEST_TRIP: Seconds = 3 * 3600


@dataclass(frozen=True, eq=False)
class Ground:
    city: City
    tariff: Tariff

    def __reduce__(self) -> tuple[Any, ...]:
        """A worker works out its own travel times, which is quicker than being sent them."""
        return Ground, (replace(self.city), self.tariff)

    @cached_property
    def pricing(self) -> Pricing:
        return Pricing(self.tariff, self.city.zone)

    @cached_property
    def _travel(self) -> TravelTable:
        return self.city.travel(0)

    def travel(self, now: Seconds) -> TravelTable:
        return replace(self._travel, pace=self.city.pace(now))

    def place(self, rides: Rides) -> Placed:
        """Less those that are off the map, or that start and end at one junction."""
        origins, destinations = (self.city.snapper.snap_all(rides[end]) for end in ("origin", "destination"))
        keep = (origins != NOWHERE) & (destinations != NOWHERE) & (origins != destinations)
        travel, rides, trips = self.travel(int(rides["start"][0])), rides[keep], np.zeros(keep.sum(), PLACED)
        trips["origin"], trips["destination"] = origins[keep], destinations[keep]
        trips["start"], trips["party"] = rides["start"], rides["party"]
        trips["hour"] = hours_of(rides["start"], self.city.zone)
        seconds, trips["metres"] = travel.between(trips["origin"], trips["destination"]).T
        trips["direct_end"] = list(map(travel.after, trips["start"].tolist(), seconds.tolist()))
        trips["is_timed"] = has_an_end(rides)
        trips["end"] = np.where(trips["is_timed"], rides["end"], trips["direct_end"])
        return trips


def has_an_end(rides: Rides) -> NDArray[np.bool_]:
    """One that can be believed. Meters are left running overnight, and stopped as soon as started."""
    return np.asarray((rides["end"] > rides["start"]) & (rides["end"] <= rides["start"] + LONGEST_TRIP))


def requests_of(trips: Placed, detour: Seconds) -> tuple[Request, ...]:
    """Each is due `detour` after it really ended."""
    rows = trips[["origin", "destination", "start", "end", "party"]].tolist()
    return tuple(
        Request(str(number), origin, destination, start, None, end + detour, party)
        for number, (origin, destination, start, end, party) in enumerate(rows, 1)
    )
