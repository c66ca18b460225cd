"""Small OpenStreetMap files, written for a test."""

from xml.sax.saxutils import quoteattr
from zoneinfo import ZoneInfo

from coride.model.geo import LatLon
from coride.roads.city import City
from tests.towns import PROJECTION


def position(x, y):
    return LatLon(*PROJECTION.to_earth((x, y)).tolist())


def osm(path, nodes, ways, restrictions=()):
    """Nodes are {id: (x, y) or (x, y, tags)}, ways {id: (nodes, tags)}, and restrictions (from, via, to, tags)."""

    def tagged(tags):
        return "".join(f"<tag k={quoteattr(key)} v={quoteattr(value)}/>" for key, value in tags.items())

    lines = []
    for number, (x, y, *tags) in sorted(nodes.items()):
        lat, lon = position(x, y)
        lines.append(f'<node id="{number}" lat="{lat:.7f}" lon="{lon:.7f}">{tagged(dict(*tags))}</node>')
    for number, (members, tags) in sorted(ways.items()):
        refs = "".join(f'<nd ref="{each}"/>' for each in members)
        lines.append(f'<way id="{number}">{refs}{tagged(tags)}</way>')
    for number, (*refs, tags) in enumerate(restrictions, 1):
        parts = zip(("way", "node", "way"), refs, ("from", "via", "to"), strict=True)
        members = "".join(f'<member type="{kind}" ref="{ref}" role="{role}"/>' for kind, ref, role in parts)
        lines.append(f'<relation id="{number}">{members}{tagged({"type": "restriction", **tags})}</relation>')
    path.write_text(
        '<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n' + "\n".join(lines) + "\n</osm>\n", "utf-8"
    )
    return path


def as_city(found):
    scenery = tuple(found.shapes), tuple(found.landmarks)
    return City("Found", found.network, ZoneInfo("UTC"), "demo", *scenery, sites=tuple(found.sites))
