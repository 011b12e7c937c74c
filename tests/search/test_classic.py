import numpy as np
import pytest
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components, minimum_spanning_tree
from scipy.spatial.distance import cdist

import cierzo
from cierzo.search.classic import Member, may_mate
from cierzo.search.crossovers import CROSSOVERS
from cierzo.search.state import Genes
from cierzo.works.tree_breeding import crossed, pruefer_edges
from tests.support.samples import study

MOTHER = Genes.usual(np.array([[0.0, 0], [10, 1], [20, 2], [30, 3]]), 0)
FATHER = Genes.usual(np.array([[2.0, 4], [12, 5], [22, 6]]), 1)
POINTS = np.random.default_rng(0).uniform(0, 2000, (14, 2))


def children(name):
    return [CROSSOVERS[name](MOTHER, FATHER, np.random.default_rng(seed)) for seed in range(30)]


def test_each_crossover_makes_the_child_that_its_name_says():
    assert children("mean")[0].points.tolist() == [[1, 2], [11, 3], [21, 4], [26, 4.5]]
    assert children("union")[0].option.tolist() == [0, 0, 0, 0, 1, 1, 1]
    assert {child.size for child in children("mixed_union")} == {3, 4}
    assert {tuple(child.option) for child in children("one_cut")} == {(1, 1, 1), (0, 1, 1), (0, 0, 1), (0, 0, 0)}
    assert [0, 4] in [child.points[0].tolist() for child in children("one_cut")]
    assert {tuple(child.points[1]) for child in children("gene_swap")} == {(10, 1), (12, 5)}
    assert (MOTHER.points[:, 0].tolist(), FATHER.option.tolist()) == ([0, 10, 20, 30], [1, 1, 1])


def test_twins_and_siblings_do_not_mate():
    one = Member(MOTHER, (0, 5), frozenset([1, 2]), 10)
    others = [((0, 5), [3]), ((0, 6), [2, 3]), ((0, 6), [3, 4])]
    assert [may_mate(one, Member(FATHER, rank, frozenset(of), 11)) for rank, of in others] == [False, False, True]


def test_breeding_improves_on_the_first_population_and_the_hybrid_does_better():
    seen, search = [], {"max_turbines": 14, "method": "classic", "classic": {"population": 16}}
    classic = cierzo.optimise(
        study(search=search), generations=4, seed=0, on_generation=lambda p, _: seen.append(p.best)
    )
    assert (
        seen[0]
        < classic.finance.npv
        < cierzo.optimise(study(search={"max_turbines": 14}), generations=2, seed=0).finance.npv
    )


@pytest.mark.parametrize("seed", range(5))
def test_a_child_of_two_trees_is_a_tree_of_their_edges_with_all_that_they_share(seed):
    random = np.random.default_rng(seed)
    mother, father = (pruefer_edges(random.integers(7, size=5).tolist(), 7) for _ in range(2))
    child = crossed(mother, father, random)
    assert set(mother) & set(father) <= set(child) <= set(mother) | set(father)
    assert (len(child), connected_components(coo_array((np.ones(6), np.transpose(child)), (7, 7)))[0]) == (6, 1)


def cables(generations, **electrical):
    search = {
        "mode": "network",
        "method": "classic",
        "min_spacing_diameters": 0.5,
        "classic": {"network_generations": generations},
    }
    given = study(POINTS[1:], {"substations": [{"position": POINTS[0].tolist()}]}, search=search, electrical=electrical)
    return cierzo.optimise(given, generations=1, seed=0).cables


def test_with_free_conductors_the_bred_tree_is_the_minimum_spanning_tree():
    free = {
        "cables": [{"name": "a", "max_current_a": 9000, "cost_per_m": 0}],
        "feeder_cost": 0,
        "allow_crossings": False,
    }
    assert cables(5, **free).length_m == pytest.approx(minimum_spanning_tree(cdist(POINTS, POINTS)).sum(), abs=0.1)


def test_with_priced_conductors_breeding_beats_the_first_trees():
    assert cables(60).lifetime_cost < 0.99 * cables(0).lifetime_cost
