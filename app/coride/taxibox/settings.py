"""A box's settings, each declared once: its type, unit, default, help, and parameter id under each standard."""

import difflib
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from coride.model.errors import InputError
from coride.taxibox.codec.messages.control import Parameter
from coride.taxibox.codec.standard import JT808_2019, JT905, Standard
from coride.taxibox.codec.text import GBK

Value: TypeAlias = int | str
Values: TypeAlias = Mapping[str, Value]


class Whole(NamedTuple):
    least: int
    most: int
    unit: str = ""

    def __str__(self) -> str:
        return f"a whole number from {self.least} to {self.most}" + (f" ({self.unit})" if self.unit else "")


class Words(NamedTuple):
    pattern: str
    description: str

    def __str__(self) -> str:
        return self.description


@dataclass(frozen=True)
class Setting:
    name: str
    jt905: int
    jt808: int
    allowed: Whole | Words
    default: Value
    help: str
    own: bool = False
    """It tells one box from another, so it has no place in a profile."""
    secret: bool = False

    def id_under(self, standard: Standard) -> int:
        return self.jt905 if standard is JT905 else self.jt808

    def parse(self, given: object) -> Value:
        """From a value, or from text as it was typed."""
        text = str(given) if self.secret else str(given).strip()
        if isinstance(self.allowed, Whole):
            if re.fullmatch(r"\d{1,10}(\.0+)?", text) and self.allowed.least <= float(text) <= self.allowed.most:
                return int(float(text))
        elif type(given) in (str, int, Standard) and re.fullmatch(self.allowed.pattern, text):
            return text
        raise InputError(f"{self.name}: {'that' if self.secret else repr(text[:80])} is not {self.allowed}")

    def shown(self, value: Value | None) -> str:
        return "••••" if self.secret and value else "" if value is None else str(value)


_ID = Words(r"(?!0+$)([0-9]{12}|[0-9]{20})", "12 digits, or 20 for jt808-2019, and not all 0")
_STANDARD = Words("|".join(Standard), f"one of {', '.join(Standard)}")
_HOST = Words(r"([A-Za-z0-9]([A-Za-z0-9.-]{0,98}[A-Za-z0-9])?)?", "a host name or an IPv4 address, without a port")
_PLATE = Words(r"[^\x00-\x1f]{0,12}", "up to 12 characters")
_ASCII = Words(r"[ -~]{0,60}", "up to 60 ASCII characters")

_DECLARED = (
    Setting("device", 0xF001, 0xF001, _ID, "100000000001", "The id in its frames, from the next reboot", own=True),
    Setting("protocol", 0xF002, 0xF002, _STANDARD, "jt905", "The standard that it speaks, from the next reboot"),
    Setting("plate", 0x0094, 0x0083, _PLATE, "", "The taxi's number plate", own=True),
    Setting("host", 0x0013, 0x0013, _HOST, "", "Where the gateway is. With none, the box does not dial"),
    Setting("port", 0x0018, 0x0018, Whole(1, 65535), 6905, "The gateway's port for the box's protocol"),
    Setting("apn", 0x0010, 0x0010, _ASCII, "CMIOT", "The SIM's access point"),
    Setting("apn_user", 0x0011, 0x0011, _ASCII, "", "The access point's user"),
    Setting("apn_password", 0x0012, 0x0012, _ASCII, "", "The access point's password", secret=True),
    Setting("heartbeat", 0x0001, 0x0001, Whole(1, 3600, "s"), 30, "The longest that the box stays quiet"),
    Setting("reply_timeout", 0x0002, 0x0002, Whole(1, 300, "s"), 10, "The first wait for a reply"),
    Setting("retries", 0x0003, 0x0003, Whole(0, 5), 2, "Repeats before the link counts as dead"),
    Setting("report_interval", 0x0025, 0x0029, Whole(1, 3600, "s"), 30, "Between positions"),
    Setting("emergency_interval", 0x0028, 0x0028, Whole(1, 3600, "s"), 5, "Between positions during an emergency"),
    Setting("seats", 0xF003, 0xF003, Whole(1, 99), 4, "Seats for passengers"),
    Setting("volume", 0xF004, 0xF004, Whole(0, 9), 6, "Of speech. 0 is silent"),
    Setting("alcohol_limit", 0xF005, 0xF005, Whole(1, 5000, "µg/L of air"), 90, "The alarm's threshold"),
    Setting("smoke_limit", 0xF006, 0xF006, Whole(1, 1000, "0.1 %/m"), 50, "The alarm's threshold"),
    Setting("crash_limit", 0xF007, 0xF007, Whole(1500, 16000, "0.001 g"), 4000, "The alarm's threshold"),
    Setting("flag_fall", 0xF008, 0xF008, Whole(0, 10**7, "cents"), 1000, "A street hail's first charge"),
    Setting("flag_metres", 0xF009, 0xF009, Whole(0, 10**5, "m"), 2000, "The distance that the flag fall includes"),
    Setting("per_km", 0xF00A, 0xF00A, Whole(0, 10**7, "cents"), 240, "A street hail's charge beyond that"),
)
SETTINGS = {setting.name: setting for setting in _DECLARED}
DEFAULTS: Values = {setting.name: setting.default for setting in _DECLARED}


class Change(NamedTuple):
    name: str
    old: Value | None
    new: Value


def parsed(given: Mapping[str, object]) -> dict[str, Value]:
    for name in given.keys() - SETTINGS.keys():
        near = difflib.get_close_matches(name.lower()[:80], SETTINGS, n=1)
        raise InputError(f"{name[:80]!r} is not a setting" + (f"; did you mean {near[0]}?" if near else ""))
    return {name: SETTINGS[name].parse(value) for name, value in given.items()}


def edited(values: Values, edits: Mapping[str, object]) -> dict[str, Value]:
    """All the settings after some edits, which must suit each other too."""
    result = {**values, **parsed(edits)}
    if edits.keys() & {"device", "protocol"}:
        standard = Standard(str(result["protocol"]))
        if len(str(result["device"])) != standard.id_digits:
            raise InputError(f"device: {standard} needs an id of {standard.id_digits} digits, not {result['device']}")
    return result


def difference(old: Values, new: Values) -> list[Change]:
    return [Change(name, old.get(name), value) for name, value in new.items() if old.get(name) != value]


def to_parameters(values: Values, names: Iterable[str], standard: Standard) -> tuple[Parameter, ...]:
    chosen = {name: values[name] for name in names}
    if standard is JT808_2019 and chosen.keys() & {"host", "port"}:  # this edition has both in one
        chosen.pop("port", None)
        chosen["host"] = f"{values['host']}:{values['port']}"
    return tuple(
        Parameter(id=SETTINGS[name].id_under(standard), value=v.to_bytes(4) if isinstance(v, int) else v.encode(GBK))
        for name, v in chosen.items()
    )


def from_parameters(parameters: Iterable[Parameter], standard: Standard) -> dict[str, Value]:
    """Those that are settings of ours, unchecked."""
    settings = {setting.id_under(standard): setting for setting in _DECLARED}
    values: dict[str, Value] = {}
    for parameter in parameters:
        if (setting := settings.get(parameter.id)) and isinstance(setting.allowed, Words):
            values[setting.name] = parameter.value.strip(b"\0").decode(GBK, errors="replace")
        elif setting:
            values[setting.name] = int.from_bytes(parameter.value)
    if standard is JT808_2019 and (match := re.match(r"([^:;]*):([0-9]{1,5})", str(values.get("host")))):
        values |= {"host": match[1], "port": int(match[2])}
    return values


def describe_parameter(parameter: Parameter, standard: Standard) -> dict[str, object]:
    known = from_parameters([parameter], standard)
    shown = {name: SETTINGS[name].shown(value) if SETTINGS[name].secret else value for name, value in known.items()}
    return {"id": f"0x{parameter.id:04X}", **(shown or {"value": parameter.value.hex()})}
