"""All that a link can be asked. A question's type says what its answer is."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Generic, NamedTuple, TypeAlias, TypeVar

from coride.centre.audit import Entry
from coride.centre.centre import Centre
from coride.centre.desk.wishes import Offers, Wish
from coride.centre.overrides.edits import Edit, Preview
from coride.centre.papers import Papers
from coride.centre.store.backups import back_up
from coride.centre.store.records import Records, Track, Trip
from coride.exports.document import Document
from coride.fares.pricing import Pricing
from coride.model.units import Seconds
from coride.roads.travel import TravelTable

T = TypeVar("T")


class LiveQuestion(Generic[T]):
    """About the present, so the centre's own thread answers it."""

    def answer(self, centre: Centre, who: str) -> T:
        raise NotImplementedError


class StoredQuestion(Generic[T]):
    """About the past, so a reader answers it while the centre goes on."""

    def answer(self, records: Records, papers: Papers) -> T:
        raise NotImplementedError


Question: TypeAlias = LiveQuestion[T] | StoredQuestion[T]


@dataclass(frozen=True)
class OffersFor(LiveQuestion[Offers]):
    wish: Wish

    def answer(self, centre: Centre, who: str) -> Offers:
        return centre.offering.offers(self.wish)


@dataclass(frozen=True)
class PreviewOf(LiveQuestion[Preview | None]):
    """The dispatcher leaves its taxis alone until the next, or for a minute. With no edit, it lets go of them."""

    edit: Edit | None

    def answer(self, centre: Centre, who: str) -> Preview | None:
        centre.batches.reserve(who, [])
        if self.edit is None:
            return None
        preview = centre.previews.of(self.edit)
        centre.batches.reserve(who, preview.routes)
        return preview


@dataclass(frozen=True)
class TaxisFor(LiveQuestion[list[Preview]]):
    requests: tuple[str, ...]
    into_carpools: bool = False

    def answer(self, centre: Centre, who: str) -> list[Preview]:
        return centre.previews.for_requests(self.requests, into_carpools=self.into_carpools)


@dataclass(frozen=True)
class SwapsFor(LiveQuestion[list[Preview]]):
    taxi: int

    def answer(self, centre: Centre, who: str) -> list[Preview]:
        return centre.previews.for_swap(self.taxi)


@dataclass(frozen=True)
class Means(LiveQuestion[tuple[TravelTable, Pricing]]):
    """What a plan is timed and priced with. Any thread may use them."""

    def answer(self, centre: Centre, who: str) -> tuple[TravelTable, Pricing]:
        return centre.travel, centre.pricing


@dataclass(frozen=True)
class TripsOfCaller(StoredQuestion[list[Trip]]):
    phone: str
    most: int = 40

    def answer(self, records: Records, papers: Papers) -> list[Trip]:
        return records.trips_of_caller(self.phone, min(max(self.most, 0), 1000))


@dataclass(frozen=True)
class TripsOfTicket(StoredQuestion[list[Trip]]):
    ticket: str

    def answer(self, records: Records, papers: Papers) -> list[Trip]:
        return records.trips_of_ticket(self.ticket)


class History(NamedTuple):
    trip: Trip | None
    entries: list[Entry]


@dataclass(frozen=True)
class HistoryOf(StoredQuestion[History]):
    request: str | None
    """None for the centre's own: its fleet, settings and standing bookings."""

    def answer(self, records: Records, papers: Papers) -> History:
        return History(None if self.request is None else records.trip(self.request), records.audit(self.request))


class Past(NamedTuple):
    track: Track
    trips: list[Trip]


@dataclass(frozen=True)
class PastOf(StoredQuestion[Past]):
    taxi: int
    start: Seconds
    end: Seconds

    def answer(self, records: Records, papers: Papers) -> Past:
        period = self.taxi, self.start, self.end
        return Past(records.track(*period), records.trips_of_taxi(*period))


@dataclass(frozen=True)
class ReceiptOf(StoredQuestion[Document]):
    request: str

    def answer(self, records: Records, papers: Papers) -> Document:
        return papers.receipt(self.request)


@dataclass(frozen=True)
class StatementOf(StoredQuestion[Document]):
    shift: int

    def answer(self, records: Records, papers: Papers) -> Document:
        return papers.statement(self.shift)


@dataclass(frozen=True)
class TakingsOf(StoredQuestion[Document]):
    day: date

    def answer(self, records: Records, papers: Papers) -> Document:
        return papers.takings(self.day)


@dataclass(frozen=True)
class Manifest(StoredQuestion[Document]):
    def answer(self, records: Records, papers: Papers) -> Document:
        return papers.manifest()


@dataclass(frozen=True)
class AuditOf(StoredQuestion[Document]):
    request: str | None

    def answer(self, records: Records, papers: Papers) -> Document:
        return papers.audit(self.request)


@dataclass(frozen=True)
class Backup(StoredQuestion[Path]):
    to: Path | None = None

    def answer(self, records: Records, papers: Papers) -> Path:
        return back_up(records.folder, self.to, records.check_in)
