"""A layout as the annealer holds it, and as it is passed from parent to child."""

from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array, Indices


class Turbines(NamedTuple):
    """The first `size[0]` entries are in use."""

    x: Array
    y: Array
    option: Indices
    schedule: Indices  # of modes
    size: Indices  # [1]


class Spot(NamedTuple):
    """One turbine."""

    x: float
    y: float
    option: int
    schedule: int


class Genes(NamedTuple):
    points: Array
    option: Indices
    schedule: Indices

    @classmethod
    def usual(cls, points: Array, option: Indices | int) -> "Genes":
        """With no quiet modes."""
        none = np.zeros(len(points), dtype=np.int64)
        return cls(np.array(points, order="C"), none + option, none)

    @classmethod
    def of(cls, turbines: Turbines) -> "Genes":
        whole = cls(np.column_stack([turbines.x, turbines.y]), turbines.option, turbines.schedule)
        return whole.taken(np.arange(turbines.size[0]))

    @property
    def size(self) -> int:
        return len(self.option)

    def taken(self, chosen: Indices) -> "Genes":
        return Genes(self.points[chosen], self.option[chosen], self.schedule[chosen])

    def after(self, count: int) -> "Genes":
        return self.taken(np.arange(count, self.size))

    def eastwards(self, held: int) -> "Genes":
        """The first `held` keep their order, and the others run from west to east."""
        return self.taken(np.append(np.arange(held), held + np.argsort(self.points[held:, 0])))

    def is_like(self, other: "Genes") -> bool:
        """The same places, in any order."""
        return sorted(self.points.round(3).tolist()) == sorted(other.points.round(3).tolist())

    def joined(self, other: "Genes") -> "Genes":
        return Genes._make(map(np.concatenate, zip(self, other, strict=True)))

    def turbines(self) -> Turbines:
        x, y = self.points.T.copy()
        return Turbines(x, y, self.option, self.schedule, np.array([self.size]))


def new_turbines(capacity: int) -> Turbines:
    whole = np.zeros((2, capacity), dtype=np.int64)
    return Turbines(np.zeros(capacity), np.zeros(capacity), whole[0], whole[1], np.zeros(1, dtype=np.int64))
