"""Recorded trips, from a table of them or from GPS records."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from coride.model.counts import count_of
from coride.model.datum import Datum
from coride.model.errors import InputError
from coride.model.geo import Floats
from coride.model.progress import Progress, quietly
from coride.tables.faults import by_row, counted, reasons_for
from coride.tables.gps.cleaning import clean
from coride.tables.gps.rides import rides_in
from coride.tables.kinds import Kind, ReadOptions, Source, recognise
from coride.tables.numbers import names, numbers, positions
from coride.tables.table import Table, collect
from coride.tables.times import TimeOptions, join_dates, times
from coride.tables.wishes import read_wishes, times_after, unreadable

MAX_PARTY = 99
_POINT = re.compile(r"\[([^][,]*),([^][,]*)[^][]*\]")


@dataclass(frozen=True)
class Trips:
    """Columns of equal length, in the order of their source."""

    source: str
    ids: list[str]
    times: NDArray[np.int64]
    origins: Floats
    destinations: Floats
    parties: NDArray[np.int64]
    skipped: dict[str, int] = field(default_factory=dict)
    """The rows that were left out, counted by reason."""
    wishes: Mapping[str, Floats] = field(default_factory=dict)
    """Those of WISHES that the table has, with NaN for an empty cell."""
    arrivals: Floats | None = None
    """When each really ended, if that was asked for."""
    taxis: list[str] | None = None
    """Which made each, if the arrivals were asked for and the source says."""
    bad_rows: dict[int, str] = field(default_factory=dict)
    """Where in a trip table those that were left out are, and why."""

    def __len__(self) -> int:
        return len(self.ids)


def read_trips(
    path: Path,
    options: TimeOptions | None = None,
    progress: Progress = quietly,
    *,
    datum: Datum = Datum.WGS84,
    with_arrivals: bool = False,
    columns: str = "",
) -> Trips:
    source = recognise(path, ReadOptions(options or TimeOptions(), datum, columns)).require_complete()
    if with_arrivals and source.kind is not Kind.GPS and "arrival" not in source.layout.positions:
        raise InputError(f"{path}: no column named arrival; say which has the trips' ends with --columns arrival=TITLE")
    return trips_of(source, progress, with_arrivals=with_arrivals)


def trips_of(source: Source, progress: Progress = quietly, *, with_arrivals: bool = False) -> Trips:
    if source.kind is Kind.GPS:
        return _from_gps(source, progress)
    if source.kind is Kind.DELIVERIES:
        raise InputError(f"{source.layout.path}: its deliveries have no positions; if they do, give --columns")
    unused = () if with_arrivals else ("arrival", "taxi")
    used = {name: position for name, position in source.layout.positions.items() if name not in unused}
    table = collect(replace(source.layout, positions=used), progress)
    if not len(table):
        raise InputError(f"{table.path}: there are no trips under its header")
    if source.kind is Kind.PATHS:
        _take_ends_of_paths(table)
    return _from_table(table, source.options, progress)


def _from_table(table: Table, options: ReadOptions, progress: Progress) -> Trips:
    join_dates(table)
    starts = times(table, "time", options.times, progress)
    origins, destinations = positions(table, "from_lat", "from_lon"), positions(table, "to_lat", "to_lon")
    parties, wishes = _parties(table), read_wishes(table, starts, options.times)
    faults = {
        "no time": np.isnan(starts),
        "no position": np.isnan(np.hstack([origins, destinations])).any(axis=1),
        "zero coordinates": ~origins.any(axis=1) | ~destinations.any(axis=1),
        "no party size": ~((parties >= 1) & (parties <= MAX_PARTY) & (parties % 1 == 0)),
        **{f"an unreadable {name}": unreadable(table, name, values) for name, values in wishes.items()},
    }
    reasons = reasons_for(table, faults)
    if not len(good := np.flatnonzero(reasons == "")):
        swapped = 90 < abs(numbers(table, "from_lat", may_be_grouped=False)[0]) <= 180
        hint = "; are latitude and longitude swapped? Name them with --columns" if swapped else ""
        raise InputError(f"{table.path}: none of its rows is a trip; row {table.rows[0]} has {reasons[0]}{hint}")
    return Trips(
        str(table.path),
        _ids(table, good.tolist()),
        starts[good].astype(np.int64),
        options.datum.to_wgs84(origins[good]),
        options.datum.to_wgs84(destinations[good]),
        parties[good].astype(np.int64),
        counted(reasons),
        {name: values[good] for name, values in wishes.items()},
        times_after(table, "arrival", starts, options.times)[good] if "arrival" in table.cells else None,
        np.array(names(table, "taxi"), object)[good].tolist() if "taxi" in table.cells else None,
        by_row(table, reasons),
    )


def _from_gps(source: Source, progress: Progress) -> Trips:
    """In time order, and numbered so."""
    from coride.tables.gps.archive import open_archive  # DuckDB is slow to import, and a trip table has no use for it

    with open_archive() as archive:
        skipped, found = Counter(archive.add(source, progress)[1]), []
        for fixes in archive.tracks(progress):
            cleaned = clean(fixes, source.options.datum)
            rides, no_trips = rides_in(cleaned.fixes)
            skipped += cleaned.dropped + no_trips
            found.append(rides)
        taxis = archive.taxis
    rides = np.concatenate(found)
    if not len(rides := rides[np.argsort(rides["start"], kind="stable")]):
        dropped = "".join(f"; {count_of(n, 'was', 'were')} skipped with {why}" for why, n in skipped.items())
        raise InputError(f"{source.layout.path}: its records show no trip from vacant to occupied and back{dropped}")
    return Trips(
        str(source.layout.path), [str(number + 1) for number in range(len(rides))], rides["start"].copy(),
        rides["origin"].copy(), rides["destination"].copy(), rides["party"].copy(), dict(skipped),
        arrivals=rides["end"].copy(), taxis=[taxis[number] for number in rides["taxi"].tolist()],
    )  # fmt: skip


def _take_ends_of_paths(table: Table) -> None:
    """A path of one point has no destination."""
    column = "lat_lon_path" if "lat_lon_path" in table.cells else "lon_lat_path"
    paths = (_POINT.findall(cell) for cell in table.cells[column])
    ends = [(*points[0], *points[-1]) if len(points) > 1 else ("",) * 4 for points in paths]
    order = [f"{end}_{axis}" for end in ("from", "to") for axis in column.split("_")[:2]]
    table.cells.update(zip(order, map(list, zip(*ends, strict=True)), strict=True))


def _parties(table: Table) -> Floats:
    if "party" not in table.cells:
        return np.ones(len(table))
    parties = numbers(table, "party", may_be_grouped=False)
    # Meters record 0, or nothing, when the driver did not key the number in.
    parties[(parties == 0) | [not cell for cell in table.cells["party"]]] = 1
    return parties


def _ids(table: Table, indexes: list[int]) -> list[str]:
    """The table's own ids, or else each trip's number. A repeated id gets its row added, and so stays apart."""
    given = names(table, "id") if "id" in table.cells else [""] * len(table)
    ids: dict[str, None] = {}
    for index in indexes:
        name = given[index] or str(index + 1)
        while name in ids:
            name += f"#{table.rows[index]}"
        ids[name] = None
    return list(ids)
