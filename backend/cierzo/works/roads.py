"""New roads: a tree of least cost from the existing roads to every turbine and substation."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
import shapely

from cierzo.numeric import Array, Indices
from cierzo.study.problem import Problem
from cierzo.study.raster import Raster, nearest_where
from cierzo.works.cost_map import USUAL_GRADIENT_PERCENT, CostMap, path_length_m
from cierzo.works.graph import Flags, Graph, SiteGraph, neighbour_pairs, spread
from cierzo.works.landings import Target
from cierzo.works.straighten import UNUSED, Branches, pulled, relax
from cierzo.works.surface import BLOCKED_M, TOO_STEEP_M, is_even, leg_costs, surface_of, with_gradient_limit
from cierzo.works.walls import obstacles_to, outer_corners

_NODES = 16_000
_MOST_LEVELS = 5
# Where the study sets no limit, a piece over the usual gradient is worth this much detour.
_UNWELCOME_M = 300.0


def _runs(parent: Indices, is_stop: Flags) -> list[list[int]]:
    """The vertices of a tree from each stop or junction to the next one on the way to the root."""
    is_end = is_stop | (np.bincount(parent[parent >= 0], minlength=len(parent)) != 1) | (parent < 0)
    runs = [[int(start), int(parent[start])] for start in np.flatnonzero(is_end & (parent >= 0))]
    for run in runs:
        while not is_end[run[-1]]:
            run.append(int(parent[run[-1]]))
    return runs


class RoadPlanner:
    def __init__(self, problem: Problem, bounds: Sequence[float]) -> None:
        study, land, self.costs = problem.study, problem.land, CostMap.of_roads(problem)
        self._obstacles, limit_percent = obstacles_to("roads", land, bounds), study.site.max_road_gradient_percent
        surface = surface_of(self._obstacles, self.costs, bounds, 1.0)
        steep_m = _UNWELCOME_M if limit_percent is None else TOO_STEEP_M
        self.surface = with_gradient_limit(
            surface, self.costs, bounds, limit_percent or USUAL_GRADIENT_PERCENT, steep_m
        )
        nodes = 0 if is_even(self.surface) and self._obstacles.is_empty else _NODES
        # Climbing a hillside at a slant needs more headings than other ground does.
        reach = 2 if land.terrain is None else 3
        self._site = SiteGraph(self.surface, outer_corners(self._obstacles), bounds, nodes, reach)
        self._bounds, self._targets = bounds, []
        # Roads are grouped by their delivery cost, here in metres of new road, the cheapest first.
        delivery_m = np.array([road.delivery_cost for road in study.site.roads]) / max(study.costs.road_per_m, 0.01)
        levels = np.unique(delivery_m)
        groups = np.array_split(levels, min(len(levels), _MOST_LEVELS)) if len(levels) else []
        for group in groups:
            shapes = [road.shape for road, own in zip(land.roads, delivery_m, strict=True) if own in group]
            self._targets.append(Target(self._site, shapes, self._obstacles))
        self._delivery_m = np.array([group.mean() for group in groups])

    @cached_property
    def _reach_m(self) -> Array:
        """[level, row, column]: the cost of a lone road to each node of the lattice."""
        site = self._site
        graph = site.with_terminals(np.empty((0, 2)), np.empty((0, 2), dtype=np.int64), np.empty(0))
        found = np.array([target.site_m for target in self._targets])
        for cost_m in found:
            spread(graph, cost_m, np.full(len(cost_m), -1), np.zeros(len(cost_m), dtype=np.bool_), np.empty(0))
        return found[:, : len(site.lattice)].reshape(len(found), len(site.y), len(site.x))

    def access(self, sharers: float) -> Raster | None:
        """The cost of a road from an existing one to any place, with what delivering `sharers` turbines by it adds."""
        if not self._targets:
            return None
        extra_m = sharers * (self._delivery_m - self._delivery_m[0])
        if not len(self._site.lattice):
            cell_m = max(self._bounds[2] - self._bounds[0], self._bounds[3] - self._bounds[1]) / 120
            return Raster.over(
                self._bounds,
                cell_m,
                lambda at: (np.array([t.straight_m(at) for t in self._targets]).T + extra_m).min(1),
            )
        cost_m = (self._reach_m + extra_m[:, None, None]).min(axis=0)
        if not (is_barred := self._reach_m.min(axis=0) >= TOO_STEEP_M).all():
            cost_m = nearest_where(is_barred, cost_m)
        return Raster(self._site.x, self._site.y, np.minimum(cost_m, TOO_STEEP_M))

    @cached_property
    def too_steep(self) -> shapely.Geometry:
        """The land that no road reaches within the study's limit on the gradient."""
        if not self._targets or self.surface.steep_m < TOO_STEEP_M or self.costs.land.terrain is None:
            return shapely.Polygon()
        cost_m = self._reach_m.min(axis=0)
        is_steep = (cost_m >= TOO_STEEP_M) & (cost_m < BLOCKED_M)
        is_steep &= ~np.isnan(self.costs.land.terrain.at(self._site.lattice)).reshape(is_steep.shape)
        return Raster(self._site.x, self._site.y, is_steep.astype(float)).above(0.25)

    def _grow(self, graph: Graph, points: Array, landing_m: Array) -> tuple[Branches, Indices]:
        """A tree, in which the points come first; and for each vertex that is a root, its level, or else −1."""
        nodes, first = len(graph.places), len(self._site.places)
        cost_m, level, joining_m = np.full(nodes, np.inf), np.full(nodes, -1), np.zeros(nodes)
        if len(landing_m):
            level = (landing_m + self._delivery_m[: len(landing_m), None]).argmin(axis=0)
            joining_m = self._delivery_m[level]
            cost_m = landing_m[level, np.arange(nodes)] + joining_m
        else:
            cost_m[-1] = 0
        previous, is_terminal = np.full(nodes, -1), np.arange(nodes) >= first
        spread(graph, cost_m, previous, is_terminal, joining_m)
        used, tips = is_terminal.copy(), np.flatnonzero(is_terminal)
        while len(tips := (up := previous[tips])[(up >= 0) & ~used[up]]):
            used[tips] = True
        previous[~used] = UNUSED
        places, parent, levels = list(points), [-1] * len(points), [-1] * len(points)
        vertex = {first + index: index for index in range(len(points))}

        def add(place: Array, own_level: int = -1) -> int:
            places.append(place)
            parent.append(-1)
            levels.append(own_level)
            return len(places) - 1

        def vertex_of(node: int) -> int:
            return vertex[node] if node in vertex else vertex.setdefault(node, add(graph.places[node]))

        roots = np.flatnonzero(previous == -1).tolist() if len(landing_m) else []
        for run in _runs(previous, is_terminal):
            last = vertex_of(run[0])
            for place in pulled(self.surface, graph.places[run])[0][1:-1]:
                parent[last] = add(place)
                last = parent[last]
            parent[last] = vertex_of(run[-1])
        for node in roots:
            start = vertex_of(node)
            parent[start] = add(self._targets[level[node]].landings(graph.places[[node]])[0], level[node])
        spare = len(points)
        up = np.append(parent, np.full(spare, UNUSED))
        is_fixed = (np.arange(len(up)) < len(points)) | (up == -1)
        return Branches(np.vstack([places, np.zeros((spare, 2))]), up, is_fixed), np.append(levels, np.full(spare, -1))

    def _slide_roots(self, tree: Branches, levels: Indices) -> None:
        """Move where each new road leaves the existing one to the foot of its first leg, if that is cheaper."""
        for root in np.flatnonzero(levels >= 0):
            starts = tree.places[tree.parent == root]
            if len(starts) == 1:
                ends = np.vstack([tree.places[root], self._targets[levels[root]].landings(starts)])
                tree.places[root] = ends[leg_costs(self.surface, starts[[0, 0]], ends).argmin()]

    def _total_m(self, tree: Branches, levels: Indices, turbines: int) -> float:
        root = np.arange(turbines)
        while (tree.parent[root] >= 0).any():
            root = np.where(tree.parent[root] >= 0, tree.parent[root], root)
        legs = tree.parent >= 0
        built_m = leg_costs(self.surface, tree.places[legs], tree.places[tree.parent[legs]]).sum()
        return float(built_m + np.append(self._delivery_m, 0)[levels[root]].sum())

    def design(self, turbines: Array, substations: Array, thorough: bool) -> list[Array]:
        """Paths that join all the points to an existing road or, if there is none, to one another."""
        points = np.vstack([turbines, substations])
        pairs = neighbour_pairs(points, 6)
        straight_m = leg_costs(self.surface, points[pairs[:, 0]], points[pairs[:, 1]])
        graph = self._site.with_terminals(points, pairs, straight_m)
        landing_m = np.array([np.append(target.site_m, target.straight_m(points)) for target in self._targets])
        # One turbine may not pay for a longer road to a cheaper delivery where many would, so dear roads are closed.
        trees = [self._grow(graph, points, landing_m[:count]) for count in range(len(landing_m), 0, -1) or [0]]
        tree, levels = min(trees, key=lambda each: self._total_m(each[0], each[1], len(turbines)))
        for _ in range(6 if thorough else 2):
            relax(self.surface, tree, 1, 0.25 if thorough else 4.0, True)
            self._slide_roots(tree, levels)
        paths = [tree.places[run] for run in _runs(tree.parent, tree.is_fixed)]
        return [path for path in paths if path_length_m(path) > 0.01]
