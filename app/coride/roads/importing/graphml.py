"""Reads a street graph that OSMnx has saved as GraphML."""

import ast
import io
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import ParseError

import networkx
import numpy as np
import shapely

from coride.model.errors import InputError
from coride.model.geo import Floats
from coride.roads.importing import tags
from coride.roads.importing.found import OSM_CREDIT, Box, Found
from coride.roads.importing.streets import Streets, Way
from coride.tables.text import read_bytes

_KEYS = "highway", "service", "access", "maxspeed", "tunnel", "bridge", "name", "ref", "area", *tags.MODES


def read_graphml(path: Path, box: Box) -> Found:
    try:
        graph = networkx.read_graphml(io.BytesIO(read_bytes(path)), force_multigraph=True)
    except (ParseError, networkx.NetworkXError, KeyError, ValueError) as error:
        raise InputError(f"{path}: not readable GraphML: {error}") from None
    positions = {node: _position(path, node, said) for node, said in graph.nodes(data=True)}
    ways: dict[tuple[object, ...], Way] = {}
    dropped: Counter[str] = Counter()
    for number, (tail, head, said) in enumerate(graph.edges(data=True)):
        line = _line(said, positions[tail], positions[head])
        if not box.holds(line).all():
            continue
        if isinstance(road := _road(said, graph.is_directed()), str):
            dropped[f"edges: {road}"] += 1
        elif back := ways.get(key := (head, tail, line[::-1].tobytes())):  # a two-way street is there twice
            ways[key] = back._replace(road=back.road._replace(backward_kmh=road.forward_kmh))
        else:
            nodes = [tail, *((number, bend) for bend in range(len(line) - 2)), head]
            ways[tail, head, line.tobytes()] = Way(number, nodes, line, road)
    return Found(Streets(list(ways.values())).network(), dropped=dropped, credit=OSM_CREDIT)


def _position(path: Path, node: object, said: Mapping[str, Any]) -> tuple[float, float]:
    for lat, lon in (("y", "x"), ("lat", "lon")):
        with suppress(KeyError, ValueError):
            if abs(float(said[lat])) <= 90 and abs(float(said[lon])) <= 180:
                return float(said[lat]), float(said[lon])
    raise InputError(f"{path}: node {node} has no x and y in degrees; save the graph from OSMnx without projecting it")


def _line(said: Mapping[str, Any], tail: tuple[float, float], head: tuple[float, float]) -> Floats:
    shape = shapely.from_wkt(str(said["geometry"]), on_invalid="ignore") if "geometry" in said else None
    bends = shapely.get_coordinates(shape)[:, ::-1]
    if len(bends) and np.hypot(*(bends[0] - tail)) > np.hypot(*(bends[-1] - tail)):
        bends = bends[::-1]
    return np.vstack([tail, *bends[1:-1][Box().holds(bends[1:-1])], head])


def _road(said: Mapping[str, Any], is_directed: bool) -> tags.Road | str:
    """An edge that was made of several ways lists their values. It is as bad as the worst of them."""
    values = {key: _values(said[key]) for key in _KEYS if key in said} | {"oneway": ["yes" if is_directed else "no"]}
    values.setdefault("highway", ["road"])
    variants = range(max(map(len, values.values())))
    roads = [tags.road({key: each[min(index, len(each) - 1)] for key, each in values.items()}) for index in variants]
    if reasons := [each for each in roads if isinstance(each, str)]:
        return reasons[0]
    return min((each for each in roads if not isinstance(each, str)), key=lambda road: road.forward_kmh)


def _values(value: object) -> list[str]:
    if isinstance(value, str) and value.startswith("[") and len(value) < 10_000:
        with suppress(ValueError, SyntaxError, TypeError, RecursionError, MemoryError):
            return [str(each) for each in ast.literal_eval(value)] or [""]
    return [str(value)]
