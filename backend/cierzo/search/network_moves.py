"""A quick cost of cables and roads, from spanning trees whose links are straight."""

import math
from typing import NamedTuple

import numpy as np
from scipy.ndimage import uniform_filter

from cierzo.numeric import Array, inner_kernel, lean_kernel
from cierzo.search.state import Move, Turbines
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


@inner_kernel
def _prim_m(nodes: Array, count: int) -> tuple[float, float]:
    """The cost and dearest link of a spanning tree. It reorders `nodes`.

    Their rows are x, y, climb, factor, and the squared cost of a link to the root.
    """
    x, y, climb, factor, nearest = nodes[0], nodes[1], nodes[2], nodes[3], nodes[4]
    total_m, longest_m = 0.0, 0.0
    while count > 0:
        chosen = 0
        for node in range(1, count):
            if nearest[node] < nearest[chosen]:
                chosen = node
        link_m, count = math.sqrt(nearest[chosen]), count - 1
        from_x, from_y, from_climb, from_factor = x[chosen], y[chosen], climb[chosen], factor[chosen]
        total_m, longest_m = total_m + link_m, max(longest_m, link_m)
        for row in range(5):
            nodes[row, chosen] = nodes[row, count]
        for node in range(count):
            squared_m2 = max((x[node] - from_x) ** 2 + (y[node] - from_y) ** 2, (climb[node] - from_climb) ** 2)
            nearest[node] = min(nearest[node], squared_m2 * factor[node] * from_factor)
    return total_m, longest_m


@lean_kernel
def tree_after(
    works: WorksMap, substations: Array, turbines: Turbines, move: Move, of_roads: bool, nodes: Array
) -> tuple[float, float]:
    """After a move, the cost and dearest link of the cable tree or the road tree, in metres on level ground."""
    count, slots = 0, max(turbines.size[0], move.slot + 1)
    for slot in range(-len(substations) if of_roads else 0, slots):
        if slot == move.slot and move.option < 0:
            continue
        if slot < 0:
            x, y = substations[slot, 0], substations[slot, 1]
        else:
            x, y = (move.x, move.y) if slot == move.slot else (turbines.x[slot], turbines.y[slot])
        factor, climb_m = read_map(works, x, y, ROAD if of_roads else TRENCH), 0.0
        if of_roads:
            climb_m = read_map(works, x, y, CLIMB)
            root_m = read_map(works, x, y, ACCESS) if works.has_roads or count else 0.0
        else:
            root_m = factor * to_substation_m(substations, x, y)
        nodes[0, count], nodes[1, count], nodes[2, count], nodes[3, count], nodes[4, count] = (
            x,
            y,
            climb_m,
            factor,
            root_m**2,
        )
        count += 1
    return _prim_m(nodes, count)
