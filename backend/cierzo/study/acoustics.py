"""The `noise` section and the land, as the kernels of sound take them."""

import numpy as np
import shapely

from cierzo.impact import noise as iso
from cierzo.impact.air import absorption_db_per_km
from cierzo.impact.relief import Relief
from cierzo.impact.sound_path import Landscape
from cierzo.numeric import Array
from cierzo.study.land import Land
from cierzo.study.noise import Noise
from cierzo.study.noise_limits import LA90_DB

_LEVEL_CELL_M = 100.0
_ZONES_REACH_M, _MOST_EDGES = 8000, 1500


def propagation_of(noise: Noise) -> iso.Propagation:
    alpha = absorption_db_per_km(noise.temperature_c, noise.humidity_percent, noise.pressure_pa)
    air = iso.Propagation(alpha, float(noise.ground_factor), offset_db=float(noise.uncertainty_db))
    if noise.procedure == "german_interim":
        return air._replace(ground_method=iso.REFLECTING, screening=iso.UNSCREENED)
    if noise.procedure == "uk_good_practice":
        return air._replace(
            screening=iso.TWO_DB if noise.screening else iso.UNSCREENED,
            valley_db=3.0 if noise.ground_factor else 1.5,
            offset_db=air.offset_db + LA90_DB,
        )
    return air._replace(
        ground_method=iso.ALTERNATIVE if noise.ground_method == "alternative" else iso.GENERAL,
        screening=iso.DIFFRACTION if noise.screening else iso.UNSCREENED,
        c0_db=float(noise.c0_db),
    )


def _zone_edges(land: Land, usual: float) -> Array:
    """Of the soils that state a ground factor, each cut back by those after it. Detailed outlines are coarsened."""
    covered, zones = shapely.Polygon(), []
    near = land.boundary.envelope.buffer(_ZONES_REACH_M, join_style="mitre")
    for shape, soil in land.soils[::-1]:
        if soil.ground_factor is not None and shape.area > 0 and shape.intersects(near):
            zones.append((shape.intersection(near).difference(covered), soil.ground_factor - usual))
            covered = covered.union(shape)
    shapes, tolerance_m = np.array([shape for shape, _ in zones], dtype=object), 1.0
    while shapely.get_num_coordinates(shapes).sum() > _MOST_EDGES and tolerance_m < 50:
        shapes, tolerance_m = shapely.simplify(shapes, tolerance_m), 2 * tolerance_m
    edges = [np.empty((0, 5))]
    for shape, (_, step) in zip(shapes, zones, strict=True):
        for ring in shapely.get_rings(shapely.get_parts(shapely.orient_polygons(shape))):
            corners = shapely.get_coordinates(ring)
            edges.append(np.column_stack([corners[:-1], corners[1:], np.full(len(corners) - 1, step)]))
    return np.ascontiguousarray(np.vstack(edges))


def landscape_of(land: Land, noise: Noise) -> Landscape:
    relief = Relief(0.0, 0.0, _LEVEL_CELL_M, np.zeros((2, 2)))
    if land.terrain is not None:
        whole = land.terrain.whole
        relief = Relief(
            float(whole.x[0]), float(whole.y[0]), whole.cell_m, np.ascontiguousarray(whole.values, dtype=float)
        )
    return Landscape(
        relief, land.terrain is not None, float(noise.ground_factor), _zone_edges(land, noise.ground_factor)
    )
