"""A centre's papers, from its records: receipts, statements, takings, the manifest and the audit trail."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, datetime

from coride.centre.refused import Refused
from coride.centre.store.folder import REAL
from coride.centre.store.records import Records, Trip
from coride.exports.document import Amount, Cell, Document
from coride.fares.arithmetic import explain_discount, receipt_lines
from coride.model.request import Need, RequestState
from coride.model.stop import PICKUP
from coride.model.units import Money, Seconds

_MONEY = "Regular", "Fares", "Extras", "Collected", "Owed to driver", "Driver's total"
_MOST_ENTRIES = 5000
_Row = Sequence[Cell]


class Papers:
    def __init__(self, records: Records, company: str = "") -> None:
        self._records, self._company = records, company
        self._currency = str(records.facts.get("currency", ""))

    def receipt(self, request: str) -> Document:
        trip, paid = self._records.trip(request), self._records.receipt(request)
        if trip is None or paid is None:
            raise Refused(f"Request {request} has no receipt: it is {trip.state if trip else 'unknown'}.")
        shift = self._records.shift(paid.shift)
        facts = {
            "Passenger": trip.booking.name,
            "Party": str(trip.party),
            "Taxi": paid.taxi,
            "Driver": shift.driver if shift else "",
            "From": f"{trip.origin.name}, {self._when(paid.pickup)}",
            "To": f"{trip.destination.name}, {self._when(paid.dropoff)}",
            "Ridden": f"{paid.metres / 1000:,.1f} km in {round((paid.dropoff - paid.pickup) / 60)} min",
            "Amounts": f"in {self._currency}",
        }
        rows = [(name, Amount(money)) for name, money in receipt_lines(paid)]
        paper = Document(f"Receipt {request}", ("Item", "Amount"), rows, ("Total", Amount(paid.total)))
        return self._issue(paper, f"receipt-{request}", facts, *explain_discount(paid, self._currency))

    def statement(self, number: int) -> Document:
        if (shift := self._records.shift(number)) is None:
            raise Refused(f"There is no shift {number}.")
        paid = self._records.receipts_of(number)
        money = [_amounts(each.regular, each.fare, each.total - each.fare, each.owed) for each in paid]
        rides = [(each.request, self._when(each.dropoff), str(each.carpool)) for each in paid]
        paper = _accounts(f"Statement of shift {number}", ("Request", "Dropped off", "Carpool"), rides, money)
        period = f"{self._when(shift.began)} to {self._when(shift.ended) if shift.ended else 'now'}"
        facts = {"Driver": shift.driver, "Taxi": shift.taxi, "On duty": period, "Amounts": f"in {self._currency}"}
        return self._issue(paper, f"shift-{number}", facts | {"Rides": f"{len(paid):,}"})

    def takings(self, day: date | None = None) -> Document:
        day = day or datetime.fromtimestamp(self._records.clock, self._records.zone).date()
        takings = self._records.takings(day)
        shifts = [(str(shift.number), shift.taxi, shift.driver, rides) for shift, rides, *_ in takings]
        money = [_amounts(each.regular, each.fares, each.extras, each.owed) for each in takings]
        paper = _accounts(f"Takings of {day}", ("Shift", "Taxi", "Driver", "Rides"), shifts, money)
        rides = sum(each.rides for each in takings)
        facts = {"Rides": f"{rides:,}", "Amounts": f"in {self._currency}, by the day of the drop-off"}
        return self._issue(paper, f"takings-{day}", facts)

    def manifest(self) -> Document:
        trips = {trip.id: trip for trip in self._records.open_trips()}
        columns = "Taxi", "Request", "When", "Where", "Party", "Caller", "Note", "Fare at most"
        facts = {"As stored at": self._when(self._records.clock), "Open requests": f"{len(trips):,}"}
        paper = Document("Manifest of open jobs", columns, list(self._jobs(trips)))
        return self._issue(paper, "manifest", facts, f"Fares are in {self._currency}. Surcharges are paid on top.")

    def audit(self, request: str | None) -> Document:
        if request is not None and self._records.trip(request) is None:
            raise Refused(f"There is no request {request}.")
        entries = self._records.audit(request, _MOST_ENTRIES)
        rows = [(self._when(each.time, "%H:%M:%S"), each.who, str(each)) for each in entries]
        caveats = [f"These are the latest {_MOST_ENTRIES:,} entries."] if len(rows) == _MOST_ENTRIES else []
        title = "Audit trail of the centre" if request is None else f"Audit trail of request {request}"
        return self._issue(Document(title, ("When", "Who", "What"), rows), "audit", {}, *caveats)

    def _jobs(self, trips: dict[str, Trip]) -> Iterator[_Row]:
        """Each taxi's stops in order, and then the requests that have no taxi, by their time."""
        for taxi, driver, stops in self._records.routes():
            for name, action in stops:
                trip = trips[name]
                if action == PICKUP:
                    when, where = f"from {self._when(trip.ready)[-5:]}", f"Pick up at {trip.origin.name}"
                else:
                    when = f"by {self._when(trip.due)[-5:]}" if trip.due else ""
                    where = f"Drop off at {trip.destination.name}"

                untold = " (not accepted yet)" if action == PICKUP and trip.state is RequestState.OFFERED else ""
                yield f"{taxi} {driver}".strip(), name + untold, when, where, *_about(trip)
        for trip in (each for each in trips.values() if not each.taxi):
            due = f", by {self._when(trip.due)[-5:]}" if trip.due else ""
            where = f"{trip.origin.name} → {trip.destination.name}{due}"
            yield "On hold" if trip.held else "None yet", trip.id, self._when(trip.ready), where, *_about(trip)

    def _issue(self, paper: Document, name: str, facts: dict[str, str], *remarks: str) -> Document:
        about = self._records.facts
        caveats = [] if about.get("kind") == REAL else ["Simulated: no real ride or payment took place."]
        caveats += [f"Distances are estimates, from {lines}."] if (lines := about.get("straight_line")) else []
        known = [(caption, fact) for caption, fact in facts.items() if fact]
        return replace(paper, name=name, heading=self._company, facts=known, remarks=[*remarks, *caveats])

    def _when(self, time: Seconds, clock: str = "%H:%M") -> str:
        return datetime.fromtimestamp(time, self._records.zone).strftime(f"%Y-%m-%d {clock}")


def _amounts(regular: Money, fares: Money, extras: Money, owed: Money) -> list[Money]:
    return [regular, fares, extras, fares + extras, owed, fares + extras + owed]


def _accounts(title: str, columns: Sequence[str], lines: Sequence[_Row], money: list[list[Money]]) -> Document:
    rows: list[_Row] = [[*line, *map(Amount, amounts)] for line, amounts in zip(lines, money, strict=True)]
    sums = (Amount(sum(amounts[column] for amounts in money)) for column in range(len(_MONEY)))
    return Document(title, (*columns, *_MONEY), rows, ["Total", *[""] * (len(columns) - 1), *sums])


def _about(trip: Trip) -> tuple[str, str, str, Amount]:
    load = {str(trip.party): True, f"{trip.luggage} bags": trip.luggage > 0}
    load |= {"wheelchair": Need.WHEELCHAIR in trip.needs, "alone": not trip.share}
    caller = f"{trip.booking.name} {trip.booking.phone}".strip()
    return ", ".join(word for word, holds in load.items() if holds), caller, trip.booking.note, Amount(trip.most_fare)
