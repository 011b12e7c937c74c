"""Superpositions, rotor rules, neighbours and terrain, against hand calculations at a constant Ct of 0.75."""

import numpy as np
import pytest

import cierzo
from cierzo.assessment.assess import study_layout
from cierzo.assessment.fields import wakes_at
from cierzo.energy.wakes import WAKE_MODELS
from cierzo.formats.resolve import problem_of
from tests.support.samples import point, steady_wind, study, turbine, with_files, wrg_text

# Power in kW is 100 times the speed, and a wake starts with a deficit of 1 − √0.25 = 0.5.
LINEAR = {"A": turbine(speed_ms=[0, 25], power_kw=[0, 2500], ct=[0.75, 0.75])}
ROW = [(0, 0), (500, 0), (1000, 0)]
NEAR, FAR = 0.5 * (100 / 200) ** 2, 0.5 * (100 / 300) ** 2  # with k = 0.1, at 500 and 1,000 m


def speeds(at, turbines=LINEAR, site=(), **wake):
    wake = {"k": 0.1} | wake if wake.get("model", "jensen") in ("jensen", "modified_park", "frandsen") else wake
    given = study(at, site, wind=steady_wind(270, 10), turbines=turbines, wake=wake)
    return cierzo.annual_energy(given).turbine_waked_gwh * 1e6 / 8760 / 100


@pytest.mark.parametrize(
    ("superposition", "lost"),
    [
        ("squared", np.hypot(NEAR, FAR)),
        ("linear", NEAR + FAR),
        ("strongest", NEAR),
        ("chained", np.hypot(1 - (1 - NEAR) * (1 - NEAR), FAR)),
    ],
)
def test_each_superposition_adds_two_wakes_by_its_formula(superposition, lost):
    assert speeds(ROW, superposition=superposition) == pytest.approx([10, 10 * (1 - NEAR), 10 * (1 - lost)])


def test_wakes_end_at_their_set_length():
    assert speeds(ROW, max_length_diameters=7)[2] == pytest.approx(10 * (1 - NEAR))


def test_modified_park_weights_by_width():
    # The wake reaches 100 m to the side, and the rotor from 70 to 170 m.
    assert speeds([(0, 0), (500, 120)], model="modified_park")[1] == pytest.approx(10 * (1 - 0.3 * NEAR))


def test_frandsens_deficit_is_that_of_a_hand_calculation():
    # ½·(1 − √(1 − 2 × 0.75 / 4)) = 0.104715
    assert speeds(ROW[:2], model="frandsen")[1] == pytest.approx(8.95285, abs=1e-5)


def test_the_expanded_radius_is_mosettis():
    # a = 0.25, so the wake starts at 50·√1.5 = 61.237 m: 0.5 / (1 + 50 / 61.237)² = 0.151531.
    assert speeds(ROW[:2], expanded_radius=True)[1] == pytest.approx(8.48469, abs=1e-5)


def test_roughness_sets_jensens_growth():
    assert speeds(ROW, k=None, roughness_m=100 / np.e**5) == pytest.approx(speeds(ROW))


def test_ainslies_wake_starts_with_his_fitted_deficit():
    # 0.75 − 0.05 − (16 × 0.75 − 0.5) × 10 / 1000 = 0.585
    assert speeds([(0, 0), (200, 0)], model="eddy_viscosity")[1] == pytest.approx(4.15, abs=1e-6)


def test_rotor_zones_weight_the_power_not_the_speed():
    # The wake's edge runs through the hub. Its circle, of 100 m, covers 44.66 % of a rotor of 50 m.
    kinked = {"A": turbine(speed_ms=[0, 9, 10, 25], power_kw=[0, 0, 1000, 1000], ct=[0.75] * 4)}
    at = [(0, 0), (500, 100)]
    assert speeds(at, kinked, rotor="zones")[1] == pytest.approx(10 * (1 - 0.4466), abs=0.1)
    assert speeds(at, kinked, rotor="area")[1] == pytest.approx(10 * (1 - 0.4466 * 10 * NEAR), abs=0.002)


@pytest.mark.parametrize("model", WAKE_MODELS)
def test_a_neighbouring_farm_casts_the_same_wakes_as_our_own_turbines_but_earns_nothing(model):
    site = {"neighbours": [{"geometry": point(0, 0), "turbine": "A"}]}
    assert speeds(ROW[1:], site=site, model=model) == pytest.approx(speeds(ROW, model=model)[1:])


def test_over_a_resource_grid_each_turbine_has_its_own_wind_and_a_wake_keeps_its_share():
    given = study(ROW[:2], wind={"file": "a.wrg"}, turbines=LINEAR, wake={"k": 0.1})
    problem = problem_of(with_files(given, {"a.wrg": wrg_text(lambda x, y: 6 + x / 250)}))
    wakes = wakes_at(problem, study_layout(problem), 270, 7)
    assert wakes.speed_ms == pytest.approx([6, 8 * (1 - NEAR)])


def test_the_wake_field_shows_the_deficit_behind_a_turbine_and_none_before_it():
    problem = problem_of(study([(0, 0)], turbines=LINEAR, wake={"k": 0.1}))
    field = wakes_at(problem, study_layout(problem), 0, 10).deficit_percent
    assert field.at(np.array([[0, -500], [0, -1000], [0, 500], [300, -500]])) == pytest.approx(
        [100 * NEAR, 100 * FAR, 0, 0], abs=0.01
    )


def test_threads_change_no_figure():
    farm = study([(400 * (index % 8), 450 * (index // 8)) for index in range(48)])
    one, three = (cierzo.annual_energy(farm, threads=count).waked_by_direction_gwh for count in (1, 3))
    assert three == pytest.approx(one, rel=1e-12)
