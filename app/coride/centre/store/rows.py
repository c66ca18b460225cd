"""The centre's values as rows of the database, and back."""

import json
import sqlite3
from collections.abc import Mapping, Sequence
from datetime import date
from fractions import Fraction
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from coride.centre.desk.standing import Standing
from coride.centre.desk.wishes import When, Wish
from coride.centre.fleet import Cab
from coride.centre.jobs import Booking, Carpool, Job, Visit
from coride.fares.receipt import Receipt
from coride.fares.split import Sharing, Terms
from coride.model.datum import Datum
from coride.model.geo import Floats, LatLon
from coride.model.request import Need, Reason, Request, RequestState
from coride.model.stop import Action, Stop
from coride.model.taxi import Duty, Listing, Taxi
from coride.model.units import NOWHERE, Place
from coride.roads.city import City

Row = tuple[object, ...]
as_json = json.JSONEncoder(separators=(",", ":"), ensure_ascii=False, default=str).encode

TRACK_BLOCK = 224
FIX = np.dtype([("lat", "<i4"), ("lon", "<i4"), ("state", "u1")])


def positions_of(fixes: NDArray[np.void]) -> Floats:
    return np.asarray(np.column_stack([fixes["lat"], fixes["lon"]]) / 1e6)


def caller_key(phone: str) -> str:
    """The same with or without a country code, spaces or dashes, and in any script's digits."""
    return "".join(str(int(digit)) for digit in phone if digit.isdecimal())[-10:]


def booking_row(job: Job) -> Row:
    return job.request.id, caller_key(job.booking.phone), *job.booking, job.ended


def _booking_of(row: sqlite3.Row | None) -> Booking:
    return Booking(*(row[name] for name in Booking._fields)) if row else Booking()


def payment_row(paid: Receipt) -> Row:
    return (
        paid.request, paid.taxi, paid.shift, paid.carpool, paid.pickup, paid.dropoff, paid.metres,
        paid.regular, paid.parties, paid.all_regular, paid.route,
        str(paid.rho), paid.terms.sharing.value, str(paid.terms.shared_rate), str(paid.shared),
        paid.discount, paid.fare, as_json(paid.extras), paid.owed, paid.total,
    )  # fmt: skip


def receipt_of(row: sqlite3.Row) -> Receipt:
    same = "request", "taxi", "shift", "carpool", "pickup", "dropoff", "metres", "regular", "parties", "all_regular"
    return Receipt(
        **{name: row[name] for name in (*same, "route", "discount", "fare", "owed")},
        rho=Fraction(row["rho"]), terms=_terms(row["sharing"], row["shared_rate"]), shared=Fraction(row["shared"]),
        extras=tuple(map(tuple, json.loads(row["extras"]))),
    )  # fmt: skip


def listing_of(row: sqlite3.Row) -> Listing:
    taxi = Taxi(row["id"], row["seats"], row["trunk"], Need(row["equipment"]))
    return Listing(taxi, row["driver"], row["device"], Datum(row["datum"]), Duty(row["duty"]))


def stops_text(stops: Sequence[Stop]) -> str:
    return as_json([(stop.request.id, stop.action) for stop in stops])


def stops_of(text: str, requests: Mapping[str, Request]) -> tuple[Stop, ...]:
    return tuple(Stop(requests[name], Action(action)) for name, action in json.loads(text))


def carpool_of(content: Mapping[str, Any], taxi: int, requests: Mapping[str, Request]) -> Carpool:
    served = [Visit(Stop(requests[name], Action(action)), *when) for name, action, *when in content["served"]]
    return Carpool(
        content["number"], taxi, Fraction(content["rho"]), served, content["waypoints"],
        content["regular_fares"], content["paid"], _terms(content["sharing"], content["shared_rate"]),
    )  # fmt: skip


def _carpool_text(carpool: Carpool) -> str:
    return as_json(
        {
            "number": carpool.number, "rho": carpool.rho, **carpool.terms._asdict(),
            "served": [(stop.request.id, stop.action, time, odometer) for stop, time, odometer in carpool.served],
            "waypoints": carpool.waypoints, "regular_fares": carpool.regular_fares, "paid": carpool.paid,
        }
    )  # fmt: skip


def _terms(sharing: str, shared_rate: str) -> Terms:
    return Terms(Sharing(sharing), Fraction(shared_rate))


class Rows:
    """Those that have places in them. A place is stored with its position, so it outlives a new import of the map."""

    def __init__(self, city: City) -> None:
        self._city, self._positions = city, city.network.positions.round(6)
        self._text = lru_cache(maxsize=2**17)(self._place_text)

    def _place_text(self, place: Place) -> str | None:
        return None if place == NOWHERE else as_json([place, *self._positions[place].tolist()])

    def is_unmoved(self, text: str) -> bool:
        return self._is_at(*json.loads(text))

    def _is_at(self, place: Place, *position: float) -> bool:
        return place < len(self._positions) and position == tuple(self._positions[place].tolist())

    def place_of(self, text: str | None, what: str | None = None) -> Place:
        """Off the map is an InputError about `what`, or else NOWHERE."""
        if text is None:
            return NOWHERE
        place, *position = json.loads(text)
        if self._is_at(place, *position):
            return int(place)
        snapper = self._city.snapper
        return snapper.snap(LatLon(*position), what) if what else int(snapper.snap_all(position)[0])

    def request_row(self, job: Job) -> Row:
        request, ends = job.request, (job.request.origin, job.request.destination)
        return (
            request.id, job.state.value, *map(self._text, ends), *map(self._city.place_name, ends),
            request.ready, request.pickup_by, request.due, request.party, request.luggage, int(request.needs),
            request.share, job.regular_fare, job.ceiling, job.taxi, job.carpool,
            None if job.carpool is None else job.pickup, job.ended, job.reason and job.reason.name,
            job.ahead, job.plan, job.pinned, job.held, str(sorted(job.barred)), job.no_show_at, job.arrives_by,
            job.ticket or None,
        )  # fmt: skip

    def stored_job(self, database: sqlite3.Connection, name: str) -> Job:
        """Without its direct trip, which the roads give. Off the map is an InputError."""
        row, what = database.execute("SELECT * FROM requests WHERE id = ?", [name]).fetchone(), f"request {name}"
        booking = _booking_of(database.execute("SELECT * FROM bookings WHERE request = ?", [name]).fetchone())
        request = Request(
            row["id"], self.place_of(row["origin"], what), self.place_of(row["destination"], what),
            row["ready"], row["pickup_by"], row["due"],
            row["party"], row["luggage"], Need(row["needs"]), bool(row["share"]),
        )  # fmt: skip
        same = "regular_fare", "ceiling", "taxi", "carpool", "pickup", "ended", "plan", "no_show_at"
        return Job(
            request, RequestState(row["state"]), **{name: row[name] for name in same},
            reason=row["reason"] and Reason[row["reason"]], ahead=bool(row["ahead"]), pinned=bool(row["pinned"]),
            held=bool(row["held"]), barred=frozenset(json.loads(row["barred"])), booking=booking,
            arrives_by=bool(row["arrives_by"]), ticket=row["ticket"] or "",
        )  # fmt: skip

    def taxi_row(self, number: int, cab: Cab, position: Sequence[int]) -> Row:
        listing, taxi, (place, time, leaves, odometer, target, *_) = cab.listing, cab.route.taxi, position
        return (
            number, taxi.id, taxi.seats, taxi.trunk, int(taxi.equipment),
            listing.driver, listing.device, listing.datum.value, listing.duty.value, cab.shift,
            self._text(place), time, leaves, odometer, target,
            stops_text(cab.route.stops), cab.carpool and _carpool_text(cab.carpool),
        )  # fmt: skip

    def standing_text(self, standing: Standing) -> str:
        wish = standing.wish._asdict() | {
            end: self._text(getattr(standing.wish, end)) for end in ("origin", "destination")
        }
        return as_json(
            {
                "wish": wish, "share": standing.share, "booking": standing.booking._asdict(),
                "days": sorted(standing.days), "first": standing.first,
                "skipped": sorted(standing.skipped), "booked_until": standing.booked_until,
            }
        )  # fmt: skip

    def standing_of(self, number: int, text: str) -> Standing:
        content, day = json.loads(text), date.fromisoformat
        wish = content["wish"]
        wish |= {end: self.place_of(wish[end]) for end in ("origin", "destination")}
        return Standing(
            Wish(**wish | {"when": When(wish["when"]), "needs": Need(wish["needs"])}), content["share"],
            Booking(**content["booking"]), frozenset(content["days"]), day(content["first"]),
            frozenset(map(day, content["skipped"])), number, day(content["booked_until"]),
        )  # fmt: skip
