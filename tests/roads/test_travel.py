from dataclasses import replace
from itertools import pairwise

import networkx
import pytest

from coride.model.errors import InputError
from coride.model.geo import LatLon
from coride.model.units import NOWHERE
from coride.roads import travel
from coride.roads.network import RoadClass
from coride.roads.travel import TravelTable, fastest_path
from tests.towns import PROJECTION, street, town, uneven_grid


@pytest.mark.parametrize("seed", range(4))
def test_paths_agree_with_networkx(seed):
    network = uneven_grid(seed).network
    graph = networkx.DiGraph()
    graph.add_weighted_edges_from(
        (a, b, seconds * 10**6 + metres) for a, b, metres, seconds, *_ in network.links.tolist()
    )
    table = TravelTable.of(network)
    for start, weights in networkx.all_pairs_dijkstra_path_length(graph):
        for end, weight in weights.items():
            single = fastest_path(network, start, end)
            assert table.leg(start, end) == single[:2] == divmod(weight, 10**6)
            for path in (single.junctions, table.path(network.graph, start, end)):
                assert sum(graph[a][b]["weight"] for a, b in pairwise(path)) == weight


def test_of_equally_fast_paths_the_shorter_is_taken():
    links = [(0, 1, 900, 60), (0, 1, 700, 60), (0, 1, 100, 61), (1, 0, 500, 50)]
    assert TravelTable.of(town([(0, 0), (500, 0)], links).network).leg(0, 1) == (60, 700)


def test_a_city_too_large_for_the_table_is_refused(monkeypatch):
    monkeypatch.setattr(travel, "MAX_TABLE_JUNCTIONS", 20)
    with pytest.raises(InputError, match="21 junctions; dispatch takes at most 20"):
        TravelTable.of(street(21).network)


def test_a_dropoff_on_a_one_way_stub_goes_to_where_the_taxi_can_leave():
    city = town([(0, 0), (1000, 0), (1100, 0)], [(0, 1, 1000, 100), (1, 0, 1000, 100), (1, 2, 100, 10)])
    stub = LatLon(*city.network.positions[2])
    assert replace(city, network=city.network.connected()).snapper.snap(stub) == 1


def test_a_street_is_chosen_over_a_nearer_motorway():
    city = town(
        [(0, 0), (1000, 0), (1000, 30)], [(0, 1, 1000, 100), (1, 0, 1000, 100), (0, 2, 1000, 40), (2, 0, 1000, 40)]
    )
    city.network.links["road_class"][2:] = RoadClass.MOTORWAY
    assert city.snapper.snap(LatLon(*PROJECTION.to_earth((1000, 25)))) == 1


def test_off_the_map_and_swapped_positions():
    snapper = street().snapper
    assert snapper.snap_all(PROJECTION.to_earth([(2100, 200), (2000, 400)])).tolist() == [2, NOWHERE]
    with pytest.raises(InputError, match=r"off the map.*swapped"):
        snapper.snap(LatLon(60.0, 22.5))
