"""A block of 300 m by 200 m: 1 and 2 along its south side, 4 and 3 along its north."""

import gzip

import pytest

from coride.model.errors import InputError
from coride.roads.city_folder import open_city, save_city
from coride.roads.importing import tags
from coride.roads.importing.found import Box
from coride.roads.importing.source import read_source
from coride.roads.scenery import Ground
from coride.roads.travel import fastest_path
from tests.maps import as_city, osm, position

NODES = {1: (0, 0), 2: (300, 0), 3: (300, 200), 4: (0, 200)}
STREET = {"highway": "residential"}
WAYS = {10: ([1, 2], STREET), 11: ([2, 3], STREET), 12: ([3, 4], STREET), 13: ([4, 1], STREET)}


@pytest.fixture
def block(tmp_path):
    def block(nodes=(), ways=(), restrictions=(), box=None):
        path = osm(tmp_path / "block.osm", NODES | dict(nodes), WAYS | dict(ways), restrictions)
        return read_source(path, box or Box())

    return block


def drive(found, start, end):
    """Seconds and metres between two nodes, or a copy of the last."""
    ids = found.network.ids.tolist()
    ends = [index for index, name in enumerate(ids) if name.split("/")[0] == str(end)]
    return min(fastest_path(found.network, ids.index(str(start)), each)[:2] for each in ends)


@pytest.mark.parametrize(
    ("tags", "there", "back"),
    [
        ({}, 300, 300),
        ({"oneway": "yes"}, 300, 700),
        ({"oneway": "-1"}, 700, 300),
        ({"junction": "roundabout"}, 300, 700),
        ({"junction": "roundabout", "oneway": "no"}, 300, 300),
        ({"highway": "motorway"}, 300, 700),
        ({"oneway": "yes", "oneway:psv": "no"}, 300, 300),
        ({"oneway": "reversible"}, 700, 700),
        ({"highway": "footway"}, 700, 700),
        ({"access": "private"}, 700, 700),
        ({"motor_vehicle": "no"}, 700, 700),
        ({"access": "no", "taxi": "yes"}, 300, 300),
        ({"access": "yes", "motorcar": "no"}, 700, 700),
        ({"access": "destination"}, 300, 300),
        ({"highway": "service", "service": "parking_aisle"}, 700, 700),
    ],
)
def test_one_way_streets_and_access(block, tags, there, back):
    found = block(ways={10: ([1, 2], STREET | tags)})
    assert (drive(found, 1, 2)[1], drive(found, 2, 1)[1]) == (there, back)


@pytest.mark.parametrize(
    ("tags", "there", "back"),
    [
        ({}, 43, 43),
        ({"maxspeed": "54"}, 20, 20),
        ({"maxspeed": "20 mph"}, 34, 34),
        ({"maxspeed": "FR:urban"}, 22, 22),
        ({"maxspeed": "54;36"}, 30, 30),
        ({"maxspeed": "signals"}, 43, 43),
        ({"maxspeed": "0"}, 43, 43),
        ({"maxspeed": "54", "maxspeed:backward": "36"}, 20, 30),
    ],
)
def test_speed_limits(block, tags, there, back):
    found = block(ways={10: ([1, 2], STREET | tags)})
    assert (drive(found, 1, 2)[0], drive(found, 2, 1)[0]) == (there, back)


@pytest.mark.parametrize(
    ("tags", "metres"),
    [({"barrier": "bollard"}, 700), ({"barrier": "gate"}, 300), ({"barrier": "gate", "access": "private"}, 700)],
)
def test_barriers(block, tags, metres):
    assert drive(block({5: (150, 0, tags)}, {10: ([1, 5, 2], STREET)}), 1, 2)[1] == metres


@pytest.mark.parametrize(
    ("restriction", "metres"),
    [
        ((20, 1, 10, {"restriction": "no_straight_on"}), 800),
        ((20, 1, 13, {"restriction": "only_left_turn"}), 800),
        ((20, 1, 10, {"restriction": "only_straight_on"}), 400),
        ((20, 1, 10, {"restriction": "no_straight_on", "except": "bicycle;psv"}), 400),
        ((20, 1, 10, {"restriction:hgv": "no_straight_on"}), 400),
    ],
)
def test_turn_restrictions_bind_only_those_who_come_that_way(block, restriction, metres):
    found = block({5: (-100, 0)}, {20: ([5, 1], STREET)}, [restriction])
    assert (drive(found, 5, 2)[1], drive(found, 4, 5)[1], drive(found, 1, 2)[1]) == (metres, 300, 300)


def test_one_restriction_right_after_another(block):
    restrictions = [(20, 1, 10, {"restriction": "only_straight_on"}), (10, 2, 11, {"restriction": "no_left_turn"})]
    found = block({5: (-100, 0)}, {20: ([5, 1], STREET)}, restrictions)
    assert (found.restrictions, drive(found, 5, 3)[1]) == (2, 1200)


def test_what_was_dropped_is_counted(block):
    nodes = {5: (900, 900), 6: (990, 900), 7: (-90, 0)}
    ways = {20: ([5, 6], STREET), 21: ([1, 7], STREET | {"oneway": "yes"}), 22: ([1, 3], {"highway": "steps"})}
    assert block(nodes, ways, [(22, 1, 10, {"restriction": "no_left_turn"})]).dropped == {
        "junctions": 3,
        "links": 3,
        "ways: not for cars": 1,
        "turn restrictions: not between two roads that are kept": 1,
    }


def test_a_way_with_nodes_that_the_file_lacks_keeps_the_rest(block):
    assert drive(block(ways={10: ([99, 1, 2, 98], STREET)}), 1, 2)[1] == 300


def test_a_box_cuts_out_a_part(block):
    south, west = position(-50, -50)
    found = block({5: (5000, 0)}, {20: ([2, 5], STREET)}, box=Box(west, south, *position(350, 250)[::-1]))
    assert sorted(found.network.ids.tolist()) == ["1", "2", "3", "4"]
    with pytest.raises(InputError, match="no roads for cars within --bbox"):
        block(box=Box(1, 1, 2, 2))


def test_a_street_keeps_its_shape_and_a_long_one_has_places_to_stop(block):
    city = as_city(block({5: (0, -500), 6: (300, -500)}, {20: ([1, 5, 6, 2], STREET | {"name": "Long Lane"})}))
    stop = city.snapper.snap(position(150, -510))
    assert city.place_name(stop) == "Long Lane"
    path = fastest_path(city.network, city.snapper.snap(position(0, 0)), stop)
    line = city.network.projection.to_earth(city.outline.of_path(path.junctions))
    assert path.metres == 650
    assert any(corner == pytest.approx(position(0, -500), abs=1e-6) for corner in line)


@pytest.mark.parametrize("tags", [{"tunnel": "yes"}, {"bridge": "viaduct"}, {"highway": "motorway", "oneway": "no"}])
def test_a_street_25_m_away_is_chosen_over_a_tunnel_or_motorway_5_m_away(block, tags):
    ways = {20: ([1, 5], STREET | tags), 21: ([5, 3], STREET | tags)}
    city = as_city(block({5: (280, 30)}, ways))
    assert city.network.ids[city.snapper.snap(position(275, 27))] == "2"


def test_scenery_and_places_are_kept_in_the_citys_folder(block, tmp_path):
    nodes = {5: (50, 50), 6: (250, 50), 7: (150, 150), 8: (-2000, -300), 9: (2000, -300)}
    nodes[20] = (
        290,
        100,
        {"addr:housenumber": "7", "addr:street": "深南大道", "name": "咖啡", "name:en": "Café", "amenity": "cafe"},
    )
    ways = {30: ([5, 6, 7, 5], {"leisure": "park", "name": "Green"}), 31: ([8, 9], {"natural": "coastline"})}
    save_city(as_city(block(nodes, ways)), tmp_path / "city")
    city = open_city(tmp_path / "city")
    assert [(site.name, site.also) for site in city.sites] == [("深南大道7号", ""), ("咖啡", "Café"), ("Green", "")]
    (park, sea), coast = city.shapes, position(0, -300).lat
    assert (park.ground, sea.ground, [each.name for each in city.landmarks]) == (Ground.PARK, Ground.SEA, ["Green"])
    assert sea.positions[:, 0].max() == pytest.approx(coast, abs=1e-6)


@pytest.mark.parametrize(
    ("change", "complaint"),
    [
        (lambda data: data[:-40], "not a readable OpenStreetMap file"),
        (lambda data: b"", "not OpenStreetMap"),
        (lambda data: b"<graphml><graph", "not readable GraphML"),
        (lambda data: data.replace(b"residential", b"footway"), "no roads for cars"),
    ],
)
def test_a_bad_file_is_named(tmp_path, change, complaint):
    path = osm(tmp_path / "block.osm", NODES, WAYS)
    path.write_bytes(change(path.read_bytes()))
    with pytest.raises(InputError, match=f"block.osm: .*{complaint}"):
        read_source(path)


def test_a_file_is_known_by_its_content(tmp_path):
    (path := tmp_path / "map").write_bytes(gzip.compress(osm(tmp_path / "block.osm", NODES, WAYS).read_bytes()))
    assert len(read_source(path).network) == 4


def test_names_that_look_alike_are_one_street():
    spellings = "Rue Émile", "Rue\N{NO-BREAK SPACE}Émile", "Rue  E\N{COMBINING ACUTE ACCENT}mile "
    assert {tags.road({"highway": "residential", "name": name}).name for name in spellings} == {"Rue Émile"}
