"""The land that the search may use, in a form that answers "is this inside?" and "where is the edge?" at once."""

import math
from typing import NamedTuple

import numpy as np
import shapely
from scipy.spatial import KDTree

from cierzo.errors import NoCompliantLayoutError
from cierzo.numeric import Array, Indices, lean_kernel
from cierzo.study.land import Land, widened
from cierzo.study.problem import Problem

_CELLS = 200
_BANDS = 1024
_INNER_SPOTS = 8000
# Kept inside every edge, so that a layout still complies once it is rounded or drawn in another projection.
_LOCAL_MARGIN_M, _PROJECTED_MARGIN_M = 0.002, 0.1


class Ground(NamedTuple):
    west: float
    south: float
    cell_m: float
    band_m: float
    edges: Array  # [edge, (x0, y0, x1, y1)], none longer than a cell
    beside: Indices  # [edge, (previous, next)] on the same ring
    nearest_edge: Indices  # [row, column]
    band_ends: Indices  # [band + 1]: the part of `band_edges` that crosses each east–west band
    band_edges: Indices
    spots: Array  # [spot, 2]: places to jump to, inside and on the edges


def _within_reach(land: Land, usable: shapely.Geometry) -> shapely.Geometry:
    """Leave out land that cables or roads cannot get to: what forbids them, and what that encloses."""
    barred = shapely.union(land.forbidden("cables"), land.forbidden("roads"))
    if barred.is_empty:
        return usable
    regions = shapely.get_parts(shapely.union(barred, usable).envelope.buffer(100).difference(barred))
    if len(land.substations):
        chosen = regions[shapely.intersects(regions, shapely.multipoints(land.substations))]
        # A substation beyond all of these regions is in the outermost one.
        chosen = chosen if len(chosen) else regions[[shapely.area(shapely.envelope(regions)).argmax()]]
    else:
        chosen = regions[[shapely.area(shapely.intersection(regions, usable)).argmax()]]
    return usable.intersection(shapely.union_all(chosen))


def usable_land(problem: Problem) -> shapely.Geometry:
    land = problem.land
    villages = [listener.shape for listener in land.listeners if listener.shape.area > 0]
    yards = [widened(shapely.Point(point), problem.diameter_m.max() / 2) for point in land.substations]
    margin_m = _LOCAL_MARGIN_M if land.frame.is_local else _PROJECTED_MARGIN_M
    usable = _within_reach(land, land.buildable.difference(shapely.union_all(villages + yards)))
    usable = usable.buffer(-margin_m, join_style="mitre")
    if usable.is_empty:
        areas = land.zones + land.turbine_exclusions
        names = dict.fromkeys(f'"{a.name}"' for a in areas if land.boundary.distance(a.shape) <= a.setback_m)
        causes = f"the zones and setbacks of {', '.join(list(names)[:5])}" if names else "villages and substations"
        raise NoCompliantLayoutError("land", f"No land is left for turbines: {causes} cover the whole site.")
    return usable


def _edges(usable: shapely.Geometry, cell_m: float) -> tuple[Array, Indices]:
    edges, beside, first = [], [], 0
    for ring in shapely.get_rings(shapely.get_parts(usable.segmentize(cell_m))):
        points = shapely.get_coordinates(ring)
        index = first + np.arange(len(points) - 1)
        edges.append(np.hstack([points[:-1], points[1:]]))
        beside.append(np.column_stack([np.roll(index, 1), np.roll(index, -1)]))
        first += len(index)
    return np.vstack(edges), np.vstack(beside)


def _spots(usable: shapely.Geometry, edges: Array) -> Array:
    """Even over the area, however thin its parts; and a third as many on the edges, where the best spots often are."""
    triangles = shapely.get_parts(shapely.constrained_delaunay_triangles(usable))
    random, area = np.random.default_rng(0), shapely.area(triangles)
    corners = shapely.get_coordinates(triangles).reshape(-1, 4, 2)[
        random.choice(len(area), _INNER_SPOTS, p=area / area.sum()), :3
    ]
    inner = np.einsum("sc,scx->sx", random.dirichlet(np.ones(3), _INNER_SPOTS), corners)
    length_m = np.hypot(*(edges[:, 2:] - edges[:, :2]).T)
    chosen = edges[random.choice(len(edges), _INNER_SPOTS // 3, p=length_m / length_m.sum())]
    outer = chosen[:, :2] + random.random((len(chosen), 1)) * (chosen[:, 2:] - chosen[:, :2])
    return np.vstack([inner, outer, shapely.get_coordinates(usable.convex_hull)])


def ground_of(usable: shapely.Geometry) -> Ground:
    west, south, east, north = usable.bounds
    cell_m, band_m = max(east - west, north - south) / _CELLS, (north - south) / _BANDS
    edges, beside = _edges(usable, cell_m)
    centres = (np.stack(np.meshgrid(np.arange(_CELLS), np.arange(_CELLS)), axis=-1) + 0.5) * cell_m + [west, south]
    _, nearest_edge = KDTree((edges[:, :2] + edges[:, 2:]) / 2).query(centres)
    low, high = np.sort(np.minimum((edges[:, 1::2] - south) / band_m, _BANDS - 1).astype(np.int64), axis=1).T
    spans = high - low + 1
    edge = np.repeat(np.arange(len(edges)), spans)
    band = low[edge] + np.arange(len(edge)) - np.repeat(np.cumsum(spans) - spans, spans)
    band_ends = np.append(0, np.cumsum(np.bincount(band, minlength=_BANDS)))
    band_edges = edge[np.argsort(band, kind="stable")]
    return Ground(
        west, south, cell_m, band_m, edges, beside, nearest_edge, band_ends, band_edges, _spots(usable, edges)
    )


@lean_kernel
def _is_inside(ground: Ground, x: float, y: float) -> bool:
    """Whether a ray to the east crosses an odd number of edges."""
    band, inside = math.floor((y - ground.south) / ground.band_m), False
    if 0 <= band < _BANDS:
        for entry in range(ground.band_ends[band], ground.band_ends[band + 1]):
            edge = ground.edges[ground.band_edges[entry]]
            if (edge[1] > y) != (edge[3] > y) and x < edge[0] + (y - edge[1]) * (edge[2] - edge[0]) / (
                edge[3] - edge[1]
            ):
                inside = not inside
    return inside


@lean_kernel
def _nearest_on(edge: Array, x: float, y: float) -> tuple[float, float, float]:
    """The squared distance to an edge, and the nearest point on it."""
    east_m, north_m = edge[2] - edge[0], edge[3] - edge[1]
    share = ((x - edge[0]) * east_m + (y - edge[1]) * north_m) / max(east_m**2 + north_m**2, 1e-18)
    share = min(max(share, 0.0), 1.0)
    on_x, on_y = edge[0] + share * east_m, edge[1] + share * north_m
    return (on_x - x) ** 2 + (on_y - y) ** 2, on_x, on_y


@lean_kernel
def onto_land(ground: Ground, x: float, y: float) -> tuple[float, float]:
    """The point itself if it is on the land, else a nearest point of the edge."""
    if _is_inside(ground, x, y):
        return x, y
    column = int(min(max((x - ground.west) / ground.cell_m, 0.0), _CELLS - 1))
    row = int(min(max((y - ground.south) / ground.cell_m, 0.0), _CELLS - 1))
    edge = ground.nearest_edge[row, column]
    best = _nearest_on(ground.edges[edge], x, y)
    for side in range(2):
        while True:
            further = _nearest_on(ground.edges[ground.beside[edge, side]], x, y)
            if further[0] >= best[0]:
                break
            best, edge = further, ground.beside[edge, side]
    return best[1], best[2]
