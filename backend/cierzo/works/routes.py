"""Least-cost routes between the nodes of a cable network."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from cierzo.numeric import Array, Indices, kernel
from cierzo.works.cost_map import path_length_m
from cierzo.works.graph import Graph, SiteGraph, distinct, neighbour_pairs, spread
from cierzo.works.straighten import pulled, relaxed_path
from cierzo.works.surface import BLOCKED_M, Surface, is_even, leg_costs

NEIGHBOURS, _QUICK_NEIGHBOURS = 16, 7
# A quick design takes the straight way unless that costs this much more than good ground would.
_QUICK_EXCESS = 1.12


@dataclass(frozen=True)
class Routes:
    """Nodes are the turbines, then the substations in reverse, so that −1 indexes the first substation."""

    surface: Surface
    points: Array  # [node, 2]
    length_m: Array  # [node, node]
    cost_m: Array  # [node, node], on the surface
    pairs: Indices  # [pair, 2]: the turbines that are neighbours
    bent: dict[tuple[int, int], Array]  # the routes that are not straight, from the lower node to the higher

    def path(self, start: int, end: int) -> Array:
        start, end = start % len(self.points), end % len(self.points)
        if start > end:
            return self.path(end, start)[::-1]
        return relaxed_path(self.surface, self.bent.get((start, end), self.points[[start, end]]))


@kernel
def trace(places: Array, previous: Indices, node: int) -> Array:
    """The places from a node back to where its search began."""
    stops = [node]
    while previous[stops[-1]] >= 0:
        stops.append(previous[stops[-1]])
    return places[np.array(stops)]


def search_from(graph: Graph, source: int, targets: Indices) -> tuple[Array, Indices]:
    cost_m, previous = np.full(len(graph.places), np.inf), np.full(len(graph.places), -1)
    wanted = np.zeros(len(cost_m), dtype=np.bool_)
    cost_m[source], wanted[targets] = 0, True
    spread(graph, cost_m, previous, wanted, np.empty(0))
    return cost_m, previous


def routes_between(site: SiteGraph, turbines: Array, substations: Array, thorough: bool) -> Routes:
    points, count, surface = np.vstack([turbines, substations[::-1]]), len(turbines), site.surface
    links = neighbour_pairs(turbines, NEIGHBOURS if thorough or not len(site.lattice) else _QUICK_NEIGHBOURS)
    length_m = cdist(points, points)
    if not len(site.places):
        return Routes(surface, points, length_m, length_m, links, {})
    feeders = np.stack(np.meshgrid(np.arange(count), np.arange(count, len(points))), axis=-1).reshape(-1, 2)
    pairs = distinct(np.vstack([links, feeders]))
    pair_m = leg_costs(surface, points[pairs[:, 0]], points[pairs[:, 1]])
    graph, first, bent = site.with_terminals(points, pairs, pair_m), len(site.places), {}
    doubtful = pair_m >= (BLOCKED_M if is_even(surface) else 0)
    if not thorough:
        factor = pair_m / np.maximum(length_m[pairs[:, 0], pairs[:, 1]], 1e-9)
        doubtful &= (factor > _QUICK_EXCESS * np.quantile(factor, 0.2)) | (pair_m >= BLOCKED_M)
    for high in np.unique(pairs[doubtful, 1]).tolist():
        own = np.flatnonzero(doubtful & (pairs[:, 1] == high))
        found_m, previous = search_from(graph, first + high, first + pairs[own, 0])
        for pair in own[found_m[first + pairs[own, 0]] < pair_m[own] * (1 - 1e-3)].tolist():
            low = int(pairs[pair, 0])
            path, pair_m[pair] = pulled(surface, trace(graph.places, previous, first + low))
            bent[low, high] = path
            length_m[low, high] = length_m[high, low] = path_length_m(path)
    cost_m = np.zeros_like(length_m)
    cost_m[pairs[:, 0], pairs[:, 1]] = cost_m[pairs[:, 1], pairs[:, 0]] = pair_m
    # Turbines that are far apart have no route of their own, and are charged as if it led by a substation.
    is_far = np.ones((count, count), dtype=bool)
    is_far[links[:, 0], links[:, 1]] = is_far[links[:, 1], links[:, 0]] = False
    for matrix in (length_m, cost_m):
        np.copyto(matrix[:count, :count], 2 * (matrix[:count, -1, None] + matrix[:count, -1]), where=is_far)
    return Routes(surface, points, length_m, cost_m, links, bent)
