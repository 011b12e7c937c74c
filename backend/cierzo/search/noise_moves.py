"""The change in noise when one turbine moves, comes or goes. Intensities add, so each receptor keeps a running sum."""

import math
from typing import NamedTuple

import numpy as np

from cierzo.impact.noise import TABLE_STEPS_PER_ROOT_M, intensity_table
from cierzo.numeric import Array, Indices, inner_kernel, lean_kernel
from cierzo.search.options import Options
from cierzo.search.state import Move, Turbines
from cierzo.study.problem import Problem

# Kept under each limit, for the tables' interpolation and the gaps between a polygon's points.
MARGIN_DB = 0.01
_REACH_M = 50_000


class Ears(NamedTuple):
    """The points at which noise is judged, one receptor after another."""

    x: Array  # [point]
    y: Array  # [point]
    height: Indices  # [point]: row of `table`
    per_limit: Array  # [point]: 1 / the intensity allowed
    ends: Indices  # [receptor]: one past its last point
    table: Array  # [option, height, step]: intensity by the square root of distance


def ears_of(problem: Problem, options: Options) -> Ears:
    listeners = problem.land.listeners
    sizes = np.array([len(listener.points) for listener in listeners], dtype=np.int64)
    x, y = np.vstack([np.empty((0, 2)), *(listener.points for listener in listeners)]).T.copy()
    heights_m, height = np.unique([listener.height_m for listener in listeners] or [0], return_inverse=True)
    limit_dba = np.repeat([listener.limit_dba - MARGIN_DB for listener in listeners], sizes)
    table = [
        [
            intensity_table(problem.air, problem.types[kind].sound_power_dba, hub_m, float(h), _REACH_M)
            for h in heights_m
        ]
        for kind, hub_m in zip(options.kind, options.hub_height_m, strict=True)
    ]
    return Ears(
        x, y, np.repeat(height[: len(sizes)], sizes), 10 ** (-limit_dba / 10), np.cumsum(sizes), np.array(table)
    )


@lean_kernel
def add_sound(ears: Ears, x: float, y: float, option: int, sign: float, load: Array) -> None:
    """Add a turbine to `load`: each point's intensity as a share of its limit."""
    table = ears.table[option]
    for point in range(len(load)):
        root_m = math.sqrt(math.sqrt((ears.x[point] - x) ** 2 + (ears.y[point] - y) ** 2))
        place = min(root_m * TABLE_STEPS_PER_ROOT_M, table.shape[1] - 2)
        step, row = int(place), table[ears.height[point]]
        load[point] += sign * ears.per_limit[point] * (row[step] + (row[step + 1] - row[step]) * (place - step))


@inner_kernel
def try_noise(ears: Ears, load: Array, trial: Array, turbines: Turbines, move: Move) -> float:
    """Fill `trial` with the load after a move, and return Σ ln(load) over the receptors that exceed their limits."""
    for point in range(len(load)):
        trial[point] = load[point]
    if move.slot < turbines.size[0]:
        add_sound(ears, turbines.x[move.slot], turbines.y[move.slot], turbines.option[move.slot], -1.0, trial)
    if move.option >= 0:
        add_sound(ears, move.x, move.y, move.option, 1.0, trial)
    excess, start = 0.0, 0
    for end in ears.ends:
        loudest = 1.0
        for point in range(start, end):
            loudest = max(loudest, trial[point])
        if loudest > 1:
            excess += math.log(loudest)
        start = end
    return excess
