"""A city's streets and scenery as the arrays of `roads.npz`, and back."""

import json
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from coride.model.geo import LatLon
from coride.roads.city import City
from coride.roads.network import Network, as_links
from coride.roads.scenery import Ground, Landmark, LandmarkKind, Shape, Site


def as_arrays(city: City) -> dict[str, Any]:
    network = city.network
    names = {
        "shapes": [(shape.ground, len(shape.positions)) for shape in city.shapes],
        "landmarks": [(each.name, each.kind, each.position) for each in city.landmarks],
        "sites": city.sites,
    }
    return {
        "ids": network.ids,
        "positions": network.positions,
        "links": network.links,
        "street_names": np.array(network.street_names, dtype=str),
        "bends": network.bends,
        "outlines": np.vstack([np.zeros((0, 2)), *(shape.positions for shape in city.shapes)]),
        "scenery": np.frombuffer(json.dumps(names).encode(), np.uint8),
    }


def network_of(arrays: Mapping[str, Any]) -> Network:
    """Format 1 has no bends, and fewer fields in a link. Raises ValueError for an index that kernels would trust."""
    links, names = as_links(arrays["links"]), tuple(arrays["street_names"].tolist())
    network = Network(arrays["ids"], arrays["positions"], links, names, arrays.get("bends", np.zeros((0, 2))))
    ends = np.concatenate([links["tail"], links["head"]])
    if not len(ends) or ends.min() < 0 or ends.max() >= len(network) or links["seconds"].min() < 1:
        raise ValueError("a link is not between two junctions, or takes no time")
    return network


def with_scenery(city: City, arrays: Mapping[str, Any]) -> City:
    if "scenery" not in arrays:
        return city
    names = json.loads(arrays["scenery"].tobytes())
    outlines = np.split(arrays["outlines"], np.cumsum([count for _, count in names["shapes"]], dtype=int))
    return replace(
        city,
        shapes=tuple(Shape(Ground(ground), line) for (ground, _), line in zip(names["shapes"], outlines, strict=False)),
        landmarks=tuple(Landmark(name, LandmarkKind(kind), LatLon(*at)) for name, kind, at in names["landmarks"]),
        sites=tuple(Site(name, kind, LatLon(*at), also) for name, kind, at, also in names["sites"]),
    )
