"""The terrain as a small grid in longitude and latitude, for the page's 3-D view."""

import numpy as np
from pydantic import BaseModel, Field

from cierzo.numeric import Array
from cierzo.study.frame import LONLAT, transform
from cierzo.study.land import Land
from cierzo.study.raster import mesh

_MOST_NODES = 250
# Cells are twice as wide this far from the site, so that a distant viewpoint does not coarsen the site itself.
_DOUBLING_M = 5000


class ReliefGrid(BaseModel):
    """Local metres lie round 0°, 0°, as they do on the map."""

    longitudes: list[float] = Field(description="Of the columns: ascending, also past 180°, and closest on the site.")
    latitudes: list[float] = Field(description="Of the rows, likewise.")
    elevation_m: list[float] = Field(description="Row after row. A gap in the terrain has the nearest elevation.")


def _nodes_m(known_m: Array, site_m: Array, cell_m: float) -> Array:
    """Places along one axis, from the first cell with data to the last."""
    along_m = np.linspace(known_m[0], max(known_m[-1], known_m[0] + cell_m), 1000)
    share = np.cumsum(1 / (1 + np.abs(along_m - np.clip(along_m, *site_m)) / _DOUBLING_M))
    count = int(np.clip(np.ptp(along_m) / cell_m + 1, 2, _MOST_NODES))
    return np.asarray(np.interp(np.linspace(share[0], share[-1], count), share, along_m))


def relief_grid(land: Land) -> ReliefGrid | None:
    terrain, frame = land.terrain, land.frame
    if terrain is None or not (known := ~np.isnan(terrain.values)).any():
        return None
    site_m = np.reshape(land.boundary.bounds, (2, 2))
    x = _nodes_m(terrain.x[known.any(axis=0)], site_m[:, 0], terrain.cell_m)
    y = _nodes_m(terrain.y[known.any(axis=1)], site_m[:, 1], terrain.cell_m)
    longitudes = np.unwrap(frame.to_lonlat(mesh(x, np.array([y.mean()])))[:, 0], period=360).round(7)
    latitudes = frame.to_lonlat(mesh(np.array([x.mean()]), y))[:, 1].round(7)
    # Meridians converge, so the corners may lie a little off the terrain's own grid.
    points = transform(mesh(longitudes, latitudes), LONLAT, frame.metric_crs)
    elevation_m = terrain.whole.at(np.clip(points, [terrain.x[0], terrain.y[0]], [terrain.x[-1], terrain.y[-1]]))
    return ReliefGrid(
        longitudes=longitudes.tolist(), latitudes=latitudes.tolist(), elevation_m=elevation_m.round(1).tolist()
    )
