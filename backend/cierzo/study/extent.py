"""Limits on a study's shapes taken together, which a few lines naming large files could otherwise pass."""

from dataclasses import dataclass

import numpy as np
import shapely

from cierzo.errors import InputError
from cierzo.study.frame import LOCAL, bending_step, is_geographic

MAX_FEATURES = 20_000
# So many still fit in the request by which the page saves a study.
MAX_STUDY_VERTICES = 1_000_000
MAX_CROSSINGS = 10_000
_EDGES_AT_A_TIME = 100


def check_features(count: int) -> None:
    if count > MAX_FEATURES:
        raise InputError(f"there are over {MAX_FEATURES:,} features. Keep only those near the site.")


def projected_vertices(shape: shapely.Geometry, crs: str) -> float:
    """How many it has while `transform_shape` bends its edges."""
    count, length = float(shapely.get_num_coordinates(shape)), float(shape.length)
    # Metres that are taken for degrees are refused before any bending, with better advice.
    if not length or crs == LOCAL or (is_geographic(crs) and max(map(abs, shape.bounds)) > 360):
        return count
    return count + length / bending_step(shape, crs)


@dataclass
class Tally:
    """Counts shapes before the work that they cause."""

    vertices: float = 0

    def add(self, shape: shapely.Geometry, crs: str) -> None:
        self.vertices += projected_vertices(shape, crs)
        if self.vertices > MAX_STUDY_VERTICES:
            raise InputError(
                f"the shapes have over {MAX_STUDY_VERTICES:,} vertices in all, counting one for each 100 m of line. "
                "Clip or simplify them."
            )


def edges_of(shape: shapely.Geometry) -> shapely.Geometry:
    return shapely.boundary(shape) if shapely.get_dimensions(shape) == 2 else shape


def check_crossings(shape: shapely.Geometry) -> None:
    """A scribble of a few thousand vertices has millions of crossings, and each becomes a vertex when it is mended."""
    if shapely.get_num_coordinates(shape) ** 2 < 2 * MAX_CROSSINGS or not shape.length or edges_of(shape).is_simple:
        return
    points, line = shapely.get_coordinates(shapely.get_parts(edges_of(shape)), return_index=True)
    edges = shapely.linestrings(np.stack([points[:-1], points[1:]], axis=1)[line[:-1] == line[1:]])
    tree, crossings = shapely.STRtree(edges), 0.0
    for first in range(0, len(edges), _EDGES_AT_A_TIME):
        crossings += tree.query(edges[first : first + _EDGES_AT_A_TIME], predicate="crosses").shape[1] / 2
        if crossings > MAX_CROSSINGS:
            raise InputError(f"it crosses itself over {MAX_CROSSINGS:,} times. Check the order of its vertices.")
