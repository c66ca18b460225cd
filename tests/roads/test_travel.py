from dataclasses import replace
from itertools import pairwise

import networkx
import numpy as np
import pytest

from coride.model.errors import InputError
from coride.model.geo import LatLon
from coride.model.units import NOWHERE
from coride.roads.labelling import hub_labels
from coride.roads.network import RoadClass
from coride.roads.straight_line import StraightLine
from coride.roads.travel import TravelTable, fastest_path
from tests.towns import PROJECTION, street, town, uneven_grid


@pytest.mark.parametrize("seed", range(4))
def test_paths_agree_with_networkx(seed):
    network = uneven_grid(seed).network
    graph = networkx.DiGraph()
    graph.add_weighted_edges_from(
        (a, b, seconds * 10**6 + metres) for a, b, metres, seconds, *_ in network.links.tolist()
    )
    table = TravelTable(hub_labels(network)) if seed % 2 else TravelTable.of(network)
    for start, weights in networkx.all_pairs_dijkstra_path_length(graph):
        for end, weight in weights.items():
            single = fastest_path(network, start, end)
            assert table.leg(start, end) == single[:2] == divmod(weight, 10**6)
            for path in (single.junctions, table.path(network.graph, start, end)):
                assert sum(graph[a][b]["weight"] for a, b in pairwise(path)) == weight


def test_a_table_is_right_around_loops_dead_ends_and_islands():
    links = [(0, 0, 5, 1), (0, 1, 100, 10), (1, 2, 200, 20), (2, 0, 300, 30), (2, 3, 400, 40), (1, 1, 5, 1)]
    network = town([(100 * n, 0) for n in range(5)], links).network
    table = TravelTable.of(network)
    assert [table.leg(0, end) for end in range(4)] == [(0, 0), (10, 100), (30, 300), (70, 700)]
    for start, end in np.ndindex(5, 5):
        assert table.leg(start, end) == fastest_path(network, start, end)[:2]


def test_of_equally_fast_paths_the_shorter_is_taken():
    links = [(0, 1, 900, 60), (0, 1, 700, 60), (0, 1, 100, 61), (1, 0, 500, 50)]
    assert TravelTable.of(town([(0, 0), (500, 0)], links).network).leg(0, 1) == (60, 700)


def test_a_city_too_large_for_a_table_gets_labels_which_are_kept_and_mended(monkeypatch, tmp_path):
    monkeypatch.setattr("coride.roads.city.MAX_TABLE_JUNCTIONS", 20)
    city = replace(street(21), folder=tmp_path)
    assert (city.travel(0).table, city.travel(0).leg(20, 3)) == (None, (1700, 17_000))
    stored = (tmp_path / "labels.npz").read_bytes()
    (tmp_path / "labels.npz").write_bytes(stored[:300])
    assert city.travel(0).leg(0, 20) == (2000, 20_000)
    assert replace(street(22), folder=tmp_path).travel(0).leg(0, 21) == (2100, 21_000)
    monkeypatch.setattr("coride.roads.label_file.hub_labels", None)
    assert replace(street(22), folder=tmp_path).travel(0).leg(21, 0) == (2100, 21_000)


def test_labels_agree_with_the_table_on_every_pair_of_the_demo_city(demo):
    everywhere = np.arange(len(demo.network))
    labelled = TravelTable(hub_labels(demo.network), points=demo.network.points)
    assert (labelled.among(everywhere) == TravelTable.of(demo.network).table).all()


def test_straight_lines_are_lengthened_and_driven_at_one_speed():
    model = StraightLine(detour_factor=1.5, kmh=36)
    ends = PROJECTION.to_earth([(0, 0), (3000, 4000)])
    city = replace(street(), network=model.network(np.vstack([ends, ends, (0.0, 0.0)])), straight_line=model)
    start, end, far_out = city.snapper.snap_all([*ends, (0, 0)]).tolist()
    travel = city.travel(0)
    assert (travel.leg(start, end), far_out) == ((750, 7500), NOWHERE)
    assert len(travel.path(city.network.graph, start, end)) > 10
    assert "straight lines × 1.5 at 36 km/h" in city.title


def test_a_fix_across_the_median_stays_on_its_own_carriageway():
    eastward, westward = [(0, 1, 1000, 60), (1, 2, 12, 5)], [(2, 3, 1000, 60), (3, 0, 12, 5)]
    snapper = town([(0, 0), (1000, 0), (1000, 12), (0, 12)], eastward + westward).snapper
    fix = LatLon(*PROJECTION.to_earth((500, 8)))
    fixes = [fix, fix, PROJECTION.to_earth((500, 900))]
    assert snapper.next_junctions(fixes, [90, 270, 90]).tolist() == [1, 3, NOWHERE]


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
