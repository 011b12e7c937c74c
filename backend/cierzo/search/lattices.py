"""Regular lattices as founders.

The best layout of a large farm is often a crystal inside a ring of turbines on the edge. Annealing takes long to find
the crystal, and hardly any time to add the ring.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array
from cierzo.search.ground import Ground, on_land
from cierzo.study.raster import mesh

# Of the farm's turbines, the share in the lattice. Fewer always yield more each, so only like numbers compete.
_FEWEST, _MOST, _CLASSES = 0.7, 1.02, 12
_MOST_NODES = 200_000


class _Find(NamedTuple):
    worth: float  # of each turbine
    shape: Array
    points: Array


class Lattices:
    """A random search, which keeps the best lattice of each size."""

    def __init__(self, ground: Ground, option: int, turbines: int) -> None:
        self._ground, self._option, self._turbines = ground, option, turbines
        low, high = ground.spots.min(axis=0), ground.spots.max(axis=0)
        self._centre, self._corners = (low + high) / 2, (high - low) / 2 * np.array([[1, 1], [1, -1]])
        self._finds: dict[int, _Find] = {}

    def _points(self, shape: Array) -> Array:
        """A shape is density, squareness, shear, turn and two offsets, each from 0 to 1."""
        cell_m2 = self._ground.area_m2 / (self._turbines * (_FEWEST + (_MOST - _FEWEST) * shape[0]))
        side_m, angle = np.sqrt(cell_m2 * (0.3 + 0.86 * shape[1])), np.pi * shape[3]
        turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
        basis = np.array([[side_m, 0], [side_m * (shape[2] - 0.5), cell_m2 / side_m]]) @ turn
        reach = np.ceil(np.abs(self._corners @ np.linalg.inv(basis)).max(axis=0)) + 1
        if 4 * reach.prod() > _MOST_NODES:
            return np.empty((0, 2))
        points = self._centre + (mesh(*(np.arange(-n, n) for n in reach)) + shape[4:]) @ basis
        return points[on_land(self._ground, self._option, points)]

    def try_one(self, random: np.random.Generator, worth_of: Callable[[Array], float]) -> None:
        """A new lattice, or one of the best with a nudge."""
        shape = random.random(6)
        if len(self._finds) > 2 and random.random() < 0.4:
            elder = list(self._finds.values())[random.integers(len(self._finds))]
            shape = np.clip(elder.shape + random.normal(0, 0.1 * random.random() ** 2, 6) * [1, 1, 1, 0.2, 3, 3], 0, 1)
        points = self._points(shape)
        if _FEWEST * self._turbines <= len(points) <= self._turbines:
            size, worth = len(points) * _CLASSES // (self._turbines + 1), worth_of(points) / len(points)
            if size not in self._finds or worth > self._finds[size].worth:
                self._finds[size] = _Find(worth, shape, points)

    @property
    def best(self) -> list[Array]:
        return [find.points for _, find in sorted(self._finds.items())]
