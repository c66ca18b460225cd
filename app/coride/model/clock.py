"""Time: where it comes from, and how people write it."""

import re
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta, tzinfo
from typing import Protocol
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from coride.model.errors import InputError
from coride.model.units import Seconds

DAY: Seconds = 86_400


class Clock(Protocol):
    @property
    def now(self) -> float:
        """Unix time."""


@dataclass
class ManualClock:
    """A clock that moves only when it is set."""

    now: float


def parse_time_of_day(text: str) -> Seconds:
    """Seconds after midnight of HH:MM or HH:MM:SS. Hours from 24 to 48 are on the next day."""
    if match := re.fullmatch(r"(\d{1,2}):([0-5]\d)(?::([0-5]\d))?", text.strip()):
        hours, minutes, seconds = (int(part or 0) for part in match.groups())
        if (total := hours * 3600 + minutes * 60 + seconds) <= 2 * DAY:
            return total
    raise InputError(f"{text!r} is not a time of day such as 08:00")


def moment(day: date, time_of_day: Seconds, zone: tzinfo) -> Seconds:
    """The Unix time at which the wall clocks of a zone show this time."""
    return int((datetime.combine(day, time(), zone) + timedelta(seconds=time_of_day)).timestamp())


def next_moment(now: float, time_of_day: Seconds, zone: tzinfo) -> Seconds:
    """The next time that the wall clocks show this: at 23:55, 00:10 is tomorrow's."""
    today = datetime.fromtimestamp(now, zone).date()
    return next(when for days in range(3) if (when := moment(today + timedelta(days), time_of_day, zone)) >= now)


def format_duration(seconds: float) -> str:
    minutes, rest = divmod(round(abs(seconds)), 60)
    text = f"{minutes}:{rest:02}" if minutes < 60 else f"{minutes // 60}:{minutes % 60:02}:{rest:02}"
    return f"−{text}" if round(seconds) < 0 else text


def time_zone(name: str) -> ZoneInfo:
    try:
        return ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise InputError(f"{name!r} is not a time zone; give a name such as America/New_York") from None
