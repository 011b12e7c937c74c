"""Terrain as a shaded, tinted picture."""

import io

import numpy as np
import numpy.typing as npt
from PIL import Image
from scipy.ndimage import distance_transform_edt, map_coordinates

from cierzo.numeric import Array
from cierzo.study.frame import LONLAT, Frame, transform
from cierzo.study.terrain import Terrain

_WEB_MERCATOR = "EPSG:3857"
_WEB_PIXELS = 1400
_TINTS = np.array([[226, 235, 216], [240, 238, 218], [238, 226, 204], [250, 247, 242]]) / 255
_TO_SUN = np.array([-0.5, 0.5, np.sqrt(0.5)])  # north-west, 45° up


def shaded_relief(terrain: Terrain) -> Array:
    """[row, column, RGBA] from 0 to 1, clear where there is no data. It is pale, to lie under everything else."""
    known = ~np.isnan(terrain.elevation_m)
    if not known.any():
        return np.zeros((*known.shape, 4))
    nearest = distance_transform_edt(~known, return_distances=False, return_indices=True)
    elevation_m = terrain.elevation_m[tuple(nearest)]
    north, east = np.gradient(elevation_m, terrain.cell_m)
    # Gentle country is exaggerated, or it would show nothing.
    stretch = np.clip(0.35 / max(np.percentile(np.hypot(east, north), 95), 1e-6), 0.7, 4)
    normal = np.stack([-stretch * east, -stretch * north, np.ones_like(east)], axis=-1)
    light = normal @ _TO_SUN / np.linalg.norm(normal, axis=-1) - _TO_SUN[2]
    height = (elevation_m - elevation_m.min()) / max(np.ptp(elevation_m), 100)
    tint = np.stack([np.interp(height, np.linspace(0, 1, len(_TINTS)), channel) for channel in _TINTS.T], axis=-1)
    return np.dstack([np.clip(tint * (0.98 + 0.42 * light[..., None]), 0, 1), known])


def web_bounds(terrain: Terrain, frame: Frame) -> tuple[float, float, float, float]:
    """West, south, east and north, in degrees."""
    corners = frame.to_lonlat([[x, y] for x in terrain.x[[0, -1]] for y in terrain.y[[0, -1]]])
    (west, south), (east, north) = corners.min(axis=0).round(6).tolist(), corners.max(axis=0).round(6).tolist()
    return west, south, east, north


def web_image(picture: Array, terrain: Terrain, frame: Frame) -> bytes:
    """A picture on the terrain's grid as a PNG that a web map stretches over `web_bounds`."""
    (left, bottom), (right, top) = transform(np.reshape(web_bounds(terrain, frame), (2, 2)), LONLAT, _WEB_MERCATOR)
    pixel_m = max(right - left, top - bottom) / min(_WEB_PIXELS, 3 * max(picture.shape))
    columns, rows = max(round((right - left) / pixel_m), 2), max(round((top - bottom) / pixel_m), 2)
    # The two projections differ smoothly, so a coarse mesh is converted and the pixels between are interpolated.
    mesh = np.stack(np.meshgrid(np.linspace(left, right, 33), np.linspace(top, bottom, 33)), axis=-1)
    cells = (transform(mesh, _WEB_MERCATOR, frame.metric_crs) - [terrain.x[0], terrain.y[0]]) / terrain.cell_m
    pixels = np.meshgrid((np.arange(rows) + 0.5) * 32 / rows, (np.arange(columns) + 0.5) * 32 / columns, indexing="ij")
    at = [map_coordinates(cells[:, axis].reshape(33, 33), pixels, order=1) for axis in (1, 0)]
    channels = [map_coordinates(picture[..., channel], at, order=1) for channel in range(4)]
    values: npt.NDArray[np.uint8] = (255 * np.dstack(channels)).round().astype(np.uint8)
    png = io.BytesIO()
    Image.fromarray(values).save(png, "PNG", compress_level=3)
    return png.getvalue()


def web_hillshade(terrain: Terrain, frame: Frame) -> bytes:
    return web_image(shaded_relief(terrain), terrain, frame)
