"""Reads OpenStreetMap files: `.osm.pbf`, and `.osm` plain or compressed."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import osmium
from numpy.typing import NDArray
from osmium import osm

from coride.model.errors import InputError
from coride.model.geo import Floats
from coride.model.progress import Progress
from coride.roads.importing import osm_scenery, tags
from coride.roads.importing.found import MAX_JUNCTIONS, OSM_CREDIT, Box, Found
from coride.roads.importing.streets import Restriction, Streets, Way

_KEYS = "highway", "barrier", "restriction", *(f"restriction:{mode}" for mode in tags.MODES), *osm_scenery.KEYS


def read_osm(path: Path, box: Box, progress: Progress) -> Found:
    reader = _Reader(box)
    wanted = osmium.filter.KeyFilter(*osm_scenery.KEYS)
    try:
        things = osmium.FileProcessor(_opened(path)).with_areas(wanted).with_filter(osmium.filter.KeyFilter(*_KEYS))
        for count, thing in enumerate(things):
            reader.take(thing)
            if count % 2000 == 0:
                progress(f"Reading {path.name}: {len(reader.ways):,} roads", None)
            if len(reader.ways) > MAX_JUNCTIONS:
                raise InputError(f"{path}: more than {MAX_JUNCTIONS:,} roads; cut a city out of it with --bbox")
    except (RuntimeError, ValueError, IndexError, osmium.InvalidLocationError) as error:
        raise InputError(f"{path}: not a readable OpenStreetMap file: {error}") from None
    progress("Joining the roads", None)
    streets = Streets(reader.ways, reader.barriers)
    applied = streets.restrict(reader.restrictions)
    reader.dropped["turn restrictions: not between two roads that are kept"] += len(reader.restrictions) - applied
    network, scenery = streets.network(), reader.scenery
    shapes = scenery.shapes(network.positions) if len(network) else []
    return Found(network, shapes, scenery.landmarks(), scenery.sites, +reader.dropped, applied, OSM_CREDIT)


def _opened(path: Path) -> osmium.io.File:
    """By its content, whatever it is called. The path is absolute, since osmium would fetch one like a URL."""
    with path.open("rb") as file:
        start = file.read(32)
    kind = "pbf" if b"OSMHeader" in start else {b"\x1f\x8b": "osm.gz", b"BZ": "osm.bz2"}.get(start[:2], "osm")
    return osmium.io.File(str(path.resolve()), kind)


class _Reader:
    def __init__(self, box: Box) -> None:
        self._box, self.scenery = box, osm_scenery.Scenery(box)
        self.ways: list[Way] = []
        self.barriers: set[object] = set()
        self.restrictions: list[Restriction] = []
        self.dropped: Counter[str] = Counter()

    def take(self, thing: object) -> None:
        if isinstance(thing, osm.Node) and thing.location.valid():
            if tags.blocks_taxis(said := dict(thing.tags)):
                self.barriers.add(thing.id)
            self.scenery.take_point(said, (thing.lat, thing.lon))
        elif isinstance(thing, osm.Way):
            self._take_way(thing)
        elif isinstance(thing, osm.Relation):
            self._take_restriction(thing)
        elif isinstance(thing, osm.Area):
            rings = ([_line(outer), *map(_line, thing.inner_rings(outer))] for outer in thing.outer_rings())
            self.scenery.take_area(dict(thing.tags), rings)

    def _take_way(self, way: osm.Way) -> None:
        if "highway" not in way.tags and not any(key in way.tags for key in osm_scenery.LINE_KEYS):
            return
        line, said = _line(way.nodes), dict(way.tags)
        if not (parts := list(_parts(self._box.holds(line)))):
            return
        if "highway" not in said:
            self.scenery.take_line(said, line[~np.isnan(line[:, 0])])
        elif isinstance(road := tags.road(said), str):
            self.dropped[f"ways: {road}"] += 1
        else:
            nodes = [node.ref for node in way.nodes]
            self.ways += [Way(way.id, nodes[part], line[part], road) for part in parts]
            self.scenery.take_street(said, line[parts[0]])

    def _take_restriction(self, relation: osm.Relation) -> None:
        said = dict(relation.tags)
        kind = next(
            (said[key] for key in (*(f"restriction:{mode}" for mode in tags.MODES), "restriction") if key in said), ""
        )
        if not kind.startswith(("no_", "only_")) or set(said.get("except", "").split(";")) & set(tags.MODES):
            return
        members = [(member.role, member.type, member.ref) for member in relation.members]
        froms, tos = ([ref for role, _, ref in members if role == wanted] for wanted in ("from", "to"))
        vias = [(of, ref) for role, of, ref in members if role == "via"]
        if len(vias) == 1 and vias[0][0] == "n":
            self.restrictions += [Restriction(a, vias[0][1], b, kind.startswith("only_")) for a in froms for b in tos]
        else:
            self.dropped["turn restrictions: not through one junction"] += 1


def _line(nodes: osm.NodeRefList) -> Floats:
    """NaN for a node that the file lacks."""
    places = (node.location for node in nodes)
    return np.reshape([(at.lat, at.lon) if at.valid() else (np.nan, np.nan) for at in places], (-1, 2))


def _parts(inside: NDArray[np.bool_]) -> Iterator[slice]:
    """The runs of two or more nodes."""
    edges = [0, len(inside)] if inside.all() else np.flatnonzero(np.diff(inside, prepend=False, append=False)).tolist()
    return (slice(start, end) for start, end in zip(edges[::2], edges[1::2], strict=True) if end - start > 1)
