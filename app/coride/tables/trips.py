"""Tables of recorded trips."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from coride.model.datum import Datum
from coride.model.errors import InputError
from coride.model.geo import Floats
from coride.model.progress import Progress, quietly
from coride.tables.numbers import names, numbers, positions
from coride.tables.table import Column, Table, read_table
from coride.tables.times import TimeOptions, is_clock_only, times
from coride.tables.wishes import WISHES, read_wishes, times_after, unreadable

MAX_PARTY = 99


def _end(name: str, words: str, chinese: str) -> list[Column]:
    """The two columns of one end of a trip: each word for that end, with each word for the coordinate."""
    axes = {"lat": ("lat latitude", "纬度"), "lon": ("lon lng long longitude", "经度")}
    columns = []
    for axis, (spellings, character) in axes.items():
        also = [word + spelling for word in words.split() for spelling in spellings.split()]
        columns.append(Column(f"{name}_{axis}", " ".join(also + [word + character for word in chinese.split()])))
    return columns


_COLUMNS = [
    Column("id", "request request_id trip_id order_id 订单号 编号", required=False),
    Column(
        "time",
        "request_time ready pickup_datetime tpep_pickup_datetime lpep_pickup_datetime trip_pickup_datetime "
        "pickup_time start_time stime datetime timestamp 上车时间 出发时间 时间",
    ),
    Column("date", "pickup_date 日期", required=False),
    *_end("from", "from pickup origin start s o", "上车 起点 出发"),
    *_end("to", "to dropoff destination dest end e d", "下车 终点 到达"),
    Column("party", "passenger_count passengers party_size 人数 乘客数", required=False),
    *WISHES,
]
_ARRIVAL = Column(
    "arrival",
    "dropoff_datetime tpep_dropoff_datetime lpep_dropoff_datetime trip_dropoff_datetime dropoff_time end_time etime "
    "arrival_time 下车时间 到达时间",
)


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

    def __len__(self) -> int:
        return len(self.ids)


def read_trips(
    path: Path,
    options: TimeOptions | None = None,
    progress: Progress = quietly,
    *,
    datum: Datum = Datum.WGS84,
    with_arrivals: bool = False,
) -> Trips:
    table = read_table(path, [*_COLUMNS, _ARRIVAL] if with_arrivals else _COLUMNS, progress)
    if not len(table):
        raise InputError(f"{path}: there are no trips under its header")
    _join_dates(table)
    starts = times(table, "time", options or TimeOptions(), progress)
    origins, destinations = positions(table, "from_lat", "from_lon"), positions(table, "to_lat", "to_lon")
    ends, parties = np.hstack([origins, destinations]), _parties(table)
    wishes = read_wishes(table, starts, options or TimeOptions())
    faults = {
        "no time": np.isnan(starts),
        "no position": np.isnan(ends).any(axis=1),
        "zero coordinates": ~origins.any(axis=1) | ~destinations.any(axis=1),
        "no party size": ~((parties >= 1) & (parties <= MAX_PARTY) & (parties % 1 == 0)),
        **{f"an unreadable {name}": unreadable(table, name, values) for name, values in wishes.items()},
    }
    reasons = np.select(list(faults.values()), list(faults), "")
    good = np.flatnonzero(reasons == "")
    if not len(good):
        swapped = 90 < abs(numbers(table, "from_lat", may_be_grouped=False)[0]) <= 180
        hint = "; are latitude and longitude swapped?" if swapped else ""
        raise InputError(f"{path}: none of its rows is a trip; row {table.rows[0]} has {reasons[0]}{hint}")
    return Trips(
        str(path),
        _ids(table, good.tolist()),
        starts[good].astype(np.int64),
        datum.to_wgs84(origins[good]),
        datum.to_wgs84(destinations[good]),
        parties[good].astype(np.int64),
        dict(Counter(reasons[reasons != ""].tolist())),
        {name: values[good] for name, values in wishes.items()},
        times_after(table, "arrival", starts, options or TimeOptions())[good] if with_arrivals else None,
    )


def _join_dates(table: Table) -> None:
    """Where the date has a column of its own, put it before each time that lacks one."""
    for index, day in enumerate(table.cells.get("date", ())):
        if is_clock_only(time := table.cells["time"][index]):
            table.cells["time"][index] = f"{day} {time}"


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
