from datetime import UTC

import duckdb
import pytest

from coride.model.errors import InputError
from coride.tables.fleet import read_fleet
from coride.tables.kinds import ReadOptions, recognise
from coride.tables.survey import Survey
from coride.tables.times import TimeOptions
from coride.tables.trips import read_trips

ROW = "2024-03-01 08:00,x,40.75,-73.99,40.76,-73.98\n"


def survey(tmp_path, content, columns=""):
    (path := tmp_path / "file.csv").write_text(content)
    return Survey.of(recognise(path, ReadOptions(columns=columns)))


@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("", "time,-,from_lat,from_lon,to_lat,to_lon"),
        ("", "Pickup time,from_lon=4,from_lat=3,to_lat=5,to_lon=6"),
        ("Heure,Note,A,B,C,D\n", "time,-,from_lat,from_lon,to_lat,to_lon"),
        ("Heure,Note,from_lat,from_lon,to_lat,to_lon\n", "time=heure"),
        ("time,party,from_lat,from_lon,to_lat,to_lon\n", "party="),
        ("time,x,from_lon,from_lat,to_lat,to_lon\n", "from_lat=from_lon,from_lon=from_lat"),
    ],
)
def test_columns_can_be_named_in_order_or_by_title(tmp_path, header, columns):
    trips = survey(tmp_path, header + ROW * 2, columns).records
    assert (trips.origins.tolist(), trips.skipped) == ([[40.75, -73.99]] * 2, {})


@pytest.mark.parametrize(
    ("columns", "complaint"),
    [
        ("", "no column named time.*--columns time=TITLE"),
        ("when=Heure", "'when' is not one of id, time"),
        ("time=Hour", "no column 'Hour' to read as time"),
        ("time=9", "no column 9 to read as time"),
        ("time,time", "given twice"),
    ],
)
def test_a_wrong_choice_of_columns_is_named(tmp_path, columns, complaint):
    with pytest.raises(InputError, match=complaint):
        survey(tmp_path, "Heure,Note,from_lat,from_lon,to_lat,to_lon\n" + ROW, columns)


def test_rows_of_another_layout_and_a_cut_one_are_skipped_and_written_out(tmp_path):
    found = survey(tmp_path, ROW + "1," + ROW + ROW, "time,-,from_lat,from_lon,to_lat,to_lon")
    assert found.records.skipped == {"another number of columns": 1}
    found = survey(tmp_path, "time,x,from_lat,from_lon,to_lat,to_lon\n" + ROW + ROW[:30])
    assert list(found.skipped_rows())[1:] == [[3, "the file cut short", "2024-03-01 08:00", "x", "40.75", "-73.9"]]


def test_a_path_says_which_coordinate_it_took_to_be_first(tmp_path):
    content = 'time,polyline\n2024-03-01 08:00,"[[-8.6,41.1],[-8.65,41.15],[-8.7,41.2]]"\n2024-03-01 09:00,[]\n'
    found = survey(tmp_path, content)
    assert (found.records.destinations.tolist(), found.records.skipped) == ([[41.2, -8.7]], {"no position": 1})
    assert "--columns lat_lon_path=polyline" in found.assumptions()[0]
    assert survey(tmp_path, content, "lat_lon_path=polyline").records.origins.tolist() == [[-8.6, 41.1]]


def test_a_deliverys_distance_needs_its_unit(tmp_path):
    content = "plate,start,end,distance,fare\nA,2024-03-01 23:50,00:10,2.5,12\n"
    with pytest.raises(InputError, match="--columns km=TITLE"):
        survey(tmp_path, content)
    deliveries = survey(tmp_path, content, "km=distance").records
    assert (deliveries.metres.tolist(), (deliveries.ends - deliveries.starts).tolist()) == ([2500], [1200])


def test_trips_and_fleets_in_parquet(tmp_path):
    path = tmp_path / "both.parquet"
    with duckdb.connect() as database:
        database.sql(
            """SELECT 7 id, TIMESTAMPTZ '2024-03-01 08:00:00+08' AS time, 1.5 from_lat, 2.5 from_lon, 3 to_lat,
            4 to_lon, NULL party, 5 lat, 6 lon"""
        ).write_parquet(str(path))
    trips = read_trips(path, TimeOptions(UTC))
    assert (trips.times.tolist(), trips.origins.tolist(), trips.parties.tolist()) == ([1709251200], [[1.5, 2.5]], [1])
    assert [(taxi.id, start) for taxi, start in read_fleet(path).items()] == [("7", (5, 6))]
    path.write_bytes(path.read_bytes()[:-30])
    with pytest.raises(InputError, match="cut short"):
        read_trips(path)


def test_files_as_found(shared):
    folder = shared / "data/files-as-found"
    assert read_trips(folder / "porto.csv", TimeOptions(UTC)).origins[0].tolist() == [41.141412, -8.618643]
    columns = "time=3,from_lon=7,from_lat=8,to_lon=11,to_lat=12"
    trips = read_trips(folder / "tlc-two-layouts-no-header.csv", columns=columns)
    assert (len(trips), trips.skipped["another number of columns"]) == (344, 43)
