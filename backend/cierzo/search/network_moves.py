"""A quick cost of cables and roads, from spanning trees whose links are straight."""

import math
from typing import NamedTuple

import numpy as np
from scipy.ndimage import uniform_filter

from cierzo.numeric import Array, Indices, lean_kernel, pasted_kernel
from cierzo.search.state import Turbines
from cierzo.study.raster import Raster, mesh
from cierzo.works.cost_map import CostMap
from cierzo.works.design import Designer

_CELLS = 160
_NOWHERE_M = 1e7
# A road seldom climbs at its limit all the way.
_CLIMBING_SHARE = 0.8
ACCESS, ROAD, TRENCH, CLIMB, ELEVATION = range(5)


class WorksMap(NamedTuple):
    """On a grid over the land.

    ACCESS is the cost of a road from an existing one, in metres on level ground. ROAD and TRENCH are the factors on
    their prices round a place. CLIMB is the ELEVATION, as the length of road that it takes to gain it.
    """

    west: float
    south: float
    cell_m: float
    layers: Array  # [row, column, layer]
    has_roads: bool


def works_map(designer: Designer, bounds: tuple[float, ...], spacing_m: float, most: int) -> WorksMap:
    problem, roads = designer.problem, designer.roads
    cell_m = max(bounds[2] - bounds[0], bounds[3] - bounds[1], spacing_m) / _CELLS
    grid = Raster.over(bounds, cell_m, lambda points: np.zeros(len(points)))
    points, layers = mesh(grid.x, grid.y), np.zeros((grid.values.size, 5))
    # About this many turbines share one way in, and with it the price of their delivery.
    access = roads.access(math.sqrt(most))
    layers[:, ACCESS] = _NOWHERE_M if access is None else np.nan_to_num(access.at(points), nan=_NOWHERE_M)
    share = designer.cables.ground_share
    for layer, factor in (
        (ROAD, roads.costs.factor(points)),
        (TRENCH, 1 + share * (CostMap.of_trenches(problem).factor(points) - 1)),
    ):
        layers[:, layer] = uniform_filter(factor.reshape(grid.values.shape), int(spacing_m / cell_m) + 1).ravel()
    layers[:, ELEVATION] = problem.land.ground_m(points)
    layers[:, CLIMB] = layers[:, ELEVATION] / (_CLIMBING_SHARE * roads.surface.max_gradient)
    return WorksMap(
        float(grid.x[0]), float(grid.y[0]), cell_m, layers.reshape(*grid.values.shape, 5), access is not None
    )


@lean_kernel
def read_map(works: WorksMap, x: float, y: float, layer: int) -> float:
    values = works.layers
    across = min(max((x - works.west) / works.cell_m, 0.0), values.shape[1] - 1.001)
    up = min(max((y - works.south) / works.cell_m, 0.0), values.shape[0] - 1.001)
    column, row = int(across), int(up)
    low = values[row, column, layer] + (values[row, column + 1, layer] - values[row, column, layer]) * (across - column)
    high = values[row + 1, column, layer]
    high += (values[row + 1, column + 1, layer] - high) * (across - column)
    return float(low + (high - low) * (up - row))


@lean_kernel
def to_substation_m(substations: Array, x: float, y: float) -> float:
    nearest = np.inf
    for substation in range(len(substations)):
        nearest = min(nearest, (substations[substation, 0] - x) ** 2 + (substations[substation, 1] - y) ** 2)
    return math.sqrt(nearest)


class Tree(NamedTuple):
    """Its nodes are in the order in which they joined, so a parent comes before its children."""

    nodes: Array  # [(x, y, climb, factor, link, spare), node]: a link is its cost to the parent, in level metres
    parent: Indices  # the root, which is an existing road or a substation, is just past the last node
    size: Indices  # [1]


def new_tree(capacity: int) -> Tree:
    return Tree(np.zeros((6, capacity + 1)), np.zeros(capacity + 1, dtype=np.int64), np.zeros(1, dtype=np.int64))


@pasted_kernel
def _node(works: WorksMap, substations: Array, of_roads: bool, x: float, y: float) -> tuple[float, float, float]:
    """Its climb, its factor, and the cost of a link to the root."""
    if of_roads:
        return read_map(works, x, y, CLIMB), read_map(works, x, y, ROAD), read_map(works, x, y, ACCESS)
    factor = read_map(works, x, y, TRENCH)
    return 0.0, factor, factor * to_substation_m(substations, x, y)


@pasted_kernel
def _squared_link(nodes: Array, node: int, x: float, y: float, climb: float, factor: float) -> float:
    squared_m2 = max((nodes[0, node] - x) ** 2 + (nodes[1, node] - y) ** 2, (nodes[2, node] - climb) ** 2)
    return float(squared_m2 * nodes[3, node] * factor)


@lean_kernel
def grow_tree(works: WorksMap, substations: Array, turbines: Turbines, of_roads: bool, tree: Tree) -> float:
    """Prim's tree of cables or roads, and its cost in metres on level ground."""
    nodes, parent, extra = tree.nodes, tree.parent, len(substations) if of_roads else 0
    count = tree.size[0] = turbines.size[0] + extra
    for node in range(count):
        x, y = (
            (substations[node, 0], substations[node, 1])
            if node < extra
            else (turbines.x[node - extra], turbines.y[node - extra])
        )
        nodes[2, node], nodes[3, node], root_m = _node(works, substations, of_roads, x, y)
        is_root = of_roads and node == 0 and not works.has_roads
        nodes[0, node], nodes[1, node], nodes[4, node], parent[node] = x, y, 0.0 if is_root else root_m**2, count
    total_m = 0.0
    for joined in range(count):
        chosen, least = joined, np.inf
        for node in range(joined, count):
            if nodes[4, node] < least:
                chosen, least = node, nodes[4, node]
        for row in range(5):
            nodes[row, joined], nodes[row, chosen] = nodes[row, chosen], nodes[row, joined]
        parent[joined], parent[chosen], nodes[4, joined] = parent[chosen], parent[joined], math.sqrt(least)
        x, y, climb, factor = nodes[0, joined], nodes[1, joined], nodes[2, joined], nodes[3, joined]
        total_m += nodes[4, joined]
        for node in range(np.uint64(joined + 1), np.uint64(count)):
            link = _squared_link(nodes, node, x, y, climb, factor)
            parent[node], nodes[4, node] = joined if link < nodes[4, node] else parent[node], min(link, nodes[4, node])
    return total_m


@lean_kernel
def tree_with(works: WorksMap, substations: Array, of_roads: bool, tree: Tree, x: float, y: float) -> float:
    """The cost of the spanning tree with one more node, in one pass from the leaves (Chin and Houck, 1978)."""
    nodes, count, total_m = tree.nodes, tree.size[0], 0.0
    climb, factor, nodes[5, count] = _node(works, substations, of_roads, x, y)
    for node in range(count):
        nodes[5, node] = math.sqrt(_squared_link(nodes, node, x, y, climb, factor))
    # The spare row holds the dearest link on the best way from a node to the new one. It may yet be dropped.
    for node in range(count - 1, -1, -1):
        own, up = np.uint64(node), np.uint64(tree.parent[node])
        total_m += min(nodes[5, own], nodes[4, own])
        nodes[5, up] = min(nodes[5, up], max(nodes[5, own], nodes[4, own]))
    return float(total_m + nodes[5, count])
