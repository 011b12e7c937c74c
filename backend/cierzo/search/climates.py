"""The wind as the search sees it: coarser directions, and few distinct distributions of speed."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import numpy.typing as npt
from scipy.ndimage import map_coordinates

from cierzo.numeric import Array, Indices, pasted_kernel
from cierzo.search.options import Options
from cierzo.study.problem import Problem
from cierzo.study.raster import mesh
from cierzo.turbines.curves import TurbineType
from cierzo.wind.climate import sector_of
from cierzo.wind.weibull import exceedance, mean_speed_ms

_MERGED_DIRECTIONS, _DENSE = 3, 240
_SCALES = np.geomspace(0.35, 2.2, 16)
_MOST_MAP_VALUES = 2_500_000
_LOG_A, _LOG_K = np.linspace(np.log(0.5), np.log(40), 160), np.linspace(np.log(0.5), np.log(12), 40)


@dataclass(frozen=True)
class Climates:
    direction_deg: Array  # [direction], ascending
    step_deg: float  # the arc that each stands for; 0 for directions given as points
    weight: Array  # [direction]
    climate: Indices  # [direction]. Over a resource grid it is the sector, and each place picks a row for it.
    speed_ms: Array
    shares: Array  # [row, speed]
    ratio: Array  # [row, option]: the speed at the hub over `speed_ms`


class WindMap(NamedTuple):
    """What a resource grid changes at each place. Without a grid, `local` is empty."""

    west: float
    south: float
    cell_m: float
    local: npt.NDArray[np.float32]  # [option, y, x, sector, (free power over the sector's weight, row of the tables)]


def _flat_climates(problem: Problem, options: Options, mix: Array, direction_deg: Array, step_deg: float) -> Climates:
    cases = problem.site_wind.cases
    ratio = problem.site_wind.inflow(np.zeros((len(options), 2)), options.hub_height_m).ratio
    probability = mix @ cases.probability
    weight = probability.sum(axis=1)
    used = np.flatnonzero(weight > 0) if weight.any() else np.arange(1)
    used = used[np.argsort(direction_deg[used])]
    shares = probability[used] / np.maximum(weight[used, None], 1e-300)
    rows, climate = np.unique(
        np.hstack([shares, ratio[mix[used].argmax(axis=1)]]).round(12), axis=0, return_inverse=True
    )
    split = np.hsplit(rows, [len(cases.speed_ms)])
    return Climates(direction_deg[used], step_deg, weight[used], climate.ravel(), cases.speed_ms, *split)


def climates_of(problem: Problem, options: Options, merge: bool) -> Climates:
    """Directions that stand for arcs are merged in threes, and so are points that lie as close. Others stay."""
    cases, sectors = problem.site_wind.cases, len(problem.site_wind.cases.probability)
    count, step_deg = len(cases.direction_deg), cases.direction_step_deg
    is_dense = (
        count >= _DENSE and count % _MERGED_DIRECTIONS == 0 and np.allclose(np.diff(cases.direction_deg), 360 / count)
    )
    merged = (
        _MERGED_DIRECTIONS if merge and (step_deg or is_dense) and (sectors <= 120 or not problem.resource.grid) else 1
    )
    direction_deg = cases.direction_deg.reshape(-1, merged).mean(axis=1)
    step_deg = merged * (step_deg or 360 / count) if merged > 1 else step_deg
    if problem.resource.grid is None:
        mix = (cases.weight[:, None] * np.eye(sectors)[cases.sector]).reshape(-1, merged, sectors).sum(axis=1)
        return _flat_climates(problem, options, mix, direction_deg, step_deg)
    sector, totals = sector_of(direction_deg, sectors), cases.probability.sum(axis=1, keepdims=True)
    shares = np.repeat(cases.probability / np.maximum(totals, 1e-300), len(_SCALES), axis=0)
    ratio = np.tile(_SCALES[:, None], (sectors, len(options)))
    return Climates(direction_deg, step_deg, 1 / np.bincount(sector)[sector], sector, cases.speed_ms, shares, ratio)


def _weibull_power_kw(kind: TurbineType, a_ms: Array, k: Array) -> Array:
    """Mean power with no wakes, read from a table by A and k."""
    edges_ms = np.linspace(kind.speed_ms[0], kind.speed_ms[-1], 80)
    probability = -np.diff(exceedance(edges_ms, np.exp(_LOG_A)[:, None, None], np.exp(_LOG_K)[:, None]))
    table = probability @ kind.power_at((edges_ms[:-1] + edges_ms[1:]) / 2)
    at = [(np.log(value) - axis[0]) / (axis[1] - axis[0]) for value, axis in ((a_ms, _LOG_A), (k, _LOG_K))]
    return map_coordinates(table, at, order=1, mode="nearest")


def wind_map(problem: Problem, options: Options, bounds: Sequence[float]) -> WindMap:
    resource, (west, south, east, north) = problem.resource, bounds
    if resource.grid is None:
        return WindMap(west, south, 1.0, np.empty((0, 0, 0, 0, 2), dtype=np.float32))
    sectors = len(resource.rose.frequency)
    side = np.clip(np.sqrt(_MOST_MAP_VALUES / sectors / len(options)), 30, 200)
    cell_m = max(east - west, north - south) / side
    x, y = (np.arange(low, high + 2 * cell_m, cell_m) for low, high in ((west, east), (south, north)))
    local = np.empty((len(options), len(y), len(x), sectors, 2), dtype=np.float32)
    for hub_m in np.unique(options.hub_height_m):
        values = resource.local_sectors(mesh(x, y), np.full(len(x) * len(y), hub_m))
        frequency, a_ms, k = np.moveaxis(values.reshape(len(y), len(x), 3, sectors), 2, 0)
        scale = np.interp(
            np.log(mean_speed_ms(a_ms, k) / resource.rose.mean_speed_ms), np.log(_SCALES), range(len(_SCALES))
        )
        for option in np.flatnonzero(options.hub_height_m == hub_m):
            local[option, ..., 0] = frequency * _weibull_power_kw(problem.types[options.kind[option]], a_ms, k)
            local[option, ..., 1] = scale + len(_SCALES) * np.arange(sectors)
    return WindMap(west, south, cell_m, local)


@pasted_kernel
def read_wind(winds: WindMap, option: int, x: float, y: float, found: Array) -> None:
    """Fill `found` [sector, 2] bilinearly."""
    local = winds.local[option]
    across = min(max((x - winds.west) / winds.cell_m, 0.0), local.shape[1] - 1.001)
    up = min(max((y - winds.south) / winds.cell_m, 0.0), local.shape[0] - 1.001)
    column, below, above = int(across), local[int(up)], local[int(up) + 1]
    for sector in range(len(found)):
        for value in range(2):
            low, high = below[column, sector, value], above[column, sector, value]
            low += (below[column + 1, sector, value] - low) * (across - column)
            high += (above[column + 1, sector, value] - high) * (across - column)
            found[sector, value] = low + (high - low) * (up - int(up))
