"""`gateway.toml`, in a centre's data folder: where the gateway listens, and what devices cannot tell it."""

from datetime import tzinfo
from pathlib import Path
from typing import Annotated, Literal
from zoneinfo import ZoneInfo

from pydantic import BaseModel, ConfigDict, Field, PlainValidator, ValidationError

from coride.centre.store.folder import GATEWAY
from coride.model.errors import InputError
from coride.model.taxi import Listing
from coride.model.validation import invalid_file
from coride.tables.text import read_toml
from coride.taxibox.address import Address, parse_address
from coride.taxibox.codec.times import CHINA
from coride.taxibox.gateway import Config, Quirks
from coride.taxibox.gateway.config import KNOT

_USUAL = Config()
_SPEED_UNITS = {"knots": KNOT, "m/s": 1, "km/h": 1 / 3.6}


def _address(given: object) -> Address | None:
    try:
        return None if given in ("", "off") or given is False else parse_address(str(given))
    except InputError as error:
        raise ValueError(str(error)) from None


def _zone(given: object) -> tzinfo:
    try:
        return ZoneInfo(str(given))
    except (KeyError, ValueError, OSError):
        raise ValueError(f"{str(given)[:80]!r} is not a time zone such as Asia/Shanghai") from None


_Listening = Annotated[Address | None, PlainValidator(_address)]


class Habits(BaseModel):
    """Of all devices or, in a table of its own, of one."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    zone: Annotated[tzinfo, PlainValidator(_zone)] = CHINA
    phone_speed: Literal["knots", "m/s", "km/h"] = "knots"
    positions_only: bool = False


class Setup(Habits):
    jt905: _Listening = _USUAL.jt905
    jt808: _Listening = _USUAL.jt808
    osmand: _Listening = _USUAL.osmand
    serial: tuple[str, ...] = Field((), max_length=256)
    silent_after: float = Field(_USUAL.silent_after, gt=0, le=86_400)
    offer_lapses_after: float = Field(60, gt=0, le=3600)
    keep_days: int = Field(30, ge=1, le=36_500)
    devices: dict[str, Habits] = {}

    @property
    def config(self) -> Config:
        closed_after = max(_USUAL.closed_after, 2 * self.silent_after)
        return Config(self.jt905, self.jt808, self.osmand, self.silent_after, closed_after)

    def habits_of(self, device: str) -> Habits:
        own = self.devices.get(device)
        return self.model_copy(update={name: getattr(own, name) for name in own.model_fields_set}) if own else self

    def quirks_of(self, listing: Listing) -> Quirks:
        habits = self.habits_of(listing.device)
        return Quirks(habits.zone, _SPEED_UNITS[habits.phone_speed], listing.datum)


def read_setup(folder: Path) -> Setup:
    try:
        return Setup.model_validate(read_toml(folder / GATEWAY) if (folder / GATEWAY).exists() else {})
    except ValidationError as error:
        raise invalid_file(folder / GATEWAY, error) from None
