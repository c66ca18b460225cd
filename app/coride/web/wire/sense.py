"""Checks that a message's numbers are of this centre. Kernels index by them, and do not look twice."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass
from datetime import date

from coride.centre.snapshot import Snapshot
from coride.model.errors import InputError
from coride.model.units import NOWHERE

_LAST_TIME, _LARGEST = 2**32, 2**53
_TIMES = "ready", "pickup_by", "due", "time", "deadline", "pickup", "arrival", "start", "end"
_RANGES = {
    **dict.fromkeys(_TIMES, range(_LAST_TIME)),
    "party": range(1, 100),
    "luggage": range(1000),
    **dict.fromkeys(("ceiling", "extras", "trunk", "dwell"), range(10**9)),
    "capacity": range(1, 10_001),
}
_LONGEST_ID = 200


def require_sense(message: object, snapshot: Snapshot) -> None:
    places, taxis = len(snapshot.city.network), range(len(snapshot.fleet.taxis))
    ranges = _RANGES | dict.fromkeys(("origin", "destination", "place"), range(NOWHERE, places))
    ranges |= {"places": range(places), "taxi": taxis, "other": taxis, "routes": taxis}
    for name, value in _leaves("", message):
        if not _fits(value, ranges.get(name, range(-_LARGEST, _LARGEST))) or (
            name == "id" and len(str(value)) > _LONGEST_ID
        ):
            raise InputError(f"{name}: {str(value)[:40]!r} is out of range for this centre")


def _fits(value: object, allowed: range) -> bool:
    match value:
        case bool():
            return True
        case int():
            return int(value) in allowed
        case float():
            return math.isfinite(value) and abs(value) <= 10**6
        case date():
            return value == date.min or 1971 <= value.year < 2100
        case str():
            return not any(0xD800 <= ord(letter) <= 0xDFFF for letter in value)  # these cannot be stored
    return True


def _leaves(name: str, value: object) -> Iterator[tuple[str, object]]:
    """Each plain value, with the name of the field that it is in."""
    if is_dataclass(value):
        parts = [(each.name, getattr(value, each.name)) for each in fields(value)]
    elif isinstance(value, tuple) and hasattr(value, "_fields"):
        parts = list(zip(value._fields, value, strict=True))
    elif isinstance(value, Mapping):
        parts = [(name, part) for pair in value.items() for part in pair]
    elif isinstance(value, tuple | list | frozenset):
        parts = [(name, part) for part in value]
    else:
        yield name, value
        return
    for inner_name, part in parts:
        yield from _leaves(inner_name, part)
