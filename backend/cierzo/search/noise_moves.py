"""The change in noise when one turbine comes or goes. Intensities add, so each receptor keeps a running sum.

A limit is charged for as an augmented Lagrangian: a toll on all noise there, and a spring. A wall would stop turbines
from trading their shares of the limit, as one would have to give way before the other could gain.
"""

import functools
import math
from typing import NamedTuple

import numpy as np
import numpy.typing as npt
import shapely

from cierzo.assessment.noise import existing_at, receivers_of, scheduled
from cierzo.impact.noise import TABLE_STEPS_PER_ROOT_M, passed_table
from cierzo.numeric import Array, Indices, kernel, lean_kernel, pasted_kernel
from cierzo.search.ground import cell_of
from cierzo.search.options import Options
from cierzo.study.problem import Layout, Problem

# Kept under each limit, for the tables' interpolation and the gaps between a polygon's points.
MARGIN_DB = 0.01
_REACH_M = 50_000.0
_SHELTER_CELLS, _MOST_EARS = 1500, 64
BEFORE, BEYOND, OFFSET, EAST, NORTH = range(5)


class Shelter(NamedTuple):
    """The share that terrain and ground zones hold back of what level ground would pass. Ear 0 has no shelter.

    A crest's shadow has a sharp edge, and the best places are just inside it. So a line may part each cell: a point is
    BEYOND it if OFFSET + EAST × u + NORTH × v > 0, where u and v run from 0 to 1 across the cell.
    """

    west: float
    south: float
    cell_m: float
    layer: Indices  # [voice]: one for each hub height
    held: npt.NDArray[np.float32]  # [layer, row, column, ear, (BEFORE, BEYOND, OFFSET, EAST, NORTH)]


class Ears(NamedTuple):
    """The limits that may bind, one receptor after another. A row is one case at one point.

    A voice is an option under a schedule of modes: option × schedules + schedule.
    """

    x: Array  # [row], as are the next eight
    y: Array
    height_m: Array
    case: Indices
    channel: Indices  # of `table`
    per_limit: Array  # 1 / the intensity that other farms leave
    receptor: Indices
    toll: Array  # the price of the whole limit, as learnt so far
    ear: Indices  # of `shelter.held`
    table: Array  # [voice, channel, step]: intensity over level ground, by the square root of distance
    shelter: Shelter


ROW_FIELDS = Ears._fields.index("table")


def schedules_of(problem: Problem) -> Indices:
    """[schedule, period]: those that the annealer tries. The exact model may then find a cheaper one."""
    modes, limits = problem.mode_kinds.shape[1], problem.noise_limits
    varies = any(each.rule is not None for each in problem.study.noise.receptors) and len(limits.limit_dba) > 0
    pairs = [(day, night) for night in range(modes) for day in range(night + 1) if varies or day == night]
    return np.array([(day, day, night) for day, night in pairs])


def voices_of(options: Options, schedules: Indices) -> tuple[Layout, Indices]:
    option = np.repeat(np.arange(len(options)), len(schedules))
    return options.layout(np.zeros((len(option), 2)), option), np.tile(schedules, (len(options), 1))


def _open_country(problem: Problem, voices: Layout, usable: shapely.Geometry) -> Shelter:
    """With no shelter, until it is surveyed."""
    (west, south, east, north), layer = usable.bounds, np.unique(voices.hub_height_m, return_inverse=True)[1]
    if problem.is_level_for_sound or not problem.land.listeners:
        return Shelter(west, south, 1.0, 0 * layer, np.zeros((1, 1, 1, 1, 5), dtype=np.float32))
    cell_m = max(math.sqrt(usable.area / _SHELTER_CELLS), max(east - west, north - south) / 100, 20.0)
    shape = (layer.max() + 1, int((north - south) / cell_m) + 1, int((east - west) / cell_m) + 1, _MOST_EARS + 1, 5)
    return Shelter(west, south, cell_m, layer, np.zeros(shape, dtype=np.float32))


def ears_of(problem: Problem, options: Options, usable: shapely.Geometry) -> Ears:
    (points, receptor), (voices, schedule) = (
        receivers_of(problem, np.empty((0, 2))),
        voices_of(options, schedules_of(problem)),
    )
    emitted, allowed = scheduled(problem, voices, schedule), problem.noise_budget * 10 ** (-MARGIN_DB / 10)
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
    rows = x, y, height_m, case.copy(), channel.ravel(), 1 / left, receptor[point], 0 * left, 0 * point
    return Ears(*rows, np.reshape(table, shape), _open_country(problem, voices, usable))


@pasted_kernel
def _cell(shelter: Shelter, x: float, y: float, voice: int) -> tuple[npt.NDArray[np.float32], float, float]:
    row, column = cell_of(shelter.west, shelter.south, shelter.cell_m, shelter.held.shape[1:], x, y)
    u, v = (x - shelter.west) / shelter.cell_m - column, (y - shelter.south) / shelter.cell_m - row
    return shelter.held[shelter.layer[voice], row, column], u, v


@pasted_kernel
def _passed(cell: npt.NDArray[np.float32], ear: int, u: float, v: float) -> float:
    own = np.uint64(ear)
    is_beyond = cell[own, OFFSET] + cell[own, EAST] * u + cell[own, NORTH] * v > 0
    return float(1 - cell[own, np.uint64(is_beyond)])


@pasted_kernel
def _share(ears: Ears, row: int, x: float, y: float, voice: int) -> float:
    root_m = math.sqrt(math.sqrt((ears.x[row] - x) ** 2 + (ears.y[row] - y) ** 2))
    place = min(root_m * TABLE_STEPS_PER_ROOT_M, ears.table.shape[2] - 2)
    channel, step = np.uint64(ears.channel[row]), np.uint64(int(place))
    low, high = ears.table[voice, channel, step], ears.table[voice, channel, step + np.uint64(1)]
    return float(ears.per_limit[row] * (low + (high - low) * (place - int(place))))


@lean_kernel
def add_sound(ears: Ears, x: float, y: float, voice: int, sign: float, load: Array) -> None:
    """Add a turbine to `load`: each row's intensity as a share of its limit."""
    cell, u, v = _cell(ears.shelter, x, y, voice)
    for row in range(len(load)):
        load[row] += sign * _passed(cell, ears.ear[row], u, v) * _share(ears, row, x, y, voice)


@kernel
def load_of(ears: Ears, points: Array, voice: Indices) -> Array:
    load = np.zeros(len(ears.x))
    for turbine in range(len(voice)):
        add_sound(ears, points[turbine, 0], points[turbine, 1], voice[turbine], 1.0, load)
    return load


@pasted_kernel
def noise_charge(ears: Ears, load: Array, stiffness: float, x: float, y: float, voice: int) -> float:
    """With one more turbine, unless its voice is negative."""
    charge, (cell, u, v) = 0.0, _cell(ears.shelter, x, y, voice)
    for row in range(len(load)):
        added = _passed(cell, ears.ear[row], u, v) * _share(ears, row, x, y, voice) if voice >= 0 else 0.0
        over = load[row] - 1 + added
        charge += max(ears.toll[row] + stiffness * over, 0.0) ** 2 - ears.toll[row] ** 2
    return charge / (2 * stiffness)
