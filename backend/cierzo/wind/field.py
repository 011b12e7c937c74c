"""A wind resource that varies from place to place: Weibull sectors at nodes, at one or more heights."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import KDTree

from cierzo.errors import InputError
from cierzo.numeric import Array, Indices
from cierzo.wind.weibull import mean_speed_ms

_LATTICE_TOLERANCE = 0.02
_LEAST_FILLED = 0.02
_SCATTERED_REACH_M = 1000.0


def _lattice(values: Array) -> tuple[Indices, float] | None:
    """The index of each value and the spacing, if the values are evenly spaced apart from gaps."""
    distinct = np.unique(values)
    if len(distinct) < 2:
        return None
    # Coordinates are rounded, so the spacing is refined over the whole span.
    span = distinct[-1] - distinct[0]
    step = span / round(span / np.percentile(np.diff(distinct), 25, method="lower"))
    place = (values - distinct[0]) / step
    return (place.round().astype(np.int64), step) if np.abs(place - place.round()).max() < _LATTICE_TOLERANCE else None


@dataclass(frozen=True)
class Level:
    """The nodes at one height: a grid, perhaps with holes, or scattered points."""

    height_m: float
    points: Array  # [node, 2], in the file's own coordinates
    values: Array  # [node, (frequency, A, k), sector]

    @cached_property
    def _grid(self) -> tuple[Array, Indices] | None:
        """The size of a cell, and the node at each [column, row] or −1."""
        across, up = _lattice(self.points[:, 0]), _lattice(self.points[:, 1])
        if across is None or up is None or len(self.points) < _LEAST_FILLED * (across[0].max() + 1) * (up[0].max() + 1):
            return None
        node = np.full((across[0].max() + 1, up[0].max() + 1), -1)
        node[across[0], up[0]] = np.arange(len(self.points))
        return np.array([across[1], up[1]]), node

    @cached_property
    def _tree(self) -> KDTree:
        return KDTree(self.points)

    @property
    def cell_size(self) -> float | None:
        return None if self._grid is None else float(self._grid[0].min())

    @property
    def shape(self) -> tuple[int, ...] | None:
        return None if self._grid is None else self._grid[1].shape

    def covers(self, points: Array) -> Array:
        """Positive within a node's own cell, or near a scattered point, and falling through 0 at the edge."""
        if len(self.points) == 1:
            return np.ones(len(points))
        reach = _SCATTERED_REACH_M if self._grid is None else 0.5 * self._grid[0].max() * (1 + 1e-6)
        return 1 - self._tree.query(points, p=2 if self._grid is None else np.inf)[0] / reach

    def _weights(self, points: Array) -> tuple[Indices, Array]:
        if self._grid is None:
            distance, nodes = self._tree.query(points, k=list(range(1, min(len(self.points), 5) + 1)))
            # Measured against the furthest, a node's weight fades out before it drops from the list.
            furthest = distance[:, -1:] if len(self.points) > 5 else np.inf
            return nodes, (1 / np.maximum(distance, 1e-9) - 1 / furthest) ** 2 + 1e-300
        cell, node = self._grid
        place = np.clip((points - self.points.min(axis=0)) / cell, 0, np.array(node.shape) - 1 - 1e-9)
        corners = np.array([[0, 0], [1, 0], [0, 1], [1, 1]])
        at = place.astype(np.int64)[:, None] + corners
        nodes = node[at[..., 0], at[..., 1]]
        weights = np.prod(1 - np.abs(place[:, None] - at), axis=2) * (nodes >= 0)
        if (lost := weights.sum(axis=1) < 1e-12).any():
            nodes[lost, 0], weights[lost, 0] = self._tree.query(points[lost])[1], 1
        return nodes, weights

    def at(self, points: Array) -> Array:
        """[point, (frequency, A, k), sector]: bilinear on a grid, by inverse distance among scattered points."""
        nodes, weights = self._weights(points)
        return np.einsum("pn,pnvs->pvs", weights / weights.sum(axis=1, keepdims=True), self.values[nodes])

    @property
    def mean_speed_ms(self) -> Array:
        return overall_speed_ms(self.values)


def overall_speed_ms(values: Array) -> Array:
    frequency, a_ms, k = np.moveaxis(values, -2, 0)
    return (frequency * mean_speed_ms(a_ms, k)).sum(axis=-1)


@dataclass(frozen=True)
class WindField:
    levels: Sequence[Level]  # by rising height

    @classmethod
    def of(cls, points: Array, height_m: Array, values: Array) -> "WindField":
        """From nodes in any order. Those with no wind, as in a blanked part of a grid, are left out."""
        usable = np.isfinite(values).all(axis=(1, 2)) & (values[:, :2].min(axis=(1, 2)) >= 0)
        usable[usable] = (values[usable, 0] * values[usable, 1]).sum(axis=1) > 0
        if not usable.any():
            raise InputError("no point in it has any wind.")
        points, height_m, values = points[usable], height_m[usable], values[usable]
        if values[:, 1].max() > 60 or np.median(values[:, 2]) > 20:
            raise InputError(
                f"Weibull A reaches {values[:, 1].max():g} m/s and k {values[:, 2].max():g}: it is damaged."
            )
        values[:, 0] /= values[:, 0].sum(axis=1, keepdims=True)
        values[:, 1:] = np.maximum(values[:, 1:], [[0.1], [0.5]])
        return cls([Level(float(h), points[height_m == h], values[height_m == h]) for h in np.unique(height_m)])

    @classmethod
    def joined(cls, fields: Sequence["WindField"]) -> "WindField":
        levels = sorted((level for field in fields for level in field.levels), key=lambda level: level.height_m)
        if len({field.sectors for field in fields}) > 1:
            raise InputError("The resource grids differ in their numbers of sectors.")
        if len({level.height_m for level in levels}) < len(levels):
            raise InputError("Two of the resource grids are for the same height.")
        return cls(levels)

    @property
    def sectors(self) -> int:
        return int(self.levels[0].values.shape[2])

    @property
    def heights_m(self) -> Array:
        return np.array([level.height_m for level in self.levels])

    def covers(self, points: Array) -> Array:
        return np.max([level.covers(points) for level in self.levels], axis=0)

    def at(self, points: Array, height_m: Array) -> Array:
        """[point, (frequency, A, k), sector], linear in ln z between levels. Beyond them, the nearest level's."""
        place = np.interp(np.log(height_m), np.log(self.heights_m), np.arange(len(self.levels)))
        values = np.zeros((len(points), 3, self.sectors))
        for index, level in enumerate(self.levels):
            weight = 1 - np.abs(place - index)
            if (near := weight > 0).any():
                values[near] += weight[near, None, None] * level.at(points[near])
        return values
