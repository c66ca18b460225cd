"""Reads what a centre has stored. It has a connection of its own, so it runs beside the centre, or without one."""

import json
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

import numpy as np
from numpy.typing import NDArray

from coride.centre.audit import Deed, Entry
from coride.centre.jobs import Booking
from coride.centre.roster import Shift
from coride.centre.store import rows
from coride.centre.store.database import making_sense_of, read_only, require_up_to_date
from coride.centre.store.folder import existing_database, facts_of
from coride.centre.store.rows import FIX, TRACK_BLOCK, caller_key
from coride.fares.receipt import Receipt
from coride.model.clock import DAY, moment
from coride.model.geo import Floats, LatLon
from coride.model.progress import Stopped
from coride.model.request import Need, RequestState
from coride.model.units import Money, Seconds

FEWEST_DIGITS = 4
_TRIPS = """
    SELECT r.*, b.phone, b.name, b.note, b.origin AS asked_from, b.destination AS asked_to, t.id AS taxi_id, p.total
    FROM requests r LEFT JOIN bookings b ON b.request = r.id LEFT JOIN taxis t ON t.number = r.taxi
    LEFT JOIN payments p ON p.request = r.id
"""


class End(NamedTuple):
    name: str
    position: LatLon | None


class Trip(NamedTuple):
    """A stored request."""

    id: str
    state: RequestState
    origin: End
    destination: End
    ready: Seconds
    due: Seconds | None
    party: int
    luggage: int
    needs: Need
    share: bool
    booking: Booking
    taxi: str
    pickup: Seconds | None
    ended: Seconds | None
    paid: Money | None
    held: bool
    most_fare: Money = 0
    """Before surcharges."""
    ticket: str = ""


class Track(NamedTuple):
    times: NDArray[np.int64]
    positions: Floats
    states: NDArray[np.uint8]


class Takings(NamedTuple):
    """Of one shift, in some period."""

    shift: Shift
    rides: int
    regular: Money
    fares: Money
    extras: Money
    owed: Money


class Records:
    """Use it through `reading`."""

    def __init__(self, folder: Path, database: sqlite3.Connection, is_stopped: Callable[[], bool]) -> None:
        self.folder, self._database, self._query, self._is_stopped = folder, database, database.execute, is_stopped

    def check_in(self) -> None:
        if self._is_stopped():
            raise Stopped

    @cached_property
    def facts(self) -> dict[str, Any]:
        return facts_of(self._database)

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(str(self.facts.get("zone", "UTC")))

    @property
    def clock(self) -> Seconds:
        """When something was last stored."""
        return int(self.facts.get("clock", 0))

    def trip(self, request: str) -> Trip | None:
        return next(iter(self._trips("WHERE r.id = ?", request)), None)

    def trips_of_caller(self, phone: str, most: int = 40) -> list[Trip]:
        """The latest booking first."""
        if len(key := caller_key(phone)) < FEWEST_DIGITS:
            return []
        latest = "SELECT request FROM bookings WHERE caller = ? ORDER BY rowid DESC LIMIT ?"
        return self._trips(f"WHERE r.id IN ({latest}) ORDER BY b.rowid DESC", key, most)

    def trips_of_ticket(self, ticket: str) -> list[Trip]:
        return self._trips("WHERE r.ticket = ? ORDER BY r.id", ticket)

    def trips_of_taxi(self, taxi: int, start: Seconds, end: Seconds) -> list[Trip]:
        return self._trips("WHERE r.taxi = ? AND r.ended >= ? AND r.ended < ? ORDER BY r.ended", taxi, start, end)

    def open_trips(self) -> list[Trip]:
        return self._trips("WHERE r.ended IS NULL ORDER BY r.ready")

    def routes(self) -> list[tuple[str, str, list[list[str]]]]:
        """Each busy taxi's id and driver, and its stops as request and action."""
        busy = self._query("SELECT id, driver, stops FROM taxis WHERE stops != '[]' ORDER BY number")
        return [(taxi, driver, json.loads(stops)) for taxi, driver, stops in busy]

    def audit(self, request: str | None, most: int = 1000) -> list[Entry]:
        """The latest, oldest first. With no request, those about the fleet, the settings and the standing bookings."""
        latest = self._query("SELECT * FROM audit WHERE request IS ? ORDER BY rowid DESC LIMIT ?", [request, most])
        return [
            Entry(row["time"], row["who"], request, Deed[row["deed"]], tuple(json.loads(row["details"])))
            for row in latest
        ][::-1]

    def receipt(self, request: str) -> Receipt | None:
        row = self._query("SELECT * FROM payments WHERE request = ?", [request]).fetchone()
        return rows.receipt_of(row) if row else None

    def shift(self, number: int) -> Shift | None:
        row = self._query("SELECT * FROM shifts WHERE number = ?", [number]).fetchone()
        return Shift(*row) if row else None

    def receipts_of(self, shift: int) -> list[Receipt]:
        return list(map(rows.receipt_of, self._query("SELECT * FROM payments WHERE shift = ? ORDER BY rowid", [shift])))

    def takings(self, day: date) -> list[Takings]:
        """A payment belongs to the day of its drop-off."""
        if day == date.max:  # it has no end
            return []
        found = self._query(
            """SELECT s.*, count(*), sum(regular), sum(fare), sum(total - fare), sum(owed)
               FROM payments p INDEXED BY payments_by_time JOIN shifts s ON s.number = p.shift
               WHERE dropoff >= ? AND dropoff < ? GROUP BY p.shift""",
            [moment(day, 0, self.zone), moment(day, DAY, self.zone)],
        )
        return [Takings(Shift(*row[:5]), *row[5:]) for row in found]

    def track(self, taxi: int, start: Seconds, end: Seconds) -> Track:
        block, slot = divmod(taxi, TRACK_BLOCK)
        found = self._query(
            "SELECT time, substr(fixes, ?1, ?2) FROM tracks"
            " WHERE block = ?3 AND time >= ?4 AND time < ?5 AND length(fixes) > ?1 ORDER BY time",
            [slot * FIX.itemsize + 1, FIX.itemsize, block, start, end],
        ).fetchall()
        fixes = np.frombuffer(b"".join(row[1] for row in found), FIX)
        times = np.array([row[0] for row in found], np.int64)
        return Track(times, rows.positions_of(fixes), fixes["state"])

    def _trips(self, which: str, *values: object) -> list[Trip]:
        return [
            Trip(
                row["id"], RequestState(row["state"]), _end(row["asked_from"] or row["origin_name"], row["origin"]),
                _end(row["asked_to"] or row["destination_name"], row["destination"]), row["ready"], row["due"],
                row["party"], row["luggage"], Need(row["needs"]), bool(row["share"]),
                Booking(*(row[name] or "" for name in ("phone", "name", "note", "asked_from", "asked_to"))),
                row["taxi_id"] or "", row["pickup"], row["ended"], row["total"], bool(row["held"]),
                row["regular_fare"] if row["ceiling"] is None else min(row["ceiling"], row["regular_fare"]),
                row["ticket"] or "",
            )
            for row in self._query(f"{_TRIPS} {which}", values)
        ]  # fmt: skip


def _end(name: str, place: str | None) -> End:
    return End(name, LatLon(*json.loads(place)[1:]) if place else None)


@contextmanager
def reading(folder: Path, is_stopped: Callable[[], bool] = lambda: False) -> Iterator[Records]:
    """All that is read within it is of one moment."""
    try:
        with making_sense_of(path := existing_database(folder)), closing(read_only(path)) as database:
            database.set_progress_handler(is_stopped, 1_000_000)
            database.execute("BEGIN")
            require_up_to_date(database, path)
            yield Records(folder, database, is_stopped)
    except Exception:
        if is_stopped():
            raise Stopped from None
        raise
