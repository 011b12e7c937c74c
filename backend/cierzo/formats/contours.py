"""Contour lines and spot heights as a grid of elevations."""

import numpy as np
import shapely
from scipy.interpolate import LinearNDInterpolator
from scipy.ndimage import gaussian_filter
from scipy.spatial import QhullError

from cierzo.errors import InputError
from cierzo.formats.dem import ElevationGrid
from cierzo.formats.gis import GisLayer
from cierzo.formats.text import is_number, number
from cierzo.formats.wasp_map import MapLine
from cierzo.numeric import Array
from cierzo.study.raster import mesh

_SIDE = 900
_MOST_POINTS = 200_000
_ELEVATION_COLUMNS = (
    "elevation",
    "elevation_m",
    "elev",
    "z",
    "cota",
    "altitud",
    "altitude",
    "contour",
    "height",
    "level",
)


def _gridded(label: str, crs: str | None, points: Array) -> ElevationGrid:
    """`points` are x, y and elevation. Between them the ground is taken as flat triangles."""
    if len(points) < 3 or np.ptp(points, axis=0).min() == 0:
        raise InputError("it holds no elevations: contours need a height, as z or in a column named elevation.")
    low, cell = points[:, :2].min(axis=0), np.ptp(points[:, :2], axis=0).max() / _SIDE
    cells = (points[:, :2] - low) / cell
    for coarseness in (0.5, 1, 2):
        kept = np.unique((cells // coarseness) @ [1, 4 * _SIDE], return_index=True)[1]
        if len(kept) <= _MOST_POINTS:
            break
    x, y = (np.arange(max(np.ceil(size), 2)) + 0.5 for size in cells.max(axis=0))
    try:
        values = LinearNDInterpolator(cells[kept], points[kept, 2])(mesh(x, y)).reshape(len(y), len(x))
    except QhullError:
        raise InputError("its elevations all lie on one line.") from None
    # A light smoothing takes the facets out of the slopes.
    smooth = gaussian_filter(values, 1.0, truncate=2)
    to_map = np.array([[cell, 0, low[0]], [0, cell, low[1]]])
    return ElevationGrid(label, crs, to_map, np.where(np.isnan(smooth), values, smooth))


def _along(shape: shapely.Geometry, step: float) -> Array:
    return shapely.get_coordinates(shapely.segmentize(shape, step or 1), include_z=True)


def grid_of_map(lines: list[MapLine]) -> ElevationGrid:
    contours = [line for line in lines if line.elevation_m is not None]
    step = np.ptp(np.vstack([line.points for line in lines]), axis=0).max() / 300
    parts = [np.empty((0, 3))]
    for line in contours:
        parts.append(_along((shapely.LineString if len(line.points) > 1 else shapely.MultiPoint)(line.points), step))
        parts[-1][:, 2] = line.elevation_m
    return _gridded("WAsP map", None, np.vstack(parts))


def grid_of_layer(layer: GisLayer) -> ElevationGrid:
    step = np.ptp(shapely.total_bounds([feature.shape for feature in layer.features]).reshape(2, 2), axis=0).max() / 300
    parts = []
    for feature in layer.features:
        stated = [str(feature.properties[key]) for key in _ELEVATION_COLUMNS if key in feature.properties]
        if stated and is_number(stated[0]):
            parts.append(_along(feature.shape, step))
            parts[-1][:, 2] = number(stated[0])
        else:
            parts.append(shapely.get_coordinates(feature.shape, include_z=True))
    points = np.vstack(parts)
    return _gridded(f"{layer.format} contours", layer.crs, points[~np.isnan(points[:, 2])])
