"""Puts an empty centre back as its store last saw it: the fleet, the open requests, and the carpools under way."""

import json
import sqlite3
from fractions import Fraction
from itertools import groupby
from operator import itemgetter
from typing import Any

import numpy as np

from coride.centre.agenda import AcceptedPlan
from coride.centre.centre import Centre
from coride.centre.jobs import Job
from coride.centre.roster import Shift
from coride.centre.store import rows
from coride.centre.store.database import StoreFault, making_sense_of
from coride.centre.store.folder import Store
from coride.centre.store.recorder import TRACK_EVERY
from coride.centre.store.rows import FIX, TRACK_BLOCK, Rows
from coride.fares.occupancy import WINDOW
from coride.model.errors import InputError
from coride.model.request import Request
from coride.model.taxi import TaxiState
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
            centre.count_anew()
            vars(centre.totals).update(store.facts.get("totals", {}))
            _count_the_fleet(centre, store.database)
    except StoreFault:
        raise
    except InputError as off_the_map:
        raise InputError(f"{store.folder}: {off_the_map}; is this its city?") from None


def _count_the_fleet(centre: Centre, database: sqlite3.Connection) -> None:
    """For ρ, from the latest tracks."""
    blocks = ",".join(map(str, range(len(centre.fleet.cabs) // TRACK_BLOCK + 1)))  # so that the index is used
    latest = f"SELECT time, fixes FROM tracks WHERE block IN ({blocks}) AND time >= ? ORDER BY time"
    for time, found in groupby(database.execute(latest, [centre.now - WINDOW - 2 * TRACK_EVERY]), itemgetter(0)):
        fixes = np.frombuffer(b"".join(row[1] for row in found), FIX)
        places = centre.city.snapper.snap_all(rows.positions_of(fixes))
        counted = (places != NOWHERE) & ~np.isin(fixes["state"], [TaxiState.OFF_DUTY, TaxiState.RETIRED])
        occupied = np.isin(fixes["state"], [TaxiState.ONE_PARTY, TaxiState.SHARED])
        centre.occupancy.observe(time, places[counted], occupied[counted])


class _Recovery:
    def __init__(self, centre: Centre, database: sqlite3.Connection) -> None:
        self._centre, self._ledger, self._fleet = centre, centre.ledger, centre.fleet
        self._database, self._query, self._rows = database, database.execute, Rows(centre.city)
        self._requests: dict[str, Request] = {}

    def run(self) -> None:
        taxis = self._query("SELECT * FROM taxis ORDER BY number").fetchall()
        places = {rows.listing_of(row): self._rows.place_of(row["place"], f"taxi {row['id']}") for row in taxis}
        self._centre.roster.restore(places)
        self._centre.roster.shifts = {
            row[0]: Shift(*row) for row in self._query("SELECT * FROM shifts WHERE ended IS NULL")
        }
        for (name,) in self._query("SELECT id FROM requests WHERE ended IS NULL ORDER BY ready").fetchall():
            self._job(name)
        for row in taxis:
            self._cab(row)
        pending = self._query("SELECT * FROM plans WHERE number IN (SELECT plan FROM planned_carpools)").fetchall()
        for number, content in pending:
            self._plan(number, json.loads(content))
        self._list_the_unplanned()
        self._fleet.changed.clear()
        standings = self._query("SELECT * FROM standing_bookings")
        self._centre.standings.all = {number: self._rows.standing_of(number, text) for number, text in standings}

    def _job(self, name: str) -> None:
        job = self._ledger.put(self._read(name))
        if job.taxi is None and not job.ahead and not job.held:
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
        for stop, time, _ in cab.planned:
            job = centre.jobs[stop.request.id]
            self._ledger.put(job._replace(pickup=time) if stop.boards else job._replace(dropoff=time))

    def _carpool(self, taxi: int, content: dict[str, Any], is_same_map: bool) -> None:
        centre, cab = self._centre, self._fleet.cabs[taxi]
        for name in content["paid"]:
            self._read(name)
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

    def _read(self, name: str) -> Job:
        job = self._rows.stored_job(self._database, name)
        self._requests[name] = job.request
        return self._ledger.with_direct_trip(job)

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

    def _list_the_unplanned(self) -> None:
        """Among them are those whose carpool no longer works, because the roads or their speeds have changed."""
        agenda = self._centre.prebookings.agenda
        for job in [job for job in self._centre.jobs.values() if job.ahead and not agenda.plan_of(job.request.id)]:
            agenda.unplanned[job.request.id] = self._ledger.put(job._replace(plan=None)).request
