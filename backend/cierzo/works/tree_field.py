"""A cable network's prices and limits, as the tables that its search reads."""

import math
from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array, Indices, inner_kernel, lean_kernel
from cierzo.works.estimate import Outlook
from cierzo.works.routes import NEIGHBOURS, Routes

_MOST_LOADS = 100_000
_JITTER_M = 0.01
RATE, DROP, LEAST_DROP, UPGRADE = range(4)
GONE = -1_000_000  # the parent of a turbine that is out of the tree


class Field(NamedTuple):
    """Nodes are as in `Routes`. Loads are whole numbers of one unit of power."""

    points: Array  # [node, 2]
    length_m: Array  # [node, node]
    fixed: Array  # [node, node]: all of a line's cost but its conductor
    # [load, (RATE, DROP, LEAST_DROP, UPGRADE)], for one metre: the lifetime cost and drop of the economic conductor;
    # the drop of the best one, and what that costs more
    by_load: Array
    units: Indices  # [turbine]: its load
    near: Indices  # [turbine, neighbour], the nearest first
    route: Indices  # [node, node]: its entry in `route_ends`, or −1 if it is straight
    route_ends: Indices
    route_places: Array
    trench_per_m: float  # with the fibre
    max_drop_percent: float
    draws: Array  # [limit, substation in reverse]: 1 where the substation's load counts towards the limit
    limit_units: Array  # [limit]
    detour_weight: float  # on the estimate of a feeder's way round other cables; 0 where cables may cross
    breach: float  # the charge for breaking a limit


class Tree(NamedTuple):
    parent: Indices
    load: Indices  # of the line that leaves each turbine


class Limits(NamedTuple):
    """Of the power through substations."""

    draws: Array  # [limit, substation]
    limit_kw: Array


def _unit_kw(rated_kw: Array, top_kw: float) -> float:
    if np.ptp(rated_kw) == 0:
        return float(rated_kw[0])
    return max(math.gcd(*np.ceil(rated_kw - 1e-9).astype(int).tolist()), top_kw / _MOST_LOADS)


def _by_load(outlook: Outlook, load_kw: Array) -> Array:
    cost, drop = outlook.lifetime_per_m(load_kw), outlook.conductors.drop_percent_per_m(load_kw)
    row, economic, best = np.arange(len(load_kw)), cost.argmin(1), np.where(np.isfinite(cost), drop, np.inf).argmin(1)
    rate = cost[row, economic]
    return np.column_stack([rate, drop[row, economic], drop[row, best], cost[row, best] - rate])


def _neighbours(routes: Routes, count: int) -> Indices:
    """Those that are cheapest to reach. A few more than `Routes` finds, to hold the triangulation's long edges."""
    cost_m = routes.cost_m[:count, :count] + np.diag(np.full(count, np.inf))
    cost_m[tuple(routes.pairs.T)] -= (lead_m := 2 * routes.cost_m.max())
    cost_m[tuple(routes.pairs.T[::-1])] -= lead_m
    return np.ascontiguousarray(cost_m.argsort(axis=1, kind="stable")[:, : min(NEIGHBOURS + 8, count - 1)])


def trench_m(routes: Routes) -> Array:
    """[node, node]: each route's length on level, ordinary ground that costs as much to dig."""
    return routes.length_m + (routes.cost_m - routes.length_m) / routes.surface.ground_share


def field_of(routes: Routes, rated_kw: Array, outlook: Outlook, limits: Limits) -> Field:
    electrical, count = outlook.problem.study.electrical, len(rated_kw)
    largest_kw = outlook.conductors.capacity_kw.max()
    unit_kw = _unit_kw(rated_kw, min(largest_kw, rated_kw.sum()))
    most = int(largest_kw / unit_kw)
    units = np.minimum(np.ceil(rated_kw / unit_kw - 1e-9).astype(np.int64), most)
    by_load = _by_load(outlook, np.minimum(unit_kw * np.arange(min(most, units.sum()) + 1), largest_kw))
    # Of two networks that cost the same, the shorter is taken; and no price makes an obstacle worth crossing.
    fixed = (electrical.trench_cost_per_m + 1e-3) * trench_m(routes) + electrical.fibre_cost_per_m * routes.length_m
    fixed += electrical.line_cost + (routes.cost_m - routes.length_m > 1e7) * 1e12
    fixed[:, count:] += electrical.feeder_cost
    route = np.full(routes.length_m.shape, -1)
    for index, pair in enumerate(routes.bent):
        route[pair] = route[pair[::-1]] = index
    # In exact rows a feeder could slip through a string of cables at one of its turbines, crossing neither link.
    points = routes.points + np.random.default_rng(0).uniform(-_JITTER_M, _JITTER_M, routes.points.shape)
    paths = [np.vstack([points[low], path[1:-1], points[high]]) for (low, high), path in routes.bent.items()]
    star = np.median(fixed[:count, -1] + by_load[-1, RATE] * routes.length_m[:count, -1])
    return Field(
        points,
        routes.length_m,
        fixed,
        by_load,
        units,
        _neighbours(routes, count),
        route,
        np.cumsum([0, *map(len, paths)]),
        np.vstack([np.empty((0, 2)), *paths]),
        electrical.trench_cost_per_m + electrical.fibre_cost_per_m + 1e-3,
        float(electrical.max_voltage_drop_percent * (1 - 1e-4)),
        np.ascontiguousarray(limits.draws[:, ::-1], dtype=float),
        limits.limit_kw / unit_kw + 1e-6,
        0.0 if electrical.allow_crossings else 1.0,
        100 * float(star),
    )


@lean_kernel
def line_cost(field: Field, start: int, end: int, load: int) -> float:
    if load >= len(field.by_load):
        return np.inf
    return float(field.fixed[start, end] + field.length_m[start, end] * field.by_load[load, RATE])


@inner_kernel
def tree_cost(field: Field, tree: Tree) -> float:
    cost = 0.0
    for line in range(len(tree.parent)):
        cost += line_cost(field, line, tree.parent[line], tree.load[line])
    return cost


@inner_kernel
def leads_through(parent: Indices, node: int, through: int) -> bool:
    while node >= 0 and node != through:
        node = parent[node]
    return node == through


@lean_kernel
def copy_tree(source: Tree, target: Tree) -> None:
    for line in range(len(source.parent)):
        target.parent[line], target.load[line] = source.parent[line], source.load[line]
