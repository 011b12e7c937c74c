"""Freeing routes from the graph that they were found on: needless bends go, and the others move to where they pay."""

import math
from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array, Indices, inner_kernel, kernel
from cierzo.works.graph import Flags
from cierzo.works.surface import Surface, cost_between, leg_cost

UNUSED = -2
# A bend or a junction must save this much, in metres of level ground.
_WORTH_M = 0.5
_MOST_MISSES = 12


class Branches(NamedTuple):
    """Trees of straight legs."""

    places: Array  # [vertex, 2]
    parent: Indices  # −1 for a root
    is_fixed: Flags


@kernel
def pulled(surface: Surface, path: Array) -> tuple[Array, float]:
    """A path with every shortcut taken that costs no more, and its cost."""
    kept, count, start, cost_m = path.copy(), 1, 0, 0.0
    while start < len(path) - 1:
        end, best, best_m, way_m = start + 1, start + 1, 0.0, 0.0
        while end < len(path) and end - best <= _MOST_MISSES:
            way_m += cost_between(surface, path, end - 1, end)
            direct_m = cost_between(surface, path, start, end)
            if direct_m <= way_m + 1e-6:
                best, best_m = end, direct_m
            end += 1
        kept[count, 0], kept[count, 1] = path[best, 0], path[best, 1]
        count, start, cost_m = count + 1, best, cost_m + best_m
    return kept[:count], cost_m


@inner_kernel
def _star_m(surface: Surface, places: Array, around: Indices, x: float, y: float) -> float:
    cost_m = 0.0
    for other in around:
        cost_m += leg_cost(surface, x, y, places[other, 0], places[other, 1])
    return cost_m


@inner_kernel
def _settle(surface: Surface, places: Array, vertex: int, around: Indices, finest_m: float) -> float:
    """Move a vertex downhill by a compass search, and return the cost of its legs."""
    x, y, step_m = places[vertex, 0], places[vertex, 1], np.inf
    for other in around:
        step_m = min(step_m, 0.4 * math.hypot(places[other, 0] - x, places[other, 1] - y))
    step_m, cost_m, turn = max(step_m, 4 * finest_m), _star_m(surface, places, around, x, y), 0.0
    for _ in range(40):
        has_moved, turn = False, turn + 0.4
        for heading in range(6):
            angle = turn + heading * math.pi / 3
            to_x, to_y = x + step_m * math.sin(angle), y + step_m * math.cos(angle)
            trial_m = _star_m(surface, places, around, to_x, to_y)
            if trial_m < cost_m - 1e-3:
                x, y, cost_m, has_moved = to_x, to_y, trial_m, True
        if not has_moved:
            step_m /= 2
            if step_m < finest_m:
                break
    places[vertex, 0], places[vertex, 1] = x, y
    return cost_m


@inner_kernel
def _neighbours(parent: Indices, vertex: int, around: Indices) -> int:
    """List the parent, if there is one, and then the children."""
    around[0], count = parent[vertex], int(parent[vertex] >= 0)
    for other in range(len(parent)):
        if parent[other] == vertex and count < len(around):
            around[count], count = other, count + 1
    return count


@inner_kernel
def _fork(surface: Surface, tree: Branches, trio: Indices, finest_m: float) -> bool:
    """Where two legs leave `trio[0]` at under 120°, let them share a first stretch if that pays."""
    places, parent, vertex, first, second = tree.places, tree.parent, trio[0], trio[1], trio[2]
    ax, ay = places[first, 0] - places[vertex, 0], places[first, 1] - places[vertex, 1]
    bx, by = places[second, 0] - places[vertex, 0], places[second, 1] - places[vertex, 1]
    spare = len(parent) - 1
    while spare >= 0 and parent[spare] != UNUSED:
        spare -= 1
    if spare < 0 or ax * bx + ay * by <= -0.45 * math.hypot(ax, ay) * math.hypot(bx, by):
        return False
    places[spare, 0], places[spare, 1] = places[vertex, 0] + (ax + bx) / 3, places[vertex, 1] + (ay + by) / 3
    before_m = cost_between(surface, places, vertex, first) + cost_between(surface, places, vertex, second)
    if _settle(surface, places, spare, trio, finest_m) > before_m - 10 * _WORTH_M:
        return False
    if first == parent[vertex]:
        parent[spare], parent[vertex], parent[second] = first, spare, spare
    else:
        parent[spare], parent[first], parent[second] = vertex, spare, spare
    tree.is_fixed[spare] = False
    return True


@inner_kernel
def _dissolve(surface: Surface, tree: Branches, vertex: int, around: Indices, cost_m: float) -> bool:
    """Merge a free vertex into one of its neighbours, if it saves next to nothing."""
    for into in around:
        if _star_m(surface, tree.places, around, tree.places[into, 0], tree.places[into, 1]) < cost_m + _WORTH_M:
            for child in around[1:]:
                tree.parent[child] = around[0] if child == into else into
            tree.parent[vertex] = UNUSED
            return True
    return False


@kernel
def relax(surface: Surface, tree: Branches, sweeps: int, finest_m: float, forks: bool) -> None:
    """Unused vertices may become junctions, if `forks`."""
    listed, trio = np.empty(32, dtype=np.int64), np.empty(3, dtype=np.int64)
    for _ in range(sweeps):
        for vertex in range(len(tree.parent)):
            if tree.parent[vertex] == UNUSED:
                continue
            around = listed[: _neighbours(tree.parent, vertex, listed)]
            if not tree.is_fixed[vertex]:
                cost_m = _settle(surface, tree.places, vertex, around, finest_m)
                if _dissolve(surface, tree, vertex, around, cost_m) or len(around) < 4:
                    continue
            has_forked = not forks
            for first in range(len(around)):
                for second in range(first + 1, len(around)):
                    trio[0], trio[1], trio[2] = vertex, around[first], around[second]
                    has_forked = has_forked or _fork(surface, tree, trio, finest_m)


def relaxed_path(surface: Surface, path: Array) -> Array:
    if len(path) == 2:
        return path
    index = np.arange(len(path))
    tree = Branches(path.copy(), index - 1, np.isin(index, index[[0, -1]]))
    relax(surface, tree, 3, 0.5, False)
    return np.asarray(tree.places[tree.parent != UNUSED])
