"""The search's running totals, after thousands of one-turbine moves, against the exact model."""

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial.distance import cdist

from cierzo.assessment.assess import assess
from cierzo.energy.wakes import WAKE_MODELS
from cierzo.formats.resolve import problem_of
from cierzo.search.anneal import admit, anneal, seed_thread
from cierzo.search.ground import ground_of, onto_land
from cierzo.search.ledger import Heat, new_state, value_of
from cierzo.search.network_moves import grow_tree, new_tree, tree_with
from cierzo.search.scoring import Scorer
from cierzo.search.state import Genes
from cierzo.search.wake_moves import POWER
from cierzo.works.design import Designer
from tests.support.samples import point, ring, rose, study, turbine, with_files, wrg_text

LAND = shapely.MultiPolygon(
    [
        shapely.Polygon([(0, 0), (900, 0), (900, 900), (450, 300), (0, 900)], [ring(100, 100, 250, 200)]),
        shapely.box(1200, 0, 1500, 400),
    ]
)
GROUND = ground_of([shapely.box(0, 0, 100, 100), LAND])


@given(st.floats(-200, 1700), st.floats(-200, 1100))
def test_a_step_off_the_land_is_brought_back_to_its_edge(x, y):
    landed = shapely.Point(onto_land(GROUND, 1, x, y))
    assert LAND.distance(landed) < 1e-6
    assert landed.distance(shapely.Point(x, y)) <= LAND.distance(shapely.Point(x, y)) + 2 * GROUND.cell_m


NEIGHBOUR = {
    "neighbours": [{"geometry": {"type": "MultiPoint", "coordinates": [[-350, y] for y in range(0, 2000, 400)]}}]
}
ROUGH = {"height_m": 40, "sectors": rose(), "shear": {"roughness_m": [0.001, 0.03, 0.5]}}
STUDIES = {model: {"wake": {"model": model}} for model in WAKE_MODELS} | {
    "linear": {"wake": {"superposition": "linear"}},
    "chained": {"wake": {"superposition": "chained"}},
    "neighbours": {"site": NEIGHBOUR},
    "grid": {"wind": {"file": "a.wrg"}},
    "roughness by sector": {"wind": ROUGH},
}


@pytest.mark.parametrize("name", STUDIES)
def test_running_totals_follow_the_exact_model_without_drift(name):
    types = {"A": turbine(hub_heights_m=[80, 110]), "B": turbine(rotor_diameter_m=120, sound_power_dba=107)}
    noise = {"receptors": [{"geometry": point(-400, 900), "limit_dba": 44}], "count_neighbours": False}
    given = study(turbines=types, noise=noise, search={"max_turbines": 14}, **STUDIES[name])
    problem = problem_of(with_files(given, {"a.wrg": wrg_text(lambda x, y: 7 + x / 500 + abs(y - 1000) / 500)}))
    scorer, substations, heat = Scorer(Designer(problem)), np.array([[1000.0, -200.0]]), Heat(2e5, 1e7, 1e6, 400.0)
    model, price = scorer.model, scorer.prices(*scorer.outlook(None))
    state = new_state(model, substations)
    seed_thread(1)
    anneal(model, price, state, heat, 3000)

    genes, fresh = Genes.of(state.turbines), new_state(model, substations)
    admit(model, price, fresh, genes, genes.size, True)
    exact, mean_kw = assess(problem, scorer.layout_of(genes)), state.wakes.cells[: genes.size, :, POWER].sum()
    assert genes.size > 8
    assert value_of(model, price, state, heat) == pytest.approx(value_of(model, price, fresh, heat), rel=1e-6)
    assert mean_kw * 8760 / 1e6 == pytest.approx(exact.energy.waked_gwh, rel=0.005)
    assert 44 + 10 * np.log10(state.load[0]) == pytest.approx(exact.noise.receptors[0].level_dba, abs=0.015)


@pytest.mark.parametrize("seed", range(5))
def test_a_spanning_tree_with_one_more_node_costs_what_a_new_tree_does(seed):
    points = np.random.default_rng(seed).uniform(0, 2000, (3 + 6 * seed, 2))
    works, tree = Scorer(Designer(problem_of(study()))).model.works, new_tree(len(points))
    grow_tree(works, points[:1], Genes.usual(points[1:-1], 0).turbines(), False, tree)
    shortest_m = minimum_spanning_tree(cdist(points, points)).sum()
    assert tree_with(works, points[:1], False, tree, *points[-1]) == pytest.approx(shortest_m)
