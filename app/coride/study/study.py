"""A study from end to end: files in, a report out, and all between kept so that it can resume."""

import re
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path
from zoneinfo import ZoneInfo

import filelock
import numpy as np

from coride import __version__
from coride.fares.tariff import load_tariff
from coride.model.counts import count_of
from coride.model.errors import InputError
from coride.model.geo import LatLon
from coride.model.progress import Progress, quietly
from coride.planning.ahead.planners import prepare
from coride.roads.city import City
from coride.roads.straight_line import StraightLine
from coride.study.evaluation import Evaluation
from coride.study.findings import Findings
from coride.study.ground import Ground
from coride.study.intake import Intake, stored_rides, take_in
from coride.study.report.writing import write_report
from coride.study.settings import Part, StudySettings
from coride.study.tasks import Cluster, Shelf, run_tasks, stamp
from coride.tables.kinds import ReadOptions, Source, recognise

_FORMAT = 2
"""Of what is kept for resuming. With another, or another release, the work is done afresh."""
_STRAY = 0.01
"""A day with a smaller share of the busiest day's trips holds only strays, such as those after a last midnight."""
_MOST_BOUNDING = 500_000


@dataclass(frozen=True, kw_only=True)
class Study:
    files: Sequence[Path]
    reading: ReadOptions
    """A day in it is the only one that is studied."""
    roads: City | StraightLine
    tariff: str
    """The name of a bundled one, or the path of a file."""
    out: Path
    title: str = ""
    settings: StudySettings = field(default_factory=StudySettings)
    skipped: frozenset[Part] = frozenset()
    cluster: Cluster = field(default_factory=Cluster)

    def run(self, progress: Progress = quietly) -> Findings:
        sources, tariff = self._sources(), load_tariff(self.tariff)
        with self._work_folder() as folder:
            on_road = self.roads.snapper.is_near_a_road if isinstance(self.roads, City) else None
            intake = take_in(sources, folder, on_road, progress)
            days = self._days(intake)
            ground = Ground(self._city(intake, days, folder), tariff)
            shelf = Shelf(folder / stamp(self.settings, tariff))
            evaluation = Evaluation(ground, self.settings, self.skipped, intake, days, shelf.results)
            for solver in self.settings.planners:
                prepare(solver, progress)  # here, or each worker would compile it for itself

            def tell() -> None:
                resumed = f", with {count_of(shelf.resumed, 'task')} done earlier" if shelf.resumed else ""
                progress(f"Planning carpools{resumed}", len(shelf.results) / evaluation.expected)

            progress("Placing the trips on the map", None)
            run_tasks(evaluation.tasks(folder), ground, self.cluster, shelf, tell)
            self._require_trips_on_the_map(evaluation, folder)
            progress("Writing the report", None)
            return write_report(evaluation, self.title, self.out)

    def _sources(self) -> list[Source]:
        sources = [recognise(path, self.reading).require_complete() for path in self.files]
        if len({path.resolve() for path in self.files}) < len(self.files):
            raise InputError("a file is given twice, so its trips would count twice")
        return sources

    @contextmanager
    def _work_folder(self) -> Iterator[Path]:
        """Named after what was read and how. What was kept of other files is of no more use."""
        roads = self.roads
        city = (roads.network.fingerprint(), roads.hours, roads.name) if isinstance(roads, City) else roads
        files = [(path.resolve(), path.stat().st_size, path.stat().st_mtime_ns) for path in self.files]
        folder = self.out / "resume" / f"study-{stamp(_FORMAT, __version__, files, self.reading, city)}"
        try:
            folder.mkdir(parents=True, exist_ok=True)
            lock = filelock.FileLock(folder.parent / "lock").acquire(timeout=0)
        except filelock.Timeout:
            raise InputError(f"{self.out}: another study is writing there") from None
        except OSError as error:
            raise InputError(f"{self.out}: cannot be written: {error.strerror}") from None
        with lock:
            for other in folder.parent.iterdir():
                if other != folder and re.fullmatch(r"study-[0-9a-f]{16}", other.name):
                    shutil.rmtree(other)
            yield folder

    def _days(self, intake: Intake) -> list[date]:
        counts = intake.trips or intake.deliveries
        if not counts:
            dropped = "".join(f"; {count_of(n, 'was', 'were')} dropped with {why}" for why, n in intake.dropped.items())
            raise InputError(f"{self._names}: the GPS records show no trip{dropped}. Check --city, --columns, --datum")
        if (day := self.reading.times.day) and day not in counts:
            raise InputError(f"--date: no trip starts on {day}; they run from {min(counts)} to {max(counts)}")
        full = (each for each, count in counts.items() if count >= _STRAY * max(counts.values()))
        return [day] if day else sorted(full, key=lambda each: (-counts[each], each))

    def _city(self, intake: Intake, days: Sequence[date], folder: Path) -> City:
        if isinstance(self.roads, City):
            return replace(self.roads, tariff=self.tariff)
        ends = [np.zeros((0 if intake.trips else 1, 2))]
        for day in days if intake.trips else ():
            rides = stored_rides(folder, day)
            rides = rides[:: len(rides) * len(days) // _MOST_BOUNDING + 1]
            ends += [rides["origin"].copy(), rides["destination"].copy()]
        zone = ZoneInfo(str(self.reading.times.zone or "UTC"))
        return City("No road map", self.roads.network(np.vstack(ends)), zone, self.tariff, straight_line=self.roads)

    def _require_trips_on_the_map(self, evaluation: Evaluation, folder: Path) -> None:
        if evaluation.intake.trips and not evaluation.census.placed:
            first, city = stored_rides(folder, evaluation.days[0])[0], evaluation.ground.city
            for end in ("origin", "destination"):
                city.snapper.snap(LatLon(*first[end]), f"{self._names}: no trip is in {city.name}; the first's {end}")
            raise InputError(f"{self._names}: no trip goes from one place of {city.name} to another")

    @property
    def _names(self) -> str:
        return f"{self.files[0]}" + (" and the others" if len(self.files) > 1 else "")
