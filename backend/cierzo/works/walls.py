"""The outlines of what a route may not enter, indexed so that a kernel can tell at once whether a leg crosses one."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from cierzo.numeric import Array, Indices, inner_kernel, lean_kernel
from cierzo.study.land import Land
from cierzo.study.site import Work
from cierzo.works.cost_map import legs_of

_CELLS = 64
_MOST_CORNERS = 6000
_SURROUNDINGS_M = 15_000
# A turbine may stand on the very edge of a zone, and its cable must still get away.
_INSET_M = 0.004


class Walls(NamedTuple):
    west: float
    south: float
    cell_m: float
    ends: Indices  # [row × column + 1]: the part of `edges` in each cell
    edges: Array  # [entry, (x0, y0, x1, y1)], repeated in every cell that it may touch


def obstacles_to(work: Work, land: Land, bounds: Sequence[float]) -> shapely.Geometry:
    """Those that are near enough to matter: a file of zones may cover a whole country."""
    parts = shapely.get_parts(land.forbidden(work))
    return shapely.MultiPolygon(list(parts[shapely.dwithin(shapely.box(*bounds), parts, _SURROUNDINGS_M)]))


def walls_of(obstacles: shapely.Geometry) -> Walls:
    core = obstacles.buffer(-_INSET_M, join_style="mitre")
    if core.is_empty:
        return Walls(0.0, 0.0, 1.0, np.zeros(1, dtype=np.int64), np.empty((0, 4)))
    west, south, east, north = core.bounds
    cell_m = 1.001 * max(east - west, north - south) / _CELLS
    rings = shapely.get_rings(shapely.get_parts(core.segmentize(cell_m)))
    edges = legs_of(list(map(shapely.get_coordinates, rings)))[0]
    low, high = (((corner - [west, south]) // cell_m).astype(np.int64) for corner in (edges.min(1), edges.max(1)))
    cells = [rows[:, 1] * _CELLS + columns[:, 0] for rows in (low, high) for columns in (low, high)]
    cell, edge = np.unique(np.stack([np.concatenate(cells), np.tile(np.arange(len(edges)), 4)]), axis=1)
    return Walls(west, south, cell_m, np.searchsorted(cell, np.arange(_CELLS**2 + 1)), edges[edge].reshape(-1, 4))


def outer_corners(obstacles: shapely.Geometry) -> Array:
    """The convex corners of the obstacles, a little outside them. Detailed outlines are coarsened outwards."""
    tolerance_m = 0.25
    while True:
        outline = shapely.buffer(obstacles, 2 * tolerance_m, join_style="mitre", mitre_limit=2).simplify(tolerance_m)
        corners = [np.empty((0, 2))]
        for ring in shapely.get_rings(shapely.get_parts(shapely.orient_polygons(outline))):
            points = shapely.get_coordinates(ring)[:-1]
            into, out = points - np.roll(points, 1, axis=0), np.roll(points, -1, axis=0) - points
            corners.append(points[into[:, 0] * out[:, 1] - into[:, 1] * out[:, 0] > 0])
        if sum(map(len, corners)) <= _MOST_CORNERS:
            return np.vstack(corners)
        tolerance_m *= 2


@lean_kernel
def side(ax: float, ay: float, bx: float, by: float, x: float, y: float) -> float:
    """Positive to the left of the line from a to b."""
    return (bx - ax) * (y - ay) - (by - ay) * (x - ax)


@inner_kernel
def _cell(offset: float) -> int:
    return int(min(max(offset, 0.0), _CELLS - 1))


@lean_kernel
def is_blocked(walls: Walls, ax: float, ay: float, bx: float, by: float) -> bool:
    if not len(walls.edges):
        return False
    x0, y0 = (ax - walls.west) / walls.cell_m, (ay - walls.south) / walls.cell_m
    x1, y1 = (bx - walls.west) / walls.cell_m, (by - walls.south) / walls.cell_m
    if max(x0, x1) < 0 or max(y0, y1) < 0 or min(x0, x1) > _CELLS or min(y0, y1) > _CELLS:
        return False
    for row in range(_cell(min(y0, y1)), _cell(max(y0, y1)) + 1):
        enters, leaves = x0, x1
        if math.fabs(y1 - y0) > 1e-9:
            enters = x0 + (x1 - x0) * min(max((row - y0) / (y1 - y0), 0.0), 1.0)
            leaves = x0 + (x1 - x0) * min(max((row + 1 - y0) / (y1 - y0), 0.0), 1.0)
        first, last = row * _CELLS + _cell(min(enters, leaves)), row * _CELLS + _cell(max(enters, leaves))
        for entry in range(walls.ends[first], walls.ends[last + 1]):
            cx, cy, dx, dy = walls.edges[entry, 0], walls.edges[entry, 1], walls.edges[entry, 2], walls.edges[entry, 3]
            straddles = (side(ax, ay, bx, by, cx, cy) > 0) != (side(ax, ay, bx, by, dx, dy) > 0)
            if straddles and (side(cx, cy, dx, dy, ax, ay) > 0) != (side(cx, cy, dx, dy, bx, by) > 0):
                return True
    return False
