"""The works for a layout: substations, grid lines, cables and roads."""

import copy
import threading
from collections.abc import Iterable
from concurrent.futures import Executor, wait
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from cierzo.energy.production import Production
from cierzo.numeric import Array, Indices
from cierzo.study.geometry import position_of
from cierzo.study.problem import Layout, Problem
from cierzo.study.search import Classic
from cierzo.study.works import CableRoute, Network, NetworkSubstation, Route
from cierzo.works.cable_tree import HOT, even_stages, improved_tree, swept_tree
from cierzo.works.cables import CableLayer, check_ratings
from cierzo.works.conductors import Loads
from cierzo.works.estimate import Outlook
from cierzo.works.grid import GridAccess
from cierzo.works.roads import RoadPlanner
from cierzo.works.routes import Routes
from cierzo.works.substations import Plan, SubstationPlacer
from cierzo.works.tree_breeding import bred_tree
from cierzo.works.tree_field import Field, field_of

# Moves of the tree search for each turbine: in the course of a layout search, and for a design that is the only one.
QUICK, CAREFUL = 40, 500
NO_DETOURS = 1e4
_MOST_MOVES = 40_000
# In a larger farm each move takes longer, so fewer are made.
_LARGE_FARM = 300
_FURTHEST_M = 6000


def _bounds(problem: Problem) -> tuple[float, ...]:
    """Where the ground is taken into account: the site, what it connects to, and room for detours."""
    land = problem.land
    own = problem.frame.to_metres([position_of(placement) for placement in problem.study.layout])
    site = shapely.union_all([land.boundary.envelope, *shapely.points(np.vstack([land.substations, own]))]).envelope
    corners = shapely.points(shapely.get_coordinates(site))
    near = [road.shape for road in land.roads]
    ways = shapely.shortest_line(corners, shapely.GeometryCollection(near)) if near else corners
    low, high = np.reshape(land.boundary.bounds, (2, 2))
    reached = np.clip(
        np.vstack([shapely.get_coordinates(site), shapely.get_coordinates(ways)]), low - _FURTHEST_M, high + _FURTHEST_M
    )
    margin_m = max(0.08 * np.ptp(reached, axis=0).max(), 500)
    return (*(reached.min(axis=0) - margin_m).tolist(), *(reached.max(axis=0) + margin_m).tolist())


class Designer:
    """What every design on one site shares. Threads may use it at once."""

    def __init__(self, problem: Problem) -> None:
        self.problem, bounds = problem, _bounds(problem)
        self.roads, self.cables = RoadPlanner(problem, bounds), CableLayer(problem, bounds)
        self.grid = GridAccess(problem, bounds)
        self._placer, self._placing = SubstationPlacer(problem, self.grid, self.roads), threading.Lock()

    def for_variant(self, problem: Problem) -> "Designer":
        """For a problem that differs only in its layout, its substations, or its limits on noise or number."""
        variant = copy.copy(self)
        variant.problem, variant.grid = problem, self.grid.for_variant(problem)
        variant._placer = self._placer.for_variant(problem, variant.grid)
        return variant

    def plans(self, layout: Layout, outlook: Outlook, random: np.random.Generator | None = None) -> list[Plan]:
        check_ratings(outlook.conductors, self.problem.rated_kw[layout.kind])
        with self._placing:
            return self._placer.plans(layout, outlook, random)

    def design(
        self,
        layout: Layout,
        production: Production,
        moves_per_turbine: int = CAREFUL,
        classic: Classic | None = None,
        beside: Executor | None = None,
    ) -> Network:
        """The same layout always gets the same design. Its cable tree is annealed, or bred the `classic` way.

        The roads are planned `beside` that, if there is a thread to spare.
        """
        if not len(layout):
            return Network(substations=[], cables=[], roads=[])
        outlook, random = Outlook.of(self.problem, layout, production), np.random.default_rng(0)
        draft = Draft(self, layout, production, outlook, self.plans(layout, outlook)[0], moves_per_turbine > QUICK)
        if classic is not None:
            return draft.network(draft.bred(classic, random))[0]
        moves = min(moves_per_turbine * len(layout), _MOST_MOVES, _MOST_MOVES * _LARGE_FARM // len(layout))
        # The more there is to do in the moves allowed, the less of the first tree is given up.
        heat = HOT * min(2 * moves / CAREFUL / len(layout) + 0.05, 1.0)
        roads = beside and beside.submit(lambda: draft.roads)
        tree = draft.tree(even_stages(moves), random, heat)
        wait([roads] if roads else [])
        network, keeps_limits = draft.network(tree)
        if not keeps_limits:
            cautious, keeps_limits = draft.network(draft.tree(even_stages(moves), random, heat, is_cautious=True))
            network = cautious if keeps_limits else network
        return network


@dataclass(frozen=True)
class Draft:
    """A layout with its substations settled, for which any number of cable trees can be tried."""

    designer: Designer
    layout: Layout
    production: Production
    outlook: Outlook
    plan: Plan
    is_thorough: bool

    @property
    def _rated_kw(self) -> Array:
        return self.designer.problem.rated_kw[self.layout.kind]

    @cached_property
    def _routes(self) -> Routes:
        return self.designer.cables.routes(self.layout.points, self.plan.places, self.is_thorough)

    @cached_property
    def _field(self) -> Field:
        return field_of(self._routes, self._rated_kw, self.outlook, self.designer.grid.limits(self.plan.outlet))

    @cached_property
    def _substations(self) -> list[NetworkSubstation]:
        to_study, targets = self.designer.problem.frame.to_study, [each.target for each in self.designer.grid.outlets]
        return [
            NetworkSubstation(
                position=to_study(place[None])[0],
                grid_path=[] if (target := targets[outlet]) is None else to_study(target.route(place)),
            )
            for place, outlet in zip(self.plan.places, self.plan.outlet, strict=True)
        ]

    @cached_property
    def roads(self) -> list[Route]:
        if not self.designer.problem.builds_roads:
            return []
        paths = self.designer.roads.design(self.layout.points, self.plan.places, self.is_thorough)
        return [Route(path=path) for path in self.designer.problem.frame.each_to_study(paths)]

    def tree(
        self,
        stages: Iterable[tuple[float, int]],
        random: np.random.Generator,
        heat: float = HOT,
        start: Indices | None = None,
        detour_weight: float = 1.0,
        is_cautious: bool = False,
    ) -> Indices:
        """A cautious tree needs no detours, and leaves some voltage drop to spare."""
        field = self._field._replace(
            detour_weight=self._field.detour_weight * (NO_DETOURS if is_cautious else detour_weight),
            max_drop_percent=self._field.max_drop_percent * (0.9 if is_cautious else 1.0),
        )
        start = swept_tree(field, self.plan.home, random.random()) if start is None else start
        return improved_tree(field, start, heat, stages, random)

    def bred(self, settings: Classic, random: np.random.Generator, start: Indices | None = None) -> Indices:
        known = swept_tree(self._field, self.plan.home, random.random()) if start is None else start
        return bred_tree(self._field, self.plan.home, known, settings, random)

    def network(self, parent: Indices) -> tuple[Network, bool]:
        """With whether its cables keep their limits."""
        problem, loads = self.designer.problem, Loads.of(parent, self._rated_kw, self.production.products_kw2)
        cables = problem.study.electrical.cables
        laid = self.designer.cables.lay(self._routes, parent, loads, self.outlook.conductors)
        paths = problem.frame.each_to_study(laid.paths)
        lines = [
            {"from": turbine, "to": to, "cable": cables[cable].name, "path": path}
            for turbine, (to, cable, path) in enumerate(zip(parent.tolist(), laid.cable, paths, strict=True))
        ]
        routes = list(map(CableRoute.model_validate, lines))
        return Network(substations=self._substations, cables=routes, roads=self.roads), laid.keeps_limits
