"""Road classes for a source that has none, so that its map still shows which roads matter."""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from coride.kernels import kernel
from coride.roads.dijkstra import Search
from coride.roads.network import Graph, Network, RoadClass

_SAMPLED_ORIGINS = 200
_BUSIER_THAN = {RoadClass.SECONDARY: 0.72, RoadClass.PRIMARY: 0.92}


def classified(network: Network) -> Network:
    """Rank the links by how many fastest paths use them."""
    graph, search = network.graph, Search(network.graph)
    use = np.zeros(len(graph.links), np.int64)
    for source in np.linspace(0, len(network) - 1, _SAMPLED_ORIGINS, dtype=int).tolist():
        search.run(source)
        _count_paths(graph, search.last_links, np.argsort(-search.weights), np.ones(len(network), np.int64), use)
    links = graph.links.copy()
    for road_class, share in _BUSIER_THAN.items():
        links["road_class"][use > np.quantile(use, share)] = road_class
    return replace(network, links=links)


@kernel
def _count_paths(
    graph: Graph,
    last_links: NDArray[np.int64],
    farthest_first: NDArray[np.intp],
    paths_through: NDArray[np.int64],
    use: NDArray[np.int64],
) -> None:
    for junction in farthest_first:
        link = last_links[junction]
        if link >= 0:
            use[link] += paths_through[junction]
            paths_through[graph.links[link]["tail"]] += paths_through[junction]
