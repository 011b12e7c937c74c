"""The theoretical model's kernels: wind power marched downwind over a grid that is turned into the wind.

Places are the turbines, and then the station. The station stands in the middle of a cell.
"""

import math
from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array, Indices, inner_kernel, kernel, pasted_kernel
from cierzo.turbines.curves import STANDARD_DENSITY_KGM3

CURVE_STEP_MS = 0.05
# A rotor never takes all of the wind, whatever the parameters on trial.
_LEAST_LEFT = 0.02
_TOLERANCE, _MOST_ROUNDS = 1e-9, 40


class Plant(NamedTuple):
    east: Array  # [place], in cells from the station
    north: Array
    radius: Array  # [turbine], in cells
    area_m2: Array
    rated_kw: Array
    factor: Array  # η
    kind: Indices
    curves_kw: Array  # [kind, speed in steps of CURVE_STEP_MS]
    margin: int  # cells on either side
    alpha: float
    gamma: float
    extraction: float
    station_factor: float
    kappa: float  # the electrical loss is κ·P²


class Grid(NamedTuple):
    row: Indices  # [place]
    column: Array  # [place]; cell j reaches from j to j + 1
    order: Indices  # the places by row
    rows: Array  # [2, column]: the last row and the next
    power_kw: Array  # [turbine]
    field: Array  # [row, column], filled as far as it goes


@kernel
def turned(plant: Plant, direction_deg: float, tail: int) -> Grid:
    """With a `tail` of rows behind the last place, the grid keeps its whole field."""
    sin, cos = math.sin(math.radians(direction_deg)), math.cos(math.radians(direction_deg))
    along, across = np.floor(0.5 - plant.east * sin - plant.north * cos), plant.north * sin - plant.east * cos
    row = (along - along.min()).astype(np.int64) + 1
    column = across - math.floor(across.min()) + plant.margin + 0.5
    width = int(column.max()) + plant.margin + 1
    # The station comes first in its row, so that a nacelle reads the wind before its own rotor.
    keys = 2 * row + 1
    keys[-1] -= 1
    field = np.empty((row.max() + tail if tail else 0, width))
    return Grid(row, column, np.argsort(keys), np.empty((2, width)), np.zeros(len(row) - 1), field)


@pasted_kernel
def _curve_kw(curve_kw: Array, wind_wm2: float) -> float:
    place = (2 * wind_wm2 / STANDARD_DENSITY_KGM3) ** (1 / 3) / CURVE_STEP_MS
    if not place < len(curve_kw) - 1:
        return 0.0
    below = int(place)
    return curve_kw[below] + (place - below) * (curve_kw[below + 1] - curve_kw[below])


@pasted_kernel
def _extract(plant: Plant, turbine: int, centre: float, cells: Array, share: float) -> float:
    """The turbine's power, which is taken out of its rotor's cells. One at the rim counts by the part it has inside."""
    left, right = centre - plant.radius[turbine], centre + plant.radius[turbine]
    mean_wm2 = 0.0
    for j in range(int(left), int(right) + 1):
        mean_wm2 += cells[j] * (min(right, j + 1) - max(left, j)) / (right - left)
    free_kw = _curve_kw(plant.curves_kw[plant.kind[turbine]], mean_wm2 * plant.factor[turbine])
    power_kw = min(free_kw * share, plant.rated_kw[turbine])
    if power_kw > 0 and mean_wm2 > 0:
        taken = min(1000 * plant.extraction * power_kw / plant.area_m2[turbine] / mean_wm2, 1 - _LEAST_LEFT)
        for j in range(int(left), int(right) + 1):
            cells[j] *= 1 - taken * (min(right, j + 1) - max(left, j))
    return power_kw


@inner_kernel
def _mix(last: Array, cells: Array, middle: float, side: float, above_wm2: float) -> None:
    # Counted from 0, the loop needs no check for negative indices, and is vectorised.
    for j in range(len(cells) - 2):
        cells[j + 1] = middle * last[j + 1] + side * (last[j] + last[j + 2]) + above_wm2


@inner_kernel
def _march(plant: Plant, grid: Grid, free_wm2: float, share: float) -> tuple[float, float]:
    """The plant's power and the station's reading, when each turbine gives this share of its curve."""
    kept, turbines = 1 - plant.gamma, len(grid.power_kw)
    grid.rows[:] = free_wm2
    total_kw, station_wm2, waiting = 0.0, 0.0, 0
    for i in range(max(grid.row[grid.order[turbines]] + 1, len(grid.field))):
        cells = grid.rows[i % 2]
        _mix(grid.rows[1 - i % 2], cells, kept * (1 - 2 * plant.alpha), kept * plant.alpha, plant.gamma * free_wm2)
        while waiting <= turbines and grid.row[grid.order[waiting]] == i:
            place, waiting = grid.order[waiting], waiting + 1
            if place == turbines:
                station_wm2 = plant.station_factor * cells[int(grid.column[place])]
            else:
                grid.power_kw[place] = _extract(plant, place, grid.column[place], cells, share)
                total_kw += grid.power_kw[place]
        if i < len(grid.field):
            for j in range(len(cells)):
                grid.field[i, j] = cells[j]
    return total_kw - plant.kappa * total_kw**2, station_wm2


@pasted_kernel
def _secant(x: float, error: float, last_x: float, last_error: float, low: float, high: float) -> float:
    """The next guess at a root that lies between `low` and `high`. Curves have corners, so a step may be refused."""
    guess = x - error * (x - last_x) / (error - last_error)
    return guess if low < guess < high else min((low + high) / 2, 2 * x)


@kernel
def limited(plant: Plant, grid: Grid, free_wm2: float, omega: float, limit_kw: float) -> tuple[float, float]:
    """The same with every turbine held back alike, as far as the limit asks."""
    reduction, last, last_error, low, high = 1.0 if limit_kw > 0 else 0.0, 0.0, -limit_kw, 0.0, 1.0
    power_kw, station_wm2 = _march(plant, grid, free_wm2, omega * reduction)
    for _ in range(_MOST_ROUNDS if power_kw > limit_kw else 0):
        error = power_kw - limit_kw
        if abs(error) <= _TOLERANCE * limit_kw:
            break
        low, high = (low, reduction) if error > 0 else (reduction, high)
        reduction, last, last_error = _secant(reduction, error, last, last_error, low, high), reduction, error
        power_kw, station_wm2 = _march(plant, grid, free_wm2, omega * reduction)
    return power_kw, station_wm2


@inner_kernel
def _inferred(plant: Plant, grid: Grid, read_wm2: float, omega: float, limit_kw: float) -> tuple[float, float, float]:
    """The free wind in which the station reads this, the plant's power in it, and the reading as modelled."""
    free_wm2 = read_wm2 / plant.station_factor
    last, last_error, low, high = 0.0, -read_wm2, 0.0, free_wm2 / _LEAST_LEFT
    power_kw, station_wm2 = limited(plant, grid, free_wm2, omega, limit_kw)
    for _ in range(_MOST_ROUNDS):
        error = station_wm2 - read_wm2
        if abs(error) <= _TOLERANCE * read_wm2:
            break
        low, high = (low, free_wm2) if error > 0 else (free_wm2, high)
        free_wm2, last, last_error = _secant(free_wm2, error, last, last_error, low, high), free_wm2, error
        power_kw, station_wm2 = limited(plant, grid, free_wm2, omega, limit_kw)
    return free_wm2, power_kw, station_wm2


@kernel
def solve(plant: Plant, cases: Array, limit_kw: float, answers: Array) -> None:
    """Cases are [case, (reading, direction, ω, set-point)], all finite.

    Answers are [case, (free wind, power, power with no set-point, reading as modelled)].
    """
    for case in range(len(cases)):
        read_wm2, direction_deg, omega, setpoint_kw = cases[case]
        grid = turned(plant, direction_deg, 0)
        free_wm2, power_kw, station_wm2 = _inferred(plant, grid, read_wm2, omega, min(setpoint_kw, limit_kw))
        free_kw = limited(plant, grid, free_wm2, omega, limit_kw)[0] if setpoint_kw < limit_kw else power_kw
        answers[case, 0], answers[case, 1], answers[case, 2], answers[case, 3] = (
            free_wm2,
            power_kw,
            free_kw,
            station_wm2,
        )
