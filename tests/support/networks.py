"""Scattered turbines, and plain measures of a network that share no code with Cierzo's."""

import itertools

import numpy as np
import shapely

KW_PER_AMPERE = np.sqrt(3) * 33 * 0.95


def scatter(seed, count):
    cells = np.random.default_rng(seed).choice(36, count, replace=False)
    return np.column_stack([cells % 6, cells // 6]) * 380 + np.random.default_rng(seed).uniform(0, 60, (count, 2))


def cable(max_current_a, cost_per_m=30, **keys):
    return {"name": f"{max_current_a} A", "max_current_a": max_current_a, "cost_per_m": cost_per_m, **keys}


def turbines_carried(parent):
    """[line, turbine]: whether the turbine's power passes. It fails on a loop."""
    passes = np.zeros((len(parent), len(parent)), dtype=bool)
    for turbine in range(len(parent)):
        line = turbine
        while line >= 0:
            assert not passes[line, turbine]
            passes[line, turbine], line = True, parent[line]
    return passes


def touching(lines):
    """The pairs of cables that meet anywhere but at a node where both end."""
    paths = [shapely.LineString(each.path) for each in lines]
    return [
        (first, second)
        for first, second in itertools.combinations(range(len(paths)), 2)
        if not paths[first]
        .intersection(paths[second])
        .difference(paths[first].boundary & paths[second].boundary)
        .is_empty
    ]


def cheapest_by_enumeration(points, line_cost):
    """Of every tree on the points, whose last is the substation. `line_cost` takes arrays of lines.

    Each of the (n + 1)^(n − 1) trees is decoded from its Prüfer sequence, leaf by leaf, a block of them at a time.
    """
    count, best = len(points) - 1, np.inf
    apart_m = np.linalg.norm(points[:, None] - points, axis=2)
    for block in np.array_split(np.arange((count + 1) ** (count - 1)), 1 + count**count // 200_000):
        sequence = block[:, None] // (count + 1) ** np.arange(count - 1) % (count + 1)
        sequence, tree = np.column_stack([sequence, np.full(len(block), count)]), np.arange(len(block))
        waiting = (sequence[..., None] == np.arange(count + 1)).sum(axis=1, dtype=np.int8)
        load, cost = np.ones(waiting.shape, dtype=np.int8), np.zeros(len(block))
        for up in sequence.T:
            leaf = (waiting == 0).argmax(axis=1)
            cost += line_cost(apart_m[leaf, up], load[tree, leaf], up == count)
            load[tree, up] += load[tree, leaf]
            waiting[tree, leaf], waiting[tree, up] = -1, waiting[tree, up] - 1
        best = min(best, cost.min())
    return best
