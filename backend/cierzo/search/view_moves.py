"""The change in what the viewpoints see when one turbine comes or goes."""

from typing import NamedTuple

import numpy as np

from cierzo.assessment.visibility import hidden_from_viewpoints_m, top_m
from cierzo.numeric import Array, inner_kernel
from cierzo.search.ground import cell_of
from cierzo.search.options import Options
from cierzo.search.state import Spot
from cierzo.study.problem import Problem
from cierzo.study.raster import Raster, mesh

_CELLS = 160
# A line of sight between the grid's corners may find a gap that theirs miss.
_MARGIN_M = 1.0
# One turbine too many weighs as much as this logarithm of another excess.
_PER_TURBINE = 0.5


class Views(NamedTuple):
    west: float
    south: float
    cell_m: float
    hidden_m: Array  # [row, column, viewpoint]: the least of the cell's corners, for the viewpoints with a cap
    cap: Array  # [viewpoint]
    top_m: Array  # [option]


def views_of(problem: Problem, options: Options, bounds: tuple[float, ...]) -> Views:
    caps = {
        index: each.max_turbines
        for index, each in enumerate(problem.study.site.viewpoints)
        if each.max_turbines is not None
    }
    cell_m = max(bounds[2] - bounds[0], bounds[3] - bounds[1], 1.0) / (_CELLS if caps else 1)
    grid, hidden = Raster.over(bounds, cell_m, lambda points: np.zeros(len(points))), np.empty((1, 1, 0))
    if caps:
        corners = hidden_from_viewpoints_m(problem, mesh(grid.x, grid.y), list(caps)).T.reshape(*grid.values.shape, -1)
        hidden = np.lib.stride_tricks.sliding_window_view(corners, (2, 2), axis=(0, 1)).min(axis=(3, 4)) - _MARGIN_M
    tops = top_m(problem, options.layout(np.zeros((len(options), 2)), np.arange(len(options))))
    return Views(
        float(grid.x[0]),
        float(grid.y[0]),
        cell_m,
        np.ascontiguousarray(hidden),
        np.array(list(caps.values()), dtype=float),
        tops,
    )


@inner_kernel
def change_views(views: Views, seen: Array, spot: Spot, sign: float, keep: bool) -> float:
    """The excess once a turbine has come (sign 1) or gone (−1). `seen` is each viewpoint's count."""
    excess, (row, column) = 0.0, cell_of(views.west, views.south, views.cell_m, views.hidden_m.shape, spot.x, spot.y)
    for viewpoint in range(len(views.cap)):
        count = seen[viewpoint] + sign * (views.top_m[spot.option] > views.hidden_m[row, column, viewpoint])
        excess += _PER_TURBINE * max(count - views.cap[viewpoint], 0.0)
        if keep:
            seen[viewpoint] = count
    return excess
