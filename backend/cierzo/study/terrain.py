"""Ground elevations on a regular grid in the site's frame."""

from dataclasses import dataclass

import numpy as np
import shapely
from scipy.ndimage import map_coordinates

from cierzo.notices import Notice, notice
from cierzo.numeric import Array


@dataclass(frozen=True)
class Terrain:
    x: Array  # [column], ascending cell centres
    y: Array  # [row], ascending cell centres
    elevation_m: Array  # [row, column], NaN where the file has no data

    @property
    def cell_m(self) -> float:
        return float(self.x[1] - self.x[0])

    def elevation_at(self, points: Array) -> Array:
        """Bilinear elevations at (n, 2) points; NaN off the data."""
        cells = ((points - [self.x[0], self.y[0]]) / self.cell_m)[:, ::-1].T
        elevation_m: Array = map_coordinates(self.elevation_m, cells, order=1, cval=np.nan)
        return elevation_m


def terrain_warnings(terrain: Terrain | None, boundary: shapely.Geometry) -> list[Notice]:
    if terrain is None:
        return []
    west, south, east, north = boundary.bounds
    x, y = np.meshgrid(np.linspace(west, east, 80), np.linspace(south, north, 80))
    inside = shapely.intersects_xy(boundary, x, y)
    missing = np.isnan(terrain.elevation_at(np.column_stack([x[inside], y[inside]])))
    gap = [notice("terrain_gap", percent=max(round(100 * float(missing.mean())), 1))] if missing.any() else []
    return [notice("flat_flow"), *gap]
