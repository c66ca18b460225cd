"""Makes a real centre's store with a week of the paper's volume in it.

The centre itself stores an hour and a half of simulated dispatch, which ends now with its taxis at work. The records of
its last hour are then repeated into the past, with new numbers, times and callers.
"""

import json
import sqlite3
from contextlib import closing
from dataclasses import replace
from datetime import datetime, timedelta

from benchmarks import metropolis
from coride.centre.simulation import Simulation
from coride.centre.store.folder import Store
from coride.model.files import DATABASE
from coride.model.memory import freeze_loaded
from coride.model.progress import quietly
from coride.planning.live.settings import DispatchSettings
from coride.roads.city_folder import open_city

TRIPS, AN_HOUR, CALLERS = 3_800_000, 22_500, 1_000_000
HOUR, SIMULATED, SHIFT = 3600, 5400, 12 * 3600
# Of a number that is even from 0 to 1, the cube: most callers ring once or twice, and the busiest 38,000 times.
_PHONE = f"printf('138%08d', CAST({CALLERS} * :u * :u * :u AS INTEGER) * 7919 % 100000000)"


def simulate(city, folder):
    began = datetime.now(open_city(city).zone) - timedelta(seconds=SIMULATED)
    start = HOUR * began.hour + 60 * began.minute
    choices = replace(metropolis.choices(city, 0), rate=AN_HOUR, date=began, period=(start, start + SIMULATED + 1))
    scenario = choices.scenario(quietly)
    with closing(Simulation(scenario, DispatchSettings(), store=Store(folder, durable=False))) as simulation:
        freeze_loaded()
        simulation.skip_to(scenario.demand.start + SIMULATED + 1)
        database = simulation.store.database
        facts = {"kind": "real", "city": str(city.resolve())}
        database.executemany("REPLACE INTO facts VALUES (?, ?)", [(name, json.dumps(v)) for name, v in facts.items()])
        # As at a real centre, each request has a caller, and each driver has to accept it.
        database.execute(
            """INSERT INTO audit SELECT min(time), who, request, 'OFFERED', details FROM audit
               WHERE deed = 'ASSIGNED' GROUP BY request"""
        )
        _add_callers(database, 0)


def _add_callers(database, after):
    phone = _PHONE.replace(":u", "(rowid * 2654435761 % 4294967296 / 4294967296.0)")
    database.execute(
        f"""INSERT INTO bookings SELECT id, substr({phone}, -10), {phone}, 'Caller ' || substr({phone}, -6),
            iif(rowid % 5, '', 'At the side gate; ring on arrival'), origin_name, destination_name, ended
            FROM main.requests WHERE rowid > ? ORDER BY rowid""",
        [after],
    )


def with_a_week_before(present, folder):
    with closing(Store(folder, durable=False)) as store:
        database = store.database
        database.executescript("PRAGMA journal_mode=OFF; PRAGMA cache_size=-1000000")
        database.execute("ATTACH ? AS present", [str(present / DATABASE)])
        facts = {name: json.loads(value) for name, value in database.execute("SELECT * FROM present.facts")}
        now, counters = int(facts["clock"]), facts["counters"]
        database.execute(
            """CREATE TEMP TABLE hour AS SELECT row_number() OVER (ORDER BY ready) AS n, * FROM present.requests
               WHERE ended > ? ORDER BY ready""",
            [now - HOUR],
        )
        (trips,) = database.execute("SELECT count(*) FROM hour").fetchone()
        for hours_ago in range(-(-TRIPS // trips), 0, -1):
            ago = SIMULATED + 30 + (hours_ago - 1) * HOUR
            _repeat_hour(
                database,
                {"ago": ago, "since": now - HOUR, **counters, "shift": _shifts_at(database, now - ago, counters)},
            )
            counters["booking"] += trips
            counters["carpool"] += trips
        for (table,) in database.execute("SELECT name FROM main.sqlite_master WHERE type = 'table'").fetchall():
            database.execute(f"INSERT INTO main.{table} SELECT * FROM present.{table}")
        database.execute("REPLACE INTO main.facts VALUES ('counters', ?)", [json.dumps(counters)])


def _shifts_at(database, time, counters):
    """Every taxi has a new driver each 12 hours. Gives the number before the first of those shifts."""
    began = time - time % SHIFT
    if database.execute("SELECT max(began) FROM main.shifts").fetchone()[0] != began:
        database.execute(
            "INSERT INTO main.shifts SELECT ?1 + number + 1, id, 'Driver of ' || id, ?2, ?2 + ?3 FROM present.taxis",
            [counters["shift"], began, SHIFT],
        )
        counters["shift"] += metropolis.TAXIS
    return counters["shift"] - metropolis.TAXIS


def _repeat_hour(database, values):
    def repeat(table, rows, times, **changed):
        changed |= {name: f"old.{name} - :ago" for name in times}
        names = [column["name"] for column in database.execute(f"PRAGMA table_info({table})")]
        cells = ", ".join(changed.get(name, f"old.{name}") for name in names)
        database.execute(f"INSERT INTO main.{table} SELECT {cells} FROM {rows}", values)

    name, carpool = "'B' || (:booking + n)", ":carpool + old.carpool"
    of_the_hour = "hour JOIN present.{} old ON old.request = hour.id".format
    (before,) = database.execute("SELECT ifnull(max(rowid), 0) FROM main.requests").fetchone()
    repeat("requests", "hour old", ("ready", "pickup_by", "due", "pickup", "ended"), id=name, carpool=carpool)
    _add_callers(database, before)
    payments = f"{of_the_hour('payments')} ORDER BY old.dropoff"
    repeat("payments", payments, ("pickup", "dropoff"), request=name, carpool=carpool, shift=":shift + hour.taxi + 1")
    repeat("audit", f"{of_the_hour('audit')} ORDER BY old.time", ("time",), request=name)
    repeat("tracks", "present.tracks old WHERE time > :since ORDER BY rowid", ("time",))


def counts(folder):
    with closing(sqlite3.connect(folder / DATABASE)) as database:
        tables = "requests", "requests WHERE ended IS NULL", "audit", "tracks"
        return [database.execute(f"SELECT count(*) FROM {table}").fetchone()[0] for table in tables]
