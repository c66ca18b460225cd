"""How the console words its values."""

from collections.abc import Callable, Sequence
from datetime import UTC, datetime

from PySide6.QtCore import QLocale

from coride.centre.audit import Entry
from coride.centre.desk.wishes import Wish
from coride.centre.jobs import Booking, Job
from coride.centre.ledger import Notice
from coride.centre.snapshot import Snapshot
from coride.console.language import catalogue
from coride.model.clock import format_duration
from coride.model.request import Reason, Request, RequestState
from coride.model.taxi import TaxiState
from coride.model.units import Place
from coride.planning.rules import Rule, Violation
from coride.roads.city import City


def tr(text: str) -> str:
    return catalogue.current().own.get(text, text)


def request_state(state: RequestState) -> str:
    return {
        RequestState.BOOKED: tr("Booked"),
        RequestState.OFFERED: tr("Offered"),
        RequestState.ASSIGNED: tr("Assigned"),
        RequestState.ON_BOARD: tr("On board"),
        RequestState.COMPLETED: tr("Completed"),
        RequestState.CANCELLED: tr("Cancelled"),
        RequestState.NO_SHOW: tr("No-show"),
        RequestState.UNSERVED: tr("Unserved"),
    }[state]


def job_state(job: Job) -> str:
    if job.held and job.is_open:
        return tr("On hold")
    if job.ahead:
        return tr("Pre-booked") if job.plan is None else tr("In plan {}").format(job.plan)
    return tr("No taxi yet") if job.is_stranded else request_state(job.state)


def taxi_state(state: int) -> str:
    return {
        TaxiState.VACANT: tr("Vacant"),
        TaxiState.REPOSITIONING: tr("Vacant, moving to demand"),
        TaxiState.TO_PICKUP: tr("Going to a pickup"),
        TaxiState.ONE_PARTY: tr("One party aboard"),
        TaxiState.SHARED: tr("Shared"),
        TaxiState.OFF_DUTY: tr("Off duty"),
        TaxiState.RETIRED: tr("Retired"),
    }[TaxiState(state)]


def reason(why: Reason) -> str:
    return {
        Reason.OFF_MAP: tr("Starts or ends off the map"),
        Reason.SAME_PLACE: tr("Starts and ends at one place"),
        Reason.PARTY: tr("Party too large for any taxi"),
        Reason.LUGGAGE: tr("Too much luggage for any taxi"),
        Reason.NEEDS: tr("No taxi is equipped for it"),
        Reason.DEADLINE: tr("Too far for its deadline"),
        Reason.NO_TAXI: tr("No taxi could come in time"),
        Reason.NOT_CHOSEN: tr("No operator gave it a taxi in time"),
    }[why]


def clock(time: float, city: City | None, *, seconds: bool = False) -> str:
    """With no city, times are seconds after midnight."""
    return datetime.fromtimestamp(time, city.zone if city else UTC).strftime("%H:%M:%S" if seconds else "%H:%M")


def moment(time: float, snapshot: Snapshot, *, seconds: bool = False) -> str:
    """With its day, unless that is today."""
    day, today = (datetime.fromtimestamp(each, snapshot.city.zone).date() for each in (time, snapshot.now))
    prefix = "" if day == today else f"{day:%m-%d} " if abs((day - today).days) < 180 else f"{day} "
    return prefix + clock(time, snapshot.city, seconds=seconds)


def weekday(day: int) -> str:
    """Monday is 0."""
    return QLocale().dayName(day + 1, QLocale.FormatType.ShortFormat)


def signed(change: int, show: Callable[[int], str]) -> str:
    return ("+" if change > 0 else "−" if change else "±") + show(abs(change))


def sentence(text: str) -> str:
    return f"{text[:1].upper()}{text[1:]}."


def literal(text: str) -> str:
    """For a menu or a button, where & would mark a key."""
    return text.replace("&", "&&")


def violations(faults: Sequence[Violation]) -> str:
    def worded(fault: Violation) -> str:
        late = {Rule.LATE_PICKUP: tr("is picked up {} late"), Rule.LATE_DROPOFF: tr("arrives {} late")}
        if fault.rule in late:
            return late[fault.rule].format(format_duration(fault.amount))
        return tr(fault.rule.value).format(fault.amount)

    # A drop-off that comes too early also counts as one that never comes.
    too_early = {each.request for each in faults if each.rule is Rule.NOT_ABOARD}
    told = (each for each in faults if not (each.rule is Rule.NEVER_DROPPED_OFF and each.request in too_early))
    return "; ".join(f"{each.request} {worded(each)}" for each in told)


def entry(deed: Entry, snapshot: Snapshot) -> str:
    return f"{moment(deed.time, snapshot, seconds=True)}  {deed.who}: {tr(deed.deed.value).format(*deed.values)}"


def place(junction: Place, city: City | None) -> str:
    return city.place_name(junction) if city else tr("Place {}").format(junction)


def kilometres(metres: float) -> str:
    return tr("{:,.1f} km").format(metres / 1000)


def notice(news: Notice) -> str:
    return tr(news.text).format(*news.values)


def trip(job: Job, city: City) -> str:
    return " → ".join(ends(job.booking, job.request, city))


def ends(booking: Booking, trip: Request | Wish, city: City) -> tuple[str, str]:
    """As the caller named them, if one did."""
    return booking.origin or city.place_name(trip.origin), booking.destination or city.place_name(trip.destination)


def taxi_id(taxi: int | None, snapshot: Snapshot) -> str:
    return "" if taxi is None else snapshot.fleet.taxis[taxi].id


def party_letter(index: int) -> str:
    """A to Z, then A2 to Z2, and so on: in a rush hour a taxi may not be empty for a long time."""
    lap, letter = divmod(index, 26)
    return chr(ord("A") + letter) + (str(lap + 1) if lap else "")
