"""Writes a centre's changes to its store. All since the last commit go in one transaction, or none do."""

import logging
from collections.abc import Mapping
from dataclasses import asdict
from operator import attrgetter

import numpy as np

from coride.centre.agenda import AcceptedPlan
from coride.centre.audit import Deed, deeds
from coride.centre.centre import Centre
from coride.centre.desk.standing import Standing
from coride.centre.jobs import Booking, Job
from coride.centre.store import rows
from coride.centre.store.database import explained, insert
from coride.centre.store.folder import Store
from coride.centre.store.rows import FIX, TRACK_BLOCK, Row, Rows, as_json
from coride.centre.store.settings_file import save_settings
from coride.fares.receipt import Receipt
from coride.model.clock import DAY
from coride.model.errors import InputError
from coride.model.money import format_money
from coride.model.units import Seconds

TRACK_EVERY: Seconds = 30
_DELETED_AT_ONCE = 2000
_NO_BOOKING = Booking()
_what_is_stored = attrgetter(
    "state", "taxi", "request", "booking", "ceiling", "ahead", "plan", "pinned", "held", "barred", "no_show_at"
)
"""Expected times are not: they change in every batch, and follow from the routes."""
_log = logging.getLogger(__name__)


class Recorder:
    def __init__(self, centre: Centre, store: Store, facts: Mapping[str, object]) -> None:
        """`facts` say what the folder holds. They are stored along with the first commit."""
        self._centre, self._store, self._database, self._rows = centre, store, store.database, Rows(centre.city)
        self._facts, self._stored_facts = dict(facts), dict(store.facts)
        self._jobs: dict[str, Job] = {} if store.facts else dict(centre.jobs)
        self._bookings: set[str] = {name for name, job in self._jobs.items() if job.booking != _NO_BOOKING}
        self._audit: list[Row] = []
        self._payments: list[Row] = []
        self._standings: Mapping[int, Standing] = centre.standings.all if store.facts else {}
        self._plans = {number for (number,) in self._database.execute("SELECT number FROM plans")}
        self._next_track = 0
        centre.ledger.on_changed.append(self._note_job)
        centre.ledger.on_deed.append(self._note_deed)
        centre.ledger.is_stored, centre.ledger.once_offered = self._is_stored, self._once_offered
        centre.cashier.on_settled.append(self._note_payment)

    def commit(self) -> None:
        """Raises StoreFault, and then keeps all that it had to write for the next try."""
        centre = self._centre
        if not self._has_news():
            return
        facts = self._facts | {"clock": centre.clock.now, "counters": dict(centre.counters)}
        facts |= {"last_plan": centre.prebookings.agenda.last_number, "totals": asdict(centre.totals)}
        with explained(self._store.path), self._database:
            self._database.execute("BEGIN IMMEDIATE")
            self._write_facts(facts)
            self._write_jobs()
            self._write_fleet()
            self._write_agenda()
            self._fill_in_tracks()
            if centre.now >= self._next_track:
                self._write_tracks()
                self._delete_expired()
        if centre.unsaved_settings:
            self._write_settings()
        self._stored_facts = facts
        self._forget_news()

    def _write_settings(self) -> None:
        """The file is the user's, and a slip in it is no reason to stop dispatch.

        Nothing may be raised: the transaction is committed, and its commands would be carried out again.
        """
        centre = self._centre
        try:
            save_settings(self._store.folder, centre.settings, centre.unsaved_settings)
        except Exception as fault:
            if not isinstance(fault, InputError):
                _log.exception("The settings could not be saved")
            centre.ledger.notify(centre.now, "The changed settings hold only until the centre stops. {}.", fault)

    def _has_news(self) -> bool:
        centre, plans = self._centre, self._centre.prebookings.agenda.plans
        is_agenda_stored = self._standings is centre.standings.all and self._plans == plans.keys()
        unsaved = self._jobs, self._audit, centre.fleet.changed, centre.devices.unsaved_fixes
        return any(unsaved) or centre.now >= self._next_track or not is_agenda_stored

    def _forget_news(self) -> None:
        centre, plans = self._centre, self._centre.prebookings.agenda.plans
        self._jobs, self._bookings, self._audit, self._payments = {}, set(), [], []
        centre.roster.changed.clear()
        centre.unsaved_settings.clear()
        centre.devices.unsaved_fixes.clear()
        for news in (centre.fleet.changed, *(plan.changed for plan in plans.values())):
            news.clear()
        self._standings, self._plans = centre.standings.all, set(plans)
        if centre.now >= self._next_track:
            self._next_track = (centre.now // TRACK_EVERY + 1) * TRACK_EVERY

    def _note_job(self, before: Job | None, job: Job) -> None:
        if before is not None and _what_is_stored(before) == _what_is_stored(job):
            return
        name = job.request.id
        self._jobs[name] = job
        if job.booking != _NO_BOOKING or (before and before.booking != _NO_BOOKING):
            self._bookings.add(name)
        for deed, values in deeds(before, job, lambda taxi: self._centre.fleet.cabs[taxi].id):
            self._note_deed(name, deed, values)

    def _note_deed(self, request: str | None, deed: Deed, values: tuple[object, ...]) -> None:
        self._audit.append((self._centre.now, self._centre.ledger.who, request, deed.name, as_json(values)))

    def _note_payment(self, receipt: Receipt) -> None:
        self._payments.append(rows.payment_row(receipt))
        self._note_deed(
            receipt.request, Deed.SETTLED, (format_money(receipt.total, self._centre.pricing.tariff.currency),)
        )

    def _is_stored(self, request: str) -> bool:
        with explained(self._store.path):
            return bool(self._database.execute("SELECT 1 FROM requests WHERE id = ?", [request]).fetchone())

    def _once_offered(self, request: str, taxi: str) -> Job | None:
        offer = "SELECT 1 FROM audit WHERE request = ? AND deed = ? AND details = ?"
        with explained(self._store.path):
            if not self._database.execute(offer, [request, Deed.OFFERED.name, as_json([taxi])]).fetchone():
                return None
            return self._centre.jobs.get(request) or self._rows.stored_job(self._database, request)

    def _write_facts(self, facts: Mapping[str, object]) -> None:
        changed = [
            (name, as_json(value)) for name, value in facts.items() if (name, value) not in self._stored_facts.items()
        ]
        insert(self._database, "REPLACE INTO facts", changed)

    def _write_jobs(self) -> None:
        insert(self._database, "REPLACE INTO requests", [self._rows.request_row(job) for job in self._jobs.values()])
        bookings = [rows.booking_row(job) for name, job in self._jobs.items() if name in self._bookings]
        kept_in_order = ", ".join(f"{name} = excluded.{name}" for name in ("caller", *Booking._fields, "ended"))
        insert(self._database, "INSERT INTO bookings", bookings, f"ON CONFLICT (request) DO UPDATE SET {kept_in_order}")
        insert(self._database, "INSERT INTO payments", self._payments)
        insert(self._database, "INSERT INTO audit", self._audit)

    def _write_fleet(self) -> None:
        fleet = self._centre.fleet
        taxis = [
            self._rows.taxi_row(taxi, fleet.cabs[taxi], fleet.positions.item(taxi)) for taxi in sorted(fleet.changed)
        ]
        insert(self._database, "REPLACE INTO taxis", taxis)
        insert(self._database, "REPLACE INTO shifts", list(self._centre.roster.changed.values()))

    def _write_agenda(self) -> None:
        standings, plans, stored = self._centre.standings.all, self._centre.prebookings.agenda.plans, self._standings
        if standings is not self._standings:
            self._database.executemany(
                "DELETE FROM standing_bookings WHERE number = ?", zip(stored.keys() - standings.keys())
            )
            changed = [
                (key, self._rows.standing_text(each)) for key, each in standings.items() if each is not stored.get(key)
            ]
            insert(self._database, "REPLACE INTO standing_bookings", changed)
        for number in self._plans - plans.keys():
            self._database.execute("DELETE FROM plans WHERE number = ?", [number])
            self._database.execute("DELETE FROM planned_carpools WHERE plan = ?", [number])
        for plan in plans.values():
            self._write_plan(plan)

    def _write_plan(self, plan: AcceptedPlan) -> None:
        if plan.number not in self._plans:
            content = {
                "limits": asdict(plan.problem.limits),
                "rho": plan.original.rho,
                "solver": plan.original.plan.solver,
            }
            insert(self._database, "INSERT INTO plans", [(plan.number, as_json(content))])
        gone = [(plan.number, key) for key in plan.changed - plan.pending.keys()]
        self._database.executemany("DELETE FROM planned_carpools WHERE plan = ? AND key = ?", gone)
        pending = [
            (plan.number, key, rows.stops_text(plan.pending[key].stops)) for key in plan.changed if key in plan.pending
        ]
        insert(self._database, "REPLACE INTO planned_carpools", pending)

    def _write_tracks(self) -> None:
        fleet = self._centre.fleet
        fixes = np.zeros(len(fleet.cabs), FIX)
        fixes["lat"], fixes["lon"] = np.rint(self._centre.city.network.positions[fleet.positions["place"]].T * 1e6)
        fixes["state"] = fleet.states()
        starts = range(0, len(fixes), TRACK_BLOCK)
        blocks = [
            (block, self._centre.now, fixes[first : first + TRACK_BLOCK].tobytes())
            for block, first in enumerate(starts)
        ]
        insert(self._database, "REPLACE INTO tracks", blocks)

    def _fill_in_tracks(self) -> None:
        """A fix takes the place of where its taxi was reckoned to be. The state beside it stays."""
        for taxi, start, end, position in self._centre.devices.unsaved_fixes:
            block, slot = divmod(taxi, TRACK_BLOCK)
            self._database.execute(
                "UPDATE tracks SET fixes = CAST(substr(fixes, 1, ?1) || ?2 || substr(fixes, ?1 + 9) AS BLOB)"
                " WHERE block = ?3 AND time >= ?4 AND time < ?5 AND length(fixes) > ?1",
                [slot * FIX.itemsize, np.rint(np.multiply(position, 1e6)).astype("<i4").tobytes(), block, start, end],
            )

    def _delete_expired(self) -> None:
        """A few rows at a time, so that shortening a setting does not stall the centre. Tracks are in order of time."""
        now, settings = self._centre.now, self._centre.settings
        oldest = self._database.execute("SELECT time FROM tracks ORDER BY rowid LIMIT 1").fetchone()
        if oldest and oldest[0] < (before := now - settings.keep_tracks * DAY):
            self._database.execute(
                "DELETE FROM tracks WHERE rowid IN (SELECT rowid FROM tracks ORDER BY rowid LIMIT ?) AND time < ?",
                [_DELETED_AT_ONCE, before],
            )
        self._database.execute(
            "DELETE FROM bookings WHERE rowid IN (SELECT rowid FROM bookings WHERE ended < ? LIMIT ?)",
            [now - settings.keep_callers * DAY, _DELETED_AT_ONCE],
        )
