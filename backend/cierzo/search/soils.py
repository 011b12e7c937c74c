"""The factor on foundations, as a grid over the land."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array, lean_kernel
from cierzo.study.land import Land
from cierzo.study.raster import Raster

_CELLS = 400


class SoilMap(NamedTuple):
    west: float
    south: float
    cell_m: float
    factor: Array  # [row, column]


def soil_map(land: Land, bounds: Sequence[float]) -> SoilMap:
    cell_m = max(bounds[2] - bounds[0], bounds[3] - bounds[1]) / (_CELLS if land.soils else 1)
    corners = Raster.over(bounds, cell_m, land.foundation_factor)
    # A cell takes its dearest corner, so that no turbine gains by standing just inside bad ground.
    dearest = np.lib.stride_tricks.sliding_window_view(corners.values, (2, 2)).max(axis=(2, 3))
    return SoilMap(float(corners.x[0]), float(corners.y[0]), cell_m, dearest)


@lean_kernel
def foundation_factor(soils: SoilMap, x: float, y: float) -> float:
    return float(soils.factor[int((y - soils.south) / soils.cell_m), int((x - soils.west) / soils.cell_m)])
