"""Where to put a substation when the study fixes none."""

import numpy as np
import shapely
from scipy.spatial.distance import cdist

from cierzo.numeric import Array
from cierzo.study.problem import Layout, Problem
from cierzo.works.estimate import cable_rates

_COMPASS = np.column_stack([np.sin(np.arange(8) * np.pi / 4), np.cos(np.arange(8) * np.pi / 4)])


class SubstationPlacer:
    """Picks the cheapest spot by a quick price of cables, road and grid line, on buildable land if there is room."""

    def __init__(self, problem: Problem, roads: shapely.Geometry, power_lines: shapely.Geometry) -> None:
        land = problem.land
        self._problem, self._roads, self._power_lines = problem, roads, power_lines
        homes = [listener.shape.buffer(50) for listener in land.listeners]
        self._barred = shapely.union_all([land.forbidden("cables"), land.forbidden("roads"), *homes]).buffer(2)
        self._plot = land.buildable.buffer(-2)
        shapely.prepare([self._barred, self._plot])

    def _candidates(self, layout: Layout) -> Array:
        clearance_m = self._problem.diameter_m[layout.kind]
        beside = (layout.points[:, None] + 1.01 * clearance_m[:, None, None] * _COMPASS).reshape(-1, 2)
        (west, south), (east, north) = beside.min(axis=0) - 1000, beside.max(axis=0) + 1000
        mesh = np.stack(np.meshgrid(np.linspace(west, east, 25), np.linspace(south, north, 25)), axis=-1)
        spots = np.vstack([beside, mesh.reshape(-1, 2)])
        spots = spots[(cdist(spots, layout.points) >= clearance_m).all(axis=1)]
        free = ~shapely.intersects_xy(self._barred, spots)
        for wanted in (free & shapely.intersects_xy(self._plot, spots), free):
            if wanted.any():
                return np.asarray(spots[wanted])
        return spots

    def place(self, layout: Layout) -> Array:
        study, spots = self._problem.study, self._candidates(layout)
        rates, points = cable_rates(study.electrical), shapely.points(spots)
        apart_m = cdist(spots, layout.points)
        nearest_m = apart_m.min(axis=1)
        cost = rates.per_m * nearest_m + rates.per_kw_m * apart_m @ self._problem.rated_kw[layout.kind]
        # The distance to an empty geometry is NaN.
        cost += study.costs.road_per_m * np.fmin(nearest_m, shapely.distance(points, self._roads))
        cost += study.costs.grid_line_per_m * np.nan_to_num(shapely.distance(points, self._power_lines))
        return np.asarray(spots[[cost.argmin()]])
