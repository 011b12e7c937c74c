"""Elevation grids: GeoTIFF, ESRI ASCII and Surfer."""

import re
import tempfile
import warnings
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from cierzo.errors import InputError
from cierzo.formats.archive import is_zip, unpacked, unzip
from cierzo.formats.files import Files, suffix_of
from cierzo.formats.text import decode
from cierzo.numeric import Array
from cierzo.study.frame import Frame, transform
from cierzo.study.raster import bilinear, mesh
from cierzo.study.terrain import Terrain

GRID_SUFFIXES = (".tif", ".tiff", ".asc", ".grd")
MAX_CELLS = 50_000_000
_MAX_TERRAIN_SIDE = 1200
# The terrain is kept this far round the boundary, so that maps show the site in its landscape.
_SURROUNDINGS_M = 6000
_LOWEST_GROUND_M, _HIGHEST_GROUND_M, _FILL_BELOW_M = -500, 9000, 100


@dataclass(frozen=True)
class ElevationGrid:
    format: str
    crs: str | None
    to_map: Array  # [2, 3], the affine map from (column, row, 1) at cell corners to (x, y)
    values: Array  # [row, column], NaN where there is no data

    def map_points(self, cells: Array) -> Array:
        return cells @ self.to_map[:, :2].T + self.to_map[:, 2]


def _driver(content: bytes) -> tuple[str, str, bytes]:
    """The format's name, the one GDAL driver that may open it, and the content as that driver needs it."""
    if content[:4] in (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+"):
        return "GeoTIFF", "GTiff", content
    if content[:4] in (b"DSBB", b"DSRB"):
        return "Surfer grid", "GSBG" if content.startswith(b"DSBB") else "GS7BG", content
    text = re.sub(r"(?<=\d),(?=\d)", ".", decode(content).lstrip())
    if text.startswith("DSAA"):
        return "Surfer grid", "GSAG", text.encode() + b"\n"
    if text[:5].lower() in ("ncols", "nrows"):
        return "ESRI ASCII grid", "AAIGrid", text.encode() + b"\n"
    raise InputError("this is not a GeoTIFF, an ESRI ASCII grid or a Surfer grid.")


def _is_usable(to_map: tuple[float, ...]) -> bool:
    a, b, _, d, e, _ = to_map
    return all(abs(term) < 1e9 for term in to_map) and abs(a * e - b * d) > 1e-18


def read_grid(parts: dict[str, bytes]) -> ElevationGrid:
    import rasterio  # GDAL is slow to load, and most commands never need it.

    if is_zip(content := next(iter(parts.values()))):
        members = unzip(content)
        names = [name for name in members if suffix_of(name) in GRID_SUFFIXES]
        if len(names) != 1:
            raise InputError(f"it holds {len(names)} elevation grids. Give one; tiles can be merged in a GIS program.")
        parts = Files.in_memory(members).parts(names[0])
    label, driver, content = _driver(unpacked(next(iter(parts.values()))))
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        path = Path(folder, "grid.tif" if driver == "GTiff" else "grid.asc")
        path.write_bytes(content)
        if ".tfw" in parts:
            path.with_suffix(".tfw").write_bytes(parts[".tfw"])
        try:
            with rasterio.open(path, driver=driver) as grid:
                # GDAL holds a whole tile in memory, however small the grid, and with it those of all other bands.
                tile_height, tile_width = grid.block_shapes[0]
                for width, height in (grid.width, grid.height), (tile_width * grid.count, tile_height):
                    if width * height > MAX_CELLS:
                        raise InputError(f"it has {width} × {height} cells, over the limit of {MAX_CELLS:,}.")
                if grid.count >= 3 and grid.dtypes[0] == "uint8":
                    raise InputError("this is a colour picture, not a grid of elevations.")
                if grid.transform.is_identity or not _is_usable(grid.transform[:6]):
                    raise InputError("it is not georeferenced.")
                stored = grid.read(1, masked=True).astype(np.float32).filled(np.nan)
                elevation_m = stored * grid.scales[0] + grid.offsets[0]
                crs, to_map = grid.crs.to_wkt() if grid.crs else None, np.reshape(tuple(grid.transform)[:6], (2, 3))
        except (rasterio.errors.RasterioError, rasterio.errors.CRSError, UnicodeError):
            raise InputError(f"this {label} is damaged or cut short.") from None
    # Codes such as −9999 and −32768 are often left undeclared.
    elevation_m[(elevation_m < _LOWEST_GROUND_M) | (elevation_m > _HIGHEST_GROUND_M)] = np.nan
    if np.isnan(elevation_m).all():
        raise InputError("it holds no elevations.")
    return ElevationGrid(
        label, crs or (decode(parts[".prj"]).strip() if ".prj" in parts else None), to_map, elevation_m
    )


def without_fill(elevation_m: Array) -> Array:
    """Zeros are fill, not sea, where no other ground comes anywhere near sea level."""
    others_m = elevation_m[(elevation_m != 0) & ~np.isnan(elevation_m)]
    is_high = len(others_m) and np.quantile(others_m, 0.005) > _FILL_BELOW_M
    return np.where(elevation_m == 0, np.nan, elevation_m) if is_high else elevation_m


def site_terrain(grid: ElevationGrid, crs: str, frame: Frame, bounds: tuple[float, ...]) -> Terrain:
    """The grid resampled into the site's frame, around the given bounds."""
    low, high = np.array(bounds[:2]) - _SURROUNDINGS_M, np.array(bounds[2:]) + _SURROUNDINGS_M
    to_cells = np.linalg.inv(grid.to_map[:, :2])

    def cells_at(points: Array) -> Array:
        cells: Array = (transform(points, frame.metric_crs, crs) - grid.to_map[:, 2]) @ to_cells.T
        return cells

    around = cells_at(np.array([low, [low[0], high[1]], high, [high[0], low[1]]]))
    first = np.maximum(around.min(axis=0), 0)
    last = np.minimum(around.max(axis=0), grid.values.shape[::-1])
    if (last <= first).any():
        raise InputError("it does not cover the site or its surroundings. Check the coordinate system of each.")
    window = np.array([first, [first[0], last[1]], last, [last[0], first[1]]])
    corners = transform(grid.map_points(window), crs, frame.metric_crs)
    low, high = np.maximum(low, corners.min(axis=0)), np.minimum(high, corners.max(axis=0))
    own_cell_m = np.hypot(*(corners[2] - corners[0])) / np.hypot(*(last - first))
    cell_m = max(min(own_cell_m, (high - low).max() / 20), (high - low).max() / _MAX_TERRAIN_SIDE)
    # Where the two grids are parallel, this keeps the file's own cells, and so its crests.
    centre = transform(grid.map_points(np.floor(first[None]) + 0.5), crs, frame.metric_crs)[0]
    low = centre + cell_m * np.ceil((low - centre) / cell_m - 0.25)
    x, y = (low[axis] + cell_m * np.arange(max((high - low)[axis] // cell_m + 1, 2)) for axis in (0, 1))
    elevation_m = bilinear(without_fill(grid.values), cells_at(mesh(x, y)) - 0.5)
    return Terrain(x, y, elevation_m.reshape(len(y), len(x)))
