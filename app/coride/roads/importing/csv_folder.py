"""Reads a street network from a folder with `nodes.csv` and `edges.csv`."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from coride.model.errors import InputError
from coride.roads.network import LINK, UNNAMED, Network
from coride.tables.numbers import LATITUDE, LONGITUDE, names, numbers, require, required_positions, unique_names
from coride.tables.table import Column, Table, read_table

_NODES = [Column("id", "node node_id osmid"), LATITUDE, LONGITUDE]
_EDGES = [
    Column("from", "source u from_node"),
    Column("to", "target v to_node"),
    Column("length_m", "length metres meters"),
    Column("time_s", "travel_time seconds"),
    Column("name", "street street_name", required=False),
]
MAX_LINK_METRES, MAX_LINK_SECONDS = 500_000, 36_000


def read_network(folder: Path) -> Network:
    """Every junction and link as given; `Network.connected` keeps the part that can be driven."""
    nodes, edges = read_table(_find(folder, "nodes"), _NODES), read_table(_find(folder, "edges"), _EDGES)
    for table in (nodes, edges):
        if not len(table):
            raise InputError(f"{table.path}: there are no rows under its header")
    junctions, places = unique_names(nodes, "id"), required_positions(nodes)
    links = np.zeros(len(edges), LINK)
    links["tail"], links["head"] = _ends(edges, "from", junctions), _ends(edges, "to", junctions)
    links["metres"] = _amounts(edges, "length_m", MAX_LINK_METRES)
    links["seconds"] = np.maximum(_amounts(edges, "time_s", MAX_LINK_SECONDS), 1)  # driving always takes time
    given = edges.cells.get("name", [""] * len(edges))
    streets = {name: index for index, name in enumerate(dict.fromkeys(filter(None, given)))}
    links["name"] = [streets.get(name, UNNAMED) for name in given]
    return Network(np.array(list(junctions)), places, links, tuple(streets))


def _find(folder: Path, stem: str) -> Path:
    files = {path.name.lower(): path for path in folder.iterdir()}
    for suffix in (".csv", ".csv.gz", ".tsv", ".xlsx"):
        if stem + suffix in files:
            return files[stem + suffix]
    raise InputError(f"{folder}: it has no {stem}.csv")


def _ends(edges: Table, column: str, junctions: dict[str, int]) -> NDArray[np.int64]:
    ends = np.array([junctions.get(name, -1) for name in names(edges, column)], dtype=np.int64)
    require(edges, column, ends >= 0, "is not an id in nodes.csv")
    return ends


def _amounts(edges: Table, column: str, most: int) -> NDArray[np.int64]:
    values = numbers(edges, column)
    require(edges, column, (values >= 0) & (values <= most), f"is not a number from 0 to {most:,}")
    return np.rint(values).astype(np.int64)
