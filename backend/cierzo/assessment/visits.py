"""Where a search has put turbines."""

from collections.abc import Sequence

import numpy as np
from scipy.spatial import KDTree

from cierzo.study.problem import Problem
from cierzo.study.raster import Raster

_CELLS = 300


def visits_map(problem: Problem, layouts: Sequence[list[list[float]]]) -> Raster:
    """The percent of these layouts that have a turbine within half the least spacing, which at most one can be."""
    points = problem.frame.to_metres([position for layout in layouts for position in layout])
    reach_m = problem.study.search.min_spacing_diameters * problem.diameter_m[: len(problem.types)].min() / 2
    low, high, near = points.min(axis=0) - 2 * reach_m, points.max(axis=0) + 2 * reach_m, KDTree(points)
    return Raster.over(
        [*low, *high],
        float(np.max(high - low)) / _CELLS,
        lambda places: 100 * near.query_ball_point(places, reach_m, return_length=True) / len(layouts),
    )
