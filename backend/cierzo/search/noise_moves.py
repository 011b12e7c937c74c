"""The change in noise when one turbine moves, comes or goes. Intensities add, so each receptor keeps a running sum."""

import functools
import math
from typing import NamedTuple

import numpy as np

from cierzo.assessment.noise import existing_at, receivers_of, scheduled
from cierzo.impact.noise import TABLE_STEPS_PER_ROOT_M, passed_table
from cierzo.numeric import Array, Indices, inner_kernel, lean_kernel
from cierzo.search.options import Options
from cierzo.search.state import Move, Turbines
from cierzo.study.problem import Layout, Problem

# Kept under each limit, for the tables' interpolation and the gaps between a polygon's points.
MARGIN_DB = 0.01
_REACH_M = 50_000.0


class Ears(NamedTuple):
    """The limits that may bind, one receptor after another. A row is one case at one point.

    A voice is an option under a schedule of modes: option × schedules + schedule.
    """

    x: Array  # [row], as are the next six
    y: Array
    height_m: Array
    case: Indices
    channel: Indices  # of `table`
    per_limit: Array  # 1 / the intensity that other farms leave
    receptor: Indices
    table: Array  # [voice, channel, step]: intensity over level ground, by the square root of distance


def schedules_of(problem: Problem) -> Indices:
    """[schedule, period]: those that the annealer tries. The exact model may then find a cheaper one."""
    modes, limits = problem.mode_kinds.shape[1], problem.noise_limits
    varies = any(each.rule is not None for each in problem.study.noise.receptors) and len(limits.limit_dba) > 0
    pairs = [(day, night) for night in range(modes) for day in range(night + 1) if varies or day == night]
    return np.array([(day, day, night) for day, night in pairs])


def voices_of(options: Options, schedules: Indices) -> tuple[Layout, Indices]:
    option = np.repeat(np.arange(len(options)), len(schedules))
    return options.layout(np.zeros((len(option), 2)), option), np.tile(schedules, (len(options), 1))


def ears_of(problem: Problem, options: Options) -> Ears:
    (points, receptor), (voices, schedule) = (
        receivers_of(problem, np.empty((0, 2))),
        voices_of(options, schedules_of(problem)),
    )
    emitted, allowed = scheduled(problem, voices, schedule), problem.noise_limits.allowed * 10 ** (-MARGIN_DB / 10)
    # A case is left out if it is never the one that a voice comes nearest to breaking.
    is_tight = np.zeros(allowed.shape, dtype=bool)
    for total in emitted.sum(axis=1):
        is_tight[np.arange(len(allowed)), (total / allowed).argmax(axis=1)] = True
    point, case = np.nonzero(is_tight[receptor])
    limit = allowed[receptor[point], case]
    left = np.maximum(limit - existing_at(problem, points)[point, case], 1e-6 * limit)
    x, y, height_m = points[point].T.copy()
    channels, channel = np.unique(np.column_stack([height_m, case]), axis=0, return_inverse=True)
    passed = functools.cache(lambda hub_m, at_m: passed_table(problem.air, hub_m, at_m, _REACH_M))
    table = [
        [passed(hub_m, at_m) @ own[:, int(n)] for at_m, n in channels]
        for hub_m, own in zip(voices.hub_height_m, emitted, strict=True)
    ]
    shape = (len(voices), len(channels), -1 if len(channels) else 2)
    return Ears(x, y, height_m, case.copy(), channel.ravel(), 1 / left, receptor[point], np.reshape(table, shape))


@lean_kernel
def add_sound(ears: Ears, x: float, y: float, voice: int, sign: float, load: Array) -> None:
    """Add a turbine to `load`: each row's intensity as a share of its limit."""
    table = ears.table[voice]
    for point in range(len(load)):
        root_m = math.sqrt(math.sqrt((ears.x[point] - x) ** 2 + (ears.y[point] - y) ** 2))
        place = min(root_m * TABLE_STEPS_PER_ROOT_M, table.shape[1] - 2)
        step, row = int(place), table[ears.channel[point]]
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
def try_noise(ears: Ears, load: Array, trial: Array, turbines: Turbines, move: Move, voices: tuple[int, int]) -> float:
    """Fill `trial` with the load after a move from one voice to another, and return its excess."""
    for point in range(len(load)):
        trial[point] = load[point]
    if move.slot < turbines.size[0]:
        add_sound(ears, turbines.x[move.slot], turbines.y[move.slot], voices[0], -1.0, trial)
    if move.option >= 0:
        add_sound(ears, move.x, move.y, voices[1], 1.0, trial)
    return noise_excess(ears, trial)
