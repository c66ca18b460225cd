"""A name that a driver could find, for any junction."""

import math
from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import KDTree

from coride.model.units import Metres, Place
from coride.roads.network import UNNAMED, Network
from coride.roads.scenery import Site

_BESIDE: Metres = 80
_NEARBY: Metres = 600


class PlaceNames:
    def __init__(self, network: Network, landmarks: Mapping[Place, str], sites: Sequence[Site]) -> None:
        self._network, self._sites = network, sites
        self._known = [landmarks.get(place) for place in range(len(network))]
        self.corners = street_ends(network)
        self._named_junctions = KDTree(network.points[self.corners[:, 0]], balanced_tree=False)
        self._site_tree = KDTree(network.projection.to_map(np.reshape([site.position for site in sites], (-1, 2))))

    def of(self, place: Place) -> str:
        if (name := self._known[place]) is None:
            name = self._known[place] = self._name(place)
        return name

    def _name(self, place: Place) -> str:
        streets = self._streets_at(place)
        if len(streets) > 1:
            return " & ".join(streets[:2])
        site, to_site = self._nearest_site(place)
        if streets:
            return streets[0] if to_site > _BESIDE else site if streets[0] in site else f"{streets[0]}, by {site}"
        to_street, nearest = self._named_junctions.query(self._network.points[place])
        if min(to_site, to_street) == math.inf:
            return f"Junction {self._network.ids[place]}"
        is_by_site = to_site < max(to_street, _BESIDE)
        name, metres = (site, to_site) if is_by_site else (self._streets_at(self.corners[nearest, 0])[0], to_street)
        return (
            f"{metres / 1000:.1f} km from {name}" if metres > _NEARBY else f"{'Near' if is_by_site else 'Off'} {name}"
        )

    def _streets_at(self, place: Place) -> list[str]:
        first, last = np.searchsorted(self.corners[:, 0], [place, place + 1])
        return [self._network.street_names[name] for name in self.corners[first:last, 1].tolist()]

    def _nearest_site(self, place: Place) -> tuple[str, float]:
        metres, nearest = self._site_tree.query(self._network.points[place])
        return self._sites[int(nearest)].name if self._sites else "", float(metres)


def street_ends(network: Network) -> NDArray[np.int64]:
    """Rows of (junction, a street that it is on), sorted by junction, and then with the larger road first."""
    named = network.links[network.links["name"] != UNNAMED]
    junctions, streets = np.concatenate([named["tail"], named["head"]]), np.tile(named["name"], 2)
    order = np.lexsort((streets, -np.tile(named["road_class"], 2), junctions))
    pairs = np.column_stack([junctions, streets]).astype(np.int64)[order]
    first_seen = np.unique(pairs[:, 0] << 32 | pairs[:, 1], return_index=True)[1]
    return np.asfortranarray(pairs[np.sort(first_seen)])
