"""The cable network for given turbines and substations: its tree, its routes and its conductors."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cierzo.errors import InputError
from cierzo.numeric import Array, Indices
from cierzo.study.problem import Problem
from cierzo.works.conductors import Conductors, Loads, kw_per_ampere
from cierzo.works.cost_map import CostMap, leg_lengths_m, legs_of
from cierzo.works.graph import SiteGraph
from cierzo.works.routes import Routes, routes_between
from cierzo.works.surface import is_even, surface_of
from cierzo.works.trenches import cables_in_trench, shared_stops, trench_share
from cierzo.works.untangle import untangled
from cierzo.works.walls import obstacles_to, outer_corners

_NODES = 5000


class Laid(NamedTuple):
    paths: list[Array]
    cable: Indices
    keeps_limits: bool  # on crossings and the voltage drop


def check_ratings(conductors: Conductors, rated_kw: Array) -> None:
    electrical = conductors.electrical
    if rated_kw.max() > conductors.capacity_kw.max():
        raise InputError(
            f"electrical.cables: none carries the {rated_kw.max() / kw_per_ampere(electrical):.0f} A of one "
            f"{rated_kw.max():.0f} kW turbine at {electrical.voltage_kv:g} kV. Add a larger cable or raise the voltage."
        )


class CableLayer:
    def __init__(self, problem: Problem, bounds: Sequence[float]) -> None:
        self._electrical = electrical = problem.study.electrical
        obstacles, self._costs = obstacles_to("cables", problem.land, bounds), CostMap.of_trenches(problem)
        # One route must do for any load, so it is chosen for a conductor of middling price.
        laid_per_m = electrical.fibre_cost_per_m + float(np.median([cable.cost_per_m for cable in electrical.cables]))
        share = electrical.trench_cost_per_m / max(electrical.trench_cost_per_m + laid_per_m, 1e-9)
        self.ground_share = share
        surface, self._corners = surface_of(obstacles, self._costs, bounds, share), outer_corners(obstacles)
        nodes = 0 if is_even(surface) else _NODES * (3 if self._costs.has_soils else 1)
        self._site = SiteGraph(surface, self._corners, bounds, nodes, 2)

    def routes(self, turbines: Array, substations: Array, thorough: bool) -> Routes:
        return routes_between(self._site, turbines, substations, thorough)

    def _sized(self, paths: list[Array], parent: Indices, loads: Loads, conductors: Conductors) -> tuple[Laid, float]:
        (legs, line), electrical = legs_of(paths), self._electrical
        length_m = np.bincount(line, leg_lengths_m(legs)).astype(float)
        cable, cost = conductors.choose(parent, loads, length_m)
        dug_m = self._costs.weighted_m(legs) @ trench_share(cables_in_trench(legs), electrical)
        cost += electrical.trench_cost_per_m * dug_m + electrical.fibre_cost_per_m * length_m.sum()
        return Laid(paths, cable, bool(np.isfinite(cost))), cost

    def lay(self, routes: Routes, parent: Indices, loads: Loads, conductors: Conductors) -> Laid:
        electrical, path = self._electrical, cache(routes.path)
        paths = [path(line, up % len(routes.points)) for line, up in enumerate(parent.tolist())]
        if not electrical.allow_crossings:
            clear = untangled(routes.surface, routes.points, self._corners, paths, parent)
            laid, _ = self._sized(clear or paths, parent, loads, conductors)
            return laid._replace(keeps_limits=laid.keeps_limits and clear is not None)
        apart = self._sized(paths, parent, loads, conductors)
        if electrical.trench_cost_per_m == 0 or electrical.shared_trench_percent == 100:
            return apart[0]
        per_m = conductors.lifetime_per_m(loads.rated_kw, loads.mean_square_kw2)[np.arange(len(parent)), apart[0].cable]
        joined = [
            np.vstack([routes.points[stops[0]], *(path(start, end)[1:] for start, end in pairwise(stops))])
            for stops in shared_stops(routes, parent, per_m + electrical.fibre_cost_per_m, electrical)
        ]
        return min(apart, self._sized(joined, parent, loads, conductors), key=lambda sized: sized[1])[0]
