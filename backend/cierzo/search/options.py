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
        return cls._listed(pairs)

    @classmethod
    def _listed(cls, pairs: list[tuple[int, float]]) -> "Options":
        if len(pairs) > MAX_OPTIONS:
            raise InputError(f"turbines: the types have {len(pairs)} hub heights in all. A search takes {MAX_OPTIONS}.")
        return cls(np.array([kind for kind, _ in pairs], dtype=np.int64), np.array([m for _, m in pairs], dtype=float))

    def __len__(self) -> int:
        return len(self.kind)

    def only(self, kept: list[bool]) -> "Options":
        return Options(self.kind[kept], self.hub_height_m[kept])

    def with_those_of(self, layout: Layout) -> "Options":
        """Any that are new come last."""
        both = (zip(each.kind.tolist(), each.hub_height_m.tolist(), strict=True) for each in (self, layout))
        return self._listed(list(dict.fromkeys(pair for pairs in both for pair in pairs)))

    def layout(self, points: Array, option: Indices) -> Layout:
        return Layout(points, self.kind[option], self.hub_height_m[option])

    def nearest(self, layout: Layout) -> Indices:
        """For each turbine, the option that is nearest in height: of its own type, if there is any."""
        apart_m = np.abs(layout.hub_height_m[:, None] - self.hub_height_m)
        nearest: Indices = (apart_m + 1e6 * (layout.kind[:, None] != self.kind)).argmin(axis=1)
        return nearest
