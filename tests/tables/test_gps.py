import gzip
from datetime import UTC, date, datetime

import duckdb
import pytest

from coride.model.errors import InputError
from coride.model.progress import Stopped
from coride.tables import text
from coride.tables.gps import archive, staging
from coride.tables.kinds import ReadOptions, recognise
from coride.tables.survey import Survey
from coride.tables.times import TimeOptions
from coride.tables.trips import read_trips
from tests.tracks import HEADER, as_text, track

EIGHT = int(datetime(2024, 3, 1, 8, tzinfo=UTC).timestamp())
ROWS = track("A", "0011100000") + track("B", "0000011110")
CLEAN = as_text(ROWS)
EXPECTED = [("A", 60, 150, [22.504, 114], [22.51, 114]), ("B", 150, 270, [22.51, 114], [22.518, 114])]


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        (path := tmp_path / "gps [1].csv").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_trips(path, TimeOptions(UTC), **options)

    return read


def understood(trips):
    columns = trips.times - EIGHT, trips.arrivals - EIGHT, trips.origins, trips.destinations
    return list(zip(trips.taxis, *(column.tolist() for column in columns), strict=True))


SAVED = {
    "clean": CLEAN,
    "backward": as_text(ROWS[::-1]),
    "gzip": gzip.compress(CLEAN.encode()),
    "UTF-16": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-be"),
    "spaces before quotes": CLEAN.replace(",2024", ', "2024').replace("0,22", '0",22'),
    "GBK": CLEAN.replace(HEADER, "车牌号,定位时间,纬度,经度,载客状态").replace(",1\n", ",重车\n").encode("gbk"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "title and empty rows": "Fixes\n\n" + CLEAN.replace("\nB", "\n,,,,\n\nB"),
    "two files joined": CLEAN.replace("\nB", f"\n{HEADER}\nB", 1),
    "degree signs": CLEAN.replace("114.0", "114.0°"),
    "date in its own column": CLEAN.replace("taxi,", "taxi,date,").replace("01 ", "01,"),
    "Unix times": as_text([[taxi, int(time.replace(tzinfo=UTC).timestamp()), *rest] for taxi, time, *rest in ROWS]),
}


@pytest.mark.parametrize("how", SAVED)
def test_records_as_people_save_them_give_the_same_trips(read, how):
    trips = read(SAVED[how])
    assert (understood(trips), trips.skipped) == (EXPECTED, {})


def test_parquet_gives_the_same_trips(tmp_path):
    (tmp_path / "gps.csv").write_text(CLEAN)
    with duckdb.connect() as database:
        database.read_csv(tmp_path / "gps.csv").write_parquet(str(tmp_path / "gps.parquet"))
    assert understood(read_trips(tmp_path / "gps.parquet")) == EXPECTED


def test_records_beyond_the_size_limit_are_read_in_pieces(read, monkeypatch):
    for module, name, value in (
        (text, "MAX_BYTES", 10), (text, "_BLOCK", 202), (staging, "_ROWS_AT_ONCE", 5),
        (archive, "FIXES_AT_ONCE", 7), (archive, "_TIMES_AT_ONCE", 3),
    ):  # fmt: skip
        monkeypatch.setattr(module, name, value)
    assert understood(read(SAVED["UTF-16"])) == understood(read(CLEAN)) == EXPECTED


def test_a_file_with_no_header_asks_for_its_columns(read):
    bare = CLEAN.removeprefix(HEADER + "\n")
    with pytest.raises(InputError, match=r"no header.*Name its 5 columns in order with --columns"):
        read(bare)
    assert understood(read(bare, columns=HEADER)) == EXPECTED
    with pytest.raises(InputError, match="swapped"):
        read(bare, columns="taxi,time,lon,lat,occupied")


def test_bad_rows_are_counted_and_listed_with_their_numbers(tmp_path):
    bad = ["A,soon,22,114,0", "A,2024-03-01 09:00,0,0,0", "A,2024-03-01 09:00,x,114,0", "A,2024-03-01 09:00,22,114,7"]
    (path := tmp_path / "gps.csv").write_text(CLEAN + "\n" + "\n".join(bad) + "\n")
    survey = Survey.of(recognise(path, ReadOptions()))
    reasons = ["no time", "zero coordinates", "no position", "no occupied flag"]
    assert survey.records.skipped == dict.fromkeys(reasons, 1)
    assert list(survey.skipped_rows())[1:] == [[23 + n, reasons[n], *bad[n].split(",")] for n in range(4)]


def test_a_file_that_is_cut_short_is_reported(read):
    assert read(CLEAN + "B,2024-03-01 08:05:00,22.5").skipped == {"the file cut short": 1}
    with pytest.raises(InputError, match="cut short"):
        read(gzip.compress(CLEAN.encode())[:-20])


@pytest.mark.parametrize("errant", [[10], [10, 11], [10, 13], [0], [29]])
def test_fixes_30_km_away_are_dropped_and_no_others(read, errant):
    rows = track("A", "0" * 8 + "1" * 12 + "0" * 10)
    for index in errant:
        rows[index][3] += 0.3
    trips = read(as_text(rows))
    assert (trips.skipped, trips.times.tolist()) == ({"an impossible jump": len(errant)}, [EIGHT + 240])


def test_a_taxi_is_dropped_at_over_a_tenth_missing_but_not_for_a_break(read):
    whole = "0011100000" * 2
    rows = track("tenth", whole[:7] + ".." + whole[9:]) + track("more", whole[:6] + "..." + whole[9:])
    trips = read(as_text(rows + track("rested", whole[:10] + "." * 70 + whole[10:])))
    assert sorted(trips.taxis) == ["rested", "rested", "tenth", "tenth"]
    assert trips.skipped == {"a taxi that is over 10% missing or errant": 17}


def test_flickers_and_trips_that_are_cut_are_no_trips(read):
    trips = read(as_text(track("A", "1100100111000111")))
    assert trips.times.tolist() == [EIGHT + 210]
    assert trips.skipped == {"a trip that is not recorded whole": 2, "a flicker of the flag": 1}


def test_reading_can_be_stopped(tmp_path):
    def stop(doing, finished):
        raise Stopped

    (path := tmp_path / "gps.csv").write_text(CLEAN)
    with pytest.raises(Stopped):
        read_trips(path, progress=stop)


def test_a_real_taxis_day(shared):
    """Its flag turns on 59 times, but 22 of those are for a second or less, as a trip begins or ends."""
    options, columns = TimeOptions(day=date(2013, 10, 22)), "taxi,time,lon,lat,occupied,speed"
    trips = read_trips(shared / "data/shenzhen/gps-one-taxi.txt.gz", options, columns=columns)
    assert (len(trips), trips.arrivals[0] - trips.times[0]) == (37, 54)
