"""The live dispatcher over recorded trips, with no window and as fast as it goes."""

import time
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from statistics import fmean
from typing import Any

import numpy as np

from coride.centre.jobs import Job
from coride.centre.scenario import Scenario
from coride.centre.simulation import Simulation
from coride.model.progress import Progress, quietly
from coride.model.taxi import Taxi
from coride.model.units import Metres, Seconds
from coride.planning.live.settings import DispatchSettings
from coride.tables.writing import csv_text


@dataclass(frozen=True)
class Replay:
    jobs: Sequence[Job]
    """Every request's outcome, by the time at which it was made."""
    taxis: Sequence[Taxi]
    midnight: Seconds
    fleet_distance: Metres
    batch_seconds: Sequence[float]

    def summary(self) -> dict[str, Any]:
        served = [(job, job.pickup, job.dropoff) for job in self.jobs if job.pickup and job.dropoff]
        waits = [pickup - job.request.ready for job, pickup, _ in served]
        delays = [dropoff - job.request.ready - job.direct_seconds for job, _, dropoff in served]
        median, p95, most = np.percentile(self.batch_seconds, [50, 95, 100]).round(4).tolist()
        return {
            "requests": len(self.jobs),
            "served": len(served),
            "unserved": dict(Counter(str(job.reason) for job in self.jobs if job.reason)),
            "mean_wait": fmean(waits) if served else None,
            "mean_delay": fmean(delays) if served else None,
            "fleet_distance": self.fleet_distance,
            "solo_distance": sum(job.direct_metres for job, _, _ in served),
            "batch_seconds": {"median": median, "p95": p95, "max": most},
        }

    def log(self, travel: str = "") -> str:
        """CSV, with a row for each request. Times are seconds after midnight.

        `travel` is a caveat on them, for a last column that is otherwise left out.
        """
        caveat = {"travel": travel} if travel else {}
        rows: list[Sequence[object]] = [["request", "taxi", "pickup_s", "dropoff_s", *caveat]]
        for job in self.jobs:
            times = [None if when is None else when - self.midnight for when in (job.pickup, job.dropoff)]
            taxi = None if job.taxi is None else self.taxis[job.taxi].id
            rows.append([job.request.id, taxi, *times, *caveat.values()])
        return csv_text(rows)


def replay(scenario: Scenario, settings: DispatchSettings, progress: Progress = quietly) -> Replay:
    simulation = Simulation(scenario, settings, progress)
    centre = simulation.centre
    jobs: dict[str, Job] = {}
    centre.on_finished.append(lambda job: jobs.update({job.request.id: job}))
    batch_seconds = []
    while not simulation.finished:
        simulation.advance(settings.batch)
        began = time.perf_counter()
        simulation.run_batch()
        batch_seconds.append(time.perf_counter() - began)
        clock = datetime.fromtimestamp(centre.now, scenario.city.zone)
        progress(f"Dispatching {clock:%H:%M}", len(jobs) / len(scenario.demand))
    in_order = [jobs[name] for name in scenario.demand.ids()]
    driven = int(centre.fleet.positions["odometer"].sum())
    return Replay(in_order, list(scenario.starts), scenario.demand.midnight, driven, batch_seconds)
