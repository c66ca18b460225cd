"""What a planner is given."""

from dataclasses import dataclass
from functools import cached_property

from coride.model.bounds import CAPACITY
from coride.model.request import Need, Request
from coride.model.taxi import Taxi
from coride.model.units import Seconds
from coride.roads.travel import TravelTable

DETOUR: Seconds = 300
"""By default, a trip with no deadline of its own is due this long after it would end alone."""


@dataclass(frozen=True, kw_only=True)
class Limits:
    capacity: int = CAPACITY
    trunk: int | None = None
    taxis: int | None = None
    """The most carpools. If it cannot be met, a plan uses as few more as can be found."""
    dwell: Seconds = 0

    @cached_property
    def taxi(self) -> Taxi:
        """A problem's taxis are all alike. Needs are met later, when a carpool is given to a real one."""
        return Taxi("", self.capacity, self.trunk, ~Need.NONE)

    def extra_taxis(self, carpools: int) -> int:
        return 0 if self.taxis is None else max(carpools - self.taxis, 0)


@dataclass(frozen=True, eq=False)
class Problem:
    requests: tuple[Request, ...]
    travel: TravelTable
    limits: Limits = Limits()

    @cached_property
    def board_first(self) -> bool:
        """With one origin or one destination, everyone in a carpool boards before anyone alights."""
        origins, destinations = {each.origin for each in self.requests}, {each.destination for each in self.requests}
        return 1 in (len(origins), len(destinations))
