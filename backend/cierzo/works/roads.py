"""New roads: the shortest tree that joins turbines and substations to the existing roads."""

import numpy as np
import shapely

from cierzo.numeric import Array, Indices
from cierzo.works.routes import Router, path_length_m


def spanning_tree(length_m: Array, to_root_m: Array) -> Indices:
    """Prim's tree grown from a root: each node's parent, or −1 where it joins the root itself."""
    parent, nearest_m = np.full(len(to_root_m), -1), to_root_m.copy()
    waiting = np.ones(len(to_root_m), dtype=bool)
    for _ in range(len(to_root_m)):
        node = np.where(waiting, nearest_m, np.inf).argmin()
        waiting[node] = False
        closer = waiting & (length_m[node] < nearest_m)
        parent[closer], nearest_m[closer] = node, length_m[node, closer]
    return parent


def design_roads(points: Array, existing: shapely.Geometry, router: Router) -> list[Array]:
    """Paths that join all the points to an existing road or, if there is none, to one another."""
    routes = router.between(points)
    if existing.is_empty:
        to_root_m, accesses = np.append(0, np.full(len(points) - 1, np.inf)), [points[[0, 0]]]
    else:
        to_root_m, accesses = router.to_nearest(points, existing)
    parent = spanning_tree(routes.length_m, to_root_m)
    paths = [accesses[node] if up < 0 else routes.path(node, up) for node, up in enumerate(parent.tolist())]
    return [path for path in paths if path_length_m(path) > 0.01]
