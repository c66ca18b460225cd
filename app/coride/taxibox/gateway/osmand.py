"""Reading a phone's report in the OsmAnd protocol: a query, a form or JSON."""

import json
import math
from contextlib import suppress
from datetime import datetime, tzinfo
from typing import NamedTuple
from urllib.parse import parse_qsl

from coride.model.geo import LatLon

_MAX_ID, _MAX_FIELDS = 64, 500


class PhoneReport(NamedTuple):
    device: str
    as_json: bool
    stamp: object = None
    position: LatLon | None = None
    heading: float | None = None
    speed: float | None = None
    """Metres a second in JSON; otherwise in the unit of the phone's app."""
    battery: float | None = None
    emergency: bool = False


def read_report(target: bytes, content_type: bytes, body: bytes) -> PhoneReport | None:
    """None unless it names a device. Any other field that cannot be read is left out."""
    try:
        is_json = content_type.lower().startswith(b"application/json") and body.strip()
        report = _from_json(_object(json.loads(body))) if is_json else _from_form(target, body)
    except (ValueError, RecursionError):
        return None
    return report if 0 < len(report.device) <= _MAX_ID and report.device.isprintable() else None


def _from_form(target: bytes, body: bytes) -> PhoneReport:
    texts = (part.decode(errors="replace") for part in (body, target.partition(b"?")[2]))
    fields = {name: value for text in texts for name, value in parse_qsl(text, max_num_fields=_MAX_FIELDS)}
    lat, _, lon = fields.get("location", "").partition(",")
    good = fields.get("valid", "true").lower() in ("true", "1") and fields.get("mock", "").lower() != "true"
    return PhoneReport(
        fields.get("id", fields.get("deviceid", "")).strip(),
        False,
        fields.get("timestamp"),
        _position(fields.get("lat", lat), fields.get("lon", lon)) if good else None,
        _known(fields.get("bearing", fields.get("heading"))),
        _known(fields.get("speed")),
        _known(fields.get("batt")),
        fields.get("alarm", "").lower() == "sos",
    )


def _from_json(report: dict[str, object]) -> PhoneReport:
    location = _object(report.get("location"))
    coords, level = _object(location.get("coords")), _known(_object(location.get("battery")).get("level"))
    device = report.get("device_id")
    return PhoneReport(
        str(device).strip() if type(device) in (str, int) else "",
        True,
        location.get("timestamp"),
        None if location.get("mock") is True else _position(coords.get("latitude"), coords.get("longitude")),
        _known(coords.get("heading")),
        _known(coords.get("speed")),
        None if level is None else level * 100,
        (location.get("alarm") or _object(location.get("extras")).get("alarm")) == "sos",
    )


def time_of(stamp: object, zone: tzinfo, now: float) -> float | None:
    """A time without a zone is on the phone's own clock."""
    if stamp is None:
        return now
    if (number := _number(stamp)) is not None:
        return number if number < 2**31 - 1 else number / 1000
    text = str(stamp).strip()
    with suppress(ValueError, OverflowError):
        moment = datetime.fromisoformat(text.replace(" ", "+") if "T" in text else text)  # a bare + reads as a space
        return (moment if moment.tzinfo else moment.replace(tzinfo=zone)).timestamp()
    return None


def _object(value: object) -> dict[str, object]:
    return value if isinstance(value, dict) else {}


def _number(value: object) -> float | None:
    with suppress(ValueError, OverflowError):
        if isinstance(value, str | int | float) and math.isfinite(float(value)):
            return float(value)
    return None


def _known(value: object) -> float | None:
    """Phones send -1 for unknown."""
    number = _number(value)
    return number if number is not None and 0 <= number < 10_000 else None


def _position(lat: object, lon: object) -> LatLon | None:
    north, east = _number(lat), _number(lon)
    return None if north is None or east is None else LatLon(north, east)
