"""A passenger's own booking. Its token follows from its quote, so an approval that is sent twice books once."""

import asyncio
import hashlib
from contextlib import suppress
from dataclasses import dataclass

from coride.centre.audit import PASSENGER
from coride.centre.centre import Centre
from coride.centre.commands import BookOffer, Cancel
from coride.centre.jobs import Booking, Job
from coride.centre.questions import LiveQuestion, ReceiptOf, TripsOfCaller, TripsOfTicket
from coride.centre.refused import Refused, Unexpected
from coride.centre.store.records import End, Trip
from coride.centre.store.rows import caller_key
from coride.model.money import format_money
from coride.model.request import RequestState
from coride.model.stop import PICKUP, StopKey
from coride.web.access.limits import Allowance, Limits
from coride.web.counter import Counter
from coride.web.denial import Denial
from coride.web.passengers.quoting import Quoting, expired
from coride.web.passengers.shapes import Approval, Journey, Ride, Spot

_FEWEST_DIGITS, _LOCKS = 6, 64
_TO_BE_PICKED_UP = {RequestState.BOOKED, RequestState.OFFERED, RequestState.ASSIGNED}


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()


class Tickets:
    def __init__(self, counter: Counter, quoting: Quoting, limits: Limits) -> None:
        self._counter, self._quoting, self._limits = counter, quoting, limits
        self._allowance = Allowance(limits.bookings, "bookings")
        self._under_way: dict[str, asyncio.Future[None]] = {}
        self._callers = [asyncio.Lock() for _ in range(_LOCKS)]

    async def book(self, approval: Approval, address: str) -> str:
        token = _digest(f"token of {approval.quote}")
        if token not in self._under_way:
            self._under_way[token] = asyncio.ensure_future(self._book(approval, _digest(token), address))
            self._under_way[token].add_done_callback(lambda _: self._under_way.pop(token))
        await asyncio.shield(self._under_way[token])
        return token

    async def journey(self, token: str) -> Journey:
        trips = await self._trips(token)
        open_ids = tuple(trip.id for trip in trips if trip.ended is None)
        live = await self._counter.ask(_RidesOf(open_ids), PASSENGER) if open_ids else {}
        first, rides = trips[0], [live.get(trip.id) or _stored_ride(trip) for trip in trips]
        ends = {"origin": _spot(first.origin), "destination": _spot(first.destination)}
        return Journey(**ends, is_shared=first.share, now=int(self._counter.snapshot.now), rides=rides)

    async def cancel(self, token: str) -> None:
        """All of it that has not been picked up. Doing it again does no harm."""
        for trip in await self._trips(token):
            with suppress(Refused):
                await self._counter.send(Cancel(trip.id), PASSENGER)
        states = {trip.state for trip in await self._trips(token)}
        if RequestState.CANCELLED not in states or states & _TO_BE_PICKED_UP:
            raise Denial(409, "too_late", "It cannot be cancelled now. Please call the centre.")

    async def receipts(self, token: str) -> list[dict[str, object]]:
        paid = [trip.id for trip in await self._trips(token) if trip.paid is not None]
        if not paid:
            raise Denial(404, "no_receipt", "There is a receipt once the ride has ended.")
        papers = [await self._counter.ask(ReceiptOf(request), PASSENGER) for request in paid]
        return [{"heading": paper.heading, **paper.summary()} for paper in papers]

    async def _trips(self, token: str) -> list[Trip]:
        if trips := await self._counter.ask(TripsOfTicket(_digest(token)), PASSENGER):
            return trips
        raise Denial(401, "token", "No booking has that token.")

    async def _book(self, approval: Approval, ticket: str, address: str) -> None:
        if await self._counter.ask(TripsOfTicket(ticket), PASSENGER):
            return
        quoted, caller = self._quoting.find(approval.quote), caller_key(approval.phone)
        if (offer := getattr(quoted.offers, approval.option)) is None:
            raise Denial(409, "no_option", "That option was not offered.")
        if len(caller) < _FEWEST_DIGITS:
            raise Denial(400, "phone", "Give a phone number at which the centre can reach you.")
        booking = Booking(approval.phone, approval.name, approval.note, quoted.origin, quoted.destination)
        async with self._callers[hash(caller) % _LOCKS]:
            await self._require_room(approval.phone)
            self._allowance.take(address)
            await self._send(BookOffer(offer, booking, ticket))

    async def _require_room(self, phone: str) -> None:
        trips, most = await self._counter.ask(TripsOfCaller(phone, most=200), PASSENGER), self._limits.open_bookings
        bookings = {(trip.ready, trip.origin, trip.destination, trip.ticket) for trip in trips if trip.ended is None}
        if len(bookings) >= most:
            raise Denial(429, "open_bookings", f"One number can have {most} open bookings. Please call the centre.")

    async def _send(self, command: BookOffer) -> None:
        try:
            await self._counter.send(command, PASSENGER)
        except Unexpected:
            raise
        except Refused:  # its words are for operators, and may name a folder or a taxi
            if self._counter.snapshot.fault:
                raise Denial(503, "stopped", "The centre cannot take bookings just now. Please call it.") from None
            raise expired() from None


@dataclass(frozen=True)
class _RidesOf(LiveQuestion[dict[str, Ride]]):
    requests: tuple[str, ...]

    def answer(self, centre: Centre, who: str) -> dict[str, Ride]:
        jobs = (centre.jobs.get(request) for request in self.requests)
        return {job.request.id: _live_ride(job, centre) for job in jobs if job and job.is_open}


def _live_ride(job: Job, centre: Centre) -> Ride:
    """A taxi is named once its driver has accepted."""
    request, has_taxi = job.request, job.state in (RequestState.ASSIGNED, RequestState.ON_BOARD)
    return Ride(
        request=request.id, state=job.state if has_taxi else RequestState.BOOKED, party=request.party,
        plate=centre.fleet.cabs[job.taxi].id if has_taxi and job.taxi is not None else "",
        pickup=job.pickup or (request.ready if job.ahead else None), arrival=job.dropoff,
        taxi_at=_whereabouts(job, centre) if has_taxi else None,
        fare=format_money(job.most_fare + centre.pricing.extras(request)), can_cancel=job.can_be_cancelled,
        is_ahead=job.ahead, is_held=job.held,
    )  # fmt: skip


def _whereabouts(job: Job, centre: Centre) -> tuple[float, float] | None:
    """Only from inside the taxi, or while it comes empty and straight here. Else it would show others' stops."""
    assert job.taxi is not None
    route, fleet = centre.fleet.cabs[job.taxi].route, centre.fleet
    comes_straight = (
        not route.aboard and not fleet.hailed[job.taxi] and route.stops[0].key == StopKey(job.request.id, PICKUP)
    )
    if job.state is not RequestState.ON_BOARD and not comes_straight:
        return None
    lat, lon = centre.city.network.positions[fleet.positions["place"][job.taxi]].round(6).tolist()
    return lat, lon


def _stored_ride(trip: Trip) -> Ride:
    return Ride(
        request=trip.id, state=trip.state, party=trip.party, plate=trip.taxi if trip.paid is not None else "",
        pickup=trip.pickup, arrival=trip.ended if trip.paid is not None else None, fare=format_money(trip.paid or 0),
    )  # fmt: skip


def _spot(end: End) -> Spot:
    lat, lon = end.position or (0, 0)
    return Spot(lat=lat, lon=lon, name=end.name[:200])
