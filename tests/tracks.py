"""GPS records whose trips are known."""

from datetime import datetime, timedelta

HEADER = "taxi,time,lat,lon,occupied"
STEP = 0.002
"""Degrees north from one fix to the next: 222 m."""


def track(taxi, flags, start=datetime(2024, 3, 1, 8), origin=(22.5, 114.0)):
    """A fix every 30 s, heading north. In `flags`, a dot is a fix that was lost."""
    return [
        [taxi, start + timedelta(seconds=30 * n), round(origin[0] + STEP * n, 6), origin[1], flag]
        for n, flag in enumerate(flags)
        if flag != "."
    ]


def as_text(rows):
    return "\n".join([HEADER, *(",".join(map(str, row)) for row in rows)]) + "\n"
