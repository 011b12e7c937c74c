"""A raster of noise limits, as listeners."""

import numpy as np
import shapely

from cierzo.errors import InputError
from cierzo.formats.dem import ElevationGrid
from cierzo.study.frame import transform
from cierzo.study.land import Land, Listener
from cierzo.study.raster import mesh

_REACH_M = 4000
_MOST_PLACES, _MOST_LIMITS = 4000, 60


def grid_listeners(grid: ElevationGrid, crs: str, land: Land, height_m: float) -> list[Listener]:
    """One for each limit, at the centres of its cells. Where these are very many, each block keeps its strictest."""
    around = land.boundary.envelope.buffer(_REACH_M, join_style="mitre")
    corners = transform(shapely.get_coordinates(around), land.frame.metric_crs, crs)
    reached = (corners - grid.to_map[:, 2]) @ np.linalg.inv(grid.to_map[:, :2]).T
    low, high = (np.clip(each, 0, grid.values.shape[::-1]).astype(int) for each in (reached.min(0), reached.max(0) + 1))
    limit_dba = grid.values[low[1] : high[1], low[0] : high[0]].ravel()
    limited = np.flatnonzero(limit_dba > 0)
    if not len(limited):
        raise InputError(f"it has no limit within {_REACH_M // 1000} km of the site. Check its coordinate system.")
    if limit_dba[limited].max() > 140:
        raise InputError(f"it holds {limit_dba[limited].max():g}, which is not a limit in dB(A).")
    cells, limit_dba = mesh(np.arange(low[0], high[0]), np.arange(low[1], high[1]))[limited], limit_dba[limited]
    points = transform(grid.map_points(cells + 0.5), crs, land.frame.metric_crs)
    limit_dba = np.floor(10 * limit_dba.astype(float) + 1e-3) / 10
    if len(np.unique(limit_dba)) > _MOST_LIMITS:
        limit_dba = np.floor(limit_dba)
    # Of cells with the same limit, the one nearest to the site.
    order = np.lexsort((np.hypot(*(points - land.boundary.centroid.coords[0]).T), limit_dba))
    kept, block = order, 1
    while len(kept) > _MOST_PLACES:
        block = max(block + 1, int(block * (len(kept) / _MOST_PLACES) ** 0.5))
        kept = order[np.unique((cells[order] // block) @ [1, 1 << 24], return_index=True)[1]]
    return [
        Listener(
            f"Raster, {limit:g} dB(A)", shapely.multipoints(points[kept][limit_dba[kept] == limit]), height_m, limit
        )
        for limit in np.unique(limit_dba[kept]).tolist()
    ]
