"""The classic genetic algorithm for cable trees (Falces de Andrés, 2015).

A tree is a set of edges between turbines and one root. An edge to the root goes to that turbine's own substation.
"""

from collections.abc import Iterable
from itertools import chain

import numpy as np
from scipy.cluster.hierarchy import DisjointSet

from cierzo.numeric import Array, Indices, lean_kernel
from cierzo.study.search import Classic
from cierzo.works.cable_tree import spanning_tree
from cierzo.works.tree_field import Field, Tree, tree_cost
from cierzo.works.tree_limits import adds_crossing, charges

Edges = list[tuple[int, int]]  # the smaller node first; the root is the number of turbines
_CROSSOVER_SHARE = 0.7


def pruefer_edges(code: Iterable[int], nodes: int) -> Edges:
    code, edges = list(code), []
    degree = 1 + np.bincount(np.array(code, dtype=np.int64), minlength=nodes)
    for node in code:
        leaf = int((degree == 1).argmax())
        edges.append((min(leaf, node), max(leaf, node)))
        degree[[leaf, node]] -= 1
    first, second = np.flatnonzero(degree == 1).tolist()
    return [*edges, (first, second)]


def _without_loops(edges: Iterable[tuple[int, int]], nodes: int) -> tuple[Edges, DisjointSet]:
    parts = DisjointSet(range(nodes))
    return [edge for edge in edges if parts.merge(*edge)], parts


def crossed(mother: Edges, father: Edges, random: np.random.Generator) -> Edges:
    """The edges that both have, and then one from each parent in turn."""
    shared = sorted(set(mother) & set(father))
    own = [[each[n] for n in random.permutation(len(each))] for each in (mother, father)]
    return _without_loops(chain(shared, *zip(*own, strict=True)), len(mother) + 1)[0]


def _mutated(edges: Edges, field: Field, random: np.random.Generator) -> Edges:
    """One edge is cut. A turbine of the loose half joins the root, or a near turbine of the other half."""
    root, cut = len(edges), int(random.integers(len(edges)))
    kept, parts = _without_loops(edges[:cut] + edges[cut + 1 :], root + 1)
    loose = next(end for end in edges[cut] if not parts.connected(end, root))
    start = int(random.choice(sorted(parts.subset(loose))))
    end = int(random.choice([*[n for n in field.near[start].tolist() if parts.connected(n, root)][:3], root]))
    return [*kept, (min(start, end), max(start, end))]


def _edges(parent: Indices) -> Edges:
    return [
        (min(node, up), max(node, up)) if up >= 0 else (node, len(parent)) for node, up in enumerate(parent.tolist())
    ]


def _tree(edges: Edges, home: Indices, units: Indices) -> Tree:
    root, beside = len(edges), [list[int]() for _ in range(len(edges) + 1)]
    for first, second in edges:
        beside[first].append(second)
        beside[second].append(first)
    parent, load, order = [root] * (root + 1), [*units.tolist(), 0], [root]
    for node in order:
        for child in beside[node]:
            if child != parent[node]:
                parent[child] = node
                order.append(child)
    for node in order[:0:-1]:
        load[parent[node]] += load[node]
    return Tree(np.where(np.array(parent[:root]) == root, home, parent[:root]), np.array(load[:root]))


@lean_kernel
def _price(field: Field, tree: Tree, uncrossed: Indices, lists: Indices, sums: Array) -> float:
    cost = tree_cost(field, tree)
    if not cost < np.inf or adds_crossing(field, uncrossed, tree.parent):
        return np.inf
    return cost + charges(field, tree, lists, sums, np.inf)


def bred_tree(field: Field, home: Indices, known: Indices, settings: Classic, random: np.random.Generator) -> Indices:
    """It starts from random trees, the star, Prim's tree, and a `known` one that keeps the limits."""
    count, size = len(home), settings.network_population
    lists, sums = np.empty((3, count), dtype=np.int64), np.empty((count, 4))

    def priced(edges: Edges) -> tuple[float, Edges]:
        return _price(field, _tree(edges, home, field.units), known, lists, sums), edges

    prim = spanning_tree(field.fixed[:count, :count], field.fixed[np.arange(count), home])
    trees = [_edges(each) for each in (known, prim, home)]
    trees += [pruefer_edges(random.integers(count + 1, size=count - 1).tolist(), count + 1) for _ in range(size - 3)]
    ranked, chance = (
        sorted(map(priced, trees), key=lambda each: each[0]),
        np.arange(size, 0, -1) / (size * (size + 1) / 2),
    )
    for _ in range(settings.network_generations):
        children = []
        for mother, father in random.choice(size, (size - 1, 2), p=chance).tolist():
            is_crossed = random.random() < _CROSSOVER_SHARE and ranked[mother][0] != ranked[father][0]
            edges = ranked[mother][1]
            children.append(crossed(edges, ranked[father][1], random) if is_crossed else _mutated(edges, field, random))
        ranked = sorted([ranked[0], *map(priced, children)], key=lambda each: each[0])
    return _tree(ranked[0][1], home, field.units).parent
