"""A quick cost of cables and roads, from spanning trees with straight links."""

import math
from typing import NamedTuple

import numpy as np
import shapely

from cierzo.numeric import Array, lean_kernel
from cierzo.search.state import Move, Turbines

_CELLS = 120
_NOWHERE_M = 1e9


class RoadMap(NamedTuple):
    """The distance to the nearest existing road, on a grid over the land."""

    west: float
    south: float
    cell_m: float
    distance_m: Array  # [row, column]


def road_map(roads: shapely.Geometry, bounds: tuple[float, ...]) -> RoadMap:
    west, south, east, north = bounds
    cell_m = max(east - west, north - south) / _CELLS
    x, y = np.meshgrid(west + cell_m * np.arange(_CELLS + 2), south + cell_m * np.arange(_CELLS + 2))
    if roads.is_empty:
        return RoadMap(west, south, cell_m, np.full(x.shape, _NOWHERE_M))
    tree = shapely.STRtree(shapely.get_parts(roads.simplify(cell_m / 4)))
    _, distance_m = tree.query_nearest(shapely.points(x.ravel(), y.ravel()), return_distance=True, all_matches=False)
    return RoadMap(west, south, cell_m, distance_m.reshape(x.shape))


@lean_kernel
def _to_road_m(roads: RoadMap, x: float, y: float) -> float:
    across = min(max((x - roads.west) / roads.cell_m, 0.0), _CELLS)
    up = min(max((y - roads.south) / roads.cell_m, 0.0), _CELLS)
    column, below, above = int(across), roads.distance_m[int(up)], roads.distance_m[int(up) + 1]
    low = below[column] + (below[column + 1] - below[column]) * (across - column)
    high = above[column] + (above[column + 1] - above[column]) * (across - column)
    return float(low + (high - low) * (up - int(up)))


@lean_kernel
def to_substation_m(substations: Array, x: float, y: float) -> float:
    nearest = np.inf
    for substation in range(len(substations)):
        nearest = min(nearest, (substations[substation, 0] - x) ** 2 + (substations[substation, 1] - y) ** 2)
    return math.sqrt(nearest)


@lean_kernel
def _prim_m(x: Array, y: Array, nearest: Array, count: int) -> tuple[float, float]:
    """The length and longest link of a spanning tree, from squared distances to its root. Reorders its arguments."""
    total_m, longest_m = 0.0, 0.0
    while count > 0:
        next_node = 0
        for node in range(1, count):
            if nearest[node] < nearest[next_node]:
                next_node = node
        link_m, from_x, from_y = math.sqrt(nearest[next_node]), x[next_node], y[next_node]
        total_m, longest_m, count = total_m + link_m, max(longest_m, link_m), count - 1
        x[next_node], y[next_node], nearest[next_node] = x[count], y[count], nearest[count]
        for node in range(count):
            nearest[node] = min(nearest[node], (x[node] - from_x) ** 2 + (y[node] - from_y) ** 2)
    return total_m, longest_m


@lean_kernel
def tree_after(
    roads: RoadMap, substations: Array, turbines: Turbines, move: Move, from_roads: bool, scratch: Array
) -> tuple[float, float]:
    """After a move, the length and longest link of the cable tree or, with `from_roads`, of the road tree."""
    count = 0
    for slot in range(max(turbines.size[0], move.slot + 1)):
        if slot == move.slot and move.option < 0:
            continue
        x, y = (move.x, move.y) if slot == move.slot else (turbines.x[slot], turbines.y[slot])
        root_m = to_substation_m(substations, x, y)
        if from_roads:
            root_m = min(root_m, _to_road_m(roads, x, y))
        scratch[0, count], scratch[1, count], scratch[2, count] = x, y, root_m**2
        count += 1
    return _prim_m(scratch[0], scratch[1], scratch[2], count)
