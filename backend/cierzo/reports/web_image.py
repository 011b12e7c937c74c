"""Grids in the site's frame as pictures for a web map."""

import io
from collections.abc import Sequence

import numpy as np
import numpy.typing as npt
from PIL import Image, ImageColor
from scipy.ndimage import map_coordinates

from cierzo.numeric import Array
from cierzo.study.frame import LONLAT, Frame, transform
from cierzo.study.raster import Raster

_WEB_MERCATOR = "EPSG:3857"
_WEB_PIXELS = 1400
# From low to high, in the page and the report alike.
WIND_COLOURS = ("#f7f4c9", "#b9e0b6", "#5fbfc1", "#2b83ba", "#34459c")
WAKE_COLOURS = ("#9fd0f000", "#7dbbe6b0", "#3f8fcbd0", "#2a56a5e0", "#2b1d6bf0")
DEEPEST_WAKE_PERCENT = 40.0
FLICKER_COLOURS = ("#fdf0d500", "#f9d98cc0", "#f0a04ad8", "#c94f4fe0", "#6b2a75f0")
EXCESS_RANGE_DB = 6.0
EXCESS_COLOURS = ("#2b83ba", "#9ccbe3", "#fbeea6", "#ee7b52", "#a51d1d")
VISIT_COLOURS = ("#fde72500", "#7ad151b0", "#22a884d0", "#2a788ee0", "#440154e8")
SIGHT_COLOURS = ("#d9c8f000", "#cdb6ea90", "#a888d4b0", "#7e5cb8c8", "#4f3090d8")


def most_flicker_hours(limit_hours: float) -> float:
    """The top of the scale, which has the limit in its middle."""
    return 2 * (limit_hours or 5)


def coloured(values: Array, low: float, high: float, colours: Sequence[str]) -> Array:
    """[row, column, RGBA] from 0 to 1, clear where there is no value."""
    stops = np.array([ImageColor.getcolor(colour, "RGBA") for colour in colours]) / 255
    filled = np.nan_to_num(values, nan=(low + high) / 2)
    picture = np.dstack([np.interp(filled, np.linspace(low, high, len(stops)), channel) for channel in stops.T])
    picture[np.isnan(values), 3] = 0
    return picture


def speed_range_ms(speeds: Raster) -> tuple[float, float]:
    low, high = np.nanpercentile(np.append(speeds.values, 0.0 if np.isnan(speeds.values).all() else np.nan), [1, 99.5])
    return float(np.floor(2 * low) / 2), float(np.floor(2 * high + 1) / 2)


def web_bounds(grid: Raster, frame: Frame) -> tuple[float, float, float, float]:
    """West, south, east and north, in degrees."""
    corners = frame.to_lonlat([[x, y] for x in grid.x[[0, -1]] for y in grid.y[[0, -1]]])
    (west, south), (east, north) = corners.min(axis=0).round(6).tolist(), corners.max(axis=0).round(6).tolist()
    return west, south, east, north


def web_image(picture: Array, grid: Raster, frame: Frame, upscale: int = 3) -> bytes:
    """A picture on a grid as a PNG that a web map stretches over `web_bounds`."""
    (left, bottom), (right, top) = transform(np.reshape(web_bounds(grid, frame), (2, 2)), LONLAT, _WEB_MERCATOR)
    pixel_m = max(right - left, top - bottom) / min(_WEB_PIXELS, upscale * max(picture.shape))
    columns, rows = max(round((right - left) / pixel_m), 2), max(round((top - bottom) / pixel_m), 2)
    # The two projections differ smoothly, so a coarse mesh is converted and the pixels between are interpolated.
    mesh = np.stack(np.meshgrid(np.linspace(left, right, 33), np.linspace(top, bottom, 33)), axis=-1)
    cells = (transform(mesh, _WEB_MERCATOR, frame.metric_crs) - [grid.x[0], grid.y[0]]) / grid.cell_m
    pixels = np.meshgrid((np.arange(rows) + 0.5) * 32 / rows, (np.arange(columns) + 0.5) * 32 / columns, indexing="ij")
    at = [map_coordinates(cells[:, axis].reshape(33, 33), pixels, order=1) for axis in (1, 0)]
    channels = [map_coordinates(picture[..., channel], at, order=1) for channel in range(4)]
    values: npt.NDArray[np.uint8] = (255 * np.dstack(channels)).round().astype(np.uint8)
    png = io.BytesIO()
    Image.fromarray(values).save(png, "PNG", compress_level=3)
    return png.getvalue()
