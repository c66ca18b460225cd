"""A vehicle, and what it is doing."""

from dataclasses import dataclass, replace
from enum import IntEnum, IntFlag, StrEnum

from coride.model.datum import Datum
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


class Duty(StrEnum):
    ON = "on duty"
    OFF = "off duty"
    """It finishes the stops that it has, and gets no more."""
    RETIRED = "retired"
    """Off the map for good. It stays in the list, because past jobs name it."""


@dataclass(frozen=True, slots=True)
class Listing:
    """A row of the fleet's table."""

    taxi: Taxi
    driver: str = ""
    device: str = ""
    datum: Datum = Datum.WGS84
    """Of the positions that its device reports."""
    duty: Duty = Duty.ON


class Hindrance(IntFlag):
    """Why a taxi that is on duty gets no new work."""

    NONE = 0
    IN_ALARM = 1
    HAILED = 2
    SILENT = 4
    OFF_THE_MAP = 8

    def in_words(self) -> str:
        return " and ".join(str(each.name).lower().replace("_", " ") for each in self)


class TaxiState(IntEnum):
    VACANT = 0
    REPOSITIONING = 1
    TO_PICKUP = 2
    ONE_PARTY = 3
    SHARED = 4
    OFF_DUTY = 5
    RETIRED = 6
