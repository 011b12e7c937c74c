"""The five crossovers of the classic genetic algorithm. Their children may break limits, and are repaired later."""

from collections.abc import Callable

import numpy as np
from scipy.spatial.distance import cdist

from cierzo.search.state import Genes
from cierzo.study.search import Crossover

Random = np.random.Generator


def one_cut(mother: Genes, father: Genes, random: Random) -> Genes:
    """Each of x, y and the option is the mother's up to its own cut, and then the father's."""
    cuts, child = random.integers(min(mother.size, father.size) + 1, size=3), father.taken(np.arange(father.size))
    for axis in range(2):
        child.points[: cuts[axis], axis] = mother.points[: cuts[axis], axis]
    child.option[: cuts[2]], child.schedule[: cuts[2]] = mother.option[: cuts[2]], mother.schedule[: cuts[2]]
    return child


def mean(mother: Genes, father: Genes, random: Random) -> Genes:
    """Each of the mother's turbines goes half way to the father's nearest."""
    nearest = cdist(mother.points, father.points).argmin(axis=1)
    return mother._replace(points=(mother.points + father.points[nearest]) / 2)


def union(mother: Genes, father: Genes, random: Random) -> Genes:
    """All of the mother's turbines, and then the father's for as long as there is room."""
    return mother.joined(father)


def mixed_union(mother: Genes, father: Genes, random: Random) -> Genes:
    """Both parents' turbines in a random order, as many as one of them has."""
    both = mother.joined(father)
    return both.taken(random.permutation(both.size)[: random.choice([mother.size, father.size])])


def gene_swap(mother: Genes, father: Genes, random: Random) -> Genes:
    """Each place in the list holds the turbine of either parent."""
    place = np.arange(mother.size)
    is_swapped = (place < father.size) & (random.random(mother.size) < 0.5)
    return mother.joined(father).taken(place + mother.size * is_swapped)


CROSSOVERS: dict[Crossover, Callable[[Genes, Genes, Random], Genes]] = {
    "one_cut": one_cut,
    "mean": mean,
    "union": union,
    "mixed_union": mixed_union,
    "gene_swap": gene_swap,
}
