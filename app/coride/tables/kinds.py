"""The kinds of file that hold a fleet's records, and how one is told from another."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path

from coride.model.datum import Datum
from coride.model.errors import InputError
from coride.tables.fleet import LISTED
from coride.tables.grids import grids_of
from coride.tables.layout import Chosen, Column, Layout, find_layout, parse_columns
from coride.tables.numbers import LATITUDE, LONGITUDE
from coride.tables.times import TimeOptions
from coride.tables.wishes import WISHES


class Kind(StrEnum):
    TRIPS = "trips"
    PATHS = "paths"
    GPS = "GPS records"
    DELIVERIES = "delivery records"
    FLEET = "a fleet list"


RECORDS = Kind.TRIPS, Kind.PATHS, Kind.GPS, Kind.DELIVERIES


def _end(name: str, words: str, chinese: str) -> list[Column]:
    """The two columns of one end of a trip: each word for that end, with each word for the coordinate."""
    axes = {"lat": ("lat latitude", "纬度"), "lon": ("lon lng long longitude", "经度")}
    columns = []
    for axis, (spellings, character) in axes.items():
        also = [word + spelling for word in words.split() for spelling in spellings.split()]
        columns.append(Column(f"{name}_{axis}", " ".join(also + [word + character for word in chinese.split()])))
    return columns


def _also(column: Column, names: str) -> Column:
    return column._replace(also=f"{column.also} {names}")


_ID = Column("id", "request request_id trip_id order_id 订单号 编号", required=False)
_TAXI = Column(
    "taxi",
    "taxi_id vehicle vehicle_id vehicle_num vehicle_no car_id cab_id plate plate_number medallion "
    "车牌号 车牌 车辆编号 车辆id 车号",
)
_START = Column(
    "time",
    "request_time ready pickup_datetime tpep_pickup_datetime lpep_pickup_datetime trip_pickup_datetime "
    "pickup_time start_time begin_time stime datetime timestamp 上车时间 出发时间 开始时间 时间",
)
_DATE = Column("date", "pickup_date 日期", required=False)
_ARRIVAL = Column(
    "arrival",
    "dropoff_datetime tpep_dropoff_datetime lpep_dropoff_datetime trip_dropoff_datetime dropoff_time end_time etime "
    "arrival_time 下车时间 到达时间 结束时间",
)
_OF_A_TRIP = [
    Column("party", "passenger_count passengers party_size 人数 乘客数", required=False),
    *(column._replace(required=False) for column in (_ARRIVAL, _TAXI)),
    *WISHES,
]
METRES_IN = {"km": 1000, "miles": 1609.344, "metres": 1}
COLUMNS = {
    Kind.TRIPS: [
        _ID, _START, _DATE,
        *_end("from", "from pickup origin start s o", "上车 起点 出发"),
        *_end("to", "to dropoff destination dest end e d", "下车 终点 到达"),
        *_OF_A_TRIP,
    ],
    Kind.PATHS: [
        _ID, _START, _DATE,
        Column("lon_lat_path", "polyline coordinates", required=False), Column("lat_lon_path", required=False),
        *_OF_A_TRIP,
    ],
    Kind.GPS: [
        _also(_TAXI, "device device_id id"),
        Column("time", "gps_time datetime timestamp stime 定位时间 gps时间 时间"), _DATE, LATITUDE, LONGITUDE,
        Column("occupied", "occupancy open_status status passenger hired 载客状态 载客 空重车 状态"),
        Column("speed", "速度", required=False), Column("heading", "direction 方向", required=False),
    ],
    Kind.DELIVERIES: [
        _TAXI, _also(_START, "start begin"), _DATE, _also(_ARRIVAL, "end"),
        Column("km", "distance_km trip_km 公里 里程 营运里程", required=False),
        Column("miles", "distance_miles trip_miles", required=False),
        Column("metres", "meters distance_m", required=False),
        Column("fare", "fare_amount amount 金额 车费", required=False),
    ],
    Kind.FLEET: LISTED,
}  # fmt: skip
_ONE_OF = {Kind.PATHS: {"lon_lat_path", "lat_lon_path"}, Kind.DELIVERIES: set(METRES_IN)}
_EXAMPLES = {
    Kind.TRIPS: "time,-,from_lat,from_lon,to_lat,to_lon",
    Kind.GPS: "taxi,time,lon,lat,occupied",
}


@dataclass(frozen=True)
class ReadOptions:
    """What settles an ambiguous file."""

    times: TimeOptions = field(default_factory=TimeOptions)
    datum: Datum = Datum.WGS84
    columns: str = ""
    """As `--columns` takes them."""


@dataclass(frozen=True)
class Source:
    """A file whose top has been looked at."""

    kind: Kind
    layout: Layout
    options: ReadOptions

    @property
    def is_complete(self) -> bool:
        return not self.layout.missing(COLUMNS[self.kind]) and self.has_one_of

    @property
    def has_one_of(self) -> bool:
        """Of the columns among which its kind has a choice."""
        return self.kind not in _ONE_OF or bool(_ONE_OF[self.kind] & self.layout.positions.keys())

    def require_complete(self) -> "Source":
        layout = self.layout
        if self.is_complete:
            return self
        layout.require_legible()
        if not layout.missing(COLUMNS[self.kind]):
            raise InputError(
                f"{layout.path}: it has no positions, nor a distance with its unit; "
                "give --columns km=TITLE, miles=TITLE or metres=TITLE"
            )
        if layout.header:
            example = ",".join(f"{name}=TITLE" for name in layout.missing(COLUMNS[self.kind]))
            raise InputError(f"{layout.complaint(COLUMNS[self.kind])}. Say which is which with --columns {example}")
        first = ", ".join(layout.sample[0] if layout.sample else ())[:200]
        raise InputError(
            f"{layout.complaint(COLUMNS[self.kind])}, so nothing shows which is the latitude. Its first row is: "
            f"{first}. Name its {layout.width} columns in order with --columns, such as "
            f"{_EXAMPLES[Kind.TRIPS]} for trips, or {_EXAMPLES[Kind.GPS]} for GPS records"
        )


def recognise(path: Path, options: ReadOptions, kinds: Sequence[Kind] = RECORDS) -> Source:
    """As the first kind whose columns it has, or else the one that it comes nearest to."""
    chosen = parse_columns(options.columns, [column for kind in kinds for column in COLUMNS[kind]])
    grids = grids_of(path)
    sources = [Source(kind, find_layout(path, grids, COLUMNS[kind], chosen), options) for kind in kinds]
    complete = (source for source in sources if source.is_complete)
    likely = (source for source in sources if source.kind is not Kind.PATHS or source.has_one_of)
    source = next(complete, None) or max(likely, key=lambda source: len(source.layout.positions))
    _require_found(source, chosen)
    return source


def _require_found(source: Source, chosen: Chosen) -> None:
    for name in (column.name for column in COLUMNS[source.kind]):
        if (given := chosen.get(name)) is not None and name not in source.layout.positions:
            which = given + 1 if isinstance(given, int) else repr(given)
            raise InputError(f"--columns: {source.layout.path} has no column {which} to read as {name}")
