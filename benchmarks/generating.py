"""Inputs for the study's benchmarks. The imports wait, so that the process that measures stays small."""

from datetime import UTC, date, datetime

_FLEET, _GAP, _JUMP_EVERY = 14_453, 30, 997
_RECORDS = f"""
    SELECT 'B' || taxi AS taxi, TIMESTAMP '2013-10-22' + to_seconds(step * {_GAP} + taxi % {_GAP}) AS time,
        round(114.05 + 0.15 * sin(step / 110 + taxi) + 0.3 * (n % {_JUMP_EVERY} = 0)::INT, 6) AS lon,
        round(22.6 + 0.08 * sin(step / 70 + 3 * taxi), 6) AS lat,
        ((step + taxi) % (50 + taxi % 50) < 30)::INT AS occupied, hash(n) % 60 AS speed
    FROM (SELECT range AS n, n % {_FLEET} AS taxi, n // {_FLEET} AS step FROM range($count))"""
_CELL = 0.0045, 0.00487
"""500 m in Shenzhen, in degrees of latitude and longitude."""


def gps_records(path, count):
    """The paper's fleet, each taxi reporting every 30 s, in order of time. Gives how many fixes are 30 km out."""
    import duckdb

    with duckdb.connect() as database:
        database.execute("SET enable_progress_bar = false")
        database.execute(f"COPY ({_RECORDS}) TO $path (FORMAT csv)", {"count": count, "path": str(path)})
    return -(-count // _JUMP_EVERY)


def shenzhen_demand(counts, real, day, path):
    """Each counted trip, anywhere in its two cells, at the time of a real one."""
    import numpy as np

    from coride.tables.writing import as_csv

    random, cells = np.random.default_rng(0), np.loadtxt(counts, delimiter=",", skiprows=1)
    ends = np.repeat(cells[:, :4], cells[:, 4].astype(int), axis=0)
    ends += random.uniform(-0.5, 0.5, ends.shape) * np.tile(_CELL, 2)
    trips = _read(real, day)
    midnight = datetime.fromisoformat(day).replace(tzinfo=UTC).timestamp()
    starts = (random.choice(trips.times, len(ends)) + random.uniform(-900, 900, len(ends)) - midnight) % 86_400
    clocks = (f"{second // 3600:02}:{second // 60 % 60:02}:{second % 60:02}" for second in starts.astype(int).tolist())
    rows = ([clock, *row] for clock, row in zip(clocks, ends.round(6).tolist(), strict=True))
    path.write_bytes(as_csv([["time", "from_lat", "from_lon", "to_lat", "to_lon"], *rows]))


def mean_speed(real, day):
    """In km/h, along lengthened straight lines."""
    from coride.model.geo import metres_between
    from coride.roads.straight_line import StraightLine

    trips = _read(real, day)
    seconds = trips.arrivals - trips.times
    metres = metres_between(trips.origins, trips.destinations) * StraightLine.detour_factor
    is_sound = (seconds > 0) & (seconds <= 3 * 3600) & (metres < 150_000)
    return 3.6 * metres[is_sound].sum() / seconds[is_sound].sum()


def _read(path, day):
    from coride.tables.times import TimeOptions
    from coride.tables.trips import read_trips

    return read_trips(path, TimeOptions(day=date.fromisoformat(day)), with_arrivals=True)
