"""Monaco and two parts of Shenzhen."""

from functools import cache

import networkx
import numpy as np
import osmium
import pytest

from coride.model.errors import InputError
from coride.model.gcj02 import from_gcj02, to_gcj02
from coride.model.geo import LatLon
from coride.roads.gazetteer import Gazetteer
from coride.roads.importing.source import read_source
from coride.roads.labelling import hub_labels
from coride.roads.travel import TravelTable, fastest_path
from tests.maps import as_city

MONACO, NANSHAN, FUTIAN = "monaco.osm.pbf", "shenzhen-nanshan.osm", "shenzhen-futian.graphml"


@pytest.fixture(scope="module")
def city(shared):
    return cache(lambda name: as_city(read_source(shared / "data" / "osm" / name)))


@pytest.mark.parametrize("name", [MONACO, NANSHAN, FUTIAN])
def test_routes_agree_with_networkx(city, name):
    network, graph = city(name).network, networkx.MultiDiGraph()
    graph.add_weighted_edges_from(
        (a, b, seconds * 10**7 + metres) for a, b, metres, seconds, *_ in network.links.tolist()
    )
    assert networkx.is_strongly_connected(graph)
    ways = TravelTable.of(network), TravelTable(hub_labels(network))
    for start in np.random.default_rng(0).integers(len(network), size=12).tolist():
        ends, weights = np.array(list(networkx.single_source_dijkstra_path_length(graph, start).items())).T
        assert all((each.between(start, ends) == np.column_stack(np.divmod(weights, 10**7))).all() for each in ways)
        assert fastest_path(network, start, int(ends[-1]))[:2] == divmod(weights[-1], 10**7)


def test_futians_links_are_its_files_own_edges_with_their_lengths(city, shared):
    given, network = (
        networkx.read_graphml(shared / "data" / "osm" / FUTIAN, force_multigraph=True),
        city(FUTIAN).network,
    )
    links = [(network.ids[a], network.ids[b], metres) for a, b, metres, *_ in network.links.tolist()]
    whole = [(a, b, metres) for a, b, metres in links if "+" not in a + b]
    assert len(whole) > 2000
    for a, b, metres in whole:
        edges = [edge for edge in given[a][b].values() if abs(float(edge["length"]) - metres) <= 1]
        assert any("footway" not in edge["highway"] for edge in edges)


def test_no_route_in_monaco_drives_against_a_one_way_street_or_makes_a_banned_turn(city, shared):
    """Against the file itself, node by node."""
    network, ways, against, banned = city(MONACO).network, {}, set(), set()
    for thing in osmium.FileProcessor(shared / "data" / "osm" / MONACO, osmium.osm.WAY | osmium.osm.RELATION):
        if thing.is_way():
            ways[thing.id] = nodes = [str(node.ref) for node in thing.nodes]
            if thing.tags.get("oneway") == "yes" and "highway" in thing.tags and "oneway:psv" not in thing.tags:
                against |= {
                    (nodes[b], nodes[a])
                    for a in range(len(nodes))
                    for b in range(a + 1, len(nodes))
                    if nodes[0] != nodes[-1]
                }
        elif "restriction" in thing.tags and "except" not in thing.tags:
            roles = {member.role: member.ref for member in thing.members}
            banned.add((f"{roles['via']}/{roles['from']}", roles["to"], thing.tags["restriction"].startswith("only_")))
    ids = network.ids.tolist()
    pairs = [(ids[a], ids[b]) for a, b in network.links[["tail", "head"]].tolist()]
    plain = {(a.split("/")[0], b.split("/")[0]) for a, b in pairs}
    # A pair of junctions may also be joined the other way by another street, as round a traffic island.
    assert len(against) > 1000
    wrong = [pair for pair in plain & against if sum(set(pair) <= set(nodes) for nodes in ways.values()) == 1]
    assert wrong == []
    turns = [
        (b.split("/")[0] in ways[to], only) for copy, to, only in banned for a, b in pairs if a == copy and "+" not in b
    ]
    assert len(turns) > 10
    assert all(is_onto == only for is_onto, only in turns)


@pytest.mark.parametrize(
    ("name", "typed", "found"),
    [
        (MONACO, "casino de monte", "Casino de Monte Carlo"),
        (MONACO, "bd albert", "Boulevard Albert 1er"),
        (MONACO, "stade luis 2", "Stade Louis II"),
        (MONACO, "HOPITAL", "Hôpital"),
        (MONACO, "avenue des papalins 6", "6 Avenue des Papalins"),
        (MONACO, "grimadli & florestine", "Rue Grimaldi & Rue Princesse Florestine"),
        (FUTIAN, "景田路", "景田路"),
        (FUTIAN, "景田路与新闻路交叉口", "景田路 & 新闻路"),
        (FUTIAN, "新闻路＆景田", "新闻路 & 景田路"),
        (FUTIAN, "深男大道", "深南大道"),
        (FUTIAN, " (22.54443, 114.03979) ", "景田路 & 新闻路"),
    ],
)
def test_place_search(city, name, typed, found):
    assert Gazetteer(city(name)).search(typed)[0].name == found


def test_nonsense_finds_nothing_and_swapped_coordinates_get_a_hint(city):
    gazetteer = Gazetteer(city(MONACO))
    assert gazetteer.search("xqzzkw") == gazetteer.search("") == gazetteer.search("&") == []
    with pytest.raises(InputError, match="swapped"):
        gazetteer.search("7.4206, 43.7347")


def test_every_junction_has_a_readable_name(city):
    monaco = city(MONACO)
    assert not [name for name in map(monaco.place_name, range(len(monaco.network))) if name.startswith("Junction")]


def test_a_corner_in_gcj02_is_the_same_point(city):
    corner, futian = np.array([22.5444302, 114.0397861]), city(FUTIAN)
    shifted = to_gcj02(corner)
    assert np.hypot(*futian.network.projection.to_map(shifted) - futian.network.projection.to_map(corner)) > 500
    assert from_gcj02(shifted) == pytest.approx(corner, abs=1e-8)
    assert futian.place_name(futian.snapper.snap(LatLon(*from_gcj02(shifted)))) == "景田路 & 新闻路"
