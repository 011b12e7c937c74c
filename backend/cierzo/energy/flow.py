"""The flow through a farm: turbines are solved in upwind order, for all speeds of a direction at once."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array, Indices, lean_kernel, template_kernel
from cierzo.turbines.curves import TurbineType

_SLOTS_PER_MS = 8.0
# Turbines side by side must not wake each other through the rounding of sin and cos.
MIN_DOWNWIND_M = 1e-6


class Farm(NamedTuple):
    x: Array  # [turbine], metres east
    y: Array  # [turbine], metres north
    hub_height_m: Array
    radius_m: Array
    speed_ratio: Array  # the free speed at the hub over that at the wind's own height
    kind: Indices  # row of `Curves`


class Curves(NamedTuple):
    """The tables of all types, padded to one length."""

    rows: Array  # [type, row, (speed, power, power slope, Ct, Ct slope)]
    size: Indices  # [type]
    first_row: Indices  # [type, slot]: the row at the start of each 1/8 m/s, which saves a search


class Sweep(NamedTuple):
    """Working memory for one direction. Turbines are held by rank, from upwind to downwind."""

    order: Indices  # [rank] → turbine
    along_m: Array  # [rank]
    across_m: Array  # [rank]
    squared_loss: Array  # [rank, speed]: Σ (speed deficit in m/s)²
    ct: Array  # [speed], of the turbine that is casting its wake
    scratch: Array  # [speed], for the wake model


class Flow(NamedTuple):
    power_kw: Array  # [direction, turbine]: Σ over speeds of probability × power
    speed_ms: Array  # [turbine, speed] at each hub, for the last direction


def pack_curves(types: Sequence[TurbineType]) -> Curves:
    count = np.array([len(kind.speed_ms) for kind in types])
    slot_ms = np.arange(int(max(kind.speed_ms[-1] for kind in types) * _SLOTS_PER_MS) + 1) / _SLOTS_PER_MS
    rows = np.zeros((len(types), count.max() + 1, 5))
    rows[:, :, 0] = np.inf
    first_row = np.zeros((len(types), len(slot_ms)), dtype=np.int64)
    for index, kind in enumerate(types):
        table = rows[index, : count[index]]
        table[:, 0], table[:, 1], table[:, 3] = kind.speed_ms, kind.power_kw, kind.ct
        table[:-1, 2::2] = np.diff(table[:, 1::2], axis=0) / np.diff(kind.speed_ms)[:, None]
        first_row[index] = np.maximum(np.searchsorted(kind.speed_ms, slot_ms, side="right") - 1, 0)
    return Curves(rows, count, first_row)


def new_sweep(turbines: int, speeds: int) -> Sweep:
    along_m, across_m = np.empty(turbines), np.empty(turbines)
    return Sweep(np.arange(turbines), along_m, across_m, np.empty((turbines, speeds)), *np.empty((2, speeds)))


@lean_kernel
def _rank_downwind(farm: Farm, direction_deg: float, sweep: Sweep) -> None:
    sin, cos = math.sin(math.radians(direction_deg)), math.cos(math.radians(direction_deg))
    order, along_m = sweep.order, sweep.along_m
    # Insertion sort, since the order left by the previous direction is nearly right.
    for rank in range(len(order)):
        turbine = order[rank]
        distance_m = -farm.x[turbine] * sin - farm.y[turbine] * cos
        place = rank
        while place > 0 and along_m[place - 1] > distance_m:
            order[place], along_m[place] = order[place - 1], along_m[place - 1]
            place -= 1
        order[place], along_m[place] = turbine, distance_m
    for rank in range(len(order)):
        sweep.across_m[rank] = farm.x[order[rank]] * cos - farm.y[order[rank]] * sin
        for speed in range(len(sweep.ct)):
            sweep.squared_loss[rank, speed] = 0.0


@lean_kernel
def _run_turbine(
    farm: Farm, curves: Curves, free_ms: Array, probability: Array, sweep: Sweep, rank: int, hub_ms: Array
) -> float:
    """Set a turbine's speeds and Ct from the wakes upon it, and return its probability-weighted power."""
    turbine = sweep.order[rank]
    kind, ratio = farm.kind[turbine], farm.speed_ratio[turbine]
    rows, first_row = curves.rows[kind], curves.first_row[kind]
    lowest_ms, highest_ms = rows[0, 0], rows[curves.size[kind] - 1, 0]
    for speed in range(len(free_ms)):
        hub_ms[speed] = max(free_ms[speed] * ratio - math.sqrt(sweep.squared_loss[rank, speed]), 0.0)
    power_kw = 0.0
    for speed in range(len(free_ms)):
        u = hub_ms[speed]
        sweep.ct[speed] = 0.0
        if lowest_ms <= u <= highest_ms:
            row = first_row[int(u * _SLOTS_PER_MS)]
            while rows[row + 1, 0] <= u:
                row += 1
            past_ms = u - rows[row, 0]
            power_kw += probability[speed] * (rows[row, 1] + rows[row, 2] * past_ms)
            # Ct above 1 occurs in real curves near cut-in, where momentum theory no longer holds.
            sweep.ct[speed] = min(rows[row, 3] + rows[row, 4] * past_ms, 1.0)
    return power_kw


@template_kernel
def march(
    cast_wake: Callable[[Farm, Array, Array, Sweep, int], None],
    settings: Array,
    farm: Farm,
    curves: Curves,
    cases: tuple[Array, Array, Array],
    sweep: Sweep,
    flow: Flow,
) -> None:
    """Fill `flow`. `cast_wake` adds one turbine's wake to `sweep.squared_loss` of those behind it."""
    direction_deg, free_ms, probability = cases
    for direction in range(len(direction_deg)):
        _rank_downwind(farm, direction_deg[direction], sweep)
        for rank in range(len(sweep.order)):
            turbine = sweep.order[rank]
            flow.power_kw[direction, turbine] = _run_turbine(
                farm, curves, free_ms, probability[direction], sweep, rank, flow.speed_ms[turbine]
            )
            cast_wake(farm, settings, free_ms, sweep, rank)
