"""The example `sierra`: its study, and the synthetic terrain that goes with it."""

from importlib.resources import files as package_files

import numpy as np
from scipy.ndimage import gaussian_filter

from cierzo.numeric import Array

DESCRIPTION = (
    "A synthetic hilly site in La Rioja with a village, farms, a road, a power line and a protected area, "
    "where the noise limits bind."
)
_WEST, _NORTH, _CELL_M, _COLUMNS, _ROWS = 562_000, 4_684_000, 40, 500, 375
# Ridges: centre x and y, height, half length and half width in metres, and bearing of the crest in degrees.
_RIDGES = (
    (570_900, 4_677_300, 260, 2100, 950, 65),
    (574_100, 4_675_900, 210, 1300, 800, 40),
    (567_500, 4_672_000, 330, 3500, 1500, 110),
    (577_500, 4_671_500, 280, 2600, 1300, 75),
    (565_000, 4_679_500, 140, 1800, 1100, 20),
    (578_500, 4_680_500, 110, 2000, 1000, 120),
)


def _elevation_m() -> Array:
    x, y = np.meshgrid(_WEST + _CELL_M * (np.arange(_COLUMNS) + 0.5), _NORTH - _CELL_M * (np.arange(_ROWS) + 0.5))
    hills_m = np.zeros_like(x)
    for centre_x, centre_y, height_m, length_m, width_m, bearing_deg in _RIDGES:
        sin, cos = np.sin(np.radians(bearing_deg)), np.cos(np.radians(bearing_deg))
        along, across = (x - centre_x) * sin + (y - centre_y) * cos, (x - centre_x) * cos - (y - centre_y) * sin
        hills_m += height_m * np.exp(-((along / length_m) ** 2) - (across / width_m) ** 2)
    # Folded noise has sharp troughs, which read as ravines. The legacy generator's stream never changes.
    random, ravines_m = np.random.RandomState(7), np.zeros_like(x)
    for cells, depth_m in ((22, 42), (10, 17), (4.5, 6), (2, 1.8)):
        noise = gaussian_filter(random.standard_normal(x.shape), cells)
        ravines_m += depth_m * (np.hypot(noise / noise.std(), 0.15) - 0.8)
    elevation_m: Array = 560 + 0.012 * (_NORTH - y) + hills_m + ravines_m * (0.35 + hills_m / 280)
    return elevation_m


def _terrain() -> bytes:
    import rasterio  # GDAL is slow to load, and listing the examples does not need it.

    corner = rasterio.Affine(_CELL_M, 0, _WEST, 0, -_CELL_M, _NORTH)
    shape = {"width": _COLUMNS, "height": _ROWS, "count": 1, "dtype": "float32"}
    with rasterio.MemoryFile() as memory:
        with memory.open(driver="GTiff", crs="EPSG:25830", transform=corner, compress="deflate", **shape) as grid:
            grid.write(_elevation_m().round(1), 1)
        return bytes(memory.read())


def files() -> dict[str, bytes]:
    return {"study.yaml": package_files(__package__).joinpath("sierra.yaml").read_bytes(), "terrain.tif": _terrain()}
