"""The graph on which routes are first sought: a lattice over uneven ground, obstacles' corners, and the terminals."""

import heapq
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import numpy.typing as npt
from scipy.spatial import Delaunay, KDTree, QhullError

from cierzo.numeric import Array, Indices, kernel
from cierzo.study.raster import mesh
from cierzo.works.surface import BLOCKED_M, Surface, leg_costs

Flags = npt.NDArray[np.bool_]
_LATTICE_LINKS, _CORNER_LINKS = 24, 16
# Up to this many corners are all linked to one another. More are linked to their neighbours, and to a lattice.
_FEW_CORNERS, _NODES_AMONG_MANY = 300, 8000


class Links(NamedTuple):
    ends: Indices  # [node + 1]: the part of the other two that leaves each node
    to: Indices
    cost_m: Array


class Graph(NamedTuple):
    places: Array  # [node, 2]: the site's own nodes, and then the terminals
    site: Links
    own: Links  # those that have a terminal at one end or both


def _links(pairs: Indices, cost_m: Array, nodes: int) -> Links:
    start, to = np.append(pairs[:, 0], pairs[:, 1]), np.append(pairs[:, 1], pairs[:, 0])
    order = np.argsort(start, kind="stable")
    return Links(np.append(0, np.cumsum(np.bincount(start, minlength=nodes))), to[order], np.tile(cost_m, 2)[order])


def _nearest(tree: KDTree, points: Array, count: int, first_point: int, first_node: int) -> Indices:
    """Pairs of each point and its nearest nodes."""
    count = min(count, tree.n)
    found = tree.query(points, count)[1].ravel() if count else np.empty(0, dtype=np.int64)
    return np.column_stack([first_point + np.repeat(np.arange(len(points)), count), first_node + found])


def _lattice_pairs(columns: int, rows: int, reach: int) -> Indices:
    index, pairs = np.arange(rows * columns).reshape(rows, columns), []
    for up in range(reach + 1):
        for across in range(-reach if up else 1, reach + 1):
            if math.gcd(up, across) == 1:
                starts = index[: rows - up, max(-across, 0) : columns - max(across, 0)].ravel()
                pairs.append(np.column_stack([starts, starts + up * columns + across]))
    return np.vstack(pairs)


def neighbour_pairs(points: Array, count: int) -> Indices:
    """Each point with its nearest, and the edges of their triangulation, which hold the minimum spanning tree."""
    pairs = [_nearest(KDTree(points), points, count + 1, 0, 0)]
    if len(points) > count + 1:
        try:
            triangles = Delaunay(points - points.mean(axis=0), qhull_options="QJ").simplices
            pairs += [triangles[:, [corner, corner - 1]] for corner in range(3)]
        except QhullError:
            pairs.append(np.column_stack([np.arange(1, len(points)), np.arange(len(points) - 1)]))
    return distinct(np.vstack(pairs))


def distinct(pairs: Indices) -> Indices:
    """Each pair of two different nodes once, the lower first."""
    low, high = pairs.min(axis=1).astype(np.int64), pairs.max(axis=1)
    return np.column_stack(np.divmod(np.unique((low << 32 | high)[low < high]), 1 << 32))


class SiteGraph:
    """The part of the graph that no layout changes."""

    def __init__(self, surface: Surface, corners: Array, bounds: Sequence[float], nodes: int, reach: int) -> None:
        """A lattice of about `nodes` over the bounds, each linked to those up to `reach` cells away. 0 gives none."""
        self.surface, (west, south, east, north) = surface, bounds
        are_few = len(corners) <= _FEW_CORNERS
        nodes = nodes if are_few else max(nodes, _NODES_AMONG_MANY)
        self.cell_m = math.sqrt((east - west) * (north - south) / max(nodes, 1))
        self.x, self.y = (
            np.arange(low, high + self.cell_m, self.cell_m) for low, high in ((west, east), (south, north))
        )
        self.lattice = mesh(self.x, self.y) if nodes else np.empty((0, 2))
        self.places = np.vstack([self.lattice, corners])
        self._lattice_tree, self._corner_tree, first = KDTree(self.lattice), KDTree(corners), len(self.lattice)
        pairs = [first + neighbour_pairs(corners, len(corners) if are_few else _CORNER_LINKS)]
        if nodes:
            pairs.append(_lattice_pairs(len(self.x), len(self.y), reach))
            pairs.append(_nearest(self._lattice_tree, corners, _LATTICE_LINKS, first, 0))
        self.links = _links(*self._open(self.places, np.vstack(pairs)), len(self.places))

    def _open(self, places: Array, pairs: Indices) -> tuple[Indices, Array]:
        cost_m = leg_costs(self.surface, places[pairs[:, 0]], places[pairs[:, 1]])
        return pairs[cost_m < BLOCKED_M], cost_m[cost_m < BLOCKED_M]

    def with_terminals(self, points: Array, pairs: Indices, straight_m: Array) -> Graph:
        """The given pairs of terminals are always linked, even through an obstacle, so that each has some route."""
        first, places = len(self.places), np.vstack([self.places, points])
        corners = _CORNER_LINKS if len(self.lattice) else self._corner_tree.n
        near = [
            _nearest(self._lattice_tree, points, _LATTICE_LINKS, first, 0),
            _nearest(self._corner_tree, points, corners, first, len(self.lattice)),
        ]
        ways, cost_m = self._open(places, np.vstack(near))
        own = _links(np.vstack([ways, first + pairs]), np.append(cost_m, straight_m), len(places))
        return Graph(places, self.links, own)


@kernel
def spread(graph: Graph, cost_m: Array, previous: Indices, wanted: Flags, joining_m: Array) -> None:
    """Dijkstra's search from every node with a finite cost, until all `wanted` nodes are reached, or all if none is.

    If `joining_m` is not empty, the route to each wanted node is built as soon as it is found, and later routes may
    start anywhere on it, at the `joining_m` of its root. This is Takahashi and Matsuyama's Steiner tree.
    """
    heap = [(cost_m[node], node) for node in range(len(cost_m)) if cost_m[node] < np.inf]
    heapq.heapify(heap)
    waiting, built = wanted.copy(), np.zeros(len(cost_m), dtype=np.bool_)
    left = int(wanted.sum()) if wanted.any() else -1
    while heap and left:
        reached_m, node = heapq.heappop(heap)
        if reached_m > cost_m[node]:
            continue
        if waiting[node]:
            waiting[node], left = False, left - 1
            if len(joining_m):
                root, step = node, node
                while previous[root] >= 0:
                    root = previous[root]
                while step >= 0 and not built[step]:
                    built[step], cost_m[step] = True, joining_m[root]
                    heapq.heappush(heap, (cost_m[step], step))
                    step = previous[step]
                continue
        for links in (graph.site, graph.own):
            if node < len(links.ends) - 1:
                for link in range(links.ends[node], links.ends[node + 1]):
                    other, through_m = links.to[link], reached_m + links.cost_m[link]
                    if through_m < cost_m[other] and not built[other]:
                        cost_m[other], previous[other] = through_m, node
                        heapq.heappush(heap, (through_m, other))
