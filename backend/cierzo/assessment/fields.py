"""The wind over the site as grids: its mean speed, and the wakes in one direction and speed."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cierzo.energy.wake_field import wake_field
from cierzo.numeric import Array
from cierzo.study.problem import Layout, Problem
from cierzo.study.raster import Raster, mesh
from cierzo.study.resource import Resource
from cierzo.wind.climate import FlowCases

_TAIL_DIAMETERS = 18
_MOST_PAIRS = 6e6


class Wakes(NamedTuple):
    deficit_percent: Raster  # of the free speed
    height_m: float
    speed_ms: Array  # [turbine]
    power_kw: Array
    free_power_kw: Array


def mean_speed_map(resource: Resource, bounds: Sequence[float], height_m: float) -> Raster:
    """Round the given bounds, wherever the resource grid reaches."""
    low, high = np.reshape(bounds, (2, 2))
    margin_m = 0.2 * (high - low).max()

    def speed_ms(points: Array) -> Array:
        assert resource.grid is not None
        mean_ms = resource.mean_speed_ms(points, np.full(len(points), height_m))
        return np.where(resource.grid.covers(points) >= 0, mean_ms, np.nan)

    return Raster.over([*(low - margin_m), *(high + margin_m)], margin_m / 28, speed_ms)


def wakes_at(problem: Problem, layout: Layout, direction_deg: float, speed_ms: float) -> Wakes:
    """At the mean hub height, where the free wind of the farm's turbines has this mean speed."""
    case = FlowCases.given(np.array([direction_deg]), np.ones(1), np.ones((1, 1)))
    (farm, inflow), count, height_m = problem.farm(layout, case), len(layout), float(layout.hub_height_m.mean())
    inflow = inflow._replace(speed_ms=np.array([speed_ms / inflow.ratio[0, :count].mean()]))
    tail_m = _TAIL_DIAMETERS * problem.diameter_m[layout.kind].max()
    others = problem.neighbours.points
    near = (others > layout.points.min(axis=0) - 2 * tail_m) & (others < layout.points.max(axis=0) + 2 * tail_m)
    shown = np.vstack([layout.points, others[near.all(axis=1)]])
    low, high = shown.min(axis=0) - tail_m, shown.max(axis=0) + tail_m
    cell_m = np.sqrt((high - low).prod() / np.clip(_MOST_PAIRS / len(farm.x), 10_000, 160_000))
    x, y = (np.arange(low[axis], high[axis] + cell_m, cell_m) for axis in (0, 1))
    left, hub_ms, power_kw = wake_field(farm, problem.all_types, inflow, problem.wake, mesh(x, y), height_m)
    free_kw = [
        problem.types[kind].power_at(r * inflow.speed_ms[0])
        for kind, r in zip(layout.kind, inflow.ratio[0], strict=False)
    ]
    deficit = Raster(x, y, 100 * (1 - left).reshape(len(y), len(x)))
    return Wakes(deficit, height_m, hub_ms[:count], power_kw[:count], np.array(free_kw))
