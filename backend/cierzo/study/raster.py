"""Values on a regular grid in the site's frame."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import contourpy
import numpy as np
import numpy.typing as npt
import shapely
from scipy.ndimage import distance_transform_edt, map_coordinates

from cierzo.numeric import Array


def mesh(x: Array, y: Array) -> Array:
    """The points of a grid as (n, 2), row after row."""
    return np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)


def sample_points(area: shapely.Geometry, across: int = 80) -> Array:
    """Points spread evenly over an area; always at least one."""
    west, south, east, north = area.bounds
    points = mesh(np.linspace(west, east, across + 2)[1:-1], np.linspace(south, north, across + 2)[1:-1])
    return np.vstack([points[shapely.intersects_xy(area, points)], area.representative_point().coords])


def nearest_where(is_gap: npt.NDArray[np.bool_], values: Array) -> Array:
    """A grid whose gaps hold the nearest value outside them."""
    if not is_gap.any():
        return values
    return np.asarray(values[tuple(distance_transform_edt(is_gap, return_distances=False, return_indices=True))])


def bilinear(values: Array, cells: Array) -> Array:
    """Values at (n, 2) columns and rows, counted from the first cell's centre.

    Data reaches to the edge of its last cell, at a gap as at the grid's rim. Beyond that is NaN.
    """

    def read(grid: Array, at: Array) -> Array:
        return map_coordinates(grid, at[:, ::-1].T, output=np.float64, order=1, mode="nearest")

    result = read(values, cells)
    if (by_gap := np.isnan(result)).any():
        known = ~np.isnan(values)
        weight = read(known.astype(np.uint8), cells[by_gap])
        result[by_gap] = read(np.where(known, values, 0), cells[by_gap]) / np.where(weight >= 0.5, weight, np.nan)
    result[((cells < -0.5) | (cells + 0.5 > values.shape[::-1])).any(axis=1)] = np.nan
    return result


@dataclass(frozen=True)
class Raster:
    x: Array  # [column], ascending cell centres
    y: Array  # [row], ascending cell centres
    values: Array  # [row, column], NaN where there is no data

    @staticmethod
    def over(bounds: Sequence[float], cell_m: float, function: Callable[[Array], Array]) -> "Raster":
        """A function of (n, 2) points, sampled over the bounds and a cell beyond."""
        x, y = (np.arange(bounds[axis] - cell_m, bounds[axis + 2] + 2 * cell_m, cell_m) for axis in (0, 1))
        return Raster(x, y, function(mesh(x, y)).reshape(len(y), len(x)))

    @property
    def cell_m(self) -> float:
        return float(self.x[1] - self.x[0])

    @property
    def extent(self) -> tuple[float, float, float, float]:
        """West, east, south and north of its cells."""
        half_m = self.cell_m / 2
        return self.x[0] - half_m, self.x[-1] + half_m, self.y[0] - half_m, self.y[-1] + half_m

    def at(self, points: Array) -> Array:
        """Bilinear values at (n, 2) points; NaN off the data."""
        return bilinear(self.values, (points - [self.x[0], self.y[0]]) / self.cell_m)

    def above(self, level: float) -> shapely.Geometry:
        tracer = contourpy.contour_generator(self.x, self.y, self.values, fill_type="OuterOffset")
        polygons = []
        for points, offsets in zip(*tracer.filled(level, np.inf), strict=True):
            outer, *holes = np.split(np.asarray(points), np.asarray(offsets)[1:-1])
            polygons.append(shapely.Polygon(outer, holes))
        return shapely.make_valid(shapely.MultiPolygon(polygons), method="structure", keep_collapsed=False)
