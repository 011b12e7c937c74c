"""The existing power lines that substations can feed, and how much each takes."""

import copy
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from cierzo.finance.investment import largest_substation_kw
from cierzo.numeric import Indices
from cierzo.study.problem import Problem
from cierzo.works.graph import SiteGraph
from cierzo.works.landings import Target
from cierzo.works.surface import even_surface
from cierzo.works.tree_field import Limits
from cierzo.works.walls import obstacles_to, outer_corners

_MOST_LIMITED_LINES = 6
_USUAL_MOST_SUBSTATIONS = 4


class Outlet(NamedTuple):
    target: Target | None  # None on a site with no power line
    capacity_kw: float


def _most_substations(problem: Problem) -> int:
    usual = _USUAL_MOST_SUBSTATIONS if problem.land.power_lines else 1
    return len(problem.land.substations) or problem.study.search.max_substations or usual


class GridAccess:
    """A line to the grid runs overhead: soil and slope do not bear on it, but zones that forbid cables do."""

    def __init__(self, problem: Problem, bounds: Sequence[float]) -> None:
        study, land = problem.study, problem.land
        obstacles = obstacles_to("cables", land, bounds)
        site = SiteGraph(even_surface(obstacles), outer_corners(obstacles), bounds, 0, 2)
        lines = [
            (area.shape, own.capacity_mw) for area, own in zip(land.power_lines, study.site.power_lines, strict=True)
        ]
        unlimited = [shape for shape, capacity_mw in lines if capacity_mw is None]
        limited = [(shape, capacity_mw) for shape, capacity_mw in lines if capacity_mw is not None]
        limited.sort(key=lambda line: (line[1] == 0, shapely.distance(line[0], land.boundary)))
        # Lines with no limit serve as one.
        self.outlets = [Outlet(Target(site, unlimited, obstacles), math.inf)] if unlimited else []
        self.outlets += [Outlet(Target(site, [at], obstacles), 1000 * mw) for at, mw in limited[:_MOST_LIMITED_LINES]]
        self.outlets = self.outlets or [Outlet(None, math.inf)]
        self.substation_kw = largest_substation_kw(study.costs, bool(lines))
        self.most_substations = _most_substations(problem)

    def for_variant(self, problem: Problem) -> "GridAccess":
        variant = copy.copy(self)
        variant.most_substations = _most_substations(problem)
        return variant

    @property
    def steps_kw(self) -> list[float]:
        """What a farm may reach as it takes up one more line, the nearest first. The last is the most there is."""
        sizes = np.array([outlet.capacity_kw for outlet in self.outlets])
        built, most_kw = self.most_substations, 0.0
        left = sizes.copy()
        for _ in range(built):
            taken = min(left.max(), self.substation_kw)
            most_kw, left[left.argmax()] = most_kw + taken, left.max() - taken if np.isfinite(taken) else np.inf
        return [*(float(kw) for kw in np.cumsum(sizes[np.isfinite(sizes)]) if 0 < kw < most_kw), float(most_kw)]

    def limits(self, outlet: Indices) -> Limits:
        """For substations that feed these outlets."""
        draws = np.vstack([np.eye(len(outlet)), np.arange(len(self.outlets))[:, None] == outlet])
        limit_kw = np.array([self.substation_kw] * len(outlet) + [each.capacity_kw for each in self.outlets])
        binds = np.isfinite(limit_kw) & draws.any(axis=1)
        return Limits(draws[binds], limit_kw[binds])
