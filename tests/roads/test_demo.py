import numpy as np
import pytest
import shapely

from coride.model.units import NOWHERE
from coride.roads.city_arrays import as_arrays
from coride.roads.demo import demo_city, demo_trips
from coride.roads.demo.generating import generate
from coride.roads.network import UNNAMED, RoadClass
from coride.roads.scenery import Ground, LandmarkKind


def test_the_kept_city_is_the_one_that_its_seed_gives(tmp_path, monkeypatch):
    monkeypatch.setattr("platformdirs.user_cache_path", lambda _: tmp_path)
    made, kept = demo_city(), demo_city()
    (file,) = tmp_path.iterdir()
    file.write_bytes(file.read_bytes()[:5000])
    for again in (kept, demo_city()):
        assert all(np.array_equal(array, as_arrays(again)[name]) for name, array in as_arrays(made).items())
        assert (again.title, again.landmarks) == (made.title, made.landmarks)
        assert np.array_equal(demo_trips(again).origins, demo_trips(made).origins)


@pytest.mark.parametrize("seed", range(4))
def test_every_seed_gives_a_whole_city(seed):
    city = generate(seed)
    links = city.network.links
    ways = set(links[["tail", "head"]].tolist())
    assert city.fictional
    assert len(city.network) > 1500
    assert len(set(city.network.components())) == 1
    assert (links["name"] != UNNAMED).all()
    assert sum((head, tail) not in ways for tail, head in ways) > 200
    assert links["metres"][links["road_class"] == RoadClass.MOTORWAY].sum() > 40_000
    hubs = [each for each in city.landmarks if each.kind in (LandmarkKind.AIRPORT, LandmarkKind.STATION)]
    assert [city.place_name(city.snapper.snap(hub.position)) for hub in hubs] == [
        "Larkhaven Airport",
        "Central Station",
    ]


def test_only_main_roads_bridge_the_river(demo):
    network = demo.network
    river = shapely.Polygon(next(shape for shape in demo.shapes if shape.ground is Ground.WATER).positions)
    lines = shapely.linestrings(network.positions[np.column_stack([network.links["tail"], network.links["head"]])])
    bridges = network.links[shapely.intersects(lines, river)]
    assert len(bridges) >= 10
    assert (bridges["road_class"] > RoadClass.STREET).all()


def test_every_trip_of_the_day_is_on_the_map(demo):
    trips = demo_trips(demo)
    assert (demo.snapper.snap_all(np.vstack([trips.origins, trips.destinations])) != NOWHERE).all()


def test_the_day_has_two_rush_hours(demo):
    by_hour = np.bincount(demo_trips(demo).times % 86_400 // 3600)
    assert min(by_hour[8], by_hour[17]) > 1.8 * by_hour[12] > 5 * by_hour[3]
