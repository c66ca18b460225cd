"""One party's trip, and the states that it goes through."""

from dataclasses import dataclass
from enum import IntFlag, StrEnum

from coride.model.units import Place, Seconds


class Need(IntFlag):
    """What a party needs of its taxi, and what a taxi is equipped for."""

    NONE = 0
    WHEELCHAIR = 1


@dataclass(frozen=True, slots=True)
class Request:
    id: str
    origin: Place
    destination: Place
    ready: Seconds = 0
    pickup_by: Seconds | None = None
    due: Seconds | None = None
    party: int = 1
    luggage: int = 0
    needs: Need = Need.NONE
    share: bool = True


class RequestState(StrEnum):
    BOOKED = "booked"
    OFFERED = "offered"
    """To a driver who has yet to accept it."""
    ASSIGNED = "assigned"
    ON_BOARD = "on board"
    COMPLETED = "completed"
    CANCELLED = "cancelled"
    NO_SHOW = "no-show"
    UNSERVED = "unserved"


class Reason(StrEnum):
    """Why a request went unserved."""

    OFF_MAP = "off the map"
    SAME_PLACE = "starts and ends at one place"
    PARTY = "party too large for any taxi"
    LUGGAGE = "too much luggage for any taxi"
    NEEDS = "no taxi is equipped for it"
    DEADLINE = "too far for its deadline"
    NO_TAXI = "no taxi could come in time"
    NOT_CHOSEN = "no operator gave it a taxi in time"
