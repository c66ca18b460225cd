"""What an operator should know of a request, what would help it, and what can be done about it."""

from collections.abc import Iterator

from coride.centre.jobs import Job
from coride.centre.settings import Mode
from coride.centre.snapshot import Snapshot
from coride.centre.store.records import Trip
from coride.console import words
from coride.console.words import tr
from coride.model.clock import format_duration
from coride.model.request import Reason, RequestState
from coride.model.taxi import Duty


def remedy(why: Reason, snapshot: Snapshot) -> str:
    if why in (Reason.PARTY, Reason.LUGGAGE, Reason.NEEDS, Reason.NO_TAXI) and not has_taxis(snapshot):
        return tr("No taxi is on duty: add one in Fleet (F4).")
    return {
        Reason.OFF_MAP: tr("Choose a place on the city’s roads, or import a larger map."),
        Reason.SAME_PLACE: tr("Ask the caller for both ends again."),
        Reason.PARTY: tr("Book it as smaller parties, or add a larger taxi in Fleet (F4)."),
        Reason.LUGGAGE: tr("Book it with fewer bags, or add a taxi with a larger trunk in Fleet (F4)."),
        Reason.NEEDS: tr("Put a taxi that takes a wheelchair on duty in Fleet (F4)."),
        Reason.DEADLINE: tr("Book it with a later arrival."),
        Reason.NO_TAXI: tr("Book it for a later time, or put more taxis on duty."),
    }[why]


def has_taxis(snapshot: Snapshot) -> bool:
    return any(listing.duty is Duty.ON for listing in snapshot.fleet.listings)


def cautions(job: Job, snapshot: Snapshot, is_by_radio: bool) -> Iterator[str]:
    taxi = words.taxi_id(job.taxi, snapshot)
    if job.state is RequestState.OFFERED:
        radio, box = tr("Tell the driver of taxi {}, and note the answer."), tr("It is on the display of taxi {}.")
        yield (radio if is_by_radio else box).format(taxi)
    if job.held:
        yield tr("On hold: it gets no taxi, and does not expire.")
    if job.no_show_at is not None:
        yield tr("A no-show at {}, unless it is picked up.").format(
            words.clock(job.no_show_at, snapshot.city, seconds=True)
        )
    if job.is_open and job.lateness:
        yield tr("{} later than promised. Tell the caller.").format(format_duration(job.lateness))
    if job.state is RequestState.BOOKED and not (job.held or job.ahead):
        yield from _how_to_get_a_taxi(job, snapshot)
    if job.pinned and job.is_open:
        barred = ", ".join(words.taxi_id(each, snapshot) for each in sorted(job.barred))
        yield tr("Pinned to taxi {}.").format(taxi) if taxi else tr("Pinned out of taxi {}.").format(barred)


def _how_to_get_a_taxi(job: Job, snapshot: Snapshot) -> Iterator[str]:
    if job.suggested is not None:
        yield tr("The dispatcher suggests taxi {}.").format(words.taxi_id(job.suggested, snapshot))
    elif snapshot.settings.mode is Mode.MANUAL:
        yield tr("Dispatch is manual: drag it onto a taxi, or choose one.")
    elif job.is_stranded:
        yield tr("No taxi can keep its promise so far. One that comes later can be chosen and forced.")


def for_job(job: Job) -> list[str]:
    """The actions that apply, the likeliest first."""
    state, waits = job.state, job.can_be_cancelled
    applies = {
        "driver_accepts": state is RequestState.OFFERED,
        "driver_declines": state is RequestState.OFFERED,
        "receipt": state is RequestState.COMPLETED,
        "dropped_off": state is RequestState.ON_BOARD,
        "take_suggestion": state is RequestState.BOOKED and job.suggested is not None,
        "move": waits and not job.held,
        "pin": job.awaits_taxi or (job.pinned and waits),
        "edit": job.is_open,
        "hold": waits,
        "picked_up": job.awaits_taxi,
        "cancel": waits,
        "no_show": job.awaits_taxi,
        "take_out": job.awaits_taxi,
        "merge": waits and not job.held,
        "rebook": True,
        "return_trip": True,
    }
    # A driver can still decline after accepting, but that is rare.
    return [name for name, holds in applies.items() if holds] + ["driver_declines"] * (state is RequestState.ASSIGNED)


def for_trip(trip: Trip) -> list[str]:
    return ["receipt"] * (trip.paid is not None) + ["rebook", "return_trip"]


def for_taxi(snapshot: Snapshot) -> list[str]:
    detail = snapshot.detail
    if detail.taxi is None or (detail.job and not detail.job.is_open):
        return []
    pickups = sum(visit.stop.boards for visit in detail.route)
    applies = {
        "reorder": len(detail.route) > 1,
        "swap": pickups > 0,
        "split": pickups > 0 and len(detail.route) > 2,
        "merge": pickups > 0,
        "locate": True,
        "taxi_past": True,
    }
    return [name for name, holds in applies.items() if holds]
