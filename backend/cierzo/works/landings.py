"""Routes that may end anywhere on something that exists: a road, or a power line."""

from collections.abc import Sequence

import numpy as np
import shapely

from cierzo.numeric import Array
from cierzo.works.cost_map import legs_of
from cierzo.works.graph import SiteGraph, spread
from cierzo.works.routes import trace
from cierzo.works.straighten import pulled
from cierzo.works.surface import BLOCKED_M, leg_costs


def _pieces(shape: shapely.Geometry) -> list[shapely.Geometry]:
    """Long lines are cut into their legs, which an index finds much faster."""
    parts = shapely.get_parts(shapely.get_parts(shape))
    is_line = shapely.get_dimensions(parts) == 1
    legs = legs_of(list(map(shapely.get_coordinates, parts[is_line])))[0]
    return [*parts[~is_line], *shapely.linestrings(legs)]


class Target:
    """Some shapes to end on, and the cost of a straight leg to them from each node of a site's graph."""

    def __init__(self, site: SiteGraph, shapes: Sequence[shapely.Geometry], obstacles: shapely.Geometry) -> None:
        barred = shapely.buffer(obstacles, 1.0)
        outside = [part for part in shapely.difference(shapes, barred) if not part.is_empty] or shapes
        self._site, self._tree = site, shapely.STRtree([piece for shape in outside for piece in _pieces(shape)])
        self.site_m = self.straight_m(site.places)

    def landings(self, points: Array) -> Array:
        places = shapely.points(points)
        nearest = self._tree.geometries[self._tree.nearest(places)]
        return np.ascontiguousarray(shapely.get_coordinates(shapely.shortest_line(places, nearest))[1::2])

    def legs_m(self, starts: Array, ends: Array) -> Array:
        return leg_costs(self._site.surface, np.ascontiguousarray(starts), np.ascontiguousarray(ends))

    def straight_m(self, points: Array) -> Array:
        return self.legs_m(points, self.landings(points))

    def route(self, point: Array) -> Array:
        """The cheapest path to the target."""
        start_m = self.straight_m(point[None])
        stops = point[None]
        if start_m[0] >= BLOCKED_M:
            graph = self._site.with_terminals(point[None], np.empty((0, 2), dtype=np.int64), np.empty(0))
            cost_m, previous = np.append(self.site_m, start_m), np.full(len(graph.places), -1)
            spread(graph, cost_m, previous, np.arange(len(cost_m)) == len(self.site_m), np.empty(0))
            stops = trace(graph.places, previous, len(self.site_m))
        return pulled(self._site.surface, np.vstack([stops, self.landings(stops[-1:])]))[0]
