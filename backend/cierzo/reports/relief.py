"""Terrain as a shaded, tinted picture."""

import numpy as np
from scipy.ndimage import distance_transform_edt

from cierzo.numeric import Array
from cierzo.study.terrain import Terrain

_TINTS = np.array([[226, 235, 216], [240, 238, 218], [238, 226, 204], [250, 247, 242]]) / 255
_TO_SUN = np.array([-0.5, 0.5, np.sqrt(0.5)])  # north-west, 45° up


def shaded_relief(terrain: Terrain) -> Array:
    """[row, column, RGBA] from 0 to 1, clear where there is no data. It is pale, to lie under everything else."""
    known = ~np.isnan(terrain.values)
    if not known.any():
        return np.zeros((*known.shape, 4))
    nearest = distance_transform_edt(~known, return_distances=False, return_indices=True)
    elevation_m = terrain.values[tuple(nearest)]
    north, east = np.gradient(elevation_m, terrain.cell_m)
    # Gentle country is exaggerated, or it would show nothing.
    stretch = np.clip(0.35 / max(np.percentile(np.hypot(east, north), 95), 1e-6), 0.7, 4)
    normal = np.stack([-stretch * east, -stretch * north, np.ones_like(east)], axis=-1)
    light = normal @ _TO_SUN / np.linalg.norm(normal, axis=-1) - _TO_SUN[2]
    height = (elevation_m - elevation_m.min()) / max(np.ptp(elevation_m), 100)
    tint = np.stack([np.interp(height, np.linspace(0, 1, len(_TINTS)), channel) for channel in _TINTS.T], axis=-1)
    return np.dstack([np.clip(tint * (0.98 + 0.42 * light[..., None]), 0, 1), known])
