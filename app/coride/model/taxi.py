"""A vehicle, and what it is doing."""

from dataclasses import dataclass, replace
from enum import IntEnum

from coride.model.request import Need


@dataclass(frozen=True, slots=True)
class Taxi:
    id: str
    seats: int = 4
    trunk: int | None = None
    """Pieces of luggage, or None for no limit."""
    equipment: Need = Need.NONE

    @property
    def kind(self) -> "Taxi":
        """Equal for taxis that can carry just the same."""
        return replace(self, id="")


class TaxiState(IntEnum):
    VACANT = 0
    REPOSITIONING = 1
    TO_PICKUP = 2
    ONE_PARTY = 3
    SHARED = 4
