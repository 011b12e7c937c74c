"""The search for the radial trees that cost least over the farm's life, by simulated annealing."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array, Indices, lean_kernel
from cierzo.works.conductors import carried
from cierzo.works.tree_field import LEAST_DROP, RATE, Field, Tree, copy_tree, leads_through, tree_cost
from cierzo.works.tree_limits import adds_crossing, charges
from cierzo.works.tree_moves import rebuild, rehang, rehang_cost, ruin

# Temperatures, as shares of the cost of a link between neighbours.
HOT, _COLD = 0.5, 0.01
_NOW, _BEST = range(2)
_STAGES = 20
# The way along a wedge's tree, over the straight one.
_WINDING = 1.25
_DESCENT_STEPS = 2e8


class _Work(NamedTuple):
    now: Tree
    trial: Tree
    best: Tree
    costs: Array  # by _NOW and _BEST, with the charges
    lists: Indices  # [3, turbine]
    sums: Array  # [turbine, 4]


def spanning_tree(cost: Array, to_root: Array) -> Indices:
    """Prim's tree grown from a root: each node's parent, or −1 where it joins the root itself."""
    parent, nearest = np.full(len(to_root), -1), to_root.copy()
    waiting = np.ones(len(to_root), dtype=bool)
    for _ in range(len(to_root)):
        node = np.where(waiting, nearest, np.inf).argmin()
        waiting[node] = False
        closer = waiting & (cost[node] < nearest)
        parent[closer], nearest[closer] = node, cost[node, closer]
    return parent


def _one_feeder_serves(field: Field, turbines: list[int], substation: int) -> bool:
    load = field.units[turbines].sum()
    if load >= len(field.by_load):
        return False
    return bool(
        field.by_load[load, LEAST_DROP] * field.length_m[turbines, substation].mean() * _WINDING
        < field.max_drop_percent
    )


def swept_tree(field: Field, home: Indices, turn: float) -> Indices:
    """Wedges that fill a feeder each, starting `turn` of the way round each substation's turbines. None cross."""
    count = len(home)
    parent = np.empty(count, dtype=np.int64)
    for substation in np.unique(home):
        members = np.flatnonzero(home == substation)
        angle = np.arctan2(*(field.points[:count] - field.points[substation]).T)
        members = np.roll(members[np.argsort(angle[members])], -int(turn * len(members)))
        wedges: list[list[int]] = [[]]
        for turbine in members.tolist():
            wedge = wedges[-1]
            is_full = not _one_feeder_serves(field, [*wedge, turbine], substation)
            # A wedge over half a turn is not convex, and its links could cross another's.
            if wedge and (is_full or (angle[turbine] - angle[wedge[0]]) % (2 * np.pi) >= np.pi):
                wedges.append([])
            wedges[-1].append(turbine)
        for wedge in wedges:
            up = spanning_tree(field.fixed[np.ix_(wedge, wedge)], field.fixed[wedge, substation])
            parent[wedge] = np.where(up < 0, substation, np.array(wedge)[up])
    return parent


@lean_kernel
def _consider(field: Field, work: _Work, slack: float) -> bool:
    """Keep the trial if it costs at most `slack` more, or else undo it. The cheap reasons to refuse come first."""
    cost, most = tree_cost(field, work.trial), work.costs[_NOW] + slack
    if cost < most and not adds_crossing(field, work.now.parent, work.trial.parent):
        cost += charges(field, work.trial, work.lists, work.sums, most - cost)
        if cost < most:
            copy_tree(work.trial, work.now)
            work.costs[_NOW] = cost
            if cost < work.costs[_BEST]:
                copy_tree(work.trial, work.best)
                work.costs[_BEST] = cost
            return True
    copy_tree(work.now, work.trial)
    return False


@lean_kernel
def _anneal(field: Field, work: _Work, temperature: float, moves: int, seed: int) -> None:
    np.random.seed(seed)
    for _ in range(moves):
        count = ruin(field, work.trial, work.lists[0])
        rebuild(field, work.trial, work.lists[0, :count])
        has_changed = False
        for line in range(len(field.units)):
            has_changed |= work.trial.parent[line] != work.now.parent[line]
        if has_changed:
            _consider(field, work, -temperature * math.log(1 - np.random.random()))


@lean_kernel
def _descend(field: Field, work: _Work, tries: int) -> None:
    """Hang branches elsewhere until none pays. With free conductors, only the minimum spanning tree is left."""
    tree, has_gained = work.trial, True
    while has_gained:
        has_gained = False
        for start in range(len(field.units)):
            for choice in range(-field.draws.shape[1], field.near.shape[1]):
                end, cut = field.near[start, choice] if choice >= 0 else choice, start
                while cut >= 0 and end != tree.parent[start] and not leads_through(tree.parent, end, cut):
                    if rehang_cost(field, tree, cut, start, end) < -1e-9 and tries:
                        tries -= 1
                        rehang(tree, cut, start, end)
                        has_gained |= _consider(field, work, -1e-9 - 1e-14 * work.costs[_NOW])
                    cut = tree.parent[cut]


def even_stages(moves: int) -> Iterator[tuple[float, int]]:
    """A fixed amount of work, as the stages that `improved_tree` takes."""
    return ((stage / _STAGES, moves // _STAGES) for stage in range(_STAGES if moves else 0))


def improved_tree(
    field: Field, parent: Indices, heat: float, stages: Iterable[tuple[float, int]], random: np.random.Generator
) -> Indices:
    """Each stage says how far it is through the cooling, from 0 to 1, and how many moves to try."""
    count, load = len(parent), np.rint(carried(parent) @ field.units).astype(np.int64)
    now, trial, best = (Tree(parent.copy(), load.copy()) for _ in range(3))
    work = _Work(now, trial, best, np.full(2, np.inf), np.empty((3, count), dtype=np.int64), np.empty((count, 4)))
    _consider(field, work, 0.0)
    links = np.arange(count), field.near[:, 0] if count > 1 else np.full(1, -1)
    link_cost = float(np.median(field.length_m[links])) * (field.trench_per_m + field.by_load[:, RATE].mean())
    for progress, moves in stages:
        _anneal(field, work, link_cost * heat * (_COLD / heat) ** progress, moves, int(random.integers(2**31)))
    work = work._replace(now=best, best=now)
    copy_tree(best, trial)
    work.costs[:] = work.costs[_BEST]
    # Each try looks at every pair of a feeder and a link, where cables may not cross.
    _descend(field, work, int(_DESCENT_STEPS / count / (10 + (parent < 0).sum() * bool(field.detour_weight))))
    return best.parent
