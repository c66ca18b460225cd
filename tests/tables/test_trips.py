import gzip
from datetime import UTC, date, datetime
from zoneinfo import ZoneInfo

import openpyxl
import pytest

from coride.model.errors import InputError
from coride.tables import text
from coride.tables.fleet import read_fleet
from coride.tables.times import TimeOptions
from coride.tables.trips import read_trips

HEADER = "id,time,from_lat,from_lon,to_lat,to_lon\n"
CLEAN = HEADER + "1,2015-12-21 08:00:00,40.75,-73.99,40.76,-73.98\n2,2015-12-21 13:30:00,40.7,-74.0,40.8,-73.9\n"
TIMES = [int(datetime(2015, 12, 21, *time, tzinfo=UTC).timestamp()) for time in ((8, 0), (13, 30))]
EXPECTED = ["1", "2"], TIMES, [[40.75, -73.99], [40.7, -74.0]], [[40.76, -73.98], [40.8, -73.9]], {}
CHINESE = CLEAN.replace(HEADER, "订单号,上车时间,上车纬度,上车经度,下车纬度,下车经度\n")


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        (path := tmp_path / "trips.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_trips(path, TimeOptions(**options))

    return read


def understood(trips):
    return trips.ids, trips.times.tolist(), trips.origins.tolist(), trips.destinations.tolist(), trips.skipped


SAVED = {
    "clean": CLEAN,
    "gzip": gzip.compress(CLEAN.encode()),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16 with tabs": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-le"),
    "GBK": CHINESE.encode("gbk"),
    "Windows-1252": ("Trajets de décembre\n" + CLEAN).encode("cp1252"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "title and empty rows": "Trips, December\n\n" + CLEAN.replace("\n2", "\n,,,\n\n2"),
    "a note of two lines": CLEAN.replace("to_lon", "to_lon,note").replace("-73.98", '-73.98,"ring,\nthen wait"'),
    "two files joined": CLEAN.replace("\n2", "\n" + HEADER + "2"),
    "other names": CLEAN.replace(
        HEADER, "Trip ID,Pickup Time,Pickup Latitude,Pickup Longitude,Dropoff Lat,Dropoff Lng\n"
    ),
    "typographic minus": CLEAN.replace(",-", ",−"),
    "ids as floats": CLEAN.replace("\n1,", "\n1.0,"),
    "day first": CLEAN.replace("2015-12-21", "21.12.2015"),
    "month first, 12 hours": CLEAN.replace("2015-12-21", "12/21/2015").replace("13:30:00", "1:30 PM"),
    "month name": CLEAN.replace("2015-12-21", "21 Dec 2015"),
    "Chinese date": CLEAN.replace("2015-12-21", "2015年12月21日"),
    "date in its own column": CLEAN.replace("id,", "id,date,").replace("21 ", "21,"),
    "spreadsheet serial": CLEAN.replace("2015-12-21 13:30:00", "42359.5625"),
}


@pytest.mark.parametrize("how", SAVED)
def test_a_file_as_people_save_it_reads_like_a_clean_one(read, how):
    assert understood(read(SAVED[how])) == EXPECTED


def test_a_workbook_is_read_from_the_sheet_that_has_the_trips(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet()
    sheet.append(HEADER.strip().split(","))
    sheet.append([1, datetime(2015, 12, 21, 8), 40.75, -73.99, 40.76, -73.98])
    sheet.append([2, datetime(2015, 12, 21, 13, 30), 40.7, -74.0, 40.8, -73.9])
    book.save(tmp_path / "trips.xlsx")
    assert understood(read_trips(tmp_path / "trips.xlsx")) == EXPECTED


@pytest.mark.parametrize(
    ("written", "asks_for", "options"),
    [
        ("01/12/2015 08:00", "--day-first", {"day_first": True}),
        ("12/01/2015 08:00", "--month-first", {"day_first": False}),
        ("08:00:00", "--date", {"day": date(2015, 12, 1)}),
        ("1448956800", "--timezone", {"zone": UTC}),
        ("1448956800000", "--timezone", {"zone": UTC}),
    ],
)
def test_an_ambiguous_time_names_the_option_that_settles_it(read, written, asks_for, options):
    content = f"{HEADER}1,{written},40.75,-73.99,40.76,-73.98\n"
    with pytest.raises(InputError, match=f"trips.csv, row 2: time .*{asks_for}"):
        read(content)
    assert read(content, **options).times.tolist() == [1448956800]


def test_twenty_minutes_pass_from_0150_to_0110_when_the_clocks_go_back(read):
    rows = [
        f"{n},2015-11-01T{time},40.75,-73.99,40.76,-73.98\n" for n, time in enumerate(("01:50-04:00", "01:10-05:00"))
    ]
    first, second = read(HEADER + "".join(rows), zone=ZoneInfo("America/New_York")).times
    assert second - first == 1200


def test_bad_rows_are_skipped_and_counted_by_reason(read):
    time = "2015-12-21 09:00"
    bad = f"3,soon,1,1,2,2\n4,{time},0,0,2,2\n5,{time},nan,1,2,2\n6,{time},95,1,2,2\n7,{time},1\n8,2015-12-21,1,1,2,2\n"
    trips = read(CLEAN + bad)
    assert (trips.ids, trips.skipped) == (["1", "2"], {"no time": 2, "zero coordinates": 1, "no position": 3})


def test_a_whole_spreadsheet_serial_among_others_is_midnight(read):
    content = CLEAN.replace("2015-12-21 08:00:00", "42359").replace("2015-12-21 13:30:00", "42359.5625")
    assert read(content).times.tolist() == [TIMES[0] - 8 * 3600, TIMES[1]]


def test_repeated_ids_stay_apart(read):
    assert read(CLEAN.replace("\n2,", "\n1,")).ids == ["1", "1#3"]


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        ("", "empty"),
        (HEADER, "no trips"),
        (CLEAN.replace(",to_lon", ",colour"), "no column named to_lon"),
        (CLEAN.replace(HEADER, ""), "no header"),
        (gzip.compress(CLEAN.encode(), mtime=0)[:-20], "cut short"),
        (b"PK\x03\x04 and nothing more", "not a readable workbook"),
        (HEADER + "1,2015-12-21 08:00,114,22.5,114.1,22.6", "swapped"),
        (CLEAN.replace("\n1,", '\n"1,') + CLEAN[len(HEADER) :], "row 2: a quotation mark is left open"),
    ],
)
def test_an_unusable_file_gets_its_cause(read, content, complaint):
    with pytest.raises(InputError, match=complaint):
        read(content)


def test_the_size_limit_applies_to_the_unpacked_file(read, monkeypatch):
    monkeypatch.setattr(text, "MAX_BYTES", 2**20)
    with pytest.raises(InputError, match="limit of 1 MB"):
        read(gzip.compress(CLEAN.encode() * 20_000))


def test_a_taxi_listed_twice_is_named_with_both_rows(tmp_path):
    (path := tmp_path / "fleet.csv").write_text("id,lat,lon\nT1,1,2\nT1,3,4\n")
    with pytest.raises(InputError, match="row 3: id 'T1' is also in row 2"):
        read_fleet(path)


def test_real_files(shared):
    assert len(read_trips(shared / "data/shenzhen/trips.csv", TimeOptions(day=date(2013, 10, 22)))) == 5088
    trips = read_trips(shared / "data/files-as-found/tlc-2014.csv")
    assert trips.origins[0].tolist() == [40.736828, -73.99477]


def test_deadlines_luggage_and_sharing_are_read_and_a_bare_deadline_is_the_next_such_time(tmp_path):
    ends = "22.5,114,22.6,114.1"
    rows = [
        f"2024-03-01 23:55,{ends},00:10,2,no",
        f"2024-03-01 08:00,{ends},2024-03-01 08:30,,",
        f"2024-03-01 08:00,{ends},soon,,",
    ]
    (path := tmp_path / "trips.csv").write_text(
        "\n".join(["time,from_lat,from_lon,to_lat,to_lon,Arrive by,Bags,Share", *rows])
    )
    trips = read_trips(path)
    assert (trips.wishes["due"] - trips.times).tolist() == [900, 1800]
    assert (trips.wishes["luggage"][0], trips.wishes["share"][0], trips.skipped) == (2, 0, {"an unreadable due": 1})
