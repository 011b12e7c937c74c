"""The change in noise when one turbine moves, comes or goes. Intensities add, so each receptor keeps a running sum."""

import math
from typing import NamedTuple

import numpy as np

from cierzo.assessment.noise import existing_at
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
    per_limit: Array  # [point]: 1 / the intensity that other farms leave
    receptor: Indices  # [point]
    table: Array  # [option, height, step]: intensity over level ground, by the square root of distance


def receivers_of(problem: Problem) -> Array:
    """(x, y, height) of every point."""
    groups = [
        np.column_stack([each.points, np.full(len(each.points), each.height_m)]) for each in problem.land.listeners
    ]
    return np.vstack([np.empty((0, 3)), *groups])


def ears_of(problem: Problem, options: Options) -> Ears:
    listeners, receivers = problem.land.listeners, receivers_of(problem)
    receptor = np.repeat(np.arange(len(listeners)), np.array([len(each.points) for each in listeners], dtype=np.int64))
    heights_m, height = np.unique(receivers[:, 2] if len(receivers) else [0], return_inverse=True)
    limit = 10 ** (np.array([each.limit_dba - MARGIN_DB for each in listeners])[receptor] / 10)
    left = np.maximum(limit - existing_at(problem, receivers), 1e-6 * limit)
    table = [
        [
            intensity_table(problem.air, problem.types[kind].sound_power_dba, hub_m, float(h), _REACH_M)
            for h in heights_m
        ]
        for kind, hub_m in zip(options.kind, options.hub_height_m, strict=True)
    ]
    x, y, _ = receivers.T.copy()
    return Ears(x, y, height[: len(x)], 1 / left, receptor, np.array(table))


@lean_kernel
def add_sound(ears: Ears, x: float, y: float, option: int, sign: float, load: Array) -> None:
    """Add a turbine to `load`: each point's intensity as a share of its limit."""
    table = ears.table[option]
    for point in range(len(load)):
        root_m = math.sqrt(math.sqrt((ears.x[point] - x) ** 2 + (ears.y[point] - y) ** 2))
        place = min(root_m * TABLE_STEPS_PER_ROOT_M, table.shape[1] - 2)
        step, row = int(place), table[ears.height[point]]
        load[point] += sign * ears.per_limit[point] * (row[step] + (row[step + 1] - row[step]) * (place - step))


@lean_kernel
def noise_excess(ears: Ears, load: Array) -> float:
    """Σ ln(load) over the receptors that exceed their limits."""
    excess, loudest = 0.0, 1.0
    for point in range(len(load)):
        loudest = max(loudest, load[point])
        if loudest > 1 and (point + 1 == len(load) or ears.receptor[point + 1] != ears.receptor[point]):
            excess, loudest = excess + math.log(loudest), 1.0
    return excess


@inner_kernel
def try_noise(ears: Ears, load: Array, trial: Array, turbines: Turbines, move: Move) -> float:
    """Fill `trial` with the load after a move, and return its excess."""
    for point in range(len(load)):
        trial[point] = load[point]
    if move.slot < turbines.size[0]:
        add_sound(ears, turbines.x[move.slot], turbines.y[move.slot], turbines.option[move.slot], -1.0, trial)
    if move.option >= 0:
        add_sound(ears, move.x, move.y, move.option, 1.0, trial)
    return noise_excess(ears, trial)
