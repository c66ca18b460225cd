"""Reads any source of roads, and keeps the part of it that a taxi can drive around."""

import gzip
import zlib
from dataclasses import replace
from pathlib import Path

from coride.model.errors import InputError
from coride.model.progress import Progress, quietly
from coride.roads.importing.classify import classified
from coride.roads.importing.found import MAX_JUNCTIONS, Box, Found

WHOLE_WORLD = Box()


def read_source(source: Path, box: Box = WHOLE_WORLD, progress: Progress = quietly) -> Found:
    found = _read(source, box, progress)
    given = found.network
    if len(given) > MAX_JUNCTIONS:
        raise InputError(f"{source}: more than {MAX_JUNCTIONS:,} junctions; cut a city out of it with --bbox")
    if not len(given.links):
        where = "" if box == WHOLE_WORLD else " within --bbox, which is WEST,SOUTH,EAST,NORTH"
        raise InputError(f"{source}: it has no roads for cars{where}")
    if len(network := given.connected()) < 2:
        hint = "; a two-way street needs two rows" if source.is_dir() else ""
        raise InputError(f"{source}: no two junctions can be driven between both ways{hint}")
    found.dropped["junctions"] = len(given) - len(network)
    found.dropped["links"] = len(given.links) - len(network.links)
    return replace(found, network=classified(network) if source.is_dir() else network)


def _read(source: Path, box: Box, progress: Progress) -> Found:
    """Each reader is imported only when it is needed, since all of them are slow to."""
    if source.is_dir():
        from coride.roads.importing.csv_folder import read_network

        network = read_network(source)
        return Found(network.only(box.holds(network.positions)) if box != WHOLE_WORLD else network)
    if b"<graphml" in (start := _start_of(source)):
        from coride.roads.importing.graphml import read_graphml

        return read_graphml(source, box)
    if b"OSMHeader" in start[:32] or b"<osm" in start or start.startswith(b"BZh"):
        from coride.roads.importing.osm import read_osm

        return read_osm(source, box, progress)
    raise InputError(
        f"{source}: not OpenStreetMap (.osm.pbf, .osm) or GraphML, nor a folder with nodes.csv and edges.csv"
    )


def _start_of(source: Path) -> bytes:
    try:
        with source.open("rb") as file:
            return (gzip.GzipFile(fileobj=file) if file.peek(2).startswith(b"\x1f\x8b") else file).read(4000)
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"{source}: cannot be read: {getattr(error, 'strerror', None) or error}") from None
