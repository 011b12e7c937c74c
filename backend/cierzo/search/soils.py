"""The price of foundations, as a grid over the land."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cierzo.finance.investment import foundation_per_kw
from cierzo.numeric import Array, pasted_kernel
from cierzo.search.ground import cell_of
from cierzo.study.problem import Problem
from cierzo.study.raster import Raster

_CELLS = 400


class SoilMap(NamedTuple):
    west: float
    south: float
    cell_m: float
    per_kw: Array  # [row, column]


def soil_map(problem: Problem, bounds: Sequence[float]) -> SoilMap:
    land = problem.land
    cell_m = max(bounds[2] - bounds[0], bounds[3] - bounds[1]) / (_CELLS if land.soils else 1)
    corners = Raster.over(bounds, cell_m, lambda points: foundation_per_kw(land, problem.study.costs, points))
    # A cell takes its dearest corner, so that no turbine gains by standing just inside bad ground.
    dearest = np.lib.stride_tricks.sliding_window_view(corners.values, (2, 2)).max(axis=(2, 3))
    return SoilMap(float(corners.x[0]), float(corners.y[0]), cell_m, dearest)


@pasted_kernel
def foundation_at(soils: SoilMap, x: float, y: float) -> float:
    return float(soils.per_kw[cell_of(soils.west, soils.south, soils.cell_m, soils.per_kw.shape, x, y)])
