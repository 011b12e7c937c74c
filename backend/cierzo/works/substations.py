"""How many substations a layout gets, where they stand, and which power line each feeds."""

import copy
import itertools
from typing import NamedTuple

import numpy as np
import shapely
from scipy.spatial.distance import cdist

from cierzo.finance.investment import grid_line_per_m, substation_price
from cierzo.numeric import Array, Indices
from cierzo.study.problem import Layout, Problem
from cierzo.study.raster import mesh
from cierzo.works.cost_map import path_length_m
from cierzo.works.estimate import Outlook
from cierzo.works.grid import GridAccess
from cierzo.works.roads import RoadPlanner
from cierzo.works.surface import BLOCKED_M
from cierzo.works.tree_field import Limits

_COMPASS = np.column_stack([np.sin(np.arange(8) * np.pi / 4), np.cos(np.arange(8) * np.pi / 4)])
_MOST_SPOTS = 1500
_MOST_COMBINATIONS = 3000
_APART_M, _UNDER_BLADES_M = 50.0, 3000.0
_PER_KW_OVER = 1e9


class Plan(NamedTuple):
    places: Array  # [substation, 2]
    outlet: Indices  # [substation]
    home: Indices  # [turbine]: −1 for the first substation, and so on
    cost: float  # by the quick prices


def _assign(apart_m: Array, rated_kw: Array, limits: Limits) -> tuple[Indices, float]:
    """Each turbine's nearest substation that has room, and the kW for which none has."""
    home = apart_m.argmin(axis=1)
    if (limits.draws @ np.bincount(home, rated_kw, apart_m.shape[1]) <= limits.limit_kw + 1e-6).all():
        return home, 0.0
    left_kw, ranked_m = limits.limit_kw + 1e-6, np.sort(apart_m, axis=1)[:, :2]
    # Those that would lose most by their second choice go first.
    for turbine in np.argsort(ranked_m[:, 0] - ranked_m[:, -1], kind="stable"):
        has_room = (limits.draws * rated_kw[turbine] <= np.maximum(left_kw, 0)[:, None]).all(axis=0)
        home[turbine] = (apart_m[turbine] + 1e9 * ~has_room).argmin()
        left_kw = left_kw - limits.draws[:, home[turbine]] * rated_kw[turbine]
    return home, float(np.maximum(-left_kw, 0).sum().round(3))


class SubstationPlacer:
    """Its prepared geometry must not be used by two threads at once."""

    def __init__(self, problem: Problem, grid: GridAccess, roads: RoadPlanner) -> None:
        land = problem.land
        self._problem, self._grid, self._access = problem, grid, roads.access(0)
        homes = [home.shape.buffer(50) for home in land.homes]
        barred = [land.forbidden("cables"), land.forbidden("roads"), roads.too_steep, *homes]
        self._barred, self._plot = shapely.union_all(barred).buffer(2), land.buildable.buffer(-2)
        shapely.prepare([self._barred, self._plot])

    def for_variant(self, problem: Problem, grid: GridAccess) -> "SubstationPlacer":
        variant = copy.copy(self)
        variant._problem, variant._grid = problem, grid
        return variant

    def _spots(self, layout: Layout, random: np.random.Generator | None) -> Array:
        """A rotor's diameter clear of every turbine, and on buildable land if there is room."""
        clearance_m = self._problem.diameter_m[layout.kind]
        beside = (layout.points[:, None] + 1.01 * clearance_m[:, None, None] * _COMPASS).reshape(-1, 2)
        (west, south), (east, north) = beside.min(axis=0) - 1000, beside.max(axis=0) + 1000
        spots = mesh(np.linspace(west, east, 25), np.linspace(south, north, 25))
        spots = np.vstack([beside[:: len(beside) // _MOST_SPOTS * 2 + 1], spots])
        if random is not None:
            spots = np.vstack([spots, spots + random.normal(0, clearance_m.mean(), spots.shape)])
        spots = spots[(cdist(spots, layout.points) >= clearance_m).all(axis=1)]
        free = ~shapely.intersects_xy(self._barred, spots)
        for wanted in (free & shapely.intersects_xy(self._plot, spots), free):
            if wanted.sum() >= self._grid.most_substations:
                return np.asarray(spots[wanted])
        return spots

    def _to_grid_m(self, layout: Layout, spots: Array, exact: bool) -> Array:
        """[spot, outlet]. An overhead line should not pass a turbine within reach of its blades."""
        columns = []
        for target, _ in self._grid.outlets:
            if target is None:
                columns.append(np.zeros(len(spots)))
            elif exact:
                columns.append(np.array([path_length_m(target.route(spot)) for spot in spots]))
            else:
                way = target.landings(spots) - spots
                length_m, to_turbine = np.hypot(*way.T), layout.points[:, None] - spots
                share = np.clip((to_turbine * way).sum(axis=2) / np.maximum(length_m**2, 1e-9), 0, 1)
                passing_m = np.linalg.norm(to_turbine - share[..., None] * way, axis=2)
                is_near = (passing_m < 0.9 * self._problem.diameter_m[layout.kind, None]).any(axis=0)
                is_blocked = target.legs_m(spots, spots + way) >= BLOCKED_M
                columns.append(length_m * np.where(is_blocked, 1.3, 1) + _UNDER_BLADES_M * is_near)
        return np.column_stack(columns)

    def plans(self, layout: Layout, outlook: Outlook, random: np.random.Generator | None = None) -> list[Plan]:
        """One for each number of substations that is worth a look, the cheapest first. `random` varies them."""
        fixed, rated_kw = self._problem.land.substations, self._problem.rated_kw[layout.kind]
        spots = fixed if len(fixed) else self._spots(layout, random)
        apart_m, rates = cdist(layout.points, spots), outlook.cable_rates
        nearest_m = road_m = apart_m.min(axis=0)
        if self._access is not None:
            road_m = np.fmin(nearest_m, self._access.at(spots))
        own_cost = rates.per_m * nearest_m + self._problem.study.costs.road_per_m * road_m
        if random is not None:
            own_cost += random.gumbel(0, 100 * rates.per_m, len(spots))
        choice = _Choice(
            self._grid, outlook, rated_kw, spots, apart_m, own_cost, self._to_grid_m(layout, spots, len(fixed) > 0)
        )
        if len(fixed):
            return [choice.settle(np.arange(len(fixed)), may_move=False)]
        plans: list[Plan] = []
        for count in range(1, min(self._grid.most_substations, len(layout), len(spots)) + 1):
            plans.append(choice.settle(choice.spread_out(count), may_move=True))
            if count > 1 and plans[-2].cost < min(plans[-1].cost, _PER_KW_OVER):
                break
        plans = [plan for plan in plans if len(np.unique(plan.home)) == len(plan.places)]
        return sorted(plans, key=lambda plan: plan.cost)


class _Choice(NamedTuple):
    grid: GridAccess
    outlook: Outlook
    rated_kw: Array
    spots: Array
    apart_m: Array  # [turbine, spot]
    own_cost: Array  # [spot]: of the last stretch of trench and of road
    to_grid_m: Array  # [spot, outlet]

    def spread_out(self, count: int) -> Indices:
        """Spots to start from: each is beside the turbine that is furthest from those before."""
        chosen = [int(self.apart_m[self.apart_m.mean(axis=1).argmax()].argmin())]
        while len(chosen) < count:
            furthest = self.apart_m[:, chosen].min(axis=1).argmax()
            chosen.append(
                int(np.where(np.isin(np.arange(len(self.spots)), chosen), np.inf, self.apart_m[furthest]).argmin())
            )
        return np.array(chosen)

    def _costs(self, home: Indices, count: int) -> Array:
        """[substation, spot, outlet]: of serving its turbines from there."""
        costs, outlook = self.outlook.problem.study.costs, self.outlook
        served_kw = (home == np.arange(count)[:, None]) * self.rated_kw
        load_kw = served_kw.sum(axis=1)
        per_m = np.array([grid_line_per_m(costs, kw) + outlook.grid_loss_per_m(kw) for kw in load_kw])
        built = np.array([substation_price(costs, kw) for kw in load_kw])
        cost = built[:, None] + self.own_cost + outlook.cable_rates.per_kw_m * served_kw @ self.apart_m
        return np.asarray(cost[..., None] + per_m[:, None, None] * self.to_grid_m)

    def _outlets(self, cost: Array, load_kw: Array, between_m: float) -> Indices:
        """From the `cost` [substation, outlet]. Power that a line has no room for must go to another substation."""
        count, capacity_kw = len(load_kw), np.array([outlet.capacity_kw for outlet in self.grid.outlets])
        tried = max(int(_MOST_COMBINATIONS ** (1 / count)), 1)
        options = np.array(list(itertools.product(*cost.argsort(axis=1)[:, :tried])))
        options = np.vstack([options, np.resize(np.argsort(-capacity_kw), count), np.full(count, capacity_kw.argmax())])
        feeds = options[..., None] == np.arange(len(capacity_kw))
        room_kw = np.minimum(capacity_kw, feeds.sum(axis=1) * min(self.grid.substation_kw, load_kw.sum()))
        if np.ptp(self.rated_kw) == 0:
            room_kw = (room_kw + 1e-6) // self.rated_kw[0] * self.rated_kw[0]
        moved_kw = np.maximum(np.einsum("cso,s->co", feeds, load_kw) - room_kw, 0).sum(axis=1)
        total = cost[np.arange(count), options].sum(axis=1) + self.outlook.cable_rates.per_kw_m * between_m * moved_kw
        return np.asarray(
            options[(total + _PER_KW_OVER * np.maximum(load_kw.sum() - room_kw.sum(1) - 1e-6, 0)).argmin()]
        )

    def settle(self, chosen: Indices, may_move: bool) -> Plan:
        """Lloyd's rounds: turbines go to substations, and substations to where they serve those most cheaply."""
        count, each = len(chosen), np.arange(len(chosen))
        home = self.apart_m[:, chosen].argmin(axis=1)
        for _ in range(4 if may_move and count > 1 else 1):
            cost = self._costs(home, count)
            between_m = float(cdist(self.spots[chosen], self.spots[chosen]).sum() / max(count * (count - 1), 1))
            by_outlet = cost.min(axis=1) if may_move else cost[each, chosen]
            outlet = self._outlets(by_outlet, np.bincount(home, self.rated_kw, count).astype(float), between_m)
            for own in range(count if may_move else 0):
                is_taken = (cdist(self.spots, self.spots[chosen[:own]]) < _APART_M).any(axis=1)
                chosen[own] = np.where(is_taken, np.inf, cost[own, :, outlet[own]]).argmin()
            home, over_kw = _assign(self.apart_m[:, chosen], self.rated_kw, self.grid.limits(outlet))
        total = self._costs(home, count)[each, chosen, outlet].sum() + _PER_KW_OVER * over_kw
        return Plan(self.spots[chosen], outlet, -1 - home, float(total))
