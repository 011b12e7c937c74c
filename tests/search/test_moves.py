"""The search's running totals, after thousands of one-turbine moves, against the exact model."""

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from cierzo.assessment.assess import assess
from cierzo.energy.wakes import WAKE_MODELS
from cierzo.finance.cash_flow import Plant
from cierzo.formats.resolve import problem_of
from cierzo.search.anneal import VALUE, Heat, admit, anneal, new_state, seed_thread
from cierzo.search.ground import ground_of, onto_land
from cierzo.search.model import free_power_kw, model_of
from cierzo.search.objective import Calibration, prices
from cierzo.works.design import Designer
from cierzo.works.estimate import Outlook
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
    (model, options), substations = model_of(Designer(problem)), np.array([[1000.0, -200.0]])
    price = prices(
        Outlook(problem, Plant(6e7, 42_000, 14, 130_000), 0.25), options, free_power_kw(model), Calibration()
    )
    state = new_state(model, substations)
    seed_thread(1)
    anneal(model, price, state, Heat(2e5, 1e6, 400.0), 30_000)

    count = state.turbines.size[0]
    points, option = np.column_stack([state.turbines.x, state.turbines.y])[:count], state.turbines.option[:count]
    fresh = new_state(model, substations)
    admit(model, price, fresh, points, option, count)
    exact = assess(problem, options.layout(points, option))
    assert count > 8
    assert state.totals[VALUE] == pytest.approx(fresh.totals[VALUE], rel=1e-6)
    assert state.wakes.power_kw[:count].sum() * 8760 / 1e6 == pytest.approx(exact.energy.waked_gwh, rel=0.005)
    assert 44 + 10 * np.log10(state.load[0, 0]) == pytest.approx(exact.noise.receptors[0].level_dba, abs=0.015)
