import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from coride.fares.tariff import bundled_tariffs, load_tariff
from coride.model.errors import InputError
from coride.roads.city_folder import open_city, save_city
from coride.roads.importing.csv_folder import read_network
from coride.roads.saved_places import saved_places
from coride.roads.travel import fastest_path
from tests.towns import street

SAMPLES = Path(__file__).parent / "samples"


def test_a_city_stored_in_format_1_opens_whole():
    city = open_city(SAMPLES / "format-1")
    assert (city.name, city.zone.key, city.tariff) == ("Triangle", "Asia/Shanghai", "shenzhen-2017")
    assert city.network.ids.tolist() == ["a", "b", "c"]
    assert city.network.positions.tolist() == [[22.54, 114.05], [22.54, 114.06], [22.55, 114.06]]
    assert fastest_path(city.network, 1, 0) == (330, 2630, [1, 2, 0])
    assert city.place_name(1) == "Second Street & 深南大道"


def test_a_city_stored_in_format_2_opens_whole():
    city = open_city(SAMPLES / "format-2")
    assert (city.name, city.zone.key, city.credit) == ("Bend", "Europe/Monaco", "© OpenStreetMap contributors")
    assert (city.network.ids.tolist(), len(city.network.bends)) == (["1", "2"], 2)
    assert (fastest_path(city.network, 0, 1)[:2], city.hours[7:9]) == ((70, 361), (3600, 1800))
    assert ([shape.ground for shape in city.shapes], [each.name for each in city.landmarks]) == (["park"], ["Green"])
    assert [site[:2] for site in (*city.sites, *saved_places(city))] == [("Green", "park"), ("Rank", "saved")]


def test_a_city_keeps_its_own_tariff_when_it_is_moved_and_never_overwrites_it(tmp_path):
    for name in ("new-york-2015", "demo"):
        save_city(replace(street(), tariff=str(bundled_tariffs()[name])), tmp_path / "first")
    moved = shutil.move(tmp_path / "first", tmp_path / "second")
    assert load_tariff(open_city(moved).tariff) == load_tariff("demo")
    assert load_tariff(moved / "tariff.toml") == load_tariff("new-york-2015")


def test_a_folder_of_other_things_is_left_alone(tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    with pytest.raises(InputError, match="not a city"):
        save_city(street(), tmp_path)
    assert [path.name for path in tmp_path.iterdir()] == ["notes.txt"]


@pytest.mark.parametrize(
    ("name", "damage", "complaint"),
    [
        ("roads.npz", lambda data: data[:200], "damaged"),
        ("city.json", lambda data: data.replace(b'"format": 2', b'"format": 3, "more": 0'), "newer coRide"),
        ("city.json", lambda data: data.replace(b"timezone", b"zone"), "zone is not a known key"),
        ("city.json", lambda data: data.replace(b"UTC", b"Moon"), "'Moon' is not a time zone"),
        ("city.json", lambda data: data[:20], "Invalid JSON"),
    ],
)
def test_damage_is_named(tmp_path, name, damage, complaint):
    save_city(street(), tmp_path)
    (tmp_path / name).write_bytes(damage((tmp_path / name).read_bytes()))
    with pytest.raises(InputError, match=f"{name}: .*{complaint}"):
        open_city(tmp_path)


@pytest.mark.parametrize(
    ("row", "complaint"),
    [
        ("a,z,5,5", "row 5: to 'z' is not an id in nodes.csv"),
        ("a,b,-5,5", "row 5: length_m '-5' is not a number"),
        ("a,b,5,", "row 5: time_s '' is not a number"),
        ('a,b,"1,200",5', "row 5: length_m '1,200' could have thousands or decimals"),
        ("a,b,1.200,5", "row 5: length_m '1.200' could have thousands or decimals"),
    ],
)
def test_a_bad_link_is_named_by_its_row(tmp_path, row, complaint):
    folder = shutil.copytree(SAMPLES / "triangle", tmp_path / "roads")
    with (folder / "edges.csv").open("a") as edges:
        edges.write(row)
    with pytest.raises(InputError, match=f"edges.csv, {complaint}"):
        read_network(folder)
