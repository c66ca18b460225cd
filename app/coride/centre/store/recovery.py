"""Puts an empty centre back as its store last saw it: the fleet, the open requests, and the carpools under way."""

import json
import sqlite3
from fractions import Fraction
from typing import Any

from coride.centre.agenda import AcceptedPlan
from coride.centre.centre import Centre
from coride.centre.jobs import Booking, Job
from coride.centre.roster import Shift
from coride.centre.store import rows
from coride.centre.store.database import StoreFault, making_sense_of
from coride.centre.store.folder import Store
from coride.centre.store.rows import Rows
from coride.model.errors import InputError
from coride.model.request import Request
from coride.model.units import NOWHERE
from coride.planning.ahead.plan import Plan
from coride.planning.ahead.plan_fares import PricedPlan
from coride.planning.ahead.problem import Limits, Problem
from coride.planning.live.situation import TaxiRoute, UnderWay


def recover(centre: Centre, store: Store) -> None:
    try:
        with making_sense_of(store.path):
            _Recovery(centre, store.database).run()
            centre.counters |= store.facts["counters"]
            centre.prebookings.agenda.last_number = store.facts["last_plan"]
    except StoreFault:
        raise
    except InputError as off_the_map:
        raise InputError(f"{store.folder}: {off_the_map}; is this its city?") from None


class _Recovery:
    def __init__(self, centre: Centre, database: sqlite3.Connection) -> None:
        self._centre, self._ledger, self._fleet = centre, centre.ledger, centre.fleet
        self._query, self._rows = database.execute, Rows(centre.city)
        self._requests: dict[str, Request] = {}

    def run(self) -> None:
        taxis = self._query("SELECT * FROM taxis ORDER BY number").fetchall()
        places = {rows.listing_of(row): self._rows.place_of(row["place"], f"taxi {row['id']}") for row in taxis}
        self._centre.roster.restore(places)
        self._centre.roster.shifts = {
            row[0]: Shift(*row) for row in self._query("SELECT * FROM shifts WHERE ended IS NULL")
        }
        for row in self._query("SELECT * FROM requests WHERE ended IS NULL ORDER BY ready").fetchall():
            self._job(row)
        for row in taxis:
            self._cab(row)
        pending = self._query("SELECT * FROM plans WHERE number IN (SELECT plan FROM planned_carpools)").fetchall()
        for number, content in pending:
            self._plan(number, json.loads(content))
        self._hold_the_unplanned()
        self._fleet.changed.clear()
        standings = self._query("SELECT * FROM standing_bookings")
        self._centre.standings.all = {number: self._rows.standing_of(number, text) for number, text in standings}

    def _job(self, row: sqlite3.Row) -> None:
        booking = rows.booking_of(self._query("SELECT * FROM bookings WHERE request = ?", [row["id"]]).fetchone())
        job, travel = self._rows.job_of(row, booking, on_map=True), self._centre.travel
        request = self._requests[job.request.id] = job.request
        seconds, metres = travel.leg(request.origin, request.destination)
        job = self._ledger.put(
            job._replace(direct_seconds=travel.after(request.ready, seconds) - request.ready, direct_metres=metres)
        )
        if job.taxi is not None:
            self._centre.totals.solo_metres += metres
        elif not job.ahead and not job.held:
            self._ledger.begin_waiting(job, is_new=False)

    def _cab(self, row: sqlite3.Row) -> None:
        """It goes on from where and when it was last stored."""
        centre, taxi = self._centre, row["number"]
        cab, position = self._fleet.cabs[taxi], self._fleet.positions[taxi]
        cab.shift = row["shift"]
        position["time"], position["leaves"], position["odometer"] = row["time"], row["leaves"], row["odometer"]
        if row["stops"] == "[]" and row["target"] == NOWHERE:
            return
        is_same_map = self._rows.is_unmoved(row["place"])
        if row["carpool"]:
            self._carpool(taxi, json.loads(row["carpool"]), is_same_map)
        stops = rows.stops_of(row["stops"], self._requests)
        schedule = self._fleet.check(taxi, stops, centre.travel, row["time"], centre.dwell)
        cab.route, cab.planned = cab.route._replace(stops=stops), self._fleet.visits(taxi, stops, schedule)
        is_known = is_same_map and 0 <= row["target"] < len(centre.city.network)
        self._fleet.steer(taxi, row["time"], row["target"] if is_known else NOWHERE)
        centre.totals.carpool_metres += cab.carpool_metres()
        for stop, time, _ in cab.planned:
            job = centre.jobs[stop.request.id]
            self._ledger.put(job._replace(pickup=time) if stop.boards else job._replace(dropoff=time))

    def _carpool(self, taxi: int, content: dict[str, Any], is_same_map: bool) -> None:
        centre, cab = self._centre, self._fleet.cabs[taxi]
        for name in content["paid"]:
            request = self._requests[name] = self._finished(name).request
            centre.totals.solo_metres += centre.travel.leg(request.origin, request.destination)[1]
        carpool = cab.carpool = centre.carpools[content["number"]] = rows.carpool_of(content, taxi, self._requests)
        if not is_same_map or max(carpool.waypoints) >= len(centre.city.network):
            carpool.waypoints = [visit.stop.place for visit in carpool.served]
        first, fares = carpool.served[0], carpool.regular_fares
        aboard = tuple(self._requests[name] for name in fares if name not in carpool.paid)
        cab.route = TaxiRoute(
            cab.route.taxi,
            (),
            aboard,
            UnderWay(first.stop.request.ready, first.odometer, len(fares), sum(fares.values())),
        )

    def _finished(self, request: str) -> Job:
        row = self._query("SELECT * FROM requests WHERE id = ?", [request]).fetchone()
        return self._rows.job_of(row, Booking(), on_map=True)

    def _plan(self, number: int, content: dict[str, Any]) -> None:
        """Its carpools that have gone to taxis are those taxis' by now."""
        centre, agenda = self._centre, self._centre.prebookings.agenda
        stored = self._query("SELECT key, stops FROM planned_carpools WHERE plan = ?", [number])
        carpools = {key: rows.stops_of(text, self._requests) for key, text in stored}
        requests = tuple(stop.request for stops in carpools.values() for stop in stops if stop.boards)
        empty = Plan(Problem(requests, centre.travel, Limits(**content["limits"])), (), solver=content["solver"])
        plan = agenda.plans[number] = AcceptedPlan(
            number, PricedPlan(empty, (), Fraction(content["rho"]), centre.pricing)
        )
        for key, stops in sorted(carpools.items(), reverse=True):
            plan.changed.add(key)
            plan.put_stops(stops, key)

    def _hold_the_unplanned(self) -> None:
        """Among them are those whose carpool no longer works, because the roads or their speeds have changed."""
        agenda = self._centre.prebookings.agenda
        for job in [job for job in self._centre.jobs.values() if job.ahead and not agenda.plan_of(job.request.id)]:
            agenda.held[job.request.id] = self._ledger.put(job._replace(plan=None)).request
