"""A cost surface for kernels: the price of any straight leg, in metres of level, ordinary ground."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from scipy.ndimage import uniform_filter

from cierzo.numeric import Array, inner_kernel, kernel
from cierzo.study.raster import Raster, nearest_where
from cierzo.works.cost_map import CostMap
from cierzo.works.walls import Walls, is_blocked, walls_of

# A route that cannot avoid an obstacle, or a gradient over its limit, counts this much longer. It is then reported.
BLOCKED_M, TOO_STEEP_M = 1e8, 1e5
_SOIL_CELLS = 600
_BEYOND_M = 1500
_MOST_SAMPLES = 1000


class Grid(NamedTuple):
    west: float  # of the first cell's centre, as is the next
    south: float
    cell_m: float
    values: Array  # [row, column]; empty if there is no such grid


class Surface(NamedTuple):
    walls: Walls
    soil: Grid  # of factors
    slope: Grid  # of factors
    ground_share: float  # of the price, the part that the factors multiply
    elevation: Grid  # empty if there is no limit on the gradient
    stretch_m: float
    max_gradient: float
    steep_m: float  # added for each piece that is steeper


def _grid(raster: Raster | None) -> Grid:
    if raster is None:
        return Grid(0.0, 0.0, np.inf, np.empty((0, 0)))
    return Grid(float(raster.x[0]), float(raster.y[0]), raster.cell_m, np.ascontiguousarray(raster.values, dtype=float))


def _filled(raster: Raster, bounds: Sequence[float]) -> Raster | None:
    """The part round the bounds, its gaps filled from their edges, so that no route gains by leaving the data."""
    columns, rows = (
        np.flatnonzero(
            (along > bounds[axis] - _BEYOND_M - raster.cell_m) & (along < bounds[axis + 2] + _BEYOND_M + raster.cell_m)
        )
        for axis, along in enumerate((raster.x, raster.y))
    )
    values = raster.values[np.ix_(rows, columns)]
    is_gap = np.isnan(values)
    if min(values.shape) < 2 or is_gap.all():
        return None
    values = np.where(is_gap, uniform_filter(nearest_where(is_gap, values), 5), values)
    return Raster(raster.x[columns], raster.y[rows], values)


def even_surface(obstacles: shapely.Geometry) -> Surface:
    return Surface(walls_of(obstacles), _grid(None), _grid(None), 1.0, _grid(None), 1.0, np.inf, 0.0)


def surface_of(obstacles: shapely.Geometry, costs: CostMap, bounds: Sequence[float], ground_share: float) -> Surface:
    terrain, surface = costs.land.terrain, even_surface(obstacles)
    if ground_share == 0:
        return surface
    if costs.has_soils:
        cell_m = max(bounds[2] - bounds[0], bounds[3] - bounds[1]) / _SOIL_CELLS
        soil = Raster.over(bounds, cell_m, lambda points: costs.by_soil[costs.land.soil_at(points)])
        surface = surface._replace(soil=_grid(soil))
    if terrain is not None and costs.per_slope > 0:
        factor = 1 + costs.per_slope * terrain.slope_percent.values
        surface = surface._replace(slope=_grid(_filled(Raster(terrain.x, terrain.y, factor), bounds)))
    return surface._replace(ground_share=ground_share)


def with_gradient_limit(
    surface: Surface, costs: CostMap, bounds: Sequence[float], limit_percent: float, steep_m: float
) -> Surface:
    # A little under the limit, so that it still holds when the coordinates are rounded.
    limit = limit_percent / 100 * 0.995 - 0.0005
    elevation = _grid(costs.land.terrain and _filled(costs.land.terrain, bounds))
    return surface._replace(elevation=elevation, stretch_m=costs.stretch_m, max_gradient=limit, steep_m=steep_m)


def is_even(surface: Surface) -> bool:
    return not (surface.soil.values.size or surface.slope.values.size or surface.elevation.values.size)


@inner_kernel
def _read(grid: Grid, x: float, y: float) -> float:
    """Beyond a grid, its edge holds. With no grid, 1."""
    values = grid.values
    if not len(values):
        return 1.0
    across = min(max((x - grid.west) / grid.cell_m, 0.0), values.shape[1] - 1.0)
    up = min(max((y - grid.south) / grid.cell_m, 0.0), values.shape[0] - 1.0)
    column, row = min(int(across), values.shape[1] - 2), min(int(up), values.shape[0] - 2)
    low = values[row, column] + (values[row, column + 1] - values[row, column]) * (across - column)
    high = values[row + 1, column] + (values[row + 1, column + 1] - values[row + 1, column]) * (across - column)
    return float(low + (high - low) * (up - row))


@inner_kernel
def _steepness_m(surface: Surface, x: float, y: float, east_m: float, north_m: float, length_m: float) -> float:
    pieces = max(math.ceil(length_m / surface.stretch_m), 1)
    allowed_m = surface.max_gradient * max(length_m / pieces, 1.0)
    before_m, charge_m = _read(surface.elevation, x, y), 0.0
    for piece in range(1, pieces + 1):
        height_m = _read(surface.elevation, x + east_m * piece / pieces, y + north_m * piece / pieces)
        if abs(height_m - before_m) > allowed_m:
            charge_m += surface.steep_m * (1 + abs(height_m - before_m) - allowed_m)
        before_m = height_m
    return charge_m


@inner_kernel
def leg_cost(surface: Surface, ax: float, ay: float, bx: float, by: float) -> float:
    east_m, north_m = bx - ax, by - ay
    cost_m = length_m = math.sqrt(east_m**2 + north_m**2)
    step_m = min(surface.soil.cell_m, surface.slope.cell_m)
    if step_m < np.inf:
        samples, total = min(int(length_m / step_m) + 2, _MOST_SAMPLES), 0.0
        for sample in range(samples):
            x, y = ax + east_m * (sample + 0.5) / samples, ay + north_m * (sample + 0.5) / samples
            total += _read(surface.soil, x, y) * _read(surface.slope, x, y)
        cost_m *= 1 + surface.ground_share * (total / samples - 1)
    if len(surface.elevation.values):
        cost_m += _steepness_m(surface, ax, ay, east_m, north_m, length_m)
    return cost_m + BLOCKED_M if is_blocked(surface.walls, ax, ay, bx, by) else cost_m


@inner_kernel
def cost_between(surface: Surface, places: Array, first: int, second: int) -> float:
    return leg_cost(surface, places[first, 0], places[first, 1], places[second, 0], places[second, 1])


@kernel
def leg_costs(surface: Surface, starts: Array, ends: Array) -> Array:
    cost_m = np.empty(len(starts))
    for leg in range(len(starts)):
        cost_m[leg] = leg_cost(surface, starts[leg, 0], starts[leg, 1], ends[leg, 0], ends[leg, 1])
    return cost_m
