"""What may stand on a spot: a turbine type at one of its hub heights."""

from dataclasses import dataclass

import numpy as np

from cierzo.errors import InputError
from cierzo.numeric import Array, Indices
from cierzo.study.problem import Layout, Problem

MAX_OPTIONS = 40


@dataclass(frozen=True)
class Options:
    kind: Indices  # [option]
    hub_height_m: Array  # [option]

    @classmethod
    def of(cls, problem: Problem) -> "Options":
        pairs = [(index, height) for index, kind in enumerate(problem.types) for height in kind.hub_heights_m]
        if len(pairs) > MAX_OPTIONS:
            raise InputError(f"turbines: the types have {len(pairs)} hub heights in all. A search takes {MAX_OPTIONS}.")
        return cls(np.array([kind for kind, _ in pairs]), np.array([height for _, height in pairs], dtype=float))

    def __len__(self) -> int:
        return len(self.kind)

    def only(self, kept: list[bool]) -> "Options":
        return Options(self.kind[kept], self.hub_height_m[kept])

    def layout(self, points: Array, option: Indices) -> Layout:
        return Layout(points, self.kind[option], self.hub_height_m[option])

    def nearest(self, layout: Layout) -> Indices:
        """For each turbine, the option of its type that is nearest in height."""
        apart_m = np.abs(layout.hub_height_m[:, None] - self.hub_height_m)
        nearest: Indices = np.where(layout.kind[:, None] == self.kind, apart_m, np.inf).argmin(axis=1)
        return nearest
