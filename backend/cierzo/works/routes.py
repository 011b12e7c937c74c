"""Shortest routes round obstacles: straight lines that bend only at the obstacles' corners."""

from dataclasses import dataclass

import numpy as np
import shapely
from scipy.sparse.csgraph import dijkstra
from scipy.spatial.distance import cdist

from cierzo.numeric import Array, Indices

_MAX_CORNERS = 300
# A route that cannot avoid an obstacle counts this much longer. It runs straight, and the check of limits reports it.
_BLOCKED_M = 1e6


def _outer_corners(obstacles: shapely.Geometry) -> Array:
    """The convex corners of the obstacles, a little outside them. Detailed outlines are coarsened outwards."""
    tolerance_m = 1.0
    while True:
        outline = shapely.buffer(obstacles, 2 * tolerance_m, join_style="mitre", mitre_limit=2).simplify(tolerance_m)
        corners = [np.empty((0, 2))]
        for ring in shapely.get_rings(shapely.get_parts(shapely.orient_polygons(outline))):
            points = shapely.get_coordinates(ring)[:-1]
            into, out = points - np.roll(points, 1, axis=0), np.roll(points, -1, axis=0) - points
            corners.append(points[into[:, 0] * out[:, 1] - into[:, 1] * out[:, 0] > 0])
        if sum(map(len, corners)) <= _MAX_CORNERS:
            return np.vstack(corners)
        tolerance_m *= 2


@dataclass(frozen=True)
class Routes:
    """The routes between every two of some points."""

    length_m: Array  # [point, point]
    nodes: Array  # the points, then the corners
    previous: Indices | None  # [point, node]: the node before, on the way from the point

    def path(self, start: int, end: int) -> Array:
        stops = [end]
        while self.previous is not None and self.previous[start, stops[-1]] not in (start, -9999):
            stops.append(int(self.previous[start, stops[-1]]))
        return self.nodes[[start, *reversed(stops)]]


class Router:
    def __init__(self, obstacles: shapely.Geometry) -> None:
        self.obstacles = obstacles
        shapely.prepare(obstacles)
        self._corners = np.empty((0, 2)) if obstacles.is_empty else _outer_corners(obstacles)
        self._corner_links = self._links(self._corners, self._corners)

    def _straight_m(self, starts: Array, ends: Array) -> Array:
        # Never 0, which a dense graph takes for "no link".
        length_m: Array = np.maximum(np.hypot(*(ends - starts).T), 1e-6)
        if self.obstacles.is_empty or not len(starts):
            return length_m
        blocked = shapely.intersects(self.obstacles, shapely.linestrings(np.stack([starts, ends], axis=1)))
        return length_m + _BLOCKED_M * np.asarray(blocked, dtype=float)

    def _links(self, starts: Array, ends: Array) -> Array:
        pairs = np.repeat(starts, len(ends), axis=0), np.tile(ends, (len(starts), 1))
        return self._straight_m(*pairs).reshape(len(starts), len(ends))

    def between(self, points: Array) -> Routes:
        if self.obstacles.is_empty:
            return Routes(cdist(points, points), points, None)
        direct = np.zeros((len(points), len(points)))
        first, second = np.triu_indices(len(points), 1)
        direct[first, second] = direct[second, first] = self._straight_m(points[first], points[second])
        nodes = np.vstack([points, self._corners])
        if direct.max() < _BLOCKED_M:
            return Routes(direct, nodes, None)
        to_corners = self._links(points, self._corners)
        graph = np.block([[direct, to_corners], [to_corners.T, self._corner_links]])
        length_m, previous = dijkstra(graph, indices=np.arange(len(points)), return_predecessors=True)
        return Routes(np.ascontiguousarray(length_m[:, : len(points)]), nodes, previous)

    def to_nearest(self, points: Array, target: shapely.Geometry) -> tuple[Array, list[Array]]:
        """From each point, the length and the path of the shortest route to any place on `target`."""
        nodes = np.vstack([points, self._corners])
        landings = shapely.get_coordinates(shapely.shortest_line(shapely.points(nodes), target))[1::2]
        last_leg_m, count = self._straight_m(nodes, landings), len(points)
        if last_leg_m[:count].max() < _BLOCKED_M:
            return last_leg_m[:count], list(np.stack([points, landings[:count]], axis=1))
        # Searched backwards from the target, which is the graph's last node.
        graph = np.zeros((len(nodes) + 1, len(nodes) + 1))
        graph[-1, :-1] = last_leg_m
        graph[count:-1, :-1] = np.hstack([self._links(self._corners, points), self._corner_links])
        length_m, onward = dijkstra(graph, indices=len(nodes), return_predecessors=True)
        paths = []
        for start in range(count):
            stops = [start]
            while onward[stops[-1]] != len(nodes):
                stops.append(onward[stops[-1]])
            paths.append(np.vstack([nodes[stops], landings[stops[-1]]]))
        return length_m[:count], paths

    def reachable_part(self, target: shapely.Geometry) -> shapely.Geometry:
        """What a route may end on: the part of `target` outside the obstacles, if there is any."""
        outside = shapely.difference(target, shapely.buffer(self.obstacles, 1.0))
        return target if outside.is_empty else outside


def path_length_m(path: Array) -> float:
    return float(np.hypot(*np.diff(path, axis=0).T).sum())
