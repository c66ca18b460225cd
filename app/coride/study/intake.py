"""Reads and cleans a study's files, and lays their trips out on disk by the day on which they start."""

import os
import shutil
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from datetime import UTC, date
from pathlib import Path

import numpy as np
from pydantic import BaseModel, Field

from coride.model.files import write_whole
from coride.model.geo import Floats
from coride.model.local_time import days_of
from coride.model.progress import Progress
from coride.tables.deliveries import Deliveries, read_deliveries
from coride.tables.gps.archive import open_archive
from coride.tables.gps.cleaning import Fixes, OnRoad, clean
from coride.tables.gps.rides import RIDE, UNKNOWN, Rides, driving_by_quarter, rides_in
from coride.tables.kinds import Kind, Source
from coride.tables.survey import assumptions
from coride.tables.trips import Trips, trips_of

_NOTES, _ARCHIVE = "intake.json", "gps"


class FileRead(BaseModel):
    name: str
    kind: Kind
    rows: int
    """The good ones."""
    skipped: dict[str, int]


class Intake(BaseModel):
    files: list[FileRead] = Field(default_factory=list)
    trips: dict[date, int] = Field(default_factory=dict)
    deliveries: dict[date, int] = Field(default_factory=dict)
    """These two are counts."""
    fares: list[float] = Field(default_factory=lambda: [0.0, 0.0])
    """The sum and the number of those in the delivery records."""
    dropped: dict[str, int] = Field(default_factory=dict)
    """By the cleaning of GPS records."""
    taxis_tracked: int = 0
    taxis_dropped: int = 0
    driving: dict[int, list[float]] = Field(default_factory=dict)
    """As `driving_by_quarter` gives it."""
    assumptions: list[str] = Field(default_factory=list)
    taxi_numbers: dict[str, int] = Field(default_factory=dict)
    batches_cleaned: int = 0
    is_complete: bool = False
    """With `files`, these three tell how far an interrupted run got."""


def stored_rides(folder: Path, day: date, what: str = "trips") -> Rides:
    """In time order."""
    rides = np.fromfile(folder / f"{day}.{what}", RIDE)
    return rides[np.argsort(rides["start"], kind="stable")]


def take_in(sources: Sequence[Source], folder: Path, on_road: OnRoad | None, progress: Progress) -> Intake:
    """Goes on from the last file, or the last batch of GPS records, that an earlier run finished in this folder."""
    reader = _Reader(folder, sources[0])
    if reader.intake.is_complete:
        return reader.intake
    tables = [source for source in sources if source.kind is not Kind.GPS]
    for source in tables[len(reader.intake.files) :]:
        if source.kind is Kind.DELIVERIES:
            reader.add_deliveries(source, read_deliveries(source, progress))
        else:
            reader.add_trips(source, trips_of(source, progress, with_arrivals=True))
        reader.save()
    if tracked := [source for source in sources if source.kind is Kind.GPS]:
        reader.add_gps(tracked, on_road, progress)
    reader.intake.is_complete = True
    reader.save()
    shutil.rmtree(folder / _ARCHIVE, ignore_errors=True)
    return reader.intake


def _as_last_saved(folder: Path) -> Intake:
    """Rides that were stored after that are taken off again. If any are missing, the folder is emptied."""
    with suppress(OSError, ValueError):
        intake = Intake.model_validate_json((folder / _NOTES).read_bytes())
        counts = {"trips": intake.trips, "deliveries": intake.deliveries}
        sizes = {folder / f"{day}.{what}": n * RIDE.itemsize for what in counts for day, n in counts[what].items()}
        if all(path.stat().st_size >= size for path, size in sizes.items()):
            for path in [path for what in counts for path in folder.glob(f"*.{what}")]:
                os.truncate(path, sizes.get(path, 0))
            return intake
    shutil.rmtree(folder)
    folder.mkdir()
    return Intake()


class _Reader:
    def __init__(self, folder: Path, first: Source) -> None:
        self.intake, self._folder, self._options = _as_last_saved(folder), folder, first.options

    def save(self) -> None:
        write_whole(self._folder / _NOTES, self.intake.model_dump_json().encode())

    def add_trips(self, source: Source, trips: Trips) -> None:
        rides = self._blank(len(trips), trips.taxis)
        rides["start"], rides["origin"], rides["destination"] = trips.times, trips.origins, trips.destinations
        rides["party"], rides["end"] = trips.parties, np.nan if trips.arrivals is None else trips.arrivals
        self._store(rides, "trips", self.intake.trips)
        self._note(source, len(trips), trips.skipped)
        self._assume(source, trips.origins)

    def add_deliveries(self, source: Source, deliveries: Deliveries) -> None:
        rides = self._blank(len(deliveries), deliveries.taxis)
        rides["start"], rides["end"], rides["metres"] = deliveries.starts, deliveries.ends, deliveries.metres
        self._store(rides, "deliveries", self.intake.deliveries)
        self._note(source, len(deliveries), deliveries.skipped)
        fares = deliveries.fares[~np.isnan(deliveries.fares)]
        self.intake.fares = np.add(self.intake.fares, (fares.sum(), len(fares))).tolist()

    def add_gps(self, sources: Sequence[Source], on_road: OnRoad | None, progress: Progress) -> None:
        intake = self.intake
        intake.files = [file for file in intake.files if file.kind is not Kind.GPS]  # the archive tells of them again
        self.save()
        with open_archive(self._folder / _ARCHIVE) as archive:
            for source in sources:
                self._note(source, *archive.add(source, progress))
            for fixes in archive.tracks(progress, intake.batches_cleaned):
                self._add_fixes(fixes, on_road)
                self._assume(sources[0], fixes.position)
                intake.batches_cleaned += 1
                self.save()

    def _add_fixes(self, fixes: Fixes, on_road: OnRoad | None) -> None:
        """Beside trip tables they give only the fleet's driving, or each trip would count twice."""
        intake, cleaned = self.intake, clean(fixes, self._options.datum, on_road)
        rides, no_trips = rides_in(cleaned.fixes)
        intake.dropped = dict(Counter(intake.dropped) + cleaned.dropped + no_trips)
        intake.taxis_tracked += len(np.unique(fixes.taxi))
        intake.taxis_dropped += cleaned.taxis_dropped
        for quarter, sums in driving_by_quarter(cleaned.fixes).items():
            intake.driving[quarter] = (sums + intake.driving.get(quarter, 0)).tolist()
        if not any(file.kind in (Kind.TRIPS, Kind.PATHS) for file in intake.files):
            self._store(rides, "trips", intake.trips)

    def _blank(self, count: int, taxis: list[str] | None) -> Rides:
        rides = np.zeros(count, RIDE)
        rides["metres"], rides["taxi"] = np.nan, UNKNOWN
        if taxis:
            numbers = self.intake.taxi_numbers
            rides["taxi"] = [numbers.setdefault(taxi, len(numbers)) if taxi else UNKNOWN for taxi in taxis]
        return rides

    def _store(self, rides: Rides, what: str, counts: dict[date, int]) -> None:
        days = days_of(rides["start"], self._options.times.zone or UTC)
        for ordinal in np.unique(days).tolist():
            day, own = date.fromordinal(ordinal), rides[days == ordinal]
            counts[day] = counts.get(day, 0) + len(own)
            with (self._folder / f"{day}.{what}").open("ab") as file:
                file.write(own.tobytes())

    def _assume(self, source: Source, positions: Floats) -> None:
        self.intake.assumptions = list(dict.fromkeys([*self.intake.assumptions, *assumptions(source, positions)]))

    def _note(self, source: Source, rows: int, skipped: dict[str, int]) -> None:
        self.intake.files.append(FileRead(name=source.layout.path.name, kind=source.kind, rows=rows, skipped=skipped))
