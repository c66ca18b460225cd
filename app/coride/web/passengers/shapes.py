"""All that goes to and from a passenger. Whatever is not named here cannot reach the public."""

from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

from coride.centre.desk.bookings import LONGEST_TEXT
from coride.model.request import RequestState

_STRIPPED = AfterValidator(str.strip)
"""Pydantic's own stripping would keep thousands of passengers' names and numbers in its cache of strings."""
Words = Annotated[str, Field(max_length=LONGEST_TEXT), _STRIPPED]
Time = Annotated[int, Field(ge=0, lt=2**32, description="Unix time")]


class _Shape(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Spot(_Shape):
    lat: float = Field(ge=-90, le=90)
    lon: float = Field(ge=-180, le=180)
    name: Words = ""


class Centre(_Shape):
    city: str
    company: str
    phone: str
    currency: str
    zone: str
    now: int
    is_real: bool
    credit: str


class AreaCount(_Shape):
    lat: float
    lon: float
    seats_left: int
    full: int


class Taxis(_Shape):
    vacant: list[tuple[float, float]]
    areas: list[AreaCount]
    all_vacant: int
    all_seats_left: int
    all_full: int


class Trip(_Shape):
    origin: Spot
    destination: Spot
    party: int = Field(1, ge=1, le=32)
    luggage: int = Field(0, ge=0, le=32)
    wheelchair: bool = False
    pickup: Time | None = None
    deadline: Time | None = None


class Option(_Shape):
    fare: str = Field(description="The most that will be paid, apart from tolls and waiting")
    pickup: Time
    arrival: Time
    latest: Time
    taxis: int
    is_delayed: bool


class Quote(_Shape):
    quote: str
    seconds: float = Field(description="Until it expires")
    regular: Option | None
    carpool: Option | None


class Approval(_Shape):
    """It has no price: that is the quote's."""

    quote: str = Field(max_length=100)
    option: Literal["regular", "carpool"]
    phone: Annotated[str, Field(max_length=40), _STRIPPED]
    name: Words = ""
    note: Annotated[str, Field(max_length=500), _STRIPPED] = ""


class Ticket(_Shape):
    token: str


class Ride(_Shape):
    request: str
    state: RequestState
    party: int
    plate: str = ""
    pickup: Time | None = None
    arrival: Time | None = None
    taxi_at: tuple[float, float] | None = Field(default=None, description="Only while that tells of no other rider")
    fare: str = Field(description="The most that will be paid or, once it is completed, what was")
    can_cancel: bool = False
    is_ahead: bool = Field(default=False, description="Pre-booked, and not yet due")
    is_held: bool = False


class Journey(_Shape):
    origin: Spot
    destination: Spot
    is_shared: bool
    now: int
    rides: list[Ride] = Field(description="One for each taxi")
