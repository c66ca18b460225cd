"""The audit trail's entries: who changed what, and when. None holds a caller's name, number or note."""

from collections.abc import Callable, Iterator
from dataclasses import fields
from enum import Enum
from typing import NamedTuple

from coride.centre.jobs import Booking, Job
from coride.model.request import Request, RequestState
from coride.model.units import Seconds

DISPATCHER, DRIVER, DEVICE, SIMULATION = "dispatcher", "driver", "device", "simulation"
PASSENGER = "passenger"
NO_OPERATORS = DISPATCHER, DRIVER, DEVICE, SIMULATION, PASSENGER


class Deed(Enum):
    """The store keeps the name, so the sentence can be reworded and translated."""

    BOOKED = "Booked"
    DIVIDED = "Part of a party of {}, which rides as {}"
    OFFERED = "Offered to taxi {}"
    ASSIGNED = "Assigned to taxi {}"
    ACCEPTED = "Accepted by taxi {}"
    DECLINED = "Declined by taxi {}"
    TAKEN_OFF = "Taken off taxi {}"
    PICKED_UP = "Picked up by taxi {}"
    SETTLED = "Dropped off, and paid {}"
    CANCELLED = "Cancelled"
    NO_SHOW_TIMER = "No-show timer started"
    NO_SHOW = "Did not show up"
    UNSERVED = "Unserved: {}"
    EDITED = "Changed: {}"
    HELD = "Put on hold"
    RESUMED = "Taken off hold"
    PLANNED = "Put into plan {}"
    PINNED = "Pinned"
    RELEASED = "Pin released"
    OVERRIDDEN = "Override: {}"
    FORCED = "Forced, although {}. Reason: {}"
    UNDONE = "Undid: {}"
    REDONE = "Redid: {}"
    LISTED = "Taxi {}: {}"
    CONFIGURED = "Setting {}: {} → {}"
    STANDING = "Standing booking {}: {}"
    HAILED = "Hailed in the street, by taxi {}'s meter"
    REOPENED = "Reopened, because taxi {} had picked it up"
    LAPSED = "Not answered in time by taxi {}"
    ALARM_RAISED = "Taxi {}: {} alarm"
    ALARM_CLEARED = "Taxi {}: the {} alarm has cleared"
    ALARM_ACKNOWLEDGED = "Taxi {}: the {} alarm was acknowledged"
    STARTED = "Centre started"


class Entry(NamedTuple):
    time: Seconds
    who: str
    request: str | None
    deed: Deed
    values: tuple[object, ...] = ()

    def __str__(self) -> str:
        return self.deed.value.format(*self.values)


_OF_TAXI = {
    RequestState.OFFERED: Deed.OFFERED,
    RequestState.ASSIGNED: Deed.ASSIGNED,
    RequestState.ON_BOARD: Deed.PICKED_UP,
}
_ENDS = {RequestState.CANCELLED: Deed.CANCELLED, RequestState.NO_SHOW: Deed.NO_SHOW}
_Done = tuple[Deed, tuple[object, ...]]


def deeds(before: Job | None, job: Job, taxi_id: Callable[[int], str]) -> Iterator[_Done]:
    """Read off from the change itself, so that no way of making one can forget to record it."""
    if before is None:
        yield Deed.BOOKED, ()
        before = Job(job.request, RequestState.BOOKED, booking=job.booking)
    if edited := _edited(before, job):
        yield Deed.EDITED, (", ".join(edited),)
    if (job.state, job.taxi) != (before.state, before.taxi):
        yield from _progress(before, job, taxi_id)
    if job.is_open and job.carpool is None:
        yield from _marks(before, job)


def _edited(before: Job, job: Job) -> list[str]:
    if job.request is before.request and job.booking is before.booking:
        return []
    parts = (
        (before.request, job.request, [each.name for each in fields(Request)]),
        (before.booking, job.booking, Booking._fields),
    )
    names = (name for old, new, names in parts for name in names if getattr(old, name) != getattr(new, name))
    return list(dict.fromkeys(name.replace("_", " ") for name in names))


def _progress(before: Job, job: Job, taxi_id: Callable[[int], str]) -> Iterator[_Done]:
    if job.taxi is not None and (before.state, job.state) == (RequestState.OFFERED, RequestState.ASSIGNED):
        yield Deed.ACCEPTED, (taxi_id(job.taxi),)
    elif job.taxi is not None and job.state in _OF_TAXI:
        yield _OF_TAXI[job.state], (taxi_id(job.taxi),)
    elif job.state in _ENDS:
        yield _ENDS[job.state], ()
    elif job.reason:
        yield Deed.UNSERVED, (job.reason.value,)
    elif before.taxi is not None and job.taxi is None:
        yield Deed.TAKEN_OFF, (taxi_id(before.taxi),)


def _marks(before: Job, job: Job) -> Iterator[_Done]:
    if job.pinned != before.pinned:
        yield Deed.PINNED if job.pinned else Deed.RELEASED, ()
    if job.held != before.held:
        yield Deed.HELD if job.held else Deed.RESUMED, ()
    if job.plan not in (None, before.plan):
        yield Deed.PLANNED, (job.plan,)
    if job.no_show_at and not before.no_show_at:
        yield Deed.NO_SHOW_TIMER, ()
