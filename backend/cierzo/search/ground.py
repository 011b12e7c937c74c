"""The land that the search may use, in a form that answers "is this inside?" and "where is the edge?" at once."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import numpy.typing as npt
import shapely
from scipy.spatial import KDTree

from cierzo.numeric import Array, Indices, inner_kernel, kernel, lean_kernel, pasted_kernel

_CELLS = 200
_BANDS = 1024
_INNER_SPOTS = 8000


class Ground(NamedTuple):
    """Options with different setbacks have different land: a layer each."""

    west: float
    south: float
    cell_m: float
    band_m: float
    layer: Indices  # [option]
    edges: Array  # [edge, (x0, y0, x1, y1)], none longer than a cell
    beside: Indices  # [edge, (previous, next)] on the same ring
    nearest_edge: Indices  # [layer, row, column]
    band_ends: Indices  # [layer × band + 1]: the part of `band_edges` that crosses each east–west band
    band_edges: Indices
    spots: Array  # [spot, 2]: places to jump to, inside and on the edges
    area_m2: float  # of the largest layer; 0 for candidate sites


def _edges(usable: shapely.Geometry, cell_m: float, first: int) -> tuple[Array, Indices]:
    if usable.area == 0:
        # Candidate sites are edges of no length, with nothing inside them. Each has its two nearest beside it.
        points = shapely.get_coordinates(usable)
        nearest = KDTree(points).query(points, [2, 3])[1] % len(points)
        return np.hstack([points, points]), first + nearest
    edges, beside = [], []
    for ring in shapely.get_rings(shapely.get_parts(usable.segmentize(cell_m))):
        points = shapely.get_coordinates(ring)
        index = first + np.arange(len(points) - 1)
        edges.append(np.hstack([points[:-1], points[1:]]))
        beside.append(np.column_stack([np.roll(index, 1), np.roll(index, -1)]))
        first += len(index)
    return np.vstack(edges), np.vstack(beside)


def _spots(usable: shapely.Geometry, edges: Array) -> Array:
    """Even over the area, however thin its parts; and a third as many on the edges, where the best spots often are."""
    if usable.area == 0:
        return edges[:, :2].copy()
    triangles = shapely.get_parts(shapely.constrained_delaunay_triangles(usable.simplify(0.5)))
    random, area = np.random.default_rng(0), shapely.area(triangles)
    corners = shapely.get_coordinates(triangles).reshape(-1, 4, 2)[
        random.choice(len(area), _INNER_SPOTS, p=area / area.sum()), :3
    ]
    inner = np.einsum("sc,scx->sx", random.dirichlet(np.ones(3), _INNER_SPOTS), corners)
    length_m = np.hypot(*(edges[:, 2:] - edges[:, :2]).T)
    chosen = edges[random.choice(len(edges), _INNER_SPOTS // 3, p=length_m / length_m.sum())]
    outer = chosen[:, :2] + random.random((len(chosen), 1)) * (chosen[:, 2:] - chosen[:, :2])
    return np.vstack([inner, outer, shapely.get_coordinates(usable.convex_hull.simplify(1))])


def ground_of(by_option: Sequence[shapely.Geometry]) -> Ground:
    layers = list({id(usable): usable for usable in by_option}.values())
    west, south, east, north = shapely.total_bounds(layers).tolist()
    cell_m, band_m = max(east - west, north - south, 1) / _CELLS, max(north - south, 1) / _BANDS
    centres = (np.stack(np.meshgrid(np.arange(_CELLS), np.arange(_CELLS)), axis=-1) + 0.5) * cell_m + [west, south]
    parts, first = [], 0
    for number, usable in enumerate(layers):
        own, beside = _edges(usable, cell_m, first)
        middles = (own[:, :2] + own[:, 2:]) / 2
        # One edge in each part of a cell will do, as `onto_land` walks on from there.
        few = np.unique((middles * 3 // cell_m).astype(np.int64) @ [1, 1 << 20], return_index=True)[1]
        nearest = first + few[KDTree(middles[few]).query(centres, eps=0.05 * (usable.area > 0))[1]]
        bands = np.sort(np.minimum((own[:, 1::2] - south) / band_m, _BANDS - 1).astype(np.int64), axis=1)
        parts.append((own, beside, nearest[None], bands + number * _BANDS))
        first += len(own)
    edges, beside, nearest_edge, bands = map(np.concatenate, zip(*parts, strict=True))
    spans = bands[:, 1] - bands[:, 0] + 1
    edge = np.repeat(np.arange(len(edges)), spans)
    band = bands[edge, 0] + np.arange(len(edge)) - np.repeat(np.cumsum(spans) - spans, spans)
    band_ends = np.append(0, np.cumsum(np.bincount(band, minlength=len(layers) * _BANDS)))
    layer = np.array([[id(each) for each in layers].index(id(usable)) for usable in by_option])
    largest = int((shapely.area(layers) + shapely.get_num_geometries(layers)).argmax())
    spots, band_edges = _spots(layers[largest], parts[largest][0]), edge[np.argsort(band, kind="stable")]
    return Ground(
        west,
        south,
        cell_m,
        band_m,
        layer,
        edges,
        beside,
        nearest_edge,
        band_ends,
        band_edges,
        spots,
        layers[largest].area,
    )


@pasted_kernel
def cell_of(west: float, south: float, cell_m: float, shape: tuple[int, ...], x: float, y: float) -> tuple[int, int]:
    """The row and column of a grid that hold a point, or are nearest to it."""
    return int(min(max((y - south) / cell_m, 0.0), shape[0] - 1)), int(min(max((x - west) / cell_m, 0.0), shape[1] - 1))


@pasted_kernel
def _is_inside(ground: Ground, layer: int, x: float, y: float) -> bool:
    """Whether a ray to the east crosses an odd number of edges."""
    band, inside = math.floor((y - ground.south) / ground.band_m), False
    if 0 <= band < _BANDS:
        band += layer * _BANDS
        for entry in range(ground.band_ends[band], ground.band_ends[band + 1]):
            edge = ground.edges[ground.band_edges[entry]]
            if (edge[1] > y) != (edge[3] > y) and x < edge[0] + (y - edge[1]) * (edge[2] - edge[0]) / (
                edge[3] - edge[1]
            ):
                inside = not inside
    return inside


@inner_kernel
def _nearest_on(edge: Array, x: float, y: float) -> tuple[float, float, float]:
    """The squared distance to an edge, and the nearest point on it."""
    east_m, north_m = edge[2] - edge[0], edge[3] - edge[1]
    share = ((x - edge[0]) * east_m + (y - edge[1]) * north_m) / max(east_m**2 + north_m**2, 1e-18)
    share = min(max(share, 0.0), 1.0)
    on_x, on_y = edge[0] + share * east_m, edge[1] + share * north_m
    return (on_x - x) ** 2 + (on_y - y) ** 2, on_x, on_y


@lean_kernel
def onto_land(ground: Ground, option: int, x: float, y: float) -> tuple[float, float]:
    """The point itself if it is on the land, else a nearest point of the edge."""
    if _is_inside(ground, ground.layer[option], x, y):
        return x, y
    row, column = cell_of(ground.west, ground.south, ground.cell_m, (_CELLS, _CELLS), x, y)
    edge = ground.nearest_edge[ground.layer[option], row, column]
    best = _nearest_on(ground.edges[edge], x, y)
    for side in range(2):
        while True:
            further = _nearest_on(ground.edges[ground.beside[edge, side]], x, y)
            if further[0] >= best[0]:
                break
            best, edge = further, ground.beside[edge, side]
    return best[1], best[2]


@kernel
def on_land(ground: Ground, option: int, points: Array) -> npt.NDArray[np.bool_]:
    inside = np.empty(len(points), dtype=np.bool_)
    for index in range(len(points)):
        inside[index] = _is_inside(ground, ground.layer[option], points[index, 0], points[index, 1])
    return inside
