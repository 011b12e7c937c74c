"""The change in a farm's mean power when one turbine comes or goes."""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import Chebyshev, Polynomial

from cierzo.numeric import Array, inner_kernel, pasted_kernel
from cierzo.search.climates import read_wind
from cierzo.search.state import Spot, Turbines
from cierzo.search.wake_tables import WakeTables

# An index that cannot be negative saves numba a test on every read.
uint64: Any = np.uint64
SQUARED, POWER, WEIGHT, ROW = range(4)
# arctan(z) / z in powers of z², good to 1e-8 up to z = 1. Unlike the library's, it vectorises.
_ARCTAN = tuple(
    Chebyshev.interpolate(lambda square: np.arctan(square**0.5) / square**0.5, 8, [0, 1])
    .convert(kind=Polynomial)
    .coef[::-1]
)


class Wakes(NamedTuple):
    """The row just past the last turbine is that of the one which comes or goes."""

    cells: Array  # [turbine, direction, (Σ δ², weighted power, weight, where its row of `tables.power_kw` starts)]
    nearness: Array  # [turbine], as is the next: of the one that comes or goes
    bearing: Array
    local: Array  # [sector, 2], as read from the wind map


def new_wakes(capacity: int, tables: WakeTables, neighbours: int) -> Wakes:
    cells, most = np.zeros((capacity + 1, len(tables.weight), 4)), max(capacity, neighbours)
    return Wakes(cells, np.zeros(most), np.zeros(most), np.zeros((tables.winds.local.shape[3], 2)))


@inner_kernel
def _survey(closest_m: float, spot: Spot, x: Array, y: Array, count: int, nearness: Array, bearing: Array) -> None:
    """How near the spot is to each turbine, and its bearing from there."""
    for other in range(count):
        east_m, north_m = spot.x - x[other], spot.y - y[other]
        nearness[other] = min(math.sqrt(closest_m / math.sqrt(east_m**2 + north_m**2)), 1.0)
        ratio, series = min(abs(east_m), abs(north_m)) / max(abs(east_m), abs(north_m), 1e-9), 0.0
        for coefficient in _ARCTAN:
            series = series * (ratio * ratio) + coefficient
        angle = ratio * series if abs(east_m) < abs(north_m) else math.pi / 2 - ratio * series
        bearing[other] = math.copysign(angle if north_m > 0 else math.pi - angle, east_m)


class _Wake(NamedTuple):
    """One turbine's on another: the directions from `first` up to `last` may carry it."""

    source: int
    target: int
    row: int
    part: float
    bearing: float
    per_radian: float
    first: int
    last: int


@pasted_kernel
def _wake(tables: WakeTables, source: int, target: int, nearness: float, bearing: float) -> _Wake:
    place = nearness * (tables.window.shape[2] - 2)
    row, part = uint64(int(place)), place - int(place)
    window = tables.window[source, target, row] * (1 - part) + tables.window[source, target, row + uint64(1)] * part
    per_slot = len(tables.first_angle) / (6 * math.pi)
    first = tables.first_angle[uint64(int((bearing - window + 2 * math.pi) * per_slot))]
    last = tables.first_angle[uint64(int((bearing + window + 2 * math.pi) * per_slot) + 1)]
    return _Wake(
        source, target, row, part, bearing, (tables.deficit.shape[3] - 2) / window, uint64(first), uint64(last)
    )


@pasted_kernel
def _squared(tables: WakeTables, wake: _Wake, index: int) -> float:
    deficit, edge = tables.deficit, tables.deficit.shape[3] - 2.0
    across = abs(tables.angle[index] - wake.bearing) * wake.per_radian
    column, one = uint64(int(min(across, edge))), uint64(1)
    inner, outer = (
        deficit[wake.source, wake.target, wake.row, column],
        deficit[wake.source, wake.target, wake.row, column + one],
    )
    inner += (deficit[wake.source, wake.target, wake.row + one, column] - inner) * wake.part
    outer += (deficit[wake.source, wake.target, wake.row + one, column + one] - outer) * wake.part
    return float((inner + (outer - inner) * (across - int(across))) ** 2 * (across < edge))


@pasted_kernel
def _power_kw(tables: WakeTables, cells: Array, turbine: int, direction: int, squared: float) -> float:
    place = math.sqrt(min(max(squared, 0.0), 1.0)) * tables.power_steps
    step = uint64(int(cells[turbine, direction, ROW]) + int(place))
    low, high = tables.power_kw[step], tables.power_kw[step + uint64(1)]
    return float(cells[turbine, direction, WEIGHT] * (low + (high - low) * (place - int(place))))


@pasted_kernel
def _gather(tables: WakeTables, wakes: Wakes, own: int, source: int, target: int, other: int) -> None:
    wake = _wake(tables, source, target, wakes.nearness[other], wakes.bearing[other] + math.pi)
    for index in range(wake.first, wake.last):
        wakes.cells[own, uint64(tables.direction[index]), SQUARED] += _squared(tables, wake, index)


@pasted_kernel
def _free_wind(tables: WakeTables, wakes: Wakes, own: int, spot: Spot) -> None:
    if len(wakes.local):
        read_wind(tables.winds, spot.option, spot.x, spot.y, wakes.local)
    for direction in range(len(tables.weight)):
        weight, climate = tables.weight[direction], tables.climate[direction]
        if len(wakes.local):
            weight, climate = weight * wakes.local[climate, 0], int(wakes.local[climate, 1] + 0.5)
        wakes.cells[own, direction, SQUARED], wakes.cells[own, direction, WEIGHT] = 0.0, weight
        wakes.cells[own, direction, ROW] = (spot.option * tables.power_rows + climate) * (tables.power_steps + 2)


@inner_kernel
def exchange_wakes(
    tables: WakeTables, wakes: Wakes, turbines: Turbines, neighbours: Turbines, spot: Spot, sign: float, keep: bool
) -> float:
    """The kW that a turbine adds to the others listed, which now stand without it (sign 1) or with it (−1)."""
    cells, own, option, others_kw = wakes.cells, uint64(turbines.size[0]), uint64(spot.option), 0.0
    _free_wind(tables, wakes, own, spot)
    _survey(tables.closest_m, spot, neighbours.x, neighbours.y, neighbours.size[0], wakes.nearness, wakes.bearing)
    for other in range(neighbours.size[0]):
        _gather(tables, wakes, own, uint64(neighbours.option[other]), option, other)
    _survey(tables.closest_m, spot, turbines.x, turbines.y, turbines.size[0], wakes.nearness, wakes.bearing)
    for other in range(turbines.size[0]):
        target, turbine = uint64(turbines.option[other]), uint64(other)
        # Between like turbines, a wake in one wind is the wake that comes back in the opposite wind.
        is_mirrored = target == option and len(tables.opposite) > 0
        if not is_mirrored:
            _gather(tables, wakes, own, target, option, other)
        wake = _wake(tables, option, target, wakes.nearness[other], wakes.bearing[other])
        for index in range(wake.first, wake.last):
            direction, squared = uint64(tables.direction[index]), _squared(tables, wake, index)
            if is_mirrored:
                cells[own, uint64(tables.opposite[index]), SQUARED] += squared
            squared = cells[turbine, direction, SQUARED] + sign * squared
            power_kw = _power_kw(tables, cells, turbine, direction, squared)
            others_kw += power_kw - cells[turbine, direction, POWER]
            if keep:
                cells[turbine, direction, SQUARED], cells[turbine, direction, POWER] = squared, power_kw
    own_kw = 0.0
    for direction in range(uint64(len(tables.weight))):
        cells[own, direction, POWER] = _power_kw(tables, cells, own, direction, cells[own, direction, SQUARED])
        own_kw += cells[own, direction, POWER]
    return own_kw + sign * others_kw
