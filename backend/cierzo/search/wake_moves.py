"""The change in a farm's mean power when one turbine moves, comes or goes."""

import math
from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array, Indices, inner_kernel, template_kernel
from cierzo.search.climates import read_wind
from cierzo.search.state import Move, Turbines
from cierzo.search.wake_tables import WakeTables


class Wakes(NamedTuple):
    squared: Array  # [turbine, direction]: Σ δ²
    power_kw: Array  # [turbine, direction], weighted by the direction's probability
    # The move on trial:
    change: Array  # [turbine, direction] of `squared`; all 0 between moves
    touched: Indices  # [n, (turbine, direction)] where `change` was written, perhaps more than once
    touched_count: Indices  # [1]
    touched_values: Array  # [n, (squared, power)] after the move
    own: Array  # [(squared, power), direction] of the turbine that moves
    local: Array  # [turbine and then the one that moves, sector, 2], as read from the wind map


def new_wakes(capacity: int, tables: WakeTables) -> Wakes:
    directions = len(tables.weight)
    grid, most = (capacity, directions), 2 * capacity * directions
    touched, count = np.empty((most, 2), dtype=np.int64), np.zeros(1, dtype=np.int64)
    own, local = np.zeros((2, directions)), np.zeros((capacity + 1, tables.winds.local.shape[3], 2))
    return Wakes(np.zeros(grid), np.zeros(grid), np.zeros(grid), touched, count, np.empty((most, 2)), own, local)


@template_kernel
def _mean_power_kw(
    tables: WakeTables, wakes: Wakes, turbine: int, option: int, direction: int, squared: float
) -> float:
    weight, climate = tables.weight[direction], tables.climate[direction]
    if wakes.local.shape[1] > 0:
        weight, climate = weight * wakes.local[turbine, climate, 0], int(wakes.local[turbine, climate, 1] + 0.5)
    row = tables.power_kw[option, climate]
    place = min(math.sqrt(max(squared, 0.0)), 1.0) * (len(row) - 2)
    step = int(place)
    return float(weight * (row[step] + (row[step + 1] - row[step]) * (place - step)))


@inner_kernel
def _add_wake(
    tables: WakeTables,
    wakes: Wakes,
    source: int,
    target: int,
    nearness: float,
    bearing: float,
    sign: float,
    turbine: int,
) -> None:
    """Add the wake of option `source`, at `bearing` from `target`, to a turbine; −1 is the one that moves."""
    deficit, windows = tables.deficit[source, target], tables.window[source, target]
    place = nearness * (len(windows) - 2)
    row, part = int(place), place - int(place)
    window = windows[row] + (windows[row + 1] - windows[row]) * part
    per_radian = (deficit.shape[1] - 2) / window
    index = tables.first_angle[int((bearing - window + 2 * math.pi) * (len(tables.first_angle) / (6 * math.pi)))]
    while tables.angle[index] <= bearing - window:
        index += 1
    touched = wakes.touched_count[0]
    while tables.angle[index] < bearing + window:
        across = abs(tables.angle[index] - bearing) * per_radian
        column, direction = int(across), tables.direction[index]
        inner = deficit[row, column] + (deficit[row + 1, column] - deficit[row, column]) * part
        outer = deficit[row, column + 1] + (deficit[row + 1, column + 1] - deficit[row, column + 1]) * part
        squared = (inner + (outer - inner) * (across - column)) ** 2
        if turbine < 0:
            wakes.own[0, direction] += squared
        else:
            wakes.change[turbine, direction] += sign * squared
            wakes.touched[touched, 0], wakes.touched[touched, 1] = turbine, direction
            touched += 1
        index += 1
    wakes.touched_count[0] = touched


@inner_kernel
def _exchange_wakes(tables: WakeTables, wakes: Wakes, turbines: Turbines, one: Move, sign: float) -> None:
    """Add or take away the wakes of one turbine on all others. When it is added, also gather their wakes on it."""
    for other in range(turbines.size[0]):
        if other == one.slot:
            continue
        east_m, north_m = one.x - turbines.x[other], one.y - turbines.y[other]
        nearness = min(math.sqrt(tables.closest_m / math.sqrt(east_m**2 + north_m**2)), 1.0)
        bearing = math.atan2(east_m, north_m)
        _add_wake(tables, wakes, one.option, turbines.option[other], nearness, bearing, sign, other)
        if sign > 0:
            _add_wake(tables, wakes, turbines.option[other], one.option, nearness, bearing + math.pi, sign, -1)


@inner_kernel
def _gather_foreign_wakes(tables: WakeTables, wakes: Wakes, neighbours: Turbines, move: Move) -> None:
    for other in range(neighbours.size[0]):
        east_m, north_m = neighbours.x[other] - move.x, neighbours.y[other] - move.y
        nearness = min(math.sqrt(tables.closest_m / math.sqrt(east_m**2 + north_m**2)), 1.0)
        _add_wake(tables, wakes, neighbours.option[other], move.option, nearness, math.atan2(east_m, north_m), 1.0, -1)


@inner_kernel
def try_wakes(tables: WakeTables, wakes: Wakes, turbines: Turbines, neighbours: Turbines, move: Move) -> float:
    """The change in mean power, in kW. The move stays on trial until `keep_wakes` or the next trial."""
    slot, gain_kw = move.slot, 0.0
    wakes.touched_count[0] = 0
    if slot < turbines.size[0]:
        _exchange_wakes(
            tables, wakes, turbines, Move(slot, turbines.x[slot], turbines.y[slot], turbines.option[slot]), -1.0
        )
        for direction in range(len(tables.weight)):
            gain_kw -= wakes.power_kw[slot, direction]
    if move.option >= 0:
        for direction in range(len(tables.weight)):
            wakes.own[0, direction] = 0.0
        _exchange_wakes(tables, wakes, turbines, move, 1.0)
        _gather_foreign_wakes(tables, wakes, neighbours, move)
        if wakes.local.shape[1] > 0:
            read_wind(tables.winds, move.option, move.x, move.y, wakes.local[-1])
        for direction in range(len(tables.weight)):
            wakes.own[1, direction] = _mean_power_kw(tables, wakes, -1, move.option, direction, wakes.own[0, direction])
            gain_kw += wakes.own[1, direction]
    kept = 0
    for entry in range(wakes.touched_count[0]):
        turbine, direction = wakes.touched[entry, 0], wakes.touched[entry, 1]
        if wakes.change[turbine, direction] != 0:
            squared = wakes.squared[turbine, direction] + wakes.change[turbine, direction]
            power_kw = _mean_power_kw(tables, wakes, turbine, turbines.option[turbine], direction, squared)
            gain_kw += power_kw - wakes.power_kw[turbine, direction]
            wakes.change[turbine, direction] = 0.0
            wakes.touched[kept, 0], wakes.touched[kept, 1] = turbine, direction
            wakes.touched_values[kept, 0], wakes.touched_values[kept, 1] = squared, power_kw
            kept += 1
    wakes.touched_count[0] = kept
    return gain_kw


@inner_kernel
def keep_wakes(wakes: Wakes, move: Move, last: int) -> None:
    """Make the move on trial. A turbine that goes is replaced by the last one."""
    for entry in range(wakes.touched_count[0]):
        turbine, direction = wakes.touched[entry, 0], wakes.touched[entry, 1]
        wakes.squared[turbine, direction] = wakes.touched_values[entry, 0]
        wakes.power_kw[turbine, direction] = wakes.touched_values[entry, 1]
    squared = wakes.own[0] if move.option >= 0 else wakes.squared[last]
    power_kw = wakes.own[1] if move.option >= 0 else wakes.power_kw[last]
    for direction in range(len(squared)):
        wakes.squared[move.slot, direction], wakes.power_kw[move.slot, direction] = (
            squared[direction],
            power_kw[direction],
        )
    local = wakes.local[-1 if move.option >= 0 else last]
    for sector in range(len(local)):
        wakes.local[move.slot, sector, 0], wakes.local[move.slot, sector, 1] = local[sector, 0], local[sector, 1]
