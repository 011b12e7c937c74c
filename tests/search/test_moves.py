"""The search's running totals, after thousands of one-turbine moves, against the exact model."""

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from cierzo.assessment.assess import assess
from cierzo.energy.wakes import WAKE_MODELS
from cierzo.formats.resolve import problem_of
from cierzo.search.anneal import VALUE, Heat, admit, anneal, new_state, seed_thread
from cierzo.search.ground import ground_of, onto_land
from cierzo.search.model import model_of
from cierzo.search.objective import prices
from cierzo.search.options import Options
from tests.support.samples import point, ring, study, turbine

LAND = shapely.MultiPolygon(
    [
        shapely.Polygon([(0, 0), (900, 0), (900, 900), (450, 300), (0, 900)], [ring(100, 100, 250, 200)]),
        shapely.box(1200, 0, 1500, 400),
    ]
)
GROUND = ground_of(LAND)


@given(st.floats(-200, 1700), st.floats(-200, 1100))
def test_a_step_off_the_land_is_brought_back_to_its_edge(x, y):
    landed = shapely.Point(onto_land(GROUND, x, y))
    assert LAND.distance(landed) < 1e-6
    assert landed.distance(shapely.Point(x, y)) <= LAND.distance(shapely.Point(x, y)) + 2 * GROUND.cell_m


@pytest.mark.parametrize("wake", WAKE_MODELS)
def test_running_totals_follow_the_exact_model_without_drift(wake):
    types = {"A": turbine(hub_heights_m=[80, 110]), "B": turbine(rotor_diameter_m=120, sound_power_dba=107)}
    noise = {"receptors": [{"geometry": point(-400, 900), "limit_dba": 44}]}
    problem = problem_of(study(turbines=types, noise=noise, wake={"model": wake}, search={"max_turbines": 14}))
    options, substations = Options.of(problem), np.array([[1000.0, -200.0]])
    model, price = model_of(problem, options, shapely.LineString()), prices(problem, options, None)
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
