"""How the console words its values."""

from collections.abc import Callable, Iterable, Sequence
from datetime import UTC, date, datetime
from functools import lru_cache

from PySide6.QtCore import QLocale

from coride.centre.audit import NO_OPERATORS, Entry
from coride.centre.desk.wishes import Wish
from coride.centre.jobs import Booking, Job
from coride.centre.ledger import Notice
from coride.centre.snapshot import Snapshot
from coride.centre.store.records import Trip
from coride.console.language import translator
from coride.model.clock import format_duration
from coride.model.request import Reason, Request, RequestState
from coride.model.taxi import TaxiState
from coride.model.units import NOWHERE, Place
from coride.planning.rules import Rule, Violation
from coride.roads.city import City

_WIDE_STOPS = "。", "\N{FULLWIDTH QUESTION MARK}"


def tr(text: str, sense: str = "") -> str:
    """The console's own text, which must be a literal. `sense` tells apart two meanings of it."""
    return translator.current().own.get((text, sense), text)


def counted(count: int, one: str, many: str, *values: object) -> str:
    """The count fills the first hole. Chinese has no singular, so only `many` is translated."""
    own = translator.current().own
    return own.get((many, ""), one if count == 1 else many).format(count, *values)


def relay(english: object) -> str:
    """A message or a term from the packages below. Never pass what is only somebody's name or note."""
    return translator.current().messages.read(str(english)).text


def listed(parts: Iterable[str]) -> str:
    return tr(", ").join(parts)


def dotted(*parts: str | None) -> str:
    """Those that there are."""
    return " · ".join(filter(None, parts))


def sentence(text: str) -> str:
    return stopped(text[:1].upper() + text[1:])


def stopped(text: str) -> str:
    """With a full stop, whether or not it came with one. It may begin with a file's name, so it gets no capital."""
    return text if not text or text.endswith((".", "?", "…", *_WIDE_STOPS)) else tr("{}.").format(text)


def sentences(*parts: str | None) -> str:
    """Those that there are. A Chinese full stop brings its own space."""
    return "".join(part if part.endswith(_WIDE_STOPS) else f"{part} " for part in parts if part).rstrip()


def labelled(caption: object, text: object) -> str:
    return tr("{}: {}").format(caption, text)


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
    day = day_of(time, snapshot.city)
    days_away = abs((day - today(snapshot)).days)
    prefix = "" if not days_away else f"{day:%m-%d} " if days_away < 180 else f"{day} "
    return prefix + clock(time, snapshot.city, seconds=seconds)


def day_of(time: float, city: City) -> date:
    return datetime.fromtimestamp(time, city.zone).date()


def today(snapshot: Snapshot) -> date:
    return day_of(snapshot.now, snapshot.city)


def weekday(day: int) -> str:
    """Monday is 0."""
    return QLocale().dayName(day + 1, QLocale.FormatType.ShortFormat)


def weekdays(days: Iterable[int]) -> str:
    """In two letters each. Chinese ones all begin with 周, which is said once."""
    first, *others = (weekday(day)[:2] for day in sorted(days))
    return " ".join([first, *others]).replace(" 周", "")


def signed(change: int, show: Callable[[int], str]) -> str:
    return ("+" if change > 0 else "−" if change else "±") + show(abs(change))


def literal(text: str) -> str:
    """For a menu or a button, where & would mark a key."""
    return text.replace("&", "&&")


def violations(faults: Sequence[Violation]) -> str:
    def worded(fault: Violation) -> str:
        late = {Rule.LATE_PICKUP: tr("is picked up {} late"), Rule.LATE_DROPOFF: tr("arrives {} late")}
        if fault.rule in late:
            return late[fault.rule].format(format_duration(fault.amount))
        return relay(fault.rule.value.format(fault.amount))

    # A drop-off that comes too early also counts as one that never comes.
    too_early = {each.request for each in faults if each.rule is Rule.NOT_ABOARD}
    told = (each for each in faults if not (each.rule is Rule.NEVER_DROPPED_OFF and each.request in too_early))
    return tr("; ").join(f"{each.request} {worded(each)}" for each in told)


def entry(deed: Entry, snapshot: Snapshot) -> str:
    return f"{moment(deed.time, snapshot, seconds=True)}  {labelled(who(deed.who), relay(deed))}"


def who(name: str) -> str:
    return relay(name) if name in NO_OPERATORS else name


def place(junction: Place, city: City | None) -> str:
    """A name on the map stays as it is. One that coRide made up, such as "Near" and a name, is translated."""
    if city is None:
        return tr("Place {}").format(junction)
    name = city.place_name(junction)
    translated = tr("Off the map") if junction == NOWHERE else translator.current().places.read_whole(name).text
    return name if translated == name or name in _names_on_map(city) else translated


@lru_cache(maxsize=1)
def _names_on_map(city: City) -> frozenset[str]:
    sites, landmarks = (each.name for each in city.sites), (each.name for each in city.landmarks)
    return frozenset([*city.network.street_names, *sites, *landmarks])


def kilometres(metres: float) -> str:
    return tr("{:,.1f} km").format(metres / 1000)


def notice(news: Notice) -> str:
    return relay(news.text.format(*news.values))


def trip(job: Job, city: City) -> str:
    return " → ".join(ends(job.booking, job.request, city))


def stored_trip(trip: Trip) -> str:
    return f"{trip.origin.name} → {trip.destination.name}"


def ends(booking: Booking, trip: Request | Wish, city: City) -> tuple[str, str]:
    """As the caller named them, if one did."""
    return booking.origin or place(trip.origin, city), booking.destination or place(trip.destination, city)


def with_party(name: str, party: int) -> str:
    return f"{name} ×{party}" if party > 1 else name


def taxi_id(taxi: int | None, snapshot: Snapshot) -> str:
    return "" if taxi is None else snapshot.fleet.taxis[taxi].id


def party_letter(index: int) -> str:
    """A to Z, then A2 to Z2, and so on: in a rush hour a taxi may not be empty for a long time."""
    lap, letter = divmod(index, 26)
    return chr(ord("A") + letter) + (str(lap + 1) if lap else "")
