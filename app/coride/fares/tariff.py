"""A tariff, as its TOML file declares it."""

from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Literal, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError

from coride.bundled import resource
from coride.model.clock import DAY, parse_time_of_day
from coride.model.errors import InputError
from coride.model.units import Seconds
from coride.model.validation import invalid_file
from coride.tables.text import read_toml


def _time_of_day(value: object) -> Seconds:
    try:
        return parse_time_of_day(str(value))
    except InputError as error:
        raise ValueError(str(error)) from None


Weekday = Literal["mon", "tue", "wed", "thu", "fri", "sat", "sun"]
Amount = Annotated[Decimal, Field(ge=0, le=10**9)]
TimeOfDay = Annotated[Seconds, BeforeValidator(_time_of_day), Field(le=DAY)]


class _Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class FlagFall(_Section):
    price: Amount
    metres: Amount = Decimal(0)


class DistanceCharge(_Section):
    price: Amount
    per_metres: Annotated[Decimal, Field(ge=1, le=10**6)]
    stepped: bool = False
    """Whether each unit is charged in full as it begins."""


class _Timed(_Section):
    """A charge that holds during some hours of some days. Hours may run past midnight."""

    start: TimeOfDay = Field(default=0, alias="from")
    end: TimeOfDay = Field(default=DAY, alias="to")
    days: tuple[Weekday, ...] = get_args(Weekday)

    def holds(self, at: datetime) -> bool:
        time = at.hour * 3600 + at.minute * 60 + at.second
        within = self.start <= time < self.end if self.start < self.end else not self.end <= time < self.start
        return within and get_args(Weekday)[at.weekday()] in self.days


class Percentage(_Timed):
    """Raises the flag fall and the distance charge."""

    name: str
    percent: Amount


class LongTrip(_Timed):
    """Raises the charge for the distance beyond a mark, up to the next such mark."""

    beyond_metres: Amount
    percent: Amount


class Surcharge(_Timed):
    """A fixed amount for each party, outside the split."""

    name: str
    price: Amount


class Tariff(_Section):
    title: str
    currency: str
    flag_fall: FlagFall
    distance: DistanceCharge
    waiting_per_minute: Amount = Decimal(0)
    large_bag: Amount = Decimal(0)
    percentages: tuple[Percentage, ...] = Field(default=(), alias="percentage")
    long_trips: tuple[LongTrip, ...] = Field(default=(), alias="long_trip")
    surcharges: tuple[Surcharge, ...] = Field(default=(), alias="surcharge")


def bundled_tariffs() -> dict[str, Path]:
    return {path.stem: path for path in sorted(resource("tariffs").glob("*.toml"))}


def load_tariff(name: str | Path) -> Tariff:
    """One of the bundled tariffs by name, or a user's own by its path."""
    bundled = bundled_tariffs()
    path = bundled.get(str(name), Path(name))
    if not path.is_file():
        raise InputError(f"there is no tariff {str(name)!r}; give a TOML file, or one of {', '.join(bundled)}")
    try:
        return Tariff.model_validate(read_toml(path, Decimal))
    except ValidationError as error:
        raise invalid_file(path, error) from None
