"""What a driver is shown and told about the schedule."""

from collections.abc import Sequence
from datetime import datetime, tzinfo

from coride.model.stop import PICKUP
from coride.taxibox.instructions import MAX_TEXT, ScheduledStop

NO_STOPS = "No more stops."


def place(stop: ScheduledStop) -> str:
    return stop.name.strip()[:60] or str(stop.position)


def task(stop: ScheduledStop) -> str:
    return f"{'pick up' if stop.action is PICKUP else 'drop off'} {stop.party} at {place(stop)}"


def trip(stops: Sequence[ScheduledStop]) -> str:
    """Of one request's stops."""
    return ", then ".join(map(task, stops))


def listing(stops: Sequence[ScheduledStop], zone: tzinfo) -> str:
    lines = [
        f"{number}. {datetime.fromtimestamp(stop.expected, zone):%H:%M} {task(stop)}{' (offer)' * stop.offer}"
        for number, stop in enumerate(stops, 1)
    ]
    return "\n".join(lines)[:MAX_TEXT] or NO_STOPS


def spoken_schedule(stops: Sequence[ScheduledStop]) -> str:
    heading = "New offer. " if any(stop.offer for stop in stops) else ""
    return f"{heading}Schedule: {trip(stops)}."[:MAX_TEXT] if stops else NO_STOPS


def spoken_next(stop: ScheduledStop) -> str:
    return f"Next stop: {task(stop)}."
