"""Times as the standards write them: BCD digits on the device's own clock."""

from datetime import datetime, timedelta, timezone, tzinfo
from functools import lru_cache

CHINA = timezone(timedelta(hours=8))


@lru_cache(maxsize=256)  # a fleet's reports of one second all bear the same digits
def unix_time(digits: str, zone: tzinfo = CHINA) -> int | None:
    """Of YYMMDDhhmmss. None if that is no date, as before a first fix."""
    try:
        year, month, day, hour, minute, second = (int(digits[at : at + 2]) for at in range(0, 12, 2))
        return int(datetime(2000 + year, month, day, hour, minute, second, tzinfo=zone).timestamp())
    except ValueError:
        return None


@lru_cache(maxsize=256)
def time_digits(time: int, zone: tzinfo = CHINA) -> str:
    return datetime.fromtimestamp(time, zone).strftime("%y%m%d%H%M%S")


def readable(digits: str) -> str:
    return "20{}-{}-{} {}:{}:{}".format(*(digits[at : at + 2] for at in range(0, 12, 2)))
