"""Ground elevations on a regular grid in the site's frame."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from cierzo.notices import Notice, notice
from cierzo.numeric import Array
from cierzo.study.raster import Raster, nearest_where, sample_points

# The outline of steep land is drawn a little wide, as it is straight where the true one curves.
_OUTLINE_MARGIN = 0.99


@dataclass(frozen=True)
class Terrain(Raster):
    """`values` are elevations in metres."""

    @cached_property
    def slope_percent(self) -> Raster:
        return Raster(self.x, self.y, 100 * np.hypot(*np.gradient(self.values, self.cell_m)))

    @cached_property
    def whole(self) -> Raster:
        """With each gap given the nearest elevation."""
        gaps = np.isnan(self.values)
        if gaps.all():
            return Raster(self.x, self.y, np.zeros(gaps.shape))
        return Raster(self.x, self.y, nearest_where(gaps, self.values))

    def steeper_than(self, limit_percent: float, within: shapely.Geometry) -> shapely.Geometry:
        west, south, east, north = within.bounds
        cell_m = max(self.cell_m / 4, max(east - west, north - south) / 700)
        fine = Raster.over(within.bounds, cell_m, lambda points: np.nan_to_num(self.slope_percent.at(points)))
        return fine.above(_OUTLINE_MARGIN * limit_percent).simplify(cell_m / 50)

    def on_site_m(self, boundary: shapely.Geometry) -> Array:
        return self.at(sample_points(boundary))


def terrain_warnings(terrain: Terrain | None, boundary: shapely.Geometry) -> list[Notice]:
    if terrain is None:
        return []
    missing = np.isnan(terrain.on_site_m(boundary))
    return [notice("terrain_gap", percent=max(round(100 * float(missing.mean())), 1))] if missing.any() else []
