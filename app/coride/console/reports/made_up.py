"""A file of made-up trips, for trying a study before one has exported one's own."""

from datetime import datetime
from pathlib import Path

import numpy as np
import platformdirs

from coride.model.files import write_whole
from coride.model.local_time import times_of_day
from coride.roads.city import City
from coride.roads.synthesis import synthesised_trips
from coride.tables.kinds import ReadOptions, Source, recognise
from coride.tables.times import TimeOptions
from coride.tables.writing import as_csv

_AN_HOUR, _PERIOD = 1500, (8 * 3600, 10 * 3600)


def made_up_file() -> Path:
    return platformdirs.user_cache_path("coride") / "made-up-trips.csv"


def made_up_trips(city: City) -> Source:
    """A morning's, so that the study is soon done."""
    if city.fictional:
        from coride.roads.demo import demo_trips

        trips = demo_trips(city)
    else:
        trips = synthesised_trips(city, _AN_HOUR, *_PERIOD)
    seconds = times_of_day(trips.times, city.zone)
    chosen = np.flatnonzero((seconds >= _PERIOD[0]) & (seconds < _PERIOD[1]))
    times = (f"{datetime.fromtimestamp(time, city.zone):%Y-%m-%d %H:%M:%S}" for time in trips.times[chosen].tolist())
    ends = np.hstack([trips.origins, trips.destinations])[chosen].round(6).tolist()
    rows = ([time, *row, party] for time, row, party in zip(times, ends, trips.parties[chosen].tolist(), strict=True))
    write_whole(made_up_file(), as_csv([["time", "from_lat", "from_lon", "to_lat", "to_lon", "party"], *rows]))
    return recognise(made_up_file(), ReadOptions(TimeOptions(city.zone)))
