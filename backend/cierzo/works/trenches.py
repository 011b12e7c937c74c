"""Shared trenches: a cable follows another's trench wherever the digging that it saves pays for the longer way."""

from itertools import pairwise

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from cierzo.numeric import Array, Indices
from cierzo.study.works import Electrical
from cierzo.works.cost_map import leg_lengths_m
from cierzo.works.routes import Routes
from cierzo.works.tree_field import trench_m

# More cables than this in one trench would warm one another beyond their ratings.
_MOST_IN_TRENCH = 4
_SAME_PLACE_M = 0.01


def shared_stops(routes: Routes, parent: Indices, cable_per_m: Array, electrical: Electrical) -> list[list[int]]:
    """For each line, the nodes that it passes, from its own turbine to its parent."""
    count, nodes = len(parent), len(routes.points)
    stops = [[line, up % nodes] for line, up in enumerate(parent.tolist())]
    cables, is_way = np.zeros((nodes, nodes), dtype=np.int8), np.zeros((nodes, nodes), dtype=bool)
    is_way[tuple(routes.pairs.T)] = is_way[:count, count:] = True
    way = start, end = np.nonzero(is_way | is_way.T)
    length_m, digging = routes.length_m[way] + 1e-3, electrical.trench_cost_per_m * trench_m(routes)[way]
    ways = csr_array((length_m, (start, end)), (nodes, nodes))  # its values are in the order of `way`

    def occupy(line: int, change: int) -> None:
        for first, second in pairwise(stops[line]):
            cables[first, second] = cables[second, first] = cables[first, second] + change

    for line in range(count):
        occupy(line, 1)
    own_m = routes.length_m[np.arange(count), parent]
    # A link between next neighbours has no trench beside it that it could follow.
    long = np.flatnonzero((parent < 0) | (own_m > 1.3 * np.median(own_m)))
    for line in np.tile(long[np.argsort(-own_m[long], kind="stable")], 2).tolist():
        if not (is_way[line, stops[line][-1]] or is_way[stops[line][-1], line]):
            continue
        occupy(line, -1)
        share = np.where(cables[way] > 0, electrical.shared_trench_percent / 100, 1.0)
        cost = (cable_per_m[line] + 1e-3) * length_m + share * digging + 1e9 * (cables[way] >= _MOST_IN_TRENCH)
        # A cable does not pass through a substation that is not its own.
        cost[start >= count] = np.inf
        ways.data = cost
        onward = dijkstra(ways, indices=line, return_predecessors=True)[1]
        stops[line] = [stops[line][-1]]
        while stops[line][0] != line:
            stops[line].insert(0, int(onward[stops[line][0]]))
        occupy(line, 1)
    return stops


def cables_in_trench(legs: Array) -> Indices:
    """For each leg, how many lie between the same two points."""
    ends = np.rint(legs / _SAME_PLACE_M).astype(np.int64)
    ends = np.sort(ends[..., 0] + 1j * ends[..., 1], axis=1)
    _, which, count = np.unique(
        np.column_stack([ends.real, ends.imag]), axis=0, return_inverse=True, return_counts=True
    )
    return np.where(leg_lengths_m(legs) > 0, count[which.ravel()], 1)


def trench_share(cables: Indices, electrical: Electrical) -> Array:
    """The part of a lone trench's price that each of the cables in one bears."""
    further = electrical.shared_trench_percent / 100 if electrical.allow_crossings else 1.0
    return np.asarray((1 + further * (cables - 1)) / cables)
