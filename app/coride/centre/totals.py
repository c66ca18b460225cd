"""The centre's running totals. A real centre's are those of the day."""

from dataclasses import dataclass

from coride.model.units import Metres, Seconds


@dataclass
class Totals:
    picked_up: int = 0
    waited: Seconds = 0
    unserved: int = 0
    # These two cover every request that has a taxi, delivered or not; else short trips would count first.
    solo_metres: Metres = 0
    carpool_metres: Metres = 0

    @property
    def mean_wait(self) -> float | None:
        return self.waited / self.picked_up if self.picked_up else None

    @property
    def served_share(self) -> float | None:
        """Of the requests that have been picked up or given up on."""
        decided = self.picked_up + self.unserved
        return self.picked_up / decided if decided else None

    @property
    def mileage_saved(self) -> float | None:
        """By the carpools, against each party riding alone. Empty driving is on neither side."""
        return 1 - self.carpool_metres / self.solo_metres if self.solo_metres else None
